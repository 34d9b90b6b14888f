"""The rules most likely to be at fault, judged over a whole run."""

from collections import Counter
from collections.abc import Sequence
from concurrent.futures import Executor
from typing import NamedTuple

from reasoner.checking.charges import Charges
from reasoner.checking.evidence import Inquiry
from reasoner.checking.running import Result
from reasoner.engine.rules.notation import Rule
from reasoner.grouping import grouped

SHOWN = 3


class Suspect(NamedTuple):
    rule: str
    place: str
    score: float
    evidence: str


def suspects(results: Sequence[Result], executor: Executor | None = None) -> list[Suspect]:
    """The likeliest first. Cases under other rule files than most of the failures are left out."""
    failed = [result for result in results if not result.passed]
    if not failed or len(failed) == len(results):
        return []
    failed = max(grouped(failed, _rule_files).values(), key=len)
    passed = [result for result in results if result.passed and _rule_files(result) == _rule_files(failed[0])]
    return ranked(Inquiry(failed, passed, executor))[:SHOWN]


def _rule_files(result: Result) -> tuple[tuple[str, ...], str]:
    return result.case.settings.rules, result.case.settings.programs


def suspects_text(found: Sequence[Suspect]) -> str:
    lines = (f"  {place}. {one.rule}, {one.place}\n     {one.evidence}" for place, one in enumerate(found, 1))
    return "\n".join(["Most suspect, over the whole run:", *lines])


def ranked(inquiry: Inquiry) -> list[Suspect]:
    """Each rule by the gravest charge against it; more so if the failing cases name it, or it is the user's own."""
    cases = [result.case for result in inquiry.failed]
    examples = Counter(name for case in cases for name in case.examples_of)
    named = Counter(
        name for case in cases for key in ("applies", "does_not_apply") for name in case.expect.get(key, ())
    )
    best: dict[Rule, Suspect] = {}
    for rule, line, score, evidence in Charges(inquiry):
        score *= 1 + (examples[rule.instruction] + 2 * named[rule.id]) / len(cases)
        score *= 2 if rule.file in inquiry.local_files else 1
        if rule not in best or score > best[rule].score:
            best[rule] = Suspect(rule.id, f"{rule.file}, line {line}", round(score, 4), evidence)
    return sorted(best.values(), key=lambda one: (-one.score, one.rule))
