// The shared runtime: one page serves both the task pane and the worksheet functions.
import * as functions from "./functions";
import { whenOfficeJsLoads } from "./taskpane/office-js";
import { joinOffice, startPane } from "./taskpane/start";
import { connectWorkbook } from "./workbook/excel/connect";

startPane();

whenOfficeJsLoads(() => {
  // Excel calls no function before Office.onReady is asked for, so none is called before it is associated.
  for (const [id, body] of Object.entries(functions)) CustomFunctions.associate(id, body);
  connectWorkbook();
  void Office.onReady(({ host }) => joinOffice(host));
});
