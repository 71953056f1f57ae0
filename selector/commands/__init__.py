"""The command line. Each command imports what it needs when it runs, so that --help is quick."""

import contextlib
import gc
import os
import signal
import sys
from typing import Annotated

import typer

from selector.commands import audit, curves, knowledge, selection, workbench
from selector.commands.options import say_error
from selector.errors import PumpSelectorError
from selector.version import VERSION

app = typer.Typer(no_args_is_help=True, add_completion=False, rich_markup_mode=None, pretty_exceptions_enable=False)


def _show_version(wanted: bool) -> None:
    if wanted:
        print(f"pump-selector {VERSION}")
        raise typer.Exit


@app.callback()
def _about(
    version: Annotated[bool, typer.Option("--version", callback=_show_version, help="Show the version.")] = False,
) -> None:
    """Which type of pump suits a service, why, and why not the others."""


for _command in (
    selection.select,
    selection.why,
    selection.template,
    selection.validate,
    audit.verify,
    audit.report,
    audit.diff,
    audit.schema,
    curves.check,
    curves.compare,
    workbench.serve,
    workbench.quiz,
):
    app.command()(_command)
app.add_typer(knowledge.app, name="knowledge")


def main() -> None:
    """Exit status: 0 all done; 1 done, with something to look at; 2 nothing could be done."""
    for stream in (sys.stdout, sys.stderr):
        with contextlib.suppress(AttributeError):
            stream.reconfigure(errors="replace")  # type: ignore[union-attr]
    gc.set_threshold(50_000, 20, 20)  # a run makes many small objects and few cycles
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that half-written files are cleared away
    try:
        app(prog_name="pump-selector")
    except PumpSelectorError as error:
        say_error(str(error).splitlines())
        sys.exit(2)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(1)
    finally:
        gc.freeze()  # spares the last sweep through the engine's network
