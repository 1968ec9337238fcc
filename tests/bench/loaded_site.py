"""A watchfloor-server, with a crowd of real clients in a second process (load/)."""
import json
import subprocess
import tempfile
import time
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path

from figures import CannotMeasure, Link, Run, cpu_seconds

DOMAIN = "example.org"
PASSWORD = "benchmark"


@dataclass(frozen=True)
class Cost:
    seconds: float
    server_cpu: float
    signalling_cpu: float
    answer: list[float]


@dataclass(frozen=True)
class LoadedSite:
    server: subprocess.Popen[str]
    crowd: subprocess.Popen[str]
    start_up_seconds: float

    def exercise(self, name: str, *numbers: int) -> list[float]:
        """load/main.cpp lists them."""
        print(name, *numbers, file=self.crowd.stdin, flush=True)
        return json.loads(next_line(self.crowd, f"the radios gave up on {name}"))

    def cost(self, name: str, *numbers: int) -> Cost:
        before = self._clocks()
        answer = self.exercise(name, *numbers)
        seconds, cpu, signalling = (after - earlier for earlier, after in zip(before, self._clocks()))
        return Cost(seconds, cpu, signalling, answer)

    def _clocks(self) -> tuple[float, float, float]:
        thread = next(task for task in Path(f"/proc/{self.server.pid}/task").iterdir() if (task / "comm").read_text() == "signalling\n")
        return time.monotonic(), cpu_seconds(self.server.pid), int((thread / "schedstat").read_text().split()[0]) / 1e9

    def gather(self, radios: int, group_size: int, talkers_apart: bool = False) -> None:
        """Leaves every group's call up, and its floor idle."""
        self.exercise("sign-in", radios, group_size if talkers_apart else 0)
        self.exercise("join", group_size)
        self.exercise("call")


def next_line(process: subprocess.Popen[str], failure: str) -> str:
    if not (line := process.stdout.readline() if process.stdout else ""):
        raise CannotMeasure(failure)
    return line


def site_file(link: Link, radios: int, group_sizes: Sequence[int], hang_seconds: int) -> str:
    scheme = "sips" if link is Link.ENCRYPTED else "sip"
    parts = [f'format = 1\ndomain = "{DOMAIN}"\n[server]\nlisten = ["{scheme}:127.0.0.1:0"]\n']
    parts += [f'[[user]]\nid = "u{radio}"\npassword = "{PASSWORD}"\n' for radio in range(radios)]
    for size in group_sizes:
        for group in range(radios // size):
            members = json.dumps([f"u{radio}" for radio in range(group * size, (group + 1) * size)])
            parts.append(f'[[group]]\nid = "of{size}-{group}"\nmembers = {members}\nhang_seconds = {hang_seconds}\n')
    return "".join(parts)


@contextmanager
def loaded_site(run: Run, link: Link, radios: int, group_sizes: Sequence[int], hang_seconds: int = 30) -> Iterator[LoadedSite]:
    """The radios are parted into groups once for each size. Nobody has signed in yet."""
    folder = Path(tempfile.mkdtemp(dir=run.scratch))
    site = folder / "site.toml"
    site.touch(0o600)
    site.write_text(site_file(link, radios, group_sizes, hang_seconds))
    with ExitStack() as stack:
        def start(*command: str | Path, log: int | None = None) -> subprocess.Popen[str]:
            process = stack.enter_context(subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=log, text=True))
            stack.callback(process.kill)
            return process

        log = run.results / "server.log"
        began = time.monotonic()
        server = start(run.program("watchfloor-server"), "--site", site, "--data", folder, log=stack.enter_context(log.open("w")).fileno())
        ready = json.loads(next_line(server, f"the server did not start; see {log}"))
        start_up = time.monotonic() - began
        crowd = start(run.program("bench_load"), ready["listen"][0], DOMAIN, PASSWORD, ready.get("fingerprint", ""))
        yield LoadedSite(server, crowd, start_up)


def bare(run: Run, name: str, *numbers: float) -> list[float]:
    """load/bare.cpp lists them."""
    return json.loads(subprocess.check_output([run.program("bench_bare"), name, *(f"{number:.0f}" for number in numbers)]))
