"""A large member's day, for measuring speed: a day's swaps many times over, under new trade ids."""

import zipfile
from pathlib import Path

from files import line, read_day

# The position size adjustment is not linear in the book, so BME's results are left out rather than scaled.
MARKET_FILES = ("CCURVES", "CFIXING", "CSCENARIOS", "CMARGINPARAMETERS", "CLIQUIDITYMARGIN")


def write_large_day(source, times, folder):
    """Each account's NPV, HVaR, ES and base IM are `times` those of the source."""
    with zipfile.ZipFile(source) as archive:
        archive.extractall(folder, [name for name in archive.namelist() if name.split("-")[0] in MARKET_FILES])
    coupons = read_day(source, only="CCOUPONS")["CCOUPONS"]
    rows = "".join(line((row | {"CCP Trade Id": row["CCP Trade Id"] + "-\0"}).values()) for row in coupons)
    with open(Path(folder) / "CCOUPONS-EOD.csv", "w", newline="") as file:
        file.write(";".join(coupons[0]) + "\r\n")
        for copy in range(times):
            file.write(rows.replace("\0", str(copy + 1)))
