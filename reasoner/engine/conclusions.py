"""What the solver concluded about one work and the works related to it."""

from collections.abc import Iterable
from typing import NamedTuple

from reasoner.engine.program import note_variables
from reasoner.rules.notation import Rule
from reasoner.rules.ruleset import RuleSet
from reasoner.rules.terms import Atom, Term, order

ROOT: Term = ("w", 0)


class Note(NamedTuple):
    """An assumption, problem or contradiction, with the rule that words it."""

    atom: Atom
    rule: Rule
    values: dict[str, Term]


class Conclusions:
    """It holds no user's text, so works with the same facts share one."""

    __slots__ = ("chosen", "compared", "headings", "notes", "omitted", "outside", "recorded")

    def __init__(self, atoms: Iterable[Atom], rules: RuleSet) -> None:
        self.chosen: dict[Term, Term] = {}
        self.outside: set[tuple[Term, Term]] = set()
        self.omitted: set[tuple[Term, Term]] = set()
        self.compared: dict[Term, list[Term]] = {}
        # By work, then by element or heading: (place, value) in order.
        self.recorded: dict[Term, dict[Term, list[tuple[Term, Term]]]] = {}
        self.headings: dict[Term, dict[Term, list[tuple[Term, Term]]]] = {}
        notes = []
        for atom in atoms:
            name = atom[0]
            if name == "recorded":
                self.recorded.setdefault(atom[1], {}).setdefault(atom[2], []).append(atom[3:])
            elif name == "in_heading":
                self.headings.setdefault(atom[1], {}).setdefault(atom[2], []).append(atom[3:])
            elif name == "omitted":
                self.omitted.add(atom[1:])
            elif name == "chosen":
                self.chosen[atom[1]] = atom[2]
            elif name == "_note":
                notes.append(atom)
            elif name == "outside_title":
                self.outside.add(atom[1:])
            elif name == "compared":
                self.compared.setdefault(atom[1], []).append(atom[2])
        for table in (self.recorded, self.headings):
            for lists in table.values():
                for items in lists.values():
                    if len(items) > 1:
                        items.sort(key=lambda item: (order(item[0]), order(item[1])))
        self.notes = [_note(atom, rules) for atom in (sorted(notes, key=order) if len(notes) > 1 else notes)]


def _note(atom: Atom, rules: RuleSet) -> Note:
    _, index, head, values = atom
    rule, clause = rules.clauses[index]
    return Note(head, rule, dict(zip(note_variables(rule, clause), values[1:], strict=True)))
