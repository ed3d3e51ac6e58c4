"""Turn the MathML on a page into numbers, reading it by the rules that a person would."""

import math
from html.parser import HTMLParser
from xml.etree.ElementTree import Element, TreeBuilder

import numpy as np

FUNCTIONS = {"sin": math.sin, "cos": math.cos, "tan": math.tan, "arctan": math.atan}
SIGNS = {"+": "−", "−": "+", "±": "∓", "∓": "±"}  # each with its opposite


class Page(HTMLParser):
    """The page as an element tree, in `root`."""

    def __init__(self, html):
        super().__init__()
        self.tree = TreeBuilder()
        self.handle_data, self.handle_endtag = self.tree.data, self.tree.end
        self.feed(html)
        self.root = self.tree.close()

    def handle_starttag(self, tag, attributes):
        self.tree.start(tag, dict(attributes))
        if tag == "meta":
            self.tree.end(tag)


def text(element):
    return " ".join("".join(element.itertext()).split())


def tokens(element):
    """What the eye meets, left to right. An <mrow> is invisible, so it groups nothing."""
    found = []
    for child in element:
        if child.tag == "mrow":
            found += tokens(child)
        elif child.tag == "msup":
            found += [*tokens(child[:1]), *(["*"] if text(child[1]) == "∗" else ["^", child[1]])]
        elif child.tag in ("msub", "msubsup") and text(child[0]) != "∫":
            found.append(f"{text(child[0])}_{text(child[1])}")
            found += ["^", child[2]] if child.tag == "msubsup" else []
        elif child.tag != "mspace":
            found.append(text(child) if child.tag in ("mi", "mn", "mo") else child)
        if found[-1:] in (["′"], ["*"]) and len(found) > 1:
            found[-2:] = ["".join(found[-2:])]
    return found


def value(row, look_up):
    """The number that a row of tokens stands for. `look_up` gives a symbol's, or a sign's."""
    row = list(row)

    def at(*wanted):
        return bool(row) and row[0] in wanted

    def total():
        result = 0 if at(*SIGNS) else product()
        while at(*SIGNS):
            result += look_up(row.pop(0)) * product()
        return result

    def product(*until):
        result = power(factor())
        while row and not at(*SIGNS, ")", "]", *until):
            if at("/"):
                result /= power(factor(skip=1))
                assert not row or at(*SIGNS, ")", "]"), "a / b c can be read in two ways"
            else:
                result *= power(factor())
        return result

    def power(base):
        return base ** factor(skip=1) if at("^") else base

    def until(*closing):
        end = next(i for i in range(len(row)) if tuple(row[i : i + len(closing)]) == closing)
        inside, row[:] = row[:end], row[end + len(closing) :]
        return inside

    def factor(skip=0):
        del row[:skip]
        token = row.pop(0)
        if isinstance(token, Element):
            parts = [tokens([part]) for part in token]
            if token.tag == "mfrac":
                return value(parts[0], look_up) / value(parts[1], look_up)
            if token.tag == "msubsup" and parts[0] == ["∫"]:
                low, high = (value(limit, look_up) for limit in parts[1:])
                return integral(until("d", "θ"), low, high, look_up)
            assert skip, f"cannot read <{token.tag}>"
            return value(tokens([token]), look_up)
        if token in ("(", "["):
            inside = total()
            assert row.pop(0) == {"(": ")", "[": "]"}[token]
            return inside
        if token == "|":
            return abs(value(until("|"), look_up))
        if token in FUNCTIONS:
            exponent = factor(skip=1) if at("^") else 1
            return FUNCTIONS[token](factor() if at("(") else product(*FUNCTIONS)) ** exponent
        return int(token) if token.isdigit() else look_up(token)

    result = total()
    assert not row, f"cannot read {row}"
    return result


def integral(integrand, low, high, look_up):
    nodes, weights = np.polynomial.legendre.leggauss(16)
    angles = (low + high + (high - low) * nodes) / 2
    heights = [value(integrand, lambda name, at=at: look_up(name, at)) for at in angles]
    return (high - low) / 2 * np.dot(weights, heights)
