"""Why a case fails: the step at which expected and actual part, and the user's rule that is to blame."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from reasoner.checking.cases import STAGES, Case
from reasoner.checking.judging import Mismatch, mismatches, note_names, notes_for, stands_for
from reasoner.checking.solving import Solved, add_traces, solve_cases
from reasoner.engine.rendering.answers import ELEMENTS
from reasoner.engine.rendering.notes import note_text
from reasoner.engine.rules.notation import Rule
from reasoner.engine.rules.ruleset import applies, in_force
from reasoner.engine.rules.terms import Atom, match
from reasoner.engine.session import Session
from reasoner.engine.trace import Trace
from reasoner.errors import InputError
from reasoner.explaining.proof import Proof
from reasoner.explaining.steps import Step, steps_of

Failure = tuple[Case, Solved, list[Mismatch]]
_WORD = re.compile(r"(?<!\$)\b\w+|[♭♯]")
_HEADINGS = (*STAGES, "subfields", "access_points")


class Cause(NamedTuple):
    """`title` is the title as it stands after a step."""

    label: str
    text: str
    rule: str
    place: str
    title: str = ""

    def __str__(self) -> str:
        lines = [f"  {self.label}: {self.text}", *([f"    → {self.title}"] if self.title else [])]
        return "\n".join([*lines, f"    rule {self.rule}, {self.place}"])


def causes(session: Session, failures: Sequence[Failure]) -> dict[Case, list[Cause]]:
    """For failed cases of one setting, which have been traced."""
    failures = [failure for failure in failures if failure[1].trace]
    found = dict(_blamed(session, failures)) if failures and session.rules.local_files else {}
    for case, solved, wrong in failures:
        if case not in found and solved.trace:
            wrong = sorted(wrong, key=lambda one: _HEADINGS.index(one.key) if one.key in _HEADINGS else len(_HEADINGS))
            wrong = [one for place, one in enumerate(wrong) if not place or one.key not in _HEADINGS]
            found[case] = list(dict.fromkeys(cause for one in wrong for cause in _located(one, solved, solved.trace)))
    return found


def _at(step: Step, label: str = "they part at") -> Cause:
    return Cause(label, f"{step.instruction}  {step.text}", step.rule, step.place, step.title)


def _located(wrong: Mismatch, solved: Solved, trace: Trace) -> Iterator[Cause]:
    rules, key = trace.session.rules, wrong.key
    if key == "does_not_apply":
        for rule in solved.used_rules:
            if stands_for(wrong.expected, rule, rules):
                yield Cause("applied", rules.number(rule), rule.id, rule.place)
    elif key == "applies":
        for rule in [rule for rule in rules.rules if stands_for(wrong.expected, rule, rules)][:3]:
            yield Cause("not used", rules.number(rule), rule.id, rule.place)
    elif key in ("assumes", "problems") or (key == "error" and solved.answers[0].error):
        for note in notes_for(key, solved):
            if note.atom[0] == "contradiction" or set(note_names(note, solved)).isdisjoint(wrong.expected):
                yield Cause(note.atom[0], note_text(note, trace.values), note.rule.id, note.rule.place)
    elif key in (*ELEMENTS, "performers") and (recorders := _recorders(trace, key)):
        yield from (Cause("recorded by", rules.number(rule), rule.id, rule.place) for rule in recorders)
    elif steps := steps_of(trace):
        yield _parting(wrong, steps)


def _recorders(trace: Trace, element: str) -> list[Rule]:
    found = (one for atom, ones in trace.derivations.by_head.items() if atom[0] == "recorded" for one in ones)
    return list(dict.fromkeys(trace.session.rules.clauses[one.clause][0] for one in found if one.head[2] == element))


def _words(value: str | list[str]) -> set[str]:
    return set(_WORD.findall((value if isinstance(value, str) else " ".join(value)).casefold()))


def _parting(wrong: Mismatch, steps: list[Step]) -> Cause:
    """The first step that for good loses a word that is wanted, or brings one that is not."""
    if wrong.key == "chosen_title":
        return _at(next((step for step in steps if step.atom.startswith("chosen(")), steps[0]))
    if "variant" in wrong.key:
        return _at(next((step for step in steps if "variant" in step.atom), steps[-1]), "look at")
    if wrong.key == "after_omissions":
        last = max((place for place, step in enumerate(steps) if step.atom.startswith("omitted(")), default=0)
        steps = steps[: last + 1]
    expected, actual = _words(wrong.expected), _words(wrong.actual)
    titles = [_words(step.title) for step in steps]
    turns = []
    for word in expected ^ actual:
        right = [place for place, title in enumerate(titles) if (word in title) == (word in expected)]
        if right and right[-1] + 1 < len(steps):
            turns.append(right[-1] + 1)
    return _at(steps[min(turns)]) if turns else _at(steps[-1], "no step gives what is expected; the last is")


def _without(session: Session, left_out: Sequence[Rule]) -> Session:
    rules = session.rules
    kept = [replace(rule, clauses=(), repeals=()) if rule in left_out else rule for rule in rules.every_rule()]
    return Session(replace(rules, rules=in_force(kept, rules.amendments)), session.solve)


def _mended(session: Session, failures: Sequence[Failure], *, trace: bool = False) -> dict[Case, Solved]:
    """The cases that these other rules put right, in at least one respect."""
    cases = [case for case, _, _ in failures]
    try:
        solved = solve_cases(session, cases)
        add_traces(session, [one for case, one in zip(cases, solved, strict=True) if trace or case.needs_proof])
    except InputError:  # what is left of the user's rules need not run by itself
        return {}
    return {
        case: one
        for (case, _, wrong), one in zip(failures, solved, strict=True)
        if _fewer(mismatches(case, one, session.rules), wrong)
    }


def _fewer(now: list[Mismatch], before: list[Mismatch]) -> bool:
    if before[0].key == "error" or not now:
        return not now
    return now[0].key != "error" and len(now) < len(before)


def _blamed(session: Session, failures: Sequence[Failure]) -> Iterator[tuple[Case, list[Cause]]]:
    """A user's rule is to blame if the case is put right by leaving it out, or else by leaving out all such."""
    rules = session.rules
    own = [rule for file in rules.local_files for rule in file.rules if applies(rule, rules.amendments)]
    before = _mended(_without(session, own), failures, trace=True)
    failures = [failure for failure in failures if failure[0] in before]
    suspects = {case: _suspects(own, solved, before[case]) for case, solved, _ in failures}
    guilty: dict[Case, list[Rule]] = {}
    for rule in own:
        if doubtful := [one for one in failures if rule in suspects[one[0]] and len(suspects[one[0]]) > 1]:
            for case in _mended(_without(session, [rule]), doubtful):
                guilty.setdefault(case, []).append(rule)
    for case, solved, _ in failures:
        found = [
            Cause("caused by your rule", _how(rule, own, solved, before[case]), rule.id, rule.place)
            for rule in guilty.get(case, suspects[case])
        ]
        yield case, [*_first_difference(solved, before[case]), *found]


def _fired(solved: Solved) -> dict[Rule, list[Atom]]:
    found: dict[Rule, list[Atom]] = {}
    if solved.trace:
        for atom, instances in solved.trace.derivations.by_head.items():
            for instance in instances:
                found.setdefault(solved.trace.session.rules.clauses[instance.clause][0], []).append(atom)
    return found


def _suspects(own: list[Rule], now: Solved, before: Solved) -> list[Rule]:
    """Those that fired, or that repeal a rule that did. Failing that, one has acted on another work of the case."""
    fired, used = _fired(now), {rule.id for rule in _fired(before)}
    return [rule for rule in own if rule in fired or not used.isdisjoint(rule.repeals)] or own


def _how(rule: Rule, own: list[Rule], now: Solved, before: Solved) -> str:
    if repealed := next((old for old in _fired(before) if old.id in rule.repeals), None):
        return f"it repeals {repealed.id} ({repealed.place})"
    derived = _fired(now).get(rule, [])
    nodes = Proof.of(before.trace).nodes.values() if before.trace else ()
    defaults = [(node.rule, atom) for node in nodes if node.rule and node.instance for atom in node.instance.absent]
    defaults += [
        (other, one.pattern) for other in own for clause in other.clauses for one in clause.body if one.negated
    ]
    for default, pattern in defaults:
        if any(match(pattern, atom, {}) for atom in derived):
            return f"it makes an exception to {default.id} ({default.place})"
    return "it is in the proof" if rule in now.used_rules else "the case is put right without it"


def _first_difference(now: Solved, before: Solved) -> Iterator[Cause]:
    """Against the steps that are taken without the user's rules."""
    new, old = (steps_of(one.trace) if one.trace else [] for one in (now, before))
    taken, usual = ({(step.rule, step.atom) for step in steps} for steps in (new, old))
    added = [(place, _at(step)) for place, step in enumerate(new) if (step.rule, step.atom) not in usual]
    label = "they part at a step no longer taken"
    lost = [(place, _at(step, label)) for place, step in enumerate(old) if (step.rule, step.atom) not in taken]
    if added or lost:
        yield min([*added, *lost], key=lambda pair: pair[0])[1]
