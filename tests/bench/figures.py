"""What a benchmark is given, and what it gives back."""
import os
import statistics
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


class Link(Enum):
    CLEAR = "clear"
    ENCRYPTED = "encrypted"


@dataclass(frozen=True)
class Run:
    build: Path
    scratch: Path
    results: Path
    quick: bool

    def program(self, name: str) -> Path:
        product = self.build / "bin" / name
        return product if product.exists() else self.build / "tests" / "bin" / name


@dataclass(frozen=True)
class Figure:
    """Ours, beside something taken in the same run. With nothing beside it, `at_most` bounds the figure itself."""

    what: str
    link: Link | None
    ours: float
    unit: str
    beside: tuple[str, float] | None = None
    at_most: float | None = None

    @property
    def ratio(self) -> float | None:
        return self.ours / self.beside[1] if self.beside and self.beside[1] else None

    @property
    def met(self) -> bool | None:
        judged = self.ratio if self.beside else self.ours
        return None if self.at_most is None else judged is not None and judged <= self.at_most


class CannotMeasure(Exception):
    """Names what stood in the way. The other benchmarks go on."""


def percentile(values: Sequence[float], rank: int) -> float:
    return statistics.quantiles(values, n=100, method="inclusive")[rank - 1]


def cpu_seconds(pid: int) -> float:
    """The time that a process's living threads have run. The scheduler's count is finer than that of /proc/PID/stat."""
    return sum(int(stat.read_text().split()[0]) for stat in Path(f"/proc/{pid}/task").glob("*/schedstat")) / 1e9


def resident_mib(pid: int) -> float:
    return int(Path(f"/proc/{pid}/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 2**20
