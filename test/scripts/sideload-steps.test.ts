import { sideloadSteps } from "../../scripts/sideload-steps";

const request = { home: "/Users/member", manifestPath: "/my add-ins/manifest.xml", addInId: "ID", remove: false };
const KEY = "HKCU\\SOFTWARE\\Microsoft\\Office\\16.0\\Wef\\Developer";
const WEF = "/Users/member/Library/Containers/com.microsoft.Excel/Data/Documents/wef";

test("Windows names the manifest in the user's registry, and removes that value alone", () => {
  expect(sideloadSteps({ ...request, platform: "win32" })).toEqual([
    ["reg", "add", KEY, "/v", "ID", "/t", "REG_SZ", "/d", request.manifestPath, "/f"],
  ]);
  expect(sideloadSteps({ ...request, platform: "win32", remove: true })).toEqual([
    ["reg", "delete", KEY, "/v", "ID", "/f"],
  ]);
});

test("a Mac gets a copy in Excel's wef folder, and loses that copy alone", () => {
  expect(sideloadSteps({ ...request, platform: "darwin" })).toEqual([
    ["mkdir", "-p", WEF],
    ["cp", request.manifestPath, `${WEF}/ID.manifest.xml`],
  ]);
  expect(sideloadSteps({ ...request, platform: "darwin", remove: true })).toEqual([
    ["rm", "-f", `${WEF}/ID.manifest.xml`],
  ]);
});

test("any other system is pointed to Excel on the web", () => {
  expect(() => sideloadSteps({ ...request, platform: "linux" })).toThrow(/Excel on the web/);
});
