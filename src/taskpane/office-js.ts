const OFFICE_JS = "https://appsforoffice.microsoft.com/lib/1/hosted/office.js";

/**
 * office.js tells Excel by itself that the add-in is ready, and a function called before it is associated stays an
 * error. So the page does not load it: this script does, once it can associate them. If Microsoft's copy cannot be
 * reached, `onLoad` is never called.
 */
export function loadOfficeJs(onLoad: () => void): void {
  document.head.append(Object.assign(document.createElement("script"), { src: OFFICE_JS, onload: onLoad }));
}

/** The signs that office.js itself looks for. With one of them the pane waits for Excel before it takes files. */
export function seemsInsideOffice(): boolean {
  return location.search.includes("_host_Info=") || "GetHostInfo" in (window.external ?? {}) || "agaveHost" in window;
}
