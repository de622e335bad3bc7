"""Revalues a day's swaps with QuantLib. Only the scenarios are timed: the swaps are built once and the curves relinked."""

import json
import sys
import time
from pathlib import Path

import pandas as pd
import QuantLib as ql

folder, shifts_path = sys.argv[1:]
day = ql.DateParser.parseISO


def read(name):
    return pd.read_csv(Path(folder) / f"{name}-EOD.csv", sep=";")


knots = {index: rows.to_dict("records") for index, rows in read("CCURVES").groupby("Index ID")}
today = day(knots["ESTR"][0]["rptSessionDate"])
ql.Settings.instance().evaluationDate = today
handles = {index: ql.RelinkableYieldTermStructureHandle() for index in knots}
dates = {
    index: [today] + [day(row["KnotPoint Maturity Date"]) for row in rows] + [today + ql.Period("70Y")]
    for index, rows in knots.items()
}


def shift_curves(shifts_bp):
    for index, rows in knots.items():
        rates = [row["Zero Rate Curve value"] + shifts_bp.get(f"{index} {row['KnotPoint Symbol']}", 0) / 1e4 for row in rows]
        handles[index].linkTo(ql.ZeroCurve(dates[index], rates[:1] + rates + rates[-1:], ql.Actual365Fixed()))


indexes = {
    name: ql.Estr(handle) if name == "ESTR" else ql.Euribor(ql.Period(name.split("_")[1]), handle)
    for name, handle in handles.items()
}
for fixing in read("CFIXING").to_dict("records"):
    indexes[fixing["Index ID"]].addFixing(day(fixing["Fixing Date"]), fixing["Interest rate"])
pricer = ql.BlackIborCouponPricer()


def coupon(row):
    payment, period = (day(row["Payment date"]), row["Notional"]), (day(row["startDate"]), day(row["endDate"]))
    if row["Leg type"] == "FIX":
        return ql.FixedRateCoupon(*payment, row["rate"], ql.Thirty360(ql.Thirty360.BondBasis), *period)
    if row["Floating_Index"] == "ESTR":
        return ql.OvernightIndexedCoupon(*payment, *period, indexes["ESTR"], 1.0, row["spread"])
    floating = ql.IborCoupon(*payment, *period, 2, indexes[row["Floating_Index"]], 1.0, row["spread"])
    floating.setPricer(pricer)
    return floating


swaps, engine = [], ql.DiscountingSwapEngine(handles["ESTR"])
for _, rows in read("CCOUPONS").query("Settled == 'No'").groupby("CCP Trade Id"):
    records = rows.to_dict("records")
    swaps.append(ql.Swap(*([coupon(row) for row in records if row["Leg_Side"] == side] for side in "PR")))
    swaps[-1].setPricingEngine(engine)

shift_curves({})
base = sum(swap.NPV() for swap in swaps)
pnl, timings_ms = [], []
for shifts_bp in json.loads(Path(shifts_path).read_text()):
    start = time.perf_counter()
    shift_curves(shifts_bp)
    pnl.append(sum(swap.NPV() for swap in swaps) - base)
    timings_ms.append(1e3 * (time.perf_counter() - start))
print(json.dumps({"version": ql.__version__, "timingsMs": timings_ms, "pnl": pnl}))
