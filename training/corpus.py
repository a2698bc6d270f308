"""Real unaccompanied voices, labelled where Fushi's `voice` tracker and Praat agree."""

import subprocess
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import soundfile
from scipy import ndimage

from basics import RATE, TICK, TICK_RATE, Array, Voice, to_semitones

SINGING = ("makam", "phones/train/pjs_song")
SPEECH = tuple(f"phones/train/{name}" for name in ("pjs_speech", "tofugu_female", "tofugu_male", "common_voice"))
# One singer, some speakers and one song are never trained on, so that there is something to choose by.
KEPT_ASIDE = ("barbaros", "sxx_", "pjs001")

PRAAT_SCRIPT = """form Track
    sentence path
endform
Read from file: path$
To Pitch: 0.005, 65, 1100
times# = List all frame times
values# = List values in all frames: "Hertz"
writeInfoLine: times#
appendInfoLine: values#
"""


@dataclass
class Recording:
    voice: Voice
    is_sung: bool
    is_kept_aside: bool


def praat_hz(script: Path, path: Path, ticks: int) -> Array:
    listed = subprocess.run(["praat_nogui", "--run", script, path], capture_output=True, text=True, check=True)
    times, values = (np.array(line.split(), float) for line in listed.stdout.replace("--undefined--", "0").splitlines())
    return values[np.rint(np.interp(np.arange(ticks) / TICK_RATE, times, np.arange(len(times)))).astype(int)]


def labelled(wave: Array, track: Array, other_hz: Array) -> Voice:
    """`track` is Fushi's table. Its voicing starts early and ends late, so Praat's settles the edges."""
    hz, power_db, confidence = track[:, 1], track[:, 2], track[:, 3]
    ours, theirs = hz > 0, other_hz > 0
    semitones = np.interp(np.arange(len(hz)), np.flatnonzero(ours), to_semitones(hz[ours]))
    agree = ours & theirs & (np.abs(to_semitones(np.maximum(other_hz, 1)) - semitones) < 0.7)
    # Praat loses a fast glide, and a soft phrase, that is plainly sung.
    near_peak = power_db > ndimage.maximum_filter1d(power_db, TICK_RATE // 2) - 15
    plain = ours & ~theirs & (confidence > 0.9) & near_peak & (power_db > np.quantile(power_db, 0.95) - 28)
    voiced = (ours & theirs) | plain
    voicing_weight = np.where(voiced | ~(ours | theirs), 1, np.where(ours, 0.5, 0.1))
    return Voice(wave, semitones, voiced.astype(float), voicing_weight, (agree | plain).astype(float))


def read_corpus(data: Path, cli: Path, work: Path) -> list[Recording]:
    script = work / "track.praat"
    script.write_text(PRAAT_SCRIPT)
    recordings = []
    for folder in SINGING + SPEECH:
        tracks = work / "tracks" / Path(folder).name
        tracks.mkdir(parents=True, exist_ok=True)
        subprocess.run([cli, "pitch", data / folder, "--method", "voice", "-o", tracks], check=True, capture_output=True)
        for path in sorted((data / folder).glob("*.flac")):
            wave, rate = soundfile.read(path, dtype="float32")
            if rate != RATE or wave.ndim != 1:
                raise ValueError(f"{path} is not one channel at {RATE} Hz")
            ticks = len(wave) // TICK
            track = np.loadtxt(tracks / f"{path.stem}.csv", delimiter=",", skiprows=1, usecols=range(4))[:ticks]
            wave = wave[: ticks * TICK] * np.float32(10 ** (-np.quantile(track[:, 2], 0.95) / 20))
            voice = labelled(wave, track, praat_hz(script, path.resolve(), ticks))
            recordings.append(Recording(voice, folder in SINGING, path.name.startswith(KEPT_ASIDE)))
    return recordings
