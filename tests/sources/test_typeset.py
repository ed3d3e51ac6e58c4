import pytest
import sympy as sp

from brakelab import equations

a, b, f, x = sp.symbols("a b f x", positive=True)


@pytest.mark.parametrize(
    ("value", "latex"),
    [
        (sp.factor(f * b - f * a), r"f \left(b - a\right)"),
        (sp.factor(x / (b - a * f)), r"\frac{x}{b - a f}"),
        (sp.Function("q")(x) * sp.cos(x), r"q{\left(x \right)} \cos {x}"),
    ],
)
def test_a_formula_reads_as_in_a_textbook_and_keeps_its_value(value, latex):
    shown = equations(T=value)
    assert f"T &= {latex}\\end" in shown._repr_latex_()
    assert sp.simplify(shown.sides["T"] - value) == 0


def test_names_and_tags():
    latex = equations({"mu'_cosine": a}, M_f=b, tag="9")._repr_latex_()
    assert r"\mu'_\mathrm{cosine} &= a &\qquad &(9)" in latex and r"M_{f} &= b\end" in latex
