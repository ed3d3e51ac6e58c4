"""Laws that hold for any design, checked by sums that share nothing with the solvers."""

import json
import math
from pathlib import Path

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

import brakelab as bl
from brakelab.mechanics import GLOSSARY, SOLVERS

LINES = (Path(__file__).parent / "cases/first-principles.jsonl").read_text().splitlines()
designs = st.sampled_from([json.loads(line) for line in LINES])
mus, sides = st.floats(0.05, 0.6), st.sampled_from(["internal", "external"])
rotations = st.sampled_from(["toward_hinge", "away_from_hinge"])


def numbers(record):
    results = {name: getattr(record, name) for name in SOLVERS[record.solver].spec.results}
    return {name: value for name, value in results.items() if type(value) is float}


def summed_over_lining(record, start, end, sliding):
    """The drum's force on a shoe and its moment about the centre, from 4000 small pieces."""
    step = (end - start) / 4000
    angle = start + step * (np.arange(4000) + 0.5)
    normal = record.max_pressure * record.relative_pressure(angle) * record.width * record.radius
    radial = step * normal * (1 if record.side == "external" else -1)
    along = step * normal * record.mu * sliding
    x = radial @ np.cos(angle) - along @ np.sin(angle)
    y = radial @ np.sin(angle) + along @ np.cos(angle)
    return x, y, along.sum() * record.radius


@given(designs)
def test_every_load_gives_the_same_state(case):
    solver = SOLVERS[case["solver"]]
    record = solver(**case["inputs"])
    assume(not getattr(record, "self_locking", False))
    for load in solver.spec.loads:
        again = record.replace(**{load: getattr(record, load)})
        assert numbers(again) == pytest.approx(numbers(record), rel=1e-9)


@given(designs, st.floats(0.01, 100))
def test_forces_scale_with_the_load_and_ratios_do_not(case, scale):
    solver = SOLVERS[case["solver"]]
    assume("time" not in solver.spec.loads and not case["inputs"].get("couple"))
    record = solver(**case["inputs"])
    [load] = set(solver.spec.loads) & set(case["inputs"])
    scaled = numbers(record.replace(**{load: scale * case["inputs"][load]}))
    for name, value in numbers(record).items():
        grows = GLOSSARY[name].kind in ("force", "torque", "pressure")
        assert scaled[name] == pytest.approx(value * (scale if grows else 1), rel=1e-9)


@given(mus, st.floats(0, 1.9), st.floats(0.1, 1.2), sides, rotations, st.floats(-3, 3))
def test_a_long_shoe_is_in_equilibrium(mu, start, length, side, rotation, force_angle):
    hinge = 0.15 if side == "internal" else 0.3
    shoe = bl.long_shoe(
        radius=0.2, width=0.05, mu=mu, start=start, end=start + length, hinge_distance=hinge,
        side=side, rotation=rotation, lever=0.4, force_angle=force_angle, max_pressure=1e5,
    )  # fmt: skip
    sliding = -1 if rotation == "toward_hinge" else 1
    x, y, moment = summed_over_lining(shoe, shoe.start, shoe.end, sliding)
    assert x + shoe.hinge_x + shoe.force * math.cos(force_angle) == pytest.approx(0, abs=1e-3)
    assert y + shoe.hinge_y + shoe.force * math.sin(force_angle) == pytest.approx(0, abs=1e-3)
    applying = shoe.force * 0.4 * (-1 if side == "internal" else 1)
    assert moment - hinge * y + applying == pytest.approx(0, abs=1e-3)
    assert shoe.torque == pytest.approx(abs(moment), rel=1e-6)


@given(mus, st.floats(0.6, 1.0), st.floats(0.98, 1.02), sides)
def test_a_pivoted_shoe_has_no_moment_about_its_pivot(mu, half, off, side):
    shoe = bl.pivoted_shoe(radius=0.2, width=0.05, mu=mu, half_angle=half, side=side, torque=50)
    shoe = shoe.replace(pivot_distance=off * shoe.pivot_distance)
    x, y, moment = summed_over_lining(shoe, -half, half, 1)
    assert (abs(x), y) == pytest.approx((shoe.normal_force, shoe.tangential_force), rel=1e-6)
    assert moment == pytest.approx(y * shoe.pivot_distance, rel=1e-6)


@given(mus, st.floats(0.5, 12), st.floats(-0.05, 0.1))
def test_a_band_and_its_lever_balance(mu, wrap, tight_arm):
    band = bl.band_brake(
        radius=0.2, width=0.05, wrap=wrap, mu=mu, lever=1, tight_arm=tight_arm, slack_arm=0.1,
        torque=80,
    )  # fmt: skip
    pressure = band.max_pressure * band.relative_pressure(wrap * (np.arange(4000) + 0.5) / 4000)
    assert mu * pressure.mean() * wrap * 0.05 * 0.2**2 == pytest.approx(80, rel=1e-6)
    moment = band.tight_tension * tight_arm + band.slack_tension * 0.1
    assert band.force == pytest.approx(moment, abs=1e-9)
    assert band.self_locking == (mu >= band.locking_mu) == (band.force <= 0)


@given(mus, st.floats(0.6, 2.6), rotations)
def test_a_long_shoe_tends_to_a_short_one(mu, middle, rotation):
    shoe = bl.long_shoe(
        radius=0.2, mu=mu, start=middle - 1e-4, end=middle + 1e-4, hinge_distance=0.3,
        side="external", rotation=rotation, lever=0.5, torque=10,
    )  # fmt: skip
    arm = (0.2 - 0.3 * math.cos(middle)) * (1 if rotation == "toward_hinge" else -1)
    block = bl.block_brake(
        radius=0.2, mu=mu, lever=0.5, normal_arm=0.3 * math.sin(middle), friction_arm=arm, torque=10
    )
    assert shoe.force == pytest.approx(block.force, abs=1e-4)


@given(mus, st.floats(0.01, 0.19), st.sampled_from(["uniform_wear", "uniform_pressure"]))
def test_a_cone_at_a_right_angle_is_a_disc(mu, inner, model):
    ring = dict(inner_radius=inner, outer_radius=0.2, mu=mu, model=model, torque=40)
    cone = numbers(bl.cone_clutch(half_angle="90 deg", **ring))
    assert cone.pop("engaging_force") == pytest.approx(cone["force"])
    assert cone == pytest.approx(numbers(bl.disc_clutch(**ring)))


@given(st.floats(0.1, 9), st.floats(-300, 300), st.floats(1, 500))
def test_an_engagement_keeps_momentum_and_loses_the_heat(inertia, speed, torque):
    clutch = bl.engage(inertia_1=2, inertia_2=inertia, speed_1=100, speed_2=speed, torque=torque)
    total = 2 + inertia
    assert total * clutch.final_speed == pytest.approx(200 + inertia * speed, abs=1e-9)
    lost = (2 * 100**2 + inertia * speed**2 - total * clutch.final_speed**2) / 2
    assert clutch.energy == pytest.approx(lost, abs=1e-6)


@given(st.floats(0.05, 1.5))
def test_a_bearing_law_given_as_a_function(half):
    bearing = bl.journal_bearing(radius=1, mu=0.75, half_angle=half, load=1)
    assert bearing.reduced_mu == pytest.approx(0.6 * half / math.sin(half))
    assert bearing.replace(pressure=lambda _: 3).reduced_mu == pytest.approx(bearing.reduced_mu)
    cosine = bearing.replace(pressure="cosine").reduced_mu
    assert bearing.replace(pressure=math.cos).reduced_mu == pytest.approx(cosine)
    triangle = bearing.replace(pressure=lambda angle: half - abs(angle)).reduced_mu
    assert triangle == pytest.approx(0.6 * half**2 / 2 / (1 - math.cos(half)))


def test_repeated_stops_against_stepping_through_them():
    series = bl.repeated_stops(
        energy=6e4, heat_capacity=2e3, interval=50, cooling_time=400, stops=7
    )
    peaks = [30.0]
    for _ in range(400):
        peaks.append(peaks[-1] * math.exp(-50 / 400) + 30)
    assert (series.last_rise, series.settled_rise) == pytest.approx((peaks[6], peaks[-1]))
    assert series.settled_trough == pytest.approx(peaks[-1] - 30)
