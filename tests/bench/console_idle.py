"""The console with ten quiet groups, beside the Mumble client: time to a window, CPU and memory."""
import statistics
import subprocess
import time
from collections.abc import Iterator
from dataclasses import dataclass

from console_desk import Desk, site
from figures import CannotMeasure, Figure, Link, Run, cpu_seconds, resident_mib
from mumble import Mumble, Transmit
from screen import Screen
from stage import EAR, Stage

GROUPS = 10
SETTLE_SECONDS = 3


@dataclass(frozen=True)
class Cost:
    start_seconds: float
    cpu_percent: float
    mebibytes: float


def at_rest(stage: Stage, pid: int, starts: list[float]) -> Cost:
    time.sleep(SETTLE_SECONDS)
    for streams in ("sink-inputs", "source-outputs"):
        listed = subprocess.check_output(["pactl", "list", streams], env=stage.env, text=True)
        if f'application.process.id = "{pid}"' not in listed:
            raise CannotMeasure(f"a program is not among PulseAudio's {streams}")
    began, cpu = time.monotonic(), cpu_seconds(pid)
    time.sleep(4 if stage.run.quick else 10)
    stage.check()
    # The first start fills the caches and makes the profile's files.
    return Cost(statistics.median(starts[1:]), 100 * (cpu_seconds(pid) - cpu) / (time.monotonic() - began), resident_mib(pid))


def set_up(stage: Stage) -> Screen:
    stage.start_sound()
    stage.start_screen()
    return stage.enter_context(Screen(stage.env["DISPLAY"]))


def mumbles_cost(run: Run, repeats: int) -> Cost:
    with Stage(run) as stage:
        screen = set_up(stage)
        client = Mumble(stage).client("listener", EAR, Transmit.ON_A_KEY)
        starts = []
        for _ in range(repeats):
            stage.stop(client.name)
            began = time.monotonic()
            process = client.start()
            screen.seconds_to_answer(screen.next_window())
            starts.append(time.monotonic() - began)
        stage.wait_for("Mumble to connect", client.is_connected)
        return at_rest(stage, process.pid, starts)


def consoles_cost(run: Run, link: Link, repeats: int) -> Cost:
    with Stage(run) as stage:
        screen = set_up(stage)
        desk = Desk(stage, stage.start_server(link, site(GROUPS)))
        starts = []
        for _ in range(repeats):
            stage.stop("console")
            began = time.monotonic()
            process = desk.start("--events")
            window = screen.next_window()
            stage.wait_for("the console to join", lambda: len(stage.events("console", "joined")) >= GROUPS)
            screen.seconds_to_answer(window)
            starts.append(time.monotonic() - began)
        return at_rest(stage, process.pid, starts)


def measure(run: Run) -> Iterator[Figure]:
    repeats = 3 if run.quick else 6
    mumble = mumbles_cost(run, repeats)
    for link in Link:
        ours = consoles_cost(run, link, repeats)
        what = f"Console with {GROUPS} groups: "
        yield Figure(what + "idle CPU", link, ours.cpu_percent, "%", ("Mumble", mumble.cpu_percent), 0.5)
        yield Figure(what + "memory", link, ours.mebibytes, "MiB", ("Mumble", mumble.mebibytes), 1.0)
        yield Figure(what + "time to a usable window", link, ours.start_seconds, "s", ("Mumble", mumble.start_seconds), 0.5)
