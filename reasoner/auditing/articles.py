"""How sure it is that a heading's first word is an article. Taking off a pronoun or part of a name would spoil it."""

from reasoner.marc.heading_words import HeadingWords
from reasoner.reading.phrases import Reading

NONE, DOUBTFUL, LIKELY, CERTAIN = range(4)
_ADJECTIVE_ENDINGS = ("e", "en", "er", "es")


def article_evidence(title: str, nonfiling: int, words: HeadingWords) -> int:
    reading = words.title(title)
    if len(reading.phrases) < 2 or reading.phrases[0].kind != "article":
        return NONE
    if nonfiling == reading.phrases[1].start:
        return CERTAIN
    article = reading.words(reading.phrases[0])
    roles = words.roles(article)
    rest = reading.text[reading.phrases[1].start :].split()
    if not rest or reading.phrases[1].pause or reading.phrases[0].value == "doubtful":
        return DOUBTFUL
    languages = {sense.language for sense in roles.get("article", ())}
    if languages == {"en"} and len(article) > 2:
        return CERTAIN
    if reading.language == "de" and "cardinal" not in roles:
        # Der, die and das are pronouns too, but then no noun comes next.
        adjective = len(rest) > 1 and rest[0].endswith(_ADJECTIVE_ENDINGS) and len(rest[0]) > 3
        if rest[0][0].isupper() or (adjective and rest[1][0].isupper()):
            return CERTAIN
        return DOUBTFUL
    other_uses = roles.keys() - {"article", "pitch"}
    if len(article) < 2 or "cardinal" in roles:
        plain = reading.language == "en" and not reading.guessed and rest[0].islower()
        return CERTAIN if plain and "en" in languages else DOUBTFUL
    if reading.guessed and other_uses:
        return DOUBTFUL
    # A capital may begin a name, as in Le Corbusier; and before a word of grammar it is a pronoun.
    grammar = not words.roles(rest[0]).keys().isdisjoint(("article", "of", "for", "with", "and", "link"))
    if rest[0][0].isupper() or grammar:
        return LIKELY
    return CERTAIN if article[-1] in "'’" or _noun_follows(article.lower(), rest[0].rstrip(",!?"), reading) else LIKELY


def _noun_follows(article: str, word: str, reading: Reading) -> bool:
    if reading.language == "it":
        # La and lo are also pronouns, and là is often written without its accent.
        ending = {"la": ("a", "one", "à", "ù"), "le": ("e", "ni"), "il": ("o", "e", "r", "n", "l")}.get(article, ("i",))
        return len(word) > 3 and word.endswith(ending) and not (article == "il" and reading.guessed)
    if reading.language == "fr":
        return not word.startswith(("voici", "voil"))
    return reading.language in ("en", "es") and len(word) > 3 and not reading.guessed
