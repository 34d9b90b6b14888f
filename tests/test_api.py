import inspect

import pytest

import reasoner
from reasoner import InputError, Reasoner, read_works


def test_the_public_names_are_few():
    assert sorted(reasoner.__all__) == ["Answer", "Explanation", "InputError", "Reasoner", "read_works"]
    assert all(inspect.getdoc(getattr(reasoner, name)) for name in reasoner.__all__)


def test_facts_go_beside_the_title_or_in_a_mapping():
    one = Reasoner().title("Serenade", medium="flute", several_works=True)
    other = Reasoner().title({"title": "Serenade", "medium": "flute", "several_works": "yes"})
    assert one == other
    assert one.subfields == (("a", "Serenades,"), ("m", "flute"))


def test_one_bad_work_does_not_stop_a_run():
    answers = list(Reasoner().run(["Carmen", {"titel": "Aida"}, {"title": "Sonata", "key": "purple"}, 7.5, "Tosca"]))
    assert [answer.access_point for answer in answers] == ["Carmen", "", "", "", "Tosca"]
    assert "work 2" in answers[1].error and "did you mean 'title'" in answers[1].error
    assert "work 3" in answers[2].error and "purple" in answers[2].error


def test_a_contradiction_raises_for_one_title():
    with pytest.raises(InputError, match="only one"):
        Reasoner().title("Sonata no. 2", several_works=False)


def test_why_finds_a_work_by_id_among_others(tmp_path):
    path = tmp_path / "works.csv"
    path.write_text('id,composer,title\na,"Ames, Ada",Serenade for flute\nb,"Ames, Ada",Serenade for oboe\n')
    explanation = Reasoner().why("b", among=read_works(path))
    assert explanation.answers[0].access_point == "Ames, Ada. Serenades, oboe"
    assert "several-in-input" in [step.rule for step in explanation.steps]


def test_an_edited_rule_file_is_read_again(tmp_path):
    path = tmp_path / "local.lp"
    path.write_text("%! keep-key-out\n%  repeals: add-key\n")
    assert Reasoner(rules=[path]).title("Sonatas in C major").access_point == "Sonatas"
    path.write_text("%! keep-number-out\n%  repeals: add-number\n")
    assert Reasoner(rules=[path]).title("Sonatas in C major").access_point == "Sonatas, C major"
