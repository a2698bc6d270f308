"""Units, and the small random tools that the other modules share."""

from dataclasses import dataclass
from typing import Any, Sequence, TypeVar

import numpy as np
import numpy.typing as npt

RATE = 16000
TICK = 80  # samples between the values of a contour: 5 ms
TICK_RATE = RATE // TICK

Array = npt.NDArray[Any]
Dice = np.random.Generator
Item = TypeVar("Item")


@dataclass
class Voice:
    """A sound with its labels, which have a value for each tick."""

    wave: Array
    semitones: Array  # as MIDI numbers; drawn on through the rests
    voiced: Array  # from 0 to 1
    voicing_weight: Array  # how far `voiced` can be trusted
    pitch_weight: Array  # how far `semitones` can


def to_hz(semitones: Any) -> Any:
    return 440 * 2 ** ((semitones - 69) / 12)


def to_semitones(hz: Any) -> Any:
    return 69 + 12 * np.log2(hz / 440)


def to_gain(db: Any) -> Any:
    return 10 ** (db / 20)


def rms(wave: Array) -> float:
    return float(np.sqrt(np.mean(np.square(wave)))) + 1e-9


def pick(dice: Dice, items: Sequence[Item]) -> Item:
    return items[int(dice.integers(len(items)))]


def log_uniform(dice: Dice, low: float, high: float) -> float:
    return float(np.exp(dice.uniform(np.log(low), np.log(high))))


def smoothed(values: Array, reach: int) -> Array:
    """The mean under a Hann window that reaches so many values to either side."""
    window = np.hanning(2 * reach + 3)[1:-1]
    return np.convolve(np.pad(values, reach, "edge"), window / window.sum(), "valid")


def wander(dice: Dice, ticks: int, hz: float) -> Array:
    """Noise of about unit variance that changes so many times a second."""
    spacing = TICK_RATE / (2 * hz)
    knots = dice.standard_normal(int(ticks / spacing) + 3)
    line = np.interp(np.arange(ticks) / spacing + dice.random(), np.arange(len(knots)), knots)
    return 1.3 * smoothed(line, int(spacing / 2))


def at_samples(by_tick: Array) -> Array:
    """Interpolates from ticks to samples."""
    values = by_tick.astype(np.float32)
    rises = np.diff(values, append=values[-1:])
    return (values[:, None] + rises[:, None] * (np.arange(TICK, dtype=np.float32) / TICK)).ravel()


def white_noise(dice: Dice, count: int) -> Array:
    return dice.standard_normal(count, dtype=np.float32)


def runs_of(flags: Array) -> list[tuple[int, int]]:
    """The first index and the end of each run of true values."""
    edges = np.flatnonzero(np.diff(flags.astype(np.int8), prepend=0, append=0))
    return [(int(first), int(end)) for first, end in zip(edges[::2], edges[1::2])]
