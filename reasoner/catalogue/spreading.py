"""Giving further work to the workers of a run."""

from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import BrokenExecutor
from typing import TypeVar

from reasoner.catalogue.run import Run
from reasoner.errors import InputError

Item = TypeVar("Item")
Result = TypeVar("Result")
_BATCH_SIZE = 200


def spread(run: Run, work: Callable[[Sequence[Item]], list[Result]], items: Sequence[Item]) -> Iterator[Result]:
    """The result for each item, in order. `work` takes a batch of them."""
    batches = [items[start : start + _BATCH_SIZE] for start in range(0, len(items), _BATCH_SIZE)]
    done = 0
    try:
        for results in run.executor.map(work, batches) if run.executor and len(batches) > 1 else map(work, batches):
            done += len(results)
            if run.progress:
                run.progress(done, len(items))
            yield from results
    except BrokenExecutor:
        raise InputError("a worker process was killed, perhaps for lack of memory; nothing was written") from None
