/** Calls back once office.js has run, which is never if Microsoft's copy cannot be reached. */
export function whenOfficeJsLoads(callback: () => void): void {
  if (typeof Office !== "undefined") callback();
  else document.getElementById("office-js")?.addEventListener("load", callback);
}

/** The signs that office.js itself looks for. With one of them the pane waits for Excel before it takes files. */
export function seemsInsideOffice(): boolean {
  return location.search.includes("_host_Info=") || "GetHostInfo" in (window.external ?? {}) || "agaveHost" in window;
}
