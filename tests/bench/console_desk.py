"""The real console on a stage, with a dispatcher's profile that has trusted the server before."""
import json
import subprocess
from pathlib import Path

from stage import EAR, PASSWORD, Server, Stage

USER = "sip:desk@example.org"


def site(groups: int) -> str:
    """Each group has the dispatcher and one radio, named as the load generator names them."""
    return f'[[user]]\nid = "desk"\nname = "Desk"\nrole = "dispatcher"\npassword = "{PASSWORD}"\n' + "".join(
        f'[[user]]\nid = "u{n}"\nname = "Engine {n}"\npassword = "{PASSWORD}"\n'
        f'[[group]]\nid = "of1-{n}"\nname = "Sector {n}"\nmembers = ["desk", "u{n}"]\n' for n in range(groups))


class Desk:
    def __init__(self, stage: Stage, server: Server) -> None:
        self.stage = stage
        self.folder: Path = stage.folder / "console"
        self.folder.mkdir()
        pins = {server.uri.removeprefix("sips:"): server.fingerprint} if server.fingerprint else {}
        profile = {"id": "desk", "name": "Desk", "server": server.uri, "user": USER, "pins": pins}
        (self.folder / "settings.json").write_text(json.dumps({"format": 1, "last_profile": "desk", "profiles": [profile]}))

    def start(self, *options: str) -> subprocess.Popen[bytes]:
        return self.stage.start("console", [self.stage.run.program("watchfloor"), "--data", self.folder, *options], **EAR)

    def obeys(self, command: str) -> bool:
        return self.stage.succeeds(str(self.stage.run.program("watchfloor")), "--data", str(self.folder), "--send", command)
