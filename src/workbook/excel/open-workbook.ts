/** Opens an .xlsx, given in base 64, as a new workbook beside the user's. */
export async function openWorkbook(base64: string): Promise<void> {
  await Excel.createWorkbook(base64);
}
