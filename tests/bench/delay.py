"""Mouth to ear through our server, beside Mumble, baresip and a bare PortAudio loop."""
import os
import statistics
import time
from collections.abc import Callable, Iterator
from functools import partial

import mouth_to_ear
from figures import ROOT, Figure, Link, Run
from mumble import Mumble, Transmit
from stage import EAR, MOUTH, PASSWORD, Stage, free_port

SITE = f"""
user = [{{id = "mouth", password = "{PASSWORD}"}}, {{id = "ear", password = "{PASSWORD}"}}]
group = [{{id = "test", members = ["*"], max_talk_seconds = 600}}]
"""
BARESIP = """sip_listen 127.0.0.1:{port}
net_interface 127.0.0.1
audio_player alsa,default
audio_source alsa,default
audio_alert alsa,null
audio_buffer 20-160
jitter_buffer_delay 5-10
module_path /usr/lib/baresip/modules
module amr.so
module alsa.so
module_app account.so
module_app menu.so
"""
# For a path's buffers to find their depth.
SETTLING_SECONDS = 2

VoicePath = Callable[[Stage], None]


def ours(link: Link, codec: str, stage: Stage) -> None:
    server = stage.start_server(link, SITE)
    stage.start_radio("ear", server, "join test\n", "--codec", codec, **EAR)
    stage.start_radio("mouth", server, "join test\n", "--codec", codec, **MOUTH)
    stage.wait_for("the radios", lambda: stage.events("ear", "joined") and stage.events("mouth", "joined"))
    stage.tell("mouth", "press\n")
    stage.wait_for("the floor", lambda: stage.events("mouth", "granted"))


def mumble(tuned: bool, stage: Stage) -> None:
    stage.start_screen()
    server = Mumble(stage)
    for client in server.client("ear", EAR, Transmit.ON_A_KEY, tuned), server.client("mouth", MOUTH, Transmit.CONTINUOUSLY, tuned):
        client.start()
        stage.wait_for("Mumble", client.is_connected)


def baresip(stage: Stage) -> None:
    dial: list[str] = []
    for name, devices, sign in (("ear", EAR, "baresip is ready"), ("mouth", MOUTH, "Call established")):
        port = free_port()
        address = f"sip:{name}@127.0.0.1:{port}"
        (stage.folder / name).mkdir()
        (stage.folder / name / "config").write_text(BARESIP.format(port=port))
        (stage.folder / name / "accounts").write_text(f"<{address}>;regint=0;answermode=auto;audio_codecs=AMR-WB/16000/1\n")
        stage.start(name, ["baresip", "-4", "-f", name, *dial], **devices)
        stage.wait_for("baresip", lambda: sign in stage.log(name))
        dial = ["-e", f"/dial {address}"]


def bare_loop(stage: Stage) -> None:
    stage.start("loop", [stage.run.program("bench_voice"), "loop"])
    stage.wait_for("PortAudio", lambda: stage.events("loop", "ready"))


def listen(run: Run, path: VoicePath, phrases: int, compiling: bool = False) -> list[mouth_to_ear.Phrase]:
    with Stage(run) as stage:
        stage.start_sound()
        mouth_to_ear.start_recording(stage)
        path(stage)
        for core in range(len(os.sched_getaffinity(0)) if compiling else 0):
            stage.start(f"compiler{core}", ["sh", "-c", 'while g++ -std=c++20 -O2 -S -o /dev/null -I "$0" "$0/voice/playout.cpp"; '
                                            "do :; done; exit 1", ROOT / "core"])
        time.sleep(SETTLING_SECONDS)
        return mouth_to_ear.speak(stage, phrases)


def median_delay(phrases: list[mouth_to_ear.Phrase]) -> float:
    return statistics.median(phrase.delay_ms for phrase in phrases)


def measure(run: Run) -> Iterator[Figure]:
    def delay(path: VoicePath, runs: int = 1 if run.quick else 3) -> float:
        """Runs differ in steps, by how the devices' periods happen to fall."""
        return statistics.median(median_delay(listen(run, path, 3)) for _ in range(runs))

    for codec, what, tuned, at_most in (("amr-wb", "AMR-WB", False, 0.9), ("opus", "Opus in 10 ms frames", True, 1.2)):
        beside = ("Mumble, tuned" if tuned else "Mumble", delay(partial(mumble, tuned)))
        for link in Link:
            yield Figure(f"Mouth to ear, {what}", link, delay(partial(ours, link, codec)), "ms", beside, at_most)

    count = 5 if run.quick else 10
    theirs = listen(run, partial(mumble, False), count, compiling=True)
    yield Figure(f"Mumble's dropouts in {count} phrases, with a compiler on each core", None, sum(each.dropouts for each in theirs), "")
    for link in Link:
        heard = listen(run, partial(ours, link, "amr-wb"), count, compiling=True)
        yield Figure(f"Dropouts in {count} phrases, with a compiler on each core", link, sum(each.dropouts for each in heard), "", at_most=0)
        yield Figure("Mouth to ear meanwhile, AMR-WB", link, median_delay(heard), "ms", ("Mumble", median_delay(theirs)), 0.9)

    yield Figure("Mouth to ear of baresip, AMR-WB, with no server", None, delay(baresip, 1), "ms")
    yield Figure("Mouth to ear of a bare PortAudio loop", None, delay(bare_loop, 1), "ms")
