"""Issuing, drawing and judging every exercise of the bank, beside one bare solver call."""

import statistics
import time
from functools import partial

from brakelab import band_brake
from brakelab.exercises import bank, issue, judge

SEEDS = range(50)


def milliseconds(work):
    work(0)  # the first call plans the working and loads the units
    start = time.process_time()
    for seed in SEEDS:
        work(seed)
    return 1000 * (time.process_time() - start) / len(SEEDS)


def snapshot(template, seed):
    return issue(template, seed).snapshot()


def picture(problem, seed):
    return problem.picture()


def wrong_answer(issued, seed):
    return judge(issued, f"{seed + 1}.234")


def main():
    floor = milliseconds(lambda seed: band_brake(radius=0.3, wrap=4.0, mu=0.3, torque=seed + 1.0))
    print(f"one solver call: {floor:.3f} ms")
    templates = bank().values()
    jobs = {
        "issue, with mistakes and solution": [partial(snapshot, each) for each in templates],
        "draw its picture": [partial(picture, issue(each)) for each in templates],
        "judge a wrong answer": [partial(wrong_answer, snapshot(each, 0)) for each in templates],
    }
    for name, works in jobs.items():
        times = [milliseconds(work) for work in works]
        median = statistics.median(times)
        print(f"{name}: median {median:.2f} ms ({median / floor:.0f}×), worst {max(times):.2f} ms")


if __name__ == "__main__":
    main()
