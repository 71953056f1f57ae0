"""The messages name the command's options as their cure. In the browser they name the page's controls."""

import re
from typing import Any

from selector.rules.base import KnowledgeBase
from selector.units.display import Units, worded
from selector.views.words import in_words, outcome_in_words

READING = "under ‘How the list is read’"
_CURVE_UNITS = "under ‘Units that the curves do not state’"
_CURES = (
    (r"put the unit in the heading, or pass --column .*\(or =ignore\)", f"give the unit {READING}"),
    (r'name one "flow \[m3/h\]", or say which it is, as in --column .*', "say below which it is, and give its unit"),
    (r'pass --column "[^"]*"', f"say so {READING}"),
    (r'drop one with --column "[^"]*"', f"mark one as not used {READING}"),
    (r'--column "([^"]*)=[^"=]*"', r"The column '\1'"),
    (r"give --sheet one of", "give as the sheet one of"),
    (r"choose one with --sheet", f"name the sheet {READING}"),
    (r"pass --encoding", f"give the encoding {READING}"),
    (r"--encoding", "The encoding"),
    (r"pass --decimal point or --decimal comma", f"choose the decimal mark {READING}"),
    (r"pass --hidden-rows skip; if not, --hidden-rows keep", f"leave out hidden rows {READING}; if not, keep them"),
    (r"pass --hidden-rows keep", f"keep hidden rows {READING}"),
    (r"with --hidden-rows keep or --hidden-rows skip", f"{READING} whether to keep them"),
    (r"start from 'pump-selector template'", "start from the template"),
    (r"pass --curve-unit (\S+)", rf"give \1 {_CURVE_UNITS}"),
    (r"as in --curve-unit ", "as in "),
    (r"--curve-unit ", "The curves' unit "),
    (r"name another service with --tag", "drop it on its own pump"),
    (r"choose (one|another) with --pump", "give each pump a file of its own"),
    (r"pass --curve-speed", "state it in the file"),
    (r"give the maker's factors with --factor", "ask the maker for a derated one"),
    (r"give the maker's step with --trim-step", "ask the maker for the steps"),
    (r"pass --knowledge to", "start the workbench with those rules to"),
    (r"give the record.json of 'select --out'", "give the record.json of a package"),
    (r"--set ", "The project's "),
)


def for_the_page(message: str, units: Units = "si") -> str:
    text = worded(message, units)
    for command, control in _CURES:
        text = re.sub(command, control, text)
    return text


def wording(base: KnowledgeBase, units: Units) -> dict[str, Any]:
    """For a project's templates: `said` words a message, and `named` a recommendation."""
    return {
        "said": lambda text: in_words(base, units, for_the_page(text, units)),
        "named": lambda outcome: outcome_in_words(outcome, base),
    }
