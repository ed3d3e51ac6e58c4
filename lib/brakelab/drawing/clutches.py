"""The disc, cone and air-tube clutches. Lengths are in outer radii."""

import math
from typing import Any

import numpy as np

from brakelab.drawing import parts
from brakelab.drawing.canvas import Canvas, polar
from brakelab.drawing.palette import (
    APPLIED,
    DRUM,
    FRICTION,
    GUIDE,
    INK,
    LINING,
    METAL,
    MOTION,
    PAPER,
    PRESSURE,
    PRESSURE_FILL,
    REACTION,
)
from brakelab.drawing.picture import Picture
from brakelab.drawing.subject import SMALL, Subject

_MOST_FACES = 10  # a longer stack is drawn with this many


def draw_disc(subject: Subject) -> Picture:
    """The face on the left, and on the right a section, opened at the first face."""
    disc = subject.result
    inner, whole = disc.inner_radius / disc.outer_radius, disc.sector > math.tau - 1e-9
    faces = min(disc.faces, _MOST_FACES)
    plate, lining = (0.08, 0.045) if faces < 5 else (0.04, 0.025)
    first, opening = 1.85, 0.42
    last = first + opening + faces * (plate + lining)
    canvas = subject.frame([-1.07 - 1.07j, (1.07j, 22j), (last, 70), (-1.07j, -20j)], disc.force)
    _face(subject, inner, whole)

    parts.centre_line(canvas, first - 0.25, last + 0.15)
    halves = (1, -1) if whole else (1,)
    radii = np.linspace(inner, 1, 13)
    depths = (opening - 0.06) * disc.relative_pressure(radii * disc.outer_radius)
    depths = np.broadcast_to(np.nan_to_num(depths, nan=opening - 0.06), radii.shape)
    x = first - plate
    for index in range(faces + 1):
        turning = index % 2 == 1  # these plates are keyed to the shaft, and the rest are not
        top, bottom = (1.03, 0.0) if turning else (1.07, max(0.0, inner - 0.06))
        if index in (0, faces) and whole or turning:
            _box(canvas, x, x + plate, -top, top, DRUM if turning else METAL)
        else:
            for half in halves:
                _box(canvas, x, x + plate, half * bottom, half * top, METAL)
        x += plate
        if index < faces:
            for half in halves:
                _box(canvas, x, x + lining, half * inner, half, LINING)
            x += lining + opening * (index == 0)
        if index == 1 and faces > 2:
            shaft = last - plate * (1 + (faces % 2 == 0))
            half_shaft = min(0.07, inner / 2)
            _box(canvas, first + lining + opening, shaft, -half_shaft, half_shaft, DRUM)
    for half in halves:
        surface = [complex(first + lining, half * r) for r in radii.tolist()]
        crest = [point + depth for point, depth in zip(surface, depths.tolist(), strict=True)]
        parts.envelope(canvas, surface, crest, 10)
    peak = complex(first + lining + opening / 2, inner)
    canvas.label(peak, subject.symbol("max_pressure"), PRESSURE, 12, towards=-1j)

    line = 0j if whole else 1j * _pad_centre(disc)
    subject.force(first - plate + line, 1, disc.force, "force", APPLIED, push=True)
    text = subject.symbol("force")
    subject.force(last + line, -1, disc.force, "", REACTION, push=True, text=text)
    count = f"{subject.symbol('faces')} = {disc.faces} face{'s' * (disc.faces > 1)}"
    count += f" ({faces} drawn)" * (faces < disc.faces)
    below = -1.07j - 13j * canvas.px
    canvas.text(below, "one face", GUIDE, SMALL)
    canvas.text((first + last) / 2 + below, f"section: {count}" if subject.values else "section", GUIDE, SMALL)
    _model(subject, (first + last) / 2 + 1.07j + 13j * canvas.px)
    return subject.finish(
        f"A disc {'clutch' if whole else 'brake'}: the {'ring' if whole else 'pad'} of lining seen "
        f"face on, and a section that shows the pressure for {disc.model.replace('_', ' ')}.",
        ("torque", "friction_radius", "max_pressure"),
    )


def _face(subject: Subject, inner: float, whole: bool) -> None:
    disc, canvas = subject.result, subject.canvas
    start, end = math.pi / 2 - disc.sector / 2, math.pi / 2 + disc.sector / 2
    canvas.circle(0, 1.04, DRUM, INK, 1)
    canvas.sector(0, inner, 1, start, end, LINING, INK, 1)
    parts.centre_mark(canvas, 0)
    if whole:
        angles = 2.3, 0.75, -0.75
    else:
        canvas.lines([(0, polar(inner, start)), (0, polar(inner, end))], GUIDE, 0.6)
        parts.angle_mark(canvas, 0, 0.25, start, end, subject.symbol("sector"))
        angles = end, start, -0.75
    parts.radius_mark(canvas, 0, 1, angles[1], subject.symbol("outer_radius"))
    if inner:
        parts.radius_mark(canvas, 0, inner, angles[0], subject.symbol("inner_radius"))
    if subject.values:
        mean = disc.friction_radius / disc.outer_radius
        canvas.arc(0, mean, 0, math.tau, FRICTION, 1, dash=parts.DASHED)
        parts.radius_mark(canvas, 0, mean, angles[2], subject.symbol("friction_radius"))
    parts.rotation(canvas, 0, 1.16, 0.95, 0.4, "ω")


def _pad_centre(disc: Any) -> float:
    """Where the pressure on a sector pad has its resultant."""
    half = disc.sector / 2
    return float(disc.friction_radius / disc.outer_radius * math.sin(half) / half)


def _box(canvas: Canvas, left: float, right: float, low: float, high: float, fill: str) -> None:
    corners = [(left, low), (right, low), (right, high), (left, high)]
    canvas.polygon([complex(*corner) for corner in corners], fill, INK, 0.9)


def _model(subject: Subject, at: complex) -> None:
    subject.canvas.text(at, subject.result.model.replace("_", " "), PRESSURE, SMALL)


def draw_cone(subject: Subject) -> Picture:
    """An axial section. The cone is the free body, and its small end is on the left."""
    cone = subject.result
    inner, slope = cone.inner_radius / cone.outer_radius, polar(1, cone.half_angle)
    length = (1 - inner) / math.tan(cone.half_angle)
    small, large, out = complex(0, inner), complex(length, 1), 1j * slope
    size = max(1.0, length / 3)
    wall, depth, hub, shaft = 0.09 * size, 0.3 * size, 0.16 * size, 0.07
    left, right = -0.5 * size, length + hub + 0.45 * size
    crown = (large + small) / 2 + depth * out
    extent = [(left, -70 + 0j), (right, 120 + 0j), (large, 30j), (large.conjugate(), -30j)]
    extent += [(crown, 38 * out), (crown.conjugate(), 38 * out.conjugate())]
    normal = cone.force / slope.imag
    canvas = subject.frame(extent, normal / 2)

    recess = min(0.0, (small + wall * out).real + 0.04) - 0.08 * size * slope.real
    cup = [left + shaft * 1j, complex(recess - wall, shaft), complex(recess - wall, (small + wall * out).imag)]
    cup += [small + wall * out, large + wall * out, large, small, complex(recess, inner)]
    canvas.polygon(cup + [point.conjugate() for point in reversed(cup)], DRUM, INK, 1)
    back = length + hub * slope.imag
    body = [small, large, complex(back, 1), complex(back, shaft), complex(right, shaft)]
    canvas.polygon(body + [point.conjugate() for point in reversed(body)], METAL)
    radii = np.linspace(inner, 1, 13)
    shares = np.nan_to_num(cone.relative_pressure(radii * cone.outer_radius), nan=1.0)
    face = [small + (large - small) * i / 12 for i in range(13)]
    crest = [p + depth * out * s for p, s in zip(face, np.broadcast_to(shares, 13).tolist(), strict=True)]
    skin = 5 * canvas.px
    strip = [small, large, large - skin * out, small - skin * out]
    for flip in (complex, complex.conjugate):
        parts.envelope(canvas, [flip(p) for p in face], [flip(p) for p in crest], 10)
        canvas.polygon([flip(point) for point in strip], LINING, INK, 0.8)
    px = canvas.px
    parts.centre_line(canvas, left - 8 * px, right + 4 * px)

    reach = 62 * px
    canvas.lines([(large, large + reach * slope), (large, large + reach)], GUIDE, 0.6)
    parts.angle_mark(canvas, large, 0.8 * reach, 0, cone.half_angle, subject.symbol("half_angle"))
    if inner:
        offset = (left + 0.12 * size) / px
        parts.dimension(canvas, 0, small.conjugate(), subject.symbol("inner_radius"), offset)
    offset = (hub + 0.2 * size) / px
    parts.dimension(canvas, length, large.conjugate(), subject.symbol("outer_radius"), offset)
    subject.force(right, -1, cone.force, "force", APPLIED, push=True)
    middle, text = (small + large) / 2, f"{subject.symbol('normal_force')}/2"
    for flip in (complex, complex.conjugate):
        gap = depth * float(np.broadcast_to(shares, 13)[6]) / px
        subject.force(flip(middle), flip(-out), normal / 2, "", PRESSURE, push=True, gap=gap - 14, text=text)
    canvas.label(crest[0], subject.symbol("max_pressure"), PRESSURE, 12, towards=-1 + 0.5j)
    _spin(canvas, left + 0.1 * size, shaft + 14 * px)
    _model(subject, canvas.world(canvas.width - 62, 46 if subject.values else 18))
    if subject.values and cone.sticks:
        note = f"sticks: tan {subject.symbol('half_angle')} < {subject.symbol('mu')}"
        canvas.text(canvas.world(canvas.width - 62, 62), note, FRICTION, SMALL)
    return subject.finish(
        "A cone clutch in section: an axial force wedges a lined cone into its cup. "
        f"The pressure is that of {cone.model.replace('_', ' ')}.",
        ("torque", "engaging_force", "max_pressure"),
    )


def _spin(canvas: Canvas, at: complex, radius: float) -> None:
    """A shaft's rotation, seen from the side."""
    angles = [2.2 - 4.4 * i / 16 for i in range(17)]
    loop = [at + radius * complex(-0.35 * math.cos(angle), math.sin(angle)) for angle in angles]
    canvas.line(loop[:-1], MOTION, 1.4)
    parts.arrowhead(canvas, loop[-1], loop[-1] - loop[-3], MOTION, 8)
    canvas.label(at + 1j * radius, "ω")


def draw_air_tube(subject: Subject) -> Picture:
    """The tube swells and presses its ring of shoes on the inside of the drum."""
    clutch = subject.result
    half, count = clutch.shoe_angle / 2, clutch.shoes
    canvas = subject.frame([-1.2 - 1.2j, 1.2 + 1.2j, (1j, 62j)], clutch.normal_force)
    canvas.sector(0, 1, 1.05, 0, math.tau, DRUM, INK, 1)
    canvas.circle(0, 0.68, METAL)
    canvas.circle(0, 0.6, PAPER, INK, 0.9)
    canvas.sector(0, 0.68, 0.87, 0, math.tau, PRESSURE_FILL, INK, 1.6)
    for index in range(min(count, 72)):
        middle = math.pi / 2 + math.tau * index / min(count, 72)
        canvas.sector(0, 0.87, 0.94, middle - half, middle + half, METAL, INK, 0.8)
        canvas.sector(0, 0.94, 1, middle - half, middle + half, LINING, INK, 0.8)
    angles = np.linspace(math.pi / 2 - half, math.pi / 2 + half, 19).tolist()
    parts.arc_envelope(canvas, 0, 1, angles, [0.2] * 19)
    canvas.lines([(0, polar(0.87, angles[0])), (0, polar(0.87, angles[-1]))], GUIDE, 0.6)
    parts.angle_mark(canvas, 0, 0.36, angles[0], angles[-1], subject.symbol("shoe_angle"))
    parts.radius_mark(canvas, 0, 1, -0.6, subject.symbol("radius"))
    parts.centre_mark(canvas, 0)
    parts.rotation(canvas, 0, 1.16, 3.4, 4.0, "ω")
    canvas.text(-0.775j, "air", PRESSURE, SMALL)
    subject.force(1j, -1j, clutch.normal_force, "normal_force", PRESSURE, push=True)
    corner = polar(1.2, angles[0])
    canvas.label(corner, subject.tag("max_pressure"), PRESSURE, 12, towards=corner + 1)
    return subject.finish(
        "An air-tube clutch: a ring-shaped tube, filled with air, presses a circle of shoes "
        "evenly on the inside of a drum."
    )
