"""Examples to train on: a singer, or none, or several, among instruments and in a room."""

from dataclasses import dataclass

import numpy as np

import contours
import players
import rooms
from basics import (RATE, TICK, Array, Dice, Voice, at_samples, log_uniform, pick, rms, smoothed, to_gain, wander,
                    white_noise)
from note_bank import NoteBank
from rooms import SCENE_SAMPLES, SCENE_TICKS

REAL_SINGING_SHARE = 0.47
REAL_SPEECH_SHARE = 0.05


@dataclass
class Cast:
    singing: list[Voice]
    speech: list[Voice]
    synthetic: list[Voice]
    bank: NoteBank


@dataclass
class Scene:
    """The sounds are scaled so that a take's loud passages would have a power of 1."""

    mixture: Array
    voice: Voice  # as it sounds in the mixture, with its echo
    is_accompanied: float  # NaN where it could be called either
    is_in_unison: bool
    is_in_parts: bool


def excerpt(voice: Voice, first: float, speed: Array) -> Voice:
    """The voice played from a tick on, at a speed for each tick. It is silent outside its own length."""
    samples = first * TICK + np.cumsum(at_samples(speed), dtype=np.float64)
    low = int(np.clip(samples[0] - 2, 0, len(voice.wave) - 1))
    source = np.pad(voice.wave[low : max(low, int(samples[-1])) + 4], 3)
    places = np.clip(samples - low + 3, 1, len(source) - 3)
    lower = places.astype(np.int32)
    part = (places - lower).astype(np.float32)
    a, b, c, d = (source[lower + shift] for shift in (-1, 0, 1, 2))
    wave = b + 0.5 * part * (c - a + part * (2 * a - 5 * b + 4 * c - d + part * (3 * (b - c) + d - a)))  # Catmull-Rom
    at, ticks = samples[::TICK] / TICK, np.arange(len(voice.voiced))
    return Voice(wave, np.interp(at, ticks, voice.semitones) + 12 * np.log2(speed),
                 np.interp(at, ticks, voice.voiced, 0, 0), np.interp(at, ticks, voice.voicing_weight, 1, 1),
                 np.interp(at, ticks, voice.pitch_weight, 0, 0))


def choose_singing(dice: Dice, cast: Cast) -> tuple[Voice, float, Array]:
    """A voice, the tick to start from, and the speeds to play it at."""
    kind = dice.random()
    if kind < REAL_SINGING_SHARE + REAL_SPEECH_SHARE:
        voice = pick(dice, cast.singing if kind < REAL_SINGING_SHARE else cast.speech)
        shift = np.full(SCENE_TICKS, dice.uniform(-4, 5) if dice.random() < 0.75 else dice.uniform(-7, 9))
        if dice.random() < 0.2:
            shift += log_uniform(dice, 0.2, 2) * np.sin(np.arange(SCENE_TICKS) * dice.uniform(0.12, 0.22))
    else:
        voice, shift = pick(dice, cast.synthetic), np.full(SCENE_TICKS, dice.uniform(-1.5, 0.5))
    speed = 2 ** (shift / 12)
    spare = len(voice.voiced) - float(speed.sum())
    overhang = 330 if dice.random() < 0.25 else 30
    return voice, dice.uniform(min(0, spare) - overhang, max(0, spare) + overhang), speed


def roughen(dice: Dice, voice: Voice) -> None:
    """Makes the voice shout, with a fast flutter of pitch and level, or scream, with little pitch left."""
    strength = at_samples(np.clip(dice.uniform(0.3, 1.2) + 0.5 * wander(dice, SCENE_TICKS, 1), 0, 1))
    if dice.random() < 0.6:
        hz = dice.uniform(35, 120) * (1 + dice.uniform(0.01, 0.12) * at_samples(wander(dice, SCENE_TICKS, 12)))
        phase = 2 * np.pi * np.cumsum(hz, dtype=np.float64) / RATE
        delay = strength * dice.uniform(0.005, 0.06) * RATE / (2 * np.pi * hz) * np.sin(phase)
        flutter = 1 + strength * dice.uniform(0, 0.7) * np.sin(phase + dice.uniform(0, 6.3))
        samples = np.arange(SCENE_SAMPLES)
        voice.wave = (np.interp(samples + delay, samples, voice.wave) * flutter).astype(np.float32)
        return
    noise = rooms.filtered(white_noise(dice, SCENE_SAMPLES), rooms.low_pass(log_uniform(dice, 60, 400), 2))
    share = dice.uniform(0.2, 1)
    voice.wave = voice.wave * (np.sqrt(1 - share * strength) + np.sqrt(share * strength) * noise / np.float32(rms(noise)))
    has_pitch = share * strength[::TICK] < 0.7
    voice.pitch_weight *= has_pitch
    voice.voicing_weight *= has_pitch | (voice.voiced < 0.5)


def in_unison(dice: Dice, voice: Voice, first: float, speed: Array) -> Array:
    """Other singers on the same melody, each a little out of time and tune."""
    wave = players.silence()
    looseness = log_uniform(dice, 0.5, 1.5)
    for _ in range(int(dice.integers(2, 5))):
        detune = dice.normal(0, 0.1) + 0.12 * wander(dice, SCENE_TICKS, dice.uniform(1, 6))
        detune += contours.vibrato(dice, SCENE_TICKS, dice.uniform(4.5, 6.5), dice.uniform(0, 0.25))
        other = excerpt(voice, first + looseness * dice.normal(0, 8), speed * 2 ** (looseness * detune / 12)).wave
        wave += rooms.filtered(other, rooms.equaliser(dice, 4, 20)) * np.float32(dice.uniform(0.5, 1.1))
    return wave


def call(dice: Dice, cast: Cast, under: Voice) -> Array:
    """A drummer's call, which swoops up. Where it sounds alone, it may pass for the singer."""
    source, first = pick(dice, cast.speech), int(dice.integers(SCENE_TICKS - 130))
    length = int(dice.integers(50, 130))
    gate = np.zeros(SCENE_TICKS)
    gate[first + 5 : first + length] = 1
    speed = np.full(SCENE_TICKS, dice.uniform(0.75, 1.1))
    speed[first:] *= 2 ** (dice.uniform(0, 0.9) * np.minimum(1, np.arange(SCENE_TICKS - first) / length) ** 2)
    start = dice.choice(np.flatnonzero(source.voiced > 0.5)) - float(speed[: first + 10].sum())
    under.voicing_weight = under.voicing_weight * np.maximum(1 - gate, under.voiced)
    sound: Array = excerpt(source, start, speed).wave * at_samples(smoothed(gate, 5))
    return sound


def loud_level(wave: Array) -> float:
    return float(np.sqrt(np.quantile(np.mean(wave.reshape(-1, 480) ** 2, axis=1), 0.95)))


def surroundings(dice: Dice, is_old: bool, channel: Array) -> Array:
    """Noise, for a voice whose loud level is 1."""
    noise = players.silence()
    if dice.random() < 0.8 or is_old:
        noise += rooms.room_noise(dice) * np.float32(to_gain(dice.uniform(-30, -9) if is_old else dice.uniform(-65, -20)))
    if dice.random() < 0.2:
        noise += rooms.hum(dice) * np.float32(to_gain(dice.uniform(-45, -14)))
    if is_old and dice.random() < 0.7:
        noise += rooms.clicks(dice)
    return rooms.filtered(noise, channel) if is_old and dice.random() < 0.5 else noise


def make_scene(dice: Dice, cast: Cast, accompanied_share: float, several_share: float) -> Scene:
    source, first, speed = choose_singing(dice, cast)
    if dice.random() < 0.07:
        first = -1e4  # nobody sings
    voice = excerpt(source, first, speed)
    is_sung = bool(voice.voiced.sum() > 10)
    is_several = is_sung and dice.random() < several_share
    is_in_unison = is_several and dice.random() < 0.55
    is_in_parts = is_several and not is_in_unison
    if is_sung and not is_several and dice.random() < 0.07:
        roughen(dice, voice)
    if is_in_unison:
        voice.wave += in_unison(dice, source, first, speed)
        voice.voicing_weight *= 0.3
    if is_in_parts:
        singing = voice.voiced.copy()
        for _ in range(pick(dice, (1, 1, 2, 3))):
            other = excerpt(*choose_singing(dice, cast))
            if dice.random() < 0.3:  # the same words, a third or a fourth away
                other = excerpt(source, first, speed * 2 ** (pick(dice, (-5, -4, -3, 3, 4, 5)) / 12))
            voice.wave += other.wave * np.float32(to_gain(dice.uniform(-5, 3)))
            singing += other.voiced
        is_in_parts = bool(np.mean(singing > 1.5) > 0.3)
        voice.pitch_weight *= singing < 1.5
        voice.voicing_weight *= singing == voice.voiced
    is_in_hall = dice.random() < (0.6 if is_in_unison else 0.45)
    hall, wetness = int(dice.integers(rooms.HALL_COUNT)), np.float32(to_gain(dice.uniform(-20, -2)) * is_in_hall)
    is_old = dice.random() < 0.14
    channel = rooms.equaliser(dice, dice.uniform(0, 4))
    if is_old:
        channel *= rooms.high_pass(dice.uniform(150, 450), int(dice.integers(2, 9)))
        channel *= rooms.low_pass(dice.uniform(2500, 5000), int(dice.integers(3, 12)))
    elif dice.random() < 0.2:
        channel *= rooms.high_pass(log_uniform(dice, 60, 350), 2) * rooms.low_pass(dice.uniform(3600, 7500), 12)

    def heard(wave: Array, seat: int) -> Array:
        response = channel * rooms.equaliser(dice, dice.uniform(0, 4)) * (1 + wetness * rooms.echo(hall, seat))
        sound = rooms.filtered(wave, response)
        return sound * np.float32(rms(wave) / rms(sound))

    voice.wave = heard(voice.wave, 0)
    voice_level = max(loud_level(voice.wave), 0.3) if is_sung else 1
    rest, is_accompanied = players.silence(), 0.0
    if dice.random() < (0.35 if is_several else accompanied_share if is_sung else 0.8):
        sung = np.where(voice.voiced > 0.5, voice.semitones, np.nan) if is_sung else None
        rest = players.accompaniment(dice, cast.bank, sung)
        if is_sung and not is_several and dice.random() < 0.06:
            rest += call(dice, cast, voice)
        level_db = dice.uniform(-14, 1) if dice.random() < 0.85 else dice.uniform(-28, -10)
        rest = heard(rest, 1) * np.float32(voice_level * to_gain(level_db))
        is_accompanied = 1 if level_db > -22 else np.nan
    mixture = voice.wave + rest + np.float32(voice_level) * surroundings(dice, is_old, channel)
    # The scene may be a soft passage of its take, and one without a singer may be all that the take holds.
    reference = loud_level(mixture) + 1e-9
    if is_sung or dice.random() < 0.6:
        reference = max(reference, voice_level)
    gain = np.float32(to_gain(dice.uniform(-8, 3) if dice.random() < 0.7 else dice.uniform(-24, -5)) / reference)
    if dice.random() < 0.03:
        limit = dice.uniform(0.3, 1.5) * reference
        mixture = np.clip(mixture, -limit, limit)
        voice.wave = mixture * voice.wave**2 / (voice.wave**2 + rest**2 + 1e-9)
    voice.wave *= gain
    assert len(mixture) == SCENE_SAMPLES
    return Scene((mixture * gain).astype(np.float32), voice, is_accompanied, is_in_unison, is_in_parts)
