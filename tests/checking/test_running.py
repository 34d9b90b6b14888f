import json
from xml.etree import ElementTree

import pytest

from reasoner.engine import guard
from reasoner.engine.guard import GuardedSolver

SONATA = {"title": "Sonata for piano no. 2 in D major", "composer": "Doe, Jane"}
HEADING = "Doe, Jane. Sonatas, piano, no. 2, D major"
PIECES = {"title": "Drei Klavierstücke", "composer": "Killmayer, Wilhelm"}
IMAGES = {"title": "Images", "composer": "Doe, Jane", "medium": "piano"}
GOOD = {"work": SONATA, "expect": {"access_point": HEADING}}
RIGHT_AND_WRONG = [
    ("chosen_title", SONATA["title"], "Sonata"),
    ("after_omissions", "Sonata", "Sonatas"),
    ("preferred_title", "Sonatas", "Sonata"),
    ("access_points", [HEADING], [HEADING, HEADING]),
    ("subfields", "$a Sonatas, $m piano, $n no. 2, $r D major", "$a Sonatas"),
    ("medium", "piano", ""),
    ("opus", "", "op. 2"),
    ("performers", "piano", "organ"),
    ("variants", [], ["Doe, Jane. Moonlight"]),
    ("not", ["Sonata"], ["Sonatas, piano, no. 2, D major"]),
    ("applies", ["omit-medium", "add-key", "6.28.1.9"], ["alternative-title"]),
    ("does_not_apply", ["alternative-title"], ["6.28"]),
    ("does_not_apply", ["abridge"], ["omit-medum"]),
    ("assumes", [], ["several_works"]),
    ("problems", [], ["index"]),
    ("known_work", "", "doe/op-1"),
    ("for_audit", [], ["may_be_distinctive"]),
]
SERENADE = {"title": "Serenade for piano, op. 5", "composer": "Doe, Jane"}
NAMED = {"title": "Images", "variant_titles": ["Pictures", "Bilder"]}


def verdicts(cli, *arguments):
    report = json.loads(cli("test", *arguments, "--format", "json", "-j1", "--no-suspects").out)
    assert "suspects" not in report
    return [case["passed"] for case in report["cases"]]


def test_each_kind_of_expectation_can_pass_and_fail(cli, cases):
    file = cases(*({"work": SONATA, "expect": {key: value}} for key, *values in RIGHT_AND_WRONG for value in values))
    assert verdicts(cli, file) == [True, False] * len(RIGHT_AND_WRONG)


@pytest.mark.parametrize(
    ("work", "key", "right", "wrong"),
    [
        (SERENADE, "otherwise", ["Doe, Jane. Serenades, piano, op. 5"], []),
        (SERENADE, "says", ["No key is given"], ["No key is given", "No opus"]),
        (NAMED, "all_variant_titles", ["Bilder", "Pictures"], ["Bilder"]),
        (NAMED, "all_variants", ["Pictures", "Bilder"], ["Pictures"]),
    ],
)
def test_a_list_that_is_only_partly_right_fails(cli, cases, work, key, right, wrong):
    file = cases(*({"work": work, "expect": {key: value}} for value in (right, wrong)))
    assert verdicts(cli, file) == [True, False]


def test_a_refusal_passes_only_if_expected(cli, cases):
    bad = {"title": "Sonata", "year": "soon"}
    file = cases(
        {"work": bad, "expect": {"error": "whole number"}},
        {"work": bad, "expect": {"error": "cycle"}},
        {"work": bad, "expect": {"not": ["Sonata"]}},
        {"work": SONATA, "expect": {"error": "whole number"}},
        {**GOOD, "others": [bad]},
    )
    assert verdicts(cli, file) == [True, False, False, False, False]


def test_works_of_different_cases_do_not_conflict(cli, cases):
    orchestral = {**IMAGES, "medium": "orchestra"}
    file = cases(
        {"work": IMAGES, "others": [orchestral], "expect": {"subfields": "$a Images, $m piano"}},
        {"work": IMAGES, "others": ["Nocturnes"], "expect": {"subfields": "$a Images"}},
        {"work": orchestral, "others": ["Nocturnes"], "expect": {"subfields": "$a Images"}},
    )
    assert verdicts(cli, file) == [True] * 3


def test_editions_and_the_command_line(cli, cases):
    by_edition = {"2013": {"preferred_title": "Pieces"}}
    file = cases({"work": PIECES, "expect": {"preferred_title": "Stücke"}, "editions": by_edition})
    assert verdicts(cli, file) == [True, True]
    assert verdicts(cli, file, "--edition", "2013") == [True]
    assert verdicts(cli, file, "--edition", "2012") == [False]
    assert verdicts(cli, file, "--with", "music-2") == [True, False]


def test_the_configuration_governs_only_the_users_cases(cli, cases, write):
    write("reasoner.toml", 'language = "de"')
    assert verdicts(cli, cases(GOOD, {**GOOD, "language": "en"})) == [False, True]
    report = json.loads(cli("test", "--instruction", "omit-key", "--format", "json").out)
    assert any("language" not in case["settings"] for case in report["cases"])


def test_a_failure_names_the_step_and_its_rule(cli, cases):
    status, out, _ = cli("test", cases({"work": SONATA, "expect": {"access_point": HEADING[:-9]}}))
    assert status == 1
    assert "cases.yaml, line 3" in out and f"expected: {HEADING[:-9]}\n" in out and f"actual:   {HEADING}\n" in out
    assert "they part at: 6.28.1.9" in out and "rule add-key, programs/6-access-point/1-additions.lp, line" in out


@pytest.mark.parametrize(
    ("rule", "how"),
    [
        ("%  repeals: add-key", "it repeals add-key"),
        ("distinctive(W) :- only_type(W, name(sonata, _, _)).", "it makes an exception to"),
        ("added(W, year) :- stated(W, year, _).", "it is in the proof"),
    ],
)
def test_a_maintainers_rule_that_breaks_a_case_is_pointed_at(cli, cases, write, rule, how):
    innocent = "%! innocent\n%  says: It has a year.\nproblem(W, dated) :- stated(W, year, _).\n"
    write("house.lp", f"{innocent}\n%! culprit\n%  says: Our own way.\n{rule}\n")
    file = cases({**GOOD, "work": {**SONATA, "year": 1900}})
    assert cli("test", file).status == 0
    status, out, _ = cli("test", file, "--rules", "house.lp")
    assert status == 1
    assert f"caused by your rule: {how}" in out and "rule culprit, house.lp, line 5" in out and "they part at" in out
    assert "innocent" not in out


def test_a_local_rule_that_breaks_a_shipped_case(cli, write):
    write("house.lp", "%! no-keys\n%  repeals: add-key\n")
    status, out, _ = cli("test", "--instruction", "additions-generic", "--rules", "house.lp", "--no-suspects")
    assert status == 1 and "rule no-keys, house.lp, line 1" in out


def test_a_users_rule_is_not_blamed_for_a_wrong_case(cli, cases, early):
    file = cases({"work": {**SONATA, "year": 1500}, "rules": [early], "expect": {"preferred_title": "Sonata"}})
    status, out, _ = cli("test", file)
    assert status == 1 and "early.lp, line" not in out


def test_selection(cli, cases):
    file = cases({**GOOD, "instructions": ["omit-medium"]}, {**GOOD, "instructions": ["6.28.1.9"]}, GOOD)
    assert len(verdicts(cli, file, "--name", "CASE 3")) == 1
    assert len(verdicts(cli, file, "--instruction", "6.14")) == 1
    assert len(verdicts(cli, file, "--instruction", "omit-medium", "--instruction", "additions-generic")) == 2
    assert cli("test", file, "--name", "absent").status == 2


def test_junit_and_workers(cli, cases, tmp_path):
    file = cases(GOOD, {"name": "<a> & \x01", "edition": "2014", "work": SONATA, "expect": {"medium": "organ"}})
    assert cli("test", file, "--junit", "out.xml", "-j2").status == 1
    root = ElementTree.parse(tmp_path / "out.xml").getroot()
    assert (root.get("tests"), root.get("failures")) == ("2", "1")
    assert "expected: organ" in root.find("testsuite/testcase[2]/failure").text
    assert cli("test", file, "--junit", file).status == 2


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("version: 1\ncases: []", "there are no cases"),
        ("", "the file is empty"),
        ("version: 2\ncases: []", "reads version 1"),
        ("works: [Sonata]", "a list of `cases:`"),
        ("cases: [Sonata]", "line 1: a case has a name"),
        ("cases:\n- {name: a, work: b, expct: {}}", "line 2: unknown key 'expct'; did you mean 'expect'?"),
        ("cases:\n- {name: a, work: b, expect: {acess_point: c}}", "did you mean 'access_point'?"),
        ("cases:\n- {name: a, work: b}", "expects nothing"),
        ("cases:\n- {name: a, work: b, expect: {not: []}}", "expects nothing"),
        ("cases:\n- {name: a, work: b, expect: {key: [c]}}", "key must be one text"),
        ("cases:\n- {name: a, work: b, editions: {1999: {key: c}}}", "line 2: unknown edition '1999'"),
        ("cases:\n- {name: a, work: b, options: [x], expect: {key: c}}", "line 2: unknown option 'x'"),
        ("cases:\n" + "- {name: a, work: b, expect: {key: c}}\n" * 2, "line 3: the name 'a' is already used"),
    ],
)
def test_a_bad_case_file(cli, write, text, message):
    status, out, err = cli("test", write("bad.yaml", text))
    assert (status, out) == (2, "")
    assert err.startswith("reasoner: bad.yaml") and message in err and err.count("\n") == 1


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a(1).\nb(X) :- a(X) a(X).\n", "bad.lp, line 2: syntax error"),
        ("a(1).\n\nb(Y) :- a(X).\n", "bad.lp, line 3: unsafe variable Y"),
        ("a(1).\nb(X) :- a(X)\n", "bad.lp, line 2: syntax error: this statement has no period"),
        ("#script (python)\nprint(1)\n#end.\n", "bad.lp, line 1: #script is refused"),
        ("n(0).\nn(X + 1) :- n(X).\n", "bad.lp: the rules did not finish within the limit of 2 seconds"),
    ],
)
def test_a_bad_rule_file(cli, cases, write, monkeypatch, text, message):
    monkeypatch.setattr(guard, "GuardedSolver", lambda: GuardedSolver(2 if "n(0)" in text else 20))
    status, _, err = cli("test", cases(GOOD), "--rules", write("bad.lp", text), "-j1")
    assert status == 2 and message in err
