/** The part of Excel's function metadata that we read. */
export interface FunctionMetadata {
  readonly id: string;
  readonly description: string;
  readonly parameters: readonly { readonly name: string; readonly description: string; readonly optional?: boolean }[];
  readonly result: { readonly dimensionality?: "scalar" | "matrix" };
}

export interface MetadataFile {
  readonly functions: readonly FunctionMetadata[];
}
