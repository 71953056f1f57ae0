"""Bytes to text, whatever saved them."""

import codecs
import re
from collections.abc import Iterator
from contextlib import contextmanager
from io import BufferedReader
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
_CODE_PAGES = ["cp1251", "cp1252", "cp1253", "cp1255", "cp1256", "cp874", "cp932", "gbk", "cp949", "cp950"]


@contextmanager
def opened(path: Path) -> Iterator[BufferedReader]:
    """A file to read, or a message that says why it cannot be had."""
    try:
        if path.is_dir():
            raise UnreadableFile(f"{path} is a folder; name a file in it")
        with path.open("rb") as stream:
            yield stream
    except FileNotFoundError:
        raise UnreadableFile(f"{path} does not exist; check the name and the folder") from None
    except OSError as error:
        raise UnreadableFile(f"{path} cannot be read ({error.strerror}); close any program that holds it") from None


def read_bytes(path: Path, most: int = limits.FILE_BYTES) -> bytes:
    with opened(path) as stream:
        size = path.stat().st_size
        expected = size if path.is_file() else most  # a pipe tells no size
        content = stream.read(expected + 1) if size <= most else b""
    if max(len(content), size) > most:
        raise UnreadableFile(f"{path} is over the limit of {most // 1_000_000} MB; split it")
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
        text, assumed = _decode_unmarked(content)
        remark = f"The file is not UTF-8, and was read as {assumed}. If names look wrong, pass --encoding."
    text = text.lstrip("\ufeff").rstrip("\x1a\x00")
    if "\x00" in text:
        line = text.count("\n", 0, text.index("\x00")) + 1
        raise UnreadableFile(f"{name}, line {line}: a NUL byte, so this is not plain text; save it as CSV or xlsx")
    return re.sub(r"\r+\n?", "\n", text).replace("\u00a0", " "), remark


def _decode_unmarked(content: bytes) -> tuple[str, str]:
    """Western text has its few special letters among plain ones; other scripts come in runs."""
    loose = content.decode("utf-8", errors="surrogateescape")
    stray = re.compile("[\udc80-\udcff]")
    if len(stray.findall(loose)) * 2 < len(re.findall("[^\x00-\x7f]", loose)):
        mended = stray.sub(lambda byte: bytes([ord(byte[0]) - 0xDC00]).decode("cp1252", errors="replace"), loose)
        return mended, "UTF-8 with stray Windows-1252 letters"
    code_page = "cp1252"
    if re.search(rb"[\x80-\xff]{3}", content):
        from charset_normalizer import from_bytes

        words = re.findall(rb"[\x80-\xff][\x40-\xff ]*", content)
        best = from_bytes(b" ".join(words[:2000]), cp_isolation=_CODE_PAGES).best()
        code_page = best.encoding if best else code_page
    return content.decode(code_page, errors="replace"), code_page
