import re

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from brakelab.drawing.canvas import Canvas
from brakelab.drawing.chart import Axis, Chart
from brakelab.drawing.placement import Box


def strokes(x, y):
    """The pixels of a curve on a chart of the unit square, 100 pixels each way."""
    canvas = Canvas()
    unit = Axis.exactly("", 0, 1)
    Chart(canvas, Box(0, 0, 100, 100), unit, unit).curve(x, y, "red")
    paths = re.findall(r'<path d="M([^"]+)"', canvas.picture("").svg)
    return [[tuple(map(float, pair.split(","))) for pair in path.split()] for path in paths]


@given(st.floats(-1e9, 1e9), st.floats(1e-6, 1e9))
def test_an_axis_holds_zero_and_its_values_between_round_ticks(low, span):
    high = low + span
    axis = Axis.around("", low, high)
    slack = 1e-6 * axis.step
    assert axis.low - slack <= min(low, 0) and max(high, 0) <= axis.high + slack
    ticks = axis.ticks()
    assert 3 <= len(ticks) <= 10 and "0" in [text for _, text in ticks]
    assert f"{axis.step:.6e}"[:8] in ("1.000000", "2.000000", "5.000000")


def test_ticks_are_in_the_display_unit():
    ticks = Axis.exactly("", 0.095, 0.31, factor=1e-3).ticks()
    assert [text for _, text in ticks] == ["100", "150", "200", "250", "300"]
    assert ticks[0][0] == pytest.approx(0.1)


def test_a_curve_breaks_at_nan():
    found = strokes([0, 0.2, 0.5, 0.8, 1], [0, 0.2, np.nan, 0.5, 0.5])
    assert found == [[(0, 100), (20, 80)], [(80, 50), (100, 50)]]


def test_a_curve_is_cut_where_it_leaves_the_frame():
    assert strokes([0, 0.5, 1], [0, 2, 0]) == [[(0, 100), (25, 0)], [(75, 0), (100, 100)]]


def test_a_thinned_curve_stays_on_the_true_one():
    x = np.linspace(0, 1, 400)
    (line,) = strokes(x, x**3)
    assert len(line) < 40
    assert np.interp(100 * x, *zip(*line, strict=True)) == pytest.approx(100 - 100 * x**3, abs=0.5)
