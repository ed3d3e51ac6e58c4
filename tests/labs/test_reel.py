"""Which frames a lab draws ahead of the hand, and when it gives way."""

import asyncio

import pytest

from brakelab.labs import reel
from brakelab.labs.controls import MOST_STEPS, Slider


def slider(places):
    return Slider("x", "x", tuple(map(str, range(places))), 0, tuple(range(places)), "number")


@pytest.fixture
def recorded(no_waiting):
    """Makes a reel on sliders of given lengths, and the list of the settings that it has drawn."""

    def make(**places):
        drawn = []

        def draw(setting):
            drawn.append(tuple(setting.values()))
            return drawn[-1]

        return reel.Reel({name: slider(count) for name, count in places.items()}, draw), drawn

    return make


def rest(frames, *moves):
    """Each move is (setting, control, way, turns of the event loop until the next move)."""

    async def hand():
        for *move, turns in moves:
            frames.run_ahead(*move)
            for _ in range(turns):
                await asyncio.sleep(0)

    asyncio.run(hand())


def test_the_next_step_comes_first_then_the_rest_of_the_slider_then_the_others(recorded):
    frames, drawn = recorded(a=6, b=9)
    rest(frames, ({"a": 2, "b": 0}, "a", -1, 50))
    assert drawn == [(1, 0), (3, 0), (0, 0), (4, 0), (5, 0), (2, 1)]


def test_a_hand_that_keeps_to_one_slider_sets_off_no_work_on_the_others(recorded, monkeypatch):
    monkeypatch.setattr(reel, "REACH", 3600)
    frames, drawn = recorded(a=6, b=9)
    rest(frames, *[({"a": place, "b": 4}, "a", 1, 50) for place in range(6)])
    assert sorted(drawn) == [(place, 4) for place in range(6)]


def test_a_new_move_ends_the_work_for_the_one_before(recorded):
    frames, drawn = recorded(a=50, b=3)
    rest(frames, ({"a": 0, "b": 0}, "a", 1, 3), ({"a": 0, "b": 1}, "b", 1, 200))
    assert drawn[0] == (1, 0)
    assert max(a for a, _ in drawn) <= 3  # at most a frame for each turn of the loop
    assert (0, 2) in drawn


def test_the_longest_slider_of_the_largest_lab_is_kept_whole(recorded):
    frames, drawn = recorded(**dict.fromkeys("abcdefghij", MOST_STEPS + 1))
    setting = dict.fromkeys("abcdefghij", 7)
    frames[setting]
    rest(frames, (setting, "a", 1, 1000))
    before = len(drawn)
    for place in range(MOST_STEPS + 1):
        assert frames[setting | {"a": place}] == (place, *[7] * 9)
    assert len(drawn) == before


def test_old_frames_are_let_go(recorded):
    frames, drawn = recorded(a=1000)
    for place in [*range(reel.KEPT + 1), 0]:
        frames[{"a": place}]
    assert drawn.count((0,)) == 2


def test_outside_a_kernel_nothing_is_drawn_ahead(recorded):
    frames, drawn = recorded(a=5)
    frames.run_ahead({"a": 1}, "a", 1)
    assert drawn == []
