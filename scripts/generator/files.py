"""A day's files, read and written. A day is its files as lists of rows, by name."""

import csv
import io
import re
import zipfile
from collections import defaultdict
from pathlib import Path

import numpy as np
import QuantLib as ql

SAMPLES = Path(__file__).parents[2] / "samples"


def read_day(path, only=""):
    with zipfile.ZipFile(path) as archive:
        texts = {name.split("-")[0]: archive.read(name).decode() for name in archive.namelist() if name.startswith(only)}
    return {name: list(csv.DictReader(io.StringIO(text), delimiter=";")) for name, text in texts.items()}


def grouped(rows, field):
    groups = defaultdict(list)
    for row in rows:
        groups[row[field]].append(row)
    return groups


def spelled(value):
    if isinstance(value, ql.Date):
        return value.ISO()
    if isinstance(value, str):
        return value
    return np.format_float_positional(float(value) + 0.0, precision=15, fractional=False, trim="-")


def as_of(today, rows):
    stamp = {"rptSessionDate": today, "rptPrntRunDat": f"{today.ISO()}T20:30:00"}
    return [{field: spelled(value) for field, value in (row | stamp).items()} for row in rows]


def line(cells):
    is_bare = re.compile(r"(-?\d[\d.:T-]{0,18})?|-?\d\.\d+").fullmatch
    return ";".join(cell if is_bare(cell) else f'"{cell}"' for cell in cells) + "\r\n"


def text_of(rows):
    return ";".join(rows[0]) + "\r\n" + "".join(line(row.values()) for row in rows)


def write_zip(path, days_by_folder):
    """Each entry is stamped with its session, so that the same days always give the same zip."""
    with zipfile.ZipFile(path, "w") as archive:
        for folder, day in days_by_folder.items():
            for name, rows in sorted(day.items()):
                session = map(int, rows[0]["rptSessionDate"].split("-"))
                entry = zipfile.ZipInfo(f"{folder}{name}-EOD.csv", (*session, 20, 30, 0))
                entry.external_attr = 0o644 << 16
                archive.writestr(entry, text_of(rows), zipfile.ZIP_DEFLATED, 9)
