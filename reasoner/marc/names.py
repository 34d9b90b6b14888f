"""A creator's access point in the subfields of 100 or 110."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from reasoner.knowledge.composers import without_final_period

_DATES = re.compile(
    r", ((?:(?:approximately|active|flourished|born|died|ca\.|fl\.|b\.|d\.) )*-?(?:approximately )?\d.*)$"
)
_BODY = re.compile(r"\([^()]*\b(?:group|band|ensemble|choir|firm|organization)\)$", re.IGNORECASE)
_PARENTHESIS = re.compile(r"(.*?) (\([^()]+\))(.*)")
_RANK = re.compile(r"[a-z]|(?:Saint|King|Queen|Prince|Princess|Duke|Duchess|Emperor|Pope|Brother|Sister|Abbot)\b")
_NUMERATION = re.compile(r"(.+) ([IVX]+)")


class Name(NamedTuple):
    """`tag` is the last two digits: 00 for a person, 10 for a body."""

    tag: str
    indicator: str
    subfields: list[tuple[str, str]]


def coded_name(name: str) -> Name:
    if _BODY.search(name):
        return Name("10", "2", [("a", name)])
    dates = _DATES.search(name)
    rest = name[: dates.start()] if dates else name
    words, parenthesis, titles = found.groups() if (found := _PARENTHESIS.fullmatch(rest)) else (rest, "", "")
    pieces = words.split(", ")
    inverted = len(pieces) > 1 and not _RANK.match(pieces[1])
    own = ", ".join(pieces[: 1 + inverted])
    numbered = None if inverted else _NUMERATION.fullmatch(own)
    subfields = [("a", numbered[1]), ("b", numbered[2])] if numbered else [("a", own)]

    def add(code: str, text: str, comma: bool = True) -> None:
        if text:
            subfields[-1] = (subfields[-1][0], subfields[-1][1] + "," * comma)
            subfields.append((code, text))

    add("c", ", ".join(pieces[1 + inverted :]))
    # A fuller form begins as the name does; anything else in parentheses is an occupation or the like.
    fuller = parenthesis[1:2] in {piece[:1] for piece in pieces[:2]} and (inverted or "." in own)
    add("q" if fuller and parenthesis != "(Composer)" else "c", parenthesis, comma=False)
    add("c", titles.lstrip(", "))
    add("d", dates[1] if dates else "")
    return Name("00", "1" if inverted else "0", subfields)


def name_text(subfields: Iterable[tuple[str, str]]) -> str:
    """The access point in the subfields before a title, without relators and links."""
    return without_final_period(" ".join(" ".join(text for code, text in subfields if code in "abcdq").split()))
