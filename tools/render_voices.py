#!/usr/bin/env python3
"""Renders the words of resources/demo/story.txt to AMR-WB clips in resources/demo/voices.

It needs flite, sox and libvo-amrwbenc (./dev setup build tools). Clips that the story no longer uses are removed.
"""
import argparse
import ctypes
import hashlib
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

DEMO = Path(__file__).resolve().parent.parent / "resources" / "demo"
# flite falls back to its 8 kHz voice, without a word, for a name that it does not know.
WIDEBAND_VOICES = ("awb", "kal16", "rms", "slt")
AMR_WB_MODE = 3  # 15.85 kbit/s
FRAME_BYTES = 640  # 20 ms of 16-bit samples at 16 kHz
PEAK_DBFS = -6
RADIO_BAND = ["highpass", "180", "lowpass", "5500"]
# Trimming at the front, twice, and then a margin, so that no soft consonant is lost.
TRIM = ["silence", "1", "0.01", "0.3%", "reverse"] * 2 + ["pad", "0.06", "0.06"]


@dataclass(frozen=True)
class Voice:
    name: str
    cents: float
    tempo: float


@dataclass(frozen=True)
class Clip:
    user: str
    voice: Voice
    words: str

    @property
    def file_name(self) -> str:
        """The same as clipOf() in core/drill/story.cpp."""
        return f"{self.user}-{hashlib.sha1(self.words.encode()).hexdigest()[:8]}.awb"


def read_voice(fields: list[str]) -> Voice:
    name, cents, tempo = fields[:3]
    if name not in WIDEBAND_VOICES:
        raise ValueError(f'there is no voice "{name}"; choose from {", ".join(WIDEBAND_VOICES)}')
    return Voice(name, float(cents), float(tempo))


def read_clips(story: Path) -> set[Clip]:
    voices: dict[str, Voice] = {}
    clips: set[Clip] = set()
    for number, line in enumerate(story.read_text(encoding="utf-8").splitlines(), 1):
        head, _, words = " ".join(line.split()).partition(" : ")
        if not head or head.startswith(("#", "scene ")):
            continue
        try:
            kind, user, *rest = head.split()
            if kind in ("operator", "unit"):
                voices[user] = read_voice(rest)
            if user not in voices:
                raise ValueError(f'"{user}" has no unit line above this one')
        except ValueError as error:
            sys.exit(f"{story}:{number}: {error}")
        if words:
            clips.add(Clip(user, voices[user], words))
    return clips


def speak(clip: Clip) -> bytes:
    """16-bit mono samples at 16 kHz."""
    with tempfile.TemporaryDirectory() as folder:
        plain = Path(folder) / "plain.wav"
        subprocess.run(["flite", "-voice", clip.voice.name, "-t", clip.words, "-o", plain], check=True)
        effects = ["norm", "-9"]
        if clip.voice.cents:
            effects += ["pitch", str(clip.voice.cents)]
        if clip.voice.tempo != 1:
            effects += ["tempo", "-s", str(clip.voice.tempo)]
        effects += [*RADIO_BAND, "rate", "16k", *TRIM, "norm", str(PEAK_DBFS)]
        # With no dither, the same words give the same bytes.
        return subprocess.check_output(["sox", "-D", plain, "-t", "s16", "-", *effects])


def encode(samples: bytes) -> bytes:
    """The storage format of RFC 4867 section 5. Debian's sox cannot write it."""
    library = ctypes.CDLL("libvo-amrwbenc.so.0")
    library.E_IF_init.restype = ctypes.c_void_p
    encoder = ctypes.c_void_p(library.E_IF_init())
    frame = ctypes.create_string_buffer(64)
    stored = b"#!AMR-WB\n"
    for start in range(0, len(samples), FRAME_BYTES):
        speech = samples[start:start + FRAME_BYTES].ljust(FRAME_BYTES, b"\0")
        size = library.E_IF_encode(encoder, AMR_WB_MODE, speech, frame, 0)
        stored += frame.raw[:size]
    library.E_IF_exit(encoder)
    return stored


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--missing", action="store_true", help="keep the clips that exist; enough if no voice changed")
    only_missing = parser.parse_args().missing

    folder = DEMO / "voices"
    folder.mkdir(exist_ok=True)
    wanted = {folder / clip.file_name: clip for clip in read_clips(DEMO / "story.txt")}
    try:
        for target, clip in wanted.items():
            if not (only_missing and target.exists()):
                target.write_bytes(encode(speak(clip)))
    except OSError as error:
        sys.exit(f"{error}; has ./dev setup build tools been run?")
    for stale in set(folder.glob("*.awb")) - wanted.keys():
        stale.unlink()
    print(f"{len(wanted)} clips, {sum(target.stat().st_size for target in wanted) // 1024} KiB")


if __name__ == "__main__":
    main()
