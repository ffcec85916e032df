"""Lays parts out in other processes, so that every core works. Run as a module, it is such a process."""

import contextlib
import gc
import os
import pickle
import queue
import subprocess
import sys
from collections.abc import Iterator, Mapping
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path

from calcgen.render.job import UnavailableError
from calcgen.render.pdf.layout import lay_out, warm_up
from calcgen.runtime.memory import seldom_collecting

# Each holds a part's whole layout in memory.
_MOST_WORKERS = 4


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class _Worker:
    def __init__(self) -> None:
        # -P keeps a project's folder, from which calcgen may be run, off the import path.
        paths = [*(path for path in sys.path if path and Path(path) != Path.cwd()), str(Path(__file__).parents[3])]
        self.process = subprocess.Popen(
            [sys.executable, "-P", "-m", __name__],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env=os.environ | {"PYTHONPATH": os.pathsep.join(paths)},
        )

    def run(self, job: tuple[str, str, Mapping[str, bytes]]) -> bytes | None:
        """None if it failed in any way."""
        assert self.process.stdin and self.process.stdout
        try:
            pickle.dump(job, self.process.stdin)
            self.process.stdin.flush()
            packed: bytes = pickle.load(self.process.stdout)
        except (OSError, EOFError, ValueError, pickle.UnpicklingError):
            return None
        return packed


class Workers:
    """A job that no worker finishes gives None; the caller then does it, and so meets the real error."""

    def __init__(self) -> None:
        self._size = min(cores(), _MOST_WORKERS)
        self._threads = ThreadPoolExecutor(self._size)
        self._idle: queue.SimpleQueue[_Worker] = queue.SimpleQueue()
        self._all: list[_Worker] = []

    @property
    def started(self) -> bool:
        return bool(self._all)

    def start(self, count: int) -> None:
        with contextlib.suppress(OSError):
            while self._size > 1 and len(self._all) < min(count, self._size):
                self._all.append(_Worker())
                self._idle.put(self._all[-1])

    def _run(self, job: tuple[str, str, Mapping[str, bytes]]) -> bytes | None:
        worker = self._idle.get()
        try:
            return worker.run(job)
        finally:
            self._idle.put(worker)

    def submit(self, html: str, css: str, files: Mapping[str, bytes]) -> Future[bytes | None]:
        return self._threads.submit(self._run, (html, css, files))

    def stop(self) -> None:
        for worker in self._all:
            worker.process.kill()
        self._threads.shutdown(cancel_futures=True)
        for worker in self._all:
            with contextlib.suppress(OSError), worker.process:
                pass


@contextlib.contextmanager
def working(early: bool) -> Iterator[Workers]:
    """With `early`, one worker loads WeasyPrint while this process computes, unless this one has it loaded."""
    workers = Workers()
    try:
        workers.start(int(early and "weasyprint" not in sys.modules))
        yield workers
    finally:
        workers.stop()


def _serve() -> None:
    jobs, results, sys.stdout = sys.stdin.buffer, sys.stdout.buffer, sys.stderr
    with contextlib.suppress(EOFError, UnavailableError), seldom_collecting():
        warm_up()
        gc.freeze()
        while True:
            pickle.dump(lay_out(*pickle.load(jobs)), results)
            results.flush()
            gc.collect()


if __name__ == "__main__":
    _serve()
