"""The wording of remarks on a list, where more than one module needs it."""

from collections.abc import Sequence

TURNED = "Each service is a column."


def first_few(names: Sequence[str], most: int) -> str:
    """'4, 7, 9 and 12 more'."""
    listed = ", ".join(names[:most])
    return f"{listed} and {len(names) - most} more" if len(names) > most else listed
