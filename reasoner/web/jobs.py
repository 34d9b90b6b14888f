"""File jobs, as the server sees them. Each has a temporary folder, and a process while it runs."""

import json
import secrets
import shutil
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from starlette.exceptions import HTTPException

from reasoner.web import worker
from reasoner.web.limits import Limits
from reasoner.web.rows import Rows

_RUNNING = {"read": "reading", "write": "writing"}


class Job:
    def __init__(self, order: worker.Order, seconds: float) -> None:
        self.id, self.name, self.seconds = secrets.token_urlsafe(12), order.name, seconds
        self.folder = Path(tempfile.mkdtemp(prefix="reasoner-job-"))
        (self.folder / worker.ORDER).write_text(json.dumps(order._asdict()), "ascii")
        self.started = self.used = time.monotonic()
        self._turn = threading.RLock()
        self._process: subprocess.Popen[bytes] | None = None
        self._status: dict[str, Any] = {"state": "reading", "done": 0, "total": 0}

    @property
    def busy(self) -> bool:
        return self.status()["state"] in _RUNNING.values()

    def start(self, stage: str) -> None:
        with self._turn:
            (self.folder / worker.REPORT).unlink(missing_ok=True)
            # -P keeps a file in the user's folder from standing in for a module.
            command = [sys.executable, "-P", "-m", worker.__name__, str(self.folder), stage]
            self._process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.DEVNULL)
            self._status.pop("error", None)
            self._status |= {"state": _RUNNING[stage], "done": 0, "total": 0}
            self.started = time.monotonic()

    def status(self) -> dict[str, Any]:
        with self._turn:
            if self._process:
                self._follow(self._process.poll())
            return {"id": self.id, "name": self.name, **self._status}

    def _follow(self, exit: int | None) -> None:
        status = self._status
        status |= worker.last_report(self.folder)
        if exit is None:
            if time.monotonic() - self.started < self.seconds:
                return
            status["error"] = f"{self.name}: it was not finished within the limit of {self.seconds:g} seconds"
        elif exit:
            status.setdefault("error", f"{self.name}: the work on it broke off; the server's terminal may say why")
        self._stop()
        # If only the writing failed, the rows and decisions are still good.
        done, failed = ("ready", "failed") if status["state"] == "reading" else ("written", "ready")
        status["state"] = failed if "error" in status else done

    def require(self, *states: str) -> dict[str, Any]:
        status = self.status()
        if status["state"] not in states:
            raise HTTPException(409, status.get("error") or f"the job is {status['state']}, not {states[0]}")
        return status

    @contextmanager
    def rows(self, changing: bool = False) -> Iterator[Rows]:
        with self._turn:
            self.require("ready", "written", *(() if changing else ("writing",)))
            if changing:
                # What was written no longer follows the decisions.
                self._status["state"] = "ready"
            with Rows(self.folder) as rows:
                yield rows

    def _stop(self) -> None:
        if self._process:
            self._process.kill()
            self._process.communicate()
            self._process = None

    def delete(self) -> None:
        with self._turn:
            self._stop()
            self._status |= {"state": "failed", "error": "the job was deleted"}
            shutil.rmtree(self.folder, ignore_errors=True)


class Jobs:
    def __init__(self, limits: Limits) -> None:
        self.limits = limits
        self._jobs: dict[str, Job] = {}
        self._turn = threading.RLock()

    def get(self, id: str) -> Job:
        if not (job := self._jobs.get(id)):
            raise HTTPException(404, "there is no such job, or it has been deleted; send the file again")
        job.used = time.monotonic()
        return job

    def reserve(self, order: worker.Order) -> Job:
        """A job that waits for its file. To make room, the one that was looked at longest ago is deleted."""
        with self._turn:
            self._check_room()
            idle = sorted((job for job in self._jobs.values() if not job.busy), key=lambda job: job.used)
            for job in idle[: max(len(self._jobs) + 1 - self.limits.kept_jobs, 0)]:
                self.delete(job.id)
            job = Job(order, self.limits.job_seconds)
            self._jobs[job.id] = job
            return job

    def write(self, id: str) -> Job:
        with self._turn:
            job = self.get(id)
            if job.require("ready", "written", "writing")["state"] == "ready":
                self._check_room()
                job.start("write")
            return job

    def _check_room(self) -> None:
        if sum(job.busy for job in self._jobs.values()) >= self.limits.running_jobs:
            cause = f"the server is busy with other files ({self.limits.running_jobs} at most); try when one is done"
            raise HTTPException(429, cause)

    def delete(self, id: str) -> None:
        with self._turn:
            if job := self._jobs.pop(id, None):
                job.delete()

    def sweep(self) -> None:
        """Stops the jobs that are overdue, and deletes those that were abandoned."""
        with self._turn:
            for job in list(self._jobs.values()):
                job.status()
                if time.monotonic() - job.used >= self.limits.idle_seconds:
                    self.delete(job.id)

    def close(self) -> None:
        for id in list(self._jobs):
            self.delete(id)
