#!/usr/bin/env python3
"""Checks the C++ sources with clang-format and clang-tidy, and the order of the rooms with rooms.py.

Most of clang-tidy's time goes into Qt's headers, so all the sources of a target are checked as one unit.
Their file-local names must therefore differ. A unit that passed is skipped until something it includes changes.
"""
import argparse
import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path

import rooms

ROOT = Path(__file__).resolve().parent.parent
FOLDERS = ["app", "core", "tests", "tools", "ui"]
PASSED = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "watchfloor-lint"


@dataclass
class Unit:
    target: str
    flags: list[str]
    sources: list[Path] = field(default_factory=list)


def sources_in(folders: list[str]) -> list[Path]:
    return sorted(path for folder in folders for path in (ROOT / folder).rglob("*") if path.suffix in (".cpp", ".h"))


def parsing_flags(command: str) -> list[str]:
    """The flags that decide how a file parses, without GCC's warnings and precompiled header."""
    flags: list[str] = []
    words = iter(shlex.split(command))
    for word in words:
        if word == "-isystem":
            flags += [word, next(words)]
        elif word.startswith(("-D", "-I", "-std", "-fPI")):
            flags.append(word)
    return flags


def sources_behind(compiled: Path) -> list[Path]:
    """A unity file stands for the sources that it includes."""
    if compiled.parent.name != "Unity":
        return [compiled.resolve()]
    return [Path(name).resolve() for name in re.findall(r'#include "(.+)"', compiled.read_text())]


def units_of(build: Path, wanted: set[Path]) -> list[Unit]:
    units: dict[str, Unit] = {}
    for entry in json.loads((build / "compile_commands.json").read_text()):
        target = re.search(r"-o \S*CMakeFiles/([^/]+)\.dir/", entry["command"])
        for source in sources_behind(Path(entry["file"])):
            if source in wanted and target:
                units.setdefault(target[1], Unit(target[1], parsing_flags(entry["command"]))).sources.append(source)
    return sorted(units.values(), key=lambda unit: -len(unit.sources))


def generate_moc(build: Path, units: list[Unit]) -> None:
    known = subprocess.run(["ninja", "-C", build, "-t", "targets", "all"], capture_output=True, text=True, check=True)
    names = {line.split(":")[0] for line in known.stdout.splitlines()}
    targets = [f"{unit.target}_autogen" for unit in units if f"{unit.target}_autogen" in names]
    if targets:
        subprocess.run(["ninja", "-C", build, *targets], stdout=subprocess.DEVNULL, check=True)


def tidy(build: Path, unit: Unit) -> bool:
    joined = build / "lint" / f"{unit.target}.cpp"
    joined.parent.mkdir(exist_ok=True)
    joined.write_text("".join(f'#include "{source}"\n' for source in unit.sources))

    # Comments stay in, because a NOLINT changes the outcome.
    text = subprocess.run(["g++", "-E", "-P", "-C", *unit.flags, joined], capture_output=True).stdout
    text = text.replace(bytes(build), b"").replace(bytes(ROOT), b"")
    stamp = PASSED / hashlib.sha256(text + (ROOT / ".clang-tidy").read_bytes()).hexdigest()
    if stamp.exists():
        return True

    ours = f"^{re.escape(str(ROOT))}/({'|'.join(FOLDERS)})/"
    result = subprocess.run(
        ["clang-tidy-16", "--quiet", f"--config-file={ROOT / '.clang-tidy'}", f"--header-filter={ours}", joined,
         "--", *unit.flags], capture_output=True, text=True)
    if result.returncode:
        print(f"clang-tidy: {unit.target} FAILED\n{result.stdout or result.stderr}", flush=True)
        return False
    print(f"clang-tidy: {unit.target} is clean", flush=True)
    PASSED.mkdir(parents=True, exist_ok=True)
    stamp.touch()
    return True


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--build", type=Path, default=ROOT / "build", help="a configured build folder")
    parser.add_argument("--format", action="store_true", help="rewrite the files instead of checking them")
    parser.add_argument("folders", nargs="*", default=FOLDERS)
    args = parser.parse_args()

    sources = sources_in(args.folders)
    if not sources:
        parser.error(f"no C++ sources in {' '.join(args.folders)}")
    if args.format:
        return subprocess.run(["clang-format-16", "-i", *sources]).returncode
    formatted = subprocess.run(["clang-format-16", "--dry-run", "--Werror", *sources]).returncode == 0
    in_order = rooms.check()

    build = args.build.resolve()
    units = units_of(build, set(sources))
    built = {source for unit in units for source in unit.sources}
    strays = [source for source in sources if source.suffix == ".cpp" and source not in built]
    for stray in strays:
        print(f"{stray} belongs to no target")
    generate_moc(build, units)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        clean = list(pool.map(lambda unit: tidy(build, unit), units))
    print(f"lint: {sum(clean)} of {len(units)} targets clean, formatting {'clean' if formatted else 'WRONG'}, "
          f"rooms {'in order' if in_order else 'WRONG'}")
    return 0 if formatted and in_order and all(clean) and not strays else 1


if __name__ == "__main__":
    sys.exit(main())
