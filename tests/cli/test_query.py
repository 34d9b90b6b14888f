import json
from pathlib import Path

import pytest


@pytest.fixture
def query(cli):
    Path("works.csv").write_text("id,title\n10,Messiah\n9,=Aida\n")
    return lambda *arguments: cli("query", "-j1", *arguments)


@pytest.mark.parametrize(
    ("format", "out"),
    [
        ("text", "W   T\n9   =Aida\n10  Messiah\n"),
        ("csv", "W,T\n9,'=Aida\n10,Messiah\n"),
        ("jsonl", '{"W": "9", "T": "=Aida"}\n{"W": "10", "T": "Messiah"}\n'),
    ],
)
def test_formats(query, format, out):
    assert query("works.csv", "title(W, T)", "--format", format)[:2] == (0, out)


def test_a_query_in_a_file(query):
    Path("q.dl").write_text('% Which?\r\n?- heading(W, "Messiah").\r\n', encoding="utf-8-sig")
    assert json.loads(query("works.csv", "--file-query", "q.dl", "--format", "json").out)["rows"] == [{"W": "10"}]
    Path("q.dl").write_text("\nheading(W)")
    assert "q.dl, line 2, column 1: heading takes 2" in query("works.csv", "--file-query", "q.dl").err


@pytest.mark.parametrize(
    ("arguments", "message"), [((), "give a query"), (("works.csv",), "give a query"), (("work(W)",), "name a file")]
)
def test_a_missing_argument(query, arguments, message):
    result = query(*arguments)
    assert (result.status, message in result.err) == (2, True)


def test_a_failed_work_is_reported_and_can_be_asked_for(query):
    Path("works.csv").write_text("id,title\n1,\n2,Messiah\n")
    result = query("works.csv", "failed(W, _)")
    assert result[:2] == (1, "W\n1\n")
    assert "the title is empty" in result.err


def test_the_schema_has_a_users_predicates(query):
    Path("own.lp").write_text(
        "%! shelve\n%  means: {W} stands on {Shelf}.\nshelf(W, Shelf) :- stated(W, year, Shelf).\n"
    )
    lines = [" ".join(line.split()) for line in query("--schema", "--rules", "own.lp").out.splitlines()]
    assert "shelf(Work, Shelf) Work stands on Shelf." in lines
    assert "heading(Work, Heading) Each authorized access point." in lines
