"""Why a work does not have the heading that someone wanted."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import asdict, dataclass
from typing import Any

from reasoner.catalogue.batches import Task
from reasoner.catalogue.session import Session
from reasoner.engine.conclusions import ROOT
from reasoner.errors import InputError
from reasoner.explaining.proof import Proof, ProofNode
from reasoner.explaining.trace import Trace, trace
from reasoner.exploring.attempts import Attempt, Condition, attempts, holding
from reasoner.exploring.choices import Choice
from reasoner.exploring.repairs import MOST_CHOICES, Goal, Repair, repairs
from reasoner.marc.heading_parser import heading_facts, split_heading
from reasoner.rendering.answers import Answer, answers, heading_names
from reasoner.rendering.headings import CODING, Piece, Subfields, display, heading
from reasoner.rendering.values import Values
from reasoner.rendering.wording import worded
from reasoner.rules.terms import ANY, Atom, Term, match
from reasoner.works.schema import FIELDS, MAX_TEXT

_NAMES = {"": "name", "a": "title", "m": "medium", "n": "number", "r": "key", "p": "part", "k": "form subheading"}
_NAMES |= {"s": "version", "l": "language", "o": "arrangement", "f": "date", "h": "content type"}
# The facts that a wanted heading can supply for each subfield.
_SUPPLIES = {
    "m": ("medium",),
    "n": ("serial", "opus", "index", "year", "publisher", "number", "part_of"),
    "r": ("key",),
    "p": ("part_of",),
    "l": ("languages",),
    "a": ("form", "publisher"),
}


@dataclass(frozen=True)
class Difference:
    """`could` are the rules that could have given what is wanted; `did`, the steps that gave what stands."""

    element: str
    wanted: str
    actual: str
    could: tuple[Attempt, ...]
    did: tuple[Attempt, ...]


@dataclass(frozen=True)
class WhyNot:
    wanted: str
    actual: str
    differences: tuple[Difference, ...]
    repairs: tuple[Repair, ...]

    def as_dict(self) -> dict[str, Any]:
        found = [
            {"choices": [choice.as_dict() for choice in repair.choices], "access_point": repair.access_point}
            for repair in self.repairs
        ]
        return {
            "wanted": self.wanted,
            "actual": self.actual,
            "differences": [*map(asdict, self.differences)],
            "repairs": found,
        }

    def __str__(self) -> str:
        lines = [f"Wanted: {self.wanted}", f"Given:  {self.actual}"]
        if not self.differences:
            return "\n".join([*lines, "", "The rules give this heading, apart from any capitals and punctuation."])
        for one in self.differences:
            wanted, actual = (f"“{text}”" if text else "none" for text in (one.wanted, one.actual))
            lines += ["", f"The {one.element} differs: {wanted} is wanted, and the rules give {actual}."]
            for heading_line, found in (
                ("What stands comes from:", one.did),
                ("These rules could give it:", one.could),
            ):
                lines += (
                    [f"  {heading_line}", *(line for attempt in found for line in _lines(attempt))] if found else []
                )
        if not self.repairs:
            limit = f"up to {MOST_CHOICES} facts, options or editions"
            return "\n".join([*lines, "", f"No change of {limit} gives that heading."])
        lines += ["", "The least that would give it, each confirmed by solving again:"]
        for repair in self.repairs:
            lines.append("  " + " ".join(choice.flag for choice in repair.choices))
            lines += [f"      {choice.text}" for choice in repair.choices]
        return "\n".join(lines)


def _lines(attempt: Attempt) -> Iterator[str]:
    yield f"    {attempt.instruction}  {attempt.text} [{attempt.rule}]"
    if attempt.absent:
        yield f"        not in force: {attempt.absent}"
    for condition in attempt.conditions:
        if condition.met is not None:
            words = ("fails, since", "met, not so:") if condition.exception else ("fails, not so:", "met:")
            yield f"        {words[condition.met]:15}{condition.text}"


def _plain(text: str) -> str:
    """Capitals and punctuation aside. Unlike NACO's form it keeps diacritics, since Pièces is not Pieces."""
    text = unicodedata.normalize("NFC", text).casefold().replace("#", "♯")
    return " ".join(re.findall(r"[\w♯♭]+", re.sub(r"\b([a-g])b(?= m[ai])", r"\1♭", text)))


def _by_code(creator: str, subfields: Subfields) -> dict[str, str]:
    found = {"": creator}
    for code, text in subfields:
        found[code] = f"{found.get(code, '')} {text}".strip()
    return {code: text.rstrip(",;.") for code, text in found.items()}


def why_not(session: Session, task: Task, wanted: str) -> WhyNot:
    if not _plain(wanted) or len(wanted) > MAX_TEXT:
        raise InputError(f"the wanted heading must have words, and at most {MAX_TEXT:,} characters")
    traced = trace(session, task)
    present = answers(traced.values)
    creator, subfields = split_heading(wanted, session.observer)

    def reached(answer: Answer) -> bool:
        return not answer.error and _plain(wanted) in (
            _plain(answer.access_point),
            _plain(display("", answer.subfields)),
        )

    if found := next(filter(reached, present), None):
        return WhyNot(wanted, found.access_point, (), ())
    theirs = _by_code(creator, subfields)

    def differing(answer: Answer) -> list[str]:
        ours = _by_code(answer.creator if creator else "", answer.subfields)
        return [code for code in _NAMES if _plain(ours.get(code, "")) != _plain(theirs.get(code, ""))]

    nearest = min(present, key=lambda answer: len(differing(answer)))
    codes = differing(nearest) or ["a"]
    facts = heading_facts(subfields, session.observer) or {}
    goal = Goal(reached, frozenset(theirs), _supplied(facts, creator, codes, nearest))
    mended, target = repairs(session, task, goal)
    ours = _by_code(nearest.creator, nearest.subfields)
    pieces = _pieces(traced.values, lambda text: text == nearest.access_point)
    aimed = _pieces(target, lambda text: _plain(text).endswith(_plain(wanted))) if target else []
    differences = [
        Difference(
            _NAMES[code],
            theirs.get(code, ""),
            ours.get(code, ""),
            tuple(attempts(traced, _goals(traced, code, target, _coded(aimed, code)))) if code in theirs else (),
            tuple(_steps_behind(traced, _coded(pieces, code), _coded(aimed, code), target)),
        )
        for code in codes
    ]
    return WhyNot(wanted, nearest.access_point or nearest.error, tuple(differences), tuple(mended))


def _supplied(facts: dict[str, Any], creator: str, codes: list[str], answer: Answer) -> tuple[tuple[Choice, ...], ...]:
    """Facts that the work lacks altogether; then those that differ too; and last another original title."""
    names = dict.fromkeys(name for code in codes for name in _SUPPLIES.get(code, ()) if name in facts)
    differing = [
        Choice("fact", name, facts[name])
        for name in names
        if _plain(str(facts[name])) != _plain(answer.elements.get(name, ""))
    ]
    differing += [Choice("fact", "composer", creator)] if "" in codes else []
    lacking = [choice for choice in differing if choice.name not in answer.elements and choice.name in FIELDS]
    retitled = (
        [Choice("fact", "original_title", facts["title"])] if "title" in facts and {"a", "p"} & set(codes) else []
    )
    return tuple(dict.fromkeys(map(tuple, (lacking, differing, [*differing, *retitled]))))


def _pieces(values: Values, fits: Any) -> list[Piece]:
    headings = (heading(values, ROOT, name) for name in heading_names(values, "authorized"))
    return next((list(found.pieces) for found in headings if fits(str(found))), [])


def _coded(pieces: list[Piece], code: str) -> list[Piece]:
    """The pieces of one subfield. A qualifier is in the subfield before it."""
    found, last = [], "a"
    for piece in pieces:
        last = "" if piece.name == "creator" else CODING.get(piece.name, (last or "a",))[0]
        found += [piece] if last == code else []
    return found


def _items(values: Values | None, pieces: list[Piece]) -> list[Atom]:
    """What the pieces are made of, with their places and the numbers of their texts left open."""
    recorded = values.conclusions.recorded if values else {}
    return [
        ("recorded", piece.work, piece.element, ANY, _without_texts(value))
        for piece in pieces
        for _, value in recorded[piece.work][piece.element]
    ]


def _without_texts(term: Term) -> Term:
    if type(term) is not tuple:
        return term
    return ANY if term[0] == "text" else tuple(map(_without_texts, term))


def _goals(traced: Trace, code: str, target: Values | None, aimed: list[Piece]) -> list[Atom]:
    """What would have to hold: taken from a repaired solution if there is one, else any value of the element."""
    element = "creator" if not code else next(name for name in ("number", *CODING) if CODING[name][0] == code)
    held = traced.derivations.by_head
    goals: list[Atom] = _items(target, aimed) or [("recorded", ROOT, element, ANY, ANY)]
    goals += [("in_heading", goal[1], "work", ANY, goal[2]) for goal in goals]
    if target and code == "a":
        omitted = target.conclusions.omitted - traced.values.conclusions.omitted
        goals = [*(("omitted", *pair) for pair in sorted(omitted)), *goals] if goals[0][4] == "words" else goals
    unmet = [goal for goal in dict.fromkeys(goals) if not any(match(goal, atom, {}) for atom in held)]
    # If the value is missing, that it is not in the heading goes without saying.
    return [goal for goal in unmet if goal[0] != "in_heading"] or unmet


def _steps_behind(traced: Trace, pieces: list[Piece], aimed: list[Piece], target: Values | None) -> Iterator[Attempt]:
    """The nearest steps under what stands and is not wanted, each with the exceptions that would have stopped it."""
    proof, rules = Proof.of(traced), traced.session.rules
    wanted = _items(target, aimed)
    owned = {(piece.work, piece.element) for piece in pieces}
    atoms = [atom for atom in proof.nodes if atom[0] == "recorded" and atom[1:3] in owned]
    unwanted = [atom for atom in atoms if not any(match(item, atom, {}) for item in wanted)]
    if not aimed:
        unwanted += [atom for atom in proof.nodes if atom[0] == "in_heading" and (atom[1], atom[4]) in owned]
    if target and any(atom[4] == "words" for atom in atoms):
        kept = traced.values.conclusions.omitted - target.conclusions.omitted
        unwanted += [("omitted", *pair) for pair in sorted(kept)]
    for node in _nearest_steps([proof.nodes[atom] for atom in unwanted if atom in proof.nodes])[:4]:
        assert node.rule and node.instance
        exceptions = tuple(Condition(holding(traced, atom), True, True) for atom in node.instance.absent)
        text = worded(node.rule.says, node.instance.values, traced.values, node.work)
        yield Attempt(node.rule.id, rules.number(node.rule), node.rule.place, text, exceptions)


def _nearest_steps(starts: list[ProofNode]) -> list[ProofNode]:
    found: dict[ProofNode, None] = {}
    level, seen = starts, set(starts)
    for _ in range(3):
        found |= {node: None for node in level if node.rule and node.rule.says}
        level = [one for node in level if node not in found for one in node.premises if one not in seen]
        seen.update(level)
    return list(found)
