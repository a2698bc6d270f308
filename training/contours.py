"""Random melodies, as a voice or an instrument would shape them. Pitch is in semitones, at each tick."""

import numpy as np

from basics import TICK_RATE, Array, Dice, log_uniform, pick, smoothed, wander

STEPS = (0, 0, 1, -1, 2, -2, 2, -2, 3, -3, 4, -4, 5, -5, 7, -7)


def note_starts(dice: Dice, ticks: int, mean_seconds: float) -> list[int]:
    """The ticks at which notes start, from 0, and then the end."""
    starts = [0]
    while starts[-1] < ticks:
        starts.append(starts[-1] + max(10, int(mean_seconds * TICK_RATE * log_uniform(dice, 0.4, 2.5))))
    return starts[:-1] + [ticks]


def next_note(dice: Dice, note: float, centre: float) -> float:
    step = pick(dice, STEPS) if dice.random() < 0.97 else pick(dice, (-12, 12))
    return note + (step if abs(note + step - centre) < 8 else -abs(step) * float(np.sign(note - centre)))


def vibrato(dice: Dice, ticks: int, hz: float, extent: float) -> Array:
    phase = 2 * np.pi * (np.cumsum(hz * (1 + 0.06 * wander(dice, ticks, 1))) / TICK_RATE + dice.random())
    swell = np.clip(1 + dice.uniform(0, 0.7) * wander(dice, ticks, 0.7), 0, 1.4)
    return extent * swell * np.sin(phase)


def graces(dice: Dice, ticks: int) -> Array:
    """Quick turns up and down, like FURI and kobushi."""
    line = np.zeros(ticks)
    for _ in range(dice.poisson(dice.uniform(0, 2) * ticks / TICK_RATE)):
        distance = (np.arange(ticks) - dice.integers(ticks)) / (dice.uniform(0.02, 0.06) * TICK_RATE)
        line += dice.uniform(0.8, 4.5) * pick(dice, (1, 1, -0.7)) * np.exp(-0.5 * np.minimum(distance**2, 50))
    return line


def ornaments(dice: Dice, ticks: int) -> Array:
    """A vibrato, as wide as Noh's at times, and graces."""
    line = np.zeros(ticks)
    if dice.random() < 0.7:
        line += vibrato(dice, ticks, dice.uniform(3.2, 7.5), log_uniform(dice, 0.15, 3.4))
    if dice.random() < 0.5:
        line += graces(dice, ticks)
    return line


def sung_melody(dice: Dice, ticks: int, centre: float) -> Array:
    line: Array = np.zeros(ticks)
    note = centre
    starts = note_starts(dice, ticks, log_uniform(dice, 0.25, 2.5))
    for first, end in zip(starts, starts[1:]):
        line[first:end] = note
        note = next_note(dice, note, centre)
    line = smoothed(line, int(log_uniform(dice, 7, 45))) + ornaments(dice, ticks)
    return line + log_uniform(dice, 0.03, 0.5) * wander(dice, ticks, 1.5) + jitter(dice, ticks)


def jitter(dice: Dice, ticks: int) -> Array:
    return log_uniform(dice, 0.02, 0.12) * wander(dice, ticks, 9) + dice.uniform(0, 0.05) * wander(dice, ticks, 35)


def played_notes(dice: Dice, starts: list[int], centre: float, doubled: Array | None) -> list[float]:
    """A pitch for each note. With `doubled`, the sung pitch or NaN, the player mostly follows the singer."""
    notes: list[float] = []
    loyalty, tuning = dice.uniform(0.4, 1), dice.random()
    for first, end in zip(starts, starts[1:]):
        sung = np.zeros(0) if doubled is None else doubled[first:end][~np.isnan(doubled[first:end])]
        if len(sung) and dice.random() < loyalty:
            note = float(np.median(sung))
            notes.append(note + dice.normal(0, 0.12) if tuning < 0.4 else round(note - tuning) + tuning)
        else:
            notes.append(next_note(dice, notes[-1] if notes else centre, centre))
    return notes


def played_line(dice: Dice, starts: list[int], notes: list[float]) -> Array:
    """Fingered notes, with slides between some, and a vibrato or a trill on others."""
    ticks = starts[-1]
    steps = np.repeat(notes, np.diff(starts))
    quick, slid = smoothed(steps, int(dice.integers(1, 6))), smoothed(steps, int(dice.integers(8, 25)))
    slides = np.clip(wander(dice, ticks, 1.5) + dice.uniform(-1.5, 1), 0, 1)
    line = quick + slides * (slid - quick) + log_uniform(dice, 0.005, 0.06) * wander(dice, ticks, 12)
    shaking, scooping = dice.uniform(-0.3, 1), dice.uniform(-0.4, 0.6)
    shake = vibrato(dice, ticks, dice.uniform(4.5, 8), log_uniform(dice, 0.1, 0.9))
    for first, end in zip(starts, starts[1:]):
        age = np.arange(end - first)
        if dice.random() < shaking:
            line[first:end] += shake[first:end] * np.minimum(1, age / 15)
        elif dice.random() < 0.06:
            line[first:end] += pick(dice, (1, 2, 3)) * smoothed((age // dice.integers(8, 16) % 2).astype(float), 2)
        if dice.random() < scooping:
            line[first:end] += dice.uniform(-2, 1) * np.exp(-age / dice.uniform(3, 14))
    return line
