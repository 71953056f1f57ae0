"""record.json: everything needed to show and to replay a run, with a digest over all of it."""

import hashlib
import json
import re
import tempfile
import threading
import weakref
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from functools import cache
from pathlib import Path
from typing import Any, Literal, NamedTuple, Self, overload

from pydantic import TypeAdapter

from selector.audit.encoding import encoded
from selector.decision.facts import EngineFacts
from selector.decision.model import Decision
from selector.errors import OutputError
from selector.moved import moved_to
from selector.reading import limits
from selector.reading.model import Entry, Listing, ReadOptions, Source
from selector.rules.base import KnowledgeBase, Layer
from selector.rules.loading import knowledge_from
from selector.units.display import Units
from selector.version import VERSION

FORMAT = 1
__getattr__ = moved_to("selector.audit.opening", staying=globals())  # load_record and is_record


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
    facts: EngineFacts | None = None  # None if the input is invalid, and in a record of release 1.0.0


class Stamp(NamedTuple):
    """What every document shows of its record."""

    id: str
    created: str
    version: str
    knowledge: str
    file: str
    project: str = ""
    revision: str = ""

    @property
    def title(self) -> str:
        """The project and its revision, where the record names them."""
        return ", ".join(filter(None, (self.project, self.revision and f"revision {self.revision}")))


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
            self.source.project.get("name", ""),
            self.source.project.get("revision", ""),
        )

    @property
    def layers(self) -> list[Layer]:
        return [Layer(layer.name, layer.files) for layer in self.knowledge.layers]

    def base(self) -> KnowledgeBase:
        """The knowledge that the record was made with."""
        return knowledge_from(self.layers)


@dataclass(frozen=True)
class Record(Head):
    services: Sequence[RecordedService]


@cache
def adapter(model: type) -> TypeAdapter[Any]:
    return TypeAdapter(model)


def content_hash(data: Any) -> str:
    """Of the content, so that indenting the file or sorting its keys is no change."""
    return hashlib.sha256(json.dumps(data, sort_keys=True, separators=(",", ":")).encode()).hexdigest()


def _compact(data: Any) -> bytes:
    return json.dumps(data, separators=(",", ":")).encode()


def plain(value: Any) -> Any:
    """As the JSON data of a record."""
    return json.loads(encoded(value).line)


def encode_service(service: RecordedService) -> tuple[bytes, str]:
    """A service's line of the record, and its hash."""
    line, in_order = encoded(service)
    return line.encode(), hashlib.sha256(in_order.encode()).hexdigest()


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


class Spool(Sequence[RecordedService]):
    """Services kept in a temporary file, and read back as they are asked for."""

    def __init__(self, folder: Path | None = None) -> None:
        self._file = tempfile.TemporaryFile(dir=folder)  # noqa: SIM115 - closed with the spool
        self.close = weakref.finalize(self, self._file.close)
        self._folder = folder or tempfile.gettempdir()
        self._lock = threading.Lock()
        self._starts = [0]

    def add(self, line: bytes) -> None:
        try:
            self._file.seek(self._starts[-1])
            self._starts.append(self._starts[-1] + self._file.write(line))
            self._file.flush()
        except OSError as error:
            raise OutputError(f"{self._folder} cannot be written ({error.strerror}); free some space") from None

    def __len__(self) -> int:
        return len(self._starts) - 1

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, Sequence)
            and len(self) == len(other)
            and all(a == b for a, b in zip(self, other, strict=True))
        )

    def __reduce__(self) -> tuple[type, tuple[list[RecordedService]]]:
        return list, (list(self),)

    @overload
    def __getitem__(self, position: int) -> RecordedService: ...
    @overload
    def __getitem__(self, position: slice) -> list[RecordedService]: ...
    def __getitem__(self, position: int | slice) -> RecordedService | list[RecordedService]:
        chosen = range(len(self))[position]
        if isinstance(chosen, range):
            return [self[one] for one in chosen]
        return read_service(self.line(chosen))

    def line(self, position: int) -> bytes:
        with self._lock:
            self._file.seek(self._starts[position])
            return self._file.read(self._starts[position + 1] - self._starts[position])


class RecordWriter:
    """Spools services to disk as they come, and at the end writes them, one to a line, after the head."""

    def __init__(self, folder: Path) -> None:
        self.services = Spool(folder)
        self.line = self.services.line
        self._hashes: list[str] = []

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.services.close()

    def add(self, line: bytes, digest: str) -> None:
        self.services.add(line)
        self._hashes.append(digest)

    def finish(self, path: Path, listing: Listing, base: KnowledgeBase, options: Options, earlier: Peek) -> Head:
        """A run that repeats the `earlier` one keeps its date, and so is the same record."""
        knowledge = RecordedKnowledge(base.fingerprint, [RecordedLayer(*layer) for layer in base.layers])
        tags = [entry.tag for entry in listing.entries]
        draft = Head(1, "", "", "", tags, Program("pump-selector", VERSION), options, listing.source, knowledge)
        data = adapter(Head).dump_python(draft, mode="json")
        data["id"] = content_hash(data | {"services": self._hashes})[:12]
        is_repeat = earlier.id == data["id"] and earlier.created
        data["created"] = earlier.created if is_repeat else date.today().isoformat()
        data["digest"] = digest_of(data, self._hashes)
        first = {key: data[key] for key in ("format", "id", "created", "digest", "tags")}
        parts = [first, *({key: value} for key, value in data.items() if key not in first)]
        with path.open("wb") as stream:
            stream.write(b"{" + b",\n".join(_compact(part)[1:-1] for part in parts) + b',\n"services":[\n')
            for position in range(len(self.services)):
                stream.write((b",\n" if position else b"") + self.line(position))
            stream.write(b"\n]}\n")
        return Head(
            1, data["id"], data["created"], data["digest"], tags, draft.program, options, listing.source, knowledge
        )


def digest_of(head: dict[str, Any], service_hashes: list[str]) -> str:
    return "sha256:" + content_hash(head | {"digest": "", "services": service_hashes})
