#!/usr/bin/env python3
"""Measures the processor time and memory that Kamailio and the servers behind it spend on each kind of work.

It runs them on loopback with TLS on both hops. The listeners are simulated here, with the requests of our client; the
talker is a real watchfloor-radio. docs/deployment.md uses the figures.
"""
import argparse
import base64
import hashlib
import json
import os
import re
import secrets
import selectors
import socket
import ssl
import subprocess
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
HOST = "127.0.77.1"
CORE_PORT = 20061
SERVERS = [f"sips:{HOST}:{port}" for port in (20071, 20072)]
GROUP_SIZE = 50
SERVICE = "sip:mcptt@example.org"
FOR_GOOD = "Expires: 4294967295"
TAGS = ';+g.3gpp.mcptt;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt"'

Part = tuple[str, str]


def md5(*parts: str) -> str:
    return hashlib.md5(":".join(parts).encode()).hexdigest()


def header(message: str, name: str) -> str:
    found = re.search(rf"^{name}: *(.*?)\r$", message, re.MULTILINE | re.IGNORECASE)
    return found.group(1) if found else ""


def srtp_key() -> str:
    return "a=crypto:1 AEAD_AES_128_GCM inline:" + base64.b64encode(os.urandom(28)).decode()


class Device:
    """A listener on a TLS connection of its own. It answers every call."""

    def __init__(self, name: str, group: str, context: ssl.SSLContext, media_port: int) -> None:
        self.name, self.group, self.media_port = name, group, media_port
        self.uri = f"sip:{name}@example.org"
        self.client_id = "urn:uuid:" + secrets.token_hex(18)
        self.socket = context.wrap_socket(socket.create_connection((HOST, CORE_PORT)))
        self.socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self.socket.setblocking(False)
        self.address = "%s:%d" % self.socket.getsockname()
        self.contact = f"Contact: <sips:{secrets.token_hex(12)}@{self.address}>{TAGS}"
        self.registration_id = secrets.token_hex(12)
        self.nonces: dict[str, tuple[str, int]] = {}
        self.sequence = 0
        self.pending: tuple[str, list[str], list[Part]] | None = None
        self.awaits_pong = False
        self.in_call = False
        self.received = ""

    def _send(self, lines: list[str], parts: list[Part]) -> None:
        body = parts[0][1] if parts else ""
        if len(parts) > 1:
            body = "".join(f"--part\r\nContent-Type: {kind}\r\n\r\n{text}\r\n" for kind, text in parts) + "--part--\r\n"
        if parts:
            lines = [*lines, "Content-Type: " + ("multipart/mixed;boundary=part" if len(parts) > 1 else parts[0][0])]
        self.socket.sendall("\r\n".join([*lines, f"Content-Length: {len(body)}", "", body]).encode())

    def _request(self, method: str, headers: list[str], parts: list[Part]) -> None:
        self.pending = (method, headers, parts)
        self.sequence += 1
        registers = method == "REGISTER"
        target = "sip:example.org" if registers else SERVICE
        lines = [f"{method} {target} SIP/2.0", "Max-Forwards: 70", "User-Agent: Watchfloor",
                 f"Via: SIP/2.0/TLS {self.address};branch=z9hG4bK{secrets.token_hex(12)};rport",
                 f"From: <{self.uri}>;tag={self.registration_id}", f"To: <{self.uri if registers else target}>",
                 f"Call-ID: {self.registration_id if registers else secrets.token_hex(12)}",
                 f"CSeq: {self.sequence} {method}", *headers]
        for name, (nonce, used) in self.nonces.items():
            self.nonces[name] = (nonce, used + 1)
            count, cnonce = f"{used + 1:08x}", secrets.token_hex(12)
            proof = md5(md5(self.name, "example.org", "cost"), nonce, count, cnonce, "auth", md5(method, target))
            lines.append(f'{name}: Digest username="{self.name}", realm="example.org", nonce="{nonce}", uri="{target}", '
                         f'algorithm=MD5, qop=auth, nc={count}, cnonce="{cnonce}", response="{proof}"')
        self._send(lines, parts)

    def _info(self) -> Part:
        return ("application/vnd.3gpp.mcptt-info+xml",
                '<?xml version="1.0" encoding="UTF-8"?><mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0"><mcptt-Params>'
                f'<mcptt-request-uri type="Normal"><mcpttURI>{self.uri}</mcpttURI></mcptt-request-uri>'
                f'<mcptt-client-id type="Normal"><mcpttString>{self.client_id}</mcpttString></mcptt-client-id>'
                "</mcptt-Params></mcpttinfo>")

    def register(self) -> None:
        self._request("REGISTER", [self.contact, "Expires: 60", "Supported: watchfloor-servers"], [self._info()])

    def publish_settings(self) -> None:
        settings = (f'<poc-settings xmlns="urn:oma:params:xml:ns:poc:poc-settings"><entity id="{self.client_id}">'
                    "<am-settings><answer-mode>automatic</answer-mode></am-settings></entity></poc-settings>")
        self._request("PUBLISH", ["Event: poc-settings", FOR_GOOD],
                      [self._info(), ("application/poc-settings+xml", settings)])

    def subscribe(self) -> None:
        self._request("SUBSCRIBE", [self.contact, "Event: presence", FOR_GOOD], [self._info()])

    def affiliate(self) -> None:
        presence = ('<presence xmlns="urn:ietf:params:xml:ns:pidf" xmlns:m="urn:3gpp:ns:mcpttPresInfo:1.0" '
                    f'entity="{self.uri}"><tuple id="{self.client_id}"><status>'
                    f'<m:affiliation group="sip:{self.group}@example.org"/></status></tuple></presence>')
        self._request("PUBLISH", ["Event: presence", FOR_GOOD], [self._info(), ("application/pidf+xml", presence)])

    def poll(self) -> None:
        self._request("OPTIONS", [], [])

    def ping(self) -> None:
        self.awaits_pong = True
        self.socket.sendall(b"\r\n\r\n")

    def read(self) -> None:
        try:
            data = self.socket.recv(65536)
        except ssl.SSLWantReadError:
            return
        if not data:
            raise SystemExit(f"Kamailio closed the connection of {self.name}")
        self.received += data.decode()
        while True:
            if self.received.startswith("\r\n"):
                self.received, self.awaits_pong = self.received[2:], False
                continue
            head, found, rest = self.received.partition("\r\n\r\n")
            length = int(header(head + "\r\n", "Content-Length") or 0)
            if not found or len(rest) < length:
                return
            self.received = rest[length:]
            (self._on_response if head.startswith("SIP/") else self._on_request)(head + "\r\n")

    def _on_response(self, head: str) -> None:
        status = head.split()[1]
        if status in ("401", "407") and self.pending:
            nonce = head.split('nonce="')[1].split('"')[0]
            self.nonces["Authorization" if status == "401" else "Proxy-Authorization"] = (nonce, 0)
            self._request(*self.pending)
        elif status == "200":
            self.pending = None
        else:
            raise SystemExit(f"{self.name} was refused:\n{head}")

    def _on_request(self, head: str) -> None:
        method = head.split()[0]
        if method in ("ACK", "BYE"):
            self.in_call = method == "ACK"
        if method == "ACK":
            return
        lines = [line + ";tag=listener" if line.startswith("To:") and ";tag=" not in line else line
                 for line in head.split("\r\n") if re.match("(Via|Record-Route|From|To|Call-ID|CSeq):", line)]
        answer = ["v=0", "o=- 1 1 IN IP4 127.0.0.1", "s=-", "c=IN IP4 127.0.0.1", "t=0 0",
                  f"m=audio {self.media_port} RTP/SAVP 96", "a=rtpmap:96 AMR-WB/16000/1", f"a=rtcp:{self.media_port}",
                  srtp_key(), f"m=application {self.media_port} udp MCPTT", "a=fmtp:MCPTT mc_queueing", srtp_key(), ""]
        self._send(["SIP/2.0 200 OK", *lines, self.contact],
                   [("application/sdp", "\r\n".join(answer))] if method == "INVITE" else [])


class Bench:
    """Kamailio, two servers, the talker and the listeners."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.programs: list[subprocess.Popen[str]] = []
        self.devices: list[Device] = []
        self.selector = selectors.DefaultSelector()
        self.speech_packets = 0
        self.media = socket.socket(type=socket.SOCK_DGRAM)
        self.media.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 1 << 24)
        self.media.bind(("127.0.0.1", 0))
        self.media.setblocking(False)
        self.selector.register(self.media, selectors.EVENT_READ, self._read_media)

    def start(self, log: str, *command: str | Path) -> "subprocess.Popen[str]":
        with (self.folder / log).open("a") as output:
            self.programs.append(subprocess.Popen(command, stdin=subprocess.PIPE, stdout=output, stderr=output, text=True,
                                                  env=os.environ | {"WATCHFLOOR_PASSWORD": "cost"}))
        return self.programs[-1]

    def stop(self) -> None:
        for program in reversed(self.programs):
            program.terminate()
            program.wait()

    def _read_media(self) -> None:
        try:
            while True:
                self.speech_packets += self.media.recv(2048)[1] & 0x7F == 96
        except BlockingIOError:
            pass

    def until(self, condition: Callable[[], bool]) -> None:
        limit = time.monotonic() + 90
        while not condition():
            if time.monotonic() > limit:
                raise SystemExit("Waited in vain")
            for key, _ in self.selector.select(0.02):
                key.data()

    def logged(self, log: str, text: str, times: int) -> None:
        self.until(lambda: (self.folder / log).read_text().count(text) >= times)

    def each(self, step: Callable[[Device], None]) -> None:
        for first in range(0, len(self.devices), GROUP_SIZE):
            some = self.devices[first:first + GROUP_SIZE]
            for device in some:
                step(device)
            self.until(lambda: not any(device.pending or device.awaits_pong for device in some))

    def usage(self) -> dict[str, float]:
        """Processor microseconds and bytes so far. The servers' are summed."""
        servers, core = self.programs[:len(SERVERS)], self.programs[len(SERVERS)].pid
        workers = [core, *map(int, Path(f"/proc/{core}/task/{core}/children").read_text().split())]

        def time_of(ids: list[int]) -> float:
            return sum(int(file.read_text().split()[0]) for each in ids
                       for file in Path(f"/proc/{each}/task").glob("*/schedstat")) / 1000

        shared = subprocess.check_output(
            ["/usr/sbin/kamcmd", "-s", f"unix:{self.folder}/kamailio/control", "core.shmmem"], text=True)
        return {"servers_us": time_of([server.pid for server in servers]), "kamailio_us": time_of(workers),
                "servers_bytes": sum(int(Path(f"/proc/{server.pid}/statm").read_text().split()[1])
                                     for server in servers) * os.sysconf("SC_PAGE_SIZE"),
                "kamailio_bytes": int(shared.split("real_used:")[1].split()[0])}

    def measure(self, name: str, work: Callable[[], int]) -> None:
        """Prints what each of the units that `work` counts has cost."""
        before = self.usage()
        count = work()
        # Until Kamailio has let go of its transactions.
        settled = time.monotonic() + 6
        cost = self.usage()
        self.until(lambda: time.monotonic() > settled)
        cost["kamailio_bytes"] = self.usage()["kamailio_bytes"]
        print(json.dumps({"each": name, "count": count} |
                         {key: round((cost[key] - before[key]) / count, 1) for key in cost}), flush=True)


def run(bench: Bench, server: Path, radio: Path, groups: list[str]) -> None:
    names = [f"u{number}" for number in range(len(groups) * GROUP_SIZE)]
    site, kamailio = bench.folder / "site.toml", bench.folder / "kamailio"
    site.write_text(f'format = 1\ndomain = "example.org"\n[core]\nlisten = ["sips:{HOST}:{CORE_PORT}"]\n'
                    f'servers = {json.dumps(SERVERS)}\nsecret = "{secrets.token_hex(16)}"\n' +
                    "".join(f'[[user]]\nid = "{name}"\npassword = "cost"\n' for name in [*names, "talker"]) +
                    "".join(f'[[group]]\nid = "{group}"\nmembers = ["*"]\nhang_seconds = 600\nends_with_initiator = true\n'
                            for group in groups))
    fingerprint = json.loads(subprocess.check_output([server, "--site", site, "--kamailio", kamailio]))["fingerprint"]
    for place in SERVERS:
        bench.start("servers.log", server, "--site", site, "--listen", place)
    bench.logged("servers.log", '"ready"', len(SERVERS))
    bench.start("kamailio.log", "/usr/sbin/kamailio", "-f", kamailio / "kamailio.cfg", "-Y", kamailio,
                "-DD", "-E", "-N", "2", "-x", "tlsf")
    bench.logged("kamailio.log", " is up as ", len(SERVERS))
    talker = bench.start("talker.log", radio, "--server", f"sips:{HOST}:{CORE_PORT}", "--fingerprint", fingerprint,
                         "--user", "sip:talker@example.org", "--audio", "none")

    def tell(line: str, event: str) -> None:
        times = (bench.folder / "talker.log").read_text().count(f'"{event}"') + 1
        print(line, file=talker.stdin, flush=True)
        bench.logged("talker.log", f'"{event}"', times)

    def sign_in() -> int:
        context = ssl.create_default_context(cafile=bench.folder / "server.crt")
        context.check_hostname = False
        for number, name in enumerate(names):
            device = Device(name, groups[number // GROUP_SIZE], context, bench.media.getsockname()[1])
            bench.devices.append(device)
            bench.selector.register(device.socket, selectors.EVENT_READ, device.read)
        for step in (Device.register, Device.publish_settings, Device.subscribe, Device.affiliate):
            bench.each(step)
        return len(names)

    def repeat(step: Callable[[Device], None]) -> int:
        for _ in range(10):
            bench.each(step)
        return 10 * len(names)

    def set_calls_up() -> int:
        for number, group in enumerate(groups):
            tell(f"press {group}", "granted")
            tell("release", "idle")
            bench.until(lambda: sum(device.in_call for device in bench.devices) == (number + 1) * GROUP_SIZE)
        return len(names)

    def talk() -> int:
        before = bench.speech_packets
        tell(f"press {groups[0]}\nwait 15\nrelease", "idle")
        return bench.speech_packets - before

    def change_talker() -> int:
        for group in groups * 4:
            tell(f"press {group}", "granted")
            tell("release", "idle")
        return 4 * len(names)

    def end_calls() -> int:
        for group in groups:
            tell(f"leave {group}", "left")
        bench.until(lambda: not any(device.in_call for device in bench.devices))
        return len(names)

    for group in groups:
        tell(f"join {group}", "joined")
    for name, work in {"sign-in": sign_in, "refresh": lambda: repeat(Device.register),
                       "poll": lambda: repeat(Device.poll), "ping": lambda: repeat(Device.ping),
                       "leg set up": set_calls_up, "packet sent": talk, "burst announced": change_talker,
                       "leg ended": end_calls}.items():
        bench.measure(name, work)
        bench.each(Device.register)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--server", type=Path, default=ROOT / "build/bin/watchfloor-server", help="an optimised build")
    parser.add_argument("--radio", type=Path, default=ROOT / "build/bin/watchfloor-radio")
    parser.add_argument("--groups", type=int, default=10, help=f"each has {GROUP_SIZE} listeners")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder))
        try:
            run(bench, arguments.server, arguments.radio, [f"g{number}" for number in range(arguments.groups)])
        except SystemExit as failure:
            raise SystemExit("\n".join([*(log.read_text()[-1500:] for log in bench.folder.glob("*.log")), str(failure)]))
        finally:
            bench.stop()


if __name__ == "__main__":
    main()
