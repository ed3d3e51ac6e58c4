"""The long shoe on its hinge, and the drum brake. Lengths are in drum radii.

A shoe is laid out in the solver's frame, with its hinge on +x, and is then turned, or mirrored,
into its place on the drum.
"""

import cmath
import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from brakelab.drawing import parts
from brakelab.drawing.canvas import Extent, arc_points, polar, unit
from brakelab.drawing.palette import (
    APPLIED,
    DRUM,
    FRICTION,
    GUIDE,
    INK,
    LINING,
    PRESSURE,
    REACTION,
)
from brakelab.drawing.picture import Picture
from brakelab.drawing.subject import SMALL, Subject, freest
from brakelab.units import show

Place = Callable[[complex], complex]

_LINING, _WEB, _ENVELOPE = 0.06, 0.1, 0.26


class Shoe(NamedTuple):
    """A shoe in the solver's frame."""

    record: Any
    outward: int  # 1 outside the drum, -1 inside it
    hinge: complex
    hand: complex  # where the force is applied
    push: complex  # and its direction
    web: list[list[complex]]


def draw_long_shoe(subject: Subject) -> Picture:
    record = subject.result
    shoe = _lay_out(record, 0.0)
    hinge, inside = shoe.hinge, shoe.outward < 0
    normal, friction, centre = _from_drum(shoe)
    applied = record.force
    if applied is None:  # no lever was given, so the one drawn is only a sketch
        applied = (record.normal_moment + _resisting(record)) / record.radius
        applied /= abs(((shoe.hand - hinge) / shoe.push).imag)
    extent: list[Extent] = [-1.05 - 1.05j, 1.05 + 1.05j, (hinge, 112 - 70j), (hinge, 64j)]
    extent += [(point, 8 * unit(point)) for path in shoe.web for point in path]
    extent += [(shoe.hand, -74 * shoe.push), (centre, 70 * unit(centre) * inside)]
    extent += [*arc_points(0, 1 + _ENVELOPE, record.start, record.end)] if inside else []
    canvas = subject.frame(extent, max(abs(normal), abs(applied)))

    _drum(subject, inside)
    parts.centre_line(canvas, -1.08, max(1.08, hinge.real))
    _shoe(subject, shoe, complex, 1.0, -1j * (1 if inside else 1))
    _angles(subject, complex, 0.2)
    sense = -1 if record.rotation == "toward_hinge" else 1
    parts.rotation(canvas, 0, 0.78, 4.6 - 0.4 * sense, 4.6 + 0.4 * sense, "ω")
    parts.radius_mark(canvas, 0, 1, 3.75, subject.symbol("radius"))
    parts.dimension(canvas, 0, hinge, subject.symbol("hinge_distance"), -40)
    if record.lever is not None:
        _lever(subject, shoe, complex)
    if record.force_angle is not None:
        _force_angle(subject, shoe)

    text = subject.tag("force")
    text = "" if record.force is not None else text
    subject.force(shoe.hand, shoe.push, applied, "force", APPLIED, push=True, gap=5, text=text)
    name = subject.symbol("normal_force")
    if subject.values:
        text = f"${subject.symbol('mu')}{name}$"
        subject.force(centre, normal, abs(normal), "", PRESSURE, push=True, text=name)
        subject.force(centre, friction, abs(friction), "", FRICTION, text=text)
    reaction = -normal - friction - applied * shoe.push
    if record.hinge_x is not None:
        subject.force(hinge, 1, record.hinge_x, "hinge_x", REACTION, gap=5)
        subject.force(hinge, 1j, record.hinge_y, "hinge_y", REACTION, push=True, gap=26)
    elif subject.values:
        _reaction(subject, hinge, reaction, [-1j, shoe.web[0][1] - hinge], "")
    _peak(subject, shoe, complex, 1.0)
    heading = "towards" if sense < 0 else "away from"
    return subject.finish(
        f"A long {record.side} shoe on a hinge; the drum's surface moves {heading} the hinge. "
        "The pressure follows the sine of the angle from the hinge line.",
        ("torque", "normal_moment", "friction_moment"),
        subject.locking(),
    )


def draw_drum_brake(subject: Subject) -> Picture:
    brake = subject.result
    inside, count = brake.side == "internal", len(brake.shoes)
    mirrored = [record.rotation != brake.shoes[0].rotation for record in brake.shoes]
    # Shoes that mirror each other stand a little apart, so that each has its own hinge.
    apart = min(0.22, (math.pi - brake.end) / 3) if count == 2 and mirrored[1] else 0.0
    shoes = [_lay_out(record, apart) for record in brake.shoes]
    span = math.pi if count == 2 else brake.start + brake.end
    places = [
        _placing(-math.pi / 2 + math.tau * i / count + (span - apart if flip else apart), flip)
        for i, flip in enumerate(mirrored)
    ]
    reach = 1 + _ENVELOPE if inside else 1.2
    extent: list[Extent] = [(-reach - 1.05j, -104), (reach + 1.05j, 104)]
    for shoe, place in zip(shoes, places, strict=True):
        extent += [(place(point), 10 * unit(place(point))) for path in shoe.web for point in path]
        extent += [(place(shoe.hinge), 56 * place(1)), (place(shoe.hand), -70 * place(shoe.push))]
        extent += [place(point) for point in arc_points(0, reach, brake.start, brake.end)]
    loads = [_from_drum(shoe) for shoe in shoes]
    canvas = subject.frame(extent, max(abs(normal) for normal, _, _ in loads))

    _drum(subject, inside)
    worst = max(record.torque for record in brake.shoes)
    shares = [r.torque / worst if subject.values and worst else 1.0 for r in brake.shoes]
    for shoe, place, share in zip(shoes, places, shares, strict=True):
        _shoe(subject, shoe, place, share, -1j if apart == 0 else -1 if inside else 1)
    canvas.line([0, places[0](shoes[0].hinge)], GUIDE, 0.6)
    _angles(subject, places[0], 0.17)
    middle = places[0](shoes[0].hinge) / 2
    canvas.label(middle, subject.symbol("hinge_distance"), towards=-1)
    _lever(subject, shoes[0], places[0])
    parts.radius_mark(canvas, 0, 1, 3.6, subject.symbol("radius"))
    sense = -1 if brake.shoes[0].rotation == "toward_hinge" else 1
    parts.rotation(canvas, 0, 0.5, 2.6 - 0.5 * sense, 2.6 + 0.5 * sense, "ω")

    for index, (shoe, place) in enumerate(zip(shoes, places, strict=True)):
        text = subject.tag("force") if index == 0 else subject.symbol("force")
        at, way, body = place(shoe.hand), place(shoe.push), f"shoe {index}"
        subject.force(at, way, brake.force, "", APPLIED, push=True, gap=5, body=body, text=text)
        if count <= 2:
            _summary(subject, shoe, place)
    return subject.finish(
        f"A drum brake with {count} {brake.side} shoe{'s' * (count > 1)}, each on its own hinge "
        "and each pushed by the same force.",
        ("torque", "brake_factor"),
        subject.locking(),
    )


def _placing(angle: float, mirror: bool) -> Place:
    turn = polar(1, angle)
    return lambda point: turn * (point.conjugate() if mirror else point)


def _lay_out(record: Any, tilt: float) -> Shoe:
    """Find a point on the force's line of action that the shoe can reach."""
    outward = 1 if record.side == "external" else -1
    hinge, back = complex(record.hinge_distance / record.radius), 1 + outward * (_LINING + _WEB / 2)
    push = -outward * polar(1, math.pi / 2 - tilt)
    push = push if record.force_angle is None else polar(1, record.force_angle)
    if record.lever is None:
        lever = abs(hinge - polar(back, max(record.end, 2.0)).real)
    else:
        lever = record.lever / record.radius
    # The line of action is push · (t + i·offset).
    offset = (hinge / push).imag - outward * lever
    if abs(offset) < back:
        hand = root = push * complex(-outward * math.sqrt(back**2 - offset**2), offset)
    elif outward > 0:
        root, hand = -back * push, push * complex(-back, offset)
    else:
        hand = 1j * push * offset
        root = back * unit(hand)
    angle = (cmath.phase(root) + 0.5) % math.tau - 0.5
    # The web leaves the hinge where it can do so without cutting through the drum's rim.
    tangent = math.acos(min(1, back / hinge.real)) if outward > 0 else 0.45 * (back - hinge.real)
    first, last = min(max(tangent, 0.0), record.start, angle), max(record.end, angle)
    if outward > 0 and tangent > first:
        web = [[hinge, polar(back, tangent)], arc_points(0, back, first, max(last, tangent))]
    else:
        web = [[hinge, *arc_points(0, back, first, last)]]
    return Shoe(record, outward, hinge, hand, push, [*web, [root, hand]])


def _resisting(record: Any) -> float:
    """Friction's moment about the hinge, positive when it opposes the applied force."""
    helps = (record.side == "internal") == (record.rotation == "toward_hinge")
    return float(-record.friction_moment if helps else record.friction_moment)


def _from_drum(shoe: Shoe) -> tuple[complex, complex, complex]:
    """The resultants of the pressure and of the friction, and the point where the two act."""
    record = shoe.record
    start, end = record.start, record.end
    total = math.cos(start) - math.cos(end)  # ∫ sin θ dθ, and below ∫ sin θ e^{iθ} dθ
    vector = 0.5j * (end - start) - (polar(1, 2 * end) - polar(1, 2 * start)) / 4
    pressed = vector * record.normal_moment / (record.hinge_distance * vector.imag)
    sense = -1 if record.rotation == "toward_hinge" else 1
    return shoe.outward * pressed, 1j * sense * record.mu * pressed, total / vector.conjugate()


def _drum(subject: Subject, inside: bool) -> None:
    if inside:
        subject.canvas.sector(0, 1, 1.05, 0, math.tau, DRUM, INK, 1)
    else:
        subject.canvas.circle(0, 1, DRUM)
    parts.centre_mark(subject.canvas, 0)


def _shoe(subject: Subject, shoe: Shoe, place: Place, share: float, footing: complex) -> None:
    canvas, record = subject.canvas, shoe.record
    angles = np.linspace(record.start, record.end, 25)
    outs = [place(polar(1, angle)) for angle in angles.tolist()]
    depths = (shoe.outward * share * _ENVELOPE * record.relative_pressure(angles)).tolist()
    parts.envelope(canvas, outs, [out * (1 - d) for out, d in zip(outs, depths, strict=True)])
    parts.support(canvas, place(shoe.hinge), place(footing), 15)
    web = ([place(point) for point in path] for path in shoe.web)
    parts.bar(canvas, *web, width=max(3.0, _WEB / canvas.px - 1))
    back = [out * (1 + shoe.outward * _LINING) for out in reversed(outs)]
    canvas.polygon([*outs, *back], LINING, INK, 0.9)
    parts.pin(canvas, place(shoe.hinge))


def _angles(subject: Subject, place: Place, radius: float) -> None:
    """The lining's two angles, measured from the hinge line of a shoe that is not mirrored."""
    record, zero = subject.result, cmath.phase(place(1))
    for field, size in (("start", 2.3 * radius), ("end", radius)):
        if angle := getattr(record, field):
            subject.canvas.line([0, polar(1, zero + angle)], GUIDE, 0.6)
            parts.angle_mark(subject.canvas, 0, size, zero, zero + angle, subject.symbol(field))


def _lever(subject: Subject, shoe: Shoe, place: Place) -> None:
    """The force's arm, drawn on the side of the hinge away from the lining."""
    hinge, hand, push = place(shoe.hinge), place(shoe.hand), place(shoe.push)
    side = 1 if (place(-1j) / push).real > 0 else -1
    text = subject.symbol("lever")
    parts.dimension(subject.canvas, hinge, hand, text, 64 * side, along=-1j * push)


def _force_angle(subject: Subject, shoe: Shoe) -> None:
    canvas = subject.canvas
    angle = cmath.phase(shoe.push)
    if abs(math.sin(2 * angle)) > 0.02:  # along an axis, the direction speaks for itself
        tail = shoe.hand - 30 * canvas.px * shoe.push
        canvas.line([tail, tail + 24 * canvas.px], GUIDE, 0.6)
        parts.angle_mark(canvas, tail, 14 * canvas.px, 0, angle, subject.symbol("force_angle"))


def _reaction(
    subject: Subject, hinge: complex, reaction: complex, taken: list[complex], body: str
) -> None:
    push = freest([reaction, -reaction], taken) != reaction
    text = subject.symbol("hinge_force")
    subject.force(
        hinge, reaction, abs(reaction), "", REACTION, push=push, gap=5, body=body, text=text
    )


def _peak(subject: Subject, shoe: Shoe, place: Place, share: float) -> None:
    record = shoe.record
    out = place(polar(1, min(max(math.pi / 2, record.start), record.end)))
    crest = out * (1 - shoe.outward * share * _ENVELOPE)
    subject.canvas.circle(crest, 2.2 * subject.canvas.px, PRESSURE, "")
    text = subject.tag("max_pressure")
    subject.canvas.label(crest, text, PRESSURE, 12, towards=-shoe.outward * out)


def _summary(subject: Subject, shoe: Shoe, place: Place) -> None:
    """A shoe's part in the brake, written beside it."""
    canvas, record = subject.canvas, shoe.record
    if not subject.values:
        return
    right = place(1j).real > 0
    lines = [
        ("leading shoe" if record.self_energizing else "trailing shoe", INK),
        (f"{subject.symbol('torque')} = {show(record.torque, 'torque')}", FRICTION),
    ]
    if record.max_pressure is not None:
        lines.append((subject.tag("max_pressure", record.max_pressure), PRESSURE))
    for index, (text, colour) in enumerate(lines):
        at = canvas.world(canvas.width - 12 if right else 12, 160 + 17 * index)
        canvas.text(at, text, colour, SMALL + 0.5, anchor="end" if right else "start")
