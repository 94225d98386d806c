#!/usr/bin/env python3
"""Passes each public audio test file through ./corelab render, and compares what comes out with expected.json.

Usage, from the project's root: formats.py FOLDER
"""
import json
import math
import struct
import subprocess
import sys
import tempfile
from pathlib import Path


def read_doubles(path):
    """The rate and the channels of a 64-bit float WAV file."""
    data, at, chunks = path.read_bytes(), 12, {}
    while at < len(data):
        name, size = struct.unpack_from("<4sI", data, at)
        chunks[name] = data[at + 8 : at + 8 + size]
        at += 8 + size + size % 2
    channels, rate = struct.unpack_from("<2xHI", chunks[b"fmt "])
    samples = [sample for (sample,) in struct.iter_unpack("<d", chunks[b"data"])]
    return rate, [samples[c::channels] for c in range(channels)]


def fault(file, expected, scratch):
    ports = ", ".join(f"audio c{c}" for c in range(expected["channels"]))
    cell, out = scratch / "through.core", scratch / "out.wav"
    cell.write_text(f"cell Through[f64]({ports}) -> ({ports}) {{}}")
    run = subprocess.run(["./corelab", "render", cell, "-i", file, "--bits", "64", "-o", out], capture_output=True, text=True)
    if run.returncode or "warning" in run.stderr:
        return run.stderr.strip()
    rate, channels = read_doubles(out)
    got = [rate, len(channels[0]), *(max(map(abs, c)) for c in channels), *map(math.fsum, channels)]
    wanted = [expected["rate"], expected["frames"], *expected["peak"], *expected["sum"]]
    same = len(got) == len(wanted) and all(math.isclose(g, w, rel_tol=1e-12, abs_tol=1e-12) for g, w in zip(got, wanted))
    return None if same else f"rate, frames, peaks and sums are {got}, expected {wanted}"


def main(folder):
    cases = json.loads((folder / "expected.json").read_text())["wav"]
    with tempfile.TemporaryDirectory() as scratch:
        faults = {name: found for name in cases if (found := fault(folder / "wav" / name, cases[name], Path(scratch)))}
    for name, found in faults.items():
        print(f"FAIL {name}: {found}")
    print(f"formats: {len(cases) - len(faults)} passed, {len(faults)} failed")
    return 1 if faults or not cases else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
