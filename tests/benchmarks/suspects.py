"""How often a faulty rule is among the three suspects of `reasoner test`.

    python tests/benchmarks/suspects.py [COUNT] [FIRST] [JOBS]

The mutants are shuffled, and taken from place FIRST on until COUNT of them have made a case fail. The ranking's weights
were chosen on those before place 120. Each mutant is put in place of its clause, and the ranking is given nothing but
those rules and the results of the cases.

Two things save time. Of the cases that a mutant reaches, at most 60 stay in the run. And how each clause behaves in
the cases that it does not reach is found once, for all the mutants, since nothing there changes.
"""

import multiprocessing
import random
import sys
from collections import Counter, defaultdict
from dataclasses import replace
from unittest.mock import patch

from reasoner.checking import evidence
from reasoner.checking.cases import load_cases
from reasoner.checking.mutants import mutants_of, mutated
from reasoner.checking.reaching import reach
from reasoner.checking.running import Result, run_cases
from reasoner.checking.suspects import suspects
from reasoner.checking.trials import tried
from reasoner.checking.ways import ways_of
from reasoner.engine.rules import ruleset
from reasoner.engine.rules.clauses import Clause
from reasoner.engine.rules.editions import Settings
from reasoner.engine.spreading import batched

REACHED = 60
SOUND = ruleset.RuleSet.load(Settings())
CASES = load_cases()
RESULTS = {}  # by place in CASES
SEEN = defaultdict(list)  # by mutant or by form of a way: the places of the cases that it reaches


def form(change):
    return change.kind, change.head, change.body


def probes(drawn):
    """The mutants, and the ways of every clause, sound or faulty."""
    rules = {(rule.file, rule.id): rule for rule in SOUND.every_rule()}
    found = {form(way.reversal): way.reversal for way in ways_of(list(rules.values()))}
    for mutant in (one for one in drawn if one.kind != "delete"):
        faulty = replace(rules[mutant.key[:2]], clauses=(Clause(mutant.text[:-1], mutant.line),))
        for way in ways_of([faulty]):
            # Beside the sound clause, the faulty one fires where its own conditions hold.
            probe = way.reversal if way.condition else way.reversal._replace(kind="drop", head="_never")
            found.setdefault(form(way.reversal), probe._replace(key=mutant.key))
    found |= {mutant: mutant for mutant in drawn}
    return {name: probe._replace(id=id) for id, (name, probe) in enumerate(found.items())}


def sound_run(job):
    places, changes = job
    results = run_cases([CASES[place] for place in places])
    assert all(result.passed for result in results)
    return list(zip(places, [result.turns for result in results], reach((results, changes)), strict=True))


def prepare(drawn, jobs):
    by_name = probes(drawn)
    names, changes = list(by_name), list(by_name.values())
    with multiprocessing.Pool(jobs) as pool:
        for found in pool.imap(sound_run, [(places, changes) for places in batched(range(len(CASES)), 420)]):
            for place, turns, ids in found:
                RESULTS[place] = Result(CASES[place], [], [], turns)
                for id in ids:
                    SEEN[names[id]].append(place)


def named_under(mutant):
    """The suspects; or None if no case fails, or one cannot be judged."""
    reached = random.Random(mutant.id).sample(SEEN[mutant], min(len(SEEN[mutant]), REACHED))
    verdicts = {}
    for proof in (False, True):
        verdicts |= tried([(mutant, CASES[place]) for place in reached if CASES[place].needs_proof == proof], proof)
    if not any(verdicts.values()) or any(isinstance(wrong, str) for wrong in verdicts.values()):
        return None
    changed = [replace(RESULTS[place], mismatches=verdicts[mutant, CASES[place]]) for place in reached]
    untouched = RESULTS.keys() - set(SEEN[mutant])
    anew = evidence.reached_in

    def reached_in(results, changes, executor=None):
        if len(results) < len(untouched):
            return anew(results, changes)
        found = anew([result for result in changed if result.passed], changes)
        return {c.id: found[c.id] + [RESULTS[place] for place in SEEN[form(c)] if place in untouched] for c in changes}

    rewrite = mutated(SOUND, [mutant], shared=False)
    files = tuple(replace(file, rules=list(map(rewrite, file.rules))) for file in SOUND.files)
    with patch.object(ruleset, "shipped_files", return_value=files), patch.object(evidence, "reached_in", reached_in):
        return [one.rule for one in suspects([*changed, *(RESULTS[place] for place in untouched)])]


def main(count=200, first=120, jobs=2):
    mutants = mutants_of(list(SOUND.every_rule()))
    random.Random(0).shuffle(mutants)
    drawn = mutants[first : first + count * 5 // 4]
    prepare(drawn, jobs)
    judged, found = Counter(), Counter()
    with multiprocessing.Pool(jobs, maxtasksperchild=10) as pool:
        for mutant, named in zip(drawn, pool.imap(named_under, drawn), strict=True):
            if named is not None:
                judged[mutant.kind] += 1
                found[mutant.kind] += mutant.key.rule in named
                print(f"{found.total()}/{judged.total()} {mutant.key.rule}: {mutant.change} -> {named}", flush=True)
            if judged.total() == count:
                break
    print(*(f"{kind}: {found[kind]} of {judged[kind]}" for kind in judged), sep="\n")
    print(f"Among the three suspects: {found.total()} of {judged.total()}")


if __name__ == "__main__":
    multiprocessing.set_start_method("fork")
    main(*map(int, sys.argv[1:]))
