"""The IRS initial margin of a synthetic day with QuantLib and numpy, and none of the product's code.

A day is its files as lists of rows, by name. This reads the samples' own conventions and no others.
"""

import numpy as np
import QuantLib as ql
from files import grouped

TARGET = ql.TARGET()
BOND_BASIS = ql.Thirty360(ql.Thirty360.BondBasis)
BUCKETS = (2, 5, 10, 20, 30)
BUMP_BP = 0.1
date = ql.DateParser.parseISO


def factor_of(row):
    return f"{row['Index ID']} {row['KnotPoint Symbol']}"


def scenarios_of(day, field):
    """The historical scenarios' names, and their shifts in bp: a row a scenario, a column a row of CCURVES."""
    by_name = grouped((row for row in day["CSCENARIOS"] if row["Scenario Type"] == "HIS"), "Scenario ID")
    return list(by_name), np.array([[float(row[field]) * 1e4 for row in rows] for rows in by_name.values()])


class Market:
    """QuantLib's date and fixings are global, so only the market made last can be used."""

    def __init__(self, day):
        self.knots = day["CCURVES"]
        self.factors = [factor_of(row) for row in self.knots]
        self.today = ql.Settings.instance().evaluationDate = date(self.knots[0]["rptSessionDate"])
        self.handles = {index: ql.RelinkableYieldTermStructureHandle() for index in grouped(self.knots, "Index ID")}
        self.indexes = {
            name: ql.Estr(handle) if name == "ESTR" else ql.Euribor(ql.Period(name.split("_")[1]), handle)
            for name, handle in self.handles.items()
        }
        ql.IndexManager.instance().clearHistories()
        for row in day["CFIXING"]:
            self.indexes[row["Index ID"]].addFixing(date(row["Fixing Date"]), float(row["Interest rate"]))
        self.engine = ql.DiscountingSwapEngine(self.handles["ESTR"])
        self.shift(np.zeros(len(self.knots)))

    def shift(self, shifts_bp):
        for index, handle in self.handles.items():
            own = [(row, shift) for row, shift in zip(self.knots, shifts_bp) if row["Index ID"] == index]
            dates = [self.today, *(date(row["KnotPoint Maturity Date"]) for row, _ in own), self.today + ql.Period("70Y")]
            rates = [float(row["Zero Rate Curve value"]) + shift / 1e4 for row, shift in own]
            handle.linkTo(ql.ZeroCurve(dates, rates[:1] + rates + rates[-1:], ql.Actual365Fixed()))

    def coupon(self, row):
        terms = date(row["Payment date"]), float(row["Notional"])
        period = date(row["startDate"]), date(row["endDate"])
        if row["Leg type"] == "FIX":
            basis = BOND_BASIS if row["Day Count Fraction"] == "30/360" else ql.Actual360()
            return ql.FixedRateCoupon(*terms, float(row["rate"]), basis, *period)
        index, spread = self.indexes[row["Floating_Index"]], float(row["spread"])
        if row["Floating_Index"] == "ESTR":
            return ql.OvernightIndexedCoupon(*terms, *period, index, 1.0, spread)
        coupon = ql.IborCoupon(*terms, *period, 2, index, 1.0, spread)
        coupon.setPricer(ql.BlackIborCouponPricer())
        return coupon

    def swaps(self, day, account):
        """The account's swaps by trade id."""
        unpaid = (row for row in day["CCOUPONS"] if row["PositionAccount"] == account and row["Settled"] == "No")
        fees = grouped((row for row in day.get("CCONSIDERATIONS", []) if row["Consideration Status"] == "N"), "CCP Trade Id")
        swaps = {}
        for trade, rows in grouped(unpaid, "CCP Trade Id").items():
            paid, received = ([self.coupon(row) for row in rows if row["Leg_Side"] == side] for side in "PR")
            received += [ql.SimpleCashFlow(float(row["Amount"]), date(row["ConsiderationDate"])) for row in fees[trade]]
            swaps[trade] = ql.Swap(paid, received)
            swaps[trade].setPricingEngine(self.engine)
        return swaps

    def vanilla(self, years, side, notional, rate=None, start=None, index="EURIBOR_6M"):
        """Yearly 30/360 against EURIBOR, by default from spot and at par."""
        start = start or TARGET.advance(self.today, 2, ql.Days)
        rolls = TARGET, ql.ModifiedFollowing, ql.ModifiedFollowing, ql.DateGeneration.Backward, False
        floating = self.indexes[index]
        fixed_dates, floating_dates = (
            ql.Schedule(start, start + ql.Period(years, ql.Years), tenor, *rolls) for tenor in (ql.Period("1Y"), floating.tenor())
        )
        kind = ql.Swap.Payer if side == "pay" else ql.Swap.Receiver
        swap = ql.VanillaSwap(kind, notional, fixed_dates, rate or 0, BOND_BASIS, floating_dates, floating, 0, ql.Actual360())
        swap.setPricingEngine(self.engine)
        return swap if rate is not None else self.vanilla(years, side, notional, swap.fairRate(), start, index)

    def pnl(self, swaps, shifts_bp):
        """A row a scenario, a column a swap."""
        values = []
        for shifts in [*shifts_bp, np.zeros(len(self.knots))]:
            self.shift(shifts)
            values.append([swap.NPV() for swap in swaps])
        return np.array(values[:-1]) - values[-1]

    def delta_gamma(self, swaps):
        bumps = BUMP_BP * np.eye(len(self.knots))
        up, down = (self.pnl(swaps, sign * bumps).sum(axis=1) for sign in (1, -1))
        return (up - down) / (2 * BUMP_BP), (up + down) / BUMP_BP**2

    def bucket_pv01(self, delta):
        days = np.array([date(row["KnotPoint Maturity Date"]) - self.today for row in self.knots])
        buckets = [days[self.factors.index(f"ESTR {years}Y")] for years in BUCKETS]
        return np.array([np.interp(days, buckets, share) for share in np.eye(len(BUCKETS))]) @ delta


def position_size(market, delta, survey):
    """C-IRS-05/2023 §3: for each bucket its PV01, hedge ratio, surcharge and adjustment."""
    generics = [market.vanilla(years, "pay", 1e6) for years in BUCKETS]
    matrix = np.array([market.bucket_pv01(market.delta_gamma([swap])[0]) for swap in generics]).T
    pv01 = market.bucket_pv01(delta)
    ratios = np.linalg.solve(np.triu(matrix), -pv01)
    surcharges = []
    for years, ratio in zip(BUCKETS, ratios):
        steps = grouped(survey, "Bucket multiplier")[str(years)]
        faces = [float(row["NominalMax"]) * float(row["Notional interval"]) for row in steps]
        assert abs(ratio) * 1e6 <= faces[-1]
        surcharges.append(np.interp(abs(ratio) * 1e6, faces, [float(row["LiquidityMultiplier"]) for row in steps]))
    return list(zip(pv01, ratios, surcharges, abs(ratios * matrix.sum(axis=0)) * surcharges))


def margin(market, swaps, account, scenario_day, parameter_day, survey_day):
    """C-IRS-05/2023 §1 and §4. Scenarios, parameters and survey may each come from another day."""
    parameters = parameter_day["CMARGINPARAMETERS"][0]
    delta, gamma = market.delta_gamma(swaps)

    def tail(field, confidence):
        names, shifts = scenarios_of(scenario_day, field)
        chosen = np.argsort(shifts @ delta + shifts**2 @ gamma / 2, kind="stable")[:20]
        worst = sorted(zip(market.pnl(swaps, shifts[chosen]).sum(axis=1), (names[position] for position in chosen)))
        return worst, round(len(names) * (1 - float(parameters[confidence])))

    (plain, rank), (scaled, count) = tail("IRT Shift NonScalated", "Hvar"), tail("IRT Shift Scalated", "Es")
    hvar, es = -plain[rank - 1][0], -np.mean([pnl for pnl, _ in scaled[:count]])
    root = np.sqrt(float(parameters["Mpor House" if account.startswith("HOUSE") else "Mpor Client"]) / 5)
    buckets = position_size(market, delta, survey_day["CLIQUIDITYMARGIN"])
    base, psa = max(hvar, es) * root, sum(bucket[-1] for bucket in buckets)
    figures = {"npv": sum(swap.NPV() for swap in swaps), "hvar": hvar, "es": es, "baseIm": base, "psa": psa}
    figures["totalIm"] = base * float(parameters["MRiesgo"]) + psa
    working = {"delta": delta, "gamma": gamma, "NS": plain, "S": scaled, "rank": rank, "count": count, "root": root}
    return {name: round(float(figure), 2) for name, figure in figures.items()}, {**working, "buckets": buckets}
