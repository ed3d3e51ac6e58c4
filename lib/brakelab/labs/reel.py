"""A lab's frames, drawn before they are asked for whenever the reader's hand rests."""

import asyncio
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from functools import lru_cache

from brakelab.labs.controls import MOST_STEPS, Control, Setting
from brakelab.labs.frame import Frame

KEPT = MOST_STEPS + 28  # frames: one whole slider, and a step either way on the other controls
PAUSE = 0.08  # seconds in which the browser has the processor to paint the last picture
BREATH = 0.005  # seconds between frames, in which the kernel's other threads pass on a move


class Reel:
    """Gives the frame for any setting, and keeps the latest ones."""

    def __init__(self, controls: Mapping[str, Control], draw: Callable[[Setting], Frame]) -> None:
        self._controls = controls
        self._kept = lru_cache(KEPT)(lambda *at: draw(dict(zip(controls, at, strict=True))))
        self._wanted: Iterator[Setting] | None = None

    def __getitem__(self, setting: Setting) -> Frame:
        return self._kept(*(setting[name] for name in self._controls))

    def run_ahead(self, setting: Setting, moved: str, onward: int) -> None:
        """Draw what is likely to follow a move, until that is done or there is another move.

        `onward` is 1 or -1: the way that the control `moved` was going.
        """
        self._wanted = iter(self._likely(setting, moved, onward)[: KEPT - 1])
        self._later(PAUSE, self._wanted)

    def _likely(self, setting: Setting, moved: str, onward: int) -> list[Setting]:
        """One step on each control, then the rest of the one in hand, nearest first."""
        ranked = [
            ((abs(step), name != moved, step * onward < 0), {**setting, name: index})
            for name, control in self._controls.items()
            for index in range(len(control.labels))
            if (step := index - setting[name]) and (name == moved or abs(step) == 1)
        ]
        return [near for _, near in sorted(ranked, key=lambda pair: pair[0])]

    def _later(self, delay: float, wanted: Iterator[Setting]) -> None:
        with suppress(RuntimeError):  # outside a kernel there is no event loop
            asyncio.get_running_loop().call_later(delay, self._draw_one, wanted)

    def _draw_one(self, wanted: Iterator[Setting]) -> None:
        if wanted is self._wanted and (setting := next(wanted, None)):
            self[setting]
            self._later(BREATH, wanted)
