"""Accompaniment: plucked and bowed strings and pipes that double the voice, chords, drums and bells."""

import numpy as np
from scipy import fft

import contours
import note_bank
import rooms
from basics import (RATE, TICK, Array, Dice, at_samples, log_uniform, pick, rms, smoothed, to_gain, to_hz, wander,
                    white_noise)
from note_bank import KEYS, NOTE_SAMPLES, OVERSAMPLING, NoteBank
from rooms import SCENE_SAMPLES, SCENE_TICKS, SECONDS


def silence() -> Array:
    return np.zeros(SCENE_SAMPLES, np.float32)


def add_at(wave: Array, tick: int, sound: Array) -> None:
    """A sound that outlasts the scene goes on at its start, as an earlier note would ring into it."""
    first = tick * TICK
    fits = min(len(sound), SCENE_SAMPLES - first)
    wave[first : first + fits] += sound[:fits]
    wave[: len(sound) - fits] += sound[fits:]


def replayed(sample: Array, speeds: Array, release_ticks: int) -> Array:
    """The sample at a speed for each tick, faded out at the end."""
    places = np.cumsum(at_samples(speeds * OVERSAMPLING), dtype=np.float64)
    places = places[: int(np.searchsorted(places, NOTE_SAMPLES - 2))]
    lower = places.astype(np.int32)
    source = sample[: lower[-1] + 2].astype(np.float32)
    below = source[lower]
    sound: Array = below + (places - lower).astype(np.float32) * (source[lower + 1] - below)
    fade = min(len(sound), release_ticks * TICK)
    sound[-fade:] *= np.linspace(1, 0, fade, dtype=np.float32) ** 2
    return sound


class Instrument:
    def __init__(self, dice: Dice, bank: NoteBank, programs: tuple[int, ...]) -> None:
        self.samples = bank.notes[dice.integers(len(bank.notes)), note_bank.PROGRAMS.index(pick(dice, programs))]
        self.key_shift = dice.normal(0, 2)  # a larger or smaller body

    def note(self, semitones: Array, release_ticks: int = 12) -> Array:
        place = int(np.clip(round((semitones[0] + self.key_shift - KEYS[0]) / KEYS.step), 0, len(KEYS) - 1))
        return replayed(self.samples[place], 2 ** ((semitones - KEYS[place]) / 12), release_ticks)


def buzzing_string(dice: Dice, hz: float, ticks: int, brightness: float, decay: float) -> Array:
    """A plucked string whose upper partials ring on, as the shamisen's sawari makes them."""
    seconds = SECONDS[: ticks * TICK]
    wave = np.zeros(len(seconds), np.float32)
    place = dice.uniform(0.05, 0.25)
    for number in range(1, min(22, int(7000 / hz)) + 1):
        size = number**-brightness * (0.15 + abs(np.sin(np.pi * number * place)))
        fading = np.exp(np.float32(-decay * (1 + 0.1 * number) * dice.uniform(0.6, 1.5)) * seconds)
        wave += np.float32(size) * fading * np.sin(np.float32(2 * np.pi * hz * number * (1 + 3e-5 * number**2)) * seconds)
    wave[:800] += dice.uniform(0, 1.5) * white_noise(dice, 800) * np.exp(-seconds[:800] * 150)
    wave[-800:] *= np.linspace(1, 0, 800, dtype=np.float32)
    return wave


def plucked(dice: Dice, bank: NoteBank, sung: Array | None) -> Array:
    octave = pick(dice, (0, 0, 0, -12, -12, 12, -5))
    starts = contours.note_starts(dice, SCENE_TICKS, log_uniform(dice, 0.15, 0.8))
    centre = dice.uniform(45, 72) if sung is None else float(np.nanmedian(sung)) + octave
    notes = contours.played_notes(dice, starts, centre, None if sung is None else sung + octave)
    instrument, is_modelled = Instrument(dice, bank, note_bank.PLUCKED), dice.random() < 0.2
    ringing, brightness, decay = int(log_uniform(dice, 10, 250)), dice.uniform(0.2, 1.2), log_uniform(dice, 1.5, 8)
    wave = silence()
    for first, end, note in zip(starts, starts[1:], np.clip(notes, 33, 92)):
        ticks = min(end - first + ringing, 380)
        if is_modelled:
            sound = buzzing_string(dice, to_hz(note), min(ticks, 160), brightness, decay)
        else:
            slide = pick(dice, (-2, -1, 1, 2)) if dice.random() < 0.15 else 0
            sound = instrument.note(note + slide * np.clip((np.arange(ticks) - dice.uniform(15, 50)) / 15, 0, 1))
        add_at(wave, first, sound * np.float32(to_gain(dice.normal(0, 3))))
    return np.roll(wave, int(dice.integers(-1500, 1500)))


def periodic(dice: Dice, semitones: Array, rolloff: float, spread_db: float) -> Array:
    hz = to_hz(semitones)
    numbers = np.arange(1, max(2, int(8200 / hz.max())) + 1)
    cycle = np.zeros(4097, complex)
    cycle[numbers] = numbers**-rolloff * to_gain(dice.normal(0, spread_db, len(numbers))) * np.exp(
        2j * np.pi * dice.random(len(numbers)))
    table = fft.irfft(cycle).astype(np.float32)
    wave: Array = table[(np.cumsum(at_samples(hz), dtype=np.float64) * (8192 / RATE)).astype(np.int64) & 8191]
    return wave / rms(table)


def modelled_line(dice: Dice, starts: list[int], line: Array) -> Array:
    """A fiddle, whose body has many sharp resonances, or a breathy flute."""
    level_db = np.repeat(dice.normal(0, dice.uniform(1, 5), len(starts) - 1), np.diff(starts))
    scrape = np.full(SCENE_TICKS, to_gain(dice.uniform(-34, -12)))
    tonguing = dice.uniform(0.3, 1)
    for first, end in zip(starts, starts[1:]):
        if dice.random() < 0.08:
            level_db[first:end] = -50
        elif dice.random() < tonguing:
            level_db[max(0, first - int(dice.integers(2, 9))) : first + 2] -= dice.uniform(6, 28)
            level_db[first:end] -= dice.uniform(-4, 10) * np.linspace(0, 1, end - first)
            scrape[first : first + int(dice.integers(3, 12))] *= dice.uniform(1, 5)
    gain = smoothed(to_gain(level_db + dice.uniform(0.3, 1.5) * wander(dice, SCENE_TICKS, 12)), 2)
    is_flute = np.median(line) > 66 and dice.random() < 0.3
    tone = periodic(dice, line, dice.uniform(1.5, 3) if is_flute else dice.uniform(0.2, 1.2), 5 if is_flute else 2)
    wave = (tone + at_samples(np.minimum(scrape, 0.8)) * white_noise(dice, SCENE_SAMPLES)) * at_samples(gain)
    if is_flute:
        return wave
    knots = np.linspace(0, RATE / 2, int(dice.integers(40, 160)))
    ripple = to_gain(np.interp(rooms.BIN_HZ, knots, dice.normal(0, dice.uniform(3.5, 8), len(knots))))
    body = rooms.high_pass(log_uniform(dice, 200, 1800), 2) * rooms.low_pass(log_uniform(dice, 2500, 9000), 2)
    return rooms.filtered(wave, ripple.astype(np.float32) * body * rooms.equaliser(dice, 5, 24))


def held(dice: Dice, bank: NoteBank, sung: Array | None) -> Array:
    """A bowed or blown line. It glides and shakes, and may double the voice in unison or octaves."""
    centre, doubled = dice.uniform(55, 86), None
    if sung is not None:
        register = float(np.nanmedian(sung))
        octave = pick(dice, (12, 12, 24, 0) if register < 55 else (0, 0, 12, 12) if register < 68 else (0, 0, 0, -12))
        centre, doubled = register + octave, np.roll(sung, int(dice.integers(-15, 30))) + octave
    starts = contours.note_starts(dice, SCENE_TICKS, log_uniform(dice, 0.14, 0.9))
    line = np.clip(contours.played_line(dice, starts, contours.played_notes(dice, starts, centre, doubled)), 43, 98)
    if dice.random() < 0.5:
        return modelled_line(dice, starts, line)
    instrument, wave = Instrument(dice, bank, note_bank.HELD), silence()
    for first, end in zip(starts, starts[1:]):
        pitch = np.pad(line[first:end], (0, 8), "edge")
        add_at(wave, first, instrument.note(pitch, 10) * np.float32(to_gain(dice.normal(0, 2.5))))
    return wave


def chords(dice: Dice, bank: NoteBank, sung: Array | None) -> Array:
    instrument, wave = Instrument(dice, bank, note_bank.CHORDAL), silence()
    starts = contours.note_starts(dice, SCENE_TICKS, dice.uniform(0.35, 1.5))
    for first, end, note in zip(starts, starts[1:], contours.played_notes(dice, starts, 60, sung)):
        shape = pick(dice, ((0, 4, 7), (0, 3, 7), (0, 3, 8), (0, 5, 9), (0, 7, 12), (0, 4, 7, 10)))
        lowest = 46 + (note - pick(dice, shape) - 46) % 12 + pick(dice, (0, 0, 12))
        for step in shape:
            add_at(wave, first, instrument.note(np.full(min(end - first + 15, 380), lowest + step)))
    return wave


def bass(dice: Dice, bank: NoteBank, sung: Array | None) -> Array:
    instrument, wave = Instrument(dice, bank, note_bank.BASS), silence()
    starts = contours.note_starts(dice, SCENE_TICKS, dice.uniform(0.25, 0.9))
    for first, end, note in zip(starts, starts[1:], contours.played_notes(dice, starts, 40, sung)):
        add_at(wave, first, instrument.note(np.full(min(end - first + 5, 380), 33 + (note - pick(dice, (0, 7, 4))) % 17)))
    return wave


def hand_drum(dice: Dice, hz: float) -> Array:
    """A skin whose pitch sags or is squeezed after the stroke, as the kotsuzumi's is."""
    seconds = SECONDS[:8000]
    bent = np.cumsum(1 + dice.uniform(-0.1, 0.25) * np.exp(-seconds * dice.uniform(5, 30))) / RATE
    fade = np.exp(-seconds * dice.uniform(9, 30))
    modes = sum(dice.random() / ratio * fade**ratio * np.sin(2 * np.pi * hz * ratio * bent)
                for ratio in (1, dice.uniform(1.5, 2), dice.uniform(2.1, 3), dice.uniform(3, 4.2)))
    stroke: Array = 5 * (modes + dice.random() * white_noise(dice, len(seconds)) * fade**8)
    return stroke.astype(np.float32)


def drums(dice: Dice, bank: NoteBank, sung: Array | None) -> Array:
    wave, kit = silence(), bank.drums[dice.integers(len(bank.drums))]
    is_kit = dice.random() < 0.45
    for part in range(3 if is_kit else int(dice.integers(1, 3))):
        if is_kit:
            key = pick(dice, ((35, 36), (37, 38, 39, 40), (42, 42, 46, 49, 51, 54))[part])
            stroke = replayed(kit[key - note_bank.DRUM_KEYS[0]], np.full(150, dice.uniform(0.85, 1.1)), 20)
        elif dice.random() < 0.3:
            stroke = hand_drum(dice, log_uniform(dice, 90, 1200))
        elif dice.random() < 0.35:
            stroke = replayed(kit[dice.integers(len(kit))], np.full(200, dice.uniform(0.7, 1.1)), 20)
        else:
            stroke = Instrument(dice, bank, note_bank.STRUCK).note(np.full(300, dice.uniform(40, 85)), 60)
        size = to_gain(dice.uniform(-14, 0) if part else 0)
        for first in contours.note_starts(dice, SCENE_TICKS, log_uniform(dice, 0.2, 0.9))[:-1]:
            add_at(wave, first, stroke * np.float32(size * to_gain(dice.normal(0, 3))))
    return np.roll(wave, int(dice.integers(SCENE_SAMPLES)))


def bell(dice: Dice, bank: NoteBank, sung: Array | None) -> Array:
    """A temple bell, a bowl or a gong: a few partials that beat, and ring for longer than the scene."""
    struck = dice.uniform(-4, 2.2)
    age = np.maximum(SECONDS - np.float32(struck), 0)
    lowest, wave, ratio = log_uniform(dice, 65, 1100), silence(), 1.0
    for partial in range(int(dice.integers(1, 8))):
        if lowest * ratio > 7000:
            break
        beat = 1 + np.float32(dice.uniform(0, 0.9)) * np.sin(np.float32(dice.uniform(3, 35)) * age + partial)
        size = np.float32(to_gain(dice.normal(0, 6))) * np.exp(np.float32(-dice.uniform(0.05, 0.6) * ratio**0.7) * age)
        wave += size * beat * np.sin(np.float32(2 * np.pi * lowest * ratio) * age)
        ratio += pick(dice, (1.0, dice.uniform(0.2, 1), dice.uniform(1, 3), dice.uniform(1, 3)))
    return wave


# Each ensemble has its parts with the chance that they play; the first always does.
ENSEMBLES = (
    *[((plucked, 1), (drums, 0.35), (plucked, 0.25), (held, 0.15))] * 6,
    *[((held, 1), (plucked, 0.25), (drums, 0.2))] * 7,
    *[((chords, 1), (bass, 0.9), (drums, 0.8), (held, 0.4), (plucked, 0.3))] * 4,
    ((chords, 1),),
    ((drums, 1), (held, 0.4)),
    ((bell, 1), (drums, 0.3)),
    ((bell, 1),),
)


def accompaniment(dice: Dice, bank: NoteBank, sung: Array | None) -> Array:
    """At unit power. `sung` is the singer's pitch, NaN in her rests, if there is a singer."""
    wave = silence()
    for place, (part, chance) in enumerate(pick(dice, ENSEMBLES)):
        if dice.random() < chance:
            sound = part(dice, bank, sung if dice.random() < 0.8 else None)
            wave += sound * np.float32(to_gain(dice.uniform(-10, 2) if place else 0) / rms(sound))
    return wave / np.float32(rms(wave))
