import expected from "../../samples/sample.expected.json";
import { describePane } from "../support/describe-pane";
import { axeFindings, layoutFaults, openView, press, trySample } from "../support/pane";
import { amount } from "../support/pane-samples";

const viewport = { width: 1400, height: 900 };

describePane("the pane on a desktop", (open) => {
  test("sorts the accounts, totals them, and shows the chosen one beside them", async () => {
    const page = await open({ viewport });
    await trySample(page);
    await openView(page, "Margin");
    const [list, detail] = await page.locator(".split").first().locator("> *").all();
    await press(page, "Total IM");
    const largestFirst = [...expected.accounts].sort((left, right) => right.totalIm - left.totalIm);
    expect(await list.locator(".row-link").allInnerTexts()).toEqual(largestFirst.map(({ account }) => account));
    const total = expected.accounts.reduce((sum, { totalIm }) => sum + totalIm, 0);
    expect(await list.locator(".total").innerText()).toContain(amount(total).slice(0, -3));

    await press(page, "HOUSE01");
    const house = largestFirst[0];
    expect(await detail.locator(".histogram").innerText()).toContain(`HVaR ${amount(house.hvar)}`);
    expect((await detail.boundingBox())!.y).toBe((await list.boundingBox())!.y);

    // The first bar holds the worst scenario alone.
    await detail.locator(".histogram [role=img]").focus();
    expect(await detail.locator(".readout").first().innerText()).toMatch(/^From -[\d,]+ to -[\d,]+\. Scenarios: 1$/);
    expect([...(await layoutFaults(page)), ...(await axeFindings(page))]).toEqual([]);
  });

  test("sets the worst stress loss against the margin", async () => {
    const page = await open({ viewport });
    await trySample(page);
    await openView(page, "Stress");
    const { account, worstStressPnl, totalIm } = expected.accounts[0];
    const row = await page.locator("tbody", { hasText: account }).first().innerText();
    expect(row).toContain(amount(-worstStressPnl - totalIm).slice(0, -3));
  });
});
