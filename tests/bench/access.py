"""How long a press waits for the floor, and a member for the speech."""
import statistics
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor

from figures import Figure, Link, Run, percentile
from loaded_site import bare, loaded_site

PAUSE_MS = 20
# TS 22.179.
STANDARD_ACCESS_MS = 300
STANDARD_SET_UP_MS = 1000
STANDARD_LATE_ENTRY_MS = 350


def quiet_site(run: Run, link: Link) -> Iterator[Figure]:
    presses: list[float] = []
    trips: list[float] = []
    with loaded_site(run, link, 10, [10]) as site:
        site.gather(10, 10)
        for _ in range(2 if run.quick else 8):
            presses += site.exercise("press-by-turns", 50, PAUSE_MS)
            trips += bare(run, "round-trips", 50, PAUSE_MS)
    yield Figure("Press to grant, call up: median", link, statistics.median(presses), "ms", ("UDP round trip", statistics.median(trips)), 10)
    yield Figure("Press to grant, call up: p99", link, percentile(presses, 99), "ms", at_most=5)


def busy_site(run: Run, link: Link) -> Iterator[Figure]:
    radios, size, seconds = 2000, 10, 4 if run.quick else 12
    with loaded_site(run, link, radios, [size]) as site, ThreadPoolExecutor() as beside:
        site.gather(radios, size, talkers_apart=True)
        trips = beside.submit(bare, run, "round-trips", seconds * 1000 / PAUSE_MS, PAUSE_MS)
        presses = site.exercise("converse", seconds * 1000, PAUSE_MS)
        sent, lost = site.exercise("count-packets")
    what = "Press to grant, 200 groups talking to 2,000 radios"
    yield Figure(f"{what}: median", link, statistics.median(presses), "ms", ("UDP round trip meanwhile", statistics.median(trips.result())))
    yield Figure(f"{what}: p99", link, percentile(presses, 99), "ms", ("the standard", STANDARD_ACCESS_MS), 0.1)
    yield Figure(f"Packets lost meanwhile, of {sent * (size - 1):,.0f}", link, lost, "", at_most=0)


def large_group(run: Run, link: Link) -> Iterator[Figure]:
    set_ups: list[float] = []
    with loaded_site(run, link, 500, [500], hang_seconds=1) as site:
        site.exercise("sign-in", 500)
        site.exercise("join", 500)
        for _ in range(2 if run.quick else 5):
            site.exercise("await-end-of-calls")
            set_ups += site.exercise("call")
        entries = site.exercise("enter-late", 5 if run.quick else 20)
    yield Figure("Press on an idle group of 500 until the last member hears: worst", link, max(set_ups), "ms", ("the standard", STANDARD_SET_UP_MS), 0.5)
    yield Figure("Late entry until speech is heard: worst", link, max(entries), "ms", ("the standard", STANDARD_LATE_ENTRY_MS), 0.5)


def measure(run: Run) -> Iterator[Figure]:
    for scene in (quiet_site, busy_site, large_group):
        for link in Link:
            yield from scene(run, link)
