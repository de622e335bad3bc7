"""Writes the synthetic day in samples/listed: python3 samples/make-listed-day.py

Contracts, prices, accounts and parameters are made up. Every result is worked out here in exact fractions, with the
standard library and none of the product's code or layouts. docs/listed.md describes the methods.
"""

import math
from collections import defaultdict
from datetime import date, timedelta
from fractions import Fraction as F
from pathlib import Path

FOLDER = Path(__file__).parent / "listed"
YESTERDAY, TODAY, TOMORROW = 20260616, 20260617, 20260618
MEMBER, CCP, AGENT, GROUP = "A100", "C0", "T100", "MAIN"
USD_PER_EUR = F("1.25")
files = defaultdict(list)


def cents(amount):
    return F(math.floor(abs(F(amount)) * 100 + F(1, 2)), 100) * (1 if amount >= 0 else -1)


def spell(value, mark=","):
    if value is None:
        return ""
    if isinstance(value, str):
        return f'"{value}"'
    return f"{float(value):.6f}".rstrip("0").rstrip(".").replace(".", mark)


def record(name, segment, *fields):
    files[f"{name}.{segment}"].append(";".join(spell(field) for field in (TODAY, segment, *fields)))


def blank(count):
    return [None] * count


# --- Contracts -------------------------------------------------------------------------------------------------------

# (segment, subgroup, type): security type, multiplier, currency
TYPES = {
    ("C2", "20", "SPOT"): ("S", 1, "EUR"),
    ("C2", "20", "FUTU"): ("F", 10, "EUR"),
    ("C2", "20", "OPTN"): ("O", 1, "EUR"),
    ("C2", "30", "SPOT"): ("S", 1, "EUR"),
    ("C2", "30", "FUTU"): ("F", 100, "EUR"),
    ("C2", "X1", "ROLL"): ("G", 10000, "EUR"),
    ("C2", "X2", "ROLL"): ("G", 10000, "EUR"),
    ("C2", "X3", "ROLL"): ("G", 10000, "USD"),
    ("C7", "20", "SWAP"): ("W", 2208, "EUR"),
}
# code: segment, subgroup, type, expiry, margin underlying, array, yesterday's price, today's price
CONTRACTS = {
    "IDX": ("C2", "20", "SPOT", None, "", "", "9930", "10000"),
    "FIDXU6": ("C2", "20", "FUTU", 20260918, "IDX", "021", "9950", "10020"),
    "FIDXZ6": ("C2", "20", "FUTU", 20261218, "IDX", "021", "9985", "10050"),
    "CIDX10000U6": ("C2", "20", "OPTN", 20260918, "FIDXU6", "021", "270", "300"),
    "PIDX9600U6": ("C2", "20", "OPTN", 20260918, "FIDXU6", "021", "140", "120"),
    "BNK": ("C2", "30", "SPOT", None, "", "", "8.06", "8"),
    "FBNKU6": ("C2", "30", "FUTU", 20260918, "BNK", "030", "8.10", "8.04"),
    "FBNKZ6": ("C2", "30", "FUTU", 20261218, "BNK", "030", "8.15", "8.08"),
    "XUSDEUR": ("C2", "X1", "ROLL", None, "", "", "0.804", "0.8"),
    "XGBPEUR": ("C2", "X2", "ROLL", None, "", "", "1.148", "1.15"),
    "XGBPUSD": ("C2", "X3", "ROLL", None, "", "", "1.428", "1.4375"),
    "WBASEQ326": ("C7", "20", "SWAP", 20260930, "", "021", "71", "70"),
}
segment_of = {code: terms[0] for code, terms in CONTRACTS.items()}
kind = {code: TYPES[terms[:3]][0] for code, terms in CONTRACTS.items()}
multiplier = {code: TYPES[terms[:3]][1] for code, terms in CONTRACTS.items()}
currency = {code: TYPES[terms[:3]][2] for code, terms in CONTRACTS.items()}
previous = {code: F(terms[6]) for code, terms in CONTRACTS.items()}
price = {code: F(terms[7]) for code, terms in CONTRACTS.items()}
in_euros = {"EUR": 1, "USD": 1 / USD_PER_EUR}

for (segment, subgroup, code), (security, size, quote) in TYPES.items():
    record("CCONTRTYP", segment, subgroup, code, "Synthetic", size, 0, quote, *blank(4), 1, security, "N", *blank(8), "EUR")
for code, (segment, subgroup, type_code, expiry, underlying, array, _, _) in CONTRACTS.items():
    strike = int(code[4:-2]) if kind[code] == "O" else 0
    record("CCONTRACTS", segment, code, subgroup, type_code, strike, expiry, expiry, underlying, underlying, array,
           "", "", "A", *blank(16))
    record("CCONTRSTAT", segment, code, *blank(4), price[code], None, None, previous[code], *blank(10))
record("CCCURRENCY", "C2", "USD", "EUR", USD_PER_EUR)

# --- Accounts, positions and trades ----------------------------------------------------------------------------------

MARGIN_ACCOUNT = {"00P01": "HOUSE", "00C01": "CLIENT1", "00C02": "CLIENT1", "00C03": "CLIENT2"}
COLLATERAL_ACCOUNT = {"HOUSE": "COLHOUSE", "CLIENT1": "COLCLIENT", "CLIENT2": "COLCLIENT", "FUND": "COLFUND"}
CASH_ADJUSTMENT = {"COLHOUSE": "Y", "COLCLIENT": "D", "COLFUND": "D"}
OPENING = {
    ("00P01", "FIDXU6"): 10, ("00P01", "FIDXZ6"): -4, ("00P01", "CIDX10000U6"): -20, ("00P01", "FBNKU6"): -300,
    ("00P01", "XGBPUSD"): 8,
    ("00C01", "PIDX9600U6"): 40, ("00C01", "FBNKU6"): 50, ("00C01", "XUSDEUR"): 150,
    ("00C02", "FBNKZ6"): -20, ("00C02", "XGBPEUR"): -60,
    ("00C03", "FIDXZ6"): -120,
}
TRADES = [  # id, position account, contract, signed quantity, price
    (1001, "00P01", "FIDXU6", 5, F(10000)),
    (1002, "00P01", "FIDXU6", -3, F(10030)),
    (1003, "00P01", "CIDX10000U6", -10, F(290)),
    (1004, "00C01", "PIDX9600U6", 10, F(125)),
    (1005, "00C02", "XGBPEUR", -10, F("1.1512")),
]
SWAP = (501, "00P01", "WBASEQ326", 2, F("72.5"))

for segment, accounts in (("C2", MARGIN_ACCOUNT), ("C7", {"00P01": "HOUSE"})):
    for account, margin in accounts.items():
        record("CACCOUNTS", segment, MEMBER, account, MEMBER, *blank(7), "S", *blank(8), MEMBER, margin, None,
               "P" if margin == "HOUSE" else "C", None, "N", None, "N")
    margins = dict.fromkeys([*accounts.values(), *(["FUND"] if segment == "C2" else [])])
    for margin in margins:
        record("CMARGINACCOUNTS", segment, MEMBER, margin, MEMBER, MEMBER, COLLATERAL_ACCOUNT[margin],
               "DF" if margin == "FUND" else "IM", 0, "N")
    for account in dict.fromkeys(COLLATERAL_ACCOUNT[margin] for margin in margins):
        record("CCOLLATERALACCOUNTS", segment, MEMBER, account, MEMBER, AGENT, GROUP, CASH_ADJUSTMENT[account], "N",
               None, None, "P", "N")


def side(quantity):
    return "1" if quantity > 0 else "2"


closing = defaultdict(int, OPENING)
for _, account, code, quantity, _ in [*TRADES, SWAP]:
    closing[account, code] += quantity
held = defaultdict(lambda: defaultdict(int))  # (segment, margin account) -> contract -> net contracts
for (account, code), net in closing.items():
    record("COPENPOSITION", segment_of[code], MEMBER, account, code, max(net, 0), max(-net, 0), 0, 0)
    held[segment_of[code], MARGIN_ACCOUNT[account]][code] += net
for (segment, margin), positions in held.items():
    for code, net in positions.items():
        record("CMARGINOPENPOSITION", segment, MEMBER, margin, code, max(net, 0), max(-net, 0), 0, 0)

# --- Variation margin, premiums and fees -----------------------------------------------------------------------------

settled = defaultdict(lambda: defaultdict(F))  # (segment, margin account) -> (what, quote currency) -> amount


def valuation(name, indicator, trade, account, code, quantity, start):
    initial, final = (quantity * multiplier[code] * level for level in (start, price[code]))
    record(name, segment_of[code], MEMBER, account, code, indicator, trade, side(quantity), abs(quantity), start, initial,
           price[code], final, final - initial, currency[code], TODAY if indicator == "2" else YESTERDAY)
    return final - initial


lots = [("1", 0, account, code, net, previous[code]) for (account, code), net in OPENING.items()]
for lot in lots + [("2", *trade) for trade in TRADES]:
    account, code = lot[2:4]
    if kind[code] == "O":
        valuation("CVALUATIONOTH", *lot)
    else:
        settled["C2", MARGIN_ACCOUNT[account]]["variation", currency[code]] += valuation("CVARMARGIN", *lot)
swap_gain = valuation("CVARMARGINPEND", "3", *SWAP)
for name in ("CTRADES", "CVARMARGIN", "CPREMIUMS"):
    files[f"{name}.C7"] = []

FEE = F("0.4")
for trade, account, code, quantity, level in TRADES:
    size = abs(quantity)
    record("CTRADES", "C2", trade, side(quantity), MEMBER, "001", account, code, "M", level, size, "", "O", None, None,
           currency[code], TODAY, TODAY, "10:15:00", trade, trade, "M3", f"E{trade}", TODAY, "M", TODAY,
           "10:15:00.250000", "", size * level * multiplier[code], "", "", "", size, None, None, "", "", 0, None)
    record("CFEESBRKD", "C2", trade, side(quantity), TODAY, "01", "01", "1", "EUR", TODAY, TODAY, MEMBER, MEMBER, account,
           code, level, "", size, size, "O", FEE, FEE * size, "M", "", trade, size, 0, 0, 0, 0, FEE * size)
    if kind[code] == "O":
        premium = -quantity * level * multiplier[code]
        record("CPREMIUMS", "C2", trade, side(quantity), MEMBER, account, code, premium, "EUR")
        settled["C2", MARGIN_ACCOUNT[account]]["premium", "EUR"] += premium
volume = sum(abs(trade[3]) for trade in TRADES)
record("CFEES", "C2", TODAY, TODAY, "01", "01", "1", MEMBER, MEMBER, "EUR", volume, len(TRADES), len(TRADES), volume, FEE,
       FEE * volume, "", 0, 0, FEE * volume)

# --- Array margin ----------------------------------------------------------------------------------------------------

# Five ordinary columns, from the full rise to the full fall, then two for large positions.
MOVES = [1, F(1, 2), 0, F(-1, 2), -1, F(5, 4), F(-5, 4)]
# (segment, array): type of move, move, what one delta loses, large delta, fixed spread, minimum, factor
ARRAYS = {
    ("C2", "021"): ("T", 800, 800, 1000, 0, 20, F("1.5")),
    ("C2", "030"): ("P", 15, price["BNK"] * 15 / 100, 1000000, F("0.1"), 0, 0),
    ("C7", "021"): ("T", 9, 9, 1000000, 2, 0, 0),
}
OPTIONS = {  # prices, then deltas; side 1 has the lower volatility
    "CIDX10000U6": (
        [[850, 520, 270, 110, 35, 1035, 18], [890, 575, 330, 160, 65, 1065, 38]],
        [[88, 73, 51, 28, 11, 93, 6], [83, 69, 51, 32, 16, 88, 11]],
    ),
    "PIDX9600U6": (
        [[10, 35, 100, 245, 490, 5, 645], [25, 62, 140, 295, 540, 15, 685]],
        [[-4, -11, -25, -48, -73, -2, -83], [-7, -15, -28, -48, -69, -5, -78]],
    ),
}
theoretical, delta = {}, {}
for (segment, array), (move_type, move, _, large, spread, minimum, factor) in ARRAYS.items():
    record("CVALARRAYS", segment, array, "", "A", 5, move_type, move, move, "P", 10, "", "", large, None, 2, 0)
    record("CINTRASPR", segment, array, *blank(7), factor, minimum, spread, "", "N")
for code, (segment, _, _, _, _, array, _, _) in CONTRACTS.items():
    if not array:
        continue
    if code in OPTIONS:
        prices, deltas = OPTIONS[code][0], [[F(percent, 100) for percent in row] for row in OPTIONS[code][1]]
    else:
        prices, deltas = [[move * ARRAYS[segment, array][2] for move in MOVES]] * 2, [[1] * 7] * 2
    for number in (0, 1):
        record("CTHEORPRICES", segment, code, str(number + 1), 5, *prices[number])
        record("CDELTAS", segment, code, str(number + 1), 5, *deltas[number])
    theoretical[code], delta[code] = (one[:5] + two[:5] + one[5:] + two[5:] for one, two in (prices, deltas))
OFFSET = {"021": 1, "030": 500}  # deltas for each spread; both legs earn 40%
record("CINTERSPR", "C2", "001", "021", *blank(4), 40, OFFSET["021"], "030", *blank(4), 40, OFFSET["030"], None, "P")


def column(positions, parameters, number):
    """No account here has more than two expiries in an array."""
    value = sum(-net * multiplier[code] * theoretical[code][number] for code, net in positions.items())
    by_future = defaultdict(F)
    for code, net in positions.items():
        by_future[CONTRACTS[code][4] if kind[code] == "O" else code] += net * multiplier[code] * delta[code][number]
    long, short = (sum(amount for amount in by_future.values() if amount * sign > 0) for sign in (1, -1))
    gap = max(price[code] for code in by_future) - min(price[code] for code in by_future)
    spread = min(long, -short) * (parameters[4] or max(gap, parameters[5]) * parameters[6])
    return dict(number=number + 1, value=value, spread=spread, margin=value + spread, long=long, short=short, net=long + short)


initial_margin = defaultdict(F)
for (segment, margin), positions in held.items():
    results = {}
    for array in sorted({CONTRACTS[code][5] for code in positions} - {""}):
        parameters = ARRAYS[segment, array]
        own = {code: net for code, net in positions.items() if CONTRACTS[code][5] == array}
        columns = [column(own, parameters, number) for number in range(14)]
        ordinary = max(columns[:10], key=lambda result: result["margin"])
        worst = max(columns, key=lambda result: result["margin"]) if abs(ordinary["net"]) > parameters[3] else ordinary
        centre = F(columns[2]["value"] + columns[7]["value"], 2)
        cap = (worst["margin"] - centre) / parameters[2]
        offered = max(-cap, min(cap, worst["net"]))
        results[array] = dict(worst, ordinary=ordinary, centre=centre, offered=offered, loss=parameters[2])
    opposite = len(results) == 2 and results["021"]["offered"] * results["030"]["offered"] < 0
    spreads = min(abs(result["offered"]) / OFFSET[array] for array, result in results.items()) if opposite else 0
    for array, result in results.items():
        used = spreads * OFFSET[array]
        credit = cents(used * result["loss"] * F(40, 100))
        left = result["offered"] - (used if result["offered"] > 0 else -used)
        pending = -swap_gain if segment == "C7" else 0
        final = result["margin"] - credit + pending
        initial_margin[segment, margin] += final
        record("CINIMARGINCALC", segment, MEMBER, "", array, result["value"], result["spread"], result["number"],
               result["long"], result["short"], result["net"], cents(result["offered"]), credit, cents(left),
               result["margin"], final, "EUR", result["margin"] - credit, pending, result["ordinary"]["number"],
               result["ordinary"]["net"], margin, result["centre"], "1", final)
    initial_margin[segment, margin] = max(0, initial_margin[segment, margin])

# --- Scenario margin -------------------------------------------------------------------------------------------------

# Of 42 days in the file the latest 40 count: 95% gives the 2nd worst, and 92.5% the mean of the worst 3.
BUFFER, FLOOR_FACTOR, SOLVENCY = F("1.1"), F("0.8"), F("1.05")
MPOR = {"HOUSE": 2, "CLIENT1": 3}
TRANCHES = [(1, 0), (2, F("0.0005")), (5, F("0.002"))]  # multiples of 100 contracts, points of price
record("CMARGINPARAMETERS", "C2", 2, 3, F("0.95"), F("0.925"), 40, 0, 0, BUFFER, FLOOR_FACTOR, "EUR", 10)
days = [day for day in (date(2026, 6, 17) - timedelta(back) for back in range(70, 0, -1)) if day.weekday() < 5][-42:]
returns, state = {}, 7
for code in ("XUSDEUR", "XGBPEUR", "XGBPUSD"):
    subgroup = CONTRACTS[code][1]
    for day in days:
        state = state * 48271 % 2147483647
        move = F(state % 401 - 200, 10000)
        if code == "XGBPEUR":  # Sterling follows the dollar in part.
            move = F(round((move * F(3, 10) + returns["XUSDEUR", day][0]) * 10000), 10000)
        returns[code, day] = (move, move * F(90 + state % 41, 100))
        record("CSCENARIOS", "C2", subgroup, "ROLL", "HIST", f"{day:%Y%m%d}", currency[code], *returns[code, day])
    record("CSCENARIOS", "C2", subgroup, "ROLL", "HYPO", "FALL", currency[code], F("-0.2"), F("-0.2"))
    record("CLIQUIDITYMARGIN", "C2", subgroup, code[1:], 100, len(TRANCHES), *(part for row in TRANCHES for part in row))


def tail(values):
    """HVaR with its day, and ES with its days."""
    def ranked(scaled):
        return sorted((sum(value * returns[code, day][scaled] for code, value in values.items()), day) for day in days[2:])

    plain, scaled = ranked(0), ranked(1)
    return -plain[1][0], plain[1][1], -sum(pnl for pnl, _ in scaled[:3]) / 3, [day for _, day in scaled[:3]]


for margin, mpor in MPOR.items():
    positions = {code: net for code, net in held["C2", margin].items() if kind[code] == "G"}
    units = {code: net * multiplier[code] * in_euros[currency[code]] for code, net in positions.items()}
    values = {code: units[code] * price[code] for code in positions}
    hvar, hvar_day, es, es_days = tail(values)
    floor = surcharge = 0
    for code, net in positions.items():
        own_hvar, _, own_es, _ = tail({code: values[code]})
        own_floor = FLOOR_FACTOR * max(own_hvar, own_es)
        own_surcharge = abs(units[code]) * next(points for multiple, points in TRANCHES if abs(net) <= multiple * 100)
        floor, surcharge = floor + own_floor, surcharge + own_surcharge
        start = (MEMBER, margin, CONTRACTS[code][1], "EUR", max(net, 0), max(-net, 0), net, "MAX_HVAR_ES")
        record("CMARGINFLOORCALC", "C2", *start, cents(own_es), cents(own_hvar), cents(own_floor))
        record("CINIMARGINCALCSCENARIO", "C2", *start, cents(sum(values[code] * returns[code, day][1] for day in es_days) / 3),
               cents(values[code] * returns[code, hvar_day][0]), f"{hvar_day:%Y%m%d}", cents(own_floor), own_surcharge, 1)
    base = max(hvar, es) * BUFFER * F(math.sqrt(mpor / 2))
    total = cents(max(base, floor) * SOLVENCY + surcharge)
    initial_margin["C2", margin] += total
    record("CTOTALINITIALMARGIN", "C2", MEMBER, margin, "EUR", "MAX_HVAR_ES", total, cents(total * F(9, 10)), cents(es),
           cents(hvar), int(f"{hvar_day:%Y%m%d}"), mpor, cents(base), cents(floor), surcharge, SOLVENCY)
record("CTOTALINITIALMARGIN", "C2", MEMBER, "CLIENT2", "EUR", "MEFFCOM2", initial_margin["C2", "CLIENT2"], *blank(8), 1)

# --- Collateral ------------------------------------------------------------------------------------------------------

# account, asset, CFI code, its currency, nominal, price, market value, percentage that counts
PLEDGES = [
    ("COLHOUSE", "", "", "EUR", 20000, 1, 20000, 100),
    ("COLHOUSE", "ES0000000010", "DBFTFB", "EUR", 100000, F("98.5"), 98500, 96),
    ("COLCLIENT", "", "", "USD", 500000, 1, 500000, 92),
    ("COLCLIENT", "ES0100000019", "ESVUFR", "EUR", 50000, F("12.4"), 620000, 70),
    ("COLFUND", "", "", "EUR", 250000, 1, 250000, 100),
]
REFERENCE_PERCENT, SPREAD_BP, ADD_ON_BP, CUSTODY_BP = F("1.95"), -10, -5, 9
posted = defaultdict(F)
for account, asset, cfi, own_currency, nominal, level, worth, haircut in PLEDGES:
    rate = 1 / F(in_euros[own_currency])
    value = cents(worth * F(haircut, 100) / rate)
    posted[account] += value
    valued = (asset, "2" if asset else "1", "", "Synthetic", "", haircut, level, nominal, value, "EUR", "1")
    record("CCPPLEDGES", CCP, MEMBER, MEMBER, "", *valued, cfi, *blank(4), account, own_currency, rate)
    for name, day in (("CCPALLOCBS", TODAY), ("CCPALLOCAS", TOMORROW)):
        if asset:
            record(name, CCP, "C2", MEMBER, MEMBER, account, *valued, *blank(4), day, account, "", "", own_currency, rate)
    percent = REFERENCE_PERCENT + F(SPREAD_BP + ADD_ON_BP, 100)
    on_cash = ("REF", REFERENCE_PERCENT, SPREAD_BP, ADD_ON_BP, percent, cents(nominal * percent / 100 / 360), 0, 0)
    on_securities = ("", *blank(4), 0, CUSTODY_BP, cents(worth * F(CUSTODY_BP, 10000) / 360))
    record("CCPCOLLATERALFEES", CCP, "C2", MEMBER, MEMBER, account, account, valued[1], "1", own_currency, asset, "N", "N",
           nominal, *(on_securities if asset else on_cash), level, rate, 1)

# --- From margin accounts to the member's cash -----------------------------------------------------------------------

# Only code 1, for margins, is BME's own.
CONCEPTS = {"margin": "01", "variation": "02", "premium": "03"}
totals = defaultdict(lambda: defaultdict(F))  # collateral account -> what -> euros
movements = defaultdict(F)  # (segment, collateral account, concept) -> euros
for (segment, margin), required in initial_margin.items():
    amounts, account = settled[segment, margin], COLLATERAL_ACCOUNT[margin]
    euros = defaultdict(F)
    for quote in sorted({quote for _, quote in amounts}):
        own = [amounts["variation", quote], amounts["premium", quote]]
        converted = [cents(amount * in_euros[quote]) for amount in own]
        share = required if quote == "EUR" else 0
        record("CACCOUNTSETTLCCY", segment, MEMBER, margin, quote, share, *own, 0, 0, "EUR", share, *converted, 0, 0)
        euros["variation"] += converted[0]
        euros["premium"] += converted[1]
    record("CACCOUNTSETTL", segment, MEMBER, "", "EUR", required, 0, required, euros["variation"], None, None,
           euros["premium"], 0, margin, 0)
    totals[account]["margin"] += required
    for what, amount in euros.items():
        totals[account][what] += amount
        movements[segment, account, CONCEPTS[what]] += amount
for account, total in totals.items():
    shortfall = total["margin"] - posted[account]
    record("CCPACCOUNTSETTL", CCP, MEMBER, MEMBER, "", "EUR", total["margin"], posted[account], shortfall,
           total["variation"], total["premium"], 0, account, 0)
    cash = sum(pledge[6] for pledge in PLEDGES if pledge[0] == account and not pledge[1])
    returned = min(-shortfall, cash) if CASH_ADJUSTMENT[account] == "Y" else 0
    movements[CCP, account, CONCEPTS["margin"]] = -shortfall if shortfall > 0 else returned
FUND = 250000
record("CREQMARGM", "C2", MEMBER, MEMBER, "FUND", "EUR", FUND)
record("CCPREQMARGM", CCP, MEMBER, MEMBER, "COLFUND", "EUR", FUND, posted["COLFUND"], FUND - posted["COLFUND"])

by_account, by_concept = defaultdict(F), defaultdict(F)
for (segment, account, concept), amount in movements.items():
    if amount:
        record("CCPCASHMOVBRKD", CCP, segment, GROUP, MEMBER, MEMBER, account, concept, "EUR", "01", "", amount, TOMORROW)
        by_account[segment, account] += amount
        by_concept[segment, concept] += amount
for (segment, account), amount in by_account.items():
    record("CCPCASHMOVCC", CCP, segment, GROUP, MEMBER, MEMBER, account, "EUR", "01", amount, TOMORROW)
for (segment, concept), amount in by_concept.items():
    record("CCPCASHMOVCLM", CCP, segment, MEMBER, MEMBER, concept, "EUR", "01", "", amount, TOMORROW, GROUP)
record("CCPCASHMOVTREAS", CCP, AGENT, MEMBER, "EUR", "01", sum(movements.values()), TOMORROW, "1", GROUP)


def element(name, *content):
    return f"<{name}>{''.join(part if isinstance(part, str) else spell(part, '.') for part in content)}</{name}>"


required = [("IM", segment, sum(amount for (own, _), amount in initial_margin.items() if own == segment)) for segment in ("C2", "C7")]
required.append(("DF", "C2", FUND))
files[f"CCPMARGINSCLM.{CCP}.XML"] = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    "<CCPMARGINSCLM>",
    element("SessionDate", TODAY) + element("CCPCode", CCP) + element("ClearingMember", MEMBER) + element("Currency", "EUR"),
    "<RequiredMargins>" + element("Amount", sum(line[2] for line in required)),
    *(element("RequiredMarginDetail", element("MarginType", what), element("ContractGroup", segment), element("Amount", amount))
      for what, segment, amount in required),
    "</RequiredMargins>",
    "<PostedMargins>" + element("Amount", sum(posted.values())),
    element("PostedMarginDetail", element("MarginInstrument", "1"), element("Amount", 20000 + 368000 + 250000)),
    element("PostedMarginDetail", element("MarginInstrument", "2"), element("Amount", 94560 + 434000)),
    "</PostedMargins>",
    "</CCPMARGINSCLM>",
]

# --- FIXML: the same firm's swaps segment, under another member code -------------------------------------------------


def report(name, sender, message, parties, *content):
    lines = files.setdefault(f"{name}.{sender}", ['<?xml version="1.0" encoding="UTF-8"?>', "<FIXML><Batch>", "</Batch></FIXML>"])
    tag = "PtyDetl" if message == "PtyDetlListRpt" else "Pty"
    lines[-1:-1] = [
        f'<{message} RptID="{len(lines)}" BizDt="2026-06-17" SetSesID="EOD"' + (">" if tag == "PtyDetl" else ' Ccy="EUR">'),
        f'  <Hdr SID="BMCL" TID="I100" SSub="{sender}" Snt="2026-06-17T20:30:00"/>',
        "  " + "".join(f'<{tag} ID="{code}" Src="D" R="{role}"/>' for role, code in {4: "I100", **parties}.items()),
        *(f"  {line}" for line in content),
        f"</{message}>",
    ]


def stipulations(**values):
    return "".join(f'<Stip Typ="{name}" Val="{value}"/>' for name, value in values.items())


def payment(amount, concept=""):
    kind = f' Typ="{concept}"' if concept else ""
    return f'<PayCol{kind} PayAmt="{amount}" MktSegID="C9" MktID="{CCP}">{stipulations(CMGRP=GROUP)}</PayCol>'


SWAPS, SWAP_CASH = {49: "I100", 101: "COLSWAPS"}, '<Instrmt Sym="[N/A]"><Evt EventTyp="204" Txt="4000000"/></Instrmt>'
for margin, amount in (("SWAPS1", 3000000), ("SWAPS2", 1250000)):
    report("CMARGINACCOUNTS", "C9", "PtyDetlListRpt", {15: "I100", 100: margin, **SWAPS})
    report("CACCOUNTSETTL", "C9", "AcctSumRpt", {15: "I100", 100: margin}, f'<MgnAmt Amt="{amount}" Typ="201" MktSegID="C9"/>')
report("CPLEDGES", CCP, "CollRpt", SWAPS, SWAP_CASH,
       stipulations(HAIRCUT=100, ASSET_PRICE=1, ASSET_VALUE=4000000, NOMINAL_CURRENCY="EUR", EXCHANGE_RATE=1))
# 4,000,000 x (1.95% - 0.15%) / 360 = 200.
report("CCOLLATERALFEES", CCP, "CollRpt", SWAPS, SWAP_CASH,
       stipulations(REF_RATE=1.95, SPREAD=-10, ADD_ON_SPREAD=-5, CASH_RATE=1.8, TREASURY_FEE_AMT=200, NDAYSC=1))
# 4,250,000 is required against 4,000,000 posted. That call and a gain of 80,000 leave 170,000 to pay.
report("CACCOUNTSETTLCCP", CCP, "AcctSumRpt", SWAPS, '<MgnAmt Amt="4250000" Typ="201"/>', '<CollAmt Typ="1" Amt="4000000"/>',
       '<PayCol Typ="1" PayAmt="250000"/>')
report("CCASHMOVBRKD", CCP, "AcctSumRpt", SWAPS, payment(-250000, "1"), payment(80000, "2"))
report("CCASHMOVCC", CCP, "AcctSumRpt", SWAPS, payment(-170000))
report("CCASHMOVCLM", CCP, "AcctSumRpt", {1: "I100"}, payment(-250000, "1"), payment(80000, "2"))
report("CCASHMOVTREAS", CCP, "AcctSumRpt", {30: AGENT}, payment(-170000))

for name, lines in files.items():
    (FOLDER / name).write_bytes("".join(f"{line}\r\n" for line in lines).encode())
