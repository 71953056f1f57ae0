"""Lay knowledge files over each other, keeping for each entry the file and the layer that it came from."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any, Generic, NamedTuple, TypeVar

from pydantic import ValidationError

from selector.decision.model import BUILT_IN
from selector.errors import KnowledgeError, suggestion
from selector.rules import schema
from selector.rules.base import Layer
from selector.rules.schema_names import Grammar, Job, Liquid, Question
from selector.service.fields import problems_of

Item = TypeVar("Item")


def _models(parent: type[schema.Entry]) -> list[type[schema.Entry]]:
    return [model for child in parent.__subclasses__() for model in (child, *_models(child))]


_KEYS = sorted({field.alias or name for model in _models(schema.Entry) for name, field in model.model_fields.items()})
_ID_KEYS = ("id", "rule", "type", "threshold", "table", "weight", "name")


class Placed(NamedTuple, Generic[Item]):
    item: Item
    layer: str
    file: str

    @property
    def where(self) -> str:
        return f"{self.layer}/{self.file}"


def reason_of(change: Placed[schema.Change]) -> str:
    return f"{change.layer}: {change.item.reason}"


class Merged:
    """Every section of every file, by name. Faults are gathered so that one run shows them all."""

    def __init__(self, layers: tuple[Layer, ...]) -> None:
        self.faults: list[str] = []
        self.sources: dict[str, Placed[schema.Source]] = {}
        self.abilities: dict[str, Placed[str]] = {}
        self.conclusions: dict[str, Placed[str]] = {}
        self.thresholds: dict[str, Placed[schema.Threshold]] = {}
        self.tables: dict[str, Placed[schema.Table]] = {}
        self.designs: list[schema.Design] = []
        self.weights: dict[str, Placed[float]] = {}
        self.families: dict[str, Placed[schema.Family]] = {}
        self.types: dict[str, Placed[schema.PumpType]] = {}
        self.guide: dict[str, Placed[schema.Criterion]] = {}
        self.rules: dict[str, Placed[schema.Rule]] = {}
        self.specification: dict[str, Placed[schema.Clause]] = {}
        self.liquids: dict[str, Placed[Liquid]] = {}
        self.qualifiers: dict[str, Placed[Job]] = {}
        self.jobs: dict[str, Placed[Job]] = {}
        self.questions: dict[str, Placed[Question]] = {}
        self.grammar = Grammar.model_construct()
        self.changes: list[Placed[schema.Change]] = []
        self.tests: list[Placed[schema.Case]] = []
        for layer in layers:
            for file, document in sorted(layer.files.items()):
                self._add(layer.name, file, document)
        for change in self.changes:
            self._check_target(change)

    @contextmanager
    def checking(self, where: str, name: str) -> Iterator[None]:
        """Note a ValueError as a fault of this entry, and go on."""
        try:
            yield
        except ValueError as error:
            self.faults.append(f"{where}, {name}: {error}")

    def stop_on_faults(self) -> None:
        if self.faults:
            raise KnowledgeError(*self.faults)

    def cite(self, citations: Sequence[schema.Citation] | None, layer: str, reason: str | None = None) -> str:
        cited = []
        for citation in citations or ():
            if citation.ref == "judgement":
                cited.append(f"judgement: {citation.at}")
            elif citation.ref in self.sources:
                cited.append(f"{self.sources[citation.ref].item.short}, {citation.at}")
            else:
                known = [*self.sources, "judgement"]
                raise ValueError(f"the source '{citation.ref}' is not known; {suggestion(citation.ref, known)}")
        if reason:
            cited.append(f"{layer}: {reason}")
        if not cited:
            raise ValueError("it has no source; give one, or a reason")
        return "; ".join(cited)

    def changes_to(self, target: str, name: str) -> list[Placed[schema.Change]]:
        return [change for change in self.changes if getattr(change.item, target) == name]

    def _add(self, layer: str, file: str, document: Any) -> None:
        if isinstance(document, dict):
            document = {section: content for section, content in document.items() if content is not None}
        try:
            content = schema.KnowledgeFile.model_validate(document)
        except ValidationError as error:
            for field, message in _plainest(problems_of(error, schema.KnowledgeFile.model_fields, _KEYS)):
                self.faults.append(f"{layer}/{file}, {_entry_name(document, field)}: {message}")
            return
        if layer != BUILT_IN and (content.weights or content.guide or content.design or content.grammar):
            self.faults.append(
                f"{layer}/{file}: weights, design, guide and grammar are not added to; alter a value under 'changes'"
            )
        self.grammar = content.grammar or self.grammar
        if content.design:
            self.designs.append(content.design)
        for section in (
            "sources",
            "abilities",
            "conclusions",
            "thresholds",
            "tables",
            "weights",
            "families",
            "types",
            "guide",
            "rules",
            "specification",
            "liquids",
            "qualifiers",
            "jobs",
            "questions",
        ):
            entries, known = getattr(content, section), getattr(self, section)
            for name, item in (
                entries.items() if isinstance(entries, dict) else [(entry.id, entry) for entry in entries]
            ):
                if name in known:
                    self.faults.append(
                        f"{layer}/{file}, {name}: a duplicate of the id in {known[name].where};"
                        " choose another id, or alter that entry under 'changes'"
                    )
                known.setdefault(name, Placed(item, layer, file))
        self.changes += [Placed(change, layer, file) for change in content.changes]
        self.tests += [Placed(case, layer, file) for case in content.tests]

    def _check_target(self, change: Placed[schema.Change]) -> None:
        only_design = change.item.design and not change.item.limit and change.item.preference is None
        for target in ("rule", "type", "threshold", "table", "weight"):
            name, known = getattr(change.item, target), list(getattr(self, f"{target}s"))
            if target == "rule":
                known += self.specification
            if target == "type" and only_design:
                known += [*self.families, "all"]
            if name is not None and name not in known:
                self.faults.append(f"{change.where}, {name}: this {target} is not known; {suggestion(name, known)}")


def _plainest(problems: list[Any]) -> list[tuple[str, str]]:
    """A value that fits no branch of a union gets a complaint from each; keep the one about the Condition."""
    kept = [p for p in problems if not p.field.endswith((".list[str]", ".str", ".bool", ".float"))] or problems[:1]
    return [(problem.field.replace(".Condition", ""), problem.message) for problem in kept]


def _entry_name(document: Any, field: str) -> str:
    """'rules.3.points' as 'the-rule-id, points'."""
    section, _, inside = field.partition(".")
    position, _, rest = inside.partition(".")
    if position.isdigit() and isinstance(entries := document.get(section), list):
        entry = entries[int(position) - 1]
        name = next(
            (entry[key] for key in _ID_KEYS if isinstance(entry, dict) and isinstance(entry.get(key), str)), None
        )
        return ", ".join(filter(None, (name or f"item {position} of {section}", rest)))
    return field or "top level"
