"""Times a whole process, from its start to its exit."""

import os
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

DEFAULT_JAMB = Path(__file__).resolve().parents[2] / "target" / "release" / "jamb"


class NoResultError(Exception):
    """An engine gave no result; the text says why."""


@dataclass
class Cost:
    seconds: float
    peak_bytes: int  # resident, mapped files included


def run_jamb(jamb: Path, *arguments: str | Path) -> Cost:
    with tempfile.TemporaryFile() as messages:
        start = time.perf_counter()
        process = subprocess.Popen([jamb, *arguments], stdout=subprocess.DEVNULL, stderr=messages)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        # Status 1 means that the work was done, and found a fault in the model.
        if process.returncode not in (0, 1):
            messages.seek(0)
            raise NoResultError(messages.read().decode(errors="replace").strip()[-300:] or f"exit {process.returncode}")
    return Cost(seconds, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024))


def best_of(runs: int, jamb: Path, *arguments: str | Path) -> Cost:
    """The least time and the greatest memory of several runs."""
    costs = [run_jamb(jamb, *arguments) for _ in range(runs)]
    return Cost(min(cost.seconds for cost in costs), max(cost.peak_bytes for cost in costs))
