"""Made-up catalogues for the benchmark, with the same mix of titles at any size."""

import csv
import random
from pathlib import Path

import pymarc

TYPES = ("Sonata", "Concerto", "Suite", "Quartet", "Nocturne", "Fantasia", "Serenade", "Sinfonie", "Sonate", "Trio")
MEDIA = ("piano", "violin and piano", "flute", "2 violins, viola and cello", "organ", "oboe and orchestra")
KEYS = ("C major", "A minor", "E flat major", "F sharp minor", "G major", "D minor")
SETS = ("Songs", "Lieder", "Pieces", "Études", "Klavierstücke", "Mazurkas")
OPENINGS = ("The", "La", "Der", "Souvenir de", "Song of the", "Il", "Les", "")
SYLLABLES = ("ro", "sa", "mer", "lin", "ta", "vel", "nor", "di", "wald", "eau", "ith", "ko", "bur", "gan", "fi", "lo")


def word(number: int) -> str:
    """A different word for each number."""
    syllables = []
    while number or len(syllables) < 3:
        number, digit = divmod(number, len(SYLLABLES))
        syllables.append(SYLLABLES[digit])
    return "".join(syllables).capitalize()


def composer(number: int) -> str:
    born = 1600 + number * 37 % 350
    return f"{word(number)}, Ada, {born}-{born + 40 + number % 45}"


def title(number: int, pick: random.Random) -> str:
    """No two numbers give the same work."""
    kind = pick.random()
    if kind < 0.3:
        serial = f" no. {pick.randint(1, 9)}" if pick.random() < 0.5 else ""
        key = f" in {pick.choice(KEYS)}" if pick.random() < 0.6 else ""
        return f"{pick.choice(TYPES)}{serial} for {pick.choice(MEDIA)}{key}, op. {number + 1}"
    if kind < 0.4:
        return f"{pick.randint(2, 12)} {pick.choice(SETS)}, op. {number + 1}"
    opus = f", op. {pick.randint(1, 200)}" if kind < 0.7 else ""
    return f"{pick.choice(OPENINGS)} {word(number)}{opus}".strip()


def write_titles(path: Path, count: int, works_each: int = 20) -> Path:
    pick = random.Random(1)
    with path.open("w", encoding="utf-8", newline="") as file:
        table = csv.writer(file)
        table.writerow(("id", "composer", "title"))
        table.writerows((number, composer(number // works_each), title(number, pick)) for number in range(count))
    return path


def write_records(path: Path, count: int) -> Path:
    """Records of the usual size, each with a heading of its own; one heading in five is out of date."""
    pick = random.Random(2)

    def field(tag: str, indicators: str, *pairs: tuple[str, str]) -> pymarc.Field:
        return pymarc.Field(tag, pymarc.Indicators(*indicators), [pymarc.Subfield(*pair) for pair in pairs])

    with path.open("wb") as file:
        for number in range(count):
            record = pymarc.Record(leader="00000ncm a2200000 i 4500", force_utf8=True)
            name, _, dates = composer(number // 20).rpartition(" ")
            cello = "violoncello" if number % 2 else "cello"
            generic = [("a", "Sonatas,"), ("m", f"{cello}, piano,"), ("n", f"op. {number + 1},"), ("r", "D minor")]
            record.add_field(
                pymarc.Field("001", data=str(number)),
                field("100", "1 ", ("a", name), ("d", f"{dates}.")),
                field("240", "10", *(generic if pick.random() < 0.4 else [("a", word(number))])),
                field("245", "10", ("a", title(number, pick))),
                *(field("500", "  ", ("a", " ".join(map(word, range(note, note + 8))))) for note in range(25)),
            )
            file.write(record.as_marc())
    return path
