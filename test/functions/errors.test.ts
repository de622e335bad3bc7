import { HVAR } from "../../src/functions";
import { setErrorLanguage } from "../../src/functions/errors";

class CellError {
  constructor(
    readonly code: string,
    readonly message: string,
  ) {}
}

beforeAll(() => {
  const ErrorCode = { invalidValue: "#VALUE!", notAvailable: "#N/A" };
  Object.assign(globalThis, { CustomFunctions: { Error: CellError, ErrorCode } });
});

test.each([
  ["es", "portfolio, fila 3: una fila de totales no es un dato: quítela"],
  ["en", "portfolio, row 3: a row of totals is not data: remove it"],
] as const)("a cell's error follows the pane's language: %s", async (language, message) => {
  setErrorLanguage(() => language);
  const pnl = [
    ["A", -1],
    ["B", -2],
    ["Total", -3],
  ];
  await expect(HVAR(pnl, undefined, 0.5)).rejects.toEqual(new CellError("#VALUE!", message));
});
