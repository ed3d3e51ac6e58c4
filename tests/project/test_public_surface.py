"""The names, arguments, fields and flags that users rely on, held to public-surface.txt.

Each line of that file is a promise. Run this file to add lines for what is new. A line is never
removed, unless the major version changes.
"""

import argparse
import dataclasses
import inspect
from pathlib import Path

import brakelab
from brakelab import cli
from brakelab.mechanics import SOLVERS, describe

PROMISES = Path(__file__).with_name("public-surface.txt")


def of_function(name, function):
    parameters = inspect.signature(function).parameters.values()
    for place, parameter in enumerate(parameters):
        where = "by name" if parameter.kind == parameter.KEYWORD_ONLY else f"at {place}"
        if parameter.kind in (parameter.VAR_KEYWORD, parameter.VAR_POSITIONAL):
            yield f"{name}({parameter.replace(annotation=parameter.empty)})"
        elif parameter.default is not parameter.empty:
            yield f"{name}({parameter.name}={parameter.default!r}) {where}"
    needed = [p for p in parameters if p.default is p.empty and not p.kind.name.startswith("VAR")]
    yield f"{name}() needs {', '.join(p.name for p in needed) or 'nothing'}"


def of_object(label, thing):
    fields = dataclasses.fields(thing) if dataclasses.is_dataclass(thing) else []
    for name in {*dir(thing), *(field.name for field in fields)}:
        if not name.startswith("_"):
            yield f"{label}.{name}"


def of_parser(parser):
    needed = []
    for action in parser._actions:
        if isinstance(action, argparse._SubParsersAction):
            for command in action.choices.values():
                yield from of_parser(command)
            continue
        value = "" if action.nargs == 0 else " VALUE..." if action.nargs == "+" else " VALUE"
        yield from (f"{parser.prog} {flag}{value}" for flag in action.option_strings)
        yield from (f"{parser.prog} {choice}" for choice in action.choices or [])
        if action.required:
            needed.append((action.option_strings or [action.metavar or action.dest])[-1])
    yield f"{parser.prog} needs {', '.join(needed) or 'nothing'}"


def surface():
    for name in brakelab.__all__:
        thing = getattr(brakelab, name)
        if inspect.isclass(thing):
            yield from (f"{name} is a {base.__name__}" for base in thing.__mro__[1:-2])
        else:
            yield from of_function(name, thing)
    for name, solver in SOLVERS.items():
        yield from of_object(f"{name}()", describe(solver).record)
    disc = brakelab.disc_clutch(inner_radius=0.1, outer_radius=0.2, mu=0.3, force=1000)
    problem = brakelab.exercise("polish-band-torque")
    yield from of_object("run_in()", brakelab.run_in(disc))
    yield from of_object("draw()", brakelab.draw(disc))
    yield from (f"exercise().{name}" for name in PROBLEM if hasattr(problem, name))
    verdict = problem.check("1 N m")
    yield from (f"exercise().check().{name}" for name in VERDICT if hasattr(verdict, name))
    yield from of_parser(cli._parser())


# A problem and a verdict have more attributes, which only the classroom uses.
PROBLEM = ["check", "given", "hint", "solution"]
VERDICT = ["correct", "message"]


def promised():
    return set(PROMISES.read_text(encoding="utf-8").splitlines())


def test_no_promise_is_broken():
    assert len(promised()) > 100
    assert sorted(promised() - set(surface())) == []


if __name__ == "__main__":
    lines = sorted(promised() | set(surface()))
    PROMISES.write_text("\n".join(lines) + "\n", encoding="utf-8", newline="\n")
