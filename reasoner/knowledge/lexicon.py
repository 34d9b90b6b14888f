"""What each word or fixed expression can be, in which language."""

import re
from functools import lru_cache
from typing import Any, NamedTuple

from reasoner.knowledge.tables import entries
from reasoner.knowledge.vocabulary import Vocabulary, language_code
from reasoner.text import fold

ELIDED = r"(?:l|d|dell|dall|nell|all|coll|sull|pell|un|grand)"
_ELISION = re.compile(rf"\b({ELIDED}')(?=\w)")
_GAPS = re.compile(r"[ .\-/:]+")
_EDGES = re.compile(r" ?\n ?")


class Sense(NamedTuple):
    role: str  # type, medium, cardinal, ordinal, pitch, or a role of words.tsv
    language: str
    value: Any = None
    plural: bool = False


class Lexicon:
    """Keys are folded words with single spaces between. `openings` are the keys that longer keys begin with."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary
        forms: list[str] = []
        senses: list[tuple[str, str, Any, bool]] = []

        def add(role: str, language: str, value: Any, singular: str, plural: str, spellings: str) -> None:
            one, many = (role, language, value, False), (role, language, value, True)
            forms.extend((singular, plural))
            senses.extend((one, many))
            for spelling in spellings.split(";") if spellings else ():
                forms.extend(spelling.partition("/")[::2])
                senses.extend((one, many))

        def add_all(role: str, language: str, value: Any, cell: str) -> None:
            words = cell.split(";")
            forms.extend(words)
            senses.extend([(role, language_code(language), value, False)] * len(words))

        for names in vocabulary.type_names.values():
            for name in names:
                add("type", name.language, name, name.singular, name.plural, name.row.cells[5])
        for row in vocabulary.medium_rows:
            add("medium", language_code(row.cells[1]), row.cells[0], *row.cells[2:])
        for row in vocabulary.word_rows:
            add_all(row.cells[0], row.cells[1], None, row.cells[2])
        for (language, value, cardinals, ordinals), _, _ in vocabulary.tables.rows("vocabulary/numbers.tsv"):
            add_all("cardinal", language, int(value), cardinals)
            add_all("ordinal", language, int(value), ordinals)
        for (language, letter, accidental, names_cell), _, _ in vocabulary.tables.rows("vocabulary/pitches.tsv"):
            add_all("pitch", language, (letter, accidental), names_cell)
        for broad in ("chamber_music", "choral_music", "instrumental_music", "keyboard_music", "vocal_music"):
            add_all("broad", "en", broad, vocabulary.term(broad, "en") or "")

        # Folding all the forms as one text is several times faster than one by one, and start-up waits for it.
        keys = _EDGES.sub("\n", _spaced("\n".join(forms))).strip(" ").split("\n")
        self._senses: dict[str, list[tuple[str, str, Any, bool]]] = {}
        self.openings: set[str] = set()
        for key, sense in zip(keys, senses, strict=True):
            if key in self._senses:
                self._senses[key].append(sense)
            elif key:
                self._senses[key] = [sense]
                while " " in key:
                    key = key.rpartition(" ")[0]
                    self.openings.add(key)
        self.roles = lru_cache(maxsize=20_000)(self._roles)
        self.cues = [
            (language_code(row.cells[0]), re.compile("|".join(map(_cue, entries(row.cells[1])))))
            for row in vocabulary.tables.rows("vocabulary/spelling-cues.tsv")
        ]

    def __contains__(self, key: str) -> bool:
        return key in self._senses

    def _roles(self, key: str) -> dict[str, list[Sense]]:
        """The senses of a key, by role."""
        found: dict[str, list[Sense]] = {}
        for sense in self._senses.get(key, ()):
            found.setdefault(sense[0], []).append(Sense(*sense))
        return found


def _spaced(text: str) -> str:
    return _GAPS.sub(" ", _ELISION.sub(r"\1 ", fold(text)))


def key_of(text: str) -> str:
    return _spaced(text).strip()


def _cue(cue: str) -> str:
    """-ung ends a word, sch- begins one, and anything else may stand anywhere."""
    return ("^" if cue.endswith("-") else "") + re.escape(cue.strip("-")) + ("$" if cue.startswith("-") else "")
