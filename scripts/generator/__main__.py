"""Writes synthetic IRS days with QuantLib and numpy, and none of the product's code.

    python3 scripts/generator next-day                       samples/next-sample.zip
    python3 scripts/generator month                          samples/month.zip
    python3 scripts/generator large-day DAY.zip TIMES FOLDER that day with its swaps repeated
"""

import sys

sys.dont_write_bytecode = True
from large_day import write_large_day
from month import write_month
from next_day import write_next_day

match sys.argv[1:]:
    case ["next-day"]:
        write_next_day()
    case ["month"]:
        write_month()
    case ["large-day", source, times, folder]:
        write_large_day(source, int(times), folder)
    case _:
        sys.exit(__doc__)
