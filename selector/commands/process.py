"""The process around a command: its streams, its notices and Ctrl-C."""

import io
import logging
import os
import signal
import sys
import time
from contextlib import suppress

INTERRUPTED = 130
_GRACE = 2.0  # seconds in which to clear away half-written files


def prepare_streams() -> None:
    """Redirected output is UTF-8 on every system, unless PYTHONIOENCODING says otherwise."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            keep = stream.isatty() or os.environ.get("PYTHONIOENCODING")
            stream.reconfigure(encoding=stream.encoding if keep else "utf-8", errors="replace")
    notices = logging.getLogger("selector")
    notices.handlers, notices.propagate = [logging.StreamHandler()], False


def flush_output() -> None:
    """Output that cannot be written fails here, and is not tried again at exit."""
    try:
        if sys.stdout:
            sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        raise


def stop_on_signals() -> None:
    """The first Ctrl-C unwinds the command. Another leaves it a moment to tidy up, and then ends the process."""
    first: float | None = None
    process = os.getpid()

    def stop(*_: object) -> None:
        nonlocal first
        if os.getpid() != process:  # a worker that is just starting
            return
        if first is None:
            first = time.monotonic()
            with suppress(OSError):
                os.write(2, b"\nStopping.\n")
            raise KeyboardInterrupt
        if time.monotonic() - first > _GRACE:
            os._exit(INTERRUPTED)

    signal.signal(signal.SIGTERM, stop)
    if signal.getsignal(signal.SIGINT) is not signal.SIG_IGN:  # as it is for a job in the background
        signal.signal(signal.SIGINT, stop)
