"""Read a large JSON object piece by piece.

The standard decoder reads each piece, so every number and string comes back exactly as it was hashed.
"""

import json
import re
from collections.abc import Iterator
from typing import Any, TextIO

_CHUNK = 1 << 20  # characters
_NOT_SPACE = re.compile(r"[^ \t\r\n]")
_MAY_GO_ON = re.compile(r"[.eE+-]*\Z")
_DECODER = json.JSONDecoder()


class TooLarge(Exception):
    """The text, or one piece of it, is over its limit."""


class JsonStream:
    """Each method raises ValueError where the text is not the JSON that it expects."""

    def __init__(self, stream: TextIO, most: int, most_at_once: int) -> None:
        self._stream, self._left, self._most_at_once = stream, most, most_at_once
        self._text, self._place = "", 0

    def _read_more(self) -> bool:
        held = len(self._text) - self._place
        if held > self._most_at_once or self._left < 0:
            raise TooLarge
        more = self._stream.read(max(_CHUNK, min(held, self._most_at_once - held + 1)))
        self._text, self._place = self._text[self._place :] + more, 0
        self._left -= len(more)
        return bool(more)

    def next_mark(self) -> str:
        """The next character that is not a space, without taking it; empty at the end."""
        while not (found := _NOT_SPACE.search(self._text, self._place)):
            self._place = len(self._text)
            if not self._read_more():
                return ""
        self._place = found.start()
        return found[0]

    def _take(self, marks: str) -> str:
        if not (mark := self.next_mark()) or mark not in marks:
            raise ValueError(f"one of {marks} is missing")
        self._place += 1
        return mark

    def value(self) -> Any:
        self.next_mark()
        while True:
            try:
                value, end = _DECODER.raw_decode(self._text, self._place)
            except ValueError:
                if not self._read_more():
                    raise
                continue
            length = end - self._place
            # A number that ends with the text in hand may go on in the next chunk.
            if not _MAY_GO_ON.match(self._text, end) or not self._read_more():
                self._place += length
                return value

    def _members(self, opening: str, closing: str) -> Iterator[None]:
        self._take(opening)
        if self.next_mark() == closing:
            self._take(closing)
            return
        yield
        while self._take("," + closing) == ",":
            yield

    def keys(self) -> Iterator[str]:
        """The keys of an object. The caller takes each one's value before it asks for the next."""
        for _ in self._members("{", "}"):
            if not isinstance(key := self.value(), str):
                raise ValueError("a key is not text")
            self._take(":")
            yield key

    def items(self) -> Iterator[Any]:
        return (self.value() for _ in self._members("[", "]"))
