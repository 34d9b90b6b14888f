"""Reading a title as it stands: its ISBD punctuation, its language, and its phrases."""

import re
from bisect import bisect_left
from collections.abc import Mapping

from reasoner.reading.language import rank_languages
from reasoner.reading.phrases import Phrase, Reading
from reasoner.reading.scanner import PLAIN, Context, Scanner
from reasoner.reading.tokens import Token, Words, tokenize

_REMARK = re.compile(
    r" ?\[(?:sic!?|!|i\. ?e\.[^\]]{0,80}|= [^\]]{0,80}"
    r"|sound recording|music|electronic resource|videorecording|microform)\]",
    re.IGNORECASE,
)
_NEXT_WORK = re.compile(r" ; (?=[^a-z])")
_OTHER_TITLE = re.compile(r" [:=;](?: |$)|(?<=\S)[:;] ")
_SENTENCE = re.compile(r"(?<=[^\W\d_]{5})\. (?=[A-Z0-9])")
_QUOTES = {"(": ")", "“": "”", "„": "“”", "«": "»", "»": "«", '"': '"', "‘": "’'", "'": "'’"}
_LONG = 12


def read_title(text: str, context: Context, language: str = "", corrections: Mapping[str, str] = {}) -> Reading:
    text = _REMARK.sub("", text).replace("[", "").replace("]", "").strip() or text
    text, _, responsibility = text.partition(" / ")
    text, *others = _NEXT_WORK.split(text)
    if re.search(r"\b[Aa]rr(?:\.|anged)", responsibility):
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
        alternative = _alternative_title(words, phrases) if index == 0 else words.count
        _place(words, phrases, alternative, "other" if index else "proper")
        reading.phrases += _merged(phrases)
        reading.whole = reading.whole or scanner.whole
    _weigh_article(reading, stretches[0], ranking)
    _describe_proper(reading, stretches[0])
    return reading


def _stretches(text: str, tokens: list[Token], context: Context) -> list[list[Token]]:
    """The title proper, then each piece of other title information."""
    starts = [token.start for token in tokens]
    cuts = {bisect_left(starts, found.end()) for found in _OTHER_TITLE.finditer(text)}
    for found in _SENTENCE.finditer(text):
        cut = bisect_left(starts, found.end())
        # A period after a caption or an instrument marks an abbreviation.
        if not context.lexicon.roles(tokens[cut - 1].key).keys() & {"number", "opus", "posthumous", "medium"}:
            cuts.add(cut)
    edges = sorted({0, len(tokens), *cuts})
    return [tokens[start:end] for start, end in zip(edges, edges[1:], strict=False)]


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


def _enclosed(words: Words) -> list[bool]:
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
        found.append(bool(closers))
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
    elif reading.language != "de":
        plain = [phrase for phrase in reading.phrases if phrase.zone == "proper" and phrase.kind in (*PLAIN, "type")]
        later = [
            token for phrase in plain for token in words.tokens[phrase.first or 1 : phrase.last] if len(token.text) > 3
        ]
        common = [token for token in later if words.lexicon.roles(token.key).keys() & {"type", "common"}]
        if common and all(token.text[0].isupper() for token in later) and reading.language != "la":
            reading.capitals = "each_word"
    if words.count >= _LONG:
        reading.word_count = len(proper.split())
        ends = (place for place, word in enumerate(proper.split(), 1) if word[-1] in ",;.")
        reading.clause_ends = tuple(ends)[:20]
