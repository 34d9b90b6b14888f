"""Which cases a mutant makes a difference to, found without solving under it."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from reasoner.checking.gathering import groups, rules_of
from reasoner.checking.mutants import Mutant, WorkVariables, work_variables
from reasoner.checking.probing import ClauseKey, keyed, probe
from reasoner.checking.running import Result
from reasoner.engine.program import NOTES, note_variables
from reasoner.engine.rules.clauses import Clause, clause_text, variables
from reasoner.engine.rules.notation import Rule

_ANY = "AnyWork"
_TABLES = ("recorded", "in_heading")  # one element rests on another, which is no recursion


def reach(job: tuple[Sequence[Result], Sequence[Mutant]]) -> list[set[int]]:
    """For each case, the mutants whose clause would derive something other than it does. A task for a worker.

    The cases must have the same rule files.
    """
    results, mutants = job
    find = work_variables(rules_of(results[0].case))
    by_clause: dict[ClauseKey, list[Mutant]] = {}
    for mutant in mutants:
        by_clause.setdefault(mutant.key, []).append(mutant)

    def with_probes(rule: Rule) -> Rule:
        probes = [
            Clause(text[:-1], clause.line)
            for key, _, clause in keyed([rule])
            for mutant in by_clause.get(key, ())
            for text in _probes(find, rule, clause, mutant)
        ]
        return replace(rule, clauses=(*rule.clauses, *probes)) if probes else rule

    turns = {result.case: result.turns for result in results}
    found = {case: set[int]() for case in turns}
    for group in groups(list(turns), with_probes, "_in(w(B,N),B) :- work(w(B,N)).\n"):
        asked = [(case, group.task(case, turn)) for case in group.cases for turn in turns[case]]
        for (case, _), atoms in zip(asked, probe(group.session, [t for _, t in asked], (), "_reach/2"), strict=True):
            found[case] |= {int(atom[atom.rindex(",") + 1 : -1]) for atom in atoms}
    return [found[result.case] for result in results]


def _probes(find: WorkVariables, rule: Rule, clause: Clause, mutant: Mutant) -> Iterator[str]:
    """Each is about a work, so that it can be confined to the settings of its rule."""

    def about(works: list[str], name: str, what: object, body: list[str]) -> str:
        work = works[0] if works else _ANY
        return clause_text(f"{name}({work},{what})", [*body, f"work({work})"])

    head, old, new = clause.head.text, [literal.text for literal in clause.body], list(mutant.body)
    if not clause.head.predicate:
        yield about([], "_reach", mutant.id, [])
        return
    before, after = find.of(clause, old), find.of(clause, new)
    # A note is worded by its own clause, so it differs even where the same atom is derived.
    is_note = clause.head.predicate in NOTES and mutant.kind != "delete"
    reworded = is_note and not set(note_variables(rule, clause)) <= set(variables(mutant.text))
    # A changed step of a recursion can seem to keep an atom that now rests only on itself.
    circular = mutant.kind != "drop" and any(one.signature == clause.head.signature for one in clause.body)
    if mutant.kind in ("delete", "flip") or reworded or (circular and clause.head.predicate not in _TABLES):
        yield about(before, "_reach", mutant.id, old)
    elif mutant.kind != "drop":
        yield about(after, f"_kept_{mutant.id}", mutant.head, new)
        kept = f"not _kept_{mutant.id}({before[0] if before else _ANY},{head})"
        yield about(before, "_reach", mutant.id, [*old, kept])
    if mutant.kind != "delete":
        together = [f"_in({name},_Case)" for name in after] if len(after) > 1 else []
        had = mutant.head
        if is_note and before and after:
            had = f"_had_{mutant.id}({after[0]},{mutant.head})"
            yield about(before, f"_had_{mutant.id}", head, old)
        yield about(after, "_reach", mutant.id, [*together, *new, f"not {had}"])
