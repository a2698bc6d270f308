"""Voices in which the vowels are marked: the real ones, and the same sung again with other lengths and melodies."""

import subprocess
from dataclasses import dataclass
from pathlib import Path

import numpy as np

import contours
import singers
from basics import TICK_RATE, Array, Dice, Voice, log_uniform, smoothed, to_gain, to_semitones, wander
from corpus import SINGING, SPEECH, Recording

VOWELS = ("a", "i", "u", "e", "o")
HUMMED = ("m", "n", "N", "r", "w", "y", "my", "ny", "ry")
SUNG_TICKS = 900


@dataclass
class Phone:
    name: str
    first: int  # in ticks
    end: int


@dataclass
class Utterance:
    voice: Voice
    phones: list[Phone]
    is_sung: bool


def read_phones(path: Path) -> list[Phone]:
    rows = (line.split() for line in path.read_text().splitlines())
    return [Phone(name, round(float(first) * TICK_RATE), round(float(end) * TICK_RATE)) for first, end, name in rows]


def read_utterances(recordings: list[Recording], data: Path, cli: Path, work: Path) -> list[list[Utterance]]:
    """Those to train on, and those kept aside. The speech has no timed phones, and gets them from Fushi's aligner."""
    for folder in SPEECH:
        if not (labels := work / "labels" / Path(folder).name).exists():
            subprocess.run([cli, "align", data / folder, "--method", "voice", "-o", labels], check=True, capture_output=True)
    paths = [path for folder in SINGING + SPEECH for path in sorted((data / folder).glob("*.flac"))]
    parts: list[list[Utterance]] = [[], []]
    for path, recording in zip(paths, recordings, strict=True):
        for labels in (path.with_suffix(".lab"), work / "labels" / path.parent.name / f"{path.stem}.lab"):
            if labels.exists():
                ticks = len(recording.voice.voiced)
                phones = [phone for phone in read_phones(labels) if phone.first < phone.end < ticks]
                parts[recording.is_kept_aside].append(Utterance(recording.voice, phones, recording.is_sung))
                break
    return parts


def retimed(dice: Dice, phones: list[Phone]) -> tuple[list[Phone], Array]:
    """The phones at the lengths of a song, and the tick of the source that each new tick is read from."""
    vowel_seconds, drawl = log_uniform(dice, 0.18, 1), dice.uniform(1, 3)
    held: list[Phone] = []
    places: list[float] = []
    for phone in phones:
        length = phone.end - phone.first
        if phone.name in VOWELS:
            ticks = int(vowel_seconds * log_uniform(dice, 0.5, 2.2) * TICK_RATE)
            # The middle is held, and the ways into it and out of it keep about their speed.
            edge = min(0.4 * length, 0.2 * ticks, dice.uniform(6, 14))
            way_in, way_out = min(edge * dice.uniform(1, 2), 0.3 * ticks), min(edge * dice.uniform(1, 4), 0.5 * ticks)
            read = np.interp(np.arange(ticks), [0, way_in, ticks - way_out, ticks], [0, edge, length - edge, length])
        else:
            stretch = log_uniform(dice, 0.8, drawl * (1.8 if phone.name in HUMMED else 1))
            ticks = int(np.clip(length * stretch, 2, 55))
            read = np.arange(ticks) * length / ticks
        held.append(Phone(phone.name, len(places), len(places) + ticks))
        places.extend(phone.first + read)
        if len(places) >= SUNG_TICKS:
            break
    return held, np.array(places)


def sung_again(dice: Dice, source: Utterance) -> Utterance:
    """The melody takes no notice of the syllables, so that a step or a grace is not learnt as a vowel's start."""
    phones, places = retimed(dice, source.phones[int(dice.integers(max(1, len(source.phones) - 12))) :])
    first, ticks = int(places[0]), len(places)
    levels_db = singers.envelopes_db(source.voice, first, int(places[-1]) + 2)
    lower = np.minimum(places.astype(int) - first, len(levels_db) - 2)
    levels_db = levels_db[lower] + (places - first - lower)[:, None] * (levels_db[lower + 1] - levels_db[lower])
    voiced = source.voice.voiced[first + lower] > 0.5
    level_db = 10 * np.log10(np.sum(to_gain(2 * levels_db), axis=1))
    # A singer keeps her level through a hummed consonant more than a speaker does.
    legato = dice.uniform(-0.3, 0.8) * smoothed(voiced.astype(float), 2)
    level_db += legato.clip(0) * np.clip(np.quantile(level_db, 0.8) - level_db, 0, 20)
    centre = float(to_semitones(log_uniform(dice, 100, 520)))
    throat = dice.uniform(0.88, 1.15) * (1 + 0.008 * max(0, centre - 55))
    bins = np.arange(len(singers.GRID_HZ))
    levels_db = levels_db[:, np.minimum(np.rint(bins / throat).astype(int), bins[-1])]
    semitones = contours.sung_melody(dice, ticks, centre)
    level_db += dice.uniform(0, 1.5) * wander(dice, ticks, 5)
    return Utterance(singers.sung(dice, levels_db, semitones, voiced, level_db, False), phones, True)


def vocalise(dice: Dice) -> Utterance:
    """A melody without consonants. Where its vowel changes is not known."""
    voice = singers.formant_singer(dice)
    return Utterance(voice, [Phone("sil", 0, 8), Phone("any", 8, len(voice.voiced) - 8)], True)
