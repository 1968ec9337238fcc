"""Times a voice path on a stage's virtual devices.

Phrases are played into the microphone, which is recorded with the speaker as two channels of one stream. A phrase's
delay is the peak of the cross-correlation of the two speech envelopes.
"""
import subprocess
from dataclasses import dataclass

import numpy as np

from figures import CannotMeasure
from stage import Stage

RATE = 48000
STEP = 12  # samples to a point of an envelope
POINTS_PER_MS = RATE // STEP // 1000
LONGEST_DELAY_MS = 400
LEAST_CORRELATION = 0.7
PHRASES = [
    "Engine four, respond to Baker Street.",
    "Copy that, two minutes out.",
    "Dispatch, we need a second ambulance.",
    "All units, switch to channel six.",
    "Suspect is heading north on foot.",
]
RAW = ["--raw", "--format=s16le", f"--rate={RATE}", "--channels=2"]


@dataclass(frozen=True)
class Phrase:
    delay_ms: float
    correlation: float
    dropouts: int


def speech(text: str, env: dict[str, str], rate: int = RATE) -> np.ndarray:
    wav = subprocess.check_output(["espeak-ng", "--stdout", "-z", text], env=env)
    return np.frombuffer(subprocess.check_output(f"sox -V1 -D -t wav - -t s16 -r {rate} - norm -6".split(), input=wav), np.int16)


def start_recording(stage: Stage) -> None:
    """Call it before the path is started: its small latency also fixes the period of the virtual device."""
    stage.start("recorder", ["parec", *RAW, "-d", "room.monitor", "--latency-msec=5", stage.folder / "recording"])


def speak(stage: Stage, count: int) -> list[Phrase]:
    """Ends the recording."""
    pause = np.zeros(RATE * (LONGEST_DELAY_MS + 200) // 1000, np.int16)
    spoken = [np.append(speech(text, stage.env), pause) for text in PHRASES[:count]]
    mouth = np.concatenate([pause] + [spoken[i % len(spoken)] for i in range(count)])
    np.column_stack([mouth, np.zeros_like(mouth)]).tofile(stage.folder / "speech")
    stage.start("player", ["pacat", *RAW, "-d", "room", "--latency-msec=500", stage.folder / "speech"]).wait(len(mouth) / RATE + 15)
    stage.check()
    stage.stop("recorder")
    samples = np.fromfile(stage.folder / "recording", np.int16)
    phrases = analyse(samples[:len(samples) // 2 * 2].reshape(-1, 2))
    if len(phrases) != count:
        raise CannotMeasure("the microphone's track does not hold the phrases that were played")
    if unheard := sum(phrase.correlation < LEAST_CORRELATION for phrase in phrases):
        raise CannotMeasure(f"{unheard} of {count} phrases were not heard")
    return phrases


def envelope(samples: np.ndarray) -> np.ndarray:
    """Rectified, and low-passed at about 60 Hz."""
    points = np.abs(samples[:len(samples) // STEP * STEP].astype(float))
    return np.convolve(points.reshape(-1, STEP).mean(axis=1), np.hanning(65), "same")


def best_match(phrase: np.ndarray, heard: np.ndarray) -> tuple[int, float]:
    """The lag at which the phrase best fits what was heard, and Pearson's r there."""
    phrase, n = phrase - phrase.mean(), len(phrase)
    sums, squares = (np.cumsum(np.append(0, x)) for x in (heard, heard ** 2))
    spread = squares[n:] - squares[:-n] - (sums[n:] - sums[:-n]) ** 2 / n
    r = np.correlate(heard, phrase) / np.sqrt(np.maximum(spread, 1) * (phrase @ phrase))
    return int(r.argmax()), float(r.max())


def dropouts(said: np.ndarray, heard: np.ndarray) -> int:
    """Places where 2 ms of clear speech came out 30 dB down. A device that runs dry plays silence."""
    def levels(samples: np.ndarray) -> np.ndarray:
        block = RATE // 500
        rms = np.sqrt((samples[:len(samples) // block * block].astype(float).reshape(-1, block) ** 2).mean(axis=1))
        return rms / max(np.percentile(rms, 90), 1)

    # Clear for 12 ms on either side too, so that the edge of a word is not taken for a hole.
    clear = np.convolve(levels(said) < 0.1, np.ones(13), "same") == 0
    holes = clear & (levels(heard) < levels(said) / 30)
    return int((np.diff(holes.astype(int), prepend=0) == 1).sum())


def analyse(recording: np.ndarray) -> list[Phrase]:
    reach = LONGEST_DELAY_MS * POINTS_PER_MS
    recording = np.pad(recording, ((0, reach * STEP), (0, 0)))
    mouth, ear = envelope(recording[:, 0]), envelope(recording[:, 1])
    voiced = np.flatnonzero(mouth)
    phrases = []
    for span in np.split(voiced, np.flatnonzero(np.diff(voiced) > reach) + 1) if len(voiced) else []:
        lag, r = best_match(mouth[span[0]:span[-1]], ear[span[0]:span[-1] + reach])
        holes = dropouts(recording[span[0] * STEP:span[-1] * STEP, 0], recording[(span[0] + lag) * STEP:(span[-1] + lag) * STEP, 1])
        phrases.append(Phrase(lag / POINTS_PER_MS, r, holes))
    return phrases
