import { anniversary, INPUTS_2023, weightsOf } from "../../engine/irs/appendix/appendix-2023";
import { TOTAL } from "../../engine/irs/appendix/figure";
import { illustrativeSweep } from "../../engine/irs/appendix/illustrative-sweep";
import { BUCKET_TENORS, SURVEY, yearsTenor } from "../../engine/irs/appendix/survey";
import { GENERIC_FACE_AMOUNT } from "../../engine/irs/position-size/hedge-ratio";
import { ILLUSTRATION_NOTE, VALUE_DATE_NOTE } from "../../report/appendix";
import { type Heading, type LinkedSheet, type LinkedTable, native, span } from "../linked-sheet";
import { genericPv01Inputs, hedgeCostTable, weightFormula } from "../position-size-formulas";
import { type AppendixSheet, type Formulas, psaFormula, surveyInputs } from "./sheet-parts";

const FIRST_WEIGHT = 3;

function portfolioInputs(sheet: LinkedSheet, valueDate: string): LinkedTable {
  const { terms } = INPUTS_2023;
  const table = sheet.table(
    {
      en: "Input: the portfolio, and each tenor's share in each bucket by days",
      es: "Datos: la cartera y el peso de cada plazo en cada tramo, por días",
    },
    [
      [{ en: "Tenor", es: "Plazo" }, "text"],
      ["PV01", "amount"],
      [{ en: "Date", es: "Fecha" }, "date"],
      ...BUCKET_TENORS.map((tenor): Heading => [tenor, "percent"]),
    ],
    terms.length,
    { input: "numbers" },
  );
  const dates = table.column(2);
  const bucketDates = SURVEY.map((bucket) => dates[terms.findIndex(({ years }) => years === bucket.years)]);
  return table.fill(
    terms.map(({ years, pv01 }, row) => [
      yearsTenor(years),
      pv01,
      native(`EDATE(${valueDate},12*${years})`, anniversary(years)),
      ...weightsOf(years).map((weight, bucket) => native(weightFormula(dates[row], bucketDates, bucket), weight)),
    ]),
  );
}

function addIllustration(sheet: LinkedSheet, pv01s: string[], survey: ReturnType<typeof surveyInputs>): void {
  const sweep = illustrativeSweep();
  const generics = genericPv01Inputs(
    sheet,
    {
      en: "Illustrative sweep: PV01 of each generic swap of one million",
      es: "Barrido ilustrativo: PV01 de cada swap genérico de un millón",
    },
    sweep,
  );
  sheet.say("warning", ILLUSTRATION_NOTE);
  const { table, fill } = hedgeCostTable(
    sheet,
    { en: "Illustrative sweep: position size adjustment", es: "Barrido ilustrativo: ajuste por tamaño de la posición" },
    sweep,
  );
  fill({ pv01s, generics, surveys: survey.buckets });
  const matrix = span([generics.cell(0, 1), ...generics.column(SURVEY.length)]);
  const operands = [span([table.cell(0, 0), ...table.column(1)]), survey.range, matrix];
  const values = [...sweep.buckets.map(({ adjustment }) => adjustment), sweep.total];
  table.besideInExcel(
    [[{ en: "By the BME function", es: "Con la función BME" }, "amount"]],
    values.map((value, bucket) => [{ formula: `=${psaFormula(operands, bucket)}`, value }]),
  );
}

export function sheet2023(sheet: LinkedSheet): AppendixSheet {
  const { terms, genericPv01, faceAmounts } = INPUTS_2023;
  const valueDate = sheet
    .list(
      { en: "Input: the day that tenors count from", es: "Datos: el día desde el que se cuentan los plazos" },
      [
        [{ en: "Input", es: "Dato" }, "text"],
        [{ en: "Date", es: "Fecha" }, "date"],
      ],
      [[{ en: "Value date", es: "Fecha valor" }, INPUTS_2023.valueDate]],
      { input: "numbers" },
    )
    .cell(0, 1);
  sheet.say("note", VALUE_DATE_NOTE);
  const portfolio = portfolioInputs(sheet, valueDate);
  const hedges = sheet.list(
    {
      en: "Input: generic swaps, and the hedges as printed",
      es: "Datos: los swaps genéricos y las coberturas publicadas",
    },
    [
      [{ en: "Bucket", es: "Tramo" }, "text"],
      [{ en: "Generic PV01", es: "PV01 genérico" }, "amount"],
      [{ en: "Face amount", es: "Nominal" }, "amount"],
    ],
    BUCKET_TENORS.map((tenor, bucket) => [tenor, genericPv01[bucket], faceAmounts[bucket]]),
    { input: "numbers" },
  );
  sheet.say("note", {
    en: "The total starts from these hedges, so the portfolio moves only step 1 and the illustrative sweep.",
    es: "El total parte de estas coberturas, por lo que la cartera solo afecta al paso 1 y al barrido ilustrativo.",
  });
  const survey = surveyInputs(sheet);
  const [pv01s, generics, faces] = [portfolio.column(1), hedges.column(1), hedges.column(2)];
  const bucketPv01s = SURVEY.map((_, at) => `SUMPRODUCT(${span(pv01s)},${span(portfolio.column(FIRST_WEIGHT + at))})`);
  // The spill's first row is its header.
  const bucketed = (range: string, bucket: number): string =>
    `INDEX(BME.BUCKET_PV01(${range},${survey.tenors},${valueDate}),${bucket + 2},2)`;
  const hedgePv01 = (bucket: number): string => `ABS(${faces[bucket]}/${GENERIC_FACE_AMOUNT}*${generics[bucket]})`;
  const addInCosts = faces.map((face, bucket) => `${hedgePv01(bucket)}*${survey.surcharge(bucket, face)[1]}`);
  return {
    finish: () => addIllustration(sheet, bucketPv01s, survey),
    formulasOf({ measure, of }, computed): Formulas {
      const bucket = BUCKET_TENORS.indexOf(of);
      switch (measure) {
        case "weight": {
          const longer = SURVEY.findIndex(({ years }) => years > parseInt(of));
          const row = terms.findIndex(({ years }) => yearsTenor(years) === of);
          // A PV01 of 1 at this tenor alone is shared out as the weights.
          return [portfolio.cell(row, FIRST_WEIGHT + longer), bucketed(`{"${of}",1}`, longer)];
        }
        case "bucketPv01":
          return [bucketPv01s[bucket], bucketed(span([portfolio.cell(0, 0), ...pv01s]), bucket)];
        case "faceAmount":
          return [`SUMPRODUCT(ABS(${span(faces)}))`];
        case "ratio":
          return [`${faces[bucket]}/${GENERIC_FACE_AMOUNT}`];
        case "hedgedPv01":
          return [`-SUMPRODUCT(${span(computed.buckets("ratio"))},${span(generics)})`];
        case "surcharge":
          return survey.surcharge(bucket, faces[bucket]);
        case "adjustment":
          return of === TOTAL
            ? [`SUM(${span(computed.buckets("adjustment"))})`, addInCosts.join("+")]
            : [`${hedgePv01(bucket)}*${computed.cell("surcharge", of)}`, addInCosts[bucket]];
        default:
          return [`SUM(${span(pv01s)})`];
      }
    },
  };
}
