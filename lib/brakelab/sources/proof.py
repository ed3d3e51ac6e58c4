"""Show the formulas derived in a notebook, and hold them to the solvers."""

import warnings
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..mechanics import GLOSSARY, ContactWarning, Record
from ..units import InputError, quote

_DESIGNS = 200


@dataclass(frozen=True, repr=False)
class Equations:
    """Named SymPy expressions, typeset one under another."""

    sides: dict[str, Any]

    def __repr__(self) -> str:
        return "\n".join(f"{name} = {value}" for name, value in self.sides.items())

    def _repr_latex_(self) -> str:
        import sympy as sp

        lines = (
            f"{sp.latex(sp.Symbol(name))} &= {sp.latex(value, ln_notation=True)}"
            for name, value in self.sides.items()
        )
        return r"$\displaystyle \begin{aligned}" + r" \\[6pt] ".join(lines) + r"\end{aligned}$"


def equations(**sides: Any) -> Equations:
    """Each SymPy expression with its name in front.

    >>> import sympy as sp
    >>> equations(T=sp.Symbol("f") * sp.Symbol("N"))
    T = N*f
    """
    return Equations(sides)


def agree(record: Record, names: Mapping[Any, str], **formulas: Any) -> None:
    """Check SymPy formulas against a solver, on 200 designs scattered round `record`'s.

    `names` says which argument or result each symbol stands for ("-name" for its negative), and
    each keyword is a result with its formula. A difference past nine digits is an AssertionError.

    >>> import sympy as sp
    >>> from brakelab import band_brake
    >>> mu, theta = sp.symbols("mu theta")
    >>> brake = band_brake(radius=0.3, wrap=3, mu=0.4, torque=100)
    >>> agree(brake, {mu: "mu", theta: "wrap"}, tension_ratio=sp.exp(mu * theta))
    band_brake agrees on tension_ratio, to 9 digits in 200 designs.
    """
    import sympy as sp

    if not isinstance(record, Record) or not formulas:
        raise InputError("agree needs a solver's result, and a formula such as torque=T.")
    designs = _scatter(record)
    for result, formula in formulas.items():
        expression = sp.sympify(formula, strict=True)
        symbols = list(expression.free_symbols)
        if unnamed := sorted(str(symbol) for symbol in symbols if symbol not in names):
            raise InputError(f"The formula for {result} uses {', '.join(unnamed)}. Add to names.")
        values = [_field(designs, names[symbol]) for symbol in symbols]
        derived = sp.lambdify(symbols, expression, "numpy", dummify=True)(*values)
        solved = _field(designs, result)
        gap = np.max(abs(derived - solved)) / (np.max(abs(solved)) or 1.0)
        if not gap < 1e-9:
            raise AssertionError(f"The formula for {result} is {gap:.2%} off {record.solver}'s.")
    print(f"{record.solver} agrees on {', '.join(formulas)}, to 9 digits in {_DESIGNS} designs.")


def _scatter(record: Record) -> Record:
    """Each number shrunk by its own random amount, up to 8 %, so that no coincidence survives."""
    random = np.random.default_rng(0)
    changes = {
        name: value * random.uniform(0.92, 1, _DESIGNS)
        for name, value in record.arguments.items()
        if isinstance(value, float)
    }
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", ContactWarning)
        return record.replace(**changes)


def _field(record: Record, name: str) -> Any:
    field = name.removeprefix("-")
    value = getattr(record, field, None) if field in GLOSSARY else None
    if value is None:
        raise InputError(f"This {record.solver} has no value for {quote(field)}. Check the name.")
    return value if field == name else -value
