"""Counting a part's siblings by what identifies them, so that the rules need not compare them in pairs."""

from collections import Counter
from collections.abc import Callable
from dataclasses import replace

from reasoner.reading.phrases import Reading
from reasoner.text import naco
from reasoner.works.linking import UnorderedParts
from reasoner.works.work import Work

Read = Callable[[str, str], Reading]


class Siblings:
    """The parts of one work."""

    def __init__(self, parts: tuple[Work, ...], read: Read) -> None:
        self.parts, self.read = parts, read
        self.keys = [self._keys(part) for part in parts]
        self.counts = Counter(item for keys in self.keys for item in keys.items())
        self.totals = Counter(name for keys in self.keys for name in keys)
        self._places: dict[tuple[str, object], list[int]] = {}
        for place, keys in enumerate(self.keys):
            for item in keys.items():
                self._places.setdefault(item, []).append(place)
        self._below = Counter(
            title
            for part in parts
            for title in {self._keys(small).get("title") for small in part.facts.get("parts", ())}
        )

    def _keys(self, part: Work) -> dict[str, object]:
        """The part's number and designation, and its medium and key under that designation."""
        keys: dict[str, object] = {}
        for field in ("number", "medium", "key", "title"):
            if field not in part.facts:
                continue
            reading = self.read(field, part.facts[field])
            wording = []
            for phrase in reading.phrases:
                if phrase.kind == "serial":
                    keys.setdefault("number", phrase.value)
                elif phrase.kind == "key":
                    keys.setdefault("key", phrase.value)
                elif phrase.performers and phrase.value == "introduced":
                    keys.setdefault("medium", frozenset((one.medium, one.count) for one in phrase.performers))
                elif phrase.zone == "proper":
                    wording.append(reading.words(phrase))
            if wording:
                keys["title"] = naco(" ".join(wording))
        return {name: (keys.get("title"), key) if name in ("medium", "key") else key for name, key in keys.items()}

    def find(self, part: Work) -> list[int]:
        """The places of the entries that could be this part."""
        position = part.facts.get("position", 0)
        keys = self._keys(part)
        for name in ("number", "medium", "key", "title"):
            if name in keys:
                places = self._places.get((name, keys[name]), [])
                return [position - 1] if position - 1 in places else places
        return [position - 1] if 0 < position <= len(self.parts) else []

    def completed(self, part: Work) -> Work:
        """The part, with what its entry in the list adds."""
        places = self.find(part)
        return replace(part, facts={**self.parts[places[0]].facts, **part.facts}) if len(places) == 1 else part

    def facts(self, part: Work, term: str) -> list[str]:
        keys, places = self._keys(part), self.find(part)
        unlisted = int(not places)
        total = len(self.parts) + unlisted
        if total < 2:
            return []
        numbered, titled = (self.totals[name] + (unlisted and name in keys) for name in ("number", "title"))
        facts = [f"siblings({term},{total},{numbered},{titled})"]
        for name in ("title", "medium", "key"):
            if name in keys and (count := self.counts[name, keys[name]] + unlisted) > 1:
                facts.append(f"sharing({term},{name},{count})")
        if len(places) == 1 and "position" not in part.facts and not isinstance(self.parts, UnorderedParts):
            facts.append(f"position({term},{places[0] + 1})")
        return facts

    def recurs(self, small: Work) -> bool:
        """Whether more than one of these parts has a part so called."""
        title = self._keys(small).get("title")
        return title is not None and self._below[title] > 1
