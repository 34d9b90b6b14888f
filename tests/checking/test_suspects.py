"""A fault in one rule is traced to that rule, not to the sound ones that pass it on."""

import json

RULES = """\
%! old
old(W) :- stated(W, year, Year), Year < 1700.

%! placed
placed(W) :- stated(W, place, _).

%! unplaced
unplaced(W) :- old(W), placed(W).

%! needs-place
problem(W, place) :- unplaced(W).
"""


def test_the_report_opens_with_the_rule_that_lost_a_not(cli, cases, write):
    def case(problems, **facts):
        return {"work": {"title": "Salt marsh", **facts}, "expect": {"problems": problems}}

    file = cases(case(["place"], year=1600), case([], year=1600, place="Rome"), case([], year=1800, place="Rome"))
    out = cli("test", file, "--rules", write("ours.lp", RULES), "-j1").out
    assert out.startswith("Most suspect, over the whole run:\n  1. unplaced, ours.lp, line 8\n")


def first_suspect(cli, cases, write, rules, *expected):
    file = cases(*({"work": {"title": "Salt marsh", **facts}, "expect": {"problems": one}} for facts, one in expected))
    report = json.loads(cli("test", file, "--rules", write("ours.lp", rules), "-j1", "--format", "json").out)
    return report["suspects"][0]["rule"], report["suspects"][0]["evidence"]


def test_a_wrong_name_is_found_with_its_repair(cli, cases, write):
    rules = RULES.replace("place, _", "publisher, _").replace(" placed(W).", " not placed(W).")
    expected = ({"year": 1600}, ["place"]), ({"year": 1600, "place": "Rome"}, []), ({"year": 1800}, [])
    rule, evidence = first_suspect(cli, cases, write, rules, *expected)
    assert rule == "placed" and evidence.startswith("With stated(W, place, _) for stated(W, publisher, _), 1 of 1")


def test_a_rule_that_lost_its_clause_is_first(cli, cases, write):
    rules = RULES.replace("old(W) :- stated(W, year, Year), Year < 1700.", "")
    expected = ({"year": 1600, "place": "Rome"}, ["place"]), ({"year": 1800}, [])
    assert first_suspect(cli, cases, write, rules, *expected) == ("old", "It has no clause.")
