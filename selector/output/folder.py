"""The output folder: files appear whole or not at all, and what they would replace is moved aside."""

import hashlib
import logging
import os
import re
import secrets
import shutil
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from datetime import date
from itertools import count
from pathlib import Path

from selector.audit.record import peek
from selector.errors import OutputError
from selector.output.lock import sole_writer

RECORD, WORKBOOK, SUMMARY, REPORTS, EARLIER = "record.json", "results.xlsx", "summary", "reports", "earlier"
DATASHEETS = "datasheets.xlsx"
_RESERVED = re.compile(r"(?i)(con|prn|aux|nul|com\d|lpt\d)(\..*)?")
_LONGEST_NAME = 60  # characters, so at most 240 bytes
_STAGE = ".writing-"
_log = logging.getLogger(__name__)


def file_stems(tags: Iterable[str]) -> list[str]:
    """A safe name for each tag, distinct even where upper and lower case are one."""
    stems, taken = [], set()
    numbers: dict[str, Iterator[int]] = {}
    for tag in tags:
        stem = (
            re.sub(r"[^\w.-]+|\.{2,}", "_", unicodedata.normalize("NFKC", tag))[:_LONGEST_NAME].strip("._-")
            or "service"
        )
        name = stem = f"_{stem}" if _RESERVED.fullmatch(stem) else stem
        while name.casefold() in taken:
            name = f"{stem}_{next(numbers.setdefault(stem.casefold(), count(2)))}"
        taken.add(name.casefold())
        stems.append(name)
    return stems


def _cannot_write(path: Path, error: OSError) -> OutputError:
    if isinstance(error, PermissionError) and path.suffix in (".xlsx", ".pdf"):
        program = "Excel or another program" if path.suffix == ".xlsx" else "another program"
        return OutputError(f"{path} is open in {program}, or is read-only; close it and run again")
    return OutputError(f"{path} cannot be written ({error.strerror}); free some space, or choose another place")


def _check_closed(path: Path) -> None:
    if (owner := path.with_name(f"~${path.name}")).exists():
        raise OutputError(f"{path} is open in Excel; close it and run again (if it is not, delete {owner})")


def check_writable(path: Path) -> None:
    """Fail before the work, not after it."""
    _check_closed(path)
    try:
        if path.exists():
            path.open("r+b").close()
    except OSError as error:
        raise _cannot_write(path, error) from None


@contextmanager
def staging(folder: Path) -> Iterator[Path]:
    """A hidden folder to write in. Its files move into `folder` only if the block ends well.

    No file is overwritten: one that differs from its successor moves to earlier/, and the log says so.
    """
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with sole_writer(folder):
            for abandoned in folder.glob(_STAGE + "[0-9a-f]" * 16):
                shutil.rmtree(abandoned, ignore_errors=True)
            # Not mkdtemp: on Windows its files stay closed to colleagues, and it hangs where it may not write.
            stage = folder / f"{_STAGE}{secrets.token_hex(8)}"
            try:
                stage.mkdir()
                yield stage
                _publish(stage, folder)
            finally:
                shutil.rmtree(stage, ignore_errors=True)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise _cannot_write(folder, error) from None


def _publish(stage: Path, folder: Path) -> None:
    # The record goes last: where it stands, its reports are complete.
    staged = sorted(
        (path.relative_to(stage) for path in stage.rglob("*") if path.is_file()),
        key=lambda name: (name == Path(RECORD), name),
    )
    incoming = [name for name in staged if not _same(stage / name, folder / name)]
    for name in incoming:
        check_writable(folder / name)
    outgoing = [name for name in incoming if os.path.lexists(folder / name)]
    label = date.today().isoformat()
    if whole_run := Path(RECORD) in outgoing:
        head = peek(folder / RECORD)
        shown = [name for name in _documents(head.tags) if (folder / name).is_file()]
        label, incoming, outgoing = head.id, staged, list(dict.fromkeys([Path(RECORD), *shown, *outgoing]))
    for name in outgoing:
        _check_closed(folder / name)
    homes = (folder / EARLIER / (f"{label}_{number}" if number > 1 else label) for number in count(1))
    home = next(home for home in homes if not home.exists())
    _move_all(
        [*((folder / name, home / name) for name in outgoing), *((stage / name, folder / name) for name in incoming)]
    )
    if whole_run:
        _log.warning("Moved the earlier record and its documents to %s.", home)
    elif outgoing:
        names = ", ".join(map(str, outgoing[:5]))
        if outgoing[5:]:
            names += f" and {len(outgoing) - 5} more"
        _log.warning("Moved %s to %s, as what is written now differs.", names, home)


def _same(new: Path, old: Path) -> bool:
    return old.is_file() and old.stat().st_size == new.stat().st_size and _digest(old) == _digest(new)


def _digest(path: Path) -> bytes:
    try:
        with path.open("rb") as stream:
            return hashlib.file_digest(stream, "sha256").digest()
    except OSError as error:
        raise _cannot_write(path, error) from None


def _documents(tags: Iterable[str]) -> list[Path]:
    """Every file that may show a record with these tags."""
    stems = [Path(SUMMARY), *(Path(REPORTS, stem) for stem in file_stems(tags))]
    pages = [Path(f"{stem}{suffix}") for stem in stems for suffix in (".pdf", ".html")]
    return [*pages, Path(WORKBOOK), Path(DATASHEETS)]


def _move_all(moves: list[tuple[Path, Path]]) -> None:
    """All or none: after a failure or Ctrl-C, the files go back where they were."""
    begun: list[tuple[Path, Path]] = []
    made: list[Path] = []
    try:
        for source, target in moves:
            begun.append((source, target))
            try:
                made += reversed([parent for parent in target.parents if not parent.exists()])
                target.parent.mkdir(parents=True, exist_ok=True)
                source.rename(target)
            except OSError as error:
                staged = any(part.startswith(_STAGE) for part in source.parts)
                raise _cannot_write(target if staged or not target.parent.is_dir() else source, error) from None
    except BaseException:
        for source, target in reversed(begun):
            if not os.path.lexists(source):
                with suppress(OSError):
                    target.rename(source)
        for parent in reversed(made):
            with suppress(OSError):
                parent.rmdir()
        raise
