"""Mumble, which we measure ourselves beside. It needs a stage with sound and a screen."""
import contextlib
import hashlib
import sqlite3
import ssl
import subprocess
from dataclasses import dataclass
from enum import IntEnum
from pathlib import Path

from stage import Stage, free_port

# Nothing is registered, announced or looked up anywhere.
SERVER = """host=127.0.0.1
port={port}
database={folder}/mumble-server.sqlite
logfile=
bonjour=false
registerName=
allowping=false
ice=
dbus=
bandwidth=72000
sslCert={folder}/mumble-server.crt
sslKey={folder}/mumble-server.key
"""
CLIENT = """[General]
lastupdate=2
databaselocation={home}/mumble.sqlite
[audio]
input=PulseAudio
output=PulseAudio
transmit={transmit}
{output_delay}
[net]
{frames}
[pulseaudio]
input={PULSE_SOURCE}
output={PULSE_SINK}
[tts]
enable=false
[ui]
updatecheck=false
plugincheck=false
usage=false
disablepubliclist=true
"""


class Transmit(IntEnum):
    CONTINUOUSLY = 0
    ON_A_KEY = 2


@dataclass(frozen=True)
class Client:
    """A profile that is ready, so that starting it takes only Mumble's own time."""

    stage: Stage
    name: str
    port: int

    def start(self) -> subprocess.Popen[bytes]:
        home = str(self.stage.folder / self.name)
        return self.stage.start(self.name, ["mumble", "-m", f"mumble://{self.name}@127.0.0.1:{self.port}/"], HOME=home,
                                XDG_RUNTIME_DIR=home)

    def is_connected(self) -> bool:
        return f":{self.name}(-1)> Authenticated" in self.stage.log("mumble-server")


def make_certificate(stem: Path) -> None:
    subprocess.run(["openssl", "req", "-x509", "-newkey", "rsa:2048", "-nodes", "-subj", f"/CN={stem.name}", "-keyout",
                    stem.with_suffix(".key"), "-out", stem.with_suffix(".crt")], check=True, capture_output=True)


class Mumble:
    """Starts its server."""

    def __init__(self, stage: Stage) -> None:
        self.stage = stage
        self.port = free_port()
        make_certificate(stage.folder / "mumble-server")
        (stage.folder / "mumble-server.ini").write_text(SERVER.format(port=self.port, folder=stage.folder))
        # Run by root, it would read the system's files and change its user.
        stage.start("mumble-server", ["unshare", "--map-user=1000", "--map-group=1000", "murmurd", "-fg", "-ini",
                                      stage.folder / "mumble-server.ini"])
        stage.wait_for("Mumble's server", lambda: "Server listening" in stage.log("mumble-server"))

    def client(self, name: str, devices: dict[str, str], transmit: Transmit, tuned: bool = False) -> Client:
        """With the audio settings as they come, or `tuned` to the least output delay and 10 ms packets."""
        home = self.stage.folder / name
        (home / ".config/Mumble").mkdir(parents=True)
        (home / "Documents").mkdir()
        home.chmod(0o700)
        (home / ".config/Mumble/Mumble.conf").write_text(CLIENT.format(
            home=home, transmit=transmit.value, output_delay="outputdelay=1" if tuned else "",
            frames="framesperpacket=1" if tuned else "", **devices))

        # With a certificate of its own and the server's already trusted, it asks nothing.
        make_certificate(home / name)
        subprocess.run(["openssl", "pkcs12", "-export", "-inkey", f"{name}.key", "-in", f"{name}.crt", "-passout", "pass:",
                        "-out", "Documents/MumbleAutomaticCertificateBackup.p12"], cwd=home, check=True)
        digest = hashlib.sha1(ssl.PEM_cert_to_DER_cert((self.stage.folder / "mumble-server.crt").read_text())).hexdigest()
        with contextlib.closing(sqlite3.connect(home / "mumble.sqlite")) as database, database:
            database.execute("create table cert(id integer primary key autoincrement, hostname text, port integer, digest text)")
            database.execute("insert into cert(hostname, port, digest) values('127.0.0.1', ?, ?)", (self.port, digest))
        return Client(self.stage, name, self.port)
