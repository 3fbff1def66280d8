import pytest
from hypothesis import given
from hypothesis import strategies as st

from compliance.formula.parser import parse
from compliance.formula.printer import HTML, print_formula
from tests.formats.word.support import converted, find, paragraphs, text

IN_WORDS = {
    "f": "[{0}] over [{1}]",
    "rad": "root of [{1}]",
    "sSup": "[{0}] to [{1}]",
    "sSub": "[{0}] sub [{1}]",
    "d": "([{0}])",
    "nary": "sum of [{2}] for [{0}]",
}


def document_of(formula):
    return converted(f'<div class="formula">{print_formula(parse(formula).root, HTML)}</div>')


def written(math, shapes):
    """Returns an equation as text, with each object in the shape that stands under its tag."""
    pieces = []
    for child in math:
        tag = child.tag.rpartition("}")[2]
        if tag == "r":
            pieces.append(text(child))
        else:
            slots = [written(slot, shapes) for slot in child if not slot.tag.endswith("Pr")]
            pieces.append(shapes[tag].format(*slots))
    return "".join(pieces)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("(a - 500) / 1500", "[a−500] over [1,500]"),
        ("min(1, sqrt(claim_count / 1082))", "min([1, root of [[claim count] over [1,082]]])"),
        ("2 * (1 + trend) ** (months / 12)", "2×[(1+trend)] to [months÷12]"),
        ("1.05 ** 2", "[1.05] to [2]"),
        ("total(a * b, state_rows) + 1", "sum of [a×b] for [state rows]+1"),
        ("a / b / c", "[[a] over [b]] over [c]"),
    ],
)
def test_an_equation_has_the_structure_of_the_formula(formula, expected):
    (equation,) = find(document_of(formula), "//m:oMath")
    assert written(equation, IN_WORDS) == expected


def test_each_side_starts_a_line():
    document = converted('<div class="formula"><span class="side">a = b</span> <span class="side">= 5%</span></div>')
    assert paragraphs(document) == [("Formula", "a=b"), ("Formula", "= 5%")]


def test_comparisons_on_lines_of_their_own_do_not_run_together():
    document = converted('<div class="formula">1 &lt; 2<br>3 &gt; 2</div>')
    assert paragraphs(document) == [("Formula", "1<2"), ("Formula", "3>2")]


def test_a_long_formula_breaks_between_its_terms():
    term = "a_name_of_some_length * (another_long_name - yet_one_more_name)"
    written = "a name of some length×(another long name−yet one more name)"
    assert paragraphs(document_of(f"{term} + {term}")) == [("Formula", written), ("FormulaContinued", f" + {written}")]


NAMES = {"a_rather_long_name_for_seven": 7, "another_name_for_two": 2, "b": 3}
FORMULAS = st.recursive(
    st.sampled_from(sorted(NAMES)),
    lambda inner: (
        st.builds("({} {} {})".format, inner, st.sampled_from("+*/"), inner)
        | st.builds("sqrt({})".format, inner)
        | st.builds("({}) ** 2".format, inner)
    ),
    max_leaves=20,
)
AS_PYTHON = {"f": "(({0}) / ({1}))", "rad": "sqrt({1})", "sSup": "{0} ** ({1})", "d": "({0})"}


@given(FORMULAS)
def test_a_formula_that_is_broken_into_lines_still_has_its_value(formula):
    code = "".join(written(line, AS_PYTHON) for line in find(document_of(formula), "//m:oMath"))
    code = code.translate({ord("×"): "*", ord("÷"): "/", ord("√"): "sqrt", ord(" "): None})
    names = {"sqrt": lambda number: number**0.5} | NAMES
    shown_names = {name.replace("_", ""): value for name, value in names.items()}
    assert eval(code, shown_names) == pytest.approx(eval(formula, names))
