"""Delta-gamma HVaR and ES for many accounts in numpy. Prints the median time and the figures as JSON."""

import json
import statistics
import sys
import time

import numpy as np

folder = sys.argv[1]
accounts, factors, rank, count = map(int, sys.argv[2:6])
plain, scaled = (np.fromfile(f"{folder}/{name}.f64").reshape(factors, -1) for name in ("plain", "scaled"))
delta, gamma = (np.fromfile(f"{folder}/{name}.f64").reshape(accounts, factors) for name in ("delta", "gamma"))


def pnl(shifts):
    return delta @ shifts + (0.5 * gamma) @ (shifts * shifts)


def margins():
    hvar = -np.partition(pnl(plain), rank - 1, axis=1)[:, rank - 1]
    es = -np.partition(pnl(scaled), count - 1, axis=1)[:, :count].mean(axis=1)
    return np.maximum(hvar, 0), np.maximum(es, 0)


hvar, es = margins()
timings_ms = []
for _ in range(21):
    start = time.perf_counter()
    margins()
    timings_ms.append(1000 * (time.perf_counter() - start))
print(json.dumps({"medianMs": statistics.median(timings_ms), "hvar": hvar.tolist(), "es": es.tolist()}))
