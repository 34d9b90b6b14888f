import pytest

from reasoner.engine.pruning import Program
from reasoner.engine.solver import answer_sets


def program(*clauses):
    return Program(clauses, lambda place: f"{clauses[place]}.", "")


def test_a_clause_that_nothing_can_set_going_is_left_out():
    text = program("b(X) :- a(X, yes)", "c(X) :- b(X), not d(X)", "d(X) :- a(X, no)", "e(X) :- d(X)").given("a(1,yes).")
    assert "b(X) :-" in text and "c(X) :-" in text
    assert "d(X) :-" not in text and "e(X) :-" not in text


@pytest.mark.parametrize(
    "clauses",
    [
        ("b(X) :- a(X, (no; yes))",),
        ("b(X) :- a(X, no; X, yes)",),
        ("c(K) :- (K, _) = ((one, 1); (two, 2))", "b(1) :- c(two)"),
        ("c(K) :- a(X, _), K = f(X, two)", "b(X) :- c(f(X, two))"),
        ("c(K) :- K = #max { two : a(_, _) }", "b(1) :- c(two)"),
        ("b(1) :- #count { X : missing(X) } = 0",),
        ("b(1) :- a(X, _), f(X) != g(missing)",),
        ("b(1) :- a(1, _), missing(X) : also_missing(X)",),
        ("c :- a(_, _)", "b(1) :- c"),
        ('c("two") :- a(_, _)', 'b(1) :- c("two")'),
        ("b(1) :- a(_, _), not not a(1, yes)",),
    ],
)
def test_no_clause_that_applies_is_left_out(clauses):
    [[model]] = answer_sets(program(*clauses).given("a(1,yes).") + "a(1,yes).")
    assert "b(1)" in model.split()
