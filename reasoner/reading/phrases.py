"""What the reader finds in a title."""

from dataclasses import dataclass, field
from typing import Any

from reasoner.knowledge.vocabulary import TypeName


class Text(str):
    """A user's text inside a value. It reaches the solver only as a number."""


@dataclass(slots=True)
class Performer:
    medium: str  # an id of the table of media, "parts", or Text
    count: int = 1
    marks: list[Any] = field(default_factory=list)


@dataclass(slots=True)
class Phrase:
    """A run of words, and what it can be. `first` and `last` count words; `start` and `end` count characters."""

    kind: str
    first: int
    last: int
    value: Any = "none"
    performers: list[Performer] | None = None
    name: TypeName | None = None
    numbers: tuple[int, ...] = ()  # of a list or range of serial numbers
    caption: str = ""
    unknown: str = ""  # a word that stands where a medium would
    start: int = -1
    end: int = -1
    zone: str = "proper"
    pause: bool = False
    bracketed: str = ""  # parentheses or quotation_marks
    plural_follows: bool = False


@dataclass(slots=True)
class Reading:
    text: str
    phrases: list[Phrase]
    language: str = "en"
    guessed: bool = False
    capitals: str = ""  # all, each_word, only_types or nothing
    word_count: int = 0
    clause_ends: tuple[int, ...] = ()
    whole: str = ""  # the work that the title says it is from
    others: tuple[str, ...] = ()  # further works on the same page

    def phrase(self, place: object) -> Phrase | None:
        """Phrases are numbered from 1."""
        return self.phrases[place - 1] if isinstance(place, int) and 0 < place <= len(self.phrases) else None

    def words(self, phrase: Phrase) -> str:
        return self.text[phrase.start : phrase.end]
