import { writeFile } from "node:fs/promises";
import { InputError } from "../../engine/input-error";
import { en, es } from "../../engine/text";
import { readMessages } from "../../formats/iso15022/read-messages";
import { localTimestamp, writeMt530 } from "../../formats/iso15022/write-mt530";
import { HOLD_REQUESTS } from "../../formats/own/hold-requests";
import { writtenRequestsReport } from "../../report/messages/requests";
import { rowsOfTable } from "../../session/table-row";
import type { Command } from "../command";
import { describeFileFault } from "../disk-files";
import { READ_FLAGS } from "../load-paths";
import { missingFlag, namedOperands, tableAt } from "../user-tables";

/** An existing file may hold requests that were never sent. */
async function writeNew(path: string, text: string): Promise<void> {
  await writeFile(path, text, { flag: "wx" }).catch((error: NodeJS.ErrnoException) => {
    const reason =
      error.code === "EEXIST"
        ? { en: "it exists already, and is left as it is", es: "ya existe, y se deja como está" }
        : describeFileFault(error);
    throw new InputError(
      { en: en`cannot be written: ${reason}`, es: es`no se puede escribir: ${reason}` },
      { file: path },
    );
  });
}

export const command: Command = {
  operands: "REQUESTS",
  flags: {
    out: {
      value: "FILE",
      help: {
        en: "The new file for the messages. Nothing is sent.",
        es: "El fichero nuevo para los mensajes. No se envía nada.",
      },
    },
    prepared: {
      value: "YYYY-MM-DDThh:mm:ss",
      help: {
        en: "The date and time that the messages carry; by default, now.",
        es: "La fecha y hora que llevan los mensajes; por defecto, las actuales.",
      },
    },
    "bare-brace": {
      help: {
        en: "End each message with } alone, as BME's interface prints it, in place of SWIFT's -}.",
        es: "Termina cada mensaje solo con }, como en la interfaz de BME, en lugar del -} de SWIFT.",
      },
    },
    ...READ_FLAGS,
  },
  async run(invocation) {
    const [path] = namedOperands(invocation, { en: "one file of requests", es: "un fichero de solicitudes" });
    const out = invocation.text("out") ?? missingFlag("out");
    const requests = await tableAt(path, HOLD_REQUESTS, invocation);
    const prepared = invocation.text("prepared") ?? localTimestamp(new Date());
    const text = writeMt530(requests, {
      prepared,
      preparedArgument: "--prepared",
      bareBrace: invocation.has("bare-brace"),
    });
    const [written] = readMessages(text, out).tables;
    await writeNew(out, text);
    return {
      json: () => ({
        file: out,
        messages: rowsOfTable(written).map((row) => ({
          reference: row.text("Message reference"),
          trade: row.text("Trade"),
          action: row.text("Hold or release") === "NPRE" ? "hold" : "release",
          quantity: row.optionalNumber("Quantity"),
        })),
      }),
      reports: () => [{ ...writtenRequestsReport(written), warnings: requests.warnings ?? [] }],
    };
  },
};
