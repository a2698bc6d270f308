"""The network that finds the singer: its inputs, its targets and its loss.

core/pitch/singer_network.cpp computes the same inputs, and reads the outputs.
"""

from functools import cache

import numpy as np
import torch
from scipy import fft
from torch import Tensor
from torch.nn import functional

from basics import RATE, TICK, Array, Dice, to_hz
from network import Network
from scenes import Cast, Scene, make_scene

FRAME = 320  # samples: 20 ms, which holds two hops of 10 ms
FRAMES = 134
MARGIN = 1600
PLACES = 66  # semitones, from MIDI 30, with three pitches in each
PITCHES = 30 + (np.arange(3 * PLACES) - 1) / 3
CELLS_PER_OCTAVE = 72
CELLS_BELOW = 116  # from the lowest cell to the lowest pitch
CELL_COUNT = CELLS_BELOW + 2 * len(PITCHES) + 260
FLOOR = 3e-4  # the amplitude that counts as nothing: 70 dB below the loud level

# Window, transform size, offset in the frame [samples], and the multiples of each pitch that are read.
NEAR = (0.5, 1, 1.5, 2, 3, 4, 5, 6)
VIEWS = (
    (1024, 2048, 80, (1 / 3, 0.5, 2 / 3, 1, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8, 9, 10, 12)),
    (448, 1024, 0, NEAR),
    (448, 1024, 160, NEAR),
    (2560, 4096, 80, (0.5, 1, 2, 3, 4, 5)),
)
INPUTS = 3 * sum(len(view[3]) for view in VIEWS)
LOSS_NAMES = ("pitch", "voicing", "company", "right")


def make_network() -> Network:
    # For each frame: no singer at either hop; instruments; several in unison; several in parts.
    return Network(PLACES, INPUTS, 6, 5, [([1, 2], [3, 9]), ([4, 8], [2, 14]), ([2, 1], [1])])


@cache
def cell_bins(size: int) -> Array:
    """The bin at the lower edge of each cell below the Nyquist frequency."""
    edges_hz = to_hz(PITCHES[0]) * 2 ** ((np.arange(CELL_COUNT + 1) - CELLS_BELOW - 1) / CELLS_PER_OCTAVE)
    bins = np.floor(edges_hz * size / RATE + 0.5).astype(int)
    return bins[bins < size // 2]


def features(wave: Array, frames: int) -> Tensor:
    """Frame 0 starts at sample MARGIN. A cell is the highest bin within a sixth of a semitone of its pitch."""
    columns = []
    for window, size, offset, multiples in VIEWS:
        hann = (np.sin(np.pi * np.arange(window) / window) ** 2 * 4 / window).astype(np.float32)
        pieces = np.lib.stride_tricks.sliding_window_view(wave[MARGIN + offset - window // 2 :], window)
        bins = cell_bins(size)
        halves = np.maximum.reduceat(np.abs(fft.rfft(pieces[::FRAME][:frames] * hann, size)), bins, axis=1)[:, :-1]
        cells = np.zeros((frames, CELL_COUNT), np.float32)
        cells[:, : len(bins) - 2] = np.maximum(halves[:, :-1], halves[:, 1:])
        levels = (torch.log1p(torch.from_numpy(cells) / FLOOR) / 2 - 1.5).bfloat16()
        for multiple in multiples:
            first = CELLS_BELOW + round(CELLS_PER_OCTAVE * np.log2(multiple))
            columns.append(levels[:, first : first + 2 * len(PITCHES) : 2])
    return torch.stack(columns, 2).reshape(frames, PLACES, INPUTS)


def make_example(dice: Dice, cast: Cast) -> Scene:
    return make_scene(dice, cast, accompanied_share=0.7, several_share=0.12)


def losses(network: Network, scenes: list[Scene], dice: Dice) -> tuple[Tensor, list[float]]:
    """The loss to descend, and the figures of LOSS_NAMES."""

    def at_hops(name: str) -> Tensor:
        rows = [getattr(scene.voice, name)[MARGIN // TICK :: 2][: 2 * FRAMES] for scene in scenes]
        return torch.tensor(np.array(rows), dtype=torch.float32)

    with torch.autocast("cpu", torch.bfloat16):
        by_place, by_frame = network(torch.stack([features(scene.mixture, FRAMES) for scene in scenes]))
    logits = by_place.reshape(-1, FRAMES, PLACES, 2, 3).transpose(2, 3).reshape(len(scenes), 2 * FRAMES, -1)
    total = torch.logsumexp(logits, 2)
    voicing = total - by_frame[:, :, :2].reshape(len(scenes), -1) - 5
    distances = torch.tensor(PITCHES, dtype=torch.float32) - at_hops("semitones")[..., None]
    target = torch.softmax(-0.5 * (distances / 0.2).square().clamp(max=100), 2)
    voiced, voicing_weight, pitch_weight = at_hops("voiced"), at_hops("voicing_weight"), at_hops("pitch_weight")
    pitch_loss = (pitch_weight * (total - (target * logits).sum(2))).mean()
    voicing_loss = functional.binary_cross_entropy_with_logits(voicing, voiced, voicing_weight)

    company = torch.tensor([[scene.is_accompanied, scene.is_in_unison, scene.is_in_parts] for scene in scenes])
    sung = voiced[:, ::2, None] * voicing_weight[:, ::2, None].clamp(min=1)
    known = torch.cat([~company[:, None, :1].isnan() + 0 * sung, 2 * sung, 1.5 * sung], 2)
    company_loss = functional.binary_cross_entropy_with_logits(
        by_frame[:, :, 2:], company.nan_to_num()[:, None].expand_as(known).float(), known)

    is_near = distances.gather(2, logits.argmax(2, keepdim=True))[..., 0].abs() < 0.5
    right = torch.where(voiced > 0.5, is_near & (voicing > 0), voicing <= 0)
    judged = torch.where(voiced > 0.5, pitch_weight, voicing_weight)
    figures = (pitch_loss, voicing_loss, company_loss, (right * judged).sum() / judged.sum())
    return pitch_loss + 2 * voicing_loss + 0.6 * company_loss, [figure.item() for figure in figures]
