"""Read a typed formula into a tree. Only listed names and functions get through."""

import re
import unicodedata
from collections.abc import Collection, Mapping

from brakelab.exercises.algebra import COMPLEX, REAL, Node, number, variable
from brakelab.units import InputError

MAX_LENGTH = 600
MAX_PARTS = 300
MAX_DEPTH = 25

GREEK = {
    unicodedata.name(letter).split()[-1].lower().replace("lamda", "lambda"): letter
    for letter in "αβγδεζηθκλμνξπρστφχψω"
} | {"varphi": "φ", "vartheta": "θ", "Delta": "Δ"}
_SPELT_OUT = re.compile("|".join(sorted(GREEK, key=len, reverse=True)))
_SYNONYMS = {"log": "ln", "arctan": "atan", "arcsin": "asin", "arccos": "acos", "tg": "tan"}
_SYNONYMS |= {"Abs": "abs", "√": "sqrt", "Re": "re", "Im": "im"}
_CONSTANTS = {"pi": "pi", "π": "pi", "e": "e", "E": "e"}
_SIGNS = str.maketrans(
    {"−": "-", "–": "-", "×": "*", "·": "*", "⋅": "*", "∙": "*", "÷": "/", "٫": "."}
    | {"[": "(", "]": ")", "{": "(", "}": ")", "²": "^2 ", "³": "^3 ", "½": "(1/2)", "′": "'"}
)
_TOKEN = re.compile(r"\s*(\d+\.?\d*(?:[eE][-+]?\d+)?|\.\d+|[^\W\d][\w']*|\S)")


def spelling(name: str) -> str:
    """One spelling for all the ways to write a symbol: theta_1, θ₁ and \\theta_{1} are "θ1"."""
    name = unicodedata.normalize("NFKC", name).replace("′", "'")
    return re.sub(r"[\\_{}\s]", "", _SPELT_OUT.sub(lambda match: GREEK[match[0]], name))


def parse(text: str, names: Collection[str]) -> Node:
    """A formula of ours or a teacher's, in the solvers' own names."""
    return _Parser(text, {name: name for name in names}, typed=False).formula()


def parse_answer(text: str, symbols: Mapping[str, str]) -> Node:
    """A student's formula; `symbols` maps the `spelling` of each allowed symbol to its name."""
    return _Parser(text, symbols, typed=True).formula()


class UnknownSymbolError(InputError):
    """A formula uses a name that is not on offer."""

    def __init__(self, symbol: str) -> None:
        super().__init__(f'"{symbol[:30]}" is not a known quantity or function')
        self.symbol = symbol[:30]


class _Parser:
    def __init__(self, text: str, names: Mapping[str, str], typed: bool) -> None:
        if len(text) > MAX_LENGTH:
            raise InputError(f"a formula has at most {MAX_LENGTH} characters")
        self.names, self.typed, self.depth = names, typed, 0
        self.functions = {name for name in (COMPLEX if typed else REAL) if name.isalpha()} - {"neg"}
        text = re.sub(r"_\{(\w+)\}", r"_\1", text).replace("**", "^").replace("\\", " ")
        text = unicodedata.normalize("NFKC", text.translate(_SIGNS))
        if typed:
            text = re.sub(r"(?<=\d),(?=\d)", ".", re.sub(r"\b(?:sp|sympy|np|math)\.", "", text))
        self.tokens = [part for word in _TOKEN.findall(text) for part in self.split(word)][::-1]
        if len(self.tokens) > MAX_PARTS:
            raise InputError(f"a formula has at most {MAX_PARTS} numbers, symbols and signs")

    def meaning(self, word: str) -> Node | str | None:
        key = spelling(word) if self.typed else word
        if key in self.names:
            return variable(self.names[key])
        if (function := _SYNONYMS.get(word, word)) in self.functions:
            return function
        if word in _CONSTANTS:
            return Node("constant", (), _CONSTANTS[word])
        return Node("constant", (), "i") if self.typed and word in ("I", "i") else None

    def split(self, word: str) -> list[Node | str]:
        """A word as tokens: several where symbols are run together, as in "fF" or "sinθ"."""
        if re.match(r"\.?\d", word):
            return [number(float(word))]
        if word in "+-*/^(),<>":
            return [word]
        found: list[Node | str] = []
        rest = word
        while rest:
            for size in range(min(len(rest), 24), 0, -1) if self.typed else [len(rest)]:
                if (token := self.meaning(rest[:size])) is not None:
                    found.append(token)
                    rest = rest[size:]
                    break
            else:
                raise UnknownSymbolError(word)
        return found

    def take(self, *wanted: str) -> str | None:
        token = self.tokens[-1] if self.tokens else None
        if isinstance(token, str) and token in wanted:
            self.tokens.pop()
            return token
        return None

    def formula(self) -> Node:
        tree = self.sum()
        if not self.typed and (op := self.take("<", ">")):
            tree = Node(op, (tree, self.sum()))
        if self.tokens:
            raise InputError(f'there is a stray "{self.tokens[-1]}"')
        return tree

    def sum(self) -> Node:
        tree = self.product()
        while op := self.take("+", "-"):
            tree = Node(op, (tree, self.product()))
        return tree

    def product(self) -> Node:
        tree, last = self.power(), None
        while True:
            if op := self.take("*", "/"):
                tree, last = Node(op, (tree, self.power())), op
            elif not self.at_factor():
                return tree
            elif last == "/" and any(branch.op != "number" for branch in tree.args):
                raise InputError("a/b c can be read two ways: write a/(b*c) or (a/b)*c")
            else:
                tree, last = Node("*", (tree, self.power())), "*"

    def at_factor(self) -> bool:
        token = self.tokens[-1] if self.tokens else ")"
        return isinstance(token, Node) or token == "(" or token in self.functions

    def power(self) -> Node:
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise InputError(f"a formula is nested at most {MAX_DEPTH} deep")
        if sign := self.take("+", "-"):
            tree = self.power() if sign == "+" else Node("neg", (self.power(),))
        else:
            tree = self.atom()
            if self.take("^"):
                tree = Node("^", (tree, self.power()))
        self.depth -= 1
        return tree

    def atom(self) -> Node:
        if not self.at_factor():
            where = f'before "{self.tokens[-1]}"' if self.tokens else "at the end"
            raise InputError(f"a number or a symbol is missing {where}")
        token = self.tokens.pop()
        if isinstance(token, Node):
            return token
        if token == "(":
            return self.bracket(1)[0]
        exponent = self.power() if self.take("^") else None  # sin²θ
        if self.take("("):
            tree = Node(token, self.bracket(2 if token in ("min", "max") else 1))
        elif token in ("min", "max"):
            raise InputError(f"{token} needs brackets: {token}(a, b)")
        else:
            argument = self.power()
            if argument.op == "number" and self.tokens and isinstance(self.tokens[-1], Node):
                argument = Node("*", (argument, self.power()))  # sin 2θ
            tree = Node(token, (argument,))
        return tree if exponent is None else Node("^", (tree, exponent))

    def bracket(self, count: int) -> tuple[Node, ...]:
        parts = [self.sum()]
        while len(parts) < count and self.take(","):
            parts.append(self.sum())
        if len(parts) < count or not self.take(")"):
            raise InputError("a bracket is not closed where it should be")
        return tuple(parts)
