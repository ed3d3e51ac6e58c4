"""The README's and the manual's examples run, and their links lead somewhere."""

import doctest
import re
from pathlib import Path

import pytest

from brakelab import ledger
from brakelab.mechanics import SOLVERS

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text("utf-8"), flags=re.S | re.M)


@pytest.mark.parametrize("page", [p for p in PAGES if blocks(p, "pycon")], ids=lambda p: p.name)
def test_examples_give_what_the_page_shows(page):
    text = "\n".join(blocks(page, "pycon"))
    test = doctest.DocTestParser().get_doctest(text, {}, page.name, str(page), 0)
    result = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(test)
    assert result.attempted and not result.failed


def test_the_labs_pages_examples_run():
    names = {}
    for block in blocks(ROOT / "docs" / "labs.md", "python"):
        exec(block, names)
    assert names["picture"].svg.startswith("<svg")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    links = re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text("utf-8"))
    assert [link for link in links if not (page.parent / link).exists()] == []


def test_the_solvers_page_names_every_argument_and_result():
    lines = (ROOT / "docs" / "solvers.md").read_text("utf-8").splitlines()
    for name, solver in SOLVERS.items():
        [row] = [line for line in lines if line.startswith(f"| `{name}` |")]
        assert {*solver.spec.rules, *solver.spec.results} <= set(re.findall(r"\w+", row)), name


def test_the_ledgers_totals_are_current():
    totals = ledger().as_text().splitlines()[-1]
    assert totals in (ROOT / "docs" / "verification.md").read_text("utf-8")
