#!/usr/bin/env python3
"""Runs a server, a console and six radios on loopback, with faults, and checks that nothing grows. Build first."""
import argparse
import json
import os
import queue
import random
import signal
import socket
import statistics
import subprocess
import sys
import tempfile
import threading
import time
import wave
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
RADIOS = {"r1": [], "r2": ["--pre-established"], "r3": ["--octet-align"], "r4": ["--no-multiplex"],
          "r5": ["--pre-established"], "r6": []}
GROUPS = ["chat", "fire", "ems"]
SITE = """format = 1
domain = "example.org"
server.listen = ["sips:127.0.0.1:0", "sip:127.0.0.1:0"]
user = [{id = "desk", role = "supervisor", password = "soak"}, %s]
group = [{id = "chat", kind = "chat", members = ["*"]}, {id = "fire", members = ["*"], hang_seconds = 2},
         {id = "ems", members = ["*"]}]
""" % ", ".join('{id = "%s", password = "soak"}' % name for name in RADIOS)
FAULT_EVERY = 30.0
# What may be added between the third and the last quarter of the run. Histories are still filling before that.
ALLOWED = {"MiB": 3.0, "threads": 1.0, "descriptors": 4.0}


class Program:
    """A running program, and the events that it prints."""

    def __init__(self, command: list[str], password: str = "soak") -> None:
        environment = os.environ | {
            "WATCHFLOOR_PASSWORD": password, "QT_QPA_PLATFORM": "offscreen", "PULSE_SERVER": "unix:/nonexistent",
            "ALSA_CONFIG_PATH": str(ROOT / "tests/support/no_sound.conf"), "DBUS_SESSION_BUS_ADDRESS": "disabled:"}
        self.process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                                        stderr=subprocess.DEVNULL, text=True, env=environment)
        self.events: queue.Queue[dict[str, Any]] = queue.Queue()
        self.counts: Counter[str] = Counter()
        threading.Thread(target=self._read, daemon=True).start()

    def _read(self) -> None:
        for line in self.process.stdout or []:
            event = json.loads(line)
            self.counts[event["event"]] += 1
            self.events.put(event)

    def tell(self, lines: str) -> None:
        print(lines, file=self.process.stdin, flush=True)

    def wait_for(self, name: str, seconds: float, user: str | None = None) -> dict[str, Any] | None:
        limit = time.monotonic() + seconds
        try:
            while True:
                event = self.events.get(timeout=max(0.0, limit - time.monotonic()))
                if event["event"] == name and (user is None or event["user"] == f"sip:{user}@example.org"):
                    return event
        except queue.Empty:
            return None

    def forget(self) -> None:
        self.wait_for("", 0)

    def freeze(self, seconds: float) -> None:
        self.process.send_signal(signal.SIGSTOP)
        time.sleep(seconds)
        self.process.send_signal(signal.SIGCONT)

    def kill(self) -> None:
        self.process.kill()
        self.process.wait()

    def measure(self) -> dict[str, float]:
        folder = Path(f"/proc/{self.process.pid}")
        status = dict(line.split(":", 1) for line in (folder / "status").read_text().splitlines())
        return {"MiB": int(status["VmRSS"].split()[0]) / 1024, "threads": int(status["Threads"]),
                "descriptors": len(os.listdir(folder / "fd"))}


@dataclass
class Site:
    programs: Path
    folder: Path
    dice: random.Random

    def __post_init__(self) -> None:
        self.phrase = self.folder / "phrase.wav"
        with wave.open(str(self.phrase), "wb") as file:
            file.setparams((1, 2, 16000, 0, "NONE", ""))
            file.writeframes((b"\x00\x10" * 20 + b"\x00\xf0" * 20) * 200)
        (self.folder / "site.toml").write_text(SITE)
        self.server = self.run("watchfloor-server", "--site", self.folder / "site.toml", "--data", self.folder / "server")
        self.ready = self.server.wait_for("ready", 30) or sys.exit("The server did not start")
        self.console = self.run("watchfloor", "--server", self.ready["listen"][0], "--user", "sip:desk@example.org",
                                "--ca", self.folder / "server/server.crt", "--data", self.folder / "console", "--events")
        self.radios = {name: self.radio(name) for name in RADIOS}

    def run(self, program: str, *arguments: str | Path, password: str = "soak") -> Program:
        return Program([str(self.programs / program), *map(str, arguments)], password)

    def radio(self, name: str, password: str = "soak") -> Program:
        radio = self.run("watchfloor-radio", "--server", self.ready["listen"][0], "--user", f"sip:{name}@example.org",
                         "--fingerprint", self.ready["fingerprint"], "--audio", "none", *RADIOS[name], password=password)
        radio.tell("\n".join(f"join {group}" for group in GROUPS))
        return radio

    def dispatch(self, command: str) -> None:
        with socket.socket(socket.AF_UNIX) as control:
            control.settimeout(30)
            control.connect(str(self.folder / "console/control"))
            control.sendall(command.encode() + b"\n")
            control.recv(4096)

    def work(self) -> None:
        """About a second of traffic. Two radios often want the same floor."""
        one, other = self.dice.sample(sorted(RADIOS), 2)
        say = f"say {self.phrase} {self.dice.choice(GROUPS)}"
        deed = self.dice.randrange(30)
        if deed == 0:
            self.radios[one].tell("emergency fire on\nwait 0.5\nrelease")
            time.sleep(1)
            self.dispatch(f"clear {one} false")
        elif deed == 1:
            self.dispatch("patch fire ems")
            self.radios[one].tell(say)
            time.sleep(1)
            self.dispatch("unpatch fire")
        elif deed == 2:
            self.radios[one].tell(f"call {other} auto\nsay {self.phrase}\nhangup")
        elif deed < 6:
            self.dispatch(say)
        else:
            self.radios[one].tell(say)
            self.radios[other].tell(say if deed < 15 else "")
        time.sleep(0.8)
        for program in (self.console, *self.radios.values()):
            program.forget()

    def kill_a_radio(self) -> None:
        name = self.dice.choice(sorted(RADIOS))
        self.radios[name].tell("press chat")
        time.sleep(0.3)
        self.radios[name].kill()
        self.radios[name] = self.radio(name)

    def send_rubbish(self) -> None:
        for uri in self.ready["listen"]:
            address = ("127.0.0.1", int(uri.rsplit(":", 1)[1]))
            for _ in range(20):
                with socket.create_connection(address) as stream, socket.socket(type=socket.SOCK_DGRAM) as datagram:
                    stream.sendall(self.dice.choice([b"REGISTER sip:example.org SIP/2.0\r\n", self.dice.randbytes(200)]))
                    datagram.sendto(self.dice.randbytes(200), address)

    def faults(self) -> list[Callable[[], object]]:
        return [self.kill_a_radio, self.send_rubbish, lambda: self.radio("r1", "wrong").process.wait(30),
                lambda: self.dice.choice(list(self.radios.values())).freeze(7), lambda: self.server.freeze(7),
                lambda: self.console.freeze(7)]

    def is_heard(self) -> bool:
        for _ in range(6):
            talker, listener = self.dice.sample(sorted(RADIOS), 2)
            self.console.forget()
            self.radios[listener].forget()
            self.radios[talker].tell(f"say {self.phrase} chat")
            if self.console.wait_for("heard", 3, talker) and self.radios[listener].wait_for("heard", 1, talker):
                return True
        return False

    def close(self) -> None:
        for program in (self.console, self.server, *self.radios.values()):
            program.kill()


def report(samples: dict[str, list[dict[str, float]]]) -> bool:
    print("| | First quarter | Second | Third | Last |\n|---|---|---|---|---|")
    flat = True
    for name, series in samples.items():
        for kind, allowed in ALLOWED.items():
            size = len(series) // 4
            quarters = [statistics.median(each[kind] for each in series[i * size:(i + 1) * size]) for i in range(4)]
            grows = quarters[3] - quarters[2] > allowed
            flat &= not grows
            print(f"| {name}, {kind} | " + " | ".join(f"{value:.4g}" for value in quarters) + " |" + " GROWS" * grows)
    return flat


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--minutes", type=float, default=30)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--programs", type=Path, default=ROOT / "build/bin")
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        site = Site(args.programs, Path(folder), random.Random(args.seed))
        try:
            if not site.console.wait_for("joined", 60):
                sys.exit("The console did not sign in")
            samples: dict[str, list[dict[str, float]]] = {"Server": [], "Console": []}
            faults = unheard = 0
            start = time.monotonic()
            while (elapsed := time.monotonic() - start) < args.minutes * 60:
                site.work()
                samples["Server"].append(site.server.measure())
                samples["Console"].append(site.console.measure())
                if elapsed > (faults + 1) * FAULT_EVERY:
                    site.faults()[faults % len(site.faults())]()
                    faults += 1
                    unheard += not site.is_heard()
            print(f"{site.console.counts['heard']} bursts heard by the console; {faults} faults, "
                  f"after {unheard} of which speech did not come back")
            return 0 if report(samples) and unheard == 0 else 1
        finally:
            site.close()


if __name__ == "__main__":
    sys.exit(main())
