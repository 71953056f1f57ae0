"""record.json: everything needed to show and to replay a run, with a digest over all of it."""

import hashlib
import json
import re
import shutil
import tempfile
from dataclasses import dataclass, fields
from datetime import date
from functools import cache
from pathlib import Path
from typing import Any, Literal, NamedTuple, Self

from pydantic import TypeAdapter, ValidationError

from selector.decision.model import Decision
from selector.errors import RecordError
from selector.reading import limits
from selector.reading.model import Entry, Listing, ReadOptions, Source
from selector.reading.text import read_bytes
from selector.rules.base import KnowledgeBase, Layer
from selector.rules.loading import fingerprint_of, knowledge_from
from selector.units.display import Text, Units
from selector.version import VERSION

FORMAT = 1


@dataclass(frozen=True)
class Options:
    """What the user asked for that bears on the result. The number of jobs does not."""

    units: Units = "si"
    reading: ReadOptions = ReadOptions()  # noqa: RUF009 - frozen


@dataclass(frozen=True)
class Program:
    name: str
    version: str


@dataclass(frozen=True)
class RecordedLayer:
    name: str
    files: dict[str, Any]


@dataclass(frozen=True)
class RecordedKnowledge:
    fingerprint: str
    layers: list[RecordedLayer]


@dataclass(frozen=True)
class RecordedService:
    input: Entry
    decision: Decision


class Stamp(NamedTuple):
    """What every document shows of its record."""

    id: str
    created: str
    version: str
    knowledge: str
    file: str


@dataclass(frozen=True)
class Head:
    """A record without its services. `id` names the content; `digest` also covers the date."""

    format: Literal[1]
    id: str
    created: str
    digest: str
    tags: list[str]
    program: Program
    options: Options
    source: Source
    knowledge: RecordedKnowledge

    @property
    def stamp(self) -> Stamp:
        layers = " + ".join(layer.name for layer in self.knowledge.layers)
        return Stamp(
            self.id,
            self.created,
            self.program.version,
            f"{layers} ({self.knowledge.fingerprint[:12]})",
            self.source.file,
        )

    def base(self) -> KnowledgeBase:
        """The knowledge that the record was made with."""
        return knowledge_from(_layers(self))


@dataclass(frozen=True)
class Record(Head):
    services: list[RecordedService]


def _layers(head: Head) -> list[Layer]:
    return [Layer(layer.name, layer.files) for layer in head.knowledge.layers]


@cache
def adapter(model: type) -> TypeAdapter[Any]:
    return TypeAdapter(model)


def _hash(data: Any) -> str:
    """Of the content, so that indenting the file or sorting its keys is no change."""
    return hashlib.sha256(json.dumps(data, sort_keys=True, separators=(",", ":")).encode()).hexdigest()


def _compact(data: Any) -> bytes:
    return json.dumps(data, separators=(",", ":")).encode()


@cache
def _defaults(model: Any) -> tuple[tuple[str, Any], ...]:
    return tuple((field.name, field.default) for field in fields(model))


def _plain(value: Any) -> Any:
    """As JSON data. A field at its default is left out, and a text keeps its US wording where that differs."""
    if isinstance(value, Text):
        return value if value == value.us else {"si": value, "us": value.us}
    if isinstance(value, tuple | list):
        return [_plain(item) for item in value]
    if hasattr(value, "__dataclass_fields__"):
        return {
            name: _plain(item)
            for name, default in _defaults(value.__class__)
            if (item := getattr(value, name)) != default
        }
    return value


def encode_service(service: RecordedService) -> tuple[bytes, str]:
    """A service's line of the record, and its hash."""
    data = _plain(service)
    return _compact(data), _hash(data)


def read_service(line: bytes) -> RecordedService:
    service: RecordedService = adapter(RecordedService).validate_json(line)
    return service


class Peek(NamedTuple):
    id: str = "unreadable"
    created: str | None = None
    tags: tuple[str, ...] = ()


def peek(path: Path) -> Peek:
    """What the first line of a record says, without loading the rest. Nothing here is trusted."""
    try:
        with path.open("rb") as stream:
            first = json.loads(stream.readline(limits.FILE_BYTES).rstrip(b",\r\n") + b"}")
        if re.fullmatch(r"[0-9a-f]{12}", first["id"]):
            return Peek(first["id"], date.fromisoformat(first["created"]).isoformat(), tuple(map(str, first["tags"])))
    except (OSError, ValueError, KeyError, TypeError, RecursionError):
        pass
    return Peek()


class RecordWriter:
    """Spools services to disk as they come, one to a line, and puts the head before them at the end."""

    def __init__(self, folder: Path) -> None:
        self._spool = tempfile.TemporaryFile(dir=folder)  # noqa: SIM115 - closed by __exit__
        self._places: list[tuple[int, int]] = []
        self._hashes: list[str] = []

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._spool.close()

    def add(self, line: bytes, digest: str) -> None:
        self._spool.write(b",\n" if self._places else b"")
        self._places.append((self._spool.tell(), len(line)))
        self._hashes.append(digest)
        self._spool.write(line)

    def line(self, position: int) -> bytes:
        start, length = self._places[position]
        self._spool.seek(start)
        return self._spool.read(length)

    def finish(self, path: Path, listing: Listing, base: KnowledgeBase, options: Options, earlier: Peek) -> Head:
        """A run that repeats the `earlier` one keeps its date, and so is the same record."""
        knowledge = RecordedKnowledge(base.fingerprint, [RecordedLayer(*layer) for layer in base.layers])
        tags = [entry.tag for entry in listing.entries]
        draft = Head(1, "", "", "", tags, Program("pump-selector", VERSION), options, listing.source, knowledge)
        data = adapter(Head).dump_python(draft, mode="json")
        data["id"] = _hash(data | {"services": self._hashes})[:12]
        data["created"] = (earlier.id == data["id"] and earlier.created) or date.today().isoformat()
        data["digest"] = _digest(data, self._hashes)
        first = {key: data[key] for key in ("format", "id", "created", "digest", "tags")}
        parts = [first, *({key: value} for key, value in data.items() if key not in first)]
        with path.open("wb") as stream:
            stream.write(b"{" + b",\n".join(_compact(part)[1:-1] for part in parts) + b',\n"services":[\n')
            self._spool.seek(0)
            shutil.copyfileobj(self._spool, stream)
            stream.write(b"\n]}\n")
        return Head(
            1, data["id"], data["created"], data["digest"], tags, draft.program, options, listing.source, knowledge
        )


def _digest(head: dict[str, Any], service_hashes: list[str]) -> str:
    return "sha256:" + _hash(head | {"digest": "", "services": service_hashes})


def is_record(path: Path) -> bool:
    """Whether a file is meant as a record, as against a list of services in JSON."""
    if path.suffix.lower() != ".json" or not path.is_file():
        return False
    with path.open("rb") as stream:
        return re.search(rb'"(digest|fingerprint)"\s*:', stream.read(100_000)) is not None


def load_record(path: Path) -> Record:
    """Raises RecordError unless the record is whole, unchanged and of a format that this release reads."""
    cure = "use an untouched copy of the record"
    try:
        data = json.loads(read_bytes(path, limits.RECORD_BYTES))
    except (ValueError, RecursionError):
        raise RecordError(f"{path} is cut off or damaged: it is not complete JSON; {cure}") from None
    if not (isinstance(data, dict) and "digest" in data and isinstance(data.get("services"), list)):
        raise RecordError(
            f"{path} is not a decision record, or has lost its digest or services;"
            " give the record.json of 'select --out'"
        )
    if data.get("format") != FORMAT:
        raise RecordError(
            f"{path} is of format {str(data.get('format'))[:20]!r}, and this release reads format {FORMAT};"
            " upgrade pump-selector"
        )
    try:
        if data["digest"] != _digest(data, [_hash(service) for service in data["services"]]):
            raise RecordError(f"{path} has been edited: its content does not match its digest; {cure}")
        record: Record = adapter(Record).validate_python(data)
    except (ValidationError, RecursionError) as error:
        place = ".".join(map(str, error.errors()[0]["loc"])) if isinstance(error, ValidationError) else "its nesting"
        raise RecordError(f"{path} does not follow the record's schema at {place}; {cure}") from None
    if fingerprint_of(_layers(record)) != record.knowledge.fingerprint:
        raise RecordError(f"{path} has been edited: its knowledge does not match its fingerprint; {cure}")
    return record
