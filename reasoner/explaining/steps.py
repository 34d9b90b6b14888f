"""A proof as the steps that a cataloguer reads, each with the title as it then stands."""

import re
from dataclasses import asdict, dataclass, replace
from functools import lru_cache
from typing import Any, cast

from reasoner.engine.conclusions import ROOT
from reasoner.engine.program import NOTES
from reasoner.engine.rendering.answers import heading_names
from reasoner.engine.rendering.headings import Heading, heading
from reasoner.engine.rendering.values import Values
from reasoner.engine.rendering.wording import worded
from reasoner.engine.rules.notation import Rule
from reasoner.engine.rules.ruleset import RuleSet
from reasoner.engine.rules.terms import Atom, Term, order, write
from reasoner.engine.trace import Trace
from reasoner.explaining.proof import Proof, ProofNode
from reasoner.explaining.stages import VISIBLE, Stage

_QUOTED = re.compile("“([^”]*)”")
_CITED = ("authority file", "known works")


@dataclass(frozen=True, slots=True)
class Step:
    """`atom` names the step's node in the proof. `work` is set when the answer draws on several works."""

    instruction: str
    text: str
    title: str
    rule: str
    place: str
    atom: str
    work: str = ""
    overrides: tuple[str, ...] = ()
    iri: str = ""  # of the element that is cited, under Official RDA

    def as_dict(self) -> dict[str, Any]:
        return {key: value for key, value in asdict(self).items() if value or key != "iri"}


@lru_cache(maxsize=16)
def _positions(rules: RuleSet) -> dict[Rule, int]:
    """A user's rule takes its turn beside the shipped rule that it repeals or resembles."""
    positions: dict[Rule, int] = {}
    first: dict[object, int] = {}
    local = {file.name for file in rules.local_files}
    for position, rule in enumerate(rules.every_rule()):
        heads = [clause.head for clause in rule.clauses[:1]]
        likenesses = [*((head.pattern[0], *head.pattern[2:3]) for head in heads), *(head.predicate for head in heads)]
        if rule.file in local:
            position = next(
                (first[key] for key in (*rule.repeals, *likenesses, rule.instruction) if key in first), position
            )
        for key in (rule.id, *likenesses, rule.instruction):
            first.setdefault(key, position)
        positions[rule] = position
    return positions


class _Sequence:
    """The steps in order, and what is known after each. It holds no user's text."""

    def __init__(self, proof: Proof) -> None:
        positions, works = _positions(proof.rules), list(proof.works)
        # What is settled about the resource as a whole comes before its members.
        if not any(work == ROOT for work, _ in _owners(proof)):
            works.sort(key=lambda work: work != ROOT)
        turn = {work: place for place, work in enumerate(works)}
        said = [node for node in proof.nodes.values() if proof.is_step(node) and node.atom[0] not in NOTES]
        chosen = proof.derivations.conclusions.chosen
        # A title that lost is in the proof for its variant, but was never chosen.
        lost = {node for node in said if node.atom[0] == "claim" and chosen.get(node.work) != node.atom[2]}
        said = [node for node in said if node.work in turn and node not in lost and not _is_unused(node.atom, proof)]
        said.sort(key=lambda node: (turn[node.work], positions.get(node.rule, 0) if node.rule else 0, order(node.atom)))
        self.steps: list[ProofNode] = []
        self.time: dict[ProofNode, int] = {}
        wanted = set(said)
        # A step that completes a title, as "music" does a medium, waits for the words before its own.
        titles = [node for node in proof.nodes.values() if node.atom[0] == "recorded" and node.atom[2] == "title"]
        self._before = {
            node: [one for one in titles if one.work == node.work and order(one.atom) < order(node.atom)]
            for node in wanted.intersection(titles)
        }
        for node in (*said, *proof.nodes.values()):
            self._place(node, wanted)
        self.arriving: dict[int, list[Atom]] = {}
        # No part of an element shows before the step that records it.
        told = {node.atom[:3]: self.time[node] for node in reversed(self.steps) if node.atom[0] == "recorded"}
        for node, time in self.time.items():
            if node.atom[0] in VISIBLE:
                of_title = node.atom[2:3] in (("title",), ("title_medium",))
                time = max(time, told.get((*node.atom[:2], "title"), 0)) if of_title else time
                self.arriving.setdefault(max(time, 1), []).append(node.atom)

    def _place(self, start: ProofNode, wanted: set[ProofNode]) -> None:
        """A detail holds as soon as its premises do; a step comes after every step that it rests on."""
        stack = [start]
        while stack:
            node = stack[-1]
            if node in self.time:
                stack.pop()
            elif waiting := [one for one in (*node.premises, *self._before.get(node, ())) if one not in self.time]:
                stack += reversed(waiting)
            elif node in wanted:
                self.steps.append(node)
                self.time[node] = len(self.steps)
            else:
                self.time[node] = max([self.time[premise] for premise in node.premises], default=0)


def _is_unused(atom: Atom, proof: Proof) -> bool:
    """A medium that another outranks is in the proof of the ranking, and an addition may be there for an assumption."""
    if atom[0] == "clue" and atom[2:3] == ("medium",):
        best = {one[4:] for one in proof.nodes if one[:3] == ("best", *atom[1:3])}
        return bool(best) and atom[4:5] not in best
    if atom[0] == "added":
        elements = [what for _, what in proof.derivations.conclusions.headings.get(atom[1], {}).get("work", ())]
        return "established" in elements and atom[-1] not in elements
    return False


def _owners(proof: Proof) -> list[tuple[Term, Term]]:
    return [atom[1:3] for atom in proof.nodes if atom[0] == "in_heading" and atom[2] == "work"]


def steps_of(trace: Trace) -> list[Step]:
    proof, rules = Proof.of(trace), trace.session.rules
    sequence = trace.derivations.shared.get("steps")
    if not isinstance(sequence, _Sequence):
        sequence = trace.derivations.shared["steps"] = _Sequence(proof)
    steps: list[Step] = []
    stage, language = Stage(trace), 0
    authorized = {heading(trace.values, ROOT, name).key for name in heading_names(trace.values, "authorized")[:1]}
    variants = heading_names(trace.values, "variant", "alternative_name")
    cited: set[str] = set()
    for time, node in enumerate(sequence.steps, 1):
        assert node.rule and node.instance
        stage.add(sequence.arriving.get(time, []))
        element = node.atom[2] if node.atom[0] == "recorded" else None
        language = element[1] if type(element) is tuple and element[0] == "language" else language
        title, variant = stage.title(node.work, language), _variant(trace, node, variants)
        if variant and variant.key in authorized:  # it comes to the same, so no variant is given
            continue
        text = worded(node.rule.says, node.instance.values, trace.values, node.work)
        sources = {trace.source(premise.atom) for premise in node.premises if not premise.rule}
        text += "".join(f" (From the {source}.)" for source in sorted(sources - cited) if source.startswith(_CITED))
        cited |= sources
        label = trace.values.observed.nodes[node.work[1]].work.label if len(proof.works) > 1 else ""
        defaults = tuple(dict.fromkeys(rules.clauses[default.clause][0].id for default in node.overrides))
        step = Step(
            rules.number(node.rule),
            text,
            str(variant) if variant else title,
            node.rule.id,
            node.rule.place,
            write(node.atom),
            label,
            defaults,
            rules.iri(node.rule),
        )
        if steps and (steps[-1].text, steps[-1].work) == (text, label):
            steps.pop()
        elif steps and node.atom[0] == "omitted" and (both := _joined(steps[-1], step, trace.values, node.work)):
            step = replace(step, text=both)
            steps.pop()
        steps.append(step)
    return steps


def _joined(last: Step, step: Step, values: Values, work: Term) -> str:
    """One sentence for two that say the same of neighbouring words."""
    first, second, reading = _QUOTED.split(last.text, 1), _QUOTED.split(step.text, 1), values.chosen(work)
    if (last.rule, last.work, len(first), first[::2]) != (step.rule, step.work, 3, second[::2]) or not reading:
        return ""
    words = f"{first[1]} {second[1]}"
    return f"{first[0]}“{words}”{first[2]}" if words in reading.text else ""


def _variant(trace: Trace, node: ProofNode, names: list[Term]) -> Heading | None:
    """A step that leads only to a variant shows that variant, but not while the title is still being read."""
    if node.rule and node.rule.instruction == "reading":
        return None
    for name in names if len(names) < 20 and node.work == ROOT else ():
        if node in _serving(trace, name):
            return heading(trace.values, ROOT, name)
    return None


def _serving(trace: Trace, name: Term) -> set[ProofNode]:
    """The nodes under one variant that no authorized access point needs."""
    proof, shared = Proof.of(trace), trace.derivations.shared
    if (key := f"serving {name}") not in shared:
        authorized = proof.under(heading_names(trace.values, "authorized"))
        shared[key] = proof.under([name]) - authorized
    return cast(set[ProofNode], shared[key])
