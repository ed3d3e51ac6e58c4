"""Read the formula sheet as a student would, and hold every formula on it to the solvers.

A symbol means what the glossary says for that solver. A formula such as J = …, whose left side no
solver knows, is a definition: it is checked through the formulas that use it.
"""

import cmath
import math
import operator
import re
import warnings
from dataclasses import dataclass, fields
from functools import cache
from itertools import pairwise
from pathlib import Path
from xml.etree.ElementTree import Element

import numpy as np
import pytest
from mathml_walker import FUNCTIONS, SIGNS, Page, text, tokens, value

from brakelab import ContactWarning, SelfLockingError
from brakelab.mechanics import GLOSSARY, SOLVERS

SHEET = (Path(__file__).parents[2] / "notebooks" / "formula-sheet.html").read_text("utf-8")

CONSTANTS = {"e": math.e, "π": math.pi, "i": 1j}
RELATIONS = {"=": None, "<": operator.lt, ">": operator.gt, "≤": operator.le, "≥": operator.ge}
STATES = {
    "locks when": lambda design: design.self_locking,
    "lifts off when": lambda design: not design.full_contact,
    "sticks when": lambda design: design.sticks,
}
CASES = {
    "external": lambda design: design.side == "external",
    "internal": lambda design: design.side == "internal",
    "worn in": lambda design: design.model == "uniform_wear",
    "new": lambda design: design.model == "uniform_pressure",
    "neutral pivot": lambda design: design.arguments.get("pivot_distance") is None,
    "line of contact": lambda design: design.half_angle == 0,
    "uniform pressure": lambda design: design.half_angle > 0 and design.pressure == "uniform",
    "cosine pressure": lambda design: design.half_angle > 0 and design.pressure == "cosine",
}

# A tuple is a range to scatter over, and a list is a choice.
SIZE, ARM, LOAD, MU = (0.1, 0.5), (-0.5, 0.5), (100, 900), (0.1, 1.2)
SHOE = dict(radius=(0.2, 0.3), width=SIZE, mu=MU, torque=LOAD, side=["internal", "external"])
HINGED = SHOE | dict(start=(0, 1.9), end=(2, 3), lever=SIZE)
RING = dict(inner_radius=(0.05, 0.2), outer_radius=(0.25, 0.4), mu=MU, force=LOAD)
RING["model"] = ["uniform_wear", "uniform_pressure"]
LEVER = dict(mu=MU, lever=SIZE, friction_arm=ARM, normal_force=LOAD)
SCATTER = {
    "band_brake": dict(radius=SIZE, wrap=(1, 6), mu=MU, width=SIZE, torque=LOAD)
    | dict(lever=SIZE, tight_arm=(-0.1, 0.1), slack_arm=ARM),
    "block_brake": LEVER | dict(normal_arm=SIZE, radius=SIZE, area=SIZE, couple=(-50, 50)),
    "flat_shoe": LEVER | dict(near=(0, 0.1), far=(0.15, 0.4), width=SIZE),
    "long_shoe": HINGED | dict(rotation=["toward_hinge", "away_from_hinge"], force_angle=(-3, 3)),
    "drum_brake": HINGED,
    "fixed_shoe": SHOE | dict(half_angle=(0.3, 1.5), peak_offset=(-0.7, 0.7)),
    "pivoted_shoe": SHOE | dict(half_angle=(0.3, 1.5), pivot_distance=[None, 0.24, 0.29]),
    "journal_bearing": dict(radius=SIZE, mu=MU, load=LOAD)
    | dict(half_angle=[0, 0.4, 0.9, 1.5], pressure=["uniform", "cosine"]),
    "disc_clutch": RING | dict(faces=[1, 2, 5], sector=(0.5, 6)),
    "cone_clutch": RING | dict(half_angle=(0.1, 1.2)),
    "air_tube_clutch": dict(radius=SIZE, width=SIZE, mu=MU, shoe_angle=SIZE, torque=LOAD)
    | dict(shoes=[4, 7, 12]),
    "stop": dict(inertia=SIZE, speed=LOAD, final_speed=(0, 90), heat_capacity=LOAD, torque=LOAD),
    "engage": dict(inertia_1=SIZE, inertia_2=SIZE, speed_1=(-99, 99), speed_2=(-99, 99), time=SIZE),
    "repeated_stops": dict(energy=LOAD, heat_capacity=LOAD, interval=LOAD, cooling_time=LOAD)
    | dict(stops=[1, 3, 10]),
}


@cache
def designs(solver):
    random, found = np.random.default_rng(0), []
    while len(found) < 60:
        given = {
            name: random.uniform(*span) if type(span) is tuple else span[random.integers(len(span))]
            for name, span in SCATTER[solver].items()
        }
        if "start" in given:
            reach = (0.5, 1) if given["side"] == "internal" else (1, 3)
            given["hinge_distance"] = given["radius"] * random.uniform(*reach)
            if random.random() < 0.3:  # a lining that ends short of the sine's crest
                given |= dict(start=given["start"] / 2, end=given["end"] / 2)
        with warnings.catch_warnings(action="ignore", category=ContactWarning):
            try:
                found.append(SOLVERS[solver](**{k: v for k, v in given.items() if v is not None}))
            except SelfLockingError:  # a locked drum brake has no numbers
                assert solver == "drum_brake"
    return found


@dataclass
class Formula:
    element: Element
    solvers: list[str]
    label: str | None  # the case or state that stands before it in its line

    def __post_init__(self):
        row = tokens(self.element)
        cuts = [i for i, token in enumerate(row) if token in RELATIONS]
        self.relations = [row[cut] for cut in cuts]
        self.sides = [row[a + 1 : b] for a, b in pairwise([-1, *cuts, len(row)])]

    def applies(self, design):
        return self.label in (None, *STATES) or CASES[self.label](design)


def formulas(element, solvers=()):
    """Every <math> that is more than one symbol."""
    label = None
    for child in element:
        named = child.get("data-solver", "").split() or solvers
        if child.get("class") in ("case", "state"):
            label = text(child)
        elif child.tag != "math":
            yield from formulas(child, named)
        elif len(row := tokens(child)) > 1 or isinstance(row[0], Element):
            yield Formula(child, named, label)


@cache
def symbols(solver, index):
    """A design's numbers by their glossary symbols, and those that the keys explain in words."""
    design = designs(solver)[index]
    names = [field.name for field in fields(design) if field.name in GLOSSARY]
    known = CONSTANTS | {GLOSSARY[name].symbol: getattr(design, name) for name in names}
    if solver in ("long_shoe", "fixed_shoe", "pivoted_shoe"):
        crest = math.pi / 2 if solver == "long_shoe" else design.peak_offset
        known["p_0"] = design.max_pressure * design.relative_pressure(crest)
    if solver == "long_shoe":
        known["θ_m"] = min(max(math.pi / 2, design.start), design.end)
    if solver == "drum_brake":
        first, second = design.shoes[:: 1 if design.side == "internal" else -1]
        either = design.shoes[index % 2]
        known |= {"T_1": first.torque, "T_2": second.torque}
        known |= {"M_N": either.normal_moment, "M_f": either.friction_moment}
    if solver == "cone_clutch":
        known["θ"] = 2 * math.pi
    return known


class Sheet:
    def __init__(self, html):
        self.root = Page(html).root
        self.upper = [text(span) for span in self.root.iterfind(".//*[@class='upper']")]
        self.claims, self.definitions, self.used = [], [], set()
        for formula in formulas(self.root):
            assert formula.solvers and formula.relations, f"unchecked: {text(formula.element)}"
            left, known = formula.sides[0], {"p", *symbols(formula.solvers[0], 0)}
            defines = len(left) == 1 and isinstance(left[0], str) and left[0] not in known
            assert not defines or formula.relations == ["="]
            (self.definitions if defines else self.claims).append(formula)

    def reader(self, solver, index):
        design, known = designs(solver)[index], symbols(solver, index)

        def look_up(name, position=0.1 + index / 100):
            if name in ("±", "∓"):
                way = design.rotation.partition("_")[0]
                upper = any(design.side in words and way in words for words in self.upper)
                return 1 if upper == (name == "±") else -1
            if name in SIGNS:
                return 1 if name == "+" else -1
            if name in known:
                return known[name]
            if name in ("θ", "x", "r"):
                return position
            if name == "p":
                law = getattr(design, "relative_pressure", lambda _: 1)
                return design.max_pressure * law(position)
            [meaning] = (f for f in self.definitions if f.sides[0] == [name] and f.applies(design))
            self.used.add(meaning.element)
            return value(meaning.sides[1], look_up)

        return look_up

    def hold(self, formula, solver):
        said, outcomes = f"{solver}: {text(formula.element)}", []
        for index, design in enumerate(designs(solver)):
            if formula.applies(design):
                sides = [value(side, self.reader(solver, index)) for side in formula.sides]
                if formula.label in STATES:
                    [relation] = formula.relations
                    outcomes.append(RELATIONS[relation](*sides))
                    assert outcomes[-1] == STATES[formula.label](design), f"wrong for {said}"
                else:
                    assert set(formula.relations) == {"="}, f"unchecked: {said}"
                    outcomes += [
                        cmath.isclose(a, b, rel_tol=1e-9, abs_tol=1e-12) for a, b in pairwise(sides)
                    ]
                    assert all(outcomes), f"wrong for {said}"
        assert len(outcomes) >= 10, f"too few designs for {said}"
        assert formula.label not in STATES or len(set(outcomes)) == 2, f"one outcome for {said}"

    def check(self):
        for formula in self.claims:
            for solver in formula.solvers:
                self.hold(formula, solver)
        for formula in self.definitions:
            assert formula.element in self.used, f"unchecked: {text(formula.element)}"


def test_every_formula_agrees_with_the_solvers():
    Sheet(SHEET).check()


def test_every_solver_is_on_the_sheet():
    assert {solver for claim in Sheet(SHEET).claims for solver in claim.solvers} == set(SOLVERS)


def test_any_one_changed_sign_is_caught():
    opposite = SIGNS | {"≤": "≥", "≥": "≤", "&lt;": "&gt;", "&gt;": "&lt;"}
    signs = list(re.finditer(f"({'|'.join(map(re.escape, opposite))})(?=</mo>)", SHEET))
    assert len(signs) > 50
    before = {text(claim.element) for claim in Sheet(SHEET).claims}
    for sign in signs:
        sheet = Sheet(SHEET[: sign.start()] + opposite[sign[0]] + SHEET[sign.end() :])
        sheet.claims.sort(key=lambda claim: text(claim.element) in before)  # only to fail sooner
        with pytest.raises(AssertionError, match="wrong for"):
            sheet.check()


@pytest.mark.parametrize(
    ("old", "new", "complaint"),
    [
        ("drum moving toward", "drum moving away from", "wrong for long_shoe"),
        (">worn in<", ">new<", "wrong for disc_clutch"),
        ("<mn>3</mn>", "<mn>4</mn>", "wrong for flat_shoe"),
        ("</footer>", "<math><mi>T</mi><mo>=</mo><mn>1</mn></math></footer>", "unchecked"),
        ("</article>", "<math><mi>Z</mi><mo>=</mo><mn>1</mn></math></article>", "unchecked"),
        ("</article>", "<math><mi>T</mi><mo>≈</mo><mn>1</mn></math></article>", "unchecked"),
    ],
)
def test_a_changed_word_or_a_stray_formula_is_caught(old, new, complaint):
    with pytest.raises(AssertionError, match=complaint):
        Sheet(SHEET.replace(old, new, 1)).check()


def test_the_upper_sign_is_self_energizing_when_the_friction_moment_is_positive():
    sheet = Sheet(SHEET)
    for index, shoe in enumerate(designs("long_shoe")):
        upper = sheet.reader("long_shoe", index)("±") == 1
        assert shoe.self_energizing == (upper == (shoe.friction_moment > 0))


def test_no_formula_hides_in_the_prose():
    body = Page(re.sub(r"<(math|style)>.*?</\1>", "", SHEET, flags=re.DOTALL)).root
    assert not set(text(body)) & set(RELATIONS)


def test_every_symbol_is_explained_in_its_own_box_or_at_the_top():
    def letters(row):
        for token in row:
            if isinstance(token, Element):
                yield from (letter for part in token for letter in letters(tokens([part])))
                yield from letters([text(token)] if not len(token) else [])
            elif token[0].isalpha() and token not in (*FUNCTIONS, *CONSTANTS):
                yield token

    def explained(box):
        keys = [p for p in box.iter("p") if "key" in p.get("class", "")]
        return {letter for key in keys for m in key.iter("math") for letter in letters(tokens(m))}

    sheet = Sheet(SHEET)
    common = explained(sheet.root.find("body/header")) | {f.sides[0][0] for f in sheet.definitions}
    for box in sheet.root.iter("article"):
        used = {letter for m in box.iter("math") for letter in letters(tokens(m))}
        differential = {"d"} if "∫" in text(box) else set()
        assert used <= common | explained(box) | differential, text(box.find("h3"))


def test_the_page_needs_nothing_but_itself():
    assert not re.findall(r"<script|<link|\b(?:src|href)=|@import|url\((?!\"data:)", SHEET)
