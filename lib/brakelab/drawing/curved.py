"""The pivoted shoe, the fixed shoe and the journal bearing. Lengths are in radii."""

import cmath
import math

import numpy as np

from brakelab.drawing import parts
from brakelab.drawing.canvas import Canvas, Extent, arc_points, polar
from brakelab.drawing.palette import (
    APPLIED,
    DRUM,
    FRICTION,
    GUIDE,
    INK,
    LINING,
    METAL,
    PAPER,
    PRESSURE,
    REACTION,
    WARNING,
)
from brakelab.drawing.picture import Picture
from brakelab.drawing.subject import SMALL, Subject

_LINING, _BACK, _ENVELOPE = 0.055, 0.13, 0.27


def draw_pivoted_shoe(subject: Subject) -> Picture:
    shoe = subject.result
    pivot, outward = complex(shoe.pivot_distance / shoe.radius), _outward(subject)
    canvas = _frame(subject, [(max(pivot.real, 1.2), 130 + 0j)])
    _drum_and_pressure(subject, subject.values)
    back = 1 + outward * _BACK
    spread, boss = min(0.35, 0.8 * shoe.half_angle), 8j * canvas.px
    _shoe(subject)
    root = arc_points(0, back - outward * 0.03, -spread, spread)
    if abs(pivot - back) > 0.06 and (pivot.real - 1) * outward > 0:
        canvas.polygon([*arc_points(0, back, -spread, spread), pivot + boss, pivot - boss], METAL)
    else:  # the pivot is beyond the rim from the shoe, so a bracket reaches round the drum's edge
        parts.bar(canvas, (root[len(root) // 2].real, pivot), width=9)
    canvas.circle(pivot, 8 * canvas.px, METAL)
    parts.pin(canvas, pivot)
    drop = -(max(math.sin(min(shoe.half_angle, 1.57)) * 1.15, 1.0) / canvas.px + 12)
    parts.dimension(canvas, 0, pivot, subject.symbol("pivot_distance"), drop)

    # A pin takes no moment, so the drum's resultant passes through the pivot.
    _resultant(subject, pivot, 9)
    normal, tangential = subject.symbol("normal_force"), subject.symbol("tangential_force")
    size = shoe.normal_force
    subject.force(pivot, -outward, size, "", APPLIED, push=True, gap=9, text=normal)
    size = shoe.tangential_force
    subject.force(pivot, -1j, size, "", REACTION, gap=9, text=tangential)
    return _finish(subject, f"An {shoe.side} shoe, free to turn on a pivot, is pressed on a drum")


def draw_fixed_shoe(subject: Subject) -> Picture:
    shoe, outward = subject.result, _outward(subject)
    back = 1 + outward * _BACK
    tail = back + outward * 0.4
    canvas = _frame(subject, [(max(tail, 1.2), 110 + 0j)])
    _drum_and_pressure(subject, True)
    half = 0.06j
    stem = back - outward * 0.05
    canvas.polygon([stem + half, tail + half, tail - half, stem - half], METAL)
    _shoe(subject)
    low, high = sorted((back + outward * 0.1, back + outward * 0.33))
    clear = half + 2j * canvas.px
    parts.ground(canvas, high + clear, low + clear)
    parts.ground(canvas, low - clear, high - clear)

    # The resultant is drawn where its line of action meets the line of the pressure's own.
    resultant = complex(outward * shoe.normal_force, shoe.tangential_force)
    angles = np.linspace(-shoe.half_angle, shoe.half_angle, 201)
    weights = np.cos(angles - shoe.peak_offset)
    weights[[0, -1]] /= 2
    centre = complex(weights.sum() / (weights * np.exp(-1j * angles)).sum())
    if shoe.mu and shoe.torque:
        way = resultant / complex(outward, shoe.mu)
        centre = shoe.torque / (shoe.radius * shoe.mu) / way.conjugate()
    _resultant(subject, centre if subject.values else 1, 0)
    text = subject.symbol("normal_force")
    subject.force(tail, -outward, shoe.normal_force, "", APPLIED, push=True, text=text)
    guide, text = (low + high) / 2, subject.symbol("tangential_force")
    gap = abs(clear) / canvas.px + 8
    subject.force(guide, -1j, shoe.tangential_force, "", REACTION, gap=gap, text=text)
    return _finish(subject, f"An {shoe.side} shoe, held in a guide, is pressed on a drum")


def _outward(subject: Subject) -> int:
    return 1 if subject.result.side == "external" else -1


def _frame(subject: Subject, extent: list[Extent]) -> Canvas:
    shoe = subject.result
    reach = 1.16 if _outward(subject) > 0 else 1 + _ENVELOPE
    extent += [(-1.05 - 1.05j, -20j), 1.05j, *arc_points(0, reach, -shoe.half_angle, shoe.half_angle)]
    return subject.frame(extent, max(abs(shoe.normal_force), abs(shoe.tangential_force)))


def _drum_and_pressure(subject: Subject, show_peak: bool) -> None:
    shoe, canvas, outward = subject.result, subject.canvas, _outward(subject)
    if outward > 0:
        canvas.circle(0, 1, DRUM)
    else:
        canvas.sector(0, 1, 1.05, 0, math.tau, DRUM, INK, 1)
    half, peak = shoe.half_angle, shoe.peak_offset if show_peak else 0.0
    angles = np.linspace(max(-half, peak - math.pi / 2), min(half, peak + math.pi / 2), 25)
    highest = min(max(peak, -half), half)
    depths = -outward * _ENVELOPE * np.cos(angles - peak) / max(math.cos(highest - peak), 1e-9)
    parts.arc_envelope(canvas, 0, 1, angles.tolist(), depths.tolist())

    parts.centre_line(canvas, -1.1, 1.1)
    canvas.lines([(0, polar(1, half)), (0, polar(1, -half))], GUIDE, 0.6)
    parts.angle_mark(canvas, 0, 0.2, 0, half, subject.symbol("half_angle"))
    parts.angle_mark(canvas, 0, 0.24, 0, -half, subject.symbol("half_angle"))
    parts.radius_mark(canvas, 0, 1, 3.9, subject.symbol("radius"))
    parts.rotation(canvas, 0, 0.7, 2.0, 2.95, "ω")
    out = polar(1, highest)
    crest = out * (1 - outward * _ENVELOPE)
    if show_peak and abs(peak) > 1e-6:
        canvas.line([0, polar(max(1, abs(crest)), peak)], PRESSURE, 0.8, dash=parts.DASHED)
        parts.angle_mark(canvas, 0, 0.38, 0, peak, subject.symbol("peak_offset"))
    if show_peak:
        canvas.circle(crest, 2.2 * canvas.px, PRESSURE, "")
        canvas.label(crest, subject.symbol("max_pressure"), PRESSURE, 12, towards=-outward * out)


def _shoe(subject: Subject) -> None:
    shoe, canvas, outward = subject.result, subject.canvas, _outward(subject)
    half, lining = shoe.half_angle, 1 + outward * _LINING
    canvas.sector(0, lining, 1 + outward * _BACK, -half, half, METAL)
    canvas.sector(0, 1, lining, -half, half, LINING, INK, 0.9)
    if subject.values and not shoe.full_contact:
        sign = math.copysign(1, shoe.peak_offset)
        last = shoe.peak_offset - sign * math.pi / 2
        canvas.sector(0, 1, lining, -sign * half, last, WARNING, INK, 0.9)
        out = polar(1, (last - sign * half) / 2)
        canvas.label(out, "lifts off", WARNING, 12, towards=-outward * out)


def _resultant(subject: Subject, at: complex, gap: float) -> None:
    shoe, outward = subject.result, _outward(subject)
    subject.force(at, outward, shoe.normal_force, "normal_force", PRESSURE, push=True, gap=gap)
    subject.force(at, 1j, shoe.tangential_force, "tangential_force", FRICTION, gap=gap)


def _finish(subject: Subject, description: str) -> Picture:
    angles = f"{subject.symbol('half_angle')} + |{subject.symbol('peak_offset')}|"
    warning = f"Lift-off: {angles} is over 90°, and a lining cannot pull on the drum"
    return subject.finish(
        f"{description} that turns counter-clockwise. The pressure follows a cosine law.",
        ("torque", "equivalent_mu", "max_pressure"),
        "" if subject.result.full_contact else warning,
    )


def draw_bearing(subject: Subject) -> Picture:
    """The shaft is the free body. It climbs its bearing until friction's angle is made up."""
    bearing = subject.result
    half, rho = bearing.half_angle, math.atan(bearing.mu) if subject.values else 0.3
    circle = bearing.friction_circle_radius / bearing.radius if subject.values else math.sin(rho)
    middle = -math.pi / 2 - rho
    canvas = subject.frame([-1.5 - 1.5j, 1.5 + 1.45j, (-1.4j, -22j)], bearing.load)

    slack = 0.06 if half < math.pi / 2 else 0.0
    bush = -polar(slack, middle) if half == 0 else 0j
    canvas.circle(bush, 1.42, METAL)
    canvas.circle(bush, 1 + max(slack, 0.03), PAPER, INK, 1)
    if half:
        angles = np.linspace(-half, half, 33)
        depths = 0.04 + 0.3 * np.broadcast_to(bearing.relative_pressure(angles), angles.shape)
        parts.arc_envelope(canvas, 0, 1, (middle + angles).tolist(), depths.tolist())
        canvas.sector(0, 1, 1.04, middle - half, middle + half, LINING, INK, 0.6)
    canvas.circle(0, 1, DRUM)
    canvas.circle(0, circle, "", FRICTION, 1.1, dash=parts.DASHED)
    parts.centre_line(canvas, 0, -1.1j)
    canvas.line([0, polar(1, middle)], GUIDE, 0.6)
    parts.angle_mark(canvas, 0, 0.8, -math.pi / 2, middle, "ρ")
    if half:
        canvas.lines([(0, polar(1, middle - half)), (0, polar(1, middle + half))], GUIDE, 0.6)
        parts.angle_mark(canvas, 0, 0.66, middle, middle - half, subject.symbol("half_angle"))
    parts.radius_mark(canvas, 0, 1, 0.25, subject.symbol("radius"))
    parts.rotation(canvas, 0, 0.85, 2.1, 2.8, "ω")

    # The bearing's whole force is upright, and its line touches the friction circle.
    foot = complex(-circle, -math.sqrt(max(0.0, 1 - circle**2)))
    canvas.line([foot, complex(-circle, 0.15)], REACTION, 0.8, dash=parts.DASHED)
    if not half:
        canvas.circle(foot, 3 * canvas.px, LINING, INK, 0.9)
    text, edge = subject.symbol("friction_circle_radius"), cmath.rect(circle, -0.6)
    canvas.line([0, edge], FRICTION, 0.8)
    canvas.label(edge, text, FRICTION, towards=edge or 1)
    subject.force(0, -1j, bearing.load, "load", APPLIED, push=True)
    text = subject.symbol("hinge_force")
    subject.force(foot, 1j, bearing.load, "", REACTION, push=True, gap=2, text=text)
    parts.rotation(canvas, 0, 0.85, 0.55, 1.25, subject.symbol("torque"), APPLIED, 2.2)
    canvas.label(polar(circle, 2.5), "friction circle", FRICTION, SMALL, towards=polar(1, 2.5))
    return subject.finish(
        "A shaft turns counter-clockwise in a plain bearing. The contact is turned back by the "
        "angle of friction, and the bearing's force touches the friction circle.",
        ("torque", "reduced_mu", "friction_circle_radius"),
    )
