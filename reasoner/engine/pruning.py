"""Leaving out the clauses that cannot apply to a batch.

clingo spends most of a small solve preparing rules, and most rules concern kinds of work that are not there.
A clause can apply only if every name in its positive conditions occurs in a fact, or in a clause that can apply.
"""

import re
from collections.abc import Callable, Sequence
from functools import lru_cache

_NAME = re.compile(r"\b[a-z]\w*")
NESTED = r"\((?:[^()]|\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\))*\)"
# A positive atom that is a whole condition, as against a term in a comparison.
_POSITIVE = re.compile(rf"(?:^|[,;])\s*(?!not\b)([a-z]\w*{NESTED})(?=\s*(?:[,;]|$))|(?:not\s+)?\w*{NESTED}")
_HEAD = re.compile(rf"_?[a-z]\w*(?:{NESTED})?\s*")
_SIDE = rf"\w*(?:{NESTED})?"
_EQUATION = re.compile(rf"(?<!\w){_SIDE}\s*==?\s*{_SIDE}")
_BETWEEN_NAMES = str.maketrans("(),\n", "    ")
_EXTREME = re.compile(r"#m(?:in|ax)\s*\{.*?\}", re.DOTALL)
_POOL = re.compile(r"(?<!\w)\(([a-z]\w*(?:;\s*[a-z]\w*)+)\)")
_AGGREGATE = re.compile(r"\{.*?\}", re.DOTALL)

_Needs = tuple[frozenset[str], tuple[frozenset[str], ...], frozenset[str]]


def _names(atom: str) -> set[str]:
    """A predicate is told from a constant of the same name by a period before it, as it has in a text of facts."""
    predicate, _, arguments = atom.strip().partition("(")
    return {f".{predicate}", *_NAME.findall(arguments)}


@lru_cache(maxsize=8192)
def _needs(clause: str) -> _Needs:
    """The names that it needs all of, the pools that it needs one of each, and the names that it can introduce."""
    head, _, body = clause.partition(":-")
    plain = _AGGREGATE.sub("{}", body)
    if '"' in clause or ":" in plain or not _HEAD.fullmatch(head):
        return frozenset(), (), frozenset(form for name in _NAME.findall(clause) for form in (name, f".{name}"))
    needed: set[str] = set()
    pools: list[frozenset[str]] = []
    for atom in filter(None, _POSITIVE.findall(plain)):
        if ";" in (unpooled := _POOL.sub("_", atom) if ";" in atom else atom):
            unpooled = atom.partition("(")[0]
        elif ";" in atom:
            pools += [frozenset(_NAME.findall(pool)) for pool in _POOL.findall(atom)]
        needed |= _names(unpooled)
    equations = " ".join([*_EQUATION.findall(plain), *_EXTREME.findall(body)]) if "=" in plain else ""
    return frozenset(needed), tuple(pools), frozenset({*_names(head), *_NAME.findall(equations)})


class Program:
    """`text_of` gives the text to run for the clause at a place; `tail` is always there."""

    def __init__(self, clauses: Sequence[str], text_of: Callable[[int], str], tail: str) -> None:
        self._needs = [_needs(clause) for clause in clauses]
        self._text_of = lru_cache(maxsize=None)(text_of)
        self._tail = tail
        self._constants = frozenset(_NAME.findall("".join(re.findall(r"#const.*", tail))))
        self._wanted = frozenset().union(*(group for all_of, pools, _ in self._needs for group in (all_of, *pools)))
        self._text = lru_cache(maxsize=32)(self._pruned)

    def __str__(self) -> str:
        return "\n".join([*map(self._text_of, range(len(self._needs))), self._tail])

    def given(self, facts: str) -> str:
        """The clauses that these facts could set going."""
        spaced = f".{facts}".replace(".\n", ".").replace(".", " .").translate(_BETWEEN_NAMES)
        return self._text(self._wanted.intersection(spaced.split()))

    def _pruned(self, present: frozenset[str]) -> str:
        names = {*present, *self._constants}
        live: set[int] = set()
        waiting = list(range(len(self._needs)))
        while True:
            before, still = len(live), []
            for place in waiting:
                all_of, pools, introduced = self._needs[place]
                if all_of <= names and not any(map(names.isdisjoint, pools)):
                    live.add(place)
                    names |= introduced
                else:
                    still.append(place)
            if len(live) == before:
                return "\n".join([*map(self._text_of, sorted(live)), self._tail])
            waiting = still
