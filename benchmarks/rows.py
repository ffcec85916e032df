"""A row of the table, and the ways of comparing two figures."""

from dataclasses import dataclass
from pathlib import Path

from benchmarks.measure import Figure

HEADINGS = ("Work", "calcgen", "Against", "Ratio")


@dataclass(frozen=True)
class Bench:
    folder: Path
    quick: bool
    asked_runs: int | None

    def size(self, full: int, quick: int) -> int:
        return quick if self.quick else full

    def runs(self, usual: int = 3) -> int:
        return self.asked_runs or (1 if self.quick else usual)


@dataclass
class Row:
    work: str
    ours: Figure
    against: str = ""
    ratio: str = ""

    def __str__(self) -> str:
        return f"| {self.work} | {self.ours} | {self.against} | {self.ratio} |"


def faster(work: str, ours: Figure, peer: str, theirs: Figure) -> Row:
    return Row(work, ours, f"{peer}: {theirs}", f"{theirs.seconds / ours.seconds:.1f}× as fast")


def within(work: str, ours: Figure, peer: str, theirs: Figure) -> Row:
    return Row(work, ours, f"{peer}: {theirs}", f"{ours.seconds / theirs.seconds:.2f}× the time")


def scaling(work: str, large: Figure, tenth: Figure) -> Row:
    time, memory = large.seconds / tenth.seconds, large.megabytes / tenth.megabytes
    return Row(work, large, f"a tenth: {tenth}", f"{time:.1f}× the time, {memory:.1f}× the memory")
