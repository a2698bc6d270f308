"""Remakes resources/singer/vowels.network, which hears where vowels start. See the README there."""

import argparse
import pickle
import time
from pathlib import Path

import numpy as np
import torch
from scipy import fft, ndimage
from torch.nn import functional

import rooms
from basics import RATE, TICK, Array, Dice, log_uniform, pick, rms, to_gain
from corpus import read_corpus
from network import Network
from rooms import SCENE_SAMPLES, SCENE_TICKS
from train import COOLING_SHARE, WARM_STEPS, Learner
from vowel_corpus import VOWELS, Utterance, read_utterances, sung_again, vocalise

STEPS = 2400
BATCH = 8
REPORT_STEPS = 300
SUNG_AGAIN = 1500
VOCALISES = 120
START_WIDTH_FRAMES = 1.8

# core/transcription/vowel_cues.cpp makes the same inputs.
HOP = 2 * TICK
WINDOW = 400
FFT_SIZE = 512
PLACES = 12
BANDS = 48
LOUD_REACH = 50
MEAN_REACH = 20
FRAMES = SCENE_SAMPLES // HOP


def mel_filters() -> Array:
    mels = np.log1p(np.r_[60, 7600, fft.rfftfreq(FFT_SIZE, 1 / RATE)] / 700)
    places = (mels[2:] - mels[0]) / (mels[1] - mels[0]) * (BANDS + 1)
    return np.maximum(1 - np.abs(places[:, None] - np.arange(1, BANDS + 1)), 0).astype(np.float32)


FILTERS = mel_filters()
HANN = np.sin(np.pi * np.arange(WINDOW, dtype=np.float32) / WINDOW) ** 2


def inputs_of(wave: Array) -> Array:
    """Each band's level against the loudest frame nearby and against its own mean, and its rise."""
    frames = np.lib.stride_tricks.sliding_window_view(np.pad(wave, WINDOW // 2), WINDOW)[HOP // 2 :: HOP][: len(wave) // HOP]
    powers = np.abs(fft.rfft(frames * HANN, FFT_SIZE)) ** 2 @ FILTERS
    loud = ndimage.maximum_filter1d(powers.sum(axis=1), 2 * LOUD_REACH + 1)[:, None] + 1e-12
    bels = np.log10(powers + 1e-6 * loud)
    padded = np.pad(bels, ((1, 1), (0, 0)), "edge")
    kinds = [(bels - np.log10(loud)) / 2 + 1.5, bels - ndimage.uniform_filter1d(bels, 2 * MEAN_REACH + 1, axis=0),
             padded[2:] - padded[:-2]]
    return np.stack(kinds, axis=2).reshape(len(frames), PLACES, -1).astype(np.float32)


def labels_of(utterance: Utterance, ticks: Array) -> tuple[Array, Array]:
    """Targets and weights at those ticks: a vowel starts after a consonant or a rest, after another vowel, and sounds."""
    targets, weights = np.zeros((2, len(ticks), 3), np.float32)
    weights += 1
    for before, phone in zip(utterance.phones, utterance.phones[1:]):
        if phone.name not in (*VOWELS, "any") or phone.end < ticks[0] or phone.first > ticks[-1]:
            continue
        inside = (ticks >= phone.first) & (ticks < phone.end)
        near = np.exp(-0.5 * np.minimum(((ticks - phone.first) / (2 * START_WIDTH_FRAMES)) ** 2, 50))
        targets[inside, 2] = 1
        if phone.name == "any":
            weights[:, 1] = 0
        if np.mean(utterance.voice.voiced[phone.first : phone.end]) < 0.4:  # a whispered vowel
            weights[inside | (near > 0.01)] = 0
        elif before.name == phone.name:  # a long vowel, or the same one again
            weights[near > 0.01, 0] = 0
        else:
            kind = int(before.name in VOWELS)
            targets[:, kind] = np.maximum(targets[:, kind], near)
    return targets, weights


def recorded(dice: Dice, wave: Array) -> Array:
    response = rooms.equaliser(dice, dice.uniform(0, 6))
    if dice.random() < 0.5:
        hall = rooms.echo(int(dice.integers(rooms.HALL_COUNT * 3 // 4)), int(dice.integers(4)))
        response = response * (1 + to_gain(dice.uniform(-20, 0)) * hall)
    if dice.random() < 0.5:
        response = response * rooms.low_pass(dice.uniform(3000, 7500), int(dice.integers(3, 14)))
    if dice.random() < 0.4:
        response = response * rooms.high_pass(log_uniform(dice, 80, 400), 2)
    wave = rooms.filtered(wave, response)
    if dice.random() < 0.7:
        wave = wave + np.float32(rms(wave) * to_gain(dice.uniform(-45, -12))) * rooms.room_noise(dice)
    return wave


def make_example(dice: Dice, pools: list[list[Utterance]]) -> tuple[Array, Array, Array]:
    """`pools` holds real songs, real speech and synthetic songs. A real voice is played faster or slower."""
    pool = int(dice.choice(3, p=(0.27, 0.13, 0.6)))
    utterance = pick(dice, pools[pool])
    speed = (log_uniform(dice, 0.85, 1.45), log_uniform(dice, 0.75, 1.15), 1)[pool]
    first = int(dice.integers(-20, max(1, len(utterance.voice.voiced) - int(speed * SCENE_TICKS))))
    wave = utterance.voice.wave
    wave = np.interp(first * TICK + speed * np.arange(SCENE_SAMPLES), np.arange(len(wave)), wave, 0, 0).astype(np.float32)
    wave[-400:] *= np.linspace(1, 0, 400)
    return inputs_of(recorded(dice, wave)), *labels_of(utterance, first + speed * (2 * np.arange(FRAMES) + 1))


def batch_losses(network: Network, pools: list[list[Utterance]], *seeds: int) -> torch.Tensor:
    dice = np.random.default_rng(seeds)
    inputs, targets, weights = (torch.from_numpy(np.stack(part)) for part in zip(*(
        make_example(dice, pools) for _ in range(BATCH))))
    with torch.autocast("cpu", torch.bfloat16):
        logits = network(inputs)[1]
    # At a scene's edges the network lacks the past or the future.
    return functional.binary_cross_entropy_with_logits(logits, targets, weights, reduction="none")[:, 6:-6].mean((0, 1))


def make_pools(dice: Dice, utterances: list[Utterance], share: float) -> list[list[Utterance]]:
    synthetic = [sung_again(dice, pick(dice, utterances)) for _ in range(int(share * SUNG_AGAIN))]
    synthetic += [vocalise(dice) for _ in range(int(share * VOCALISES))]
    return [[one for one in utterances if one.is_sung], [one for one in utterances if not one.is_sung], synthetic]


def make_network() -> Network:
    return Network(PLACES, 3 * BANDS // PLACES, 1, 3, [([1, 2], [1, 2]), ([4], [4, 8, 16, 1])])


def main() -> None:
    root = Path(__file__).resolve().parent.parent
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder that holds makam and phones/train")
    parser.add_argument("--steps", type=int, default=STEPS)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--cli", type=Path, default=root / "build/bin/fushi-cli", help="labels the voices")
    parser.add_argument("--work", type=Path, default=root / "build/training", help="for working files")
    parser.add_argument("--output", type=Path, default=root / "resources/singer")
    options = parser.parse_args()
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    torch.manual_seed(options.seed)
    options.work.mkdir(parents=True, exist_ok=True)
    if not (corpus := options.work / "corpus.pickle").exists():
        corpus.write_bytes(pickle.dumps(read_corpus(options.data, options.cli, options.work)))
    parts = read_utterances(pickle.loads(corpus.read_bytes()), options.data, options.cli, options.work)
    pools, kept_aside = (make_pools(np.random.default_rng(options.seed), *part) for part in zip(parts, (1, 0.03)))
    learner, started = Learner(make_network()), time.monotonic()
    while learner.step < options.steps:
        losses = batch_losses(learner.network, pools, options.seed, learner.step)
        pace = min(1, (learner.step + 1) / WARM_STEPS, (1 - learner.step / options.steps) / COOLING_SHARE)
        learner.descend(losses @ torch.tensor([4.0, 2, 1]), pace)
        if learner.step % REPORT_STEPS == 0 or learner.step == options.steps:
            with torch.no_grad():
                aside = np.mean([batch_losses(learner.mean, kept_aside, batch) for batch in range(10)], axis=0)
            print(f"step {learner.step}, {(time.monotonic() - started) / 60:.1f} min: {aside.round(4)} aside", flush=True)
            learner.mean.export(options.output / "vowels.network")


if __name__ == "__main__":
    main()
