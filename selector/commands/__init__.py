"""The command line. Each command imports what it needs when it runs, so that --help is quick."""

import errno
import gc
import sys
from typing import Annotated

import typer

from selector.commands import audit, curves, knowledge, process, selection, workbench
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
    process.prepare_streams()
    gc.set_threshold(50_000, 20, 20)  # a run makes many small objects and few cycles
    process.stop_on_signals()
    try:
        try:
            app(prog_name="pump-selector")
        finally:
            process.flush_output()
    except KeyboardInterrupt:
        sys.exit(process.INTERRUPTED)
    except PumpSelectorError as error:
        say_error(str(error).splitlines())
        sys.exit(2)
    except BrokenPipeError:
        sys.exit(1)
    except OSError as error:
        if error.errno not in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG, errno.EIO):
            raise
        say_error([f"{error.filename or 'standard output'} cannot be written ({error.strerror}); free some space"])
        sys.exit(2)
    finally:
        gc.freeze()  # spares the last sweep through the engine's network
