"""The surroundings of a benchmark: programs that end with it, virtual sound devices, a screen, and our server."""
import contextlib
import json
import os
import signal
import socket
import subprocess
import tempfile
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from figures import CannotMeasure, Link, Run

PASSWORD = "bench"
# The microphone and the speaker are the two channels of one null sink, so they share a clock.
DEVICES = """
load-module module-native-protocol-unix socket={folder}/sound auth-anonymous=1
load-module module-null-sink sink_name=room rate=48000 channels=2 norewinds=1
load-module module-null-sink sink_name=nowhere rate=48000 channels=1 norewinds=1
load-module module-null-sink sink_name=quiet rate=48000 channels=1 norewinds=1
load-module module-remap-source source_name=microphone master=room.monitor master_channel_map=front-left \
channel_map=mono remix=no
load-module module-remap-sink sink_name=speaker master=room master_channel_map=front-right channel_map=mono remix=no
load-module module-remap-source source_name=silence master=quiet.monitor
set-default-source microphone
set-default-sink speaker
"""
# A program's devices, for its environment.
MOUTH = {"PULSE_SOURCE": "microphone", "PULSE_SINK": "nowhere"}
EAR = {"PULSE_SOURCE": "silence", "PULSE_SINK": "speaker"}


def free_port() -> int:
    """For a program that cannot choose its own."""
    with socket.create_server(("127.0.0.1", 0)) as free:
        return int(free.getsockname()[1])


@dataclass(frozen=True)
class Server:
    process: subprocess.Popen[bytes]
    uri: str
    fingerprint: str | None


class Stage(contextlib.ExitStack):
    """Each program gets a process group of its own, which is ended on leaving, and a log in `folder`."""

    def __init__(self, run: Run) -> None:
        super().__init__()
        self.run = run
        self.folder = Path(tempfile.mkdtemp(prefix="", dir=run.scratch))
        home = str(self.folder)
        self.env = {name: value for name, value in os.environ.items() if not name.startswith(("XDG_", "WAYLAND_", "QT_"))}
        self.env |= {"HOME": home, "XDG_RUNTIME_DIR": home, "PULSE_SERVER": f"unix:{home}/sound",
                     "DBUS_SESSION_BUS_ADDRESS": "disabled:", "JACK_NO_START_SERVER": "1", "WATCHFLOOR_PASSWORD": PASSWORD}
        self.started: dict[str, subprocess.Popen[bytes]] = {}

    def start(self, name: str, command: Sequence[str | Path], **env: str) -> subprocess.Popen[bytes]:
        """Its standard input is a pipe, and both outputs go to its log."""
        with (self.folder / f"{name}.log").open("wb") as log:
            process = subprocess.Popen(command, env=self.env | env, cwd=self.folder, stdin=subprocess.PIPE, stdout=log,
                                       stderr=log, bufsize=0, process_group=0)
        self.started[name] = process
        self.callback(self.stop, name)
        return process

    def stop(self, name: str) -> None:
        if not (process := self.started.pop(name, None)):
            return
        with contextlib.suppress(ProcessLookupError, subprocess.TimeoutExpired):
            os.killpg(process.pid, signal.SIGTERM)
            process.wait(3)
        with contextlib.suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
        process.wait()

    def tell(self, name: str, lines: str) -> None:
        pipe = self.started[name].stdin
        assert pipe
        pipe.write(lines.encode())

    def log(self, name: str) -> str:
        return (self.folder / f"{name}.log").read_text(errors="replace")

    def events(self, name: str, kind: str) -> list[dict[str, object]]:
        """The events of one kind that a program of ours has printed so far."""
        lines = self.log(name).splitlines(keepends=True)
        parsed = (json.loads(line) for line in lines if line.startswith("{") and line.endswith("}\n"))
        return [event for event in parsed if event.get("event") == kind]

    def check(self) -> None:
        for name, process in self.started.items():
            if process.poll():
                raise CannotMeasure(f"{name} ended with status {process.returncode}\n{self.log(name)[-600:]}")

    def wait_for(self, what: str, condition: Callable[[], object], seconds: float = 30) -> None:
        deadline = time.monotonic() + seconds
        while not condition():
            self.check()
            if time.monotonic() > deadline:
                raise CannotMeasure(f"waited {seconds} s for {what}")
            time.sleep(0.02)

    def succeeds(self, *command: str) -> bool:
        return subprocess.run(command, env=self.env, capture_output=True).returncode == 0

    def start_sound(self) -> None:
        (self.folder / "devices.pa").write_text(DEVICES.format(folder=self.folder))
        self.start("pulseaudio", ["pulseaudio", "-n", "-F", self.folder / "devices.pa", "--daemonize=no", "--realtime=no",
                                  "--high-priority=no", "--exit-idle-time=-1", "--log-target=stderr"])
        self.wait_for("PulseAudio", lambda: self.succeeds("pactl", "get-sink-mute", "speaker"))

    def start_screen(self) -> None:
        self.start("screen", ["sh", "-c", "exec Xvfb -displayfd 3 -nolisten tcp -screen 0 1920x1080x24 3>display"])
        number = self.folder / "display"
        self.wait_for("Xvfb", lambda: number.exists() and number.read_text().endswith("\n"))
        self.env["DISPLAY"] = ":" + number.read_text().strip()

    def start_server(self, link: Link, site: str, *options: str) -> Server:
        """`site` is the rest of a site file for example.org. Give its users PASSWORD."""
        scheme = "sips" if link is Link.ENCRYPTED else "sip"
        path = self.folder / "site.toml"
        path.write_text(f'format = 1\ndomain = "example.org"\nserver.listen = ["{scheme}:127.0.0.1:0"]\n{site}')
        path.chmod(0o600)
        process = self.start("server", [self.run.program("watchfloor-server"), "--site", path, "--data",
                                        self.folder / "server", *options])
        self.wait_for("the server", lambda: self.events("server", "ready"))
        ready = json.loads(next(line for line in self.log("server").splitlines() if '"ready"' in line))
        return Server(process, ready["listen"][0], ready.get("fingerprint"))

    def start_radio(self, user: str, server: Server, script: str, *options: str, **env: str) -> subprocess.Popen[bytes]:
        trust = ["--fingerprint", server.fingerprint] if server.fingerprint else []
        radio = self.start(user, [self.run.program("watchfloor-radio"), "--server", server.uri, "--user",
                                  f"sip:{user}@example.org", *trust, *options], **env)
        self.tell(user, script)
        return radio
