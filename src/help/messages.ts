import { helpOn } from "./function-help";

const topic = { title: { en: "Messages and reports", es: "Mensajes y notificaciones" }, arguments: {} };

const WHO = ["MEMBESMMXXX", "IBRC0001", "MEMBESMMXXX", "BMCLESMMC0X", "U01"];

/** Made-up codes. */
export const HOLD_EXAMPLE = {
  prepared: "2026-07-15T14:00:00",
  requests: [
    [
      "Trade",
      "Action",
      "Quantity",
      "Settlement date",
      "Settlement participant",
      "Settlement account",
      "Sender",
      "Receiver",
      "User",
    ],
    ["E0002", "HOLD", 600, "2026-07-17", ...WHO],
    ["E0003", "RELEASE", 100, "2026-07-17", ...WHO],
  ],
};

/** The shortest MT518 that the interface allows: a sale of 500 shares, which arrives held. */
const MT518_EXAMPLE = `{1:F01MEMBESMMAXXX0001000001}{2:O5181000260715BMCLESMMXC0X00010000012607151000N}{4:
:16R:GENL|:20C::SEME//2607150000000001|:23G:PREA|:98C::PREP//20260715100000|:22F::TRTR//TRAD
:16R:LINK|:20C::TRRF//E0003|:16S:LINK|:16S:GENL
:16R:CONFDET|:98A::TRAD//20260715|:98A::SETT//20260717|:90B::DEAL//ACTU/EUR4,7|:19A::SETT//EUR2350,
:22H::BUSE//SELL|:22H::PAYM//APMT|:22F::PROC//OPEP
:16R:CONFPRTY|:95R::SELL/BMCL/A999|:97A::SAFE//001|:16S:CONFPRTY|:16R:CONFPRTY|:95R::CLBR/BMCL/A999|:16S:CONFPRTY
:36B::CONF//UNIT/500,|:35B:ISIN ES0SAMPLEA18|:16S:CONFDET
:16R:SETDET|:22F::REGT/BMCL/OPEM|:22F::SETR/BMCL/NONE|:16R:SETPRTY|:95P::PSET//IBRCESMMXXX|:16S:SETPRTY
:16R:SETPRTY|:95P::DEAG//MEMBESMMXXX|:97A::SAFE//IBRC0001|:16S:SETPRTY|:16S:SETDET|}`
  .split(/[|\n]/)
  .map((line) => [line]);

export const MESSAGES_HELP = helpOn(topic, {
  MT518_TRADES: {
    spanish: {
      description:
        "Las operaciones que los MT518 dejan vivas, con sus retenciones, como tabla para NETTING y FI_MARGIN.",
      arguments: {
        messages: "Una celda de sesión, como BME_Session, o una columna con el texto de los mensajes.",
        account: "Una cuenta de posición; por defecto, todas.",
        dueFrom: "Excluye las operaciones que debían liquidarse antes de esta fecha.",
      },
    },
    // The cash of 500 shares at 4.70.
    example: { arguments: [MT518_EXAMPLE], expected: 2350, at: [1, 6] },
  },
  HOLD_MESSAGES: {
    spanish: {
      description:
        "Escribe un mensaje ISO 15022 MT530 por cada petición de retener o liberar una venta. No se envía nada.",
      arguments: {
        requests:
          "Una tabla con Operación, Acción (RETENER o LIBERAR), Cantidad, Fecha de liquidación, Entidad participante, Cuenta de liquidación, Emisor, Receptor y Usuario.",
        prepared: "La fecha y la hora que llevan los mensajes.",
      },
    },
    example: {
      arguments: [HOLD_EXAMPLE.requests, HOLD_EXAMPLE.prepared],
      expected: ":36B::SETT//UNIT/600,",
      at: [14, 0],
    },
  },
  REPORT_FIELDS: {
    spanish: {
      description:
        "Los campos EMIR (2021, sustituidos) o SFTR que las instrucciones de BME derivan de los ficheros cargados, para la notificación de la ECC y la del miembro.",
      arguments: {
        session: "Una celda de sesión, como BME_Session.",
        regime: "EMIR o SFTR.",
        record:
          "El nombre o el UTI de una operación, para ver sus campos con su origen. Por defecto, todos los registros, con una columna por campo.",
        inputs: "Dos columnas: el número de un campo, como texto, o LEI para el del miembro, y su valor.",
        previousSession: "La sesión anterior, de la que EMIR notifica las garantías.",
      },
    },
    // The first field that is not blank is 1.2, which in the CCP's report is BME Clearing's LEI.
    example: { arguments: [{ session: "sample" }, "EMIR", "T000001"], expected: "5299009QA8BBE2OOB349", at: [1, 2] },
  },
});
