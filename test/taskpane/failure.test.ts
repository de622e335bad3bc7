import { InputError } from "../../src/engine/input-error";
import { translate } from "../../src/engine/text";
import { failureOf } from "../../src/taskpane/failure";
import { sessionDay } from "../../src/workbook/session-store";

test.each(["Array buffer allocation failed", "Out of memory", "Invalid string length"])(
  "%s is a lack of memory",
  (message) => {
    expect(failureOf(new RangeError(message)).message).toMatchObject({
      en: expect.stringContaining("not enough memory"),
    });
  },
);

test("an input error reaches the pane with its place and cause in both languages", () => {
  const error = new InputError({ en: "it is blank", es: "está vacío" }, { file: "a.csv", line: 3 });
  expect(structuredClone(failureOf(error))).toEqual({
    kind: "input",
    message: { en: "a.csv, line 3: it is blank", es: "a.csv, línea 3: está vacío" },
  });
});

test("a session that no day has is missing input, in Spanish too", async () => {
  const { kind, message } = failureOf(await sessionDay("X").catch((error) => error));
  expect([kind, translate(message, "es")]).toEqual(["missing", "ningún día cargado tiene la sesión «X»"]);
});
