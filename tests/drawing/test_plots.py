import io
import itertools

import matplotlib
import numpy as np
import pytest
from PIL import Image, ImageColor

from brakelab import InputError, plot
from brakelab.drawing import plots

X = np.linspace(0, 1, 101)
AXES = {"xlabel": "x (m)", "ylabel": "y (N)"}


def columns_in_first_colour(shown):
    pixels = np.asarray(Image.open(io.BytesIO(shown.png())).convert("RGB"), int)
    return (np.abs(pixels - ImageColor.getrgb(plots.COLOURS[0])).sum(axis=2) < 40).any(axis=0)


def test_a_plot_is_small_repeatable_and_described():
    first, again = (plot(X, {"$x^2$": X**2}, **AXES, points={"ours": (0.5, 0.25)}) for _ in "ab")
    assert first == again and len(first.png()) < 25_000
    assert repr(first) == "Plot of y (N) against x (m): x^2, ours."
    assert plot(X, {"": X}, **AXES, alt="A ramp.").alt == "A ramp."


def test_nan_leaves_a_gap():
    whole = columns_in_first_colour(plot(X, {"": X}, **AXES))
    broken = columns_in_first_colour(plot(X, {"": np.where(abs(X - 0.5) < 0.1, np.nan, X)}, **AXES))
    assert broken.sum() / whole.sum() == pytest.approx(0.8, abs=0.03)


@pytest.mark.parametrize("logy", [False, True])
def test_labels_of_crowded_curves_keep_apart_and_inside(monkeypatch, logy):
    boxes, write = [], plots._write_labels

    def noting(axes, *names):
        write(axes, *names)
        boxes.extend(thing.get_window_extent() for thing in (axes, *axes.texts))

    monkeypatch.setattr(plots, "_write_labels", noting)
    curves = {f"curve number {n}": X * (1 + n / 9) for n in range(6)} | {"limit": 1.2}
    plot(X, curves, **AXES, logy=logy, points={"the end": (1, 1)})
    frame, *labels = boxes
    assert len(labels) == 8
    assert all(frame.contains(*box.p0) and frame.contains(*box.p1) for box in labels)
    assert not any(a.overlaps(b) for a, b in itertools.combinations(labels, 2))


def test_the_readers_matplotlib_settings_neither_matter_nor_change():
    usual = plot(X, {"a": X}, **AXES)
    with matplotlib.rc_context({"font.size": 30, "axes.facecolor": "black"}):
        assert plot(X, {"a": X}, **AXES) == usual
        assert matplotlib.rcParams["font.size"] == 30


@pytest.mark.parametrize(
    ("change", "says"),
    [
        ({"x": 3}, "at least two numbers"),
        ({"curves": X}, "named curves"),
        ({"curves": {"a": X[1:]}}, "one y for each x"),
        ({"curves": {"a": None}}, "must be real numbers"),
        ({"curves": {"a": X * 1j}}, "must be real numbers"),
        ({"curves": {r"$\nonsense$": X}}, "not maths"),
        ({"points": {"a": 3}}, "one pair"),
        ({"ylim": (2, 1)}, "low, high"),
        ({"curves": {"a": -X}, "logy": True}, "above zero"),
    ],
)
def test_bad_input_is_named(change, says):
    with pytest.raises(InputError, match=says):
        plot(**{"x": X, "curves": {"a": X}} | AXES | change)


def test_a_band_shades_the_plot_and_must_be_a_pair():
    line = dict(x=[0, 1], curves={"y": [0, 1]}, xlabel="x", ylabel="y")
    assert plot(**line, band={"here": (0.2, 0.4)}).png() != plot(**line).png()
    with pytest.raises(InputError, match="pair"):
        plot(**line, band={"here": 0.2})
