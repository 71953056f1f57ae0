"""knowledge check, list and show."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Exit, Option, Typer

from selector.commands import options
from selector.commands.options import UnitSystem, say
from selector.errors import KnowledgeError

app = Typer(no_args_is_help=True, help="Check company rules, and browse the knowledge base.")


@app.command()
def check(
    folder: Annotated[Path, Argument(metavar="DIR", exists=True, file_okay=False, help="A folder of company rules.")],
) -> None:
    """Find the faults in a folder of rules, and run its test cases."""
    from selector.pipeline.knowledge_tests import failures
    from selector.rules.loading import load_knowledge

    try:
        base = load_knowledge(folder)
    except KnowledgeError as error:
        faults = list(error.faults)
    else:
        faults = [
            f"{where}, test '{case.name}': {failure}" for where, case in base.tests for failure in failures(case, base)
        ]
    if faults:
        say([*faults, "1 fault found." if len(faults) == 1 else f"{len(faults)} faults found."])
        raise Exit(1)
    say([f"{folder}: no faults; {len(base.tests)} test cases pass. Fingerprint {base.fingerprint[:12]}."])


@app.command("list")
def list_all(
    knowledge: options.Knowledge = None,
    markdown: Annotated[
        bool, Option("--markdown", help="Every rule and limit in full, as a page of the manual.")
    ] = False,
) -> None:
    """List the types, rules, weights and thresholds."""
    from selector.rules.loading import load_knowledge
    from selector.views import catalogue

    base = load_knowledge(knowledge)
    say(catalogue.manual_page(base) if markdown else catalogue.list_lines(base))


@app.command()
def show(
    name: Annotated[str, Argument(metavar="ID", help="A rule, type, conclusion, threshold, table, weight or liquid.")],
    knowledge: options.Knowledge = None,
    units: options.ShownUnits = UnitSystem.si,
) -> None:
    """Show one entry, with its source."""
    from selector.rules.loading import load_knowledge
    from selector.views.catalogue import show_lines

    say(show_lines(load_knowledge(knowledge), name, units.units))
