"""One composer's known works, indexed by name, number and type. Each index is made when it is first wanted."""

import re
from collections.abc import Iterator
from functools import cached_property, lru_cache
from typing import NamedTuple

from reasoner.knowledge.composers import Composer, index_key
from reasoner.knowledge.known_works import KnownWork
from reasoner.knowledge.lexicon import Lexicon, key_of
from reasoner.knowledge.tables import entries
from reasoner.text import fold

WORD = re.compile(r"(?:[^\W_]|[\u0300-\u036f\ufe20-\ufe2f])+|&")
_SAME_WORDS = {"&": "and", "nr": "no", "n": "no", "number": "no", "saint": "st", "s": ""}
_UMLAUT = re.compile(r"(?<=[aou])e")
_ARTICLE = re.compile(r"the|an?|der|die|das|eine?|les?|las?|l|un[ea]?|il|los?|i|gli|el|de[nt]|en", re.IGNORECASE)
_CITATION = re.compile(r"(.*?[^\W\d_])\.?(?: |(?=\d))(.*)")
_NUMBER_PART = re.compile(r"\d+(?:-\d+)?|[^\W\d_]+")

# An opus or index number: "op" or the index, and then each part of the number. Op. 27, no. 2 is ("op", "27", "2").
Number = tuple[str, ...]


class Name(NamedTuple):
    """`kind` is own, other, or nickname: another name without the type that it ends in."""

    work: KnownWork
    kind: str


class Types(NamedTuple):
    ids: frozenset[str]
    plural: bool | None  # None if the name does not show it


@lru_cache(maxsize=20_000)
def word_key(word: str) -> str:
    """Without what varies freely between title pages: case, diacritics, ä or ae, a final s."""
    word = _UMLAUT.sub("", _SAME_WORDS.get(folded := fold(word), folded))
    return word[:-1] if len(word) > 3 and word[-1] == "s" else word


def name_keys(name: str) -> list[str]:
    """With and without its article. Spaces do not count, since compounds are written both ways."""
    words = WORD.findall(name)
    keys = list(map(word_key, words))
    return ["".join(keys), *(["".join(keys[1:])] if words[1:] and _ARTICLE.fullmatch(words[0]) else [])]


def opus_number(text: str) -> Number:
    return ("op", *(part for part in _NUMBER_PART.findall(text.lower()) if part not in ("op", "no", "posth")))


def index_number(text: str, composer: Composer) -> Number:
    if not (found := _CITATION.match(text)):
        return ("", text)
    row = composer.indexes.get(key := _index_key(found[1]))
    # In TWV 51:G9 the capital tells major from minor.
    number = found[2] if ":" in found[2] else found[2].lower()
    return (_index_key(row.cells[1]) if row else key, *(part for part in _NUMBER_PART.findall(number) if part != "no"))


_index_key = lru_cache(maxsize=1024)(index_key)


@lru_cache(maxsize=4096)
def types_named(name: str, lexicon: Lexicon) -> Types:
    """The types in a name such as Sonatas, Präludium und Fuge or Symphonie fantastique."""
    key = key_of(name.replace(",", " "))
    whole = lexicon.roles(key).get("type")
    senses = whole or [sense for word in _expressions(key, lexicon) for sense in lexicon.roles(word).get("type", ())]
    senses = [sense for sense in whole or () if sense.language == "en"] or senses
    numbers = {sense.plural for sense in senses}
    return Types(frozenset(sense.value.type for sense in senses), numbers.pop() if len(numbers) == 1 else None)


def _expressions(key: str, lexicon: Lexicon) -> list[str]:
    """The words, with the two of a type such as Te Deum kept together."""
    found: list[str] = []
    for word in key.split():
        if found and "type" in lexicon.roles(f"{found[-1]} {word}"):
            word = f"{found.pop()} {word}"
        found.append(word)
    return found


@lru_cache(maxsize=1024)
def _openings(type: str, lexicon: Lexicon) -> frozenset[str]:
    rows = lexicon.vocabulary.tables.table("vocabulary/type-names.tsv").starting(type)
    return _word_openings(" ".join(cell for row in rows for cell in row.cells[3:]))


@lru_cache(maxsize=4096)
def _word_openings(text: str) -> frozenset[str]:
    return frozenset(word[:4] for word in WORD.findall(fold(text)))


def _holds(whole: Number, number: Number) -> bool:
    """Op. 18 holds op. 18, no. 1, and BWV 1007-1012 holds BWV 1009."""
    first, _, last = whole[-1].partition("-")
    if last and number[:-1] == whole[:-1] and number[-1].isdecimal():
        return int(first) <= int(number[-1]) <= int(last)
    return number[: len(whole)] == whole


def only_types(name: str, lexicon: Lexicon) -> bool:
    """Whether it is the name of a type, or several with small words between."""
    key = key_of(name.replace(",", " "))
    roles = [lexicon.roles(word).keys() for word in _expressions(key, lexicon)]
    joined = any("type" in own for own in roles) and all(own & {"type", "and", "with", "tempo_word"} for own in roles)
    return "type" in lexicon.roles(key) or joined


class Shelf:
    def __init__(self, works: list[KnownWork], composer: Composer, lexicon: Lexicon) -> None:
        self.works, self.composer, self.lexicon = works, composer, lexicon
        self._numbers: dict[KnownWork, tuple[Number, ...]] = {}
        self._of_type: dict[str, list[KnownWork]] = {}
        self.one_of_several = lru_cache(maxsize=None)(self._one_of_several)
        self.alike = lru_cache(maxsize=None)(self._alike)

    @cached_property
    def by_id(self) -> dict[str, KnownWork]:
        return {work.id: work for work in self.works}

    @cached_property
    def by_name(self) -> dict[str, list[Name]]:
        found: dict[str, list[Name]] = {}
        for work in self.works:
            if work.title or work.names:
                for text, kind in self._names(work):
                    for key in name_keys(text):
                        found.setdefault(key, []).append(Name(work, kind))
        found.pop("", None)
        return found

    def _names(self, work: KnownWork) -> Iterator[tuple[str, str]]:
        if work.title:
            yield work.title, "own"
        for name in work.other_names():
            yield name, "other"
            rest, _, last = name.rpartition(" ")
            # "Harp quartet" has a nickname, but "Piano invention" only its medium.
            if work.type and last == work.type.lower() and not work.whole and rest.lower() != work.medium:
                yield rest, "nickname"

    @cached_property
    def name_list(self) -> list[str]:
        return list(self.by_name)

    def numbers(self, work: KnownWork) -> tuple[Number, ...]:
        """A numbered part that has none of its own goes by its place in the whole's: op. 28, no. 15."""
        if work not in self._numbers:
            own = [index_number(text, self.composer) for text in entries(work.index)]
            own += [opus_number(work.opus)] if any(map(str.isdigit, work.opus)) else []
            if work.whole and work.number:
                cited = {number[0] for number in own}
                own += [(*number, work.number) for number in self.numbers(work.whole) if number[0] not in cited]
            self._numbers[work] = tuple(number for number in own if number[1:])
        return self._numbers[work]

    def cited_index(self, work: KnownWork) -> str:
        """Its number in an index that libraries cite. The others only serve to find it."""
        for text in entries(work.index):
            row = self.composer.indexes.get(index_number(text, self.composer)[0])
            if row and row.cells[3] != "never":
                return text
        return ""

    @cached_property
    def _by_figure(self) -> dict[str, list[KnownWork]]:
        found: dict[str, list[KnownWork]] = {}
        for work in self.works:
            cells = f"{work.opus} {work.index}"
            cells += f" {work.whole.opus} {work.whole.index}" if work.whole and work.number else ""
            for part in set(_NUMBER_PART.findall(cells)):
                found.setdefault(part, []).append(work)
        return found

    def numbered(self, number: Number) -> Iterator[KnownWork]:
        """The works with this number, with one within it, or with one that it lies within."""
        for work in self._by_figure.get(next((part for part in number[1:] if part[0].isdigit()), ""), ()):
            if any(own[: len(number)] == number[: len(own)] for own in self.numbers(work)):
                yield work

    def types(self, work: KnownWork) -> Types:
        """Those that it is called by. A part with only a number is one of what its whole is called."""
        if work.title or work.type or not work.whole:
            return types_named(work.type, self.lexicon)
        return Types(types_named(work.whole.type or work.whole.form, self.lexicon).ids, False)

    @cached_property
    def _by_type_name(self) -> dict[str, list[KnownWork]]:
        found: dict[str, list[KnownWork]] = {}
        for work in self.works:
            of_set = work.whole.type if work.whole and work.number else ""
            if name := (work.type if of_set or work.serial or not work.whole else "") or of_set:
                found.setdefault(name, []).append(work)
        return found

    def of_type(self, type: str) -> list[KnownWork]:
        """Works called by a type, and the numbered parts of sets that are."""
        if type not in self._of_type:
            # Only a name that begins like one of the type's is worth looking up in the lexicon.
            openings = _openings(type, self.lexicon)
            names = (name for name in self._by_type_name if not openings.isdisjoint(_word_openings(name)))
            works = (work for name in names for work in self._by_type_name[name])
            self._of_type[type] = [work for work in works if type in self.types(work).ids]
        return self._of_type[type]

    def _alike(self, work: KnownWork) -> list[KnownWork]:
        """The other works of its type and medium, apart from those within its own opus."""
        types, numbers = self.types(work).ids, self.numbers(work)
        return [
            other
            for other in self.of_type(min(types, default=""))
            if other is not work and other.medium == work.medium and not other.whole
            if self.types(other).ids == types
            if not any(_holds(own, number) for own in numbers for number in self.numbers(other))
        ]

    def namesakes(self, work: KnownWork) -> list[KnownWork]:
        """The works with its distinctive title, itself included, apart from versions."""
        names = self.by_name.get(name_keys(work.title)[-1], ()) if work.title and not work.whole else ()
        found = dict.fromkeys(name.work for name in names if name.kind == "own")
        same = (other for other in found if other.serial == work.serial)
        return [other for other in same if not other.whole and "version" not in other.marks]

    def _one_of_several(self, type: str) -> KnownWork | None:
        """A row that shows the composer to have called more than one work by this type alone."""
        works = [work for work in self.of_type(type) if not work.whole and "version" not in work.marks]
        works = [work for work in works if self._only(work, type)]
        telling = (
            work for work in works if self.types(work).plural or work.serial not in ("", "1") or "no" in work.opus
        )
        return next(telling, works[1] if len(works) > 1 else None)

    def _only(self, work: KnownWork, type: str) -> bool:
        return bool(self.lexicon.roles(key_of(work.type)).get("type")) and type in self.types(work).ids
