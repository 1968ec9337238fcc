#!/usr/bin/env python3
"""Checks that the rooms keep to their order, as docs/architecture.md describes it.

All rooms share one include path, so the compiler would let any of them include any other.
The order, from the bottom up, is that in which CMake adds their folders.
"""
import re
import subprocess
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
FOLDERS = ["app", "core", "ui"]
STRANGERS = {"core/client", "core/server"}
WITHOUT_QT = {"core/base", "core/floor", "core/voice"}
DISPLAY_MODULES = ["Gui", "Widgets"]
QT_WITHOUT_DISPLAY = {"Core", "Network", "Sql"}


@dataclass(frozen=True)
class Room:
    name: str  # its folder, from the root
    level: int
    targets: frozenset[str]
    has_qt: bool


@dataclass(frozen=True)
class Use:
    """One thing that a line includes or links: a room or a module of Qt."""
    path: Path
    line: int
    what: Room | str


def recipe_of(folder: str) -> str:
    return re.sub(r"#.*", "", (ROOT / folder / "CMakeLists.txt").read_text())


def read_rooms() -> list[Room]:
    core = re.findall(r"foreach\(room ([^)]+)\)", recipe_of("core"))[0].split()
    above = re.findall(r"add_subdirectory\((ui\S*|app)\)", recipe_of("."))
    rooms: list[Room] = []
    for level, name in enumerate([f"core/{name}" for name in core] + above):
        recipe = recipe_of(name)
        targets = frozenset(re.findall(r"(?:wf_room\(|add_library\(wf_)(\w+)", recipe))
        rooms.append(Room(name, level, targets, name not in WITHOUT_QT and "LAYER std" not in recipe))
    return rooms


def room_of(path: Path, rooms: list[Room]) -> Room | None:
    """The innermost, since ui/sound lies in ui."""
    around = [room for room in rooms if path.is_relative_to(ROOT / room.name)]
    return max(around, key=lambda room: len(room.name), default=None)


def display_headers() -> dict[str, str]:
    """The module of each header that needs a display."""
    folder = Path(subprocess.check_output(["pkg-config", "--variable=includedir", "Qt6Gui"], text=True).strip())
    return {header.name: module for module in DISPLAY_MODULES for header in (folder / f"Qt{module}").iterdir()}


def includes_in(path: Path, rooms: list[Room], modules: dict[str, str]) -> Iterator[Use]:
    for line, text in enumerate(path.read_text().splitlines(), 1):
        for name in re.findall(r'^\s*#\s*include\s*["<](.+?)[">]', text):
            ours = [base / name for base in (path.parent, ROOT / "core", ROOT) if (base / name).is_file()]
            if ours and (room := room_of(ours[0].resolve(), rooms)):
                yield Use(path, line, room)
            elif module := re.match(r"Qt(\w+)/", name):
                yield Use(path, line, module[1])
            elif re.fullmatch(r"Q\w+|q\w+\.h", name):
                yield Use(path, line, modules.get(name, "Core"))


def links_of(room: Room, rooms: list[Room]) -> Iterator[Use]:
    path = ROOT / room.name / "CMakeLists.txt"
    for line, text in enumerate(recipe_of(room.name).splitlines(), 1):
        named = set(re.findall(r"\bwf_(\w+)", text))
        yield from (Use(path, line, other) for other in rooms if named & other.targets)
        yield from (Use(path, line, module) for module in re.findall(r"\bQt6::(\w+)", text))
        for layer in re.findall(r"LAYER (qt|widgets)", text):
            yield Use(path, line, "Core" if layer == "qt" else "Widgets")


def objection(room: Room, used: Room | str) -> str | None:
    if isinstance(used, str):
        if not room.has_qt:
            return f"{room.name} must use no Qt"
        if room.name.startswith("core/") and used not in QT_WITHOUT_DISPLAY:
            return f"{room.name} must run with no display, but uses Qt {used}"
    elif {room.name, used.name} == STRANGERS:
        return f"{room.name} and {used.name} must not know each other"
    elif used.level > room.level:
        return f"{room.name} uses {used.name}, which is above it"
    elif used.has_qt and not room.has_qt:
        return f"{room.name} must use no Qt, but {used.name} does"
    return None


def faults() -> Iterator[str]:
    rooms = read_rooms()
    modules = display_headers()
    uses = [(room, use) for room in rooms for use in links_of(room, rooms)]
    for path in sorted(path for folder in FOLDERS for path in (ROOT / folder).rglob("*")):
        if path.suffix not in (".cpp", ".h"):
            continue
        if home := room_of(path, rooms):
            uses += [(home, use) for use in includes_in(path, rooms, modules)]
        else:
            yield f"{path.relative_to(ROOT)} is in no room"
    for room, use in uses:
        if reason := objection(room, use.what):
            yield f"{use.path.relative_to(ROOT)}:{use.line}: {reason}"


def check() -> bool:
    """Prints each fault, and says whether there was none."""
    found = list(faults())
    for fault in found:
        print(fault, flush=True)
    return not found


if __name__ == "__main__":
    sys.exit(0 if check() else 1)
