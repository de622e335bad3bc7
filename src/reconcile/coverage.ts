/** What a reconciliation does with a file. docs/files.md is written from these. */
export interface Coverage {
  /** "checked": its own figures are compared with ours. "input": ours are worked out from it. */
  readonly use: "checked" | "input";
  readonly how: string;
}
