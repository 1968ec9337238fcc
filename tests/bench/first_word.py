"""First words clipped when the talker starts at the press, and the grant takes 300 ms."""
import json
import signal
import subprocess
from collections.abc import Iterator

from figures import CannotMeasure, Figure, Link, Run
from stage import PASSWORD, Stage

GROUPS = 10
SITE = "".join(f"""
[[user]]
id = "talker{n}"
password = "{PASSWORD}"
[[user]]
id = "listener{n}"
password = "{PASSWORD}"
[[group]]
id = "g{n}"
members = ["talker{n}", "listener{n}"]
""" for n in range(GROUPS))


def measure(run: Run) -> Iterator[Figure]:
    for link in Link:
        with Stage(run) as stage:
            server = stage.start_server(link, SITE)
            stage.callback(server.process.send_signal, signal.SIGCONT)
            output = subprocess.check_output([run.program("bench_voice"), "first-word", server.uri, server.fingerprint or "",
                                              str(server.process.pid), str(GROUPS), "3" if run.quick else "20"], env=stage.env)
        bursts = [json.loads(line) for line in output.splitlines()]
        if (quickest := min(burst["access"] for burst in bursts)) < 300:
            raise CannotMeasure(f"a grant took only {quickest:.0f} ms")
        yield Figure(f"First words clipped in {len(bursts)} bursts, with a grant delay of 300 ms", link,
                     sum(not burst["first"] for burst in bursts), "", at_most=0)
