"""Opening and searching a journal of a million bursts in the console's window, beside one of ten thousand."""
import contextlib
import random
import shutil
import sqlite3
import statistics
import subprocess
import time
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from figures import ROOT, CannotMeasure, Figure, Link, Run
from stage import PASSWORD, Server, Stage

FEW, MANY = 10_000, 1_000_000
UNITS, GROUPS, GROUPS_OF_A_UNIT = 500, 100, 3
APART_MS = 7000  # so that a million fit into the usual retention
SOUND = b"#!AMR-WB\n" + (b"\x44" + bytes(60)) * 3
SITE = f'[[user]]\nid = "desk"\nname = "Desk"\nrole = "dispatcher"\npassword = "{PASSWORD}"\n'
OPENING, WRITING = "opening", "first entry written"
Row = tuple[str | int | None, ...]


def entries(bursts: int) -> Iterator[Row]:
    """Of a hundred bursts ten are the operator's, five unheard and one pre-empted. One in 2,000 raises an alert."""
    chance = random.Random(1)
    now = int(time.time() * 1000)
    for burst in range(1, bursts + 1):
        unit, lot = chance.randrange(UNITS), chance.random()
        group = (unit + 37 * chance.randrange(GROUPS_OF_A_UNIT)) % GROUPS
        kind, user, name = "heard", f"unit{unit}", f"{('Engine', 'Medic', 'Ladder', 'Patrol')[unit % 4]} {unit}"
        if burst <= 20:
            user, name = "visitor", "Visitor"
        elif lot < 0.1:
            kind, user, name = "sent", "desk", "Desk"
        outcome, by, text = ("preempted", "Desk", "Pre-empted by Desk") if lot > 0.99 else ("complete", "", "")
        start, place = now - (bursts - burst) * APART_MS, f"Sector {group}"
        who = (f"sip:group{group}@example.org", place, f"sip:{user}@example.org", name)
        yield (start, 3000, kind, outcome, "normal", *who, by, text, "muted" if 0.1 <= lot < 0.15 else "no", 0, burst, 0,
               f"{place} {name} {by} {text}".casefold())
        if burst % 2000 == 0:
            text = f"Alert raised ({48 + chance.random():.5f}, {9 + chance.random():.5f})"
            yield start, 0, "emergency", "complete", "normal", *who, "", text, "no", 0, None, 0, f"{place} {name}  {text}".casefold()


def make_journal(folder: Path, bursts: int) -> Path:
    """In format 1, so that the console makes its own index."""
    folder.mkdir()
    shutil.copy(ROOT / "tests/fixtures/format1/journal.sqlite", folder)
    with contextlib.closing(sqlite3.connect(folder / "journal.sqlite", isolation_level=None)) as journal:
        journal.executescript("PRAGMA journal_mode = OFF; DELETE FROM entry; DELETE FROM unfinished;"
                              " DELETE FROM speech; DELETE FROM setting; BEGIN")
        journal.executemany(f"INSERT INTO entry VALUES(NULL{', ?' * 16})", entries(bursts))
        journal.execute("INSERT INTO speech SELECT recording, 0, ? FROM entry WHERE recording", (SOUND,))
        journal.commit()
        journal.execute("PRAGMA journal_mode = WAL")
    return folder


def sit(stage: Stage, server: Server, folder: Path, rounds: int) -> Iterator[tuple[str, float]]:
    command = [stage.run.program("bench_journal"), server.uri, "sip:desk@example.org", folder, str(rounds)]
    done = subprocess.run(command, env=stage.env | {"QT_QPA_PLATFORM": "offscreen"}, capture_output=True, text=True, timeout=300)
    if done.returncode:
        raise CannotMeasure(done.stderr[-600:])
    for line in done.stdout.splitlines():
        milliseconds, rows, step = line.split(maxsplit=2)
        if (int(rows) == 0) != ("absent" in step or "never" in step):
            raise CannotMeasure(f"{step} found {rows} entries")
        yield step, float(milliseconds)


def measure(run: Run) -> Iterator[Figure]:
    with Stage(run) as stage:
        server = stage.start_server(Link.CLEAR, SITE)
        folders = {bursts: make_journal(stage.folder / str(bursts), bursts) for bursts in (FEW, MANY)}
        first = {bursts: dict(sit(stage, server, folder, 0)) for bursts, folder in folders.items()}
        times: dict[str, dict[int, list[float]]] = defaultdict(lambda: defaultdict(list))
        for _ in range(1 if run.quick else 3):
            for bursts, folder in folders.items():
                for step, milliseconds in sit(stage, server, folder, 5):
                    times[step][bursts].append(milliseconds)

    def figure(what: str, step: str, at_most: float | None) -> Figure:
        few, many = (statistics.median(times[step][bursts]) for bursts in (FEW, MANY))
        return Figure(f"Journal of a million: {what}", None, many, "ms", ("ten thousand", few), at_most)

    searches = {step: figure(step, step, 3) for step in times if step not in (OPENING, WRITING)}
    (run.results / "journal.txt").write_text(
        "".join(f"{step}: {one.ours:.1f} ms, {one.ratio:.2f} times\n" for step, one in searches.items()))
    worst = max(searches, key=lambda step: searches[step].ratio or 0)
    yield figure("opening, until the log and the timeline show", OPENING, 3)
    yield figure(f"the worst of {len(searches)} searches ({worst})", worst, 3)
    yield figure("the check of the whole file, while new entries wait", WRITING, None)
    yield Figure("Journal of a million: the same with the upgrade from format 1", None, first[MANY][WRITING], "ms",
                 ("ten thousand", first[FEW][WRITING]))
