"""Keep a module's names importable at the address that it had in release 1.0.0."""

from collections.abc import Callable
from importlib import import_module
from typing import Any


def moved_to(*homes: str) -> Callable[[str], Any]:
    """A module's `__getattr__`. The new home is imported on first use, so the old package does not depend on it."""

    def find(name: str) -> Any:
        modules = [] if name.startswith("__") and name != "__all__" else [import_module(home) for home in homes]
        if name == "__all__":
            return [public for module in modules for public in vars(module) if not public.startswith("_")]
        for module in modules:
            if hasattr(module, name):
                return getattr(module, name)
        raise AttributeError(f"module '{homes[0]}' has no attribute '{name}'")

    return find
