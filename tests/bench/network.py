"""The jitter buffer's delay, and the speech that it conceals, against loss and jitter. It draws network.png."""
import json
import subprocess
import wave
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from matplotlib.figure import Figure as Plot

from figures import Figure, Run
from mouth_to_ear import PHRASES, speech
from stage import Stage

RATE = 16000
CODECS = {"AMR-WB": "AMR-WB, 20 ms packets", "opus": "Opus, 10 ms packets"}
MEASURES = {"delay": "Network and buffer delay (ms)", "concealed": "Speech concealed (%)"}
COLOURS = ["#0b7285", "#2f9e44", "#c99700", "#e8590c", "#a61e4d"]

# By codec, loss and jitter.
Points = dict[tuple[str, int, int], dict[str, float]]


def draw(points: Points, path: Path) -> None:
    plot = Plot(figsize=(9, 6), layout="constrained")
    grid = plot.subplots(len(MEASURES), len(CODECS), sharex=True, sharey="row")
    losses, jitters = (sorted({key[part] for key in points}) for part in (1, 2))
    for row, (name, label) in zip(grid, MEASURES.items()):
        row[0].set_ylabel(label)
        for axes, codec in zip(row, CODECS):
            for loss, colour in zip(losses, COLOURS):
                axes.plot(jitters, [points[codec, loss, jitter][name] for jitter in jitters], "o-", color=colour,
                          markersize=3, label=f"{loss} %")
            axes.grid(alpha=0.3)
            axes.spines[["top", "right"]].set_visible(False)
        row[0].set_ylim(bottom=0)
    for top, bottom, title in zip(grid[0], grid[-1], CODECS.values()):
        top.set_title(title)
        bottom.set_xlabel("Jitter (ms)")
    grid[0][-1].legend(title="Packets lost", loc="upper left", bbox_to_anchor=(1, 1), frameon=False)
    plot.savefig(path, dpi=100, metadata={"Software": None})


def measure(run: Run) -> Iterator[Figure]:
    with Stage(run) as stage:
        pause = np.zeros(RATE // 3, np.int16)
        with wave.open(str(stage.folder / "burst.wav"), "wb") as burst:
            burst.setparams((1, 2, RATE, 0, "NONE", ""))
            burst.writeframes(np.concatenate([part for text in PHRASES[:2] for part in (pause, speech(text, stage.env, RATE))]).tobytes())
        output = subprocess.check_output([run.program("bench_voice"), "network", stage.folder / "burst.wav", "5" if run.quick else "20"])
    points: Points = {(point["codec"], point["loss"], point["jitter"]): point for point in map(json.loads, output.splitlines())}
    draw(points, run.results / "network.png")
    for loss, jitter in ((0, 0), (0, 100), (10, 100)):
        where = f"AMR-WB with {loss} % loss and {jitter} ms of jitter"
        yield Figure(f"Network and buffer delay, {where}", None, points["AMR-WB", loss, jitter]["delay"], "ms")
        yield Figure(f"Speech concealed, {where}", None, points["AMR-WB", loss, jitter]["concealed"], "%")
