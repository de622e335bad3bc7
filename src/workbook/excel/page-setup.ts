import type { NamedLayout } from "../layout/sheet-layout";
import { onceInExcel } from "./requests";

/** Excel consults the printer for this, and a load should not fail for want of one. */
export function fitToPages(sheets: readonly NamedLayout[]): Promise<void> {
  return onceInExcel(async ({ workbook }) => {
    for (const {
      name,
      layout: { page },
    } of sheets) {
      const { pageLayout } = workbook.worksheets.getItem(name);
      pageLayout.orientation = page.isLandscape ? "Landscape" : "Portrait";
      pageLayout.zoom = { horizontalFitToPages: page.pagesWide, verticalFitToPages: 0 };
    }
  }).catch(() => undefined);
}
