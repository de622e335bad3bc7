import { readFileSync } from "node:fs";
import { unzipSync, zipSync } from "fflate";
import { describePane } from "../support/describe-pane";
import { expectAmount, expectedResults } from "../support/expected";
import { fullPackPath } from "../support/full-pack";
import { attachToPage } from "../support/office-host/chromium";
import { OfficeHost } from "../support/office-host/host";
import { PAYLOAD_LIMIT_BYTES } from "../support/office-host/runtime";
import { pickFiles } from "../support/pane";
import { timesRead, withAddIn } from "../support/saved-workbook";

const TIMEOUT_MS = 600_000;
const { accounts } = expectedResults(fullPackPath("full.expected.json"));

async function expectTails(host: OfficeHost, hvar: string, es: string) {
  const rows = accounts.map(({ account }: any, at: number) => [
    account,
    `=BME.HVAR(A${at + 1},BME_Session)`,
    `=BME.ES(A${at + 1},BME_Session)`,
  ]);
  await host.enter("Sheet1!A1", rows);
  expect(accounts.length).toBeGreaterThan(1);
  accounts.forEach((expected: any, at: number) => {
    expectAmount(host.value(`Sheet1!B${at + 1}`), expected[hvar]);
    expectAmount(host.value(`Sheet1!C${at + 1}`), expected[es]);
  });
  expect(host.largestPayloadBytes).toBeLessThan(PAYLOAD_LIMIT_BYTES);
}

describePane("the full day, loaded through the pane into the test host", (open) => {
  test(
    "gives each account's revalued HVaR and ES, and again once reopened",
    async () => {
      const host = new OfficeHost();
      await pickFiles(await open({ prepare: (page) => attachToPage(host, page) }), [fullPackPath("full.zip")]);
      await expectTails(host, "hvar", "es");
      await withAddIn({ saved: host.save() }, async (reopened) => {
        await expectTails(reopened, "hvar", "es");
        expect([reopened.value("BME_Session"), timesRead(reopened)]).toEqual([host.value("BME_Session"), 1]);
      });
    },
    TIMEOUT_MS,
  );

  test(
    "gives the delta-gamma figures when CCOUPONS is left out",
    async () => {
      const files = unzipSync(readFileSync(fullPackPath("full.zip")), {
        filter: ({ name }) => !name.includes("CCOUPONS"),
      });
      const host = new OfficeHost();
      await pickFiles(await open({ prepare: (page) => attachToPage(host, page) }), {
        "full.zip": zipSync(files, { level: 1 }),
      });
      await expectTails(host, "hvarDeltaGamma", "esDeltaGamma");
    },
    TIMEOUT_MS,
  );
});
