"""next-sample.zip, the day after sample.zip. Nothing is random."""

import numpy as np
import QuantLib as ql
from files import SAMPLES, as_of, grouped, read_day, write_zip
from quantlib_margin import TARGET, Market, date, factor_of
from rows import knot_maturity, knot_row, results, sample_history, scenario_rows, swap_rows, valued_coupon

TODAY = date("2026-06-18")
SPOT = TARGET.advance(TODAY, 2, ql.Days)
WINDOW = 1000
CLOSED_TRADE, NEW_TRADE = "T000007", "T000027"
NEW_FIXINGS = {"ESTR": 0.02122, "EURIBOR_3M": 0.02296, "EURIBOR_6M": 0.02431}


def moved_curves(knots):
    """Rates rise by 2 bp at the short end and 9 bp at 30 years, and the 6M basis widens by 0.3 bp."""
    for row in knots:
        years = (knot_maturity(TODAY, row) - TODAY) / 365
        move_bp = 2 + 7 * np.sqrt(years / 30) + (0.3 if row["Index ID"] == "EURIBOR_6M" else 0)
        yield knot_row(TODAY, row, round(float(row["Zero Rate Curve value"]) + move_bp / 1e4, 7))


def extended_fixings(fixings):
    for index, rows in grouped(fixings, "Index ID").items():
        fixing_day = TARGET.advance(date(rows[-1]["Fixing Date"]), 1, ql.Days)
        end = TODAY if index == "ESTR" else TARGET.advance(SPOT, ql.Period(rows[-1]["Tenor symbol"]), ql.ModifiedFollowing)
        yield from rows
        yield rows[-1] | {"Fixing Date": fixing_day, "Maturity Date": end, "Interest rate": NEW_FIXINGS[index]}


def write_next_day():
    yesterday = read_day(SAMPLES / "sample.zip")
    knots = as_of(TODAY, moved_curves(yesterday["CCURVES"]))
    history = [*sample_history(), {"Date": TODAY.ISO()} | {factor_of(row): row["Zero Rate Curve value"] for row in knots}]
    files = {
        "CCURVES": knots,
        "CFIXING": extended_fixings(yesterday["CFIXING"]),
        "CSCENARIOS": scenario_rows(yesterday["CSCENARIOS"], knots, history, WINDOW),
        "CMARGINPARAMETERS": (row | {"MRiesgo": 1.15} for row in yesterday["CMARGINPARAMETERS"]),
        "CLIQUIDITYMARGIN": (
            row | {"NominalMax": 50e6} if row["Bucket multiplier"] == "30" else row for row in yesterday["CLIQUIDITYMARGIN"]
        ),
    }
    day = {name: as_of(TODAY, rows) for name, rows in files.items()}
    market = Market(day)
    kept = [row for row in yesterday["CCOUPONS"] if row["CCP Trade Id"] != CLOSED_TRADE]
    terms = {"CCP Trade Id": NEW_TRADE, "Trade date": TODAY}
    added = as_of(TODAY, swap_rows(market, grouped(kept, "CCP Trade Id")["T000001"], terms, 20, "pay", 40e6, 0.032))
    day["CCOUPONS"] = as_of(TODAY, (valued_coupon(market, row) for row in kept + added))
    write_zip(SAMPLES / "next-sample.zip", {"": day | results(market, day, yesterday)})
