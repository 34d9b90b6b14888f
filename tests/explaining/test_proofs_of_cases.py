"""The proofs of the shipped cases are true, and solving the cases together changes nothing.

A proof costs several answers, so this takes the documents' examples and one in twelve of the other cases, unless pytest
is given --all-proofs. Each is solved once under its own rules, for all the tests.
"""

import re
import zlib
from collections import Counter
from functools import cache
from typing import NamedTuple

import pytest

from reasoner.checking.cases import shipped_cases
from reasoner.checking.gathering import groups, session_of
from reasoner.checking.running import batches
from reasoner.checking.solving import add_traces, solve_cases
from reasoner.engine.conclusions import ROOT
from reasoner.engine.rendering.answers import heading_names
from reasoner.engine.rendering.headings import heading
from reasoner.engine.rules.terms import match, parse_atom, write
from reasoner.engine.spreading import batched
from reasoner.explaining.proof import Proof
from reasoner.explaining.steps import steps_of

# Their proofs hold a step that the heading does not use.
ALWAYS = ("the title's group stands against", "a stated medium holds for all", "A key without its mode does not matter")


def is_sampled(case):
    return "/documents/" in case.file or zlib.crc32(case.name.encode()) % 12 == 0 or any(w in case.name for w in ALWAYS)


class Checked(NamedTuple):
    untrue_steps: list[str]
    uncited: set[str]
    outcome: tuple


@pytest.fixture(scope="module")
def checked(request):
    every = request.config.getoption("--all-proofs")
    cases = [case for case in shipped_cases() if every or is_sampled(case)]
    return {case: found for batch in batches(cases) for case, found in check(batch)}


def outcome(case, solved):
    return solved.answers, [rule.id for rule in solved.used_rules] if case.needs_proof else []


def check(batch):
    session = session_of(batch[0])
    solved = dict(zip(batch, solve_cases(session, batch), strict=True))
    add_traces(session, list(solved.values()))
    steps = {case: [] if "error" in case.expect else ["the work was refused"] for case in batch}
    steps |= untrue_steps(session, {case: one for case, one in solved.items() if one.values})
    return [(case, Checked(steps[case], uncited(case, one), outcome(case, one))) for case, one in solved.items()]


def untrue_steps(session, answered):
    """By case, what its proof says that the plain rules, solved without the tracer, do not bear out."""
    plain = "".join(f"{clause.text}.\n" for _, clause in session.rules.clauses)
    answer_sets = session.atoms(plain, [one.values.observed for one in answered.values()])
    indexed = cache(by_predicate)  # the atoms that concern no one work are many, and the same for a batch
    for (case, one), (own, general) in zip(answered.items(), answer_sets, strict=True):
        yield case, [*untrue(Proof.of(one.trace), [by_predicate(own), indexed(tuple(general))]), *unsaid(one.trace)]


def by_predicate(texts):
    found = {}
    for atom in map(parse_atom, texts):
        found.setdefault(atom[0], set()).add(atom)
    return found


def untrue(proof, answer_set):
    if not proof.nodes:
        yield "the proof is empty"
    for node in proof.nodes.values():
        premises, absent = (node.instance.premises, node.instance.absent) if node.instance else ((), ())
        for atom in (node.atom, *premises, *(premise.atom for premise in node.premises)):
            if not any(atom in part.get(atom[0], ()) for part in answer_set):
                yield f"{write(atom)} does not hold"
        for pattern in absent:
            if any(match(pattern, atom, {}) for part in answer_set for atom in part.get(pattern[0], ())):
                yield f"{write(pattern)} is not absent"


def uncited(case, solved):
    """The instructions that a document's example is given for, if it rests on none and does not say so."""
    if "/documents/" not in case.file or not solved.trace:
        return set()
    shown = {rule.instruction for rule in solved.used_rules} | set(case.expect.get("does_not_apply", ()))
    if not case.expect.keys().isdisjoint(("medium", "performers")):  # which the heading need not have
        fired = (one for found in solved.trace.derivations.by_head.values() for one in found)
        shown |= {solved.trace.session.rules.clauses[one.clause][0].instruction for one in fired}
    return set() if case.examples_of & shown else set(case.examples_of)


# By the predicate that a step concludes: the elements that it speaks of. Any other step leaves the title as it is.
TITLE = ("title", "title_medium", "part_number", "part_title", "established")
SPEAKS_OF = {
    **dict.fromkeys(("claim", "type_name", "renamed", "keeps_own_language", "plural", "singular"), TITLE),
    **dict.fromkeys(("number_of_name", "stays_singular", "identified_by", "essential", "bare_selections"), TITLE),
    **dict.fromkeys(("suite", "inclusive"), (*TITLE, "serial", "number")),
    **dict.fromkeys(("creator", "responsible"), ("creator",)),
    "selections": ("selections",),
    "sketches": ("sketches", "sketches_qualifier"),
}


def letters(text):
    return Counter(filter(str.isalnum, text.casefold()))


def unsaid(trace):
    """Where the title shown after a step differs from the last by other than what the step speaks of."""
    values, shown, steps = trace.values, {}, steps_of(trace)
    variants = {str(heading(values, ROOT, name)) for name in heading_names(values, "variant", "alternative_name")}
    chosen = {parse_atom(step.atom)[:3] for step in steps if step.atom.startswith("claim(")}
    yield from (f"{write(one)} is said to be chosen" for one in chosen if values.conclusions.chosen[one[1]] != one[2])
    for step in steps:
        if re.search(r"\ba “?[aeio](?!u)|\ban [bcdfgj-np-tvwz]|[{}]", re.sub("“[^”]*”", "“”", step.text)):
            yield f"{step.rule} is ill worded: {step.text}"
        if step.title not in variants or "variants" not in step.place:
            atom = parse_atom(step.atom)
            last, shown[atom[1]] = shown.get(atom[1]), step.title
            if last is not None and not accounts_for(atom, step, letters(last), letters(step.title), values):
                yield f"{step.rule}: {last} → {step.title}"


def accounts_for(atom, step, old, new, values):
    predicate, work, gone, come = atom[0], atom[1], old - new, new - old
    if predicate == "omitted":
        return not come and (gone <= letters(step.text) or "...”" in step.text)  # a long quotation is cut
    if predicate == "outside_title":
        return not come
    if predicate == "under_composer":  # the heading of the music takes the place of the title
        return True
    if predicate == "in_heading":
        # Excerpts that take the access point of the whole have no title of their own in it.
        return not gone or not any(values.element(work, element) for element in TITLE)
    elements = atom[2:3] if predicate in ("added", "part_addition", "recorded") else SPEAKS_OF.get(predicate, ())
    if set(elements) & set(TITLE):
        # The rest of the heading stays, and the title becomes one of its own forms.
        own = "".join(values.element(work, element) for element in (*TITLE, *elements)) + step.text
        return predicate == "claim" or come <= letters(own + values.after_omissions(work)) + letters("aeiouys")
    if predicate == "part_addition":  # one sentence may add two
        elements = [name for name in ("medium", "serial", "number", "key") if name in elements or name in step.text]
    spoken = letters("".join(values.element(work, element) for element in elements))
    if predicate in ("added", "selections"):
        return not gone and come == spoken
    return (not gone or predicate == "recorded" and elements[0][0] == "language") and come <= spoken


def test_every_step_is_true(checked):
    assert checked and {case.name: found.untrue_steps for case, found in checked.items() if found.untrue_steps} == {}


def test_an_example_rests_on_its_instruction_or_says_that_it_is_negative(checked):
    assert {case.name: found.uncited for case, found in checked.items() if found.uncited} == {}


def test_a_doubt_quotes_the_words_that_it_means(checked):
    doubts = [doubt.text for found in checked.values() for answer in found.outcome[0] for doubt in answer.doubts]
    assert doubts and [text for text in doubts if "he next phrase" in text] == []


def test_a_case_has_the_same_answers_and_proof_when_its_settings_share_a_solve(checked):
    differing, shared = [], []
    for session, rules, tags, cases in groups(list(checked)):
        shared.append(len(rules))
        for batch in batched(cases):
            together = dict(zip(batch, solve_cases(session, batch, [tags[c.settings] for c in batch]), strict=True))
            add_traces(session, [one for case, one in together.items() if case.needs_proof])
            differing += [case.name for case, one in together.items() if outcome(case, one) != checked[case].outcome]
    assert max(shared) > 1 and differing == []
