"""Types, media and the agency's terms: their names, and the facts about them that the rules are given."""

from functools import cached_property
from typing import NamedTuple

from reasoner.knowledge.tables import Row, Tables, entries

Fact = tuple[str, str]  # an atom, and where it came from


class TypeName(NamedTuple):
    type: str
    language: str
    rank: int  # among the names of this type in this language
    cognates: str
    singular: str
    plural: str
    row: Row

    @property
    def term(self) -> tuple[str, str, str, int]:
        return ("name", self.type, self.language, self.rank)

    @property
    def atom(self) -> str:
        return f"name({self.type},{self.language},{self.rank})"


def language_code(cell: str) -> str:
    """As a constant in a program."""
    return cell.replace("-", "_")


class Vocabulary:
    def __init__(self, tables: Tables) -> None:
        self.tables = tables
        self.types = tables.by_name("vocabulary/types.tsv")
        self.media = tables.by_name("vocabulary/media.tsv")
        self.terms = tables.by_name("vocabulary/terms.tsv")
        self.combinations = tables.by_name("vocabulary/combinations.tsv")
        self.type_names: dict[tuple[str, str], list[TypeName]] = {}
        for row in tables.rows("vocabulary/type-names.tsv"):
            type, cognates, language, singular, plural, _ = row.cells
            language = language_code(language)
            names = self.type_names.setdefault((type, language), [])
            names.append(TypeName(type, language, len(names), cognates or type, singular, plural or singular, row))
        self.medium_rows = list(tables.rows("vocabulary/medium-names.tsv"))
        self.word_rows = list(tables.rows("vocabulary/words.tsv"))
        self._facts: dict[tuple[object, str], tuple[Fact, ...]] = {}

    @cached_property
    def _medium_names(self) -> dict[tuple[str, str], Row]:
        return {(row.cells[0], row.cells[1]): row for row in reversed(self.medium_rows)}

    @cached_property
    def _standard_words(self) -> dict[tuple[str, str], str]:
        rows = reversed(self.word_rows)
        return {(row.cells[0], language_code(row.cells[1])): row.cells[2].split(";")[0] for row in rows}

    def type_name(self, type: str, language: str, rank: int = 0) -> TypeName | None:
        names = self.type_names.get((type, language), ())
        return names[rank] if 0 <= rank < len(names) else None

    def medium_name(self, medium: str, language: str, plural: bool = False) -> str | None:
        row = self._medium_names.get((medium, language))
        return (row.cells[3 if plural else 2] or row.cells[2]) if row else None

    def term(self, name: str, language: str) -> str | None:
        row = self.terms.get(name)
        column = _TERM_COLUMNS.get(language)
        return (row.cells[column] or None) if row and column else None

    def standard_word(self, role: str, language: str) -> str | None:
        return self._standard_words.get((role, language))

    def family(self, medium: str) -> str:
        return self.media[medium].cells[1] if medium in self.media else ""

    def kind(self, type: str) -> str:
        return self.types[type].cells[1] if type in self.types else ""

    def is_group(self, medium: str) -> bool:
        return medium in self.media and "group" in self.media[medium].cells[4].split()

    def facts(self, subject: TypeName | str, language: str) -> tuple[Fact, ...]:
        """What the tables say of a name of a type, or of the type or medium with this id."""
        key = (subject if isinstance(subject, str) else subject.term, language)
        if key not in self._facts:
            if isinstance(subject, str):
                self._facts[key] = (*self._type_facts(subject, language), *self._medium_facts(subject))
            else:
                self._facts[key] = (*self._name_facts(subject, language), *self._type_facts(subject.type, language))
        return self._facts[key]

    def _name_facts(self, name: TypeName, language: str) -> list[Fact]:
        facts = [(f"cognate_group({name.atom},{name.cognates})", name.row.place)]
        akin = (other for other in self.type_names.get((name.type, language), ()) if other.cognates == name.cognates)
        if other := next(akin, None):
            facts.append((f"cognate({name.atom},{language},{other.atom})", other.row.place))
        return facts

    def _type_facts(self, type: str, language: str) -> list[Fact]:
        facts = []
        if name := self.type_name(type, language):
            facts.append((f"term_for({type},{language},{name.atom})", name.row.place))
        if row := self.types.get(type):
            _, kind, implies, players, usually = row.cells
            atoms = [
                f"type_kind({type},{kind or 'form'})",
                *(f"implies({type},{medium})" for medium in implies.split()),
            ]
            atoms += [f"players({type},{players})"] if players else []
            atoms += [f"usually_several({type})"] if usually == "several" else []
            facts += [(atom, row.place) for atom in atoms]
        return facts

    def _medium_facts(self, medium: str) -> list[Fact]:
        if not (row := self.media.get(medium)):
            return []
        _, family, order, base, traits = row.cells
        atoms = [f"family({medium},{family or 'other'})", *(f"trait({medium},{trait})" for trait in traits.split())]
        atoms += [f"score_order({medium},{order})"] if order else []
        atoms += [f"plain_instrument({medium},{base})"] if base else []
        further = self._medium_facts(base) if base in self.media and not self.media[base].cells[3] else []
        return [*((atom, row.place) for atom in atoms), *further]

    def combination_facts(self) -> list[Fact]:
        facts = []
        for name, row in self.combinations.items():
            _, lead, type, members, short = row.cells
            facts.append((f"combination({name},{lead},{type})", row.place))
            for member in entries(members):
                medium, _, count = member.partition(" ")
                facts += [(f"member({name},{medium},{count or 1})", row.place), *self._medium_facts(medium)]
            for medium in entries(short):
                facts += [(f"short_term({name},{medium})", row.place), *self._medium_facts(medium)]
        return facts


_TERM_COLUMNS = {"en": 1, "de": 2, "fr": 3, "es": 4, "it": 5}
