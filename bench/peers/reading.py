"""Times pandas reading every file of a folder. Starting Python and importing pandas are not counted."""

import json
import sys
import time
import warnings
from pathlib import Path

import pandas

warnings.simplefilter("ignore", pandas.errors.DtypeWarning)
files = sorted(Path(sys.argv[1]).iterdir())
start = time.perf_counter()
frames = [pandas.read_csv(file, sep=";") for file in files]
elapsed_ms = (time.perf_counter() - start) * 1000
print(json.dumps({"ms": elapsed_ms, "rows": sum(len(frame) for frame in frames), "version": pandas.__version__}))
