"""What lies between the singer and the file: halls, microphones, noise, hum and old records."""

from functools import cache

import numpy as np
from scipy import fft

from basics import RATE, TICK, Array, Dice, log_uniform, pick, rms, to_gain, white_noise

SCENE_TICKS = 576
SCENE_SAMPLES = SCENE_TICKS * TICK
BIN_HZ = fft.rfftfreq(SCENE_SAMPLES, 1 / RATE).astype(np.float32)
OCTAVES = np.log2(np.maximum(BIN_HZ, 30) / 30)
SECONDS = np.arange(SCENE_SAMPLES, dtype=np.float32) / RATE
HALL_COUNT = 48


def filtered(wave: Array, response: Array) -> Array:
    """The filter is circular, so a scene starts with the echo of its own end, as of an earlier note."""
    result: Array = fft.irfft(fft.rfft(wave) * response, SCENE_SAMPLES)
    return result.astype(np.float32, copy=False)


def equaliser(dice: Dice, spread_db: float, knots: int = 9) -> Array:
    return to_gain(np.interp(OCTAVES, np.linspace(0, 8.1, knots), dice.normal(0, spread_db, knots)).astype(np.float32))


def high_pass(hz: float, order: int) -> Array:
    return 1 / np.sqrt(1 + np.minimum(hz / np.maximum(BIN_HZ, 1), 30) ** (2 * order))


def low_pass(hz: float, order: int) -> Array:
    return 1 / np.sqrt(1 + np.minimum(BIN_HZ / hz, 30) ** (2 * order))


@cache
def echo(hall: int, seat: int) -> Array:
    """The response of a hall without the direct sound, at unit power. Higher halls ring longer, up to 2.2 s."""
    dice = np.random.default_rng([hall, seat])
    decay_seconds = 0.2 * 11 ** (hall / (HALL_COUNT - 1))
    age = SECONDS - dice.uniform(0.003, 0.03)
    dull = low_pass(dice.uniform(1500, 12000), 1)
    tails = [fft.rfft(white_noise(dice, SCENE_SAMPLES) * (age > 0) * to_gain(-60 * np.abs(age) / seconds))
             for seconds in (decay_seconds, decay_seconds / 2)]
    response = tails[0] * dull + tails[1] * (1 - dull)
    unit: Array = (response / rms(np.abs(response[: len(response) // 4]))).astype(np.complex64)
    return unit


def hum(dice: Dice) -> Array:
    """Mains hum, or the whine of a machine."""
    hz = pick(dice, (50, 60, 50, 60, 100, 120, log_uniform(dice, 45, 400))) * dice.uniform(0.997, 1.003)
    numbers = np.arange(1, dice.integers(2, min(30, int(7000 / hz))))
    sizes = numbers ** -dice.uniform(0, 1.5) * to_gain(dice.normal(0, 4, len(numbers)))
    sizes[1::2] *= log_uniform(dice, 0.1, 2)
    cycle = np.zeros(513, complex)
    cycle[numbers] = sizes * np.exp(2j * np.pi * dice.random(len(numbers)))
    wave: Array = fft.irfft(cycle).astype(np.float32)[(SECONDS * np.float32(hz * 1024)).astype(int) % 1024]
    return wave / rms(wave)


def room_noise(dice: Dice) -> Array:
    """Anything from hiss to rumble."""
    slope = to_gain(np.float32(pick(dice, (0, 0, -3, -3, -6, -9))) * OCTAVES)
    noise = filtered(white_noise(dice, SCENE_SAMPLES), slope * equaliser(dice, dice.uniform(0, 5), 14))
    return noise / rms(noise)


def clicks(dice: Dice) -> Array:
    wave = np.zeros(SCENE_SAMPLES, np.float32)
    count = int(log_uniform(dice, 3, 80))
    wave[dice.integers(SCENE_SAMPLES, size=count)] = dice.laplace(0, log_uniform(dice, 0.5, 8), count)
    length = int(log_uniform(dice, 1, 50))
    shape = white_noise(dice, length) * np.exp(-3 * np.arange(length, dtype=np.float32) / length)
    return np.convolve(wave, shape / np.abs(shape).max(), "same")
