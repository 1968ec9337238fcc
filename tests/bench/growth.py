"""What ten times the users, groups and listeners cost."""
import statistics
from collections.abc import Iterator

from figures import Figure, Link, Run, resident_mib
from loaded_site import loaded_site

FEW, MANY = 200, 2000
GROUP_SIZE = 10
ABOUT_TEN_TIMES = 12


def costs(run: Run, link: Link, radios: int) -> dict[tuple[str, str], float]:
    """By name and unit."""
    with loaded_site(run, link, radios, [GROUP_SIZE, radios], hang_seconds=1) as site:
        empty = resident_mib(site.server.pid)
        sign_in = [site.cost("sign-in", radios), site.cost("join", GROUP_SIZE)]
        site.exercise("join", radios)
        calls = []
        for _ in range(1 if run.quick else 3):
            site.exercise("await-end-of-calls")
            calls.append(site.cost("call"))
        burst = site.cost("talk", 2000)
        return {("start-up", "ms"): site.start_up_seconds * 1000,
                ("all sign in and join", "ms"): sum(step.seconds for step in sign_in) * 1000,
                ("server CPU for that", "ms"): sum(step.server_cpu for step in sign_in) * 1000,
                ("a call to all, until the last hears", "ms"): statistics.median(call.answer[0] for call in calls),
                # The media thread's time would count the speech too: the members, times how long the set-up took.
                ("signalling CPU for that call", "ms"): statistics.median(call.signalling_cpu for call in calls) * 1000,
                ("server CPU while one talks to all", "%"): burst.server_cpu / burst.seconds * 100,
                ("server memory gained since start-up", "MiB"): resident_mib(site.server.pid) - empty}


def measure(run: Run) -> Iterator[Figure]:
    for link in Link:
        few, many = costs(run, link, FEW), costs(run, link, MANY)
        for (what, unit), ours in many.items():
            yield Figure(f"{MANY:,} radios: {what}", link, ours, unit, (f"{FEW} radios", few[what, unit]), ABOUT_TEN_TIMES)
