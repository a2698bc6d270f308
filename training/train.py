"""Remakes the singer and separation networks in resources/singer. See the README there."""

import argparse
import copy
import pickle
import time
from pathlib import Path
from types import ModuleType

import numpy as np
import torch

import separation_task
import singer_task
import singers
from basics import Dice, Voice, pick
from corpus import Recording, read_corpus
from network import Network
from note_bank import NoteBank, render_bank
from scenes import Cast

TASKS = {"singer": singer_task, "separation": separation_task}
STEPS = {"singer": 11000, "separation": 5000}
BATCH = 8
SYNTHETIC_SINGERS = 1500
MATRIX_RATE = 0.012
OTHER_RATE = 0.003
WARM_STEPS = 100
COOLING_SHARE = 0.4
REPORT_STEPS = 500


def synthetic_singers(dice: Dice, recordings: list[Recording], count: int) -> list[Voice]:
    voices: list[Voice] = []
    while len(voices) < count:
        source = pick(dice, recordings)
        is_modelled = dice.random() < 0.2
        voice = singers.formant_singer(dice) if is_modelled else singers.sung_again(dice, source.voice, source.is_sung)
        if np.mean(voice.voiced) > 0.3:
            voices.append(voice)
    return voices


def prepare(data: Path, cli: Path, work: Path, seed: int) -> None:
    """Writes what training draws on into the work folder, unless it is there."""
    if not (work / "drums.npy").exists():
        bank = render_bank(work)
        np.save(work / "notes.npy", bank.notes)
        np.save(work / "drums.npy", bank.drums)
    if not (work / "corpus.pickle").exists():
        (work / "corpus.pickle").write_bytes(pickle.dumps(read_corpus(data, cli, work)))
    if not (work / "voices.pickle").exists():
        recordings: list[Recording] = pickle.loads((work / "corpus.pickle").read_bytes())
        casts = []
        for is_kept_aside, count in ((False, SYNTHETIC_SINGERS), (True, SYNTHETIC_SINGERS // 20)):
            part = [recording for recording in recordings if recording.is_kept_aside == is_kept_aside]
            casts.append(([one.voice for one in part if one.is_sung], [one.voice for one in part if not one.is_sung],
                          synthetic_singers(np.random.default_rng([seed, count]), part, count)))
        (work / "voices.pickle").write_bytes(pickle.dumps(casts))


def read_casts(work: Path) -> list[Cast]:
    """The voices to train on, and those kept aside."""
    bank = NoteBank(np.asarray(np.load(work / "notes.npy", mmap_mode="r")), np.load(work / "drums.npy"))
    return [Cast(singing, speech, synthetic, bank)
            for singing, speech, synthetic in pickle.loads((work / "voices.pickle").read_bytes())]


def orthogonalised(matrix: torch.Tensor) -> torch.Tensor:
    """The matrix with its singular values brought near 1, by the Newton-Schulz steps of the Muon optimiser."""
    is_tall = matrix.shape[0] > matrix.shape[1]
    wide = (matrix.T if is_tall else matrix) / (matrix.norm() + 1e-12)
    for _ in range(5):
        square = wide @ wide.T
        wide = 3.4445 * wide + (-4.775 * square + 2.0315 * square @ square) @ wide
    return wide.T if is_tall else wide


class Learner:
    """Muon for the inner layers' weights and Adam for the rest. The result is a running mean of the weights."""

    def __init__(self, network: Network) -> None:
        self.step = 0
        self.network = network
        self.mean = copy.deepcopy(network)
        inner = {name: weight for name, weight in network.named_parameters()
                 if name.endswith("weight") and "head" not in name}
        self.matrices = [(weight, torch.zeros_like(weight)) for weight in inner.values()]
        self.adam = torch.optim.Adam([weight for name, weight in network.named_parameters() if name not in inner])

    def descend(self, loss: torch.Tensor, pace: float) -> None:
        self.network.zero_grad()
        loss.backward()
        self.step += 1
        if not torch.nn.utils.clip_grad_norm_(self.network.parameters(), 3).isfinite():
            return
        self.adam.param_groups[0]["lr"] = pace * OTHER_RATE
        self.adam.step()
        with torch.no_grad():
            for weight, momentum in self.matrices:
                if weight.grad is None:  # a layer that feeds only unused outputs
                    continue
                momentum.lerp_(weight.grad, 0.05)
                direction = orthogonalised(weight.grad.lerp(momentum, 0.95).reshape(len(weight), -1))
                weight.mul_(1 - 0.03 * pace * MATRIX_RATE).sub_(direction.reshape(weight.shape), alpha=pace * MATRIX_RATE)
            for mean, weight in zip(self.mean.parameters(), self.network.parameters()):
                mean.lerp_(weight, max(0.005, 1 / self.step))


def run_batch(task: ModuleType, network: Network, cast: Cast, *seeds: int) -> tuple[torch.Tensor, list[float]]:
    dice = np.random.default_rng(seeds)
    result: tuple[torch.Tensor, list[float]] = task.losses(
        network, [task.make_example(dice, cast) for _ in range(BATCH)], dice)
    return result


def train(name: str, steps: int, seed: int, work: Path, output: Path) -> None:
    """Goes on from the last checkpoint in the work folder. Each step's examples depend on the seed and the step."""
    task, checkpoint = TASKS[name], work / f"{name}.checkpoint"
    cast, kept_aside = read_casts(work)
    torch.manual_seed(seed)
    learner = torch.load(checkpoint, weights_only=False) if checkpoint.exists() else Learner(task.make_network())
    started, figures = time.monotonic(), []
    while learner.step < steps:
        loss, batch_figures = run_batch(task, learner.network, cast, seed, learner.step)
        learner.descend(loss, min(1, (learner.step + 1) / WARM_STEPS, (1 - learner.step / steps) / COOLING_SHARE))
        figures.append(batch_figures)
        if learner.step % REPORT_STEPS == 0 or learner.step == steps:
            with torch.no_grad():
                aside = np.mean([run_batch(task, learner.mean, kept_aside, batch)[1] for batch in range(25)], axis=0)
            report = ", ".join(f"{what} {ours:.3f} ({theirs:.3f} aside)"
                               for what, ours, theirs in zip(task.LOSS_NAMES, np.mean(figures, axis=0), aside))
            print(f"{name}, step {learner.step}, {(time.monotonic() - started) / 60:.1f} min: {report}", flush=True)
            figures = []
            torch.save(learner, checkpoint)
            learner.mean.export(output / f"{name}.network")


def main() -> None:
    root = Path(__file__).resolve().parent.parent
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder that holds makam and phones/train")
    parser.add_argument("--only", choices=TASKS, help="train one of the networks")
    parser.add_argument("--steps", type=int, help="train for another number of steps")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--cli", type=Path, default=root / "build/bin/fushi-cli", help="labels the voices")
    parser.add_argument("--work", type=Path, default=root / "build/training", help="for 2 GB of working files")
    parser.add_argument("--output", type=Path, default=root / "resources/singer")
    options = parser.parse_args()
    torch.set_num_threads(1)  # so that the result does not depend on the number of cores
    torch.set_flush_denormal(True)
    options.work.mkdir(parents=True, exist_ok=True)
    prepare(options.data, options.cli, options.work, options.seed)
    for name in [options.only] if options.only else TASKS:
        train(name, options.steps or STEPS[name], options.seed, options.work, options.output)


if __name__ == "__main__":
    main()
