"""Comparing a medium of performance with the one derived, term by term."""

import re

from reasoner.auditing.readings import TERM_OPTIONS
from reasoner.marc.heading_words import HeadingWords

_COUNT = re.compile(r"^\d+ (?!hands?\b)| ?\(\d+\)$")


def mended_medium(found: str, wanted: str, words: HeadingWords) -> tuple[str, bool]:
    """The medium with each term that is certainly wrong replaced, and whether nothing else then differs."""
    ours, theirs = re.split(r", *", found), wanted.split(", ")
    if _is_combination(ours, theirs, words):
        return wanted, True
    mended, compared = [], []
    for term in ours:
        same = _performers(term, words)
        other = next((one for one in theirs if one == term or (same and _performers(one, words) == same)), None)
        other = other or next((one for one in theirs if _abbreviates(term, one)), term)
        certain = other != term and _wrong_form(term, other, words)
        mended.append(other if certain else term)
        # A vocabulary may have a fuller name for the same thing, such as "bass voice".
        compared.append(other if certain or set(other.split()) < set(term.split()) else term)
    # Score order varies, so the cataloguer's stands; but not an accompaniment before its one soloist.
    several = len(ours) > 2 or any(map(_COUNT.search, ours))
    last = [one[0] for one in _performers(theirs[-1], words)]
    accompanies = any(words.observer.vocabulary.family(str(one)) in ("ensemble", "continuo") for one in last)
    reordered = several and sorted(compared) == sorted(theirs) and not (accompanies and compared[-1] != theirs[-1])
    return ", ".join(mended), compared == theirs or reordered


def _performers(term: str, words: HeadingWords) -> list[tuple[object, ...]]:
    phrase = words.element("medium", term)
    return [(one.medium, one.count, *one.marks) for one in (phrase and phrase.performers) or ()]


def _is_combination(ours: list[str], theirs: list[str], words: HeadingWords) -> bool:
    """Whether one is the short form of a standard combination, and the other its members."""
    media = [[(one[0], one[1]) for term in terms for one in _performers(term, words)] for terms in (ours, theirs)]
    for row in words.observer.vocabulary.combinations.values():
        short = [(name, 1) for name in row.cells[4].split("; ") if name]
        members = [
            (name, int(count or 1)) for name, _, count in (one.partition(" ") for one in row.cells[3].split("; "))
        ]
        if short and media in ([short, members], [members, short]):
            return True
    return False


def _abbreviates(term: str, other: str) -> bool:
    return term.endswith(".") and other.startswith(term[:-1])


def _wrong_form(term: str, other: str, words: HeadingWords) -> bool:
    """Capitals, the place of the count, an abbreviation, another language, or a name that an option settles."""
    ours, theirs = (_COUNT.sub("", text).lower() for text in (term, other))
    options = [name.replace("-", " ").removesuffix("s") for name in TERM_OPTIONS]
    if ours == theirs or term.endswith(".") or any(name in text for name in options for text in (ours, theirs)):
        return True
    languages = {sense.language for sense in words.roles(ours).get("medium", ())}
    return bool(languages) and words.observer.language not in languages
