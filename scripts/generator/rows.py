"""The rows that the CCP would report, each as changes to a model row of the sample day."""

import csv
import gzip

import numpy as np
import QuantLib as ql
from files import SAMPLES, as_of, grouped
from quantlib_margin import BUCKETS, TARGET, date, factor_of, margin

DECAY, HORIZON = 0.97, 5


def sample_history():
    """The zero rates behind the sample's scenarios: a row a session."""
    return list(csv.DictReader(gzip.open(SAMPLES / "sample.history.csv.gz", "rt")))


def knot_maturity(today, row):
    return TARGET.advance(TARGET.advance(today, 2, ql.Days), ql.Period(row["KnotPoint Symbol"]), ql.ModifiedFollowing)


def knot_row(today, row, rate):
    maturity = knot_maturity(today, row)
    return row | {
        "Curve Capture Time": today.to_date().strftime("%d/%m/%Y 17:30:00"),
        "Curve Close Date": today,
        "KnotPoint Effective Date": TARGET.advance(today, 2, ql.Days),
        "KnotPoint Maturity Date": maturity,
        "KnotPoint Maturity Offset Multiplier": maturity - today,
        "Zero Rate Curve value": rate,
        "Discount Curve value": np.exp(-rate * ((maturity - today) / 365)),
    }


def scenario_rows(models, knots, history, window):
    """C-IRS-05/2023 §1.2: the latest returns, scaled to the last session's volatility, then the hypothetical scenarios."""
    rates = np.array([[float(session[factor_of(row)]) for row in knots] for session in history])
    returns = (rates[HORIZON:] - rates[:-HORIZON])[-window:]
    variances = returns**2
    for position in range(1, window):
        variances[position] = DECAY * variances[position - 1] + (1 - DECAY) * returns[position] ** 2
    scaled = returns * (np.sqrt(variances[-1] / variances) + 1) / 2
    maturities = {factor_of(row): row["KnotPoint Maturity Date"] for row in knots}
    models = [row for row in models if factor_of(row) in maturities]
    rows = [
        model
        | {"Scenario Date": session["Date"], "Scenario ID": session["Date"]}
        | {"IRT Shift Scalated": round(scaled_shift, 7), "IRT Shift NonScalated": round(shift, 7)}
        for session, shifts, scaled_shifts in zip(history[-window:], returns, scaled)
        for model, shift, scaled_shift in zip(models, shifts, scaled_shifts)
    ]
    rows += grouped(models, "Scenario Type")["HYP"]
    return [row | {"KnotPoint Maturity Date": maturities[factor_of(row)]} for row in rows]


def swap_rows(market, model, terms, years, side, notional, rate, start=None):
    """CCOUPONS of a swap against EURIBOR 6M, not yet valued. `model` is the rows of another."""
    swap = market.vanilla(years, side, notional, rate, start)
    terms = terms | {"ContractCode": f"CSW{years:02}YE6M", "Side": "1" if side == "pay" else "2", "Settled": "No"}
    terms |= {"Maturity Date": swap.maturityDate(), "Notional1": notional, "Notional2": notional, "Notional": notional}
    for leg, leg_side, cash_flows in zip(("FIX", "FL"), "PR" if side == "pay" else "RP", (swap.fixedLeg(), swap.floatingLeg())):
        for cash_flow in cash_flows:
            coupon = ql.as_coupon(cash_flow)
            period = {"startDate": coupon.accrualStartDate(), "endDate": coupon.accrualEndDate(), "Payment date": coupon.date()}
            own = {"rate": rate} if leg == "FIX" else {"fixingDate": ql.as_floating_rate_coupon(cash_flow).fixingDate()}
            yield grouped(model, "Leg type")[leg][0] | terms | period | own | {"Leg_Side": leg_side}


def valued_coupon(market, row):
    if row["Settled"] == "Yes":
        return row
    coupon, is_paid = market.coupon(row), date(row["Payment date"]) <= market.today
    discount = 0 if is_paid else market.handles["ESTR"].discount(date(row["Payment date"]))
    amount = coupon.amount() * (1 if row["Leg_Side"] == "R" else -1)
    row = row | {"Accrual_factor": round(coupon.accrualPeriod(), 9), "Coupon Amount": round(amount, 2), "Discount factor": discount}
    row |= dict.fromkeys(["Coupon NPV - Currency", "Coupon NPV - Settlement Currency"], round(amount * discount, 2))
    if is_paid:
        row |= {"Settled": "Yes", "Discount factor": ""}
    if row["Leg type"] == "FIX":
        return row
    row["rate"] = round(coupon.rate() - float(row["spread"]), 8)
    if row["Floating_Index"] != "ESTR":
        return row | {"fixed": "S" if date(row["fixingDate"]) <= market.today else "N"}
    if date(row["startDate"]) < market.today:
        so_far = ql.OvernightIndexedCoupon(market.today, 1, date(row["startDate"]), market.today, market.indexes["ESTR"])
        row["Fixing_multiplier"] = 1 + so_far.amount()
    return row


def result_rows(market, day, account):
    """What the CCP would report of one account, as changes to its first row of each file."""
    figures, working = margin(market, list(market.swaps(day, account).values()), account, day, day, day)
    names = {"npv": "NPV", "baseIm": "Initial Margin", "es": "ES Value", "hvar": "HVaR Value", "psa": "PSA Amount", "totalIm": "IM Total"}
    sets_margin = {"NS": lambda rank: rank == working["rank"], "S": lambda rank: rank <= working["count"]}
    return {
        "CTOTALINITIALMARGIN": [{field: figures[figure] for figure, field in names.items()}],
        "CSENSITIVITY": [
            {"Index ID": knot["Index ID"], "Calculate date": market.today, "Tenor maturity date": knot["KnotPoint Maturity Date"]}
            | {"Days to tenor maturity date": knot["KnotPoint Maturity Offset Multiplier"], "Tenor period": knot["KnotPoint Period"]}
            | {"Tenor multiplier": knot["KnotPoint Multiplier"], "Tenor symbol": knot["KnotPoint Symbol"]}
            | {"Zero Delta": round(delta, 5), "Zero Gamma": round(gamma, 5)}
            for knot, delta, gamma in zip(market.knots, working["delta"], working["gamma"])
            if round(delta, 5)
        ],
        "CWORSTSCENARIOS": [
            {"Scenario Name": name, "Scenario ID": name, "Scenario Type": kind, "Scenario Amount": round(pnl, 2)}
            | {"Ordinal Scenario": rank, "Included in IM": "S" if sets_margin[kind](rank) else "N"}
            for kind in sets_margin
            for rank, (pnl, name) in enumerate(working[kind], 1)
        ],
        "CLIQUIDMARGIN": [
            {"Bucket multiplier": years, "Bucket IM Increment": round(adjustment, 2), "RC": round(ratio, 10)}
            | {"PV01 porfolio": round(pv01, 5), "PV01 hedging": round(-pv01, 5), "Notional": round(ratio * 1e6, 2)}
            | {"Additional liquidity cost": round(surcharge, 10)}
            for years, (pv01, ratio, surcharge, adjustment) in zip(BUCKETS, working["buckets"])
        ],
    }


def results(market, day, sample):
    """Every account's result files."""
    files = {}
    for account in grouped(day["CCOUPONS"], "PositionAccount"):
        for name, rows in result_rows(market, day, account).items():
            model = grouped(sample[name], "MarginAccount")[account][0]
            files.setdefault(name, []).extend(as_of(market.today, (model | row for row in rows)))
    return files
