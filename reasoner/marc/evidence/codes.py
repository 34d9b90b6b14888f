"""The coded and controlled fields: the leader, 008, 041, the extent and the subject headings."""

import re
from collections.abc import Iterator

from pymarc import Field, Record

from reasoner.files.works.evidence import Sign, Statement, Subject
from reasoner.marc.headings.in_fields import control
from reasoner.text import fold

_FORMATS = {"k": "vocal_score", "h": "chorus_score", "c": "reduction", "b": "full_score"}
_EXTENTS = {
    "vocal_score": re.compile(r"vocal scores?\b"),
    "chorus_score": re.compile(r"chorus scores?\b"),
    "full_score": re.compile(r"(?:full|study|miniature) scores?\b"),
    "reduction": re.compile(r"piano (?:reduction|scores?\b)"),
    "one_part": re.compile(r"score\b.*(?:\+ ?(?:1 )?|and (?:1 )?)part\b"),
    "volumes": re.compile(r"\b(?:[2-9]|\d\d) (?:v\.|volumes)"),
}
_SUBDIVISIONS = {
    "arranged": re.compile(
        r"\barranged\b|simplified editions|instrumental settings|(?<!\d-)\bpiano scores|organ scores"
    ),
    "reduced": re.compile(r"solos? with (?:piano|organ|harpsichord|keyboard)|\d-piano scores"),
    "vocal_score": re.compile(r"vocal scores"),
    "chorus_score": re.compile(r"chorus scores"),
    "excerpts": re.compile(r"\bexcerpts\b"),
    "cadenzas": re.compile(r"\bcadenzas\b"),
}
_GENRES = {
    "arrangements (music)": "arranger",
    "simplified editions (music)": "arranger",
    "vocal scores": "vocal_score",
    "chorus scores": "chorus_score",
    "piano scores": "reduction",
    "excerpts": "excerpts",
}
_NOT_SUBJECTS = re.compile(r"songs and music|history|analysis|instruction|methods|studies and exercises|librettos")
# A code of $h belongs to the subfield before it. After these it is that of the notes.
_OF_THE_NOTES = frozenset("bfgm")
_MOST_SUBJECTS = 12


def coded_signs(record: Record) -> Iterator[Sign]:
    leader, fixed = str(record.leader), control(record, "008").ljust(40)
    source = record.get("040")
    if leader[18] in "a " and leader[6] != " " and not (source and "rda" in "".join(source.get_subfields("e"))):
        yield Sign("older_rules", 0)
    if leader[6] == "j":
        yield Sign("recording", 0)
    else:
        yield from [Sign(_FORMATS[fixed[20]], 8)] if fixed[20] in _FORMATS else []
        yield from [Sign("transposed", 8)] if fixed[33] in "ac" else []
        yield from [Sign("arranged", 8)] if fixed[33] in "bc" else []
    for field in record.get_fields("300", "348"):
        extent = fold(" ".join(field.get_subfields("a")))
        if field.tag == "300" and fold(field.get("e") or "").startswith(("1 part", "part")):
            extent += " + 1 part"
        yield from (Sign(what, int(field.tag)) for what, words in _EXTENTS.items() if words.search(extent))
    for field in record.get_fields("655"):
        if what := _GENRES.get(fold(field.get("a") or "").strip(". ")):
            yield Sign(what, 655)
    if any(field.indicator2 == "2" for field in record.get_fields("730", "740")):
        yield Sign("other_works", 740 if record.get("740") else 730)


def languages(record: Record) -> Iterator[Statement]:
    """Those of the words that are sung, and of their original; not those of the notes or of a printed libretto."""
    sung = False
    for field in (one for one in record.get_fields("041") if one.indicator2 != "7"):
        before = ""
        for code, text in field.subfields:
            role = "words" if code in "ad" else "original_words" if code == "h" and before not in _OF_THE_NOTES else ""
            sung |= role == "words"
            yield from (Statement(role, 41, one) for one in re.findall("[a-z]{3}", text.lower()) if role)
            before = before if code == "h" else code
    if not sung:
        yield Statement("words", 8, control(record, "008")[35:38])


def subjects(record: Record) -> tuple[Subject, ...]:
    """The Library of Congress's subject headings; its genre terms only in their absence, as they name no medium."""
    headings = [one for one in record.get_fields("650") if one.indicator2 in "0 "]
    headings = headings or [one for one in record.get_fields("655") if one.get("2") == "lcgft" or one.indicator2 == "0"]
    return tuple(dict.fromkeys(filter(None, map(_subject, headings))))[:_MOST_SUBJECTS]


def _subject(field: Field) -> Subject | None:
    heading, rest = (field.get("a") or "").strip(". "), fold(" | ".join(field.get_subfields("v", "x")))
    if not heading or _NOT_SUBJECTS.search(rest):
        return None
    # The bar keeps "with piano" and the subdivision "Scores" from reading as "piano scores".
    marks = tuple(mark for mark, words in _SUBDIVISIONS.items() if words.search(f"{fold(heading)} | {rest}"))
    return Subject(int(field.tag), re.sub(r"(?i),? arranged$", "", heading)[:200], marks)
