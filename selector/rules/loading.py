"""Read folders of knowledge files into layers, and keep the bases that are built from them."""

import hashlib
import json
from collections.abc import Iterable, Sequence
from functools import cache
from os import PathLike
from pathlib import Path

from selector.decision.model import BUILT_IN
from selector.errors import KnowledgeError, UnreadableFile
from selector.folders import data_folder
from selector.reading.documents import parse_yaml
from selector.reading.text import decode, read_bytes
from selector.rules.base import KnowledgeBase, Layer
from selector.rules.building import build
from selector.rules.migration import migrated
from selector.service.fields import printable

Folder = str | PathLike[str]
MOST_FILES = 500
_KEPT_BASES = 8
_bases: dict[str, KnowledgeBase] = {}


def _read_layer(name: str, folder: Path, paths: Iterable[Path]) -> Layer:
    files, faults = {}, []
    for path in sorted(paths):
        relative = path.relative_to(folder).as_posix()
        try:
            documents = parse_yaml(decode(read_bytes(path), relative)[0], f"{name}/{relative}")
        except UnreadableFile as error:
            faults.append(str(error))
            continue
        if not documents:
            faults.append(f"{name}/{relative}: it is empty; restore it, or take it out of the folder")
        elif len(documents) > 1:
            faults.append(f"{name}/{relative}: it holds several YAML documents; put each in a file of its own")
        else:
            files[relative] = documents[0]
    if faults:
        raise KnowledgeError(*faults)
    return Layer(name, files)


@cache
def built_in_layer() -> Layer:
    folder = data_folder("knowledge")
    patterns = ("*.yaml", "rules/*.yaml", "liquids/*.yaml", "specification/*.yaml")
    return _read_layer(BUILT_IN, folder, [path for pattern in patterns for path in folder.glob(pattern)])


def company_layer(folder: Folder) -> Layer:
    path = Path(folder)
    if not path.is_dir():
        raise KnowledgeError(f"{path} is not a folder; --knowledge takes a folder of YAML files")
    paths = [
        file
        for file in path.rglob("*")
        if file.suffix.lower() in (".yaml", ".yml") and not any(p.startswith(".") for p in file.relative_to(path).parts)
    ]
    if not 0 < len(paths) <= MOST_FILES:
        raise KnowledgeError(f"{path} holds {len(paths)} YAML files; a knowledge folder holds 1 to {MOST_FILES}")
    name = printable(path.resolve().name)
    return _read_layer(name if name not in ("", BUILT_IN) else "company", path, paths)


def fingerprint_of(layers: Sequence[Layer]) -> str:
    """A hash of what the files say; their comments and layout do not count."""
    return hashlib.sha256(json.dumps(layers, sort_keys=True).encode()).hexdigest()


def knowledge_from(layers: Sequence[Layer]) -> KnowledgeBase:
    """The base that these layers make. Equal layers give the same object, so its engine is built once."""
    fingerprint = fingerprint_of(layers)
    if (base := _bases.get(fingerprint)) is None:
        if len(_bases) >= _KEPT_BASES:
            _bases.clear()
        base = _bases[fingerprint] = build(tuple(layers), fingerprint, migrated(tuple(layers), built_in_layer()))
    return base


@cache
def _built_in() -> KnowledgeBase:
    return knowledge_from([built_in_layer()])


def load_knowledge(folder: Folder | KnowledgeBase | None = None) -> KnowledgeBase:
    """The built-in knowledge, with a company's folder laid over it if one is given."""
    if isinstance(folder, KnowledgeBase):
        return folder
    return _built_in() if folder is None else knowledge_from([built_in_layer(), company_layer(folder)])
