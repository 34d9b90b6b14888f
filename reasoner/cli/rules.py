"""reasoner rules"""

import sys
import textwrap
from collections.abc import Iterator
from typing import Annotated, Any

import typer

from reasoner.checking.cases import shipped_cases
from reasoner.cli.options import Chosen, format_option, with_settings
from reasoner.cli.printing import write_rows
from reasoner.engine.rules import folders
from reasoner.errors import InputError

_COLUMNS = ("number", "id", "kind", "confirmed", "in_force", "paraphrase", "sources", "rules", "examples")
_MARKS = {
    "defines": "only defines",
    "points": "only points elsewhere",
    "struck": "struck",
    "heuristic": "the project's own judgement, not an RDA instruction",
    "practice": "practice, not an RDA instruction",
}
_SHOWN_FIRST = ("access_point", "access_points", "subfields", "preferred_title", "after_omissions", "chosen_title")
Data = dict[str, Any]


@with_settings
def rules(
    number: Annotated[
        str | None, typer.Argument(metavar="[NUMBER]", help="An instruction's number, heading or id, or a rule's id.")
    ] = None,
    *,
    brief: Annotated[bool, typer.Option("--brief", help="One line for each instruction.")] = False,
    vocabulary: Annotated[
        bool, typer.Option("--vocabulary", help="The predicates that a rule can use; with NUMBER, those so named.")
    ] = False,
    export: Annotated[
        str | None, typer.Option(metavar="FOLDER", help="Write our whole rule set here, to edit for --programs.")
    ] = None,
    format: Annotated[str, format_option("text", "json", "jsonl", "csv")] = "text",
    chosen: Chosen,
) -> None:
    """The instructions in force with their rules and examples; or one, with its exceptions and history."""
    from reasoner.explaining.rulebook import Rulebook

    if export is not None:
        print(f"{folders.export(export)} files written. Use them with --programs {export}")
        return
    if vocabulary:
        _vocabulary(chosen, number or "", format)
        return
    book = Rulebook(chosen.reasoner()._session, shipped_cases())
    entries = book.in_force() if number is None else book.find(number)
    rows = [entry.as_dict(full=number is not None and not brief) for entry in entries]
    if format == "csv":
        for row in rows:
            row["rules"] = [rule["id"] for rule in row["rules"] if rule["in_force"]]
            row["examples"] = [example["name"] for example in row["examples"]]
    if format != "text":
        write_rows(sys.stdout, rows, format, _COLUMNS)
        return
    print(f"Under {book.ruleset.settings}:")
    for row in rows:
        print(f"{_number(row):14} {_marks(row)}{row['paraphrase']}" if brief else "\n".join(["", *_entry(row)]))
    if not all(one["confirmed"] for row in rows for one in (row, *row.get("history", ()))):
        print("\n* This number or place has not been confirmed against a published text.")


def _vocabulary(chosen: Chosen, name: str, format: str) -> None:
    from reasoner.checking.predicate_list import Predicate, predicates

    if not (found := predicates(chosen.reasoner()._session, shipped_cases(), name)):
        raise InputError(f"no predicate has {name!r} in its name")
    if format != "text":
        write_rows(sys.stdout, (one._asdict() for one in found), format, Predicate._fields)
        return
    for one in found:
        print(f"{one.predicate}  [{one.kind}]", _wrapped(1, one.means), sep="\n")
        if one.example:
            of = f" for “{one.title}”" if one.title else ""
            print(_wrapped(1, f"Holds{of}: {one.example}{f' ({one.reads})' if one.reads else ''}"))
        print(*([_wrapped(1, f"In {one.rule}: {one.clause}")] if one.clause else []), "", sep="\n")


def _number(row: Data) -> str:
    return (row["number"] or "-") + ("" if row["confirmed"] else "*")


def _marks(row: Data) -> str:
    marks = [*filter(None, [_MARKS.get(row["kind"])]), *([] if row["in_force"] else ["not in this edition"])]
    return f"[{'; '.join(marks)}] " if marks else ""


def _wrapped(depth: int, text: str) -> str:
    indent = "  " * depth
    return textwrap.fill(
        text,
        120,
        initial_indent=indent,
        subsequent_indent=indent + "    ",
        break_on_hyphens=False,
        break_long_words=False,
    )


def _entry(row: Data) -> Iterator[str]:
    full = "history" in row
    yield f"{_number(row)}  {row['id']}  {_marks(row)}".rstrip()
    yield _wrapped(1, row["paraphrase"])
    if row.get("former_number"):
        yield _wrapped(1, f"Formerly {row['former_number']}")
    if row.get("iri"):
        yield _wrapped(1, row["iri"])
    if full and row["sources"]:
        yield _wrapped(1, f"Sources: {'; '.join(row['sources'])}")
    standing = [rule for rule in row["rules"] if rule["in_force"]]
    for title, lines in (
        ("Rules", [line for rule in standing for line in _rule(rule, full)]),
        ("Rules not in force", [line for rule in row["rules"] if rule not in standing for line in _rule(rule, full)]),
        ("Examples", [line for example in row["examples"] for line in _example(example, full)]),
        ("History", [line for edition in row.get("history", ()) for line in _edition(edition)]),
    ):
        yield from [f"  {title}:", *lines] if lines else ()


def _rule(rule: Data, full: bool) -> Iterator[str]:
    yield _wrapped(2, f"{rule['id']}: {rule['text']}")
    if full:
        changes = [
            f"{key.replace('_', ' ')} {', '.join(rule[key])}" for key in ("added_by", "repealed_by") if rule[key]
        ]
        yield _wrapped(3, "; ".join(filter(None, [f"{rule['file']}, line {rule['line']}", *changes, rule["source"]])))
        yield from _exceptions(rule["exceptions"], 3) if rule["in_force"] else ()


def _exceptions(exceptions: list[Data], depth: int) -> Iterator[str]:
    for exception in exceptions:
        ways = exception["when"]
        # A condition that one rule gives is said in that rule's words.
        if len(ways) != 1:
            yield _wrapped(depth, f"unless: {exception['text']}")
        for way in ways:
            label, at = ("unless", depth) if len(ways) == 1 else ("as when", depth + 1)
            yield _wrapped(at, f"{label}: {way['text']} [{way['instruction']}, {way['rule']}]")
            yield from _exceptions(way["unless"], at + 1)


def _example(example: Data, full: bool) -> Iterator[str]:
    settings, expect = example["settings"], example["expect"]
    under = [settings["edition"], *([settings["policy"]] if settings["policy"] != "none" else [])]
    yield _wrapped(2, f"{example['name'].removesuffix(f' [{under[0]}]')} [{', '.join(under)}]")
    if full:
        key = next((key for key in (*_SHOWN_FIRST, *expect) if expect.get(key)), next(iter(expect)))
        result = "; ".join(expect[key]) if isinstance(expect[key], list) else expect[key]
        label = "" if key in _SHOWN_FIRST[:4] else f"{key.replace('_', ' ')}: "
        yield _wrapped(3, f"{example['work'].get('title', '')} → {label}{result or 'none'}".lstrip())


def _edition(edition: Data) -> Iterator[str]:
    count = len(edition["rules"])
    yield f"    {edition['edition']:15}{_number(edition):14} {count} rule{'' if count == 1 else 's'}"
    for key, verb in (("added", "adds"), ("repealed", "repeals")):
        by: dict[str, list[str]] = {}
        for change in edition[key]:
            by.setdefault(" and ".join(change["by"]) or "it", []).append(change["rule"])
        yield from (_wrapped(3, f"{name} {verb} {', '.join(ids)}") for name, ids in by.items())
