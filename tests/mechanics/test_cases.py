"""Reference answers: independent first-principles calculations, and published examples."""

import json
from pathlib import Path

import numpy as np
import pytest

import brakelab


def cases(name):
    lines = (Path(__file__).parent / "cases" / f"{name}.jsonl").read_text("utf-8").splitlines()
    return [json.loads(line) for line in lines]


def compare(record, expected, tolerance, index=None):
    for name, value in expected.items():
        got = getattr(record, name)
        assert (got if index is None else got[index]) == pytest.approx(value, rel=tolerance), name


@pytest.mark.parametrize("case", cases("first-principles"), ids=lambda case: case["solver"])
def test_first_principles(case):
    solver = getattr(brakelab, case["solver"])
    record = solver(**case["inputs"])
    compare(record, case["expected"], 1e-6)
    assert {type(getattr(record, name)) for name in case["expected"]} <= {float, bool}

    # Any one argument as an array gives the same numbers, in every result.
    for name, value in case["inputs"].items():
        if isinstance(value, int | float):
            record = solver(**case["inputs"] | {name: np.full(2, value)})
            results = {k: v for k, v in case["expected"].items() if k in solver.spec.results}
            compare(record, results, 1e-6, index=1)


@pytest.mark.parametrize("form", ["inputs", "typed"])
@pytest.mark.parametrize("case", cases("published"), ids=lambda case: case["id"])
def test_published(case, form):
    compare(getattr(brakelab, case["solver"])(**case[form]), case["printed"], 0.01)
