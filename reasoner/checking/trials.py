"""Putting cases to rules that have been changed, many changes and cases in one solve."""

import os
from collections.abc import Sequence
from functools import lru_cache

from reasoner.checking.cases import Case
from reasoner.checking.gathering import by_files, groups, rules_of
from reasoner.checking.judging import Mismatch, mismatches
from reasoner.checking.mutants import UNDER, Mutant, can_share, mutated
from reasoner.checking.probing import keyed
from reasoner.checking.solving import CRASHES, add_traces, solve_cases
from reasoner.engine.guard import GuardedSolver, Runaway
from reasoner.engine.rules.ruleset import RuleSet
from reasoner.engine.session import NO_SINGLE_ANSWER
from reasoner.engine.solver import SolverError

SECONDS = 10.0
_MEGABYTES = 1024
_PATIENCE = 4
Trial = tuple[Mutant, Case]
# What the case finds wrong, or in words the crash or error that kept it from judging.
Verdicts = dict[Trial, list[Mismatch] | str]


def tried(trials: Sequence[Trial], proof: bool, seconds: float = SECONDS) -> Verdicts:
    """Without `proof`, what applies and does not apply is left unchecked."""
    found: Verdicts = {}
    for some in by_files(list(dict.fromkeys(case for _, case in trials))):
        cases = set(some)
        found |= _Bench(rules_of(some[0]), proof, seconds).verdicts([trial for trial in trials if trial[1] in cases])
    return {trial: found[trial] for trial in trials if trial in found}


@lru_cache(maxsize=1)
def _solver(process: int) -> GuardedSolver:
    return GuardedSolver(SECONDS, _MEGABYTES)


class _Bench:
    def __init__(self, rules: RuleSet, proof: bool, seconds: float) -> None:
        self.rules, self.proof, self.seconds = rules, proof, seconds

    def verdicts(self, trials: list[Trial]) -> Verdicts:
        written = {key: clause for key, _, clause in keyed(self.rules.every_rule())}
        by_mutant: dict[Mutant, list[Trial]] = {}
        for trial in trials:
            by_mutant.setdefault(trial[0], []).append(trial)
        alone = [one for one in by_mutant if not can_share(self.rules, written[one.key], one)]
        found = self._judged([trial for trial in trials if trial[0] not in alone], shared=True)
        for mutant in alone:
            found |= self._judged(by_mutant[mutant], shared=False)
        return found

    def _judged(self, trials: list[Trial], *, shared: bool) -> Verdicts:
        """Whatever spoils a solve is narrowed down to its mutant."""
        mutants = list(dict.fromkeys(mutant for mutant, _ in trials))
        try:
            return self._solved(trials, mutants, shared=shared) if trials else {}
        except Runaway:
            cause = "the limit of time or memory"
        except SolverError as error:
            cause = f"a solver error: {error.args[1]}"
        except CRASHES as error:
            cause = f"a crash: {type(error).__name__}"
        if len(mutants) == 1:
            return dict.fromkeys(trials, cause)
        first = set(mutants[: len(mutants) // 2])
        halves = ([trial for trial in trials if (trial[0] in first) == which] for which in (True, False))
        return {trial: found for half in halves for trial, found in self._judged(half, shared=shared).items()}

    def _solved(self, trials: list[Trial], mutants: list[Mutant], *, shared: bool) -> Verdicts:
        solver = _solver(os.getpid())
        # A busy machine must not make sound mutants look endless.
        solver.seconds = self.seconds * (_PATIENCE if len(mutants) > 1 else 1)
        cases, found = list(dict.fromkeys(case for _, case in trials)), Verdicts()
        for group in groups(cases, mutated(self.rules, mutants, shared=shared), UNDER, solver):
            own = [trial for trial in trials if trial[1].settings in group.tags]
            tags = [(*group.tags[case.settings], mutant.tag) for mutant, case in own]
            solved = solve_cases(group.session, [case for _, case in own], tags, faulty=True)
            add_traces(group.session, solved if self.proof else ())
            for (mutant, case), one in zip(own, solved, strict=True):
                if one.crash:
                    found[mutant, case] = f"a crash: {one.crash}"
                    continue
                wrong = mismatches(case, one, group.rules[case.settings], proof=self.proof)
                unsolved = NO_SINGLE_ANSWER in one.answers[0].error
                found[mutant, case] = "a solver error: no single answer" if unsolved else wrong
        return found
