"""nbval never moves a slider, so every lab of the course is taken to its corners here."""

import ast
from pathlib import Path

import nbformat
import pytest

import brakelab

NOTEBOOKS = sorted((Path(__file__).parents[2] / "notebooks").glob("*.ipynb"))


def labs_of(path, monkeypatch):
    """Run a notebook's code as far as its last lab, and collect the labs that it makes."""
    made, real = [], brakelab.lab

    def collecting(*solver, **arguments):
        made.append(real(*solver, **arguments))
        return made[-1]

    def calls(tree):
        called = (ast.unparse(node.func) for node in ast.walk(tree) if isinstance(node, ast.Call))
        return sum(name in ("lab", "brakelab.lab") for name in called)

    monkeypatch.setattr(brakelab, "lab", collecting)
    monkeypatch.chdir(path.parent)
    cells = [ast.parse(c.source) for c in nbformat.read(path, 4).cells if c.cell_type == "code"]
    written, names = sum(map(calls, cells)), {"display": lambda *shown: None}
    for cell in cells:
        if len(made) < written:
            exec(compile(cell, path.name, "exec"), names)
    assert len(made) >= written
    return made


@pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)
def test_every_lab_holds_at_its_corners(path, drive, monkeypatch):
    labs = labs_of(path, monkeypatch)
    if not path.name.startswith(("00", "06")):
        assert len(labs) >= 2, "a chapter has at least two labs"
    for lab in labs:
        opening = lab.frame
        assert opening.result is not None, f"a lab opens with no answer: {opening.message}"
        assert len({str(frame.numbers) for frame in drive(lab)}) > 1
        for name, places in lab.controls.items():
            pictures = {lab.reset().set(**{name: places[end]}).frame.picture for end in (0, -1)}
            assert len(pictures) == 2, f"{name} changes nothing in {opening.picture.alt}"


@pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)
def test_stored_outputs_are_small_and_hold_no_widget_state(path):
    assert path.stat().st_size < 1_500_000
    assert "widgets" not in nbformat.read(path, 4).metadata
