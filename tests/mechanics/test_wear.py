import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.integrate import solve_ivp

from brakelab import InputError, cone_clutch, disc_clutch, flat_shoe, run_in, stop

SHOE = dict(near=0, far=0.225, mu=0.1, lever=0.175, friction_arm=-0.075, width=0.04, force=500)


@settings(max_examples=20)
@given(st.floats(0.011, 0.99), st.integers(1, 6), st.floats(0.3, 6.28))
def test_a_disc_goes_from_uniform_pressure_to_uniform_wear(i, faces, sector):
    disc = disc_clutch(inner_radius=i, outer_radius=1, mu=0.5, faces=faces, sector=sector, force=2)
    history = run_in(disc)
    assert history.torque[0] == pytest.approx(faces * 2 / 3 * (1 - i**3) / (1 - i**2), rel=1e-5)
    assert history.torque[-1] == pytest.approx(faces * (1 + i) / 2, rel=1e-4)
    assert history.pressure[-1] * history.position == pytest.approx(2 / sector / (1 - i), rel=1e-3)
    assert history.normal_force == pytest.approx(2)
    assert history.pressure.min() > 0 and np.diff(history.torque).max() < 1e-12


def test_the_way_there_against_stepping_through_time():
    history = run_in(disc_clutch(inner_radius=1, outer_radius=3, mu=0.3, force=8 * np.pi))
    r = np.linspace(1.0025, 2.9975, 400)

    def pressure(worn):  # the springs close up until they carry the force again
        return 1 + np.average(worn, weights=r) - worn

    stepped = solve_ivp(lambda _, w: pressure(w) * r / 2, (0, history.time[20]), 0 * r, rtol=1e-8)
    worn = stepped.y[:, -1]
    assert np.interp(r, history.position, history.wear[20]) == pytest.approx(worn, rel=1e-3)
    assert np.interp(r, history.position, history.pressure[20]) == pytest.approx(
        pressure(worn), 1e-3
    )


def test_a_cone_wears_as_a_disc_does():
    cone = cone_clutch(inner_radius=1, outer_radius=3, mu=0.3, half_angle="30 deg", force=10)
    assert run_in(cone).torque[-1] == pytest.approx(0.3 * 10 * 2 / 0.5, rel=1e-4)


def test_a_flat_shoe_ends_as_the_sources_triangle():
    history = run_in(flat_shoe(**SHOE))
    assert history.normal_force[[0, -1]] == pytest.approx([87.5 / 0.105, 614.035], rel=1e-4)
    peak = 2 * 614.035 / (0.04 * 0.225)
    assert history.pressure[-1] == pytest.approx(peak * history.position / 0.225, abs=1e-4 * peak)
    # The shoe stays straight: squeeze plus wear is the new squeeze plus a turn about the hinge.
    closing = history.pressure / history.pressure[0, 0] + history.wear - 1
    assert closing == pytest.approx(np.outer(closing[:, -1], history.position / 0.225), abs=1e-9)


@pytest.mark.parametrize(
    ("device", "words"),
    [
        (stop(inertia=1, speed=1, time=1), "disc_clutch"),
        (flat_shoe(**SHOE | {"mu": [0.1, 0.2]}), "one design"),
        (flat_shoe(**SHOE | {"mu": 1.7}), "self-locking"),
        (disc_clutch(inner_radius=0, outer_radius=1, mu=0.3, force=1), "hole"),
    ],
)
def test_refusals(device, words):
    with pytest.raises(InputError, match=words):
        run_in(device)
