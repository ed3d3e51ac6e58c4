"""Judge an answer against the snapshot of a problem. Nothing here raises, or evaluates text."""

import math
import re
import unicodedata
from collections.abc import Iterator, Mapping
from typing import Any

from brakelab.exercises.formulas import judge_formula
from brakelab.exercises.typeset import in_unit
from brakelab.exercises.verdict import Verdict, unreadable
from brakelab.units import KINDS, DimensionError, InputError, factor, readings

Snapshot = Mapping[str, Any]

FORMAT = 1
LONGEST_ANSWER = 600
CLOSE = 0.05

# Units in which a student may have left a right number, though the question names another.
_USUAL_UNITS = {
    "length": ("m", "mm", "in"),
    "area": ("m²", "in²"),
    "angle": ("rad", "degrees", "turns"),
    "force": ("N", "lbf"),
    "torque": ("N·m", "lbf·in", "lbf·ft"),
    "pressure": ("Pa", "psi"),
    "speed": ("rad/s", "rpm", "rev/s"),
    "power": ("W", "hp"),
}
_OPTION_LETTERS = ("abcdefgh", "12345678", "αβγδεζηθ", "абвгдежз", "ابجدهوزح")


def judge(snapshot: Snapshot, typed: Any) -> Verdict:
    """The verdict on whatever a student typed or passed, from the snapshot alone."""
    if snapshot["format"] > FORMAT:
        return unreadable("This problem was issued by a newer brakelab. Upgrade to mark it.")
    if isinstance(typed, str) and len(typed) > LONGEST_ANSWER:
        return unreadable(
            f"That is too long for an answer: keep it to {LONGEST_ANSWER} characters."
        )
    if typed is None or typed is Ellipsis or (isinstance(typed, str) and not typed.strip()):
        return unreadable("There is no answer to check yet. Type one in.")
    judges = {"number": _judge_number, "choice": _judge_choice, "formula": judge_formula}
    try:
        return judges[snapshot["type"]](snapshot, typed)
    except Exception:  # an object of the student's own can fail in any way at all
        return unreadable("That cannot be read as an answer. Try it as text, in quotation marks.")


def _judge_number(snapshot: Snapshot, typed: Any) -> Verdict:
    kind = snapshot["kind"]
    if kind == "count" and isinstance(typed, str):
        typed = re.sub(r"(?<=\d)\s+[^\W\d]{2}[^\d]*$", "", typed)  # "13 faces"
    if getattr(typed, "size", None) == 1 and hasattr(typed, "dtype"):
        typed = typed if hasattr(typed, "unit_items") else typed.item()
    try:
        if isinstance(typed, list | tuple) or getattr(typed, "size", 1) != 1:
            return unreadable(
                "Give one number, not several. In Python, a decimal comma needs quotes."
            )
        values = tuple(map(float, readings(typed, kind, snapshot["unit"])))
    except DimensionError as error:
        # The reader's example would be taken for a hint.
        fault = str(error).partition(". Write it like")[0]
        fix = f"The question asks for {KINDS[kind].noun}{in_unit(snapshot['unit'])}"
        message = f"That has the wrong dimension: {fault}. {fix}; check your formula's units."
        return Verdict(False, message, "dimension", "Wrong dimension")
    except InputError as error:
        fault = str(error).partition(". Write it like")[0]
        return unreadable(f"{fault}. Type one number{in_unit(snapshot['unit'])}.")

    def miss(expected: float) -> float:
        """How many tolerances the nearest reading is from `expected`."""
        allowed = 1e-9 if kind == "count" else snapshot["tolerance"] * (1 + 1e-9)
        return float(min(abs(value / expected - 1) for value in values) / allowed)

    if miss(snapshot["answer"]) <= 1:
        return Verdict(True, f"Correct. {_result(snapshot)}", readings=values)
    if kind == "count" and all(value % 1 for value in values):
        message = "Only a whole number can be built. Give the least that is enough."
        return Verdict(False, message, "not-whole", "Not a whole number", readings=values)
    fitting = [each for each in snapshot["mistakes"] if miss(each["value"]) <= 1]
    fitting.sort(key=lambda each: round(miss(each["value"]), 3))
    slips = [(each["id"], each["label"], each["message"]) for each in fitting]
    slips += [
        slip for scale, slip in _unit_slips(snapshot) if miss(snapshot["answer"] * scale) <= 1
    ]
    if not slips and miss(snapshot["answer"]) * snapshot["tolerance"] <= CLOSE and kind != "count":
        message = (
            f"Close, but not within {snapshot['tolerance'] * 100:g} %. Rounding too early is the "
            "usual cause: carry at least four figures, and round only at the end."
        )
        slips = [("rounded", "Rounded too early", message)]
    if not slips:
        message = (
            "That is not right, and it fits none of the usual slips. Check that every number is in "
            "consistent units, then go through the working one step at a time."
        )
        return Verdict(False, message, readings=values)
    (id, label, message), *others = slips
    if other := next((slip for slip in others if slip[1] != label and slip[0] != "rounded"), None):
        message += f" A different slip gives the same number. {other[2]}"
    return Verdict(False, message, id, label, readings=values)


def _result(snapshot: Snapshot) -> str:
    return f"{snapshot['symbol']} = {snapshot['answer_text']}."


def _unit_slips(snapshot: Snapshot) -> Iterator[tuple[float, tuple[str, str, str]]]:
    """What any numeric answer can suffer: each slip, after the factor that it puts in."""
    kind, unit = snapshot["kind"], snapshot["unit"]
    if kind == "count":
        return
    yield -1, ("sign", "Wrong sign", "The size is right, but the sign is not.")
    size = factor(unit, kind) if unit else 1.0
    for other in _USUAL_UNITS.get(kind, ()):
        scale = size / factor(other, kind)
        if abs(math.log10(scale) - round(math.log10(scale))) > 1e-6:
            message = (
                f"That number would be right in {other}, but it was read{in_unit(unit)}. "
                "Convert it, or type its unit after it."
            )
            yield scale, ("unit", "Wrong unit", message)
    message = (
        "The digits are right, but the answer is out by a power of ten. Check each unit's prefix "
        "(mm and m, kPa and Pa), in your working and in your answer."
    )
    for power in range(-12, 13):
        if power:
            yield 10.0**power, ("prefix", "Wrong prefix", message)


def _judge_choice(snapshot: Snapshot, typed: Any) -> Verdict:
    options = snapshot["options"]
    text = unicodedata.normalize("NFKC", str(typed)[:LONGEST_ANSWER]).casefold().strip()
    mark = re.sub(r"^(option|answer)\b|[\W_]", "", text).replace("الف", "ا")
    mark = str(unicodedata.decimal(mark, mark)) if len(mark) == 1 else "?"
    # A capital that only looks Latin, such as the Cyrillic С, is the Latin letter that was meant.
    mark = {"с": "c"}.get(mark, mark)
    picked = [letters.index(mark) for letters in _OPTION_LETTERS if mark in letters]
    picked += [i for i, option in enumerate(options) if option["text"].casefold() == text]
    if not picked or picked[0] >= len(options):
        return unreadable(f"Answer with one letter, from a to {options[-1]['letter']}.")
    option = options[picked[0]]
    if option["letter"] == snapshot["answer"]:
        return Verdict(True, f"Correct. {option['reply']}")
    return Verdict(False, f"Not this one. {option['reply']}", option["id"], option["label"])
