"""More singers than the corpus has: its voices, and formant models, sung again along new melodies."""

import numpy as np
from scipy import fft, ndimage, signal

import contours
from basics import (RATE, TICK, TICK_RATE, Array, Dice, Voice, at_samples, log_uniform, pick, runs_of, smoothed,
                    to_gain, to_hz, to_semitones, wander, white_noise)

GRID_HZ = np.linspace(0, RATE / 2, 257)
WINDOW = 512
# The first three formants of a man's vowels: a, a, i, u, e, o, a darker u, and a neutral one.
VOWELS_HZ = ((780, 1250, 2650), (690, 1120, 2600), (290, 2200, 2950), (340, 1300, 2300), (480, 1900, 2550),
             (480, 820, 2550), (320, 750, 2400), (520, 1480, 2500))


def envelopes_db(voice: Voice, first: int, end: int) -> Array:
    """For each tick, the spectrum through the harmonics' peaks, or smoothed where there are none."""
    frames = np.lib.stride_tricks.sliding_window_view(np.pad(voice.wave, WINDOW // 2), WINDOW)[::TICK][first:end]
    power = np.abs(fft.rfft(frames * np.hanning(WINDOW).astype(np.float32))) ** 2 + 1e-9
    levels = 10 * np.log10(ndimage.uniform_filter1d(power, 9, axis=1).clip(1e-9))
    peaks = 10 * np.log10(ndimage.maximum_filter1d(power, 3, axis=1))
    for tick in np.flatnonzero(voice.voiced[first:end] > 0.5):
        f0 = to_hz(voice.semitones[first + tick])
        harmonics = np.arange(f0, RATE / 2, f0)
        levels[tick] = np.interp(GRID_HZ, harmonics, peaks[tick, np.rint(harmonics / GRID_HZ[1]).astype(int)])
    return levels


def colour_db(dice: Dice) -> Array:
    """From a hum, through a plain voice, to the pressed and ringing voice of the stage."""
    kind = dice.random()
    octaves = np.log2(np.maximum(GRID_HZ, 250) / 250)
    if kind < 0.1:
        return -dice.uniform(5, 12) * octaves
    ring = np.exp(-0.5 * ((GRID_HZ - dice.uniform(2400, 4000)) / dice.uniform(350, 1000)) ** 2)
    if kind < 0.5:
        return dice.uniform(3, 11) * np.minimum(octaves, dice.uniform(1.8, 3.5)) + dice.uniform(0, 14) * ring
    return dice.uniform(-2, 3) * octaves + dice.uniform(0, 6) * ring


def harmonic_sound(dice: Dice, levels_db: Array, semitones: Array, gain: Array) -> Array:
    """Harmonics under the envelopes, with a root mean square of `gain`."""
    hz = to_hz(semitones)
    is_rough = dice.random() < 0.12
    numbers = np.arange(1, min(70, int(7600 / hz.min())) + 1, 0.5 if is_rough else 1)
    places = np.minimum(np.outer(numbers, hz) / GRID_HZ[1], len(GRID_HZ) - 1.001)
    lower, ticks = places.astype(int), np.arange(len(hz))
    db = levels_db[ticks, lower] + (places - lower) * (levels_db[ticks, lower + 1] - levels_db[ticks, lower])
    db[0] += dice.uniform(-8, 4)
    if is_rough:
        db[1::2] += np.minimum(-9, dice.uniform(-28, -14) + 8 * wander(dice, len(hz), 2))
    amplitudes = to_gain(db) * np.clip((7800 - places * GRID_HZ[1]) / 300, 0, 1)
    amplitudes *= gain / np.sqrt(0.5 * np.sum(amplitudes**2, axis=0) + 1e-20)
    cycles = np.cumsum(at_samples(hz), dtype=np.float64) / RATE
    phase = (2 * np.pi * (cycles % 2)).astype(np.float32)
    wave = np.zeros(len(phase), np.float32)
    for number, amplitude in zip(numbers, amplitudes):
        wave += at_samples(amplitude) * np.sin(np.float32(number) * phase + np.float32(dice.uniform(0, 6.3)))
    return wave


def noise_sound(dice: Dice, levels_db: Array, gain: Array) -> Array:
    spectra = to_gain(levels_db.astype(np.float32))
    spectra *= (gain / np.sqrt(np.mean(spectra**2, axis=1)))[:, None].astype(np.float32)
    count, hop = len(gain) * TICK, 2 * TICK
    noise = signal.stft(white_noise(dice, count), nperseg=2 * hop, nfft=WINDOW, noverlap=hop)[2]
    shaped = noise * spectra[np.minimum(2 * np.arange(noise.shape[1]), len(gain) - 1)].T
    wave: Array = signal.istft(shaped, nperseg=2 * hop, nfft=WINDOW, noverlap=hop)[1][:count]
    return wave


def sung(dice: Dice, levels_db: Array, semitones: Array, voiced: Array, level_db: Array, is_exact: bool) -> Voice:
    """`is_exact` leaves out the unsteadiness of a real voice, as the product's own examples do."""
    ticks = len(voiced)
    semitones = np.clip(semitones, 31, 94)
    if not is_exact:
        levels_db = levels_db + colour_db(dice) + dice.uniform(0, 1.5) * np.outer(
            wander(dice, ticks, 2), np.log2(np.maximum(GRID_HZ, 500) / 500))
        level_db = level_db + dice.uniform(0, 4) * wander(dice, ticks, 1) + dice.uniform(0, 0.7) * wander(dice, ticks, 15)
    level_db = level_db - dice.uniform(0, 3) * np.clip(semitones - smoothed(semitones, 30), 0, 4)  # a grace's valley
    gain = to_gain(level_db - np.quantile(level_db, 0.9))
    sounding = smoothed(voiced.astype(float), int(dice.integers(1, 5)))
    wave = harmonic_sound(dice, levels_db, semitones, gain * sounding)
    breath_tilt = dice.uniform(2, 9) * np.log2(np.maximum(GRID_HZ, 300) / 300)
    breath_db = levels_db * dice.uniform(0, 1) if is_exact else levels_db + np.outer(sounding, breath_tilt)
    wave += noise_sound(dice, breath_db, gain * (sounding * to_gain(dice.uniform(-42, -13)) + (1 - sounding) ** 4))
    audible = voiced & (level_db > np.quantile(level_db, 0.9) - 32)
    return Voice(wave, semitones, audible.astype(float), (audible | ~voiced).astype(float), audible.astype(float))


def random_register(dice: Dice) -> float:
    return float(to_semitones(log_uniform(dice, 85, 800) if dice.random() < 0.85 else log_uniform(dice, 58, 1500)))


def sung_again(dice: Dice, source: Voice, is_sung: bool) -> Voice:
    """A few seconds of a real voice, with its vowels held longer, at another pitch and size of throat."""
    length = min(len(source.voiced), int((3.5 if is_sung else 1.8) * TICK_RATE))
    first = int(dice.integers(len(source.voiced) - length + 1))
    levels_db = envelopes_db(source, first, first + length)
    voiced = source.voiced[first : first + length] > 0.5
    level_db = 10 * np.log10(np.sum(to_gain(2 * levels_db), axis=1))
    in_vowel = smoothed((voiced & (level_db > ndimage.maximum_filter1d(level_db, 25) - 5)).astype(float), 3)
    stretch = log_uniform(dice, 0.8, 3) if is_sung else log_uniform(dice, 2.5, 12)
    clock = np.cumsum(1 + in_vowel * (stretch * np.exp(0.4 * wander(dice, length, 2)) - 1).clip(-0.5))
    places = np.interp(np.arange(int(min(clock[-1], 8 * TICK_RATE))), clock, np.arange(length))
    lower = np.minimum(places.astype(int), length - 2)
    levels_db = levels_db[lower] + (places - lower)[:, None] * (levels_db[lower + 1] - levels_db[lower])
    ticks, centre = len(places), random_register(dice)
    throat = dice.uniform(0.88, 1.15) * (1 + 0.008 * max(0, centre - 55))
    levels_db = levels_db[:, np.minimum(np.rint(np.arange(len(GRID_HZ)) / throat).astype(int), len(GRID_HZ) - 1)]
    own = np.interp(places, np.arange(length), smoothed(source.semitones[first : first + length], 1))
    if is_sung and dice.random() < 0.6 and np.abs(np.diff(own)).max() < 2:
        semitones = own - np.median(own) + centre + contours.ornaments(dice, ticks) + contours.jitter(dice, ticks)
    else:
        semitones = contours.sung_melody(dice, ticks, centre)
        for start, end in runs_of(voiced[lower]):  # scoops into a phrase, and falls at its end
            age = np.arange(end - start)
            semitones[start:end] += dice.uniform(-3, 0.5) * np.exp(-age / dice.uniform(4, 30))
            semitones[start:end] += dice.uniform(-3, 0.5) * np.exp(-age[::-1] / dice.uniform(3, 20))
    return sung(dice, levels_db, semitones, voiced[lower], np.interp(places, np.arange(length), level_db), False)


def formant_singer(dice: Dice) -> Voice:
    ticks = int(dice.uniform(3, 6) * TICK_RATE)
    is_exact, centre = dice.random() < 0.5, random_register(dice)
    starts = contours.note_starts(dice, ticks, 100 if is_exact and dice.random() < 0.7 else dice.uniform(0.4, 2))
    vowels = np.repeat([(*pick(dice, VOWELS_HZ), 3450, 4400) for _ in starts[1:]], np.diff(starts), axis=0)
    throat, glide = dice.uniform(0.92, 1.2), int(dice.integers(6, 40))
    levels_db = np.tile(-10 * np.log10(1 + (GRID_HZ / dice.uniform(100, 400)) ** 2), (ticks, 1))
    for formant, width in zip(vowels.T, (90, 110, 160, 220, 300)):
        hz = smoothed(formant * throat * dice.uniform(0.94, 1.06), glide)[:, None]
        levels_db += 40 * np.log10(hz) - 10 * np.log10(
            (hz**2 - GRID_HZ**2) ** 2 + (GRID_HZ * width * dice.uniform(0.7, 1.6)) ** 2)
    semitones = contours.sung_melody(dice, ticks, centre)
    if is_exact and dice.random() < 0.35:
        semitones = centre + np.linspace(0, pick(dice, (0, 0, 0, 8, -8)), ticks)
    voiced = np.ones(ticks, bool)
    voiced[:8] = voiced[-8:] = False
    return sung(dice, levels_db, semitones, voiced, np.where(ndimage.binary_dilation(voiced, iterations=3), 0, -70.0),
                is_exact)
