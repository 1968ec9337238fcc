"""The console with a hundred groups all receiving, beside decoding the same speech alone."""
import contextlib
import re
import sqlite3
import subprocess
import time
from collections.abc import Iterator
from pathlib import Path

from console_desk import Desk, site
from figures import CannotMeasure, Figure, Link, Run, cpu_seconds
from screen import Screen
from stage import PASSWORD, Server, Stage

GROUPS = 100
SETTLE_SECONDS = 5
FRAME_MS = 20
AMR_WB_MARK = b"#!AMR-WB\n"
# A mix of a hundred voices is never silent for a millisecond, unless the speaker had nothing to play.
GAP = re.compile(rb"\0{96,}")


def start_talkers(stage: Stage, server: Server) -> None:
    crowd = stage.start("crowd", [stage.run.program("bench_load"), server.uri, "example.org", PASSWORD, server.fingerprint or ""])
    assert crowd.stdin
    crowd.stdin.write(f"sign-in {GROUPS} 1\njoin 1\nconverse 600000 20\n".encode())
    stage.wait_for("the radios to join", lambda: stage.log("crowd").count("[]") == 2)


def recorded(folder: Path, from_ms: float, to_ms: float) -> tuple[float, int, bytes]:
    """Of that time: the frames recorded, the frames lost, and the speech of the bursts that began in it."""
    with contextlib.closing(sqlite3.connect(folder / "journal.sqlite")) as journal:
        span = {"from": from_ms, "to": to_ms}
        milliseconds, lost = journal.execute(
            "SELECT total(min(start_ms + length_ms, :to) - max(start_ms, :from)), total(lost_frames) FROM entry"
            " WHERE recording AND start_ms < :to AND start_ms + length_ms > :from", span).fetchone()
        parts = journal.execute("SELECT sound FROM entry JOIN speech USING (recording) WHERE start_ms BETWEEN :from AND :to"
                                " ORDER BY recording, part", span)
        return milliseconds / FRAME_MS, int(lost), b"".join(sound.removeprefix(AMR_WB_MARK) for (sound,) in parts)


def measure_on(run: Run, link: Link) -> Iterator[Figure]:
    seconds = 8 if run.quick else 20
    with Stage(run) as stage:
        stage.start_sound()
        stage.start_screen()
        screen = stage.enter_context(Screen(stage.env["DISPLAY"]))
        server = stage.start_server(link, site(GROUPS))
        desk = Desk(stage, server)
        console = desk.start()
        window = screen.next_window()
        stage.wait_for("the console to join", lambda: desk.obeys(f"join of1-{GROUPS - 1}") and desk.obeys("select of1-0"))
        # Beforehand, since a new listener upsets PulseAudio's timing for a moment.
        stage.start("ear", ["sh", "-c", "exec parec -d room.monitor --raw --format=s16le --rate=48000 --channels=1"
                            " --channel-map=front-right --no-remix --latency-msec=200 >played"])
        start_talkers(stage, server)
        time.sleep(SETTLE_SECONDS)

        played_before = (stage.folder / "played").stat().st_size
        began, cpu = time.time(), cpu_seconds(console.pid)
        time.sleep(seconds)
        ended, cpu = time.time(), cpu_seconds(console.pid) - cpu
        # Afterwards, because answering a hundred pings a second is work of the benchmark's making.
        stall = 0.0
        while time.time() < ended + seconds:
            stall = max(stall, screen.seconds_to_answer(window))
            time.sleep(0.01)
        stage.check()
        for name in ("ear", "console", "crowd"):
            stage.stop(name)
        played = (stage.folder / "played").read_bytes()[played_before:]
        frames, lost, speech = recorded(desk.folder, 1000 * began, 1000 * ended)

    streams = frames * FRAME_MS / 1000 / (ended - began)
    if streams < 0.9 * GROUPS or len(played) < 48000 * seconds:
        raise CannotMeasure(f"on average {streams:.0f} groups were recorded, and {len(played) / 96000:.0f} s were played")
    frame_seconds = float(subprocess.check_output([run.program("bench_decode"), str(GROUPS), str(seconds // 4)], input=speech))
    what = f"Console with {GROUPS} groups receiving: "
    percent = 100 / (ended - began)
    yield Figure(what + "CPU", link, cpu * percent, "%", ("decoding alone", frames * frame_seconds * percent), 1.7)
    yield Figure(what + "underruns", link, len(GAP.findall(played)), "", at_most=0)
    yield Figure(what + "frames lost", link, lost, "", at_most=0)
    yield Figure(what + "the window's longest stall", link, 1000 * stall, "ms", at_most=50)


def measure(run: Run) -> Iterator[Figure]:
    for link in Link:
        yield from measure_on(run, link)
