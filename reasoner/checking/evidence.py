"""What a run with failures shows about each clause.

A way of behaving is suspect if it goes with failing cases and not with passing ones. The most suspect are reversed in a
few failing cases, to tell a cause from what is merely near it; and their clauses are repaired on trial.
"""

import math
import re
import zlib
from collections import Counter
from collections.abc import Iterable, Sequence
from concurrent.futures import Executor
from dataclasses import dataclass, field
from itertools import pairwise, zip_longest

from reasoner.checking.faults import Constants
from reasoner.checking.gathering import groups, rules_of
from reasoner.checking.judging import Mismatch
from reasoner.checking.mutants import Mutant, can_share
from reasoner.checking.probing import keyed, probe
from reasoner.checking.reaching import reach
from reasoner.checking.running import Result
from reasoner.checking.trials import tried
from reasoner.checking.ways import Way, repairs, ways_of
from reasoner.engine.spreading import batched, in_order

_FAILING = 8  # how many failing cases are looked into
_REVERSED = 22  # how many ways of each sort are reversed
_REPAIRED = 14  # how many ways are repaired
_REPAIRS = 72  # how many repairs are tried in all
_TRIES = 3  # in how many failing cases a change is tried
_CHECKS = (5, 24)  # round by round, in how many passing cases a repair is tried until one breaks
_SECONDS = 1.5
_NAME = re.compile(r"[ (][a-z]\w*[;,)]")


@dataclass
class Effect:
    """Counts of cases under a change: failing ones that were mended or only moved, and passing ones that broke."""

    tried: int = 0
    mended: int = 0
    moved: int = 0
    checked: int = 0
    broke: int = 0


@dataclass
class Evidence:
    """`failing` is the share of failing cases in which the clause behaves so, and `passing` the number of the others.

    `likeness` is Ochiai's coefficient of the two.
    """

    way: Way
    failing: float
    passing: int
    likeness: float
    reversed: Effect = field(default_factory=Effect)
    repairs: dict[Mutant, Effect] = field(default_factory=dict)


class Inquiry:
    """Into cases with the same rule files. The `idle` clauses fire in no case, the `fired` in some failing one."""

    def __init__(self, failed: Sequence[Result], passed: Sequence[Result], executor: Executor | None = None) -> None:
        self.failed = failed
        self._ruleset = rules_of(failed[0].case)
        self.rules = list(self._ruleset.every_rule())
        self.local_files = {file.name for file in self._ruleset.local_files}
        self._sample = _mixed(failed)[:_FAILING]
        ways = list(ways_of(self.rules))
        self._failing = reached_in(self._sample, [way.reversal for way in ways])
        common = [way for way in ways if 4 * len(self._failing[way.reversal.id]) >= len(self._sample)]
        self._firing = {way.clause: way for way in ways if not way.condition}
        watched = {way.reversal.id: way.reversal for way in (*common, *self._firing.values())}
        self._passing = reached_in(passed, list(watched.values()), executor)
        self.fired = {clause for clause, way in self._firing.items() if self._failing[way.reversal.id]}
        self.idle = {clause for clause, way in self._firing.items() if not self._passing[way.reversal.id]} - self.fired
        self.evidence = sorted(map(self._evidence, common), key=lambda one: (self._is_shipped(one), -one.likeness))
        # The others could run without end.
        safe = [one for one in self.evidence if can_share(self._ruleset, one.way.clause, one.way.reversal)]
        firing = [one for one in safe if not one.way.condition]
        stopped = [one for one in safe if one.way.condition]
        # Only where a name is asked for can the slip be in the condition itself.
        naming = [one for one in stopped[_REVERSED:] if one.failing > 0.9 and _lists_names(one.way)]
        self._reverse([*firing[:_REVERSED], *stopped[:_REVERSED], *naming[:_REVERSED]])
        self._repair(safe)

    def _is_shipped(self, found: Evidence) -> bool:
        """The user's own rules are looked into first."""
        return found.way.rule.file not in self.local_files

    def _evidence(self, way: Way) -> Evidence:
        share, passing = len(self._failing[way.reversal.id]) / len(self._sample), len(self._passing[way.reversal.id])
        failing = share * len(self.failed)
        return Evidence(way, share, passing, failing / math.sqrt(len(self.failed) * (failing + passing)))

    def _reverse(self, found: Sequence[Evidence]) -> None:
        effects = {one.way.reversal: one.reversed for one in found}
        _try(effects, {change: self._failing[change.id][:1] for change in effects})
        telling = [change for change, effect in effects.items() if effect.mended or effect.moved]
        _try(effects, {change: self._failing[change.id][1:_TRIES] for change in telling[: 2 * _REPAIRED]})

    def _repair(self, found: Sequence[Evidence]) -> None:
        constants = Constants((), _atoms(self._sample[0])), Constants(clause for _, _, clause in keyed(self.rules))
        telling = [one for one in found if one.reversed.mended or one.reversed.moved]
        telling.sort(key=lambda one: (self._is_shipped(one), -_promise(one)))
        owners: dict[Mutant, Evidence] = {}
        for one in telling[:_REPAIRED]:
            for repair in repairs(one.way, constants):
                owners.setdefault(repair, one)
        # A clause that concludes what nothing reads makes no difference when it is taken away.
        for one in [one for one in found[:_REPAIRED] if not one.way.condition and one not in telling]:
            for repair in repairs(one.way, constants):
                if repair.head != one.way.reversal.head:
                    owners.setdefault(repair, one)
        owners = {repair._replace(id=id): one for id, (repair, one) in enumerate(owners.items())}
        reached = reached_in(self._sample, list(owners))
        likely = [
            repair
            for repair, one in owners.items()
            if 4 * len(reached[repair.id]) >= 3 * len(self._sample) and can_share(self._ruleset, one.way.clause, repair)
        ]
        effects = {repair: Effect() for repair in _in_turn(likely)[:_REPAIRS]}
        _try(effects, {repair: reached[repair.id][:1] for repair in effects})
        mending = [repair for repair, effect in effects.items() if effect.mended]
        for start, end in pairwise((0, *_CHECKS)):
            sound = [one for one in mending if not effects[one].broke and effects[one].mended == effects[one].tried]
            failing = {one: [] if start else reached[one.id][1:_TRIES] for one in _in_turn(sound)[: _REPAIRS // end]}
            _try(effects, {one: [*failing[one], *self._at_risk(owners[one].way)[start:end]] for one in failing})
        for repair in mending:
            owners[repair].repairs[repair] = effects[repair]

    def _at_risk(self, way: Way) -> list[Result]:
        """Passing cases in which the clause fires, or behaves in this way."""
        ids = dict.fromkeys((self._firing[way.clause].reversal.id, way.reversal.id))
        in_turn = zip_longest(*(_mixed(self._passing[id]) for id in ids))
        return [result for some in in_turn for result in some if result]


def _mixed(results: Iterable[Result]) -> list[Result]:
    """Neighbours are alike, so a sample is taken in another order."""
    return sorted(results, key=lambda result: zlib.crc32(result.case.name.encode()))


def _promise(found: Evidence) -> float:
    return found.failing**2 * (found.likeness + 0.1) * (2 if found.reversed.mended else 1)


def _lists_names(way: Way) -> bool:
    return bool(way.condition and not way.condition.negated and _NAME.search(way.condition.text))


def _atoms(result: Result) -> list[str]:
    """All that holds in a case."""
    [group] = groups([result.case])
    tasks = [group.task(result.case, turn) for turn in result.turns[:1]]
    return [atom for atoms in probe(group.session, tasks, (), None) for atom in atoms]


def _in_turn(changes: Sequence[Mutant]) -> list[Mutant]:
    """So that one clause with many repairs leaves room for the others."""
    turns, count = {}, Counter[int]()
    for place, change in enumerate(changes):
        count[change.clause_id] += 1
        turns[change] = count[change.clause_id], place
    return sorted(changes, key=turns.__getitem__)


def reached_in(
    results: Sequence[Result], changes: Sequence[Mutant], executor: Executor | None = None
) -> dict[int, list[Result]]:
    found: dict[int, list[Result]] = {change.id: [] for change in changes}
    jobs = [(batch, changes) for batch in batched(results if changes else ())]
    for (batch, _), reached in zip(jobs, in_order(executor, reach, jobs), strict=True):
        for result, ids in zip(batch, reached, strict=True):
            for id in ids:
                found[id].append(result)
    return found


def _try(effects: dict[Mutant, Effect], wanted: dict[Mutant, list[Result]]) -> None:
    before = {result.case: result.mismatches for results in wanted.values() for result in results}
    for proof in (False, True):
        trials = [
            (change, result.case)
            for change, results in wanted.items()
            for result in results
            if _of_proof(result.mismatches) == proof
        ]
        for (change, case), left in tried(trials, proof, _SECONDS).items():
            effect = effects[change]
            if not before[case]:
                effect.checked += 1
                effect.broke += bool(left)
                continue
            effect.tried += 1
            if not left:
                effect.mended += 1
            elif not isinstance(left, str):
                effect.moved += any(one not in left for one in before[case] if _of_proof([one]) == proof)


def _of_proof(wrong: Sequence[Mismatch]) -> bool:
    """A proof costs several answers, so it is asked for only where nothing else is wrong."""
    return bool(wrong) and all(one.key in ("applies", "does_not_apply") for one in wrong)
