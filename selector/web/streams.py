"""Answer a long job in lines of JSON: its progress, its files in pieces, and last its HTML."""

import asyncio
import base64
import json
import threading
from collections.abc import AsyncIterator, Callable, Iterable, Iterator
from pathlib import Path
from typing import Any

from fastapi import Request
from fastapi.responses import StreamingResponse

from selector.errors import PumpSelectorError
from selector.web.advice import for_the_page

_CHUNK = 3 * 2**18  # bytes of a file in one line of the answer


class _Abandoned(Exception):
    """The browser has gone."""


class Teller:
    """Lets a job in another thread speak to the browser. It ends the job once nobody listens."""

    def __init__(self) -> None:
        self.queue: asyncio.Queue[dict[str, Any] | None] = asyncio.Queue()
        self.gone, self._loop = threading.Event(), asyncio.get_running_loop()

    def tell(self, **message: Any) -> None:
        if self.gone.is_set():
            raise _Abandoned
        self._loop.call_soon_threadsafe(self.queue.put_nowait, message)

    def track(self, items: Iterable[Any], total: int, task: str) -> Iterator[Any]:
        for done, item in enumerate(items, 1):
            self.tell(done=done, total=total, task=task)
            yield item

    def send(self, path: Path) -> None:
        with path.open("rb") as stream:
            while piece := stream.read(_CHUNK):
                self.tell(file=path.name, data=base64.b64encode(piece).decode())


def streamed(request: Request, job: Callable[[Teller], str]) -> StreamingResponse:
    async def lines() -> AsyncIterator[str]:
        teller = Teller()
        async with request.app.state.screenings:
            work = asyncio.get_running_loop().run_in_executor(None, _run, job, teller)
            work.add_done_callback(lambda _: teller.queue.put_nowait(None))
            try:
                while message := await teller.queue.get():
                    yield json.dumps(message) + "\n"
                await work
            finally:
                teller.gone.set()

    return StreamingResponse(lines(), media_type="application/x-ndjson")


def _run(job: Callable[[Teller], str], teller: Teller) -> None:
    try:
        try:
            teller.tell(html=job(teller))
        except PumpSelectorError as error:
            teller.tell(error=for_the_page(str(error)))
    except _Abandoned:
        pass
