"""Running cases, those of one setting together."""

from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import BrokenExecutor, Executor
from dataclasses import dataclass, replace
from typing import Any, TypeVar

from reasoner.catalogue.session import Session, session_for
from reasoner.errors import InputError
from reasoner.rules.editions import Settings
from reasoner.rules.ruleset import RuleSet
from reasoner.testing.cases import Case
from reasoner.testing.diagnosis import Cause, causes
from reasoner.testing.judging import Mismatch, mismatches
from reasoner.testing.solving import add_traces, solve_cases

_BATCH_SIZE = 400
Job = TypeVar("Job")
Done = TypeVar("Done")


@dataclass(frozen=True)
class Result:
    case: Case
    mismatches: list[Mismatch]
    causes: list[Cause]

    @property
    def passed(self) -> bool:
        return not self.mismatches

    def as_dict(self) -> dict[str, Any]:
        return {
            "name": self.case.name,
            "place": self.case.place,
            "settings": str(self.case.settings),
            "passed": self.passed,
            "mismatches": [mismatch._asdict() for mismatch in self.mismatches],
            "causes": [cause._asdict() for cause in self.causes],
        }

    def __str__(self) -> str:
        lines = [f"{'ok' if self.passed else 'FAILED'} {self.case.name}", f"  {self.case.place} ({self.case.settings})"]
        for key, expected, actual in self.mismatches:
            lines += [f"  {key}", f"    expected: {_shown(expected)}", f"    actual:   {_shown(actual)}"]
        return "\n".join([*lines, *map(str, self.causes)])


def _shown(value: Any) -> str:
    return (f"\n{'':14}".join(value) if isinstance(value, list) else value) or "(none)"


def batches(cases: Sequence[Case], size: int = _BATCH_SIZE) -> list[list[Case]]:
    """Cases that share their settings; the largest batches first, so that the workers end together."""
    groups: dict[Settings, list[Case]] = {}
    for case in cases:
        groups.setdefault(case.settings, []).append(case)
    found = []
    for group in groups.values():
        count = -(-len(group) // size)
        found += [group[start::count] for start in range(count)]
    return sorted(found, key=len, reverse=True)


def each(function: Callable[[Job], Done], jobs: Sequence[Job], executor: Executor | None) -> Iterator[Done]:
    try:
        yield from executor.map(function, jobs) if executor and len(jobs) > 1 else map(function, jobs)
    except BrokenExecutor:
        raise InputError("a worker process was killed, perhaps for lack of memory") from None


def session_of(case: Case) -> Session:
    try:
        return session_for(case.settings)
    except InputError as error:
        raise InputError(error.cause, error.place or case.place) from None


def rules_of(case: Case) -> RuleSet:
    """Without starting a solver for them."""
    try:
        return RuleSet.load(case.settings)
    except InputError as error:
        raise InputError(error.cause, error.place or case.place) from None


def warm_up(case: Case) -> None:
    """Read the shipped rules and tables once, before the workers are forked."""
    session_of(replace(case, settings=Settings()))


def run_cases(cases: Sequence[Case], executor: Executor | None = None) -> list[Result]:
    """In the order given."""
    jobs = batches(cases)
    results: dict[Case, Result] = {}
    for batch, verdicts in zip(jobs, each(_run_batch, jobs, executor), strict=True):
        results |= {case: Result(case, *verdict) for case, verdict in zip(batch, verdicts, strict=True)}
    return [results[case] for case in cases]


def _run_batch(cases: list[Case]) -> list[tuple[list[Mismatch], list[Cause]]]:
    session = session_of(cases[0])
    pairs = list(zip(cases, solve_cases(session, cases), strict=True))
    add_traces(
        session, [one for case, one in pairs if case.needs_proof or mismatches(case, one, session.rules, proof=False)]
    )
    found = {case: mismatches(case, one, session.rules) for case, one in pairs}
    explained = causes(session, [(case, one, found[case]) for case, one in pairs if found[case]])
    return [(found[case], explained.get(case, [])) for case in cases]
