"""The ways in which a clause can behave in a case, and the small repairs that could be made to it."""

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from reasoner.checking.faults import Constants, swapped
from reasoner.checking.mutants import Mutant, accepted
from reasoner.checking.probing import keyed
from reasoner.engine.rules.clauses import Clause, Literal, clause_text, variables
from reasoner.engine.rules.notation import Rule

_RESPELLINGS = 40  # of one condition or head
_BOUNDS = {" < ": " <= ", " <= ": " < ", " > ": " >= ", " >= ": " > "}
_BOUNDS_OF_COUNTS = (("} >= ", "} = "), ("} > ", "} != "))


class Way(NamedTuple):
    """It fires, or only `condition` stops it. `reversal` is the change that would make it behave otherwise."""

    rule: Rule
    clause: Clause
    condition: Literal | None
    reversal: Mutant


def ways_of(rules: Sequence[Rule]) -> Iterator[Way]:
    count = 0
    for clause_id, (key, rule, clause) in enumerate(keyed(rules)):
        for condition, body in ((None, [literal.text for literal in clause.body]), *_relaxed(clause)):
            kind = "drop" if condition else "delete"
            reversal = Mutant(count, clause_id, key, clause.line, kind, "", clause.head.text, (*body,))
            yield Way(rule, clause, condition, reversal)
            count += 1


def _relaxed(clause: Clause) -> Iterator[tuple[Literal, list[str]]]:
    """The clause without each condition; or, if it needs that condition's variables, without its constants."""
    body = [literal.text for literal in clause.body]
    for place, literal in enumerate(clause.body):
        rest = [*body[:place], *body[place + 1 :]]
        others = (one for one in clause.body if one is not literal and one.predicate and not one.negated)
        bound = {name for one in others for text in one.arguments if text.isidentifier() for name in variables(text)}
        if bound.issuperset(literal.outer_variables) or accepted(clause_text(clause.head.text, rest)):
            yield literal, rest
        if literal.predicate and not literal.negated and not bound.issuperset(literal.outer_variables):
            loose = [text if variables(text) else "_" for text in literal.arguments]
            if loose != list(literal.arguments):
                yield literal, [*rest, f"{literal.predicate}({', '.join(loose)})"]


def repairs(way: Way, constants: Sequence[Constants]) -> Iterator[Mutant]:
    """The clause with one slip put right: in the condition that stops it, or else anywhere. They have no ids yet."""
    clause, repair = way.clause, way.reversal._replace(kind="constant")
    for literal in (way.condition,) if way.condition else clause.body:
        for text in _rewordings(literal, constants):
            body = tuple(text if one is literal else one.text for one in clause.body)
            if not text.startswith("not ") or literal.negated or accepted(clause_text(repair.head, list(body))):
                yield repair._replace(change=f"{text} for {literal.text}", body=body)
    if not way.condition:
        for text in (*(text for _, _, text in swapped(clause.head)), *_respelt(clause.head, constants)):
            yield repair._replace(change=f"{text} for {clause.head.text}", head=text)


def _rewordings(literal: Literal, constants: Sequence[Constants]) -> Iterator[str]:
    if literal.predicate and not literal.negated:
        yield f"not {literal.text}"
    for old, new in () if literal.predicate else (*_BOUNDS.items(), *_BOUNDS_OF_COUNTS):
        if old in literal.text:
            yield new.join(literal.text.rsplit(old, 1))
    yield from _respelt(literal, constants)


def _respelt(literal: Literal, constants: Sequence[Constants]) -> list[str]:
    return list(dict.fromkeys(text for some in constants for text in islice(some.respellings(literal), _RESPELLINGS)))
