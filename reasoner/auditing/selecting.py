"""Which headings of a record are audited, and the question that each puts."""

import re
from collections import Counter
from collections.abc import Iterator

from pymarc import Field, Record

from reasoner.auditing.mending import Question
from reasoner.marc.authority_file import AuthorityFile
from reasoner.marc.heading_fields import FoundHeading, heading_in, is_authority, is_music
from reasoner.marc.heading_words import HeadingWords
from reasoner.reading.language import language_named

_BIBLIOGRAPHIC = frozenset(("130", "240", "600", "700", "730"))
_AUTHORITY = frozenset(("100", "130"))
_NOT_MUSIC = re.compile(r"\((?:Motion picture|Television program|Radio program|Video game)\b|^(?:Bible|Qurʼan)\b")
_OF_THE_WORDS = re.compile(r"based on|setting of|adaptation of|inspired by|libretto", re.IGNORECASE)


def questions_in(
    record: Record, words: HeadingWords, authority: AuthorityFile | None, skipped: Counter[str]
) -> Iterator[tuple[int, FoundHeading, Question]]:
    """Each musical heading, with its field's place in the record."""
    established = is_authority(record)
    tags = _AUTHORITY if established else _BIBLIOGRAPHIC
    for place, field in enumerate(record.fields):
        if field.tag not in tags or not (found := heading_in(field, record)):
            continue
        if reason := _reason_to_skip(field, found, record, words):
            skipped[reason] += 1
            continue
        question = Question(found.name, found.title, found.nonfiling, _ending(field, found, record))
        if authority and not established and (known := authority.heading_for(found)):
            question = question._replace(established=known.heading.title, source=known.entry.place)
        yield place, found, question


def _reason_to_skip(field: Field, found: FoundHeading, record: Record, words: HeadingWords) -> str:
    if not any(code in "mro" for code, _ in found.title):
        musical = is_music(record)
        if is_authority(record):
            musical = field.tag == "100" or bool(record.get_fields("382", "383", "384"))
        if not musical or _NOT_MUSIC.search(found.title[0][1]) or _OF_THE_WORDS.search(field.get("i") or ""):
            return "not music"
    if field.tag == "600" and field.indicator2 not in "0 ":
        return "from another thesaurus"
    source = record.get("040")
    code = (source.get("b") or "").strip() if source else ""
    if len(code) == 3 and code.isalpha() and language_named(code, words.observer.vocabulary) != words.observer.language:
        return "catalogued in another language"
    return ""


def _ending(field: Field, found: FoundHeading, record: Record) -> str:
    following = [one.code for one in field.subfields[found.places[-1] + 1 :] if one.code.isalpha()]
    if following:
        return ""
    if field.tag == "240" or is_authority(record):
        return "none"
    # Leader/18 can say that the record leaves out such punctuation.
    return "" if str(record.leader)[18] in "cn" else "period"
