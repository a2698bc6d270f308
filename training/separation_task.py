"""The network that takes the voice out of a mixture, given its pitch: its inputs and its loss.

core/separation/voice_filter.cpp computes the same inputs, and uses the outputs in the same way.
"""

import numpy as np
import torch
from scipy import fft
from torch import Tensor

from basics import RATE, TICK, Array, Dice, Voice, at_samples, log_uniform, runs_of, to_hz, wander
from network import Network
from rooms import SCENE_TICKS
from scenes import Cast, Scene, make_scene

WINDOW = 1024
HOP = 256
FRAMES = 110
FIRST_CENTRE = 8192  # the middle of the scene is used, where the circular filters have settled
BINS_PER_PLACE = 8
PLACES = 48  # up to 6 kHz
BINS = PLACES * BINS_PER_PLACE
BIN_HZ = np.arange(BINS, dtype=np.float32) * RATE / WINDOW
FLOOR = 3e-4
LOSS_NAMES = ("loss", "gain_db")


def make_network() -> Network:
    return Network(PLACES, 7 * BINS_PER_PLACE + 2, 3 * BINS_PER_PLACE, 1, [([1, 2], [2, 5]), ([4, 8, 1], [1])])


def spectra(wave: Array) -> Tensor:
    """FRAMES frames, and two more at either end."""
    hann = (np.sin(np.pi * np.arange(WINDOW) / WINDOW) ** 2 * 4 / WINDOW).astype(np.float32)
    pieces = np.lib.stride_tricks.sliding_window_view(wave[FIRST_CENTRE - WINDOW // 2 :], WINDOW)[::HOP][: FRAMES + 4]
    return torch.from_numpy(fft.rfft(pieces * hann)[:, :BINS])


def as_tracked(dice: Dice, voice: Voice) -> tuple[Array, Array]:
    """The pitch in Hz and the voicing, for each sample, with errors such as the tracker makes in a mixture."""
    slips = np.maximum(0, wander(dice, SCENE_TICKS, 3) - 1.2) * dice.uniform(0, 1.2) * wander(dice, SCENE_TICKS, 8)
    semitones = voice.semitones + log_uniform(dice, 0.005, 0.1) * wander(dice, SCENE_TICKS, 12) + slips
    voiced = voice.voiced > 0.5
    for first, end in runs_of(voiced):
        if dice.random() < 0.3:
            voiced[max(0, first - int(dice.integers(6))) : end + int(dice.integers(12))] = True
        elif dice.random() < 0.3:
            voiced[first : first + int(dice.integers(8))] = False
            voiced[max(first, end - int(dice.integers(14))) : end] = False
    if dice.random() < 0.15:
        first = int(dice.integers(SCENE_TICKS))
        voiced[first : first + int(dice.integers(5, 40))] = False
    return at_samples(to_hz(semitones)), np.repeat(voiced, TICK)


def inputs(mixture: Tensor, hz: Array, is_voiced: Array) -> tuple[Tensor, Tensor]:
    """The network's inputs, and the three spectra that its outputs weigh.

    These are the frame itself, and the means of its neighbours at one and at two hops, each turned by the phase
    that the nearest harmonic of the voice gains on the way. The voice adds up in them, and other sound does not.
    """
    centres = FIRST_CENTRE + HOP * np.arange(FRAMES + 4)
    cycles = np.cumsum(hz, dtype=np.float64)[centres] / RATE
    f0, bin_hz = torch.from_numpy(hz[centres[2:-2], None]), torch.from_numpy(BIN_HZ)
    voiced = torch.from_numpy(is_voiced[centres[2:-2], None]).float()
    numbers = (bin_hz / f0).round().clamp(min=1)

    def neighbour(shift: int) -> Tensor:
        gained = (cycles[2:-2] - cycles[2 + shift : FRAMES + 2 + shift]) % 1
        angle = 2 * np.pi * numbers * torch.from_numpy(gained[:, None]).float()
        return mixture[2 + shift : FRAMES + 2 + shift] * torch.complex(voiced * angle.cos(), voiced * angle.sin())

    def unit(values: Tensor) -> Tensor:
        return values * (values.real.square() + values.imag.square() + 1e-30).rsqrt()

    here, before, after = mixture[2:-2], neighbour(-1), neighbour(1)
    near, far = (before + after) / 2, (neighbour(-2) + neighbour(2)) / 2
    comb = torch.zeros(FRAMES, BINS)
    for shift, share in ((-HOP, 0.15), (-HOP // 2, 0.2), (0, 0.3), (HOP // 2, 0.2), (HOP, 0.15)):
        at = centres[2:-2, None] + shift
        pitch = torch.from_numpy(hz[at])
        off = (bin_hz - (bin_hz / pitch).round().clamp(min=1) * pitch) / 36
        comb += share * torch.from_numpy(is_voiced[at]) * (1 - off.square()).clamp(min=0).square()
    power = here.real.square() + here.imag.square()
    scale = 1 / (power + FLOOR**2)
    phases = unit(mixture)
    by_bin = [
        torch.log1p(power.sqrt() / FLOOR) / 2 - 1.5,
        2 * comb,
        voiced * (1 - 4 * (bin_hz / f0 - numbers).abs()).clamp(min=-1),
        ((near * here.conj()).real * scale).clamp(-1.5, 1.5),
        ((far * here.conj()).real * scale).clamp(-1.5, 1.5),
        unit(after * before.conj()).imag,
        (phases[3:-1] * phases[1:-3] * phases[2:-2].conj().square()).real,  # 1 for a steady partial
    ]
    by_frame = torch.cat([voiced, voiced * torch.log2(f0 / 250)], 1)[:, None].expand(-1, PLACES, -1)
    stacked = torch.cat([plane.reshape(FRAMES, PLACES, -1) for plane in by_bin] + [by_frame], 2)
    return stacked.bfloat16(), torch.view_as_real(torch.stack([here, near, far]))


def make_example(dice: Dice, cast: Cast) -> Scene:
    return make_scene(dice, cast, accompanied_share=0.93, several_share=0)


def losses(network: Network, scenes: list[Scene], dice: Dice) -> tuple[Tensor, list[float]]:
    """The loss is the error in dB. The figures are it, and how much cleaner the voice is than in the mixture."""
    prepared = [inputs(spectra(scene.mixture), *as_tracked(dice, scene.voice)) for scene in scenes]
    features, bases = (torch.stack(parts) for parts in zip(*prepared))
    target = torch.view_as_real(torch.stack([spectra(scene.voice.wave)[2:-2] for scene in scenes]))
    with torch.autocast("cpu", torch.bfloat16):
        outputs = network(features)[0]
    share, near, far = (part.reshape(len(scenes), FRAMES, BINS, 1) for part in outputs.chunk(3, 3))
    here = bases[:, 0]
    voice = torch.sigmoid(share) * here + 0.25 * (near * (bases[:, 1] - here) + far * (bases[:, 2] - here))

    # Weak bins count for more than their power, since the ear and the envelope need them too.
    power = here.square().sum(3)
    weight = (power + 1e-4 * power.mean((1, 2), keepdim=True) + 1e-12) ** -0.5
    error = (voice - target).square().sum(3)
    loss = sum(share_of_loss * 10 * torch.log10((error * w).mean((1, 2)) / ((power * w).mean((1, 2)) + 1e-12) + 4e-3).mean()
               for share_of_loss, w in ((0.6, 1), (0.4, weight)))
    floor = 1e-3 * power.sum((1, 2)) + 1e-12
    gain_db = 10 * torch.log10(((here - target).square().sum((1, 2, 3)) + floor) / (error.sum((1, 2)) + floor)).mean()
    return loss, [loss.item(), gain_db.item()]
