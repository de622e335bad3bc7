// The shared runtime: one page serves both the task pane and the worksheet functions.
import * as functions from "./functions";
import { setErrorLanguage } from "./functions/errors";
import { offThread } from "./functions-off-thread";
import { loadOfficeJs } from "./taskpane/office-js";
import { joinOffice, startPane } from "./taskpane/start";
import { pane } from "./taskpane/state/store";
import { connectWorkbook } from "./workbook/excel/connect";

startPane();
setErrorLanguage(() => pane().language);

loadOfficeJs(() => {
  for (const [id, body] of Object.entries(functions)) CustomFunctions.associate(id, offThread(id, body));
  connectWorkbook();
  void Office.onReady(({ host }) => joinOffice(host));
});
