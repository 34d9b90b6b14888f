"""Words that speak of the publication or its source rather than of the work: arranged, from, dedicated to."""

from reasoner.reading import numbers
from reasoner.reading.phrases import Phrase
from reasoner.reading.scan import ELEMENTS, PLAIN, Scan

PUBLICATION_ROLES = frozenset(
    ("arranged", "dedication", "of", "by", "vocal_score", "chorus_score", "excerpts", "from", "incidental", "sketches")
) | {"drafts", "overture_to"}


def _draws_on(phrase: Phrase) -> bool:
    return phrase.kind == "link" or (phrase.kind == "type" and phrase.value[2] == "plural")


class PublicationScan(Scan):
    def _publication(self, place: int) -> Phrase | None:
        """Words about this publication, which run to the end of the stretch or open it."""
        words = self.words
        settled = (self._opens_clause(place) or self._previous not in PLAIN) and not (self.opens_title and place == 0)
        titled = not self.opens_title or any(phrase.kind in ("words", "type") for phrase in self.phrases[:3])
        if titled and (end := words.after(place, "arranged")):
            link = words.after(end, "for")
            if link and (phrase := self._statement(place, link, "arranged")):
                return phrase
            set_off = self._opens_clause(place) or self._previous in (*ELEMENTS, "medium")
            if set_off and (end == words.count or link or words.after(end, "link", "of") or "." in words[end].gap):
                return Phrase("arranged", place, words.count)
        if settled and words.after(place, "dedication"):
            return Phrase("dedication", place, words.count)
        if self.typed and self._previous not in PLAIN and (end := self._attribution(place)):
            return Phrase("dedication", place, end)
        for role in ("vocal_score", "chorus_score"):
            if settled and (end := words.after(place, role)):
                return Phrase(role, place, end)
        if end := words.after(place, "excerpts"):
            if settled and words.breaks_at(end):
                return Phrase("excerpts", place, end)
            if place == 0 and 0 < (end := words.after(end, "from")) < words.count:
                return Phrase("excerpts", place, end)
        if place == 0 and self.opens_title and 0 < (end := self._production(words.after(0, "from"))) < words.count:
            return Phrase("excerpts", place, end)
        if place == 0 and 0 < (end := words.after(place, "incidental")) < words.count and not words.breaks_at(end):
            return Phrase("incidental", place, end) if words[words.skip(end, "article")].text[:1].isupper() else None
        if place == 0 and (end := words.after(place, "sketches")):
            rest = range(words.skip(end, "article"), min(end + 3, words.count))
            if any(words.after(at, "type") for at in rest):
                return Phrase("sketches", place, rest.start)
            # "Sketches for piano" and "Sketches of Spain" are titles.
            names_work = words[end].text[:1].isupper() and words.after(end - 1, "for")
            return (
                Phrase("sketches", place, end) if names_work and not self._statement(end, end, "introduced") else None
            )
        if settled and self._opens_clause(place) and words.after(place, "drafts") == words.count:
            return Phrase("sketches", place, words.count)
        return None

    def _production(self, place: int) -> int:
        """The end of "the opera" or "the Paramount motion picture", if a title follows."""
        words = self.words
        start = words.skip(place, "article")
        for at in range(start, start + 3) if place else ():
            stage = words.match(at, "type")
            is_stage = stage and words.lexicon.vocabulary.kind(stage.senses[0].value.type) == "stage"
            end = words.after(at, "production") or (stage.end if stage and is_stage else 0)
            if end and words[end].text[:1].isupper() and (words[at].text.islower() or words.language == "de"):
                return end
        return 0

    def _attribution(self, place: int) -> int:
        """The end of "by" or "of" and the composer's own name."""
        words = self.words
        start = words.after(place, "of", "by") if self.context.composer else 0
        # A theme "by" a namesake is not this work.
        if any(phrase.kind == "link" for phrase in self.phrases[-6:]):
            return 0
        for end in range(start, min(start + 5, words.count)) if start else ():
            if self._is_composer(words[end].key) and words.breaks_at(end + 1):
                return end + 1
            if words.after(end, "type"):
                break
        return 0

    def _source(self, place: int) -> Phrase | None:
        """ "from" and the title of a larger work."""
        words = self.words
        end = words.after(place, "from")
        if not end and self._previous == "type" and self.phrases[-1].value[1][1] == "overture":
            end = words.after(place, "overture_to")
            end = end if self._production(end) or words[end].pause else 0
        # "Fantasia on themes from" and "Songs from" are works of their own.
        if not end or (self.opens_title and place == 0) or any(map(_draws_on, self.phrases[-6:])):
            return None
        if self.typed and self._previous in ("serial", "opus") and end < words.count:
            if words[end].text[:1].isupper():
                self.whole = words.text[words[end].start : words.tokens[-1].end]
            return Phrase("link", place, words.count, "source")
        start = self._production(end) or end
        if start == place + 1:
            one_type = self._previous == "type" and all(phrase.kind != "words" for phrase in self.phrases[-3:])
            quoted = words[start].pause and not words[place - 1].key.endswith("s")
            if not (quoted or self._opens_clause(place) or one_type or self._previous in ("key", "medium")):
                return None
        if words[start].key.endswith("'s") and words[start + 1].text[:1].isupper():
            # Another person's work is a source that was drawn on, not the whole.
            if not self._is_composer(words[start].key[:-2]):
                return None
            start += 1
        if not words[start].text[:1].isupper() or words.after(start, "month") or numbers.serial_at(words, start):
            return None
        self.whole = words.text[words[start].start : words.tokens[-1].end]
        return Phrase("link", place, words.count, "source")
