import json

import pytest

from reasoner.checking import mutation, trials
from reasoner.checking.mutants import mutants_of
from reasoner.engine.rules.notation import parse_rule_file


def old(year, problems, **facts):
    return {"work": {"title": "Sonata", "year": year, **facts}, "expect": {"problems": problems}}


def outcome(cli, *arguments, key="caught_by"):
    mutants = json.loads(cli("test", *arguments, "--mutate", "--format", "json", "-j1").out)["mutation"]["mutants"]
    return {(one["line"], one["change"]): one[key] for one in mutants}


def test_the_kinds_of_mutant_and_none_that_is_unsafe():
    file = parse_rule_file("p(X) :- q(X), X <= 3, not r(X), #count { Y : s(Y) } = 1.", "a.lp")
    assert [mutant.change for mutant in mutants_of(file.rules)] == [
        "delete the clause",
        "drop X <= 3",
        "shift X <= 3 to X < 3",
        "change X <= 3 to X <= 0",
        "drop not r(X)",
        "drop #count { Y : s(Y) } = 1",
        "shift #count { Y : s(Y) } = 1 to #count { Y : s(Y) } >= 1",
        "change #count { Y : s(Y) } = 1 to #count { Y : s(Y) } = 0",
        "flip not r(X)",
    ]


def test_constants_heads_and_pools_are_changed():
    file = parse_rule_file(
        "p(W, A, B, key) :- q(W, A, B, (x; y)), r(W, opus).\np(W, 1, 1, medium) :- r(W, serial).", "a.lp"
    )
    found = {
        (one.kind, one.text) for one in mutants_of(file.rules) if one.line == 1 and one.kind not in ("delete", "drop")
    }
    assert found == {
        ("pool", "p(W, A, B, key) :- q(W, A, B, (y)); r(W, opus)."),
        ("pool", "p(W, A, B, key) :- q(W, A, B, (x)); r(W, opus)."),
        ("constant", "p(W, A, B, key) :- q(W, A, B, (x; y)); r(W, serial)."),
        ("head", "p(W, A, B, medium) :- q(W, A, B, (x; y)); r(W, opus)."),
        ("head", "p(W, B, A, key) :- q(W, A, B, (x; y)); r(W, opus)."),
    }


def test_survivors_are_listed_by_file_and_line(cli, cases, early):
    status, out, err = cli("test", cases(old(1500, ["early"]), old(1700, [])), "--rules", early, "--min-score", "90")
    assert status == 1 and "below 90%" in err and "Mutation score: 77.7% (7 of 9 caught)" in out
    assert "early.lp, line 4: early-work: shift Year < 1600 to Year <= 1600 (reached by 0)" in out
    assert "early.lp, line 4: early-work: drop not stated(W, place, _)" in out


def test_cases_at_the_edges_catch_every_mutant(cli, cases, early):
    file = cases(old(1599, ["early"]), old(1600, []), old(1500, [], place="Rome"))
    found = outcome(cli, file, "--rules", early)
    assert all(found.values()) and found[4, "shift Year < 1600 to Year <= 1600"] == "case 2"


def test_a_mutant_can_be_caught_by_the_proof_alone(cli, cases, write):
    rules = write("twice.lp", "%! once\nproblem(W, a) :- work(W).\n\n%! again\nproblem(W, a) :- work(W).\n")
    found = outcome(cli, cases({"work": "Sonata", "expect": {"applies": ["once"]}}), "--rules", rules)
    assert (found[2, "delete the clause"], found[5, "delete the clause"]) == ("case 1", None)


def test_a_mutant_without_end_is_counted_apart(cli, cases, write):
    text = "n(W, 0) :- work(W).\nn(W, N + 1) :- n(W, N), N < 3.\nproblem(W, a) :- n(W, 3).\n"
    found = outcome(cli, cases(old(1, ["a"])), "--rules", write("count.lp", text), "--time-limit", "3", key="broken_by")
    assert found[2, "drop N < 3"] == "the limit of time or memory"
    assert found[2, "shift N < 3 to N <= 3"] is None


def test_a_mutant_that_leaves_no_answer_is_counted_apart(cli, cases, write):
    rules = write("loop.lp", "problem(W, a) :- stated(W, year, Y), Y < 5, not problem(W, a).")
    out = cli("test", cases(old(9, [])), "--rules", rules, "--mutate", "-j1").out
    assert "(0 of " in out and "Not counted: 1 stopped by a solver error" in out


def test_the_short_cuts_change_no_verdict(cli, monkeypatch):
    """Against every case for every mutant, each mutant in a solve of its own."""
    arguments = ("--instruction", "additions-distinctive", "--edition", "2008", "--mutate-only", "remedy")
    fast = outcome(cli, *arguments)
    monkeypatch.setattr(trials, "can_share", lambda *_: False)
    monkeypatch.setattr(mutation, "reach", lambda job: [{mutant.id for mutant in job[1]}] * len(job[0]))
    slow = outcome(cli, *arguments)
    assert any(fast.values())
    assert {key for key in fast if fast[key]} == {key for key in slow if slow[key]}


@pytest.mark.parametrize(
    ("rules", "expect", "change"),
    [
        (
            "%! a\n%  says: Of {Year}.\nproblem(W, a) :- work(W), stated(W, year, Year).",
            {"says": ["Of 9."]},
            "drop stated(W, year, Year)",
        ),
        (
            "problem(W, a) :- work(W), #count { F : stated(W, F, _), F = (year; place) } = 0.",
            {"problems": []},
            "leave year out of #count { F : stated(W, F, _), F = (year; place) } = 0",
        ),
        (
            "n(W, 1) :- work(W).\nn(W, N) :- n(W, N - 1), N = 2.\nproblem(W, a) :- n(W, 2).",
            {"problems": ["a"]},
            "change n(W, N - 1) to n(W, N - 0)",
        ),
    ],
    ids=["wording", "pool in a count", "recursion"],
)
def test_a_case_meets_a_mutant_that_seems_to_derive_the_same(cli, cases, write, rules, expect, change):
    file = cases({"work": {"title": "Sonata", "year": 9}, "expect": expect})
    found = outcome(cli, file, "--rules", write("ours.lp", rules))
    assert [case for (_, words), case in found.items() if words == change] == ["case 1"]
