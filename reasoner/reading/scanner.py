"""Going through one stretch of a title, and finding what each run of words can be."""

from reasoner.knowledge.lexicon import Sense
from reasoner.reading import numbers
from reasoner.reading.keys import key_at
from reasoner.reading.media import split_compound
from reasoner.reading.phrases import Performer, Phrase, Text
from reasoner.reading.publication import PUBLICATION_ROLES, PublicationScan
from reasoner.reading.scan import ELEMENTS
from reasoner.reading.scan import Context as Context

_BROAD = ("chamber_music", "choral_music", "instrumental_music", "keyboard_music", "vocal_music")
_PLURAL_ENDINGS = {"de": ("en", "er", "e"), "it": ("i", "e"), "la": ("ae", "i", "es", "a"), "nl": ("en", "s")}
_PLURAL_ENDINGS |= dict.fromkeys(("en", "fr", "es", "pt"), ("s", "x"))
_OTHER_PLURALS = ("er", "ar", "or", "e", "y", "i", "и", "ы", "я")


class Scanner(PublicationScan):
    def scan(self) -> list[Phrase]:
        words, place = self.words, 0
        while place < words.count:
            found = self._recognise(place) or self._compound(place)
            for phrase in found or [self._word(place)]:
                self._add(phrase)
                place = phrase.last
        self._settle()
        return self.phrases

    def _add(self, phrase: Phrase) -> None:
        # A connecting word goes with the element that it introduces: "in G and in D", "of 1920".
        if self.typed and phrase.kind in ELEMENTS and self._previous in ("and", "link") and len(self.phrases) > 1:
            connective = self.phrases[-1]
            if self.phrases[-2].kind in (*ELEMENTS, "medium", "type") and not self.words[phrase.first].pause:
                phrase.first = connective.first
                self.phrases.pop()
        self.typed = self.typed or phrase.kind == "type"
        self.phrases.append(phrase)

    def _recognise(self, place: int) -> list[Phrase] | None:
        """Each reader is tried only at a word that it could begin with."""
        words, token = self.words, self.words[place]
        roles = words.roles(place).keys()
        numeric = token.is_digits or token.text.isupper() or not roles.isdisjoint(("cardinal", "ordinal"))
        phrase = (
            ("opus" in roles and numbers.opus_at(words, place))
            or (self._index(place) if not roles and token.text.isalpha() else None)
            or (
                (numeric or token.key == "#" or not roles.isdisjoint(numbers.CAPTIONS))
                and numbers.serial_at(words, place)
            )
            or (
                ("in" in roles or "pitch" in roles or len(token.text) == 2)
                and key_at(words, place, after_type=self.typed)
            )
            or (roles and self._index(place))
            or (not roles.isdisjoint(PUBLICATION_ROLES) and (self._publication(place) or self._source(place)))
            or (not roles.isdisjoint(("for", "with", "at", "of")) and self._introduced_medium(place))
            or (not roles.isdisjoint(("complete", "selected", "works", *_BROAD)) and self._collective(place))
            or ("tempo_word" in roles and self._tempo_words(place))
            or ((roles or token.is_digits) and self._type_or_medium(place))
            or ((token.is_digits or "month" in roles) and numbers.date_at(words, place))
            or (numeric and self._number(place))
            or ((roles or token.key == "&") and self._small_word(place))
        )
        return [phrase] if isinstance(phrase, Phrase) else None

    def _index(self, place: int) -> Phrase | None:
        context = self.context
        own = context.composer.indexes if context.composer else {}
        return numbers.index_at(self.words, place, own, context.composers.any_index, context.agency_language)

    def _introduced_medium(self, place: int) -> Phrase | None:
        words = self.words
        if end := words.after(place, "for"):
            phrase = self._statement(place, end, "introduced")
            # In "for the flute concerto" the flute is the other work's.
            governs = phrase and words.after(end, "article") and words[phrase.last].gap == " "
            return None if phrase and governs and words.after(phrase.last, "type") else phrase
        if end := words.after(place, "with"):
            accompaniment = words.after(words.skip(end, "adjunct"), "accompaniment")
            return self._statement(place, words.skip(accompaniment, "of", "for") if accompaniment else end, "with")
        if not (end := words.after(place, "at", "of")):
            return None
        solo = words.after(end, "solo")
        if solo and self._previous == "type" and words[place].key == "a" and not words.after(solo, "medium"):
            return Phrase("medium", place, solo, "introduced", [])
        count = numbers.number_at(words, end, any_language=True)
        counts = count is not None and count.kind == "cardinal" and count.value < 100
        after_type = self._previous in ("type", "key", "serial", "opus") or (place == 0 and not self.opens_title)
        ensemble = (
            self._previous == "type" and words.lexicon.vocabulary.kind(self.phrases[-1].value[1][1]) == "performers"
        )
        romance_at = words[place].key in ("a", "ad", "zu") and (words.language != "en" or self._previous == "type")
        if (counts and (self.typed or romance_at or after_type)) or ensemble or (after_type and romance_at):
            if phrase := self._statement(place, end, "introduced"):
                return phrase
            if (
                count
                and counts
                and romance_at
                and (after_type or self.typed or words[end].is_digits)
                and words.breaks_at(count.end) | bool(key_at(words, count.end))
            ):
                return Phrase("medium", place, count.end, "introduced", [Performer("parts", count.value)])
        return None

    def _collective(self, place: int) -> Phrase | None:
        words = self.words
        for role in ("complete", "selected"):
            if end := words.after(place, role):
                return Phrase(role, place, end)
        for broad in _BROAD:
            if (end := words.after(place, broad)) and not numbers.serial_at(words, end):
                return Phrase("works", place, end, broad)
        end = words.after(place, "works")
        qualified = self._previous in ("complete", "selected", "medium")
        if end and (qualified or not words.after(place, "type")) and words.after(place, "type") <= end:
            return Phrase("works", place, end)
        return None

    def _tempo_words(self, place: int) -> Phrase | None:
        """What qualifies a tempo mark is one more generic term: ma non troppo."""
        words, end = self.words, place
        if self._previous != "type" or words.lexicon.vocabulary.kind(self.phrases[-1].value[1][1]) != "tempo":
            return None
        while after := words.after(end, "tempo_word"):
            end = after
        closes = words.breaks_at(end) or words.after(end, "in", "and", "type")
        return Phrase("type", place, end, self.phrases[-1].value) if end > place and closes else None

    def _type_or_medium(self, place: int) -> Phrase | None:
        words = self.words
        type = words.match(place, "type")
        # "O strike the harp"
        if place > 1 and self._previous == "words" and words.after(place - 1, "article") == place:
            return self._type(place, type.end, type.senses) if type else None
        medium = (
            self._statement(place, place, "bare") if words.after(place, "medium", "solo", "unaccompanied") else None
        )
        if not medium and (self._opens_clause(place) and (self.typed or not self.opens_title)):
            medium = self._statement(place, place, "introduced") if words[place].is_digits else None
        if medium and (not type or medium.last > type.end or (medium.last == type.end and self._qualifies(medium))):
            return medium
        return self._type(place, type.end, type.senses) if type else None

    def _qualifies(self, medium: Phrase) -> bool:
        """The chorus of "Choral fantasia" is a medium; that of "Chorus of angels" a type."""
        words = self.words
        return (
            not words[medium.last].pause and bool(words.after(medium.last, "type", "works")) and words.language == "en"
        )

    def _type(self, first: int, last: int, senses: list[Sense], spelling: str = "") -> Phrase:
        spelling = (spelling or self.words.span(first, last)).lower()
        counted = any(phrase.kind in ("cardinal", "roman") and phrase.value > 1 for phrase in self.phrases[-3:])
        counted = counted and not self.typed

        def unlikely(sense: Sense) -> tuple[bool, bool, bool]:
            spelt = (sense.value.plural if sense.plural else sense.value.singular).lower()
            return counted and not sense.plural, sense.language != senses[0].language, spelt != spelling

        sense = min(senses, key=unlikely)
        number = "plural" if sense.plural else "singular"
        return Phrase("type", first, last, ("form", sense.value.term, number), name=sense.value)

    def _compound(self, place: int) -> list[Phrase] | None:
        words, token = self.words, self.words[place]
        if words.found[place]:
            return None
        compound = split_compound(words, place, "type", "works")
        if not compound and (not (compound := split_compound(words, place)) or compound[1].language != "de"):
            return None
        length, medium, rest = compound
        first = Phrase("medium", place, place, "compound", [Performer(medium.value)], end=token.start + length)
        roles = words.lexicon.roles(rest)
        if "works" in roles:
            second = Phrase("works", place, place + 1)
        elif "type" in roles:
            # The rest of a compound is in the language of its first member, where it can be.
            senses = sorted(roles["type"], key=lambda sense: (sense.language not in (words.language, "de"),))
            second = self._type(place, place + 1, senses, token.text[length:])
        else:
            second = Phrase("words", place, place + 1)
        second.start = first.end
        return [first, second]

    def _number(self, place: int) -> Phrase | None:
        words = self.words
        number = numbers.number_at(words, place)
        if not number and (number := numbers.number_at(words, place, any_language=True)):
            number = number if words.after(number.end, "type") else None
        if not number or (number.kind == "roman" and (words[place].text in "CL" or words.after(place - 1, "ruler"))):
            return None
        if words[place].text == "I" and not (words.breaks_at(number.end) or words[number.end].gap == ". ") | bool(
            key_at(words, number.end)
        ):
            return None
        if words[place].text == "I" and self._previous in ("and", "link"):
            return None
        values, end = numbers.number_list(words, number)
        after_plural = self.typed and any(phrase.value[-1] == "plural" for phrase in self.phrases[-3:] if phrase.name)
        if len(values) > 1 and (after_plural or (number.kind == "ordinal" and words.after(end, "type"))):
            return numbers.numbered(words, place, "number", number)
        if words[number.end].gap == "-" or (number.kind == "cardinal" and number.suffix):
            return None
        phrase = Phrase(number.kind, place, number.end, number.value)
        endings = _PLURAL_ENDINGS.get(words.language, _OTHER_PLURALS)
        for token in words.tokens[number.end : number.end + 3] if number.value > 1 else ():
            if token.pause or words.lexicon.roles(token.key).keys() & {"of", "link", "for", "in", "and", "article"}:
                break
            phrase.plural_follows |= token.key.endswith(endings) and not token.key.endswith(("'s", "ss"))
        phrase.plural_follows |= words[place].is_digits and 1 < number.value < 1000 and words[number.end].gap == " "
        return phrase

    def _small_word(self, place: int) -> Phrase | None:
        words = self.words
        article = words.match(place, "article", native=True) if self._opens_wording(place) else None
        if article and self._is_article(place, article.end):
            return Phrase("article", place, article.end)
        if end := words.after(place, "praise"):
            return Phrase("praise", place, end)
        if end := words.after(place, "size", "multiple"):
            return Phrase("size", place, end, "multiple" if words.after(place, "multiple") else "none")
        if end := words.after(place, "and") or (words[place].key == "&" and place + 1):
            return Phrase("and", place, end)
        if place and (end := words.after(place, "for", "with", "in", "of", "link", "from")):
            phrase = Phrase("link", place, end)
            phrase.unknown = self._unknown_medium(end) if words.after(place, "for", "at") else ""
            return phrase
        if words.after(place, "at") and words[place + 1].is_digits and (unknown := self._unknown_medium(place + 1)):
            return Phrase("link", place, place + 1, unknown=unknown)
        return None

    def _unknown_medium(self, place: int) -> str:
        """A word that is in no table, and stands where a medium could. With a capital and no count, it is a name."""
        words = self.words
        count = numbers.number_at(words, place)
        if count and count.kind == "cardinal":
            place = count.end
        elif not words.after(place - 1, "for") or not (words[place].text.islower() or words.language == "de"):
            return ""
        listed = words.after(words.after(place + 1, "and") or words.count, "medium")
        closes = words.breaks_at(place + 1) or listed or key_at(words, place + 1)
        return Text(words[place].text) if words[place].text.isalpha() and not words.found[place] and closes else ""

    def _opens_wording(self, place: int) -> bool:
        """At the start, or after only a number or words such as "Highlights from"."""
        if len(self.phrases) != 1:
            return place == 0
        return self._previous in ("excerpts", "incidental", "sketches") or (
            self._previous == "serial" and self.words[place].pause
        )

    def _is_article(self, place: int, end: int) -> bool:
        """Not the A of "A, B, C" or "A is for apple", the Lo of "Lo, how a rose", nor À or Là."""
        words = self.words
        article, following = words[place], words[end]
        joined = following.gap[:1] == " " or (following.gap == "" and article.text[-1] in "'’")
        if not following.text or not joined or not article.text.isascii() or words.after(end, "copula"):
            return False
        if article.key == "an":
            return following.key[0] in "aeiouh"
        is_letter = following.key in ("to", "and", "&", "la", "b") or words.after(end, "sharp", "flat")
        return not (article.key == "a" and words.language == "en" and is_letter)

    def _word(self, place: int) -> Phrase:
        words, key = self.words, self.words[place].key
        # Old pages put the apostrophe anywhere, or nowhere.
        bare = key.replace("'", "")
        own = bare.endswith("s") and (self._is_composer(bare[:-1]) or (bare != key and self._is_composer(bare)))
        if not self.typed and (own or (key.endswith("'s") and words.after(place + 1, "praise"))):
            # Forenames and titles of address go with the surname.
            while self._previous == "words" and self.phrases[-1].first + 3 > place:
                self.phrases.pop()
            return Phrase("owner", self.phrases[-1].last if self.phrases else 0, place + 1)
        return Phrase("words", place, place + 1)

    def _settle(self) -> None:
        """An "and" joins only types, any other is a link to further words; and a type may only qualify another."""
        phrases, words = self.phrases, self.words
        for phrase, following in zip(phrases, phrases[1:], strict=False):
            if phrase.name and following.name and words.lexicon.vocabulary.kind(phrase.name.type) != "tempo":
                gap = words[following.first].gap
                # Duo sonata, Concert-Walzer; in Sinfonia pastorale the noun comes first.
                if gap == " " or (gap == "-" and phrase.name.type == "concerto"):
                    adjective = following if gap == " " and words.language in ("fr", "it", "es", "pt") else phrase
                    adjective.kind, adjective.value, adjective.name = "words", "none", None
        for index, phrase in enumerate(phrases):
            if phrase.kind == "and":
                kinds = [other.kind for other in phrases[index + 1 : index + 3]]
                joins = (
                    index and phrases[index - 1].kind == "type" and "type" in kinds and kinds[0] in ("type", "cardinal")
                )
                if not joins:
                    phrase.kind = "link" if index else "words"
