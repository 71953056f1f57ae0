"""The output folder: files appear whole or not at all, and an earlier run is moved aside, never overwritten."""

import filecmp
import re
import shutil
import tempfile
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import count
from pathlib import Path

from selector.audit.record import peek
from selector.errors import OutputError

RECORD, WORKBOOK, SUMMARY, REPORTS, EARLIER = "record.json", "results.xlsx", "summary", "reports", "earlier"
DATASHEETS = "datasheets.xlsx"
_RESERVED = re.compile(r"(?i)(con|prn|aux|nul|com\d|lpt\d)(\..*)?")
_LONGEST_NAME = 60  # characters, so at most 240 bytes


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
        return OutputError(
            f"{path} is open in {'Excel or ' * (path.suffix == '.xlsx')}another program, or is read-only;"
            " close it and run again"
        )
    return OutputError(f"{path} cannot be written ({error.strerror}); free some space, or choose another place")


def check_writable(path: Path) -> None:
    """Fail before the work, not after it."""
    if (owner := path.with_name(f"~${path.name}")).exists():
        raise OutputError(f"{path} is open in Excel; close it and run again (if it is not, delete {owner})")
    try:
        if path.exists():
            path.open("r+b").close()
    except OSError as error:
        raise _cannot_write(path, error) from None


@contextmanager
def staging(folder: Path) -> Iterator[Path]:
    """A hidden folder to write in. Its files move into `folder` only if the block ends well."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        stage = Path(tempfile.mkdtemp(prefix=".writing-", dir=folder))
    except OSError as error:
        raise _cannot_write(folder, error) from None
    target = folder
    try:
        yield stage
        # The record goes last: where it stands, its reports are complete.
        files = sorted(
            (path for path in stage.rglob("*") if path.is_file()),
            key=lambda path: (path.name == RECORD, path.name != WORKBOOK),
        )
        names = [path.relative_to(stage) for path in files]
        for name in names:
            check_writable(folder / name)
        if (
            (stage / RECORD).exists()
            and (folder / RECORD).exists()
            and not filecmp.cmp(stage / RECORD, folder / RECORD, shallow=False)
        ):
            _move_aside(folder, names)
        for name in names:
            target = folder / name
            target.parent.mkdir(exist_ok=True)
            (stage / name).replace(target)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise _cannot_write(target, error) from None
    finally:
        shutil.rmtree(stage, ignore_errors=True)


def _move_aside(folder: Path, incoming: list[Path]) -> None:
    """Move the earlier record, with everything that shows it, to earlier/<its id>."""
    head = peek(folder / RECORD)
    documents = [Path(SUMMARY), *(Path(REPORTS, stem) for stem in file_stems(head.tags))]
    names = [
        *(f"{document}{suffix}" for document in documents for suffix in (".pdf", ".html")),
        WORKBOOK,
        DATASHEETS,
        *map(str, incoming),
    ]
    homes = (folder / EARLIER / f"{head.id}{f'_{number}' * (number > 1)}" for number in count(1))
    home = next(home for home in homes if not home.exists())
    for name in dict.fromkeys(names):
        if (folder / name).is_file():
            (home / name).parent.mkdir(parents=True, exist_ok=True)
            try:
                (folder / name).rename(home / name)
            except OSError as error:
                raise _cannot_write(folder / name, error) from None
