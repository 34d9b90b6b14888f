"""Cutting a title into words, and looking them up."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from reasoner.knowledge.lexicon import ELIDED, Lexicon, Sense
from reasoner.text import fold

_LETTER = r"(?:[^\W\d_]|[\u0300-\u036f\u0900-\u0dff\ufe20-\ufe2f])"
# These are words, though they have no letters: $5, 100%, ♥.
_SIGN = (
    r"[$£¥€][0-9]*(?:[.,][0-9]+)*|[0-9]+[%‰$£¥€]"
    r"|(?:[\u2190-\u2211\u2213-\u24ff\u2600-\u266c\u2670-\u27bf\U0001f000-\U0001faff][\ufe0f\u200d]*)+"
)
_TOKEN = re.compile(
    rf"(?i:\b{ELIDED}['’](?=\w))|[nN]°|{_LETTER}+(?:['’]{_LETTER}+)*|{_SIGN}|[0-9]+|[&+#♯♭№]|[^\W\d_]|\d+"
)
_JOINS = frozenset(("", " ", "-", ".", ". ", ".-", "‐", "–"))
_PAUSE = re.compile(r"[,;:()\"“”„«»?!…—]|\.\.| [-–] | ['‘]|['’] ")
# Borrowed words and mixed titles are common in these, so their words are recognised in a title of any language.
WIDESPREAD = ("en", "de", "fr", "it", "es", "la")


class Token(NamedTuple):
    text: str
    key: str
    start: int
    end: int
    gap: str  # what stands between it and the word before
    pause: bool
    is_digits: bool


class Match(NamedTuple):
    end: int
    senses: list[Sense]  # those of the title's language first


def tokenize(text: str, corrections: Mapping[str, str]) -> list[Token]:
    tokens, last = [], 0
    for found in _TOKEN.finditer(text):
        word, (start, end) = found[0], found.span()
        key, gap = fold(word), text[last:start]
        pause = gap != " " and gap != "" and _PAUSE.search(gap) is not None
        tokens.append(Token(word, corrections.get(key, key), start, end, gap, pause, word.isdigit() and word.isascii()))
        last = end
    return tokens


_NOTHING = Token("", "", 0, 0, ",", True, False)
_NO_ROLES: dict[str, int] = {}


def _fitting(senses: list[Sense], language: str) -> list[Sense]:
    """Those of the title's language, then those that it may have borrowed."""
    own = [sense for sense in senses if sense.language == language]
    borrowed = [sense for sense in senses if sense.language != language and sense.language in WIDESPREAD]
    return own + sorted(borrowed, key=lambda sense: WIDESPREAD.index(sense.language))


@lru_cache(maxsize=20_000)
def _senses(lexicon: Lexicon, key: str, language: str) -> dict[str, list[Sense]]:
    # A long name of a type is unlikely to be another language's ordinary word.
    found = {
        role: _fitting(senses, language) or (senses if role == "type" and len(key) > 5 else [])
        for role, senses in lexicon.roles(key).items()
    }
    return {role: senses for role, senses in found.items() if senses}


class Words:
    """The words of one stretch of a title, with every expression in the vocabulary that starts at each."""

    def __init__(self, text: str, tokens: list[Token], lexicon: Lexicon, language: str = "") -> None:
        self.text, self.tokens, self.lexicon = text, tokens, lexicon
        self.count = len(tokens)
        # By word: the end and key of each expression, longest first.
        self.found = [self._look_up(place) for place in range(self.count)]
        self._language = language
        self._ends: list[dict[str, int]] | None = None

    @property
    def language(self) -> str:
        return self._language

    @language.setter
    def language(self, language: str) -> None:
        self._language, self._ends = language, None

    def _look_up(self, place: int) -> list[tuple[int, str]]:
        lexicon, key, end = self.lexicon, self.tokens[place].key, place + 1
        found = [(end, key)] if lexicon.roles(key) else []
        while key in lexicon.openings and end < self.count and self.tokens[end].gap in _JOINS:
            key, end = f"{key} {self.tokens[end].key}", end + 1
            if lexicon.roles(key):
                found.insert(0, (end, key))
        return found

    def __getitem__(self, place: int) -> Token:
        return self.tokens[place] if 0 <= place < self.count else _NOTHING

    def roles(self, place: int) -> dict[str, int]:
        """Each role that an expression starting here can have, with the end of the longest such."""
        if self._ends is None:
            self._ends = [
                {role: end for end, key in reversed(found) for role in _senses(self.lexicon, key, self._language)}
                if found
                else _NO_ROLES
                for found in self.found
            ]
        return self._ends[place] if 0 <= place < self.count else _NO_ROLES

    def match(self, place: int, role: str, *, native: bool = False) -> Match | None:
        """The longest expression with this role that starts here; if `native`, only in the title's language."""
        for end, key in self.found[place] if role in self.roles(place) else ():
            senses = _senses(self.lexicon, key, self._language).get(role, [])
            if senses := [sense for sense in senses if sense.language == self._language] if native else senses:
                return Match(end, senses)
        return None

    def fitting(self, senses: list[Sense]) -> list[Sense]:
        return _fitting(senses, self._language)

    def after(self, place: int, *roles: str) -> int:
        """Where the longest expression with one of these roles ends, or 0 if none starts here."""
        ends, longest = self.roles(place), 0
        for role in roles if ends else ():
            if role in ends and ends[role] > longest:
                longest = ends[role]
        return longest

    def skip(self, place: int, *roles: str) -> int:
        return self.after(place, *roles) or place

    def span(self, start: int, end: int) -> str:
        return self.text[self.tokens[start].start : self.tokens[end - 1].end]

    def breaks_at(self, place: int) -> bool:
        """Whether a phrase can end before this word: at punctuation, the end, or what opens another element."""
        token = self[place]
        return token.pause or token.is_digits or bool(self.after(place, "for", "with", "number", "opus", "dedication"))
