"""month.zip: twenty sessions of a small book, with the daily cash and the back-test. Seeded, so always the same."""

import numpy as np
import QuantLib as ql
from files import SAMPLES, as_of, grouped, read_day, write_zip
from quantlib_margin import TARGET, Market, date, factor_of
from rows import knot_row, results, sample_history, scenario_rows, swap_rows, valued_coupon

FIRST, LAST = date("2026-07-06"), date("2026-07-31")
WINDOW = 250
TENORS = {"ESTR": ("1M", "2Y", "5Y", "10Y", "20Y", "30Y"), "EURIBOR_6M": ("6M", "2Y", "5Y", "10Y", "20Y", "30Y")}
# A sell-off in bp that peaks on one day, so that one margin period alone loses more than its base IM.
SELL_OFF = {"07-15": 2, "07-20": 3, "07-21": 15, "07-22": -9}
# Account, trade date, years, side of the fixed leg, millions, rate, and any fee received on the start date.
SWAPS = (
    ("HOUSE01", "2025-07-10", 10, "receive", 120, 0.0312, 0),
    ("HOUSE01", "2025-07-30", 5, "pay", 90, 0.0287, 0),
    ("HOUSE01", "2025-08-04", 20, "receive", 45, 0.0325, 0),
    ("HOUSE01", "2026-07-23", 10, "pay", 40, 0.0345, 150_000),
    ("CLIENT01", "2025-08-08", 15, "pay", 35, 0.0308, 0),
    ("CLIENT01", "2026-01-28", 7, "pay", 50, 0.0301, 0),
    ("CLIENT02", "2025-07-18", 3, "receive", 60, 0.0274, 0),
    ("CLIENT02", "2026-02-11", 10, "pay", 30, 0.0316, -40_000),
)
PRODUCT_FIELDS = 27


def extended_history():
    """The sample's zero rates, carried on by daily moves drawn from its own last hundred."""
    history = sample_history()
    factors = list(history[0])[1:]
    rates = np.array([[float(session[factor]) for factor in factors] for session in history])
    moves, level, random = np.diff(rates[-101:], axis=0), rates[-1], np.random.RandomState(7)
    reach = np.array([0.2 if factor.endswith((" 1M", " 3M", " 6M")) else 1 for factor in factors])
    for today in TARGET.businessDayList(date(history[-1]["Date"]) + 1, LAST):
        level = level + moves[random.randint(len(moves))] / 2 + reach * SELL_OFF.get(today.ISO()[5:], 0) / 1e4
        history.append({"Date": today.ISO()} | dict(zip(factors, level.round(7))))
    return history


def fixing_rows(sample, history):
    """The fixings that the swaps need, and the last ten sessions'. ESTR is published a day late."""
    needed = {TARGET.advance(TARGET.advance(date(swap[1]), 2, ql.Days) + ql.Period(f"{months}M"), 0, ql.Days) for swap in SWAPS for months in (0, 6, 12)}
    needed = {TARGET.advance(start, -2, ql.Days).ISO() for start in needed}
    models = grouped(sample["CFIXING"], "Index ID")
    for session in history[-11:-1]:
        day = date(session["Date"])
        rate = round(float(session["ESTR 1M"]), 5)
        yield models["ESTR"][0] | {"Fixing Date": day, "Maturity Date": TARGET.advance(day, 1, ql.Days), "Interest rate": rate}
    for session in history:
        if session["Date"] in needed or session["Date"] >= history[-10]["Date"]:
            day, index = date(session["Date"]), ql.Euribor6M()
            terms = {"Fixing Date": day, "Maturity Date": index.maturityDate(index.valueDate(day))}
            yield models["EURIBOR_6M"][0] | terms | {"Interest rate": round(float(session["EURIBOR_6M 6M"]), 5)}


def consideration_row(market, coupon, amount, due):
    discount = market.handles["ESTR"].discount(due) if due > market.today else 0
    names = {"ContractCode": "Contract Code", "Trade date": "Trade Date"}
    row = {names.get(field, field): value for field, value in list(coupon.items())[: PRODUCT_FIELDS + 1]}
    row |= {"rptCod": "REP-OPIN-004", "rptName": "CCONSIDERATIONS", "Amount": amount, "ConsiderationDate": due}
    row |= {"Consideration Status": "N" if discount else "S", "Consideration Currency": "EUR", "Discount factor": discount or ""}
    row |= {"Consideration Settlement Currency": "EUR"}
    row |= dict.fromkeys(["Exchange Rate Fixing Date", "Exchange Rate Fixed", "Exchange Rate Value"], "")
    row |= dict.fromkeys(["Consideration NPV - Currency", "Consideration NPV - Settlement Currency"], round(amount * discount, 2))
    return row | {"Consideration Previous NPV": ""}


def book_files(market, sample, traded_by):
    """The swaps traded up to a day, valued on this market."""
    files = {"CCOUPONS": []}
    model = grouped(sample["CCOUPONS"], "CCP Trade Id")["T000001"]
    for number, (account, traded, years, side, millions, rate, fee) in enumerate(SWAPS, 101):
        if date(traded) > traded_by:
            continue
        start = TARGET.advance(date(traded), 2, ql.Days)
        terms = {"PositionAccount": account, "CCP Trade Id": f"T{number:06}", "Trade date": traded}
        terms["AccountClass"] = grouped(sample["CCOUPONS"], "PositionAccount")[account][0]["AccountClass"]
        coupons = as_of(market.today, swap_rows(market, model, terms, years, side, millions * 1e6, rate, start))
        files["CCOUPONS"] += [valued_coupon(market, row) for row in coupons]
        if fee:
            files.setdefault("CCONSIDERATIONS", []).append(consideration_row(market, coupons[0], fee, start))
    return {name: as_of(market.today, rows) for name, rows in files.items()}


def market_files(sample, history):
    today = date(history[-1]["Date"])
    models = [row for row in sample["CCURVES"] if row["KnotPoint Symbol"] in TENORS.get(row["Index ID"], ())]
    knots = as_of(today, (knot_row(today, row, float(history[-1][factor_of(row)])) for row in models))
    counts = {"NonScaledScenariosNumber": WINDOW, "ScaledScenariosNumber": WINDOW, "Hvar": 0.992, "Es": 0.988}
    files = {
        "CCURVES": knots,
        "CFIXING": fixing_rows(sample, history),
        "CSCENARIOS": scenario_rows(sample["CSCENARIOS"], knots, history, WINDOW),
        "CMARGINPARAMETERS": [sample["CMARGINPARAMETERS"][0] | counts],
        "CLIQUIDITYMARGIN": sample["CLIQUIDITYMARGIN"],
    }
    return {name: as_of(today, rows) for name, rows in files.items()}


def totals_of(day, account):
    return grouped(day["CTOTALINITIALMARGIN"], "MarginAccount")[account][0]


def with_daily_cash(row, day, yesterday):
    """VM is the change in NPV. PAI is interest on yesterday's NPV at its overnight fixing, paid by whoever holds the VM."""
    before = totals_of(yesterday, row["MarginAccount"])
    fixing = grouped(day["CFIXING"], "Index ID")["ESTR"][-1]
    days = date(row["rptSessionDate"]) - date(before["rptSessionDate"])
    return (
        row
        | {f"{field} D-1": before[field] for field in ("NPV", "VM", "Initial Margin", "IM Total")}
        | {"VM": round(float(row["NPV"]) - float(before["NPV"]), 2)}
        | {"Porfolio PAI": round(-float(before["NPV"]) * float(fixing["Interest rate"]) * days / 360, 2)}
    )


def back_test_rows(market, sample, totals, earlier_days):
    """The book of one margin period ago, valued today with the cash paid since, against the base IM of then."""
    account = totals["MarginAccount"]
    period = int(sample["CMARGINPARAMETERS"][0]["Mpor House" if account.startswith("HOUSE") else "Mpor Client"])
    then = totals_of(earlier_days[-period], account)
    book = book_files(market, sample, date(then["rptSessionDate"]))
    npv = round(sum(swap.NPV() for swap in market.swaps(book, account).values()), 2)
    flows = [(row, row["Payment date"], row["Coupon Amount"]) for row in book["CCOUPONS"]]
    flows += [(row, row["ConsiderationDate"], row["Amount"]) for row in book.get("CCONSIDERATIONS", [])]
    paid = (amount for row, due, amount in flows if row["PositionAccount"] == account and then["rptSessionDate"] < due <= market.today.ISO())
    cash = round(sum(map(float, paid)), 2)
    pnl, base = round(npv + cash - float(then["NPV"]), 2), float(then["Initial Margin"])
    identity = dict(list(totals.items())[:13]) | {"rptCod": "REP-MAR-007", "rptName": "CBACKTESTING"}
    fields = ["IMBase", "Maximum Risk", "Uncovered risk/backtest", "NPV (D)", "NPV (D-MPOR)", "Coupons & Considerations"]
    fields += ["InfoType", "Currency", "Conversion Exchange Rate(D)"]
    whole = [base, min(0, pnl), round(min(0, base + pnl), 2), "", "", "", totals["InfoType"], "EUR", ""]
    in_euros = ["", pnl, "", npv, then["NPV"], cash, totals["InfoType"].replace("INFO_", "INFO_CCY_"), "EUR", 1]
    return [identity | dict(zip(fields, values)) for values in (whole, in_euros)]


def write_month():
    sample, history, days = read_day(SAMPLES / "sample.zip"), extended_history(), []
    # The first session's back-test reaches a client's margin period further back.
    for today in TARGET.businessDayList(TARGET.advance(FIRST, -7, ql.Days), LAST):
        day = market_files(sample, [session for session in history if session["Date"] <= today.ISO()])
        market = Market(day)
        day |= book_files(market, sample, today)
        day |= results(market, day, sample)
        if days:
            day["CTOTALINITIALMARGIN"] = as_of(today, (with_daily_cash(row, day, days[-1]) for row in day["CTOTALINITIALMARGIN"]))
        if today >= FIRST:
            day["CBACKTESTING"] = as_of(today, (row for totals in day["CTOTALINITIALMARGIN"] for row in back_test_rows(market, sample, totals, days)))
        days.append(day)
    write_zip(SAMPLES / "month.zip", {day["CCURVES"][0]["rptSessionDate"] + "/": day for day in days if "CBACKTESTING" in day})
