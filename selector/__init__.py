"""Which type of pump suits a service, why, and why not the others.

>>> from selector import select
>>> select({"flow": "500 gpm", "head": "350 ft"}).recommended.type
'end_suction'
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from selector.errors import InvalidService, PumpSelectorError
from selector.version import VERSION as __version__

if TYPE_CHECKING:
    from selector.api import screen, select, what_to_find_out, what_would_change
    from selector.decision.model import Decision
    from selector.explanation.reasons import why
    from selector.service.model import Service

__all__ = [
    "Decision",
    "InvalidService",
    "PumpSelectorError",
    "Service",
    "__version__",
    "screen",
    "select",
    "what_to_find_out",
    "what_would_change",
    "why",
]

_HOMES = {"Decision": "decision.model", "Service": "service.model", "why": "explanation.reasons"}


def __getattr__(name: str) -> Any:
    """Import on first use, so that `pump-selector --help` does not wait for the engine."""
    if name not in __all__:
        raise AttributeError(f"module 'selector' has no attribute '{name}'")
    return getattr(import_module(f"selector.{_HOMES.get(name, 'api')}"), name)
