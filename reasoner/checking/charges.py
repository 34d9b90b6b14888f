"""What can be held against each rule, from the evidence of a run, and how much it weighs.

The weights are judged by tests/benchmarks/suspects.py.
"""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from reasoner.checking.evidence import Effect, Evidence, Inquiry
from reasoner.checking.probing import keyed
from reasoner.checking.running import Result
from reasoner.engine.rendering.answers import ELEMENTS
from reasoner.engine.rules.atoms import alternatives, heads
from reasoner.engine.rules.clauses import Clause, Literal
from reasoner.engine.rules.notation import Rule
from reasoner.engine.rules.terms import blank, match
from reasoner.text import so_many

# Beside 1, for a clause that fires in just the failing cases, and without which they pass.
_EMPTY = 10.0  # the rule has no clause
_REPAIRED = 2.0  # a small repair mends the cases
_GIVER = 0.7  # it could give what a suspect clause misses
_STOPPED = 0.5  # it is stopped, where the other fires
_EXPECTED = 0.5  # it could give what the cases expect
_IDLE = 0.4  # it fires in no case
_NOTES = {"doubts": "doubt(W, {}, _)", "assumes": "assumed(W, {}, _)", "problems": "problem(W, {})"}


class Charge(NamedTuple):
    rule: Rule
    line: int
    score: float
    evidence: str


class Charges:
    def __init__(self, inquiry: Inquiry) -> None:
        self._inquiry = inquiry
        self._heads: dict[tuple[str, int], list[tuple[Rule, Clause, Literal]]] = {}
        for _, rule, clause in keyed(inquiry.rules):
            for head in heads(clause):
                self._heads.setdefault(head.signature, []).append((rule, clause, head))
        self._stopped = {one.way.clause for one in inquiry.evidence if one.way.condition and one.reversed.mended}

    def __iter__(self) -> Iterator[Charge]:
        for rule in self._inquiry.rules:
            if not rule.clauses and not rule.repeals:
                yield Charge(rule, rule.line, _EMPTY, "It has no clause.")
        for one in self._inquiry.evidence:
            yield from self._of_way(one)
            yield from _of_repairs(one)
        yield from self._of_idleness()
        yield from self._of_expectations()

    def _of_way(self, found: Evidence) -> Iterator[Charge]:
        rule, clause, condition, _ = found.way
        score = found.likeness * _weight(found.reversed)
        own = score * (_STOPPED if condition else 1) * (1 + 1.5 * self._idleness(clause))
        yield Charge(rule, clause.line, own, _behaviour(found))
        for literal in [condition] if condition else clause.body:
            if literal.predicate and literal.negated == (not condition):
                yield from self._of_givers(literal, score * _GIVER, f"{rule.id} misses")

    def _of_givers(self, wanted: Literal, score: float, why: str, depth: int = 2) -> Iterator[Charge]:
        """What should have been derived may be the fault of any rule that can derive it, or of what that rule lacks."""
        givers = self._givers(wanted)
        rules = dict.fromkeys(rule for rule, _ in givers)
        # A giver that is seen to be stopped carries the blame further itself.
        score *= 0.4 if any(clause in self._stopped for _, clause in givers) else 1
        score /= max(len(rules), 1) ** 0.3
        for rule in rules:
            yield Charge(
                rule, rule.line, score, f"It can give {_written(wanted.text).removeprefix('not ')}, which {why}."
            )
        for rule, clause in givers if depth and len(givers) < 8 else ():
            lacking = [one for one in clause.body if not one.negated and self._is_absent(one)]
            for literal in lacking:
                yield from self._of_givers(literal, score * 0.6 / len(lacking), f"{rule.id} misses", depth - 1)

    def _givers(self, wanted: Literal) -> list[tuple[Rule, Clause]]:
        """If no head has the names wanted, any of that predicate may be the one that should."""
        found = self._heads.get(wanted.signature, [])
        return [(rule, clause) for rule, clause, _ in [one for one in found if _may_give(one[2], wanted)] or found]

    def _is_absent(self, condition: Literal) -> bool:
        givers = self._givers(condition)
        return bool(givers) and all(clause not in self._inquiry.fired for _, clause in givers)

    def _idleness(self, clause: Clause) -> float:
        """It tells much where nearly every clause fires in some case, and little where few do."""
        idle = self._inquiry.idle
        return float(min(3 / len(idle), 1) ** 0.5) if clause in idle else 0.0

    def _of_idleness(self) -> Iterator[Charge]:
        idle = self._inquiry.idle
        for rule, clause in ((rule, clause) for _, rule, clause in keyed(self._inquiry.rules) if clause in idle):
            score, starved = _IDLE * self._idleness(clause), False
            for literal in (one for one in clause.body if not one.negated and one.signature in self._heads):
                givers = [other for _, other, head in self._heads[literal.signature] if _may_give(head, literal)]
                starved |= bool(givers) and idle.issuperset(givers)
                if not givers and not starved:
                    yield from self._of_givers(literal, score, f"{rule.id} never has", 0)
            if not starved:
                yield Charge(rule, clause.line, score, "It fires in no case.")

    def _of_expectations(self) -> Iterator[Charge]:
        failed = self._inquiry.failed
        for text, count in Counter(text for result in failed for text in set(_missed(result))).items():
            yield from self._of_givers(Literal.read(text), _EXPECTED * count / len(failed), "is expected")
        wrong = (one for result in failed for one in result.mismatches)
        named = Counter(one.expected for one in wrong if one.key in ("applies", "does_not_apply"))
        for rule in (rule for rule in self._inquiry.rules if rule.id in named):
            text = f"It is wrongly in or out of the proof of {so_many(named[rule.id], 'case')}."
            yield Charge(rule, rule.line, _EXPECTED * named[rule.id] / len(failed), text)


def _of_repairs(found: Evidence) -> Iterator[Charge]:
    # If many repairs would do, they only act as dropping the condition or the clause would.
    rivals = max(sum(not effect.broke for effect in found.repairs.values()), 1)
    for repair, effect in found.repairs.items():
        score = (effect.mended / effect.tried) ** 2 * (0.1 if effect.broke else 1) / rivals**0.3
        mended = f"{effect.mended} of {so_many(effect.tried, 'failing case')} tried came right"
        broke = f", and {effect.broke} of {effect.checked} passing went wrong" if effect.checked else ""
        text = f"With {_written(repair.change)}, {mended}{broke}."
        yield Charge(found.way.rule, found.way.clause.line, score * _REPAIRED * (0.3 + found.likeness), text)


def _missed(result: Result) -> Iterator[str]:
    """The conclusions that a case expects and does not get, as far as that can be told."""
    for key, expected, actual in result.mismatches:
        if key in _NOTES:
            wanted, had = ({one.partition("=")[0].replace("-", "_") for one in some} for some in (expected, actual))
            yield from (_NOTES[key].format(name) for name in wanted - had if name.isidentifier())
        elif key in (*ELEMENTS, "performers"):
            yield f"recorded(W, {key}, _, _)"


def _weight(effect: Effect) -> float:
    """A reversal that changes nothing counts for less than one that was not tried."""
    return max((effect.mended + 0.25 * effect.moved) / effect.tried, 0.08) if effect.tried else 0.2


def _may_give(head: Literal, condition: Literal) -> bool:
    return all(
        any(match(blank(left), right, {}) for left in alternatives(wanted) for right in alternatives(given))
        for wanted, given in zip(condition.arguments, head.arguments, strict=True)
    )


def _written(text: str) -> str:
    return " ".join(text.split())


def _behaviour(found: Evidence) -> str:
    condition, effect = found.way.condition, found.reversed
    what = f"Only {_written(condition.text)} keeps it from firing" if condition else "It fires"
    text = f"{what} in {found.failing:.0%} of the failing cases, and in {so_many(found.passing, 'passing case')}."
    how = "Without that condition" if condition else "Without the clause"
    return (
        f"{text} {how}, {effect.mended} of {so_many(effect.tried, 'case')} tried came right." if effect.tried else text
    )
