"""Cutting a title into words, and looking them up."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from reasoner.knowledge.lexicon import ELIDED, Lexicon, Sense
from reasoner.text import fold

_LETTER = r"(?:[^\W\d_]|[\u0300-\u036f\u0900-\u0dff\ufe20-\ufe2f])"
_TOKEN = re.compile(rf"(?i:\b{ELIDED}['’](?=\w))|[0-9]+|[nN]°|{_LETTER}+(?:['’]{_LETTER}+)*|[&+#♯♭№]|[^\W\d_]|\d+")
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

    @property
    def pause(self) -> bool:
        return self.gap != " " and bool(_PAUSE.search(self.gap))

    @property
    def is_digits(self) -> bool:
        return self.text.isascii() and self.text.isdigit()


class Match(NamedTuple):
    end: int
    senses: list[Sense]  # those of the title's language first


def tokenize(text: str, corrections: Mapping[str, str]) -> list[Token]:
    tokens, end = [], 0
    for found in _TOKEN.finditer(text):
        key = fold(found[0])
        tokens.append(Token(found[0], corrections.get(key, key), found.start(), found.end(), text[end : found.start()]))
        end = found.end()
    return tokens


_NOTHING = Token("", "", 0, 0, ",")


class Words:
    """The words of one stretch of a title, with every expression in the vocabulary that starts at each."""

    def __init__(self, text: str, tokens: list[Token], lexicon: Lexicon, language: str = "") -> None:
        self.text, self.tokens, self.lexicon, self.language = text, tokens, lexicon, language
        self.count = len(tokens)
        # By word and role: the matches, longest first.
        self.found = [self._look_up(place) for place in range(self.count)]

    def _look_up(self, place: int) -> list[tuple[int, dict[str, list[Sense]]]]:
        lexicon, key, end = self.lexicon, self.tokens[place].key, place + 1
        found = [(end, lexicon.roles(key))] if key in lexicon else []
        while key in lexicon.openings and end < self.count and self.tokens[end].gap in _JOINS:
            key, end = f"{key} {self.tokens[end].key}", end + 1
            if key in lexicon:
                found.insert(0, (end, lexicon.roles(key)))
        return found

    def __getitem__(self, place: int) -> Token:
        return self.tokens[place] if 0 <= place < self.count else _NOTHING

    def match(self, place: int, role: str, *, native: bool = False) -> Match | None:
        """The longest expression with this role that starts here; if `native`, only in the title's language."""
        if not 0 <= place < self.count:
            return None
        for end, roles in self.found[place]:
            # A long name of a type is unlikely to be another language's ordinary word.
            anywhere = role == "type" and len(self.tokens[place].key) > 5
            if role in roles and (senses := self.fitting(roles[role], native) or (roles[role] if anywhere else [])):
                return Match(end, senses)
        return None

    def fitting(self, senses: list[Sense], native: bool = False) -> list[Sense]:
        own = [sense for sense in senses if sense.language == self.language]
        if native or len(own) == len(senses):
            return own
        borrowed = [sense for sense in senses if sense.language != self.language and sense.language in WIDESPREAD]
        return own + sorted(borrowed, key=lambda sense: WIDESPREAD.index(sense.language))

    def after(self, place: int, *roles: str) -> int:
        """Where the longest expression with one of these roles ends, or 0 if none starts here."""
        if 0 <= place < self.count:
            for end, found in self.found[place]:
                for role in roles:
                    if role in found and self.fitting(found[role]):
                        return end
        return 0

    def skip(self, place: int, *roles: str) -> int:
        return self.after(place, *roles) or place

    def span(self, start: int, end: int) -> str:
        return self.text[self.tokens[start].start : self.tokens[end - 1].end]

    def breaks_at(self, place: int) -> bool:
        """Whether a phrase can end before this word: at punctuation, the end, or what opens another element."""
        token = self[place]
        return token.pause or token.is_digits or bool(self.after(place, "for", "with", "number", "opus", "dedication"))
