"""The band brake."""

import math
from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np

from .calling import solver
from .loading import balance, scale_to, times, unless_locked
from .record import Flag, Number, Record
from .rules import TINY, Load, Mu, Rule, Signed, Size, needs, require

# Enough for a capstan, and little enough to catch degrees passed as radians.
Wrap = Annotated[Any, Rule(TINY, 8 * math.pi)]


@dataclass(frozen=True, repr=False, eq=False)
class BandBrake(Record):
    """A solved band brake."""

    radius: Number
    wrap: Number
    mu: Number
    width: Number
    lever: Number
    tight_arm: Number
    slack_arm: Number
    force: Number
    torque: Number
    tight_tension: Number
    slack_tension: Number
    max_pressure: Number
    tension_ratio: Number
    self_locking: Flag
    locking_mu: Number

    def relative_pressure(self, angle: Number) -> Number:
        """Pressure over its peak, at an angle from the slack end."""
        return np.exp(self.mu * (angle - self.wrap))


@solver
def band_brake(
    *,
    radius: Size,
    wrap: Wrap,
    mu: Mu,
    width: Size = None,
    lever: Size = None,
    tight_arm: Signed = None,
    slack_arm: Signed = None,
    force: Load = None,
    torque: Load = None,
    tight_tension: Load = None,
    slack_tension: Load = None,
    max_pressure: Load = None,
) -> BandBrake:
    """A thin, flexible band that slips on a drum, with or without its lever.

        S₁ = S₂ exp(μθ)     T = (S₁ − S₂) r     p_max = S₁ / (b r)     F c = S₁ a₁ + S₂ a₂

    An arm is positive when that end's pull opposes the applied force. Give one load.

    >>> brake = band_brake(radius="300 mm", wrap="270 deg", mu=0.4,
    ...                    lever=1.3, tight_arm=0.05, slack_arm=0.1, force="20 N")
    >>> round(brake.torque, 3)
    101.493
    """
    if max_pressure is not None:
        needs("max_pressure", width=width)

    # Per newton of slack tension. expm1 keeps the digits of a small μθ.
    gain = np.expm1(mu * wrap)
    ratio = 1 + gain
    unit_torque = gain * radius
    unit_pressure = None if width is None else ratio / (width * radius)
    unit_force = locked = locking_mu = None
    if any(value is not None for value in (force, lever, tight_arm, slack_arm)):
        what = "A band's lever" if force is None else "force"
        needs(what, lever=lever, tight_arm=tight_arm, slack_arm=slack_arm)
        fix = "the lever does not pull the band. Give at least one end an arm."
        require((tight_arm != 0) | (slack_arm != 0), fix, tight_arm=tight_arm, slack_arm=slack_arm)
        moment, locked = balance(slack_arm, ratio * tight_arm)
        unit_force = moment / lever
        locking_ratio = np.where(tight_arm < 0, -slack_arm / tight_arm, np.inf)
        locking_mu = np.where(tight_arm + slack_arm > 0, np.log(locking_ratio) / wrap, 0.0)

    slack = scale_to(
        force=(force, unit_force),
        torque=(torque, unit_torque),
        tight_tension=(tight_tension, ratio),
        slack_tension=(slack_tension, 1),
        max_pressure=(max_pressure, unit_pressure),
    )
    if force is not None:
        slack = unless_locked(slack, locked)
    return BandBrake(
        *(radius, wrap, mu, width, lever, tight_arm, slack_arm),
        force=times(slack, unit_force),
        torque=slack * unit_torque,
        tight_tension=slack * ratio,
        slack_tension=slack,
        max_pressure=times(slack, unit_pressure),
        tension_ratio=ratio,
        self_locking=locked,
        locking_mu=locking_mu,
    )
