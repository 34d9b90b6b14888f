"""The mutants of some rules, and a rule set in which each work can have a fault of its own."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from reasoner.checking.faults import Constants, changes
from reasoner.checking.merging import Rewrite, of_works
from reasoner.checking.probing import ClauseKey, keyed
from reasoner.engine.rules.clauses import Clause, Literal, clause_text, variables
from reasoner.engine.rules.notation import Rule
from reasoner.engine.rules.ruleset import RuleSet
from reasoner.engine.rules.terms import Atom
from reasoner.engine.solver import SolverError, answer_sets
from reasoner.grouping import grouped

_ARITHMETIC = re.compile(r"[+*]|(?<!:)-")
_LINKS = ("part_of", "cites_whole", "contains", "beside", "written_for")
UNDER = """
_under(w(B,N),M,B) :- _mutant(w(B,0),M,_), work(w(B,N)).
_replaced(w(B,N),C) :- _mutant(w(B,0),_,C), work(w(B,N)).
"""
Position = tuple[tuple[str, int], int]


class Mutant(NamedTuple):
    """Kinds: delete, drop, flip, shift, constant, pool and head. `head` and `body` are the clause as changed."""

    id: int
    clause_id: int
    key: ClauseKey
    line: int
    kind: str
    change: str
    head: str
    body: tuple[str, ...]

    @property
    def tag(self) -> Atom:
        return ("_mutant", self.id, self.clause_id)

    @property
    def text(self) -> str:
        return "" if self.kind == "delete" else clause_text(self.head, list(self.body))


def mutants_of(rules: Sequence[Rule]) -> list[Mutant]:
    """All that the solver accepts: a change that leaves a variable unsafe is no fault that could go unnoticed."""
    found: list[Mutant] = []
    constants = Constants(clause for _, _, clause in keyed(rules))
    for clause_id, (key, _, clause) in enumerate(keyed(rules)):
        for kind, change, head, body in changes(clause, constants):
            if kind == "delete" or accepted(clause_text(head, body)):
                words = " ".join(change.split())
                found.append(Mutant(len(found), clause_id, key, clause.line, kind, words, head, (*body,)))
    return found


@lru_cache(maxsize=20_000)
def accepted(text: str) -> bool:
    try:
        answer_sets(f"#program unused. {text}", 1)
    except SolverError:
        return False
    return True


class WorkVariables:
    """Finds the variables of a clause that can only stand for works."""

    def __init__(self, rules: RuleSet) -> None:
        heads = [clause for rule in rules.every_rule() for clause in rule.clauses if clause.head.predicate]
        self.positions: set[Position] = {
            (signature, place)
            for signature, given in rules.inputs.items()
            for place, name in enumerate(given.atom.arguments)
            if name == "W" or signature[0] in _LINKS
        }
        self.positions |= {(c.head.signature, place) for c in heads for place in range(len(c.head.arguments))}
        # One clause that the inference cannot follow must not spoil a predicate that is known to be about a work.
        sure = {position for position in self.positions if position[1] == 0 and position[0][0] in of_works()}
        while wrong := {position for clause in heads for position in self._not_works(clause)} & self.positions - sure:
            self.positions -= wrong

    def _not_works(self, clause: Clause) -> list[Position]:
        works = self(clause.body)
        return [(clause.head.signature, place) for place, text in enumerate(clause.head.arguments) if text not in works]

    def __call__(self, body: Sequence[Literal]) -> list[str]:
        found = (
            text
            for literal in body
            for place, text in enumerate(() if literal.negated else literal.arguments)
            if (literal.signature, place) in self.positions and text[0].isupper() and text.isidentifier()
        )
        return list(dict.fromkeys(found))

    def of(self, clause: Clause, body: Sequence[str]) -> list[str]:
        """Those of a changed body, the one that the head is about first. Empty if the head is about no work."""
        subject, works = "".join(clause.head.arguments[:1]), self([Literal.read(text) for text in body])
        return [subject, *(name for name in works if name != subject)] if subject in works else []


_work_variables: dict[tuple[str, ...], WorkVariables] = {}


def work_variables(rules: RuleSet) -> WorkVariables:
    """The same for all the rule sets of some files."""
    texts = tuple(file.text for file in rules.files)
    if texts not in _work_variables:
        if len(_work_variables) > 16:
            _work_variables.clear()
        _work_variables[texts] = WorkVariables(rules)
    return _work_variables[texts]


def can_share(rules: RuleSet, clause: Clause, mutant: Mutant) -> bool:
    """Whether the fault can be confined to some works of a batch, and is unlikely to hold up the others."""
    find = work_variables(rules)
    if not find.of(clause, [literal.text for literal in clause.body]):
        return False
    if mutant.kind == "delete":
        return True
    grows = any(variables(text) not in ([], [text]) for text in clause.head.arguments) or _ARITHMETIC.search(
        clause.text
    )
    recursive = clause.head.predicate not in ("recorded", "in_heading") and any(
        literal.signature == clause.head.signature for literal in clause.body
    )
    if _ARITHMETIC.search(clause.head.text) and not recursive:
        recursive = _rests_on_itself(rules, clause)
    return bool(find.of(clause, mutant.body)) and not (grows and recursive)


def _rests_on_itself(rules: RuleSet, clause: Clause) -> bool:
    """By way of one other clause, as where a title is read word by word."""
    needed = {one.signature for one in clause.body if not one.negated}
    return any(
        other.head.signature in needed and any(one.signature == clause.head.signature for one in other.body)
        for _, _, other in keyed(rules.every_rule())
    )


def mutated(rules: RuleSet, mutants: Sequence[Mutant], *, shared: bool) -> Rewrite:
    """If `shared`, each mutant holds only for the works that have its tag. If not, the one mutant holds for all."""
    by_clause = grouped(mutants, lambda mutant: mutant.key)
    touched = {key.rule for key in by_clause}

    def clauses(rule: Rule) -> Iterator[Clause]:
        for key, _, clause in keyed([rule]):
            if key in by_clause:
                yield from (Clause(text[:-1], clause.line) for text in _texts(rules, clause, by_clause[key], shared))
            else:
                yield clause

    return lambda rule: replace(rule, clauses=tuple(clauses(rule))) if rule.id in touched else rule


def _texts(rules: RuleSet, clause: Clause, mutants: list[Mutant], shared: bool) -> Iterator[str]:
    if shared:
        sound = f"not _replaced({clause.head.arguments[0]},{mutants[0].clause_id})"
        yield clause_text(clause.head.text, [*(one.text for one in clause.body), sound])
    for mutant in mutants:
        if mutant.kind != "delete":
            # Without its link, a condition on another work would be met by a work of some other case.
            works = work_variables(rules).of(clause, mutant.body) if shared else []
            yield clause_text(mutant.head, [*(f"_under({name},{mutant.id},_Case)" for name in works), *mutant.body])
