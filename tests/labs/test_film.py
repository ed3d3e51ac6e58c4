"""The frames that a lab hands to the page are always those of its present setting."""

import asyncio

import pytest

from brakelab import band_brake, lab

pytestmark = pytest.mark.usefixtures("no_waiting")


def band():
    design = dict(radius=0.3, lever=1.3, tight_arm=0.05, slack_arm=0.1, force=20)
    return lab(band_brake, mu=(0.1, 0.6, 0.4), wrap=("180 deg", "270 deg"), **design)


def move(brake, name, index, meanwhile=lambda: None):
    """Move a slider as the page would, and rest until everything is drawn."""

    async def hand():
        brake._panel._inputs[name].index = index
        meanwhile()
        for _ in range(400):
            await asyncio.sleep(0)

    asyncio.run(hand())


def filmed(brake):
    inputs = brake._panel._inputs
    return [name for name in inputs if "brakelab-filmed" in inputs[name]._dom_classes]


def test_each_step_holds_the_picture_that_the_kernel_would_send():
    brake, twin = band(), band().set(wrap="180 deg")
    move(brake, "wrap", 0)
    move(brake, "mu", 3)
    assert filmed(brake) == ["mu"]
    frames = brake._panel.film.widget.value.split("</div>")[:-1]
    for step, (frame, mu) in enumerate(zip(frames, twin.controls["mu"], strict=True)):
        assert f'"brakelab-at-{step}"' in frame
        assert frame.endswith(twin.set(mu=mu).frame.picture.svg)


def test_it_is_sent_once_and_stays_until_another_control_moves():
    brake, sent = band(), []
    brake._panel.film.widget.observe(sent.append, "value")
    move(brake, "mu", 3)
    move(brake, "mu", 40)
    brake.reset()
    assert (len(sent), filmed(brake)) == (1, ["mu"])
    brake.set(wrap="180 deg")
    assert filmed(brake) == []
    move(brake, "mu", 3)
    assert (len(sent), filmed(brake)) == (2, ["mu"])


def test_frames_drawn_for_a_setting_that_has_gone_are_not_shown():
    brake = band()
    move(brake, "mu", 3, meanwhile=lambda: brake.set(wrap="180 deg"))
    assert filmed(brake) == []


def test_only_the_lab_last_used_keeps_its_frames_in_the_page():
    first, second = band(), band()
    move(first, "mu", 3)
    move(second, "mu", 3)
    assert (filmed(first), first._panel.film.widget.value, filmed(second)) == ([], "", ["mu"])
    move(first, "mu", 4)
    assert filmed(first) == ["mu"] and first.frame.picture.svg in first._panel.film.widget.value
