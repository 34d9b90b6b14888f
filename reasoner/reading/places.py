"""Every place where a title could end or begin again, and what the page shows there."""

import re
from collections.abc import Iterator
from typing import Any

from reasoner.knowledge.lexicon import key_of
from reasoner.reading import numbers
from reasoner.reading.context import Context
from reasoner.reading.phrases import NUMBERS, Phrase
from reasoner.reading.tokens import Words

# Before which word, and what is seen. A cue may name a span, as in ("describes", span).
Cue = tuple[int, Any]
_QUOTES = {"(": ")", "“": "”", "„": "“”", "«": "»", "»": "«", '"': '"', "‘": "’", "'": "'’"}
_BINDING = ("article", "of", "link", "for", "in", "with", "from", "and", "or", "alternative", "possessive")
_GRAMMAR = (*_BINDING, "common", "copula")
_LEADING = ("ordinal", "cardinal", "roman", "size")
_ETCETERA = re.compile(r"& ?c\b|etc\b")
_ABBREVIATED = re.compile(r"\w{4,}\.(?:[a-z]{1,3}\b| \w)")
_NOTE_WORDS = ("article", "link", "in", "of", "for", "label")
_PART_NUMBER_ENDS = re.compile(r"[.)] |, |: | [-–] ")


def enclosures(words: Words) -> list[str]:
    """For each word: parentheses, quotation_marks or nothing."""
    closers: list[str] = []
    found = []
    for token in words.tokens:
        if token.gap != " ":
            for index, character in enumerate(token.gap):
                if closers and character in closers[-1]:
                    closers.pop()
                # An apostrophe opens a quotation only after a space.
                elif character in _QUOTES and (character != "'" or " " in token.gap[:index]):
                    closers.append(_QUOTES[character])
        found.append(("parentheses" if closers[0] == ")" else "quotation_marks") if closers else "")
    return found


def endings_in(words: Words, spans: list[Phrase]) -> Iterator[Cue]:
    """Where, with no ISBD punctuation, something other than the title may begin."""
    # Capitals tell only where the ordinary words have none.
    small = next((at for at, one in enumerate(words.tokens) if one.text.islower() and _is_content(words, at)), None)
    telling = small if small is not None and words.language != "de" else words.count
    for place in range(1, words.count):
        token = words[place]
        if words.after(place, "alternative") and place + 1 < words.count:
            yield from _alternative(words, place)
        if _ETCETERA.match(words.text, token.start):
            yield place, "etcetera"
        elif words.after(place, "indefinite") and token.gap == ", " and _opens_noun_phrase(place, spans):
            yield place, "noun_with_medium"
        elif place > 2 and token.text[0].isupper() and token.gap == " " and not _is_bound(words, place):
            roles = words.roles(place).keys()
            if _ABBREVIATED.match(words.text, token.start) and roles.isdisjoint(("number", "opus", "type", "medium")):
                yield place, "abbreviation"
            elif place > telling and token.text != "I" and not roles.isdisjoint(_NOTE_WORDS) and "type" not in roles:
                yield place, "capital_on_small_word"
    for span in spans:
        if span.kind == "type" and span.first and span.start < 0 and "if_counted" not in span.signs:
            yield from _descriptions(words, span, telling)


def _opens_noun_phrase(place: int, spans: list[Phrase]) -> bool:
    """Whether a medium follows within a few words: a reverie for organ."""
    return any(span.value == "introduced" and place + 1 < span.first <= place + 4 for span in spans)


def _is_content(words: Words, place: int) -> bool:
    return len(words[place].key) > 2 and not words.after(place, *_BINDING)


def _is_bound(words: Words, place: int) -> bool:
    """Whether the word before it cannot end a title. The Italian è is no "and"."""
    before = words[place - 1]
    return bool(words.after(place - 1, *_BINDING) and before.text != "è") or before.key.endswith("'s")


def _alternative(words: Words, place: int) -> Iterator[Cue]:
    token, end = words[place], words.after(place, "alternative")
    signs = {
        "between_commas": token.gap.strip() == "," == words[end].gap.strip(),
        "no_other_sense": not words.lexicon.roles(token.key).keys() - {"alternative"},
        "capital_follows": words[end].text[:1].isupper() and token.text.islower(),
        "article_follows": words.after(end, "article"),
        "set_off": token.pause and token.key != "o",
    }
    yield from ((place, ("or", name)) for name, holds in signs.items() if holds)


def _descriptions(words: Words, type: Phrase, telling: int) -> Iterator[Cue]:
    """Where the description that this type belongs to would begin: at it, at "Full", or at the "a" before them."""
    place = type.first
    while place > 1 and words[place].gap == " " and words.after(place - 1, "genre_word") == place:
        place -= 1
    cues = ["qualified"] if place < type.first else []
    for start in range(place - 1, max(place - 4, 0), -1):
        if words[start + 1].gap != " ":
            break
        if words.after(start, "indefinite") and (words.language == "en" or words[start].text in ("an", "An")):
            if _is_bound(words, start) and start + 1 < place:
                break
            place, cues = start, ["indefinite", *(["adjoining"] if start + 1 == place else [])]
            break
        if words.after(start, *_BINDING):
            break
    token = words[place]
    exclaimed = token.gap in ("! ", "? ")
    if token.gap == ", ":
        cues.append("comma")
    elif exclaimed:
        telling = 0
    elif token.gap not in (" ", '" ', "” ") or _is_bound(words, place) or words.after(place - 1, "copula"):
        return
    noun_phrase = bool(words.after(0, "article") or numbers.number_at(words, 0))
    divided = words.after(type.last, "in") and words.after(type.last + 2, "act")
    seen = {
        "capital": token.text[0].isupper() and place > telling,
        "after_two_words": place >= 2 + noun_phrase or (place >= 2 and (cues or divided)) or exclaimed,
        "after_a_line": place >= 3 + noun_phrase,
        "after_a_sentence": place > 3 and any(words.after(at, *_GRAMMAR) for at in range(1, place - 1)),
        "english": words.language == "en",
    }
    cues += [name for name, holds in seen.items() if holds]
    if {"comma", "after_two_words"}.intersection(cues):
        type.signed(**{role: words.after(type.first, role) for role in ("label", "ordinary", "verb")})
        yield from ((place, cue) for cue in (("describes", type), *cues))


def new_titles_in(words: Words, spans: list[Phrase], first: bool) -> Iterator[tuple[int, int, Phrase]]:
    """For each type after the first: where its title could begin, with any "and"; where its words do; and the type."""
    types = [span for span in spans if span.name and "if_counted" not in span.signs]
    media = {span.last: span.first for span in spans if span.value == "bare"}
    leading = {span.last: span.first for span in reversed(spans) if span.kind in _LEADING}
    for earlier, type in zip([None, *types], types, strict=False):
        place, limit = type.first, earlier.last if earlier else 0
        for before in (media, leading, leading):
            start = before.get(place, -1)
            if (
                start >= limit
                and words[place].gap in (" ", ". ")
                and not words.after(start - 1, "number", "opus", "for")
            ):
                place = start
        if (earlier and place >= limit) or (not first and not place):
            joined = place and (words.after(place - 1, "and") == place or words[place - 1].key == "&")
            yield place - bool(joined), place, type


def line_after_label(stretches: list[Words]) -> tuple[Words, int] | None:
    """Where a line of verse follows a label such as Aria."""
    words, place = stretches[0], 0
    while words.after(place, "label") or (place and words.after(place, "and")):
        place = words.after(place, "label", "and")
    if place == words.count and stretches[1:]:
        words, place = stretches[1], 0
    elif not place or not words[place].pause or not set("(\"'").isdisjoint(words[place].gap):
        return None
    opening = words.after(place, "for", "in", "at", "link", "from", "medium", "type", "number", "opus", "month")
    # "Der" is an article as well as "of the".
    opening = opening or (not words.after(place, "article") and words.after(place, "of"))
    is_line = any(words.after(at, "common", "article") for at in range(place, min(place + 5, words.count)))
    # Letters and a number, as in WoO 49, are no verse.
    is_line = is_line or (words.count - place > 1 and not any(words.found[place:]) and not words[place + 1].is_digits)
    return (words, place) if is_line and words[place].text[:1].isupper() and not opening else None


def name_before_title(words: Words, context: Context) -> str:
    """Whether these words can be the name of the composer (own), or with none given of a known one (known)."""
    if words.count > 4 or words.found[words.count - 1]:
        return ""
    if not context.composer:
        found = context.composers.find(words.span(0, words.count))
        return "known_name" if found.id or found.namesakes else ""
    return "own_name" if _is_own_name(words, words.count, context) else ""


def name_before_type(words: Words, spans: list[Phrase], context: Context) -> int:
    """Where the composer's name ends, if it opens the title and a type follows with no mark between."""
    typed = [span.first for span in spans if span.kind in ("type", *_LEADING) or span.value in ("bare", "compound")]
    end = min(typed, default=0)
    return end if 0 < end < 5 and words[end].gap in (" ", ", ") and _is_own_name(words, end, context) else 0


def _is_own_name(words: Words, end: int, context: Context) -> bool:
    name, tokens = (
        key_of(context.composer.name.replace(",", " ")).split() if context.composer else (),
        words.tokens[:end],
    )
    fits = all(token.key in name or len(token.key) == 1 for token in tokens)
    return fits and any(context.is_surname(token.key) for token in tokens)


def part_after(stretches: list[Words], spans: list[list[Phrase]], at: int) -> tuple[Words, int, list[str]] | None:
    """If the stretches before this one can name a work: where the title of its part would begin, and the signs."""
    words, place, signs = stretches[at], 0, []
    gap = words[0].gap
    signs += ["close_mark"] if gap.startswith(": ") or gap.strip() in tuple("-–—") else []
    while True:
        serial = numbers.serial_at(words, place) if words.after(place, "act", "scene", "number", "movement") else None
        bare = numbers.number_at(words, place) if words[place].is_digits or words[place].text.isupper() else None
        end = serial.last if serial and not serial.numbers else bare.end if bare and bare.value < 100 else 0
        if end == words.count and serial and at + 1 < len(stretches):
            words, place, at = stretches[at + 1], 0, at + 1
        elif end and (found := _PART_NUMBER_ENDS.match(words[end].gap)) and (serial or found[0][0] in ".)"):
            place = end
        else:
            break
        signs.append("captioned" if serial and serial.value[1] == "number" else "numbered")
    identified = any(span.kind in NUMBERS for found in spans[:at] for span in found)
    if not words[place].text[:1].isupper() or not (identified or {"numbered", "captioned"}.intersection(signs)):
        return None
    listed = any(
        one.kind in ("roman", "ordinal") and words[one.last].gap == ". " for one in spans[at] if one.first > place
    )
    return words, place, [*dict.fromkeys(signs), *(["more_parts"] if listed else [])]


def closing_part(stretches: list[Words], spans: list[list[Phrase]]) -> tuple[int, str] | None:
    """Where a part begins that is set off at the end, and its sign: one act or movement by number, or a second type."""
    words, every = stretches[-1], [span for found in spans for span in found]
    closing = [one for one in every if one.end == words.tokens[-1].end]
    divisions = [one for one in every if one.kind == "serial" and one.value[1] in ("act", "movement")]
    for one in closing:
        if divisions == [one] and not one.numbers and (words[one.first].pause if one.first else stretches[1:]):
            return one.first, "division"
        if one.name and one.first and words[one.first].gap == ", " and sum(bool(span.name) for span in every) == 2:
            return one.first, "after_comma"
    return None
