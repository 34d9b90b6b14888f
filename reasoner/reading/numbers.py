"""Numbers in a title: bare ones, serial and opus numbers, thematic index numbers and dates."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from reasoner.knowledge.tables import Row
from reasoner.reading.phrases import Phrase, Text
from reasoner.reading.tokens import Words

CAPTIONS = ("number", "book", "volume", "set", "part", "act", "scene", "movement")
_ROMAN = re.compile(r"(?=[CLXVI])C{0,3}(?:XC|XL|L?X{0,3})(?:IX|IV|V?I{0,3})")
_LIST = re.compile(r"\d(?:-|, )\d")
_DIGIT = re.compile(r"\d")
_NUMERALS = {"I": 1, "V": 5, "X": 10, "L": 50, "C": 100}
_DASHES = ("-", "–", "—", " - ", " – ")
_LONGEST_LIST = 200
_INDEX_NUMBER = re.compile(
    r"[ .-]*(?P<number>(?:(?:Anh|App|Suppl)\.? ?)?"
    r"(?:(?P<group>[IVXL]+[a-z]?)[:/,. ] ?(?P<caption>[Nn][or]?[.°º] ?)?)?"
    r"(?:[A-Z][a-z]?:(?:[IVX]{1,5}:|[A-Za-z]{0,3} ?)|[A-Z][ .]?)?\d{1,5}(?:(?:bis|[a-zA-Z]{1,2})\b)?"
    r"(?:(?:\.|:[A-Za-z]{0,3} ?)\d{1,4}[a-z]?\b|:[A-Za-z]{1,3}\b){0,3}(?:[-–]\d{1,5}[a-z]?)?)"
    r"(?P<second>/(?:Anh\. ?)?[A-Z]?\d{1,5}[a-zA-Z]{0,2})?(?: \(\d{1,4}[a-z]{1,2})?(?![\w'’])"
)


class Number(NamedTuple):
    kind: str  # cardinal, ordinal or roman
    value: int
    end: int
    suffix: str = ""

    def __str__(self) -> str:
        return f"{self.value}{self.suffix}"


def number_at(words: Words, place: int, *, any_language: bool = False) -> Number | None:
    token, following = words[place], words[place + 1]
    if token.is_digits:
        if len(token.text) > 6:
            return None
        if following.text and following.gap in ("", ".", ":", "-") and words.after(place + 1, "ordinal_ending"):
            return Number("ordinal", int(token.text), place + 2, following.text if following.gap == "" else "")
        if following.gap == "" and len(following.text) == 1 and following.text.isalpha():
            return Number("cardinal", int(token.text), place + 2, following.text)
        ordinal = following.gap in (". ", "° ", "°") and following.text.isalpha() and len(token.text) < 4
        return Number("ordinal" if ordinal else "cardinal", int(token.text), place + 1)
    if token.text.isupper() and _ROMAN.fullmatch(token.text) and token.key == token.text.lower():
        if all(words[at].gap == "." and len(words[at - 1].text) == 1 for at in (place - 1, place)):
            return None  # the last of several initials, as in B.M.V.
        return Number("roman", _roman(token.text), place + 1)
    for kind in ("ordinal", "cardinal"):
        if found := words.match(place, kind, native=not any_language):
            return _compound_number(words, Number(kind, found.senses[0].value, found.end))
    return None


def _compound_number(words: Words, tens: Number) -> Number:
    """Twenty-seven, forty-first."""
    if tens.kind == "cardinal" and tens.value >= 20 and tens.value % 10 == 0 and words[tens.end].gap in ("-", " "):
        for kind in ("ordinal", "cardinal"):
            if (found := words.match(tens.end, kind, native=True)) and found.senses[0].value < 10:
                return Number(kind, tens.value + found.senses[0].value, found.end)
    return tens


def _roman(text: str) -> int:
    values = [_NUMERALS[letter] for letter in text]
    return sum(-value if value < after else value for value, after in zip(values, [*values[1:], 0], strict=True))


def number_list(words: Words, first: Number, *, of_parts: bool = False) -> tuple[list[int], int]:
    """The numbers of "1, 2 and 5" or "6 to 10", and where they end."""
    values, end = [first.value], first.end
    while len(values) < _LONGEST_LIST:
        joined, ranged = words.after(end, "and") or (words[end].key == "&" and end + 1), words.after(end, "to")
        gap = words[end].gap
        if not (joined or ranged or gap in _DASHES or gap.strip() in (",", "/")):
            break
        start = joined or ranged or end
        following = number_at(words, words.skip(start, "number") if joined else start)
        if not following or following.kind != first.kind or not 0 < following.value - values[-1] < _LONGEST_LIST:
            break
        counts_something = words.after(following.end, "medium", "hands", "parts") and not words[following.end].pause
        if counts_something and not of_parts:
            break
        ranged_over = range(values[-1] + 1, following.value + 1)
        values += ranged_over if ranged or gap in _DASHES else [following.value]
        end = following.end
    return values, end


def list_text(values: list[int]) -> str:
    if values == list(range(values[0], values[-1] + 1)):
        return f"{values[0]}-{values[-1]}"
    return ", ".join(map(str, values))


def numbered(words: Words, start: int, caption: str, number: Number) -> Phrase:
    """A serial number, or a list of them, from `start`."""
    values, end = number_list(words, number)
    if len(values) > 1:
        return Phrase("serial", start, end, ("serial", caption, Text(list_text(values))), numbers=tuple(values))
    lettered = number.suffix and (number.kind == "cardinal" or (caption == "number" and number.suffix in "aAdDeE"))
    return Phrase("serial", start, end, ("serial", caption, Text(number) if lettered else number.value))


def serial_at(words: Words, place: int, *, stated: bool = False) -> Phrase | None:
    for caption in CAPTIONS:
        end = words.after(place, caption) or (caption == "number" and words[place].key == "#" and place + 1)
        if not end or words[end].pause or not (number := number_at(words, end, any_language=True)):
            continue
        spelt = not words[end].is_digits and number.kind != "roman"
        # "No one", "Set two" and "Part I love" are not numbers; "no. four" and "libro primo" are.
        if (spelt or words[end].text == "I") and not (words.breaks_at(number.end) or "." in words[end].gap):
            continue
        if (spelt and caption == "number" and len(words[place].key) < 3 and "." not in words[end].gap) or (
            not (stated or words[place].start) and caption in ("set", "movement") and words.after(place, "type")
        ):
            continue
        phrase = numbered(words, place, caption, number)
        phrase.caption = words.span(place, end) + ("." if words[end].gap.startswith(".") else "")
        return _with_of(words, phrase)
    number = number_at(words, place)
    if number and number.kind != "cardinal" and not words[number.end].pause:
        for caption in CAPTIONS:
            end = words.after(number.end, caption)
            # In "Troisième livre d'orgue" the book is the title.
            titles = words.after(words.after(end, "of") or -1, "medium")
            if (
                end
                and not (titles or number_at(words, end))
                and (words.breaks_at(end) or words.after(end, "of", "type"))
            ):
                phrase = Phrase("serial", place, end, ("serial", caption, number.value))
                phrase.caption = words.span(number.end, end)
                return _with_of(words, phrase)
    return None


def _with_of(words: Words, phrase: Phrase) -> Phrase:
    """The "of" in "second book of madrigals" goes with the number."""
    if (end := words.after(phrase.last, "of")) and (
        words.after(end, "type") or (phrase.first < 2 and end < words.count)
    ):
        phrase.last = end
    return phrase


def _within(words: Words, place: int) -> tuple[object, int]:
    """The number within an opus, and where it ends."""
    start = place if words[place].gap == "/" else words.after(place, "number")
    if not start or "(" in words[place].gap or not (number := number_at(words, start)):
        return "none", place
    values, end = number_list(words, number)
    if len(values) == 1 and words[end].key == "bis" and words.breaks_at(end + 1):
        return Text(f"{number} bis"), end + 1
    return Text(list_text(values) if len(values) > 1 else number), end


def opus_at(words: Words, place: int, *, caption: bool = True) -> Phrase | None:
    start = words.after(place, "opus") or (0 if caption else place)
    if caption and not start:
        return None
    posthumous = words.after(start, "posthumous")
    number = number_at(words, posthumous or start, any_language=True)
    # Opera and œuvre are ordinary words too: "Opera, 3 acts".
    if number and len(words[place].key) > 4 and (words[start].pause or words.after(number.end, "act")):
        return None
    if not number:
        within, end = _within(words, posthumous)
        return Phrase("opus", place, end, ("opus", "posthumous", within)) if posthumous else None
    lettered = number.kind == "cardinal" or number.suffix in ("a", "d", "e")
    lettered &= str(number) not in ("2d", "3d")  # second and third, on old English pages
    text, end = str(number) if lettered else str(number.value), number.end
    values, after = number_list(words, number)
    if len(values) > 1 and words[end].gap != "/" and words.breaks_at(after):
        text, end = list_text(values), after
    if words[end].key == "bis":
        text, end = f"{text} bis", end + 1
    within, end = _within(words, words.skip(end, "posthumous"))
    span = Phrase("opus", place, end, ("opus", ("posthumous", Text(text)) if posthumous else Text(text), within))
    return span.signed(several=_LIST.search(f"{text} {within}"))


def ordinal_opus_at(words: Words, place: int) -> Phrase | None:
    """5tes Werk, 12me œuvre."""
    number = number_at(words, place) if place else None
    end = words.after(number.end, "opus") if number and number.kind == "ordinal" and number.end > place + 1 else 0
    if not number or not end or not words.breaks_at(end) or number_at(words, end):
        return None
    return Phrase("opus", place, end, ("opus", Text(number.value), "none"))


def index_at(
    words: Words, place: int, own: Mapping[str, Row], known: Mapping[str, Row], language: str, *, stated: bool = False
) -> Phrase | None:
    """`own` are the composer's indexes and `known` everyone's, by abbreviation."""
    token = words[place]
    if not stated and not (token.text[:1].isupper() and _DIGIT.search(words.text, token.end, token.end + 30)):
        return None
    for end in range(min(place + 3, words.count), place, -1):
        key = "".join(word.key for word in words.tokens[place:end])
        row = own.get(key)
        letters = words.span(place, end)
        if not row and (not key.isalpha() or not (stated or _looks_like_index(words, place, end, key in known))):
            continue
        if not (found := _INDEX_NUMBER.match(words.text, words[end - 1].end, words.tokens[-1].end)):
            continue
        last = end
        while words[last].text and words[last].start < found.end():
            last += 1
        number = found["number"].replace("–", "-")
        if found["group"] and row:
            cut = found.end("group") - found.start("number")
            number = f"{number[:cut]}, {number[cut + 1 :].strip().removeprefix(found['caption'] or '')}"
        if row:
            citation, use = (language == "de" and row.cells[4]) or row.cells[1], row.cells[3] or "unknown"
        else:
            if end > place + 1 and "." not in letters:
                continue
            period = "." if words[end].gap.startswith(".") or len(key) == 1 else ""
            citation, use, number = letters + period, "unknown", number + (found["second"] or "")
        several = False
        while words[last].is_digits and words[last].gap in (", ", *_DASHES) and words.breaks_at(last + 1):
            if len(words[last].text) == 4 or words[last + 1].gap == " ":
                break
            # A dash makes a range, which may be one set; a single digit may be a place in the work.
            several |= words[last].gap == ", " and len(words[last].text) > 1
            number, last = f"{number}{words[last].gap}{words[last].text}", last + 1
        joined = words.after(last, "and") or (words[last].key in ("&", "+") and last + 1)
        if joined and words[joined].is_digits and words.breaks_at(joined + 1):
            number, last, several = f"{number}, {words[joined].text}", joined + 1, True
        number = re.sub(r"^(Anh|App|Suppl)\.? ?", r"\1. ", number)
        within, last = _within(words, last)
        text = f"{citation} {number}" + ("" if within == "none" else f", no. {within}")
        phrase = Phrase("index", place, last, ("index", use, Text(text))).signed(several=several)
        phrase.signs += () if within == "none" else (("within", within),)
        return phrase
    return None


def _looks_like_index(words: Words, start: int, end: int, known: bool) -> bool:
    letters, following = "".join(token.text for token in words.tokens[start:end]), words[end]
    if start == 0 and not (known and words[0].start and len(letters) > 1):
        return False
    if not (following.is_digits or known or (words[start].pause and not letters[1:].islower())):
        return False
    if end > start + 1:
        longest = 3 if words[start].pause and all("." in words[at].gap for at in range(start + 1, end + 1)) else 1
        return all(len(token.text) <= longest and token.text[0].isupper() for token in words.tokens[start:end])
    if words.after(start, *CAPTIONS, "opus", "month", "type", "medium") and len(letters) > 1:
        return False
    if len(letters) == 1:
        return words[start].pause or (letters not in "AIVX" and following.gap in (".", ". ", "") and known)
    closes = words[start].pause and following.is_digits and len(following.text) < 4 and end + 1 == words.count
    if closes and not words.found[start]:
        return True
    if _ROMAN.fullmatch(letters) or len(letters) > 7:
        return False
    capitals = sum(map(str.isupper, letters))
    return (capitals > 1 and (known or not words.text.isupper())) or (
        words[start].pause and len(letters) < 5 and following.gap in ("", ".") and following.is_digits
    )


def date_at(words: Words, place: int) -> Phrase | None:
    start = words.skip(place, "month")
    token = words[start]
    if not (token.is_digits and len(token.text) == 4 and 1400 <= int(token.text) <= 2099):
        return None
    year, end = token.text, start + 1
    if words[end].is_digits and words[end].gap in (*_DASHES, "/") and len(words[end].text) <= 4:
        year, end = year[: 4 - len(words[end].text)] + words[end].text, end + 1
    return Phrase("date", place, end, Text(year))
