"""What a lab sends to the notebook, and how its widgets behave."""

import io
import json
from base64 import b64decode

import ipywidgets
import pytest
from IPython.core.formatters import DisplayFormatter
from PIL import Image, ImageColor

from brakelab import drum_brake, lab
from brakelab.drawing import palette

VIEW = "application/vnd.jupyter.widget-view+json"


def drum(**changes):
    design = dict(radius=0.15, start=0, end="126 deg", hinge_distance=0.1227, side="internal")
    design |= dict(lever=0.212, width=0.032, force=2280, mu=(0.1, 0.6, 0.32))
    return lab(drum_brake, **design | changes)


@pytest.fixture
def outputs(monkeypatch):
    """Displays a lab, and returns the mime bundles that a kernel would have sent."""

    def displayed(shown):
        sent = []

        def display(thing, raw=False):
            sent.append(thing if raw else DisplayFormatter().format(thing)[0])

        monkeypatch.setattr("IPython.display.display", display)
        shown._ipython_display_()
        return sent

    return displayed


def inside(widget, kind):
    found = [widget] if isinstance(widget, kind) else []
    return found + [w for child in getattr(widget, "children", ()) for w in inside(child, kind)]


def test_the_still_is_a_small_picture_in_an_output_of_its_own(outputs):
    _, widget, still = sent = outputs(drum())
    assert widget.keys() == {VIEW, "text/plain"} and widget["text/plain"] == ""
    assert still["text/html"].startswith('<img alt="A lab, set to coefficient of friction 0.32')
    assert b64decode(still["image/png"]).startswith(b"\x89PNG")
    assert len(json.dumps(sent, ensure_ascii=False).encode()) < 40_000


def test_the_stills_png_keeps_the_colour_of_every_force(outputs):
    image = Image.open(io.BytesIO(b64decode(outputs(drum())[-1]["image/png"]))).convert("RGB")
    colours = {rgb for _, rgb in image.getcolors()}
    for force in (palette.APPLIED, palette.PRESSURE, palette.REACTION):
        assert ImageColor.getrgb(force) in colours


def test_the_same_lab_stores_the_same_outputs_and_another_has_its_own_id(outputs):
    first, again, other = outputs(drum()), outputs(drum()), outputs(drum(mu=(0.2, 0.6, 0.32)))
    assert first == again
    assert first[1][VIEW]["model_id"] != other[1][VIEW]["model_id"]


def test_widgets_and_python_move_each_other():
    brake = drum(shoes=[("toward_hinge",) * 2, ("away_from_hinge",) * 2])
    opening, panel = brake.frame, brake._panel.widget
    (slider,), (toggle,) = (
        inside(panel, kind) for kind in (ipywidgets.SelectionSlider, ipywidgets.ToggleButtons)
    )
    (picture,) = (w for w in inside(panel, ipywidgets.HTML) if w.value.startswith("<svg"))

    slider.value, toggle.index = "0.5", 1
    assert brake.frame.result.mu == 0.5
    assert brake.frame.result.shoes[0].rotation == "away_from_hinge"
    assert picture.value == brake.frame.picture.svg != opening.picture.svg

    brake.set(mu=0.2)
    assert slider.value == "0.2"

    redraws = []
    picture.observe(redraws.append, "value")
    inside(panel, ipywidgets.Button)[0].click()
    assert (slider.value, toggle.index, picture.value) == ("0.32", 0, opening.picture.svg)
    assert len(redraws) == 1
