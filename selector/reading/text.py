"""Bytes to text, whatever saved them."""

import codecs
import re
from pathlib import Path

from selector.errors import UnreadableFile
from selector.reading import limits

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path, most: int = limits.FILE_BYTES) -> bytes:
    """A file's content, or a message that says why it cannot be had."""
    try:
        if path.is_dir():
            raise UnreadableFile(f"{path} is a folder; name a file in it")
        content = b""
        if path.stat().st_size <= most:
            with path.open("rb") as stream:
                content = stream.read(path.stat().st_size + 1 if path.is_file() else most + 1)
        if max(len(content), path.stat().st_size) > most:
            raise UnreadableFile(f"{path} is over the limit of {most // 1_000_000} MB; split it")
    except FileNotFoundError:
        raise UnreadableFile(f"{path} does not exist; check the name and the folder") from None
    except OSError as error:
        raise UnreadableFile(f"{path} cannot be read ({error.strerror}); close any program that holds it") from None
    return content


def decode(content: bytes, name: str, encoding: str | None = None) -> tuple[str, str | None]:
    """The text, and a remark if its encoding had to be assumed. Numbers read the same in every code page."""
    marked = next((codec for mark, codec in _MARKS if content.startswith(mark)), None)
    start = content[:2000]
    if not marked and start.count(0) > len(start) / 4:
        marked = "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    remark = None
    try:
        text = content.decode(marked or encoding or "utf-8")
    except LookupError:
        raise UnreadableFile(f"--encoding {encoding} is not known; try cp1252, cp1251 or utf-8") from None
    except UnicodeError:
        if marked or encoding:
            raise UnreadableFile(f"{name} is not valid {marked or encoding}; save it again as UTF-8") from None
        text = content.decode("cp1252", errors="replace")
        remark = "Read as Windows-1252. If names look wrong, give the code page, as in --encoding cp1251."
    text = text.lstrip("\ufeff").rstrip("\x1a\x00")
    if "\x00" in text:
        raise UnreadableFile(f"{name} is neither text nor a workbook; save it as CSV or xlsx")
    return re.sub(r"\r+\n?", "\n", text), remark
