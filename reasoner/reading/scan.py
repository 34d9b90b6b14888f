"""A scan in progress through one stretch of a title: what is known so far."""

from dataclasses import dataclass

from reasoner.knowledge.composers import Composer, Composers
from reasoner.knowledge.lexicon import Lexicon
from reasoner.reading.media import Statement
from reasoner.reading.phrases import Phrase
from reasoner.reading.tokens import Words
from reasoner.text import fold

PLAIN = ("words", "link")
ELEMENTS = ("key", "serial", "opus", "index", "date")


@dataclass(frozen=True)
class Context:
    """What helps to read a title, beyond its words."""

    lexicon: Lexicon
    composers: Composers
    agency_language: str
    composer: Composer | None = None


class Scan:
    def __init__(self, words: Words, context: Context, *, opens_title: bool) -> None:
        self.words, self.context, self.opens_title = words, context, opens_title
        self.phrases: list[Phrase] = []
        self.whole = ""
        self.typed = False

    @property
    def _previous(self) -> str:
        return self.phrases[-1].kind if self.phrases else ""

    def _opens_clause(self, place: int) -> bool:
        return place == 0 or self.words[place].pause

    def _is_composer(self, key: str) -> bool:
        composer = self.context.composer
        return composer is not None and key in fold(composer.surname).replace("-", " ").split()

    def _statement(self, start: int, place: int, style: str) -> Phrase | None:
        statement = Statement(self.words, introduced=style != "bare")
        end = statement.read(place)
        return Phrase("medium", start, end, style, statement.performers) if end else None
