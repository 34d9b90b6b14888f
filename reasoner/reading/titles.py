"""Reading a title as it stands: its ISBD punctuation, its language, and its phrases."""

import re
from bisect import bisect_left
from collections.abc import Iterator, Mapping
from itertools import pairwise, takewhile

from reasoner.knowledge.lexicon import key_of
from reasoner.reading.language import rank_languages
from reasoner.reading.phrases import Phrase, Reading
from reasoner.reading.scan import PLAIN, Context
from reasoner.reading.scanner import Scanner
from reasoner.reading.tokens import Token, Words, tokenize

_REMARK = re.compile(
    r" ?\[(?:sic!?|!|i\. ?e\.[^\]]{0,80}|= [^\]]{0,80}"
    r"|sound recording|music|electronic resource|videorecording|microform)\]",
    re.IGNORECASE,
)
_CORRECTED = re.compile(r"\b\d{1,6} \[i\. ?e\.,? (\d{1,6})\]")
_NEXT_WORK = re.compile(r" ; (?=[^a-z])")
_OTHER_TITLE = re.compile(r" [:=;](?: |$)|(?<=\S)(?:;|:(?! ?\d)) | (?=\w+-act )")
_SENTENCE = re.compile(r"(?<=[^\W\d_]{5})\. (?=[A-Z0-9])|(?<= [a-z]{4})\. (?=[A-Z][a-z]* )")
_ARRANGER = re.compile(r"(?:^|[;,] )(?:arr\.|arranged|transcribed) ", re.IGNORECASE)
_QUOTES = {"(": ")", "“": "”", "„": "“”", "«": "»", "»": "«", '"': '"', "‘": "’'", "'": "'’"}
_NUMBERS = ("serial", "opus", "index")
_OPENERS = " ,:;.'\""
_LONG = 12
MOST_PHRASES = 80


def read_title(
    text: str, context: Context, language: str = "", corrections: Mapping[str, str] = {}, reorder: bool = True
) -> Reading:
    text = (
        _REMARK.sub("", _CORRECTED.sub(r"\1", text) if "[i" in text else text).replace("[", "").replace("]", "").strip()
        or text
    )
    text, _, responsibility = text.partition(" / ")
    text, *others = _NEXT_WORK.split(text)
    if _ARRANGER.search(responsibility):
        text += " : arranged"
    tokens = tokenize(text, corrections)
    if not tokens:
        return Reading(text, [Phrase("words", 0, 0, start=0, end=len(text))], language or "en", not language)
    stretches = [Words(text, stretch, context.lexicon) for stretch in _stretches(text, tokens, context)]
    reading = Reading(text, [], language, others=tuple(filter(None, (other.strip(" .") for other in others))))
    ranking = [] if language else rank_languages(stretches[:1])
    if ranking:
        reading.language, reading.guessed = ranking[0][1], ranking[0][0] - ranking[1][0] < 0.5
    for index, words in enumerate(stretches):
        # A parallel title has a language of its own.
        words.language = rank_languages([words])[0][1] if index and len(words.tokens) > 1 else reading.language
        scanner = Scanner(words, context, opens_title=index == 0)
        phrases = scanner.scan()
        if index == 0 and reorder and (start := _after_heading(stretches, phrases, context)):
            # What stood before the title is read as other title information.
            first = read_title(
                f"{text[start:]} : {text[:start].rstrip(_OPENERS)}", context, language, corrections, False
            )
            first.others = reading.others
            return first
        if index == 0 and (starts := list(_further_works(words, phrases))):
            first = read_title(text[: starts[0]].rstrip(" ,."), context, language, corrections)
            further = (text[start:end].strip(" ,.") for start, end in pairwise([*starts, len(text)]))
            first.others = (*further, *reading.others)
            return first
        alternative = _alternative_title(words, phrases) if index == 0 else words.count
        _place(words, phrases, alternative, "other" if index else "proper")
        for phrase in phrases[_label(words, phrases) :] if index == 0 else ():
            phrase.zone = "other"
        reading.phrases += _merged(phrases)
        reading.whole = reading.whole or scanner.whole
    _run_together(reading.phrases)
    _weigh_article(reading, stretches[0], ranking)
    _describe_proper(reading, stretches[0])
    return reading


def _stretches(text: str, tokens: list[Token], context: Context) -> list[list[Token]]:
    """The title proper, then each piece of other title information."""
    starts = [token.start for token in tokens]
    cuts = {bisect_left(starts, found.end()) for found in _OTHER_TITLE.finditer(text)}
    for found in _SENTENCE.finditer(text):
        cut = bisect_left(starts, found.end())
        # A period after a caption marks an abbreviation.
        if not context.lexicon.roles(tokens[cut - 1].key).keys() & {"number", "opus", "posthumous", "major", "minor"}:
            cuts.add(cut)
    edges = sorted({0, len(tokens), *cuts})
    return [tokens[start:end] for start, end in pairwise(edges)]


def _after_heading(stretches: list[Words], phrases: list[Phrase], context: Context) -> int:
    """Where the title begins, if the composer's name or a label such as Aria stands before it."""
    words = stretches[0]
    if context.composer and stretches[1:] and 0 < words.count < 5:
        name = set(key_of(context.composer.name.replace(",", " ")).split())
        is_name = all(token.key in name or len(token.key) == 1 for token in words.tokens)
        if is_name and words[words.count - 1].key in key_of(context.composer.surname).split():
            return stretches[1][0].start
    label = list(takewhile(lambda phrase: phrase.kind == "and" or words.after(phrase.first, "label"), phrases))
    if not label or not all(phrase.name or phrase.kind == "and" for phrase in label):
        return 0
    place = label[-1].last
    if place == words.count and stretches[1:]:
        words, place = stretches[1], 0
    elif not words[place].pause or "(" in words[place].gap or '"' in words[place].gap or "'" in words[place].gap:
        return 0
    opening = words.after(place, "for", "in", "at", "of", "link", "from", "medium", "type", "number", "opus", "month")
    is_line = any(words.after(at, "common", "article") for at in range(place, min(place + 5, words.count)))
    return words[place].start if is_line and words[place].text[:1].isupper() and not opening else 0


def _further_works(words: Words, phrases: list[Phrase]) -> Iterator[int]:
    """Where, with no punctuation to say so, the same type is named again with a number of its own."""
    first, numbered = None, False
    for index, phrase in enumerate(phrases):
        if phrase.kind in PLAIN or "(" in words[phrase.first].gap:
            break
        numbered |= first is not None and phrase.kind in _NUMBERS
        if phrase.name and numbered and first == phrase.name.type:
            if any(other.kind in _NUMBERS for other in phrases[index + 1 : index + 3]):
                before = phrases[index - 1]
                yield words[before.first if before.value in ("bare", "compound") else phrase.first].start
        elif phrase.name:
            first = first or phrase.name.type


def _label(words: Words, phrases: list[Phrase]) -> int:
    """The phrase at which a genre follows the title with no colon between: "Sweet are the sounds glee"."""
    typed = False
    for index, phrase in enumerate(phrases[:30]):
        if phrase.name and index and phrases[index - 1].kind in PLAIN:
            following = phrases[index + 1].kind if index + 1 < len(phrases) else ""
            # "Hélène, ballade". In English a type with a preposition may well be a verb: "Come, dance with me".
            is_noun = following not in ("words", "and") and (following != "link" or words.language != "en")
            if not typed and is_noun and words[phrase.first].gap in (", ", "! ", "? "):
                return index
            if following not in PLAIN and phrase.value[2] == "singular" and _is_label(words, phrase):
                return index - (words[phrase.first - 1].key in ("a", "an") and words.language == "en")
        typed = typed or bool(phrase.name)
    return len(phrases)


def _is_label(words: Words, phrase: Phrase) -> bool:
    place, before = phrase.first, words[phrase.first - 1]
    kind = words.lexicon.vocabulary.kind(phrase.value[1][1])
    if place < 2 or words[place].gap == "-" or before.key.endswith("'s"):
        return False
    if not (kind in ("performers", "stage") or words.after(place, "label")):
        return False
    ordinary = phrase.value[1][1] in ("song", "air", "ballet")
    if before.key in ("a", "an") and words.language == "en":
        return not ordinary and not words.after(place - 2, "of", "link", "for", "in", "with", "and", "copula", "from")
    if words.after(place - 1, "article", "of", "link", "for", "in", "and", "common") and words[place].text.islower():
        return False
    # A capital after a small letter begins something new, except in German.
    if before.text.islower() and words[place].text[0].isupper() and words.language != "de":
        return not words.after(place - 1, "article", "of", "link", "for", "in", "and", "from")
    is_sentence = any(words.after(at, "article", "of", "link", "common", "and") for at in range(1, place - 1))
    return place > 3 and is_sentence and (not ordinary or kind == "stage")


def _alternative_title(words: Words, phrases: list[Phrase]) -> int:
    """The word at which an alternative title begins."""
    for phrase in phrases[1:]:
        place = phrase.first
        if phrase.kind in (*PLAIN, "and") and (end := words.after(place, "alternative")) and end < words.count:
            capital = words[end].text[0].isupper() and words[place].text.islower()
            article = words.after(end, "article")
            commas = words[place].gap.strip() == "," and words[end].gap.strip() == ","
            only_that = not words.lexicon.roles(words[place].key).keys() - {"alternative"}
            set_off = words[place].pause and words[place].key != "o"
            if commas or only_that or (capital and (article or set_off)) or (article and set_off):
                return place
    return words.count


def _place(words: Words, phrases: list[Phrase], alternative: int, zone: str) -> None:
    """Say where each phrase stands."""
    enclosed = _enclosed(words)
    for phrase in phrases:
        token = words[phrase.first]
        if phrase.start < 0:
            phrase.start = token.start
            phrase.pause = token.pause or (phrase.first == 0 and zone == "other")
        if phrase.end < 0:
            phrase.end = words[phrase.last - 1].end
        phrase.bracketed = enclosed[phrase.first]
        phrase.zone = "alternative" if phrase.first >= alternative else zone


def _enclosed(words: Words) -> list[str]:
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


def _merged(phrases: list[Phrase]) -> list[Phrase]:
    """Ordinary words run together, since the rules have no need to tell them apart."""
    merged: list[Phrase] = []
    for phrase in phrases:
        last = merged[-1] if merged else None
        if (
            last
            and last.kind in PLAIN
            and phrase.kind in ("words", last.kind)
            and phrase.value == last.value
            and (phrase.zone, phrase.bracketed) == (last.zone, last.bracketed)
        ):
            last.last, last.end = phrase.last, phrase.end
        else:
            merged.append(phrase)
    return merged


def _run_together(phrases: list[Phrase]) -> None:
    """Past the limit the rest is ordinary wording, so that the rules' work does not grow with the square of a title."""
    if len(phrases) > MOST_PHRASES:
        rest = [phrase for phrase in phrases[MOST_PHRASES:] if phrase.zone == phrases[MOST_PHRASES].zone]
        last = Phrase("words", rest[0].first, rest[-1].last, start=rest[0].start, end=rest[-1].end, zone=rest[0].zone)
        phrases[MOST_PHRASES:] = [last]


def _weigh_article(reading: Reading, words: Words, ranking: list[tuple[float, str]]) -> None:
    """An article is doubtful if the word is none in a language that is nearly as likely."""
    first = reading.phrases[0]
    if first.kind == "article" and ranking:
        roles = words.lexicon.roles(words[0].key)
        articles = {sense.language for sense in roles.get("article", ())}
        elsewhere = {sense.language for senses in roles.values() for sense in senses} - articles
        if any(language in elsewhere for score, language in ranking if score > ranking[0][0] - 0.25):
            first.value = "doubtful"


def _describe_proper(reading: Reading, words: Words) -> None:
    proper = words.text[: words.tokens[-1].end]
    if proper.isupper() and len(proper) > 5:
        reading.capitals = "all"
    elif reading.language not in ("de", "la"):
        reading.capitals = _title_case(reading, words)
    if words.count >= _LONG:
        reading.word_count = len(proper.split())
        ends = (place for place, word in enumerate(proper.split(), 1) if word[-1] in ",;.")
        reading.clause_ends = tuple(ends)[:20]


def _title_case(reading: Reading, words: Words) -> str:
    """Whether Each Word has a capital, and whether all those words are known not to be names."""
    plain = [phrase for phrase in reading.phrases if phrase.zone == "proper" and phrase.kind in (*PLAIN, "type")]
    opening = next((phrase.first for phrase in reading.phrases if phrase.kind in (*PLAIN, "type", "size")), 0)
    later = [token for phrase in plain for token in words.tokens[max(phrase.first, opening + 1) : phrase.last]]
    long = [token for token in later if len(token.text) > 3]
    if not long or not all(token.text[0].isupper() for token in long):
        return ""
    ordinary = [
        any(sense.language == reading.language for sense in words.lexicon.roles(token.key).get("type", ()))
        and words.lexicon.vocabulary.kind(words.lexicon.roles(token.key)["type"][0].value.type) != "liturgical"
        for token in later
        if token.text[0].isupper()
    ]
    return (
        "only_types" if all(ordinary) else "each_word" if len(long) > 1 or any(phrase.name for phrase in plain) else ""
    )
