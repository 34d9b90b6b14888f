"""Asking of a solved batch whether conditions held, without changing what the rules derive."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from reasoner.engine.batches import Task, observe_all
from reasoner.engine.program import unprojected
from reasoner.engine.pruning import Program
from reasoner.engine.rules.clauses import Clause, Literal
from reasoner.engine.rules.notation import Rule
from reasoner.engine.rules.ruleset import RuleSet
from reasoner.engine.session import Session


class ClauseKey(NamedTuple):
    """Names a clause under any settings."""

    file: str
    rule: str
    number: int


def keyed(rules: Iterable[Rule]) -> Iterator[tuple[ClauseKey, Rule, Clause]]:
    for rule in rules:
        for number, clause in enumerate(rule.clauses):
            yield ClauseKey(rule.file, rule.id, number), rule, clause


def rules_under_test(rulesets: Iterable[RuleSet], only: Sequence[str], *, in_force: bool) -> list[Rule]:
    """Those whose file name or id holds one of `only`. With `in_force`, only those that some case could use."""
    found = {
        (rule.file, rule.id): rule
        for rules in rulesets
        for rule in (rules.rules if in_force else rules.every_rule())
        if rule.clauses and (not only or any(text in rule.file or text in rule.id for text in only))
    }
    return sorted(found.values(), key=lambda rule: (rule.file, rule.line))


def exceptions(clause: Clause) -> list[int]:
    """The places of its negative conditions."""
    return [place for place, literal in enumerate(clause.body) if _negation(literal)]


def _negation(literal: Literal) -> bool:
    return literal.text.split(None, 1)[0] == "not"


def turned(clause: Clause, place: int) -> list[str]:
    """Its conditions, with the negative one at `place` made positive."""
    return [literal.text[3:].lstrip() if at == place else literal.text for at, literal in enumerate(clause.body)]


def probe(session: Session, tasks: Sequence[Task], probes: Iterable[str], shown: str | None) -> list[list[str]]:
    """For each task, the atoms that hold of its work, or of none, with these further clauses: all, or those `shown`."""
    clauses = [*(clause.text for _, clause in session.rules.clauses), *(text.removesuffix(".") for text in probes)]
    tail = _constants(session) + (f"\n#show {shown}.\n" if shown else "")
    program = Program(clauses, lambda place: f"{unprojected(clauses[place])}.", tail)
    solved = session.read_each(program, observe_all(session, tasks), lambda atoms: atoms)
    return [atoms if isinstance(atoms, list) else [] for atoms in solved]


def _constants(session: Session) -> str:
    return "\n".join(line for line in session.rules.directives.split("\n") if not line.startswith("#show"))
