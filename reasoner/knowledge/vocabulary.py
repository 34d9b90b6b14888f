"""Types, media and the agency's terms: their names, and the facts about them that the rules are given."""

from functools import lru_cache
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
        self._facts: dict[tuple[object, str], tuple[Fact, ...]] = {}
        self.names_of = lru_cache(maxsize=None)(self._names_of)
        self.medium_name = lru_cache(maxsize=4096)(self._medium_name)

    def _names_of(self, type: str, language: str) -> list[TypeName]:
        rows = self.tables.table("vocabulary/type-names.tsv").starting(type)
        rows = [row for row in rows if language_code(row.cells[2]) == language]
        return [
            TypeName(type, language, rank, row.cells[1] or type, row.cells[3], row.cells[4] or row.cells[3], row)
            for rank, row in enumerate(rows)
        ]

    def type_name(self, type: str, language: str, rank: int = 0) -> TypeName | None:
        names = self.names_of(type, language) if isinstance(type, str) and isinstance(rank, int) else []
        return names[rank] if names and 0 <= rank < len(names) else None

    def _medium_name(self, medium: str, language: str, plural: bool = False) -> str | None:
        rows = self.tables.table("vocabulary/medium-names.tsv").starting(medium, language)
        return (rows[0].cells[3 if plural else 2] or rows[0].cells[2]) if rows else None

    @property
    def medium_rows(self) -> list[Row]:
        return list(self.tables.rows("vocabulary/medium-names.tsv"))

    def term(self, name: str, language: str) -> str | None:
        row = self.terms.get(name)
        column = _TERM_COLUMNS.get(language)
        return (row.cells[column] or None) if row and column else None

    def standard_word(self, role: str, language: str) -> str | None:
        rows = self.tables.table("vocabulary/words.tsv").starting(str(role), str(language).replace("_", "-"))
        return rows[0].cells[2].split(";")[0] if rows else None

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
        akin = (other for other in self.names_of(name.type, language) if other.cognates == name.cognates)
        if other := next(akin, None):
            facts.append((f"cognate({name.atom},{language},{other.atom})", other.row.place))
        return facts

    def _type_facts(self, type: str, language: str) -> list[Fact]:
        facts = []
        if type in self.types and (name := self.type_name(type, language)):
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
