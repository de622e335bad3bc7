"""Writes next-sample.zip, the synthetic day after sample.zip: python3 samples/make-next-sample.py

Needs QuantLib and numpy. Nothing is random, and no figure comes from the product's code.
"""

import csv
import gzip
import re
import sys
import zipfile
from pathlib import Path

import numpy as np
import QuantLib as ql

sys.dont_write_bytecode = True
from quantlib_margin import BUCKETS, TARGET, Market, date, factor_of, grouped, margin, read_day

FOLDER = Path(__file__).parent
TODAY = date("2026-06-18")
SPOT = TARGET.advance(TODAY, 2, ql.Days)
DECAY, WINDOW, HORIZON = 0.97, 1000, 5
CLOSED_TRADE, NEW_TRADE = "T000007", "T000027"
NEW_FIXINGS = {"ESTR": 0.02122, "EURIBOR_3M": 0.02296, "EURIBOR_6M": 0.02431}


def moved_curves(knots):
    """Rates rise by 2 bp at the short end and 9 bp at 30 years, and the 6M basis widens by 0.3 bp."""
    for row in knots:
        maturity = TARGET.advance(SPOT, ql.Period(row["KnotPoint Symbol"]), ql.ModifiedFollowing)
        years = (maturity - TODAY) / 365
        move_bp = 2 + 7 * np.sqrt(years / 30) + (0.3 if row["Index ID"] == "EURIBOR_6M" else 0)
        rate = round(float(row["Zero Rate Curve value"]) + move_bp / 1e4, 7)
        yield row | {
            "Curve Capture Time": "18/06/2026 17:30:00",
            "Curve Close Date": TODAY,
            "KnotPoint Effective Date": SPOT,
            "KnotPoint Maturity Date": maturity,
            "KnotPoint Maturity Offset Multiplier": maturity - TODAY,
            "Zero Rate Curve value": rate,
            "Discount Curve value": np.exp(-rate * years),
        }


def extended_fixings(fixings):
    for index, rows in grouped(fixings, "Index ID").items():
        fixing_day = TARGET.advance(date(rows[-1]["Fixing Date"]), 1, ql.Days)
        end = TODAY if index == "ESTR" else TARGET.advance(SPOT, ql.Period(rows[-1]["Tenor symbol"]), ql.ModifiedFollowing)
        yield from rows
        yield rows[-1] | {"Fixing Date": fixing_day, "Maturity Date": end, "Interest rate": NEW_FIXINGS[index]}


def rolled_scenarios(scenarios, knots):
    """The oldest return drops out, today's comes in, and all are scaled to today's volatility."""
    history = list(csv.DictReader(gzip.open(FOLDER / "sample.history.csv.gz", "rt")))
    history.append({"Date": TODAY.ISO()} | {factor_of(row): row["Zero Rate Curve value"] for row in knots})
    rates = np.array([[float(session[factor_of(row)]) for row in knots] for session in history])
    returns = (rates[HORIZON:] - rates[:-HORIZON])[-WINDOW:]
    variances = returns**2
    for position in range(1, WINDOW):
        variances[position] = DECAY * variances[position - 1] + (1 - DECAY) * returns[position] ** 2
    scaled = returns * (np.sqrt(variances[-1] / variances) + 1) / 2
    maturities = {factor_of(row): row["KnotPoint Maturity Date"] for row in knots}
    rows = [
        model
        | {"Scenario Date": session["Date"], "Scenario ID": session["Date"]}
        | {"IRT Shift Scalated": round(scaled_shift, 7), "IRT Shift NonScalated": round(shift, 7)}
        for session, shifts, scaled_shifts in zip(history[-WINDOW:], returns, scaled)
        for model, shift, scaled_shift in zip(scenarios, shifts, scaled_shifts)
    ]
    rows += grouped(scenarios, "Scenario Type")["HYP"]
    return [row | {"KnotPoint Maturity Date": maturities[factor_of(row)]} for row in rows]


def new_trade(market, model):
    """HOUSE01 pays 3.2% on 40 million for 20 years. The model trade receives fixed, so its sides are turned round."""
    swap = market.vanilla(20, "pay", 40e6, 0.032)
    terms = {"CCP Trade Id": NEW_TRADE, "ContractCode": "CSW20YE6M", "Side": "1", "Trade date": TODAY, "Settled": "No"}
    terms |= {"Maturity Date": swap.maturityDate(), "Notional1": 40e6, "Notional2": 40e6, "Notional": 40e6}
    for leg, side, cash_flows in (("FIX", "P", swap.fixedLeg()), ("FL", "R", swap.floatingLeg())):
        for cash_flow in cash_flows:
            coupon = ql.as_coupon(cash_flow)
            period = {"startDate": coupon.accrualStartDate(), "endDate": coupon.accrualEndDate(), "Payment date": coupon.date()}
            own = {"rate": 0.032} if leg == "FIX" else {"fixingDate": ql.as_floating_rate_coupon(cash_flow).fixingDate()}
            yield grouped(model, "Leg type")[leg][0] | terms | period | own | {"Leg_Side": side}


def valued_coupon(market, row):
    if row["Settled"] == "Yes":
        return row
    coupon, discount = market.coupon(row), market.handles["ESTR"].discount(date(row["Payment date"]))
    amount = coupon.amount() * (1 if row["Leg_Side"] == "R" else -1)
    row = row | {"Accrual_factor": round(coupon.accrualPeriod(), 9), "Coupon Amount": round(amount, 2), "Discount factor": discount}
    row |= dict.fromkeys(["Coupon NPV - Currency", "Coupon NPV - Settlement Currency"], round(amount * discount, 2))
    if row["Leg type"] == "FIX":
        return row
    row["rate"] = round(coupon.rate() - float(row["spread"]), 8)
    if row["Floating_Index"] != "ESTR":
        return row | {"fixed": "S" if date(row["fixingDate"]) <= TODAY else "N"}
    if date(row["startDate"]) < TODAY:
        so_far = ql.OvernightIndexedCoupon(TODAY, 1, date(row["startDate"]), TODAY, market.indexes["ESTR"])
        row["Fixing_multiplier"] = 1 + so_far.amount()
    return row


def result_rows(market, day, account):
    """What the CCP would report of one account, as changes to its first row of yesterday's file."""
    figures, working = margin(market, list(market.swaps(day, account).values()), account, day, day, day)
    names = {"npv": "NPV", "baseIm": "Initial Margin", "es": "ES Value", "hvar": "HVaR Value", "psa": "PSA Amount", "totalIm": "IM Total"}
    sets_margin = {"NS": lambda rank: rank == working["rank"], "S": lambda rank: rank <= working["count"]}
    return {
        "CTOTALINITIALMARGIN": [{field: figures[figure] for figure, field in names.items()}],
        "CSENSITIVITY": [
            {"Index ID": knot["Index ID"], "Calculate date": TODAY, "Tenor maturity date": knot["KnotPoint Maturity Date"]}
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


def spelled(value):
    if isinstance(value, ql.Date):
        return value.ISO()
    if isinstance(value, str):
        return value
    return np.format_float_positional(float(value) + 0.0, precision=15, fractional=False, trim="-")


def as_of_today(rows):
    stamp = {"rptSessionDate": TODAY, "rptPrntRunDat": f"{TODAY.ISO()}T20:30:00"}
    return [{field: spelled(value) for field, value in (row | stamp).items()} for row in rows]


def next_day(yesterday):
    day = {"CCURVES": as_of_today(moved_curves(yesterday["CCURVES"])), "CFIXING": as_of_today(extended_fixings(yesterday["CFIXING"]))}
    day["CSCENARIOS"] = as_of_today(rolled_scenarios(yesterday["CSCENARIOS"], day["CCURVES"]))
    day["CMARGINPARAMETERS"] = as_of_today(row | {"MRiesgo": 1.15} for row in yesterday["CMARGINPARAMETERS"])
    day["CLIQUIDITYMARGIN"] = as_of_today(
        row | {"NominalMax": 50e6} if row["Bucket multiplier"] == "30" else row for row in yesterday["CLIQUIDITYMARGIN"]
    )
    market = Market(day)
    kept = [row for row in yesterday["CCOUPONS"] if row["CCP Trade Id"] != CLOSED_TRADE]
    added = as_of_today(new_trade(market, grouped(kept, "CCP Trade Id")["T000001"]))
    day["CCOUPONS"] = as_of_today(valued_coupon(market, row) for row in kept + added)
    for account in grouped(kept, "PositionAccount"):
        for name, rows in result_rows(market, day, account).items():
            model = grouped(yesterday[name], "MarginAccount")[account][0]
            day.setdefault(name, []).extend(as_of_today(model | row for row in rows))
    return day


def write(day, path):
    def cell(text):
        return text if re.fullmatch(r"(-?\d[\d.:T-]{0,18})?", text) or re.fullmatch(r"-?\d\.\d+", text) else f'"{text}"'

    with zipfile.ZipFile(path, "w") as archive:
        for name, rows in sorted(day.items()):
            lines = [";".join(rows[0]), *(";".join(map(cell, row.values())) for row in rows), ""]
            entry = zipfile.ZipInfo(f"{name}-EOD.csv", (2026, 6, 18, 20, 30, 0))
            entry.external_attr = 0o644 << 16
            archive.writestr(entry, "\r\n".join(lines), zipfile.ZIP_DEFLATED, 9)


write(next_day(read_day(FOLDER / "sample.zip")), FOLDER / "next-sample.zip")
