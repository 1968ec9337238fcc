#!/usr/bin/python3
"""Runs the benchmarks and prints their table. docs/performance.md gives the methods."""
import argparse
import importlib
import signal
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from figures import ROOT, CannotMeasure, Figure, Run

# Each is a module beside this one, with `measure(run: Run) -> Iterator[Figure]`.
BENCHMARKS = ["delay", "access", "fan_out", "growth", "console_busy", "console_idle", "journal", "first_word", "network"]
HEADING = ["What", "Link", "Ours", "Beside", "Ratio", "Target", "Met"]


def amount(value: float, unit: str) -> str:
    return f"{value:,.0f} {unit}".strip() if value >= 100 else f"{value:.3g} {unit}".strip()


def cells(figure: Figure) -> list[str]:
    target = "" if figure.at_most is None else "≤ " + amount(figure.at_most, "" if figure.beside else figure.unit)
    return [figure.what, figure.link.value if figure.link else "", amount(figure.ours, figure.unit),
            f"{figure.beside[0]}: {amount(figure.beside[1], figure.unit)}" if figure.beside else "",
            "" if figure.ratio is None else f"{figure.ratio:.2g}" if figure.ratio < 0.1 else f"{figure.ratio:.2f}",
            target, {None: "", True: "yes", False: "**no**"}[figure.met]]


def table(figures: list[Figure]) -> str:
    rows = [HEADING, ["---"] * len(HEADING), *map(cells, figures)]
    return "".join(f"| {' | '.join(row)} |\n" for row in rows)


def main() -> int:
    parser = argparse.ArgumentParser(prog="./dev bench", description=__doc__)
    parser.add_argument("--build", type=Path, default=ROOT / "build", help=argparse.SUPPRESS)
    parser.add_argument("--quick", action="store_true", help="fewer repeats: for tuning, not for quoting")
    parser.add_argument("names", nargs="*", metavar="NAME", help="only these: " + ", ".join(BENCHMARKS))
    args = parser.parse_args()
    for name in set(args.names) - set(BENCHMARKS):
        parser.error(f"there is no benchmark {name}; choose from {', '.join(BENCHMARKS)}")
    # Unwinding stops the programs that a benchmark has started.
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(2))

    results = args.build.resolve() / "bench"
    results.mkdir(exist_ok=True)
    figures: list[Figure] = []
    failed = False
    for name in args.names or BENCHMARKS:
        began = time.monotonic()
        with tempfile.TemporaryDirectory(prefix="wf-") as scratch:
            try:
                for figure in importlib.import_module(name).measure(Run(results.parent, Path(scratch), results, args.quick)):
                    figures.append(figure)
                    print("  " + "; ".join(filter(None, cells(figure))), file=sys.stderr)
            except (CannotMeasure, OSError, subprocess.SubprocessError) as error:
                print(f"{name} could not be measured: {error}", file=sys.stderr)
                failed = True
        print(f"{name} took {time.monotonic() - began:.0f} s", file=sys.stderr)
    (results / "table.md").write_text(table(figures))
    print(table(figures), end="")
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
