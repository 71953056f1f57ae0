"""Map a function over a list on several cores, in order and in bounded memory."""

import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from itertools import islice
from operator import length_hint
from typing import Any, TypeVar

from selector.errors import PumpSelectorError
from selector.inference.network import network_for
from selector.rules.base import KnowledgeBase, Layer
from selector.rules.loading import knowledge_from

Item = TypeVar("Item")
Outcome = TypeVar("Outcome")

# A worker takes about as long to start as this many services take to decide.
SERVICES_PER_WORKER = 100
_MOST_WORKERS = 61  # the limit on Windows
_base: KnowledgeBase | None = None


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def in_order(
    function: Callable[[Item, KnowledgeBase], Outcome],
    items: Iterable[Item],
    base: KnowledgeBase,
    jobs: int | None,
    per_worker: int = SERVICES_PER_WORKER,
    apart: bool = False,
    count: int | None = None,
) -> Iterator[Outcome]:
    """With `jobs` None, use a core for each `per_worker` items. `apart` keeps the work out of this process even then.

    The function and the items must pickle, as a spawned worker shares nothing with its parent. Items that have no
    length come with their `count`.
    """
    count = length_hint(items) if count is None else count
    workers = max(1, min(jobs or min(cores(), count // per_worker), count, _MOST_WORKERS))
    if workers == 1 and not apart:
        yield from (function(item, base) for item in items)
        return
    network_for(base)  # once here, for forked workers to inherit
    size = max(1, min(per_worker // 5, count // (4 * workers)))
    # Forking a process that has threads is unsafe.
    context = multiprocessing.get_context("spawn" if threading.active_count() > 1 else None)
    pool = ProcessPoolExecutor(workers, context, initializer=_start, initargs=(base.layers,))
    pending: deque[Future[list[Outcome]]] = deque()
    try:
        remaining = iter(items)
        while batch := list(islice(remaining, size)):
            pending.append(pool.submit(_work, function, batch))
            if len(pending) > 3 * workers:
                yield from pending.popleft().result()
        while pending:
            yield from pending.popleft().result()
    except BrokenProcessPool:
        raise PumpSelectorError("a worker process died, perhaps for want of memory; try --jobs 1") from None
    except BaseException:
        _kill_workers(pool)
        raise
    finally:
        pool.shutdown(cancel_futures=True)


def _kill_workers(pool: ProcessPoolExecutor) -> None:
    """Their work is not wanted, so nobody waits for it. Before Python 3.14 the pool has no public way to do this."""
    for worker in list((pool._processes or {}).values()):
        worker.kill()
    # A result that is cut short must end in EOF, or the pool waits for the rest of it.
    if writer := getattr(pool._result_queue, "_writer", None):
        writer.close()


def _start(layers: tuple[Layer, ...]) -> None:
    global _base
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent winds the work down
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    _base = knowledge_from(layers)


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _work(function: Callable[[Any, KnowledgeBase], Any], items: Sequence[Any]) -> list[Any]:
    assert _base is not None
    return [function(item, _base) for item in items]
