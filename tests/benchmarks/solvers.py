"""The solvers beside hand-written NumPy, and the import beside NumPy's own."""

import json
import subprocess
import sys
import timeit
import tracemalloc
from pathlib import Path

import numpy as np

from brakelab import band_brake, long_shoe
from brakelab.mechanics import SOLVERS

CASES = Path(__file__).parents[1] / "mechanics" / "cases" / "first-principles.jsonl"
BAND = dict(
    radius=0.3, wrap=4, mu=0.3, width=0.05, lever=1, tight_arm=0.05, slack_arm=0.1, force=20
)
SHOE = dict(radius=0.15, mu=0.3, start=0.2, end=2.1, hinge_distance=0.12, width=0.03, lever=0.2)
SHOE |= dict(force_angle=1.2, force=2000)


def band_by_hand(radius, wrap, mu, width, lever, tight_arm, slack_arm, force):
    ratio = np.exp(mu * wrap)
    arm = ratio * tight_arm + slack_arm
    locked = arm <= 0
    slack = np.where(locked, np.nan, force * lever / arm)
    tight = slack * ratio
    with np.errstate(all="ignore"):
        locking = np.where(tight_arm < 0, np.log(-slack_arm / tight_arm) / wrap, np.inf)
    return (tight - slack) * radius, tight, slack, tight / (width * radius), ratio, locked, locking


def shoe_by_hand(radius, mu, start, end, hinge_distance, width, lever, force_angle, force):
    s1, c1, s2, c2 = np.sin(start), np.cos(start), np.sin(end), np.cos(end)
    along, across = (s2**2 - s1**2) / 2, (end - start - s2 * c2 + s1 * c1) / 2
    normal, rubbing = hinge_distance * across, radius * (c1 - c2) - hinge_distance * along
    moment = normal - mu * rubbing
    locked = moment <= 0
    scale = np.where(locked, np.nan, force * lever / moment)
    peak = np.where(end < np.pi / 2, s2, np.where(start > np.pi / 2, s1, 1))
    x = scale * (along - mu * across) - force * np.cos(force_angle)
    y = scale * (across + mu * along) - force * np.sin(force_angle)
    return (
        *(scale * mu * radius * (c1 - c2), scale * peak / (width * radius)),
        *(scale * normal, scale * mu * rubbing, x, y, np.hypot(x, y)),
        *(rubbing > 0, locked, np.where(rubbing > 0, normal / rubbing, np.inf)),
    )


def leading_shoe(**design):
    return long_shoe(**design, side="internal", rotation="toward_hinge")


def best(*calls, number=1, repeat=9):
    """The least time of each call. They take turns, so that a busy moment slows them alike."""
    rounds = [[timeit.timeit(call, number=number) for call in calls] for _ in range(repeat)]
    return np.min(rounds, axis=0) / number


def peak_memory(call):
    tracemalloc.start()
    call()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def scattered(design, count, names):
    random = np.random.default_rng(0)
    return design | {name: design[name] * random.uniform(0.9, 1.1, count) for name in names}


def a_million(title, solver, by_hand, design, names):
    many, fewer = (scattered(design, count, names) for count in (1_000_000, 100_000))
    assert np.allclose(solver(**many).torque, by_hand(**many)[0])
    calls = (lambda: solver(**many), lambda: by_hand(**many))
    ours, theirs = best(*calls)
    memory, baseline, tenth = map(peak_memory, (*calls, lambda: solver(**fewer)))
    print(
        f"a million {title}: {ours * 1e3:.0f} ms, {ours / theirs:.2f}× NumPy by hand; "
        f"{memory / 1e6:.0f} MB, {memory / baseline:.2f}× its memory and "
        f"{memory / tenth:.1f}× that of 100,000"
    )


def import_ratios():
    """In one fresh process: the time until brakelab is in, and a solver too, over NumPy's."""
    steps = ["import numpy", "import brakelab", "from brakelab import band_brake"]
    code = "from time import perf_counter as t; a = t()"
    code += "".join(f"; {step}; print(t() - a)" for step in steps)
    numpy, *ours = map(float, subprocess.check_output([sys.executable, "-c", code]).split())
    return [time / numpy for time in ours]


def main():
    a_million("bands, every argument an array", band_brake, band_by_hand, BAND, BAND)
    a_million("bands, mu and wrap arrays", band_brake, band_by_hand, BAND, ["mu", "wrap"])
    a_million("shoes, every argument an array", leading_shoe, shoe_by_hand, SHOE, SHOE)
    a_million("shoes, mu and end arrays", leading_shoe, shoe_by_hand, SHOE, ["mu", "end"])

    designs = {case["solver"]: case["inputs"] for case in map(json.loads, CASES.open())}
    calls = [lambda s=SOLVERS[name], d=design: s(**d) for name, design in designs.items()]
    baseline, *times = best(lambda: shoe_by_hand(**SHOE), *calls, number=300)
    print(f"one scalar call, beside {baseline * 1e6:.0f} µs for a long shoe in bare NumPy:")
    for name, time in zip(designs, times, strict=True):
        print(f"  {name:16} {time * 1e6:3.0f} µs, {time / baseline:.1f}×")

    bare, loaded = np.median([import_ratios() for _ in range(15)], axis=0)
    print(f"import brakelab: {bare:.2f}× import numpy; with the solvers loaded, {loaded:.2f}×")
