"""Reading a medium, number, key or form that the cataloguer states by itself."""

from reasoner.errors import InputError
from reasoner.reading import numbers
from reasoner.reading.context import Context
from reasoner.reading.keys import key_at
from reasoner.reading.language import rank_languages
from reasoner.reading.media import Statement
from reasoner.reading.phrases import Phrase, Reading, Text
from reasoner.reading.tokens import Words, tokenize

_EXAMPLES = {
    "medium": "2 violins, viola, cello",
    "arranged_for": "piano, 4 hands",
    "key": "C sharp minor",
    "opus": "27 no. 2",
}


def read_element(field: str, text: str, context: Context) -> Reading:
    """One phrase that covers the whole text; a medium, key or opus that cannot be read raises InputError."""
    words = Words(text, tokenize(text, {}), context.lexicon, context.agency_language)
    if field in ("medium", "arranged_for", "number", "serial"):
        scores = {language: score for score, language in rank_languages([words])}
        scores[context.agency_language] += 0.2
        words.language = max(scores, key=scores.__getitem__)
    phrase = _phrase(field, words, context) if words.count else None
    if not phrase or phrase.last < words.count:
        if field in _EXAMPLES and not (field == "opus" and any(token.is_digits for token in words.tokens)):
            raise InputError(f"the {field} {text[:80]!r} cannot be read; write it like this: {_EXAMPLES[field]}")
        phrase = _as_typed(field, words, context)
    phrase.start, phrase.end = 0, len(text)
    # Only these describe the work itself.
    phrase.zone = "stated" if field in ("medium", "serial", "opus", "index", "key") else field
    return Reading(text, [phrase], words.language)


def _phrase(field: str, words: Words, context: Context) -> Phrase | None:
    if field in ("medium", "arranged_for"):
        statement = Statement(words, introduced=True, stated=True)
        end = statement.read(words.skip(0, "for"))
        return Phrase("medium", 0, end, "introduced" if field == "medium" else "arranged", statement.performers)
    if field == "key":
        return key_at(words, 0, stated=True)
    if field == "opus":
        return numbers.opus_at(words, 0, caption=False)
    if field == "index":
        own = context.composer.indexes if context.composer else {}
        phrase = numbers.index_at(words, 0, own, context.composers.any_index, context.agency_language, stated=True)
        return phrase if phrase and phrase.value[1] != "unknown" else None
    if field == "form":
        found = words.match(0, "type")
        name = found.senses[0].value if found else None
        return Phrase("type", 0, found.end, ("form", name.term, "singular"), name=name) if found and name else None
    number = numbers.number_at(words, 0, any_language=True)
    serial = numbers.serial_at(words, 0, stated=field == "serial")
    return serial or (numbers.numbered(words, 0, "number", number) if number else None)


def _as_typed(field: str, words: Words, context: Context) -> Phrase:
    text = words.text
    if field == "form":
        return Phrase("words", 0, words.count)
    if field == "opus":
        start = words[words.skip(0, "opus")].start
        return Phrase("opus", 0, words.count, ("opus", Text(text[start:]), "none"))
    if field == "index":
        row = context.composer.indexes.get(words[0].key) if context.composer else None
        return Phrase("index", 0, words.count, ("index", (row and row.cells[3]) or "unknown", Text(text)))
    caption = "number" if words[0].is_digits or words.after(0, "number") else "own"
    start = words[words.skip(0, "number")].start if caption == "number" else 0
    return Phrase("serial", 0, words.count, ("serial", caption, Text(text[start:])))
