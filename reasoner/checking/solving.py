"""Answering many cases of one setting in the same calls of the solver, each as if it were the only input."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple, cast

from reasoner.checking.cases import Case
from reasoner.engine.batches import Mark, Task, failure, marks_of, solve_batch, with_rivals
from reasoner.engine.conclusions import Note
from reasoner.engine.rendering.answers import Answer, answers, heading_names, refusal
from reasoner.engine.rendering.notes import notes_on
from reasoner.engine.rendering.values import Values
from reasoner.engine.rules.notation import Rule
from reasoner.engine.rules.terms import Atom
from reasoner.engine.run import Run
from reasoner.engine.session import Session
from reasoner.engine.trace import Trace, trace_batch
from reasoner.engine.tracing import Tracer
from reasoner.explaining.proof import Proof
from reasoner.files.works.linking import Refused
from reasoner.files.works.work import Work
from reasoner.reading.observer import Comparisons

Tags = tuple[Atom, ...]
# A faulty rule can record a value of a shape that no heading can be made from.
CRASHES = (LookupError, TypeError, ValueError, AttributeError)


class Turn(NamedTuple):
    """One putting of a case's entry to the rules, with what comparing had found by then."""

    entry: int
    comparisons: Comparisons

    def task(self, case: Case) -> Task:
        return cast(Work, case.entries[self.entry]), self.comparisons


@dataclass
class Solved:
    """What a case's work came to. `task` gave the answers."""

    answers: list[Answer] = field(default_factory=list)
    values: Values | None = None
    task: Task | None = None
    turns: list[Turn] = field(default_factory=list)
    trace: Trace | None = None
    crash: str = ""

    @property
    def notes(self) -> list[Note]:
        """Those on the first access point."""
        if not self.values:
            return []
        names = heading_names(self.values, "authorized")
        return notes_on(self.values, names[0]) if names else self.values.conclusions.notes

    @cached_property
    def used_rules(self) -> list[Rule]:
        return Proof.of(self.trace).used_rules() if self.trace else []


class _Together(Run):
    """A run in which a work is compared only with those of its own case."""

    def __init__(self, session: Session, cases: Sequence[Case], tags: Sequence[Tags], faulty: bool) -> None:
        self.cases, self.tags, self._crashes = cases, tags, CRASHES if faulty else ()
        self.solved = [Solved() for _ in cases]
        self.owners = [(number, place) for number, case in enumerate(cases) for place in range(len(case.entries))]
        for case, solved in zip(cases, self.solved, strict=True):
            if isinstance(refused := case.entries[0], Refused):
                solved.answers = [refusal(refused.id, refused.error)]
        super().__init__(session, [entry for case in cases for entry in case.entries])

    def task(self, place: int) -> Task:
        work, found = super().task(place)
        if not self.tags:
            return work, found
        return work, {**(found or {}), 0: (*(found or {}).get(0, ()), *self.tags[self.owners[place][0]])}

    def _answer(self, places: list[int]) -> None:
        tasks = [self.task(place) for place in places]
        for place, task, values in zip(places, tasks, solve_batch(self.session, tasks), strict=True):
            number, position = self.owners[place]
            solved = self.solved[number]
            solved.turns.append(Turn(position, dict(self.comparisons.get(place, {}))))
            self._marks[place] = ()
            try:
                found = self._marked(place, values) if isinstance(values, Values) else [failure(task[0], values)]
            except self._crashes as error:
                solved.crash, solved.answers, solved.task = type(error).__name__, [], None
                continue
            if position == 0:
                solved.answers, solved.task = found, task
                solved.values = values if isinstance(values, Values) else None

    def _marked(self, place: int, values: Values) -> list[Answer]:
        found, number = answers(values), self.owners[place][0]
        if not found[0].error and (self.cases[number].others or len(values.observed.nodes) > 1):
            self._marks[place] = tuple([_apart(mark, number) for mark in marks_of(values, found[0])])
        return found


def _apart(mark: Mark, number: int) -> Mark:
    return mark._replace(
        key=f"{number} {mark.key}",
        groups=tuple([(f"{number} {composer}", group) for composer, group in mark.groups]),
        variants=tuple([(source, f"{number} {key}") for source, key in mark.variants]),
    )


def solve_cases(
    session: Session, cases: Sequence[Case], tags: Sequence[Tags] = (), *, faulty: bool = False
) -> list[Solved]:
    """`tags` has for each case further facts about its works, without their first argument.

    If the rules are known to be `faulty`, a crash over one case is noted there, and does not stop the others.
    """
    with _Together(session, cases, tags, faulty) as run:
        solved = run.solved
    # The headings that doubts offer cost a second solve, so only the cases that expect them have them.
    asking = [
        (one, one.task) for case, one in zip(cases, solved, strict=True) if "otherwise" in case.expect and one.task
    ]
    completed = with_rivals(session, [task for _, task in asking], [one.answers for one, _ in asking])
    for (one, _), found in zip(asking, completed, strict=True):
        one.answers = found
    return solved


def add_traces(session: Session, solved: Sequence[Solved]) -> None:
    wanted = [(one, one.task) for one in solved if one.task and one.values and not one.trace]
    if wanted:
        traces = trace_batch(session, [task for _, task in wanted], Tracer(session.rules))
        for (one, _), trace in zip(wanted, traces, strict=True):
            one.trace = trace if isinstance(trace, Trace) else None
