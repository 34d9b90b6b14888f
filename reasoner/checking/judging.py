"""Holding a case's answers against what it expects."""

from collections.abc import Iterator
from functools import lru_cache
from typing import Any, NamedTuple

from reasoner.checking.cases import STAGES, Case
from reasoner.checking.solving import Solved
from reasoner.engine.conclusions import Note
from reasoner.engine.rendering.answers import ELEMENTS, Answer, Variant, heading_names
from reasoner.engine.rendering.headings import display
from reasoner.engine.rendering.wording import described
from reasoner.engine.rules.concordance import falls_under
from reasoner.engine.rules.notation import DISPLACED, Rule
from reasoner.engine.rules.ruleset import RuleSet
from reasoner.engine.rules.terms import write
from reasoner.errors import unknown
from reasoner.text import coded


class Mismatch(NamedTuple):
    key: str
    expected: Any
    actual: Any


def stands_for(name: str, rule: Rule, rules: RuleSet) -> bool:
    """Whether `name` is the rule's id, or its instruction's id or number."""
    return name in (rule.id, rule.instruction) or (name[0].isdigit() and falls_under(rules.numeral(rule), name))


def mismatches(case: Case, solved: Solved, rules: RuleSet, *, proof: bool = True) -> list[Mismatch]:
    """Without `proof`, what applies and does not apply is left unchecked."""
    expect = case.expect
    error = next((answer.error for answer in solved.answers if answer.error and not answer.contained), "")
    if "error" in expect and not (error and expect["error"].casefold() in error.casefold()):
        return [Mismatch("error", expect["error"], error or f"no error, but {solved.answers[0].access_point}")]
    if error and "error" not in expect:
        return [Mismatch("error", "", error)]
    found: list[Mismatch] = []
    for key, wanted in expect.items():
        if key in ("applies", "does_not_apply"):
            found += _of_proof(key, _as_meant(wanted, case, rules), solved, rules) if proof else ()
        elif key in ("assumes", "problems"):
            found += _of_notes(key, wanted, solved)
        elif key == "doubts":
            kinds = sorted({doubt.kind for answer in solved.answers if not answer.contained for doubt in answer.doubts})
            found += [Mismatch(key, wanted, kinds)] if {kind.replace("-", "_") for kind in wanted} != set(kinds) else []
        elif key == "performers":
            found += [Mismatch(key, wanted, actual)] if (actual := _performers(solved)) != wanted else []
        elif key == "for_audit":
            found += [Mismatch(key, wanted, allowed)] if (allowed := _for_audit(solved)) != sorted(wanted) else []
        elif key != "error":
            found += _of_answers(key, wanted, solved.answers)
    return found


def _of_answers(key: str, wanted: Any, answers: list[Answer]) -> Iterator[Mismatch]:
    if key == "not":
        given = {text for one in answers for text in _forms(one)}
        yield from (Mismatch(key, f"anything but {text}", text) for text in wanted if text in given)
    elif key in ("variants", "variant_titles"):
        actual = actual_value(key, answers)
        if not set(wanted) <= set(actual) or (actual and not wanted):
            yield Mismatch(key, wanted, actual)
    elif key == "says":
        said = actual_value(key, answers)
        yield from (Mismatch(key, words, said) for words in wanted if not any(words in text for text in said))
    elif key in ("all_variants", "all_variant_titles", "otherwise"):
        if set(wanted) != set(actual := actual_value(key, answers)):
            yield Mismatch(key, wanted, actual)
    elif (actual := actual_value(key, answers)) != wanted:
        yield Mismatch(key, wanted, actual)


def _forms(answer: Answer) -> Iterator[str]:
    """A heading that must not result is found with or without its creator."""
    yield from (answer.preferred_title, *answer.variant_titles)
    for heading in (Variant(answer.access_point, answer.creator, answer.subfields), *answer.variants):
        yield from (heading.access_point, display("", heading.subfields))


def actual_value(key: str, answers: list[Answer]) -> Any:
    first = answers[0]
    if key in (*STAGES, "confidence", "known_work"):
        return getattr(first, key)
    if key in ELEMENTS:
        return first.elements.get(key, "")
    if key == "subfields":
        return coded(first.subfields)
    if key == "access_points":
        return [answer.access_point for answer in answers if not answer.contained]
    if key == "contained":
        return [answer.access_point or "(none)" for answer in answers if answer.contained]
    if key == "contained_doubts":
        kinds = (sorted({doubt.kind for doubt in answer.doubts}) for answer in answers if answer.contained)
        return [", ".join(some) or "none" for some in kinds]
    if key == "otherwise":
        doubts = (doubt for answer in answers if not answer.contained for doubt in answer.doubts)
        return sorted({doubt.access_point for doubt in doubts} - {""})
    if key == "says":
        texts = (text for one in answers for text in (*one.assumptions, *one.problems, *(d.text for d in one.doubts)))
        return list(dict.fromkeys(texts))
    if key in ("fields", "authority_fields"):
        from reasoner.marc.element_fields import element_fields

        return [str(one)[1:] for one in element_fields(first, authority=key != "fields")]
    if key in ("variants", "all_variants"):
        return [variant.access_point for answer in answers for variant in answer.variants]
    return list(dict.fromkeys(title for answer in answers for title in answer.variant_titles))


def _performers(solved: Solved) -> str:
    """Those who play a part: neither alternatives nor doublings."""
    values = solved.values
    if not values or not (names := heading_names(values, "authorized")):
        return ""
    work = names[0][1]
    recorded = values.conclusions.recorded.get(work, {}).get("performers", ())
    return ", ".join(values.text(work, one) for _, one in recorded if type(one) is tuple and one[-1] == "part")


def _for_audit(solved: Solved) -> list[str]:
    atoms = solved.values.conclusions.for_audit if solved.values else ()
    return sorted({"=".join([atom[0], *map(write, atom[2:])]) for atom in atoms})


def notes_for(key: str, solved: Solved) -> list[Note]:
    kinds = ("assumed",) if key == "assumes" else ("problem", "contradiction")
    return [note for note in solved.notes if note.atom[0] in kinds]


def note_names(note: Note, solved: Solved) -> list[str]:
    """The ways in which a case may name it: by its fact, or as fact=value."""
    fact = write(note.atom[2])
    if len(note.atom) < 4 or not solved.values:
        return [fact]
    value = note.atom[3]
    return [fact, f"{fact}={write(value)}", f"{fact}={described(value, solved.values, note.atom[1])}"]


def _of_notes(key: str, wanted: list[str], solved: Solved) -> Iterator[Mismatch]:
    names = [note_names(note, solved) for note in notes_for(key, solved)]
    entries = {fact.replace("-", "_") + equals + value for fact, equals, value in (e.partition("=") for e in wanted)}
    if any(entries.isdisjoint(ways) for ways in names) or entries - {way for ways in names for way in ways}:
        yield Mismatch(key, wanted, sorted({ways[:2][-1] for ways in names}))


@lru_cache(maxsize=16)
def _citable(rules: RuleSet) -> set[str]:
    numbers = {one.number(numbering) for one in rules.instructions.values() for numbering in one.numbers}
    return {
        *rules.instructions,
        *numbers,
        *(name for rule in rules.every_rule() for name in (rule.id, rule.instruction)),
    }


def _as_meant(names: list[str], case: Case, rules: RuleSet) -> list[str]:
    """A shipped case means our rule, even where a user's has taken its id."""
    if not rules.local_files or not case.place.startswith("facts/cases/"):
        return names
    return [DISPLACED + name if DISPLACED + name in _citable(rules) else name for name in names]


def _of_proof(key: str, wanted: list[str], solved: Solved, rules: RuleSet) -> Iterator[Mismatch]:
    for name in wanted:
        used = [rule.id for rule in solved.used_rules if stands_for(name, rule, rules)]
        if key == "does_not_apply" and used:
            yield Mismatch(key, name, f"applied, by {', '.join(used)}")
        elif not used and name not in (known := _citable(rules)) and not _is_section(name, known):
            yield Mismatch(key, name, unknown("instruction or rule", name, known).cause)
        elif key == "applies" and not used:
            yield Mismatch(key, name, "not in the proof")


def _is_section(name: str, known: set[str]) -> bool:
    return name[0].isdigit() and any(falls_under(number, name) for number in known)
