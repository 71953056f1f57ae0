"""Open a record, plain or gzipped: check it whole, but hold one service at a time."""

import gzip
import io
import json
import re
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any

from pydantic import ValidationError

from selector.audit.json_stream import JsonStream, TooLarge
from selector.audit.record import FORMAT, Head, Record, Spool, adapter, content_hash, digest_of, read_service
from selector.errors import RecordError
from selector.reading import limits
from selector.reading.text import opened
from selector.rules.loading import fingerprint_of

_CURE = "use an untouched copy of the record"
_GZIP_MARK = b"\x1f\x8b"


@contextmanager
def _unpacked(path: Path) -> Iterator[IO[bytes] | gzip.GzipFile]:
    with opened(path) as stream:
        try:
            yield gzip.GzipFile(fileobj=stream) if stream.peek(2).startswith(_GZIP_MARK) else stream
        except (gzip.BadGzipFile, EOFError, zlib.error):
            raise RecordError(f"{path} is cut off or damaged: it cannot be unzipped; {_CURE}") from None


def is_record(path: Path) -> bool:
    """Whether a file is meant as a record, as against a list of services in JSON."""
    if path.suffix.lower() not in (".json", ".gz") or not path.is_file():
        return False
    with _unpacked(path) as stream:
        return re.search(rb'"(digest|fingerprint)"\s*:', stream.read(100_000)) is not None


def load_record(path: Path) -> Record:
    """Raises RecordError unless the record is whole, unchanged and of a format that this release reads."""
    services = _Services()
    head = _read(path, services)
    if not ("digest" in head and services.found):
        raise RecordError(
            f"{path} is not a decision record, or has lost its digest or services;"
            " give the record.json of 'select --out'"
        )
    if head.get("format") != FORMAT:
        raise RecordError(
            f"{path} is of format {str(head.get('format'))[:20]!r}, and this release reads format {FORMAT};"
            " upgrade pump-selector"
        )
    if head["digest"] != digest_of(head, services.hashes):
        raise RecordError(f"{path} has been edited: its content does not match its digest; {_CURE}")
    try:
        record = Record(**vars(adapter(Head).validate_python(head)), services=services.spool)
    except ValidationError as error:
        raise RecordError(f"{path} does not follow the record's schema at {_place(error)}; {_CURE}") from None
    if services.misfit:
        raise RecordError(f"{path} does not follow the record's schema at {services.misfit}; {_CURE}")
    if fingerprint_of(record.layers) != record.knowledge.fingerprint:
        raise RecordError(f"{path} has been edited: its knowledge does not match its fingerprint; {_CURE}")
    return record


def _place(error: ValidationError) -> str:
    return ".".join(map(str, error.errors()[0]["loc"]))


class _Services:
    """The services on their way in. `misfit` is the first place at which one breaks the schema."""

    def __init__(self) -> None:
        self.spool, self.hashes = Spool(), list[str]()
        self.found, self.misfit = False, ""

    def add(self, data: Any) -> None:
        line = json.dumps(data, separators=(",", ":")).encode()
        try:
            read_service(line)
        except ValidationError as error:
            self.misfit = self.misfit or f"services.{len(self.hashes)}.{_place(error)}"
        self.hashes.append(content_hash(data))
        self.spool.add(line)


def _read(path: Path, services: _Services) -> dict[str, Any]:
    """Everything but the services, which go to `services` one by one."""
    head: dict[str, Any] = {}
    try:
        with _unpacked(path) as stream:
            if path.stat().st_size > limits.RECORD_BYTES:
                raise TooLarge
            start = stream.peek(4)[:4]  # type: ignore[union-attr]
            with io.TextIOWrapper(stream, json.detect_encoding(start), newline="") as text:
                reader = JsonStream(text, limits.RECORD_BYTES, limits.RECORD_PART_BYTES)
                if reader.next_mark() == "[":
                    return head
                for key in reader.keys():  # noqa: SIM118 - no dictionary
                    if key == "services" and reader.next_mark() == "[":
                        services.found = True
                        for data in reader.items():
                            services.add(data)
                    else:
                        head[key] = reader.value()
                if reader.next_mark():
                    raise ValueError("text follows the record")
    except TooLarge:
        raise RecordError(
            f"{path} is over the limit of {limits.RECORD_BYTES // 10**6:,} MB unzipped, or"
            f" {limits.RECORD_PART_BYTES // 10**6} MB in one part; if it is not damaged, screen the list in parts"
        ) from None
    except (ValueError, RecursionError):
        raise RecordError(f"{path} is cut off or damaged: it is not complete JSON; {_CURE}") from None
    return head
