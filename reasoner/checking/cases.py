"""Reading case files: a work, the settings, and what is expected."""

import os
from collections.abc import Callable, Iterable, Iterator, Mapping
from concurrent.futures import Executor
from dataclasses import dataclass, replace
from functools import cache, cached_property, partial
from pathlib import Path
from typing import Any

from reasoner.engine.rendering.answers import ELEMENTS
from reasoner.engine.rules import editions
from reasoner.engine.rules.concordance import NUMBERED, concordance, falls_under
from reasoner.engine.rules.editions import Settings
from reasoner.engine.spreading import in_order
from reasoner.errors import InputError, unknown
from reasoner.files.formats.documents import Documents, check_head, cleaned
from reasoner.files.formats.entry_types import Damaged, Entry
from reasoner.files.formats.yaml_files import read_yaml
from reasoner.files.works.linking import Refused, linked, numbered
from reasoner.files.works.work import Work, describe
from reasoner.resources import FACTS, read_text, short_name

SHIPPED = FACTS / "cases"
VERSION = 1
STAGES = ("chosen_title", "after_omissions", "preferred_title", "access_point")
_TEXTS = (*STAGES, "subfields", *ELEMENTS, "performers", "error", "confidence", "known_work")
_NOTES = ("assumes", "problems", "doubts")
_LISTS: tuple[str, ...] = ("access_points", "variants", "variant_titles", "not", "applies", "does_not_apply", *_NOTES)
_LISTS += ("contained", "contained_doubts", "fields", "authority_fields", "all_variants", "all_variant_titles")
_LISTS += ("otherwise", "says", "for_audit")
# By key of a case: the field of Settings.
SINGLE_SETTINGS = {"edition": "edition", "policy": "policy", "language": "language", "programs": "programs"}
LIST_SETTINGS = {"options": "options", "with": "with_amendments", "without": "without_amendments"}
FILE_SETTINGS = {"rules": "rules", "tables": "tables"}
SETTING_KEYS = {**SINGLE_SETTINGS, **LIST_SETTINGS, **FILE_SETTINGS}
KNOWN_WORKS = "known_works"
_KEYS = (
    "name",
    "source",
    "instructions",
    "negative_in",
    *SETTING_KEYS,
    KNOWN_WORKS,
    "work",
    "record",
    "others",
    "expect",
    "editions",
)
_SUFFIXES = (".yaml", ".yml")


@dataclass(frozen=True, eq=False)
class Case:
    """One work under one set of settings. An entry with `editions` makes a case for each."""

    name: str
    file: str
    place: str
    source: str
    instructions: tuple[str, ...]
    settings: Settings
    work: Any
    others: tuple[Any, ...]
    expect: dict[str, Any]

    @cached_property
    def entries(self) -> list[Work | Refused]:
        """The work and then the others. A bad description is the case's answer, since it may expect that."""
        entries = [numbered(data, number) for number, data in enumerate((self.work, *self.others), 1)]
        refused: list[Work | Refused] = [entry for entry in entries if isinstance(entry, Refused)]
        return refused[:1] or linked(entries)

    def as_dict(self) -> dict[str, Any]:
        return {
            "name": self.name,
            "source": self.source,
            "place": self.place,
            "settings": settings_out(self.settings, Path()),
            "work": self.work if isinstance(self.work, dict) else describe(self.work).as_dict(),
            "others": [{"title": other} if isinstance(other, str) else other for other in self.others],
            "expect": self.expect,
        }

    @property
    def needs_proof(self) -> bool:
        return bool(self.expect.get("applies") or self.expect.get("does_not_apply"))

    @cached_property
    def examples_of(self) -> frozenset[str]:
        """The ids of its instructions, whether it gives them by id or by number."""
        chosen = self.settings
        amendments = editions.amendments_in_force(chosen, {*chosen.with_amendments, *chosen.without_amendments})
        numbering = editions.numbering(amendments, chosen.programs)
        return frozenset(
            found for name in self.instructions for found in _instruction_ids(name, numbering, chosen.programs)
        )


@cache
def _instruction_ids(name: str, numbering: str, programs: str) -> list[str]:
    if name in concordance(programs):
        return [name]
    numbers = {id: instruction.numeral(numbering) for id, instruction in concordance(programs).items()}
    exact = [id for id, number in numbers.items() if number == name]
    return exact or [id for id, number in numbers.items() if falls_under(number, name)] or [name]


def changed(settings: Settings, changes: Mapping[str, Any]) -> Settings:
    """A single value replaces the one there, and a list adds to it. The keys are fields of Settings."""
    fields: dict[str, Any] = {}
    for name, value in changes.items():
        if name in SINGLE_SETTINGS.values():
            fields[name] = None if (name, value) == ("policy", "none") else value
        elif name == KNOWN_WORKS:
            fields[name] = value
        elif name in FILE_SETTINGS.values():
            fields[name] = tuple({os.path.realpath(path): path for path in (*getattr(settings, name), *value)}.values())
        elif name in LIST_SETTINGS.values():
            fields[name] = (*(old for old in getattr(settings, name) if old not in value), *value)
    if "with_amendments" in changes and "without_amendments" not in changes:
        kept = (name for name in settings.without_amendments if name not in changes["with_amendments"])
        fields["without_amendments"] = tuple(kept)
    return replace(settings, **fields)


def settings_in(data: Mapping[str, Any], folder: Path, place: str) -> dict[str, Any]:
    """The settings that a case or snapshot names, by field of Settings. Paths are relative to its folder."""
    found: dict[str, Any] = {}
    for key, field in SETTING_KEYS.items():
        if data.get(key) is None:
            continue
        found[field] = (_text if key in SINGLE_SETTINGS else _texts)(key, data[key], place)
        if key in FILE_SETTINGS:
            found[field] = [os.path.relpath(folder / path) for path in found[field]]
        elif key == "programs" and found[field]:
            found[field] = os.path.relpath(folder / found[field])
    if data.get(KNOWN_WORKS) is not None:
        if (answer := str(data[KNOWN_WORKS]).casefold()) not in ("yes", "true", "no", "false"):
            raise InputError(f"{KNOWN_WORKS} must be yes or no", place)
        found[KNOWN_WORKS] = answer in ("yes", "true")
    return found


def settings_out(settings: Settings, folder: Path) -> dict[str, Any]:
    """The reverse of `settings_in`. Defaults are spelt out, so that a reasoner.toml does not replace them."""
    data: dict[str, Any] = {key: getattr(settings, field) or "none" for key, field in SINGLE_SETTINGS.items()}
    data["programs"] = settings.programs and Path(os.path.relpath(settings.programs, folder)).as_posix()
    data |= {key: list(getattr(settings, field)) for key, field in LIST_SETTINGS.items()}
    for key, field in FILE_SETTINGS.items():
        data[key] = [Path(os.path.relpath(path, folder)).as_posix() for path in getattr(settings, field)]
    data[KNOWN_WORKS] = "" if settings.known_works else "no"
    return {key: value for key, value in data.items() if value}


def load_cases(
    paths: Iterable[str] = (),
    typed: Mapping[str, Any] | None = None,
    defaults: Mapping[str, Any] | None = None,
    executor: Executor | None = None,
) -> list[Case]:
    """The shipped cases, or those in the files and folders given.

    `typed` settings overrule each case's own. `defaults` lie beneath them, in any but a shipped case.
    """
    files = _case_files([Path(path) for path in paths] or [SHIPPED])
    read = partial(_cases_in, typed=typed or {}, defaults=defaults or {})
    return [case for cases in in_order(executor, read, files) for case in cases]


@cache
def shipped_cases() -> list[Case]:
    """As examples: the same list each time, and so with paths that hold in any folder."""
    return [
        replace(case, settings=replace(case.settings, tables=tuple(map(os.path.abspath, case.settings.tables))))
        for case in load_cases()
    ]


def _cases_in(path: Path, typed: Mapping[str, Any], defaults: Mapping[str, Any]) -> list[Case]:
    shipped = path.resolve().is_relative_to(SHIPPED.resolve())
    base = changed(Settings(), {} if shipped else defaults)
    cases: list[Case] = []
    places: dict[str, str] = {}
    for entry in case_entries(read_text(path), short_name(path)):
        cases += _cases(entry, path, base, typed)
        if (name := entry.data["name"]) in places:
            raise InputError(f"the name {name!r} is already used at {places[name]}", entry.place)
        places[name] = entry.place
    return cases


def _case_files(paths: list[Path]) -> list[Path]:
    files: dict[Path, Path] = {}
    for path in paths:
        found = sorted(file for file in path.rglob("*") if file.suffix in _SUFFIXES) if path.is_dir() else [path]
        files |= {file.resolve(): file for file in found}
    return list(files.values())


class _CaseDocuments(Documents):
    """Keeps empty texts, which a work file drops: a case expects "" for an element that must not be there."""

    def entries(self, document: Any, place: str, place_of: Callable[[list[Any], int], str]) -> Iterator[Entry]:
        if not isinstance(document, dict) or not isinstance(document.get("cases", ""), list | None):
            raise InputError("a case file has `version: 1` and a list of `cases:`", place)
        check_head(document, ("cases",), VERSION, place)
        for index, item in enumerate(items := document["cases"] or []):
            if not isinstance(item, dict):
                raise InputError("a case has a name, a work and what to expect", place_of(items, index))
            yield Entry(place_of(items, index), item)


def case_entries(text: str, name: str) -> list[Entry]:
    return [entry for entry in read_yaml(text, name, _CaseDocuments({})) if isinstance(entry, Entry)]


def _own_work(record: str, place: str) -> Work:
    """The work that a record in MarcEdit's text form is about."""
    from reasoner.marc.formats.mrk import read_mrk
    from reasoner.marc.works import works_in_record

    entry = next(read_mrk([record], f"{place}, its record"), None)
    if isinstance(entry, Damaged):
        raise InputError(entry.cause, entry.place)
    work = next(iter(works_in_record(entry, 1) if entry else ()), Refused("", f"{place}: the record is not of music"))
    if isinstance(work, Refused):
        raise InputError(work.error)
    return work


def _cases(entry: Entry, path: Path, base: Settings, typed: Mapping[str, Any]) -> Iterator[Case]:
    data, place = entry.data, entry.place
    for key in data.keys() - set(_KEYS):
        raise unknown("key", key, _KEYS, place)
    for key in ("name", "record" if data.get("record") else "work"):
        if not data.get(key):
            raise InputError(f"the case has no {key}", place)
    name, others, by_edition = _text("name", data["name"], place), data.get("others") or [], data.get("editions") or {}
    if not isinstance(others, list):
        raise InputError("others must be a list of works", place)
    if not isinstance(by_edition, dict):
        raise InputError("editions must give each edition's name, and what is expected under it", place)
    settings = changed(base, settings_in(data, path.parent, place))
    expected = {}
    if "expect" in data or not by_edition:
        expected[name] = settings, _expectation(data.get("expect"), place)
    for edition, expect in by_edition.items():
        expected[f"{name} [{edition}]"] = replace(settings, edition=edition), _expectation(expect, place)
    for chosen, _ in expected.values():
        known = editions.catalogue(typed.get("programs") or chosen.programs)
        if chosen.edition not in known["editions"]:
            raise unknown("edition", chosen.edition, known["editions"], place)
        if chosen.policy and chosen.policy not in known["policies"]:
            raise unknown("policy", chosen.policy, known["policies"], place)
    if "edition" in typed:
        fitting = [label for label, (chosen, _) in expected.items() if chosen.edition == typed["edition"]]
        expected = {label: expected[label] for label in fitting or list(expected)[:1]}
    source, instructions = (
        _text("source", data.get("source"), place),
        _texts("instructions", data.get("instructions"), place),
    )
    record = _text("record", data.get("record"), place)
    work = _own_work(record, place) if record else cleaned(data["work"], place)
    if isinstance(work, Work) and (stated := data.get("work")):
        if not isinstance(stated, dict) or "title" in stated:
            raise InputError("beside a record, work gives further facts, and no title", place)
        work = work.with_facts(cleaned(stated, place), place)
    if isinstance(work, Work) and any(key.startswith("contained") for _, one in expected.values() for key in one):
        work = work.with_analytics()
    others = tuple(cleaned(others, place))
    negative_in = _texts("negative_in", data.get("negative_in"), place)
    for label, (chosen, expect) in expected.items():
        if chosen.edition in negative_in and typed.get("edition", chosen.edition) == chosen.edition:
            expect = expect | {"does_not_apply": [*expect.get("does_not_apply", ()), *instructions]}
        yield Case(
            label, short_name(path), place, source, tuple(instructions), changed(chosen, typed), work, others, expect
        )


def _expectation(data: Any, place: str) -> dict[str, Any]:
    if not data or not isinstance(data, dict):
        raise InputError("the case expects nothing; under expect, give for example an access_point", place)
    for key in data.keys() - {*_TEXTS, *_LISTS}:
        raise unknown("key under expect", key, (*_TEXTS, *_LISTS), place)
    expect = {key: (_text if key in _TEXTS else _texts)(key, value, place) for key, value in data.items()}
    if not any(
        value or key not in ("not", "says", "applies", "does_not_apply", "error") for key, value in expect.items()
    ):
        raise InputError(f"the case expects nothing: {next(iter(expect))} is empty", place)
    return expect


def _text(key: str, value: Any, place: str) -> str:
    if not isinstance(value, str | None):
        raise InputError(f"{key} must be one text; if it has a colon or brackets, put it in quotation marks", place)
    return cleaned(value, place) or ""


def _texts(key: str, value: Any, place: str) -> list[str]:
    items = value if isinstance(value, list) else [value]
    return [text for item in items if (text := _text(f"each entry of {key}", item, place))]


def selected(cases: list[Case], names: Iterable[str] = (), instructions: Iterable[str] = ()) -> list[Case]:
    """Those whose name holds one of `names`, and that are examples of one of `instructions`."""
    if words := [name.casefold() for name in names]:
        cases = [case for case in cases if any(word in case.name.casefold() for word in words)]
    if wanted := set(instructions):
        wanted |= {
            id
            for id, instruction in concordance(cases[0].settings.programs if cases else "").items()
            for numbering in NUMBERED
            if any(falls_under(instruction.number(numbering), name) for name in wanted if name)
        }
        cases = [case for case in cases if wanted & {*case.examples_of, *case.expect.get("applies", ())}]
    return cases
