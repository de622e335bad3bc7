import { digits, joinTexts, type Text } from "../engine/text";

const MEGABYTE = 1024 * 1024;

/** Far above real use: a full day is about 100 MB unpacked, and its largest file has 400,000 rows. */
export const LIMITS = {
  fileBytes: 2048 * MEGABYTE,
  /** An archive is held whole while its entries are streamed from it. */
  archiveBytes: 512 * MEGABYTE,
  /** Everything that the archives of one load unpack to. */
  unpackedBytes: 4096 * MEGABYTE,
  zipDepth: 4,
  files: 10_000,
  /** XML, ISO 15022 messages and the sheets of an .xlsx are held whole as text. */
  wholeTextBytes: 400 * MEGABYTE,
  lineBytes: MEGABYTE,
  columns: 2_000,
  rows: 5_000_000,
  /** Rows times columns of one table. */
  cells: 320_000_000,
  riskFactors: 10_000,
  /** Scenarios times risk factors. */
  scenarioCells: 20_000_000,
} as const;

export function describeCount(count: number): Text {
  return digits(count, 0);
}

export function describeSize(sizeBytes: number): Text {
  return joinTexts([describeCount(Math.ceil(sizeBytes / MEGABYTE)), "MB"]);
}
