#!/usr/bin/env python3
"""Takes the manual's pictures, in docs/images, from the real console running the demo (./dev pictures).

The screen and the sound devices are private. It takes about a minute.
"""
import argparse
import contextlib
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT / "tests" / "bench"))

from figures import CannotMeasure, Run  # noqa: E402
from screen import Screen  # noqa: E402
from stage import MOUTH, Stage  # noqa: E402

# Every place below is in a window of this size.
SIZE = "1600x900"
SCENARIO_BUTTON = (70, 83)
SIGNALLING_TAB = (294, 716)
PANEL_EDGE, RAISED_PANEL_EDGE = (700, 692), (700, 380)
TIMELINE_END = (1205, 800)
LADDER_CLEAR, LADDER_ROW = (1060, 415), (500, 482)
EMPTY_PLACE = (480, 28)
WHEEL_UP = 4
SCENARIOS = ("queue", "pre-emption", "two-talkers", "talk-over", "emergency", "broadcast", "private-call")
# The console warns of a silent microphone.
ROOM_NOISE = "sox -n -r 48000 -c 2 -t s16 - synth pinknoise gain -25 remix 1 0 | pacat --device room --rate 48000"
# An event is printed before the window has painted it.
PAINT_SECONDS = 0.6


class Console:
    def __init__(self, stage: Stage) -> None:
        self.stage = stage
        self.command = [stage.run.program("watchfloor"), "--data", stage.folder / "data"]
        with Screen(stage.env["DISPLAY"]) as screen:
            stage.start("console", [*self.command, "--demo", "--events", "--language", "en", "--size", SIZE], **MOUTH)
            screen.next_window()
            self.xdotool("search", "--sync", "--onlyvisible", "--name", "Watchfloor", "windowfocus")

    def call(self, *command: object) -> None:
        subprocess.run([str(word) for word in command], env=self.stage.env, check=True, stdout=subprocess.DEVNULL)

    def xdotool(self, *words: object) -> None:
        self.call("xdotool", *words)

    def send(self, command: str) -> None:
        self.call(*self.command, "--send", command)

    def click(self, place: tuple[int, int]) -> None:
        self.xdotool("mousemove", *place, "click", 1, "sleep", PAINT_SECONDS, "mousemove", *EMPTY_PLACE)

    @contextlib.contextmanager
    def until(self, kind: str, *words: str) -> Iterator[None]:
        """On leaving, waits for a new event of this kind that holds all the words."""
        seen = len(self.stage.events("console", kind))
        yield
        self.stage.wait_for(f"{kind} {words}", lambda: any(
            all(word in str(event) for word in words) for event in self.stage.events("console", kind)[seen:]), 180)

    def play(self, scenario: str) -> None:
        self.click(SCENARIO_BUTTON)
        self.xdotool("key", *["Down"] * (SCENARIOS.index(scenario) + 1), "Return")

    def save(self, name: str, area: str = f"{SIZE}+0+0") -> None:
        time.sleep(PAINT_SECONDS)
        self.call("import", "-silent", "-window", "root", "-crop", area, "+repage", self.stage.folder / f"{name}.ppm")


def take_pictures(console: Console) -> None:
    with console.until("taken", "ems@", "medic7@"):
        console.xdotool("sleep", 2, "mousemove", *TIMELINE_END, "click", "--repeat", 8, WHEEL_UP, "mousemove", *EMPTY_PLACE)
    console.save("console")

    with console.until("floor", "north@", "car21@", "car60@"):
        console.play("queue")
    with console.until("queued"):
        console.xdotool("keydown", "space")
    console.save("queue", "1332x468+268+168")
    with console.until("released"):
        console.xdotool("keyup", "space")

    with console.until("taken", "car52@"):
        console.send("call car52")
    console.save("call", "1600x732+0+168")
    with console.until("ended"):
        console.send("hangup")

    with console.until("taken", "north@", "car21@"):
        console.play("emergency")
    console.save("emergency", "1600x394+0+104")

    console.click(SIGNALLING_TAB)
    console.xdotool("mousemove", *PANEL_EDGE, "mousedown", 1, "mousemove", *RAISED_PANEL_EDGE, "mouseup", 1)
    console.click(LADDER_CLEAR)
    with console.until("granted", "command@"):
        console.send("press command")
    console.send("release")
    console.click(LADDER_ROW)
    console.save("ladder", "1230x360+6+384")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--build", type=Path, default=ROOT / "build", help="the folder that holds bin/watchfloor")
    build = parser.parse_args().build.resolve()
    with tempfile.TemporaryDirectory() as scratch, Stage(Run(build, Path(scratch), Path(scratch), quick=False)) as stage:
        stage.start_sound()
        stage.start_screen()
        stage.start("noise", ["sh", "-c", ROOM_NOISE])
        take_pictures(Console(stage))
        stage.stop("console")
        for picture in sorted(stage.folder.glob("*.ppm")):
            target = ROOT / "docs" / "images" / f"{picture.stem}.png"
            subprocess.run(["convert", picture, "+dither", "-colors", "255", "-strip", "-quality", "90", f"PNG8:{target}"],
                           check=True)
            print(target.relative_to(ROOT))


if __name__ == "__main__":
    try:
        main()
    except (CannotMeasure, subprocess.CalledProcessError) as error:
        sys.exit(f"pictures: {error}")
