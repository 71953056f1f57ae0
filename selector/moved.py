"""Keep a module's names importable at the address that it had in release 1.0.0."""

from collections.abc import Callable, Iterable
from importlib import import_module
from typing import Any


def moved_to(*homes: str, staying: Iterable[str] = ()) -> Callable[[str], Any]:
    """A module's `__getattr__`. The new home is imported on first use, so the old package does not depend on it.

    Where only a part has moved, `staying` is the old module's `globals()`.
    """

    def find(name: str) -> Any:
        modules = [] if name.startswith("__") and name != "__all__" else [import_module(home) for home in homes]
        if name == "__all__":
            names = [*staying, *(moved for module in modules for moved in vars(module))]
            return [public for public in names if not public.startswith("_")]
        for module in modules:
            if hasattr(module, name):
                return getattr(module, name)
        raise AttributeError(f"module '{homes[0]}' has no attribute '{name}'")

    return find
