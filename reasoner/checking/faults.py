"""The small faults that can be made in one clause."""

import re
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from reasoner.checking.probing import exceptions, turned
from reasoner.engine.rules.clauses import Clause, Literal, split

_STRING = r'"(?:[^"\\]|\\.)*"'
_COMPARISON = re.compile(_STRING + r"|[(){}]|<=|>=|!=|[<>=]")
_TOKEN = re.compile(_STRING + r"|#?\w+\(?|[(){},;]")
_SHIFTS = {"<": ("<=",), "<=": ("<",), ">": (">=",), ">=": (">",)}
_SHIFTS_OF_COUNTS = {"=": (">=",), "!=": (">",)}
_OPENS_A_POOL = re.compile(r"(?<!\w)\($")
_VARIABLE = re.compile(r"[A-Z]\w*")
# The name of the predicate or term that a constant stands in, and its place there.
Position = tuple[str, int]


class Change(NamedTuple):
    kind: str
    words: str
    head: str
    body: list[str]


class Constants:
    """Which names stand in the same position, so that one may be written for another."""

    def __init__(self, clauses: Iterable[Clause], atoms: Iterable[str] = ()) -> None:
        self._names: dict[Position, set[str]] = {}
        self._numbers: dict[Position, set[str]] = {}
        written = (literal for clause in clauses for literal in (clause.head, *clause.body))
        for literal in (*written, *map(Literal, atoms)):
            for found, position in _constants(literal):
                (self._numbers if found[0].isdigit() else self._names).setdefault(position, set()).add(found[0])

    def respellings(self, literal: Literal) -> Iterator[str]:
        """The literal with one constant changed for another of its position, or with that other beside it in a pool."""
        text, pools = literal.text, list(pools_in(literal.text))
        for found, position in _constants(literal):
            known = (self._numbers if found[0].isdigit() else self._names).get(position, set())
            others = known | {"0", "1", "2"} if found[0].isdigit() else known - set(re.findall(r"\w+", text))
            pool = next((start for start, end, _ in pools if start < found.start() < end), None)
            before, after = text[: found.start()], text[found.end() :]
            if _OPENS_A_POOL.search(before) and after.startswith(")"):
                pool = found.start() - 1
            for other in sorted(others - {found[0]}) if pool in (None, found.start() - 1) else ():
                yield before + (other if pool is None else f"{other}; {found[0]}") + after

    def other(self, constant: str, position: Position, text: str) -> str:
        """The next in the alphabet that `text` lacks. A number becomes 0, as shifts try its neighbours."""
        if constant.isdigit():
            return "0" if int(constant) else "1"
        names = sorted(self._names.get(position, set()) - set(re.findall(r"\w+", text))) if position[0] else []
        return next((name for name in names if name > constant), names[0] if names else "something_else")


def changes(clause: Clause, constants: Constants) -> Iterator[Change]:
    head, body = clause.head.text, [literal.text for literal in clause.body]
    yield Change("delete", "delete the clause", head, [])
    for place, literal in enumerate(clause.body):
        yield Change("drop", f"drop {literal.text}", head, [*body[:place], *body[place + 1 :]])
        edits = [("shift", f"shift {literal.text} to {text}", text) for text in _shifted(literal)]
        for kind, words, text in (*edits, *_edits(literal, constants)):
            yield Change(kind, words, head, [*body[:place], text, *body[place + 1 :]])
    for place in exceptions(clause):
        yield Change("flip", f"flip {body[place]}", head, turned(clause, place))
    for kind, words, text in (*_edits(clause.head, constants), *swapped(clause.head)):
        yield Change(kind if kind == "pool" else "head", words, text, body)


def _shifted(literal: Literal) -> Iterator[str]:
    text, depth = literal.text, 0
    shifts = _SHIFTS | _SHIFTS_OF_COUNTS if "#count" in text else _SHIFTS
    for found in _COMPARISON.finditer("" if literal.predicate else text):
        depth += (found[0] in "({") - (found[0] in ")}")
        for sign in (_SHIFTS if depth else shifts).get(found[0], ()):
            # A count may stand on either side of its bound.
            sign = sign.replace(">", "<") if found[0] not in _SHIFTS and found.start() < text.find("#") else sign
            yield text[: found.start()] + sign + text[found.end() :]


def _edits(literal: Literal, constants: Constants) -> Iterator[tuple[str, str, str]]:
    """A member of a pool is left out. Any other constant is replaced."""
    text, pools = literal.text, list(pools_in(literal.text))
    for start, end, members in pools:
        for place, member in enumerate(members):
            rest = "; ".join([*members[:place], *members[place + 1 :]])
            yield "pool", f"leave {member} out of {_short(text)}", f"{text[:start]}({rest}){text[end:]}"
    for found, position in _constants(literal):
        # A 0 in the place of a recorded value only pads it, so that any number would do.
        first = (found[0], *position) == ("0", "recorded", 2)
        if not first and not any(start < found.start() < end for start, end, _ in pools):
            other = constants.other(found[0], position, text)
            changed = text[: found.start()] + other + text[found.end() :]
            yield "constant", f"change {text} to {changed}", changed


def swapped(head: Literal) -> Iterator[tuple[str, str, str]]:
    """Two variables that stand side by side, but not the first, which says what the clause is about."""
    for place, (left, right) in enumerate(pairwise(head.arguments)):
        if place and left != right and _VARIABLE.fullmatch(left) and _VARIABLE.fullmatch(right):
            arguments = [*head.arguments[:place], right, left, *head.arguments[place + 2 :]]
            yield "head", f"swap {left} and {right} in {head.text}", f"{head.predicate}({', '.join(arguments)})"


def _short(text: str) -> str:
    text = " ".join(text.split())
    return text if len(text) <= 80 else text[:77] + "..."


def pools_in(text: str) -> Iterator[tuple[int, int, list[str]]]:
    """The start, end and members of each (a; b)."""
    opened = []
    for found in _TOKEN.finditer(text):
        if found[0].endswith("("):
            opened.append(found.end() - 1)
        elif found[0] == ")" and opened:
            start = opened.pop()
            if len(members := split(text[start + 1 : found.start()], (";",))) > 1:
                yield start, found.end(), members


def _constants(literal: Literal) -> Iterator[tuple[re.Match[str], Position]]:
    if literal.predicate and not literal.arguments:
        return
    stack: list[Position] = [("", 0)]
    for found in _TOKEN.finditer(literal.text):
        token = found[0]
        if token.endswith("(") or token == "{":
            stack.append((token[:-1], 0))
        elif token in ")}":
            del stack[max(len(stack) - 1, 1) :]
        elif token == ",":
            stack[-1] = stack[-1][0], stack[-1][1] + 1
        elif token.isdigit() or (token[0].islower() and token != "not"):
            yield found, next((one for one in reversed(stack) if one[0]), stack[0])
