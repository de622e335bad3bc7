import type { VNode } from "preact";
import type { Text } from "../../engine/text";
import { download, exportSheets } from "../state/exporting";
import { isBusy, pane } from "../state/store";
import { Button } from "./button";
import { CopyButton } from "./copy-button";

interface Props {
  readonly plans: Parameters<typeof exportSheets>[0];
  /** In Excel. */
  readonly label?: Text;
  /** In a browser, where the place of the button does not tell what it downloads. */
  readonly downloadLabel?: Text;
}

/** Writes sheets in Excel, and downloads them in a browser. */
export function ExportButton({
  plans,
  label = { en: "Write to a sheet", es: "Escribir en una hoja" },
  downloadLabel = { en: "Download as .xlsx", es: "Descargar como .xlsx" },
}: Props): VNode {
  const inExcel = pane().host === "excel";
  return (
    <Button
      icon={inExcel ? "sheet" : "download"}
      label={inExcel ? label : downloadLabel}
      disabled={isBusy()}
      onClick={() => exportSheets(plans)}
    />
  );
}

/** For what is not sheets. It can always be copied, since a download may do nothing inside Excel. */
export function ExportText({ fileName, text }: { readonly fileName: string; readonly text: string }): VNode {
  return (
    <div class="row">
      <Button
        icon="download"
        label={{ en: `Download ${fileName}`, es: `Descargar ${fileName}` }}
        onClick={() => download(fileName, text)}
      />
      <CopyButton text={text} />
    </div>
  );
}
