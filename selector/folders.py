"""Where the knowledge and the templates are."""

from importlib import resources
from pathlib import Path


def data_folder(name: str) -> Path:
    """`knowledge` or `reports`: inside the package once installed, beside it when Python runs in a checkout."""
    try:
        return Path(str(resources.files(f"selector.{name}")))
    except ModuleNotFoundError:
        return Path(__file__).parents[1] / name
