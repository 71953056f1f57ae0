"""One writer at a time in a folder. The system holds the lock, so it ends with a run that is killed."""

import logging
import os
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

LOCK = ".pump-selector.lock"
_log = logging.getLogger(__name__)

if sys.platform == "win32":

    def _take(path: Path) -> int | None:
        """Windows deletes such a file when its handle closes, however the process ends."""
        try:
            return os.open(path, os.O_RDWR | os.O_CREAT | os.O_EXCL | os.O_TEMPORARY)
        except FileExistsError:
            return None

    def _release(path: Path, handle: int) -> None:
        os.close(handle)

else:
    import fcntl

    def _take(path: Path) -> int | None:
        handle = os.open(path, os.O_RDWR | os.O_CREAT, 0o666)
        with suppress(BlockingIOError, FileNotFoundError):
            _lock(handle)
            if os.path.samestat(os.fstat(handle), path.stat()):  # or else its last holder has deleted it
                return handle
        os.close(handle)
        return None

    def _lock(handle: int) -> None:
        try:
            fcntl.flock(handle, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            raise
        except OSError:
            _log.warning("This drive has no locks; let only one run at a time write to the folder.")

    def _release(path: Path, handle: int) -> None:
        with suppress(OSError):
            path.unlink()
        os.close(handle)


@contextmanager
def sole_writer(folder: Path) -> Iterator[None]:
    """Wait until no other run writes to `folder`, and keep others out."""
    path = folder / LOCK
    if (handle := _take(path)) is None:
        _log.warning("Another run is writing to %s; waiting for it. If there is none, delete %s.", folder, path)
    while handle is None:
        time.sleep(0.1)
        handle = _take(path)
    try:
        yield
    finally:
        _release(path, handle)
