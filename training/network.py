"""The one shape of network that all the models have. core/network/network.h runs it in the program."""

import struct
from pathlib import Path

import torch
from torch import Tensor, nn
from torch.nn import functional

CHANNELS = 48
HIDDEN = 64
SUMMARY = 64


class Network(nn.Module):
    """Maps a plane of time by place (pitch or frequency) to outputs for each place and for each frame.

    A stage is some residual 3x3 convolutions, dilated in time, and then a summary: the mean and the maximum
    over all places, convolved in time, and added back to every place.
    """

    def __init__(self, places: int, inputs: int, outputs: int, frame_outputs: int,
                 stages: list[tuple[list[int], list[int]]]) -> None:
        super().__init__()
        self.stages = stages
        self.entry = nn.Linear(inputs, HIDDEN)
        self.place_bias = nn.Parameter(torch.zeros(places, HIDDEN))
        self.narrow = nn.Linear(HIDDEN, CHANNELS)
        self.plane = nn.ModuleList(nn.ModuleList(
            nn.Conv2d(CHANNELS, CHANNELS, 3, padding=(step, 1), dilation=(step, 1)) for step in steps)
            for steps, _ in stages)
        self.gather = nn.ModuleList(nn.Linear(2 * CHANNELS, SUMMARY) for _ in stages)
        self.line = nn.ModuleList(nn.ModuleList(
            nn.Conv1d(SUMMARY, SUMMARY, 3, padding=step, dilation=step) for step in steps) for _, steps in stages)
        self.spread = nn.ModuleList(nn.Linear(SUMMARY, CHANNELS) for _ in stages)
        self.head = nn.Linear(CHANNELS, outputs)
        self.frame_head = nn.Linear(SUMMARY, frame_outputs)

    def forward(self, features: Tensor) -> tuple[Tensor, Tensor]:
        """`features` is indexed by example, frame, place and input."""
        plane = self.narrow(functional.relu(self.entry(features) + self.place_bias.to(features.dtype)))
        summary: Tensor | float = 0.0
        for convolutions, gather, lines, spread in zip(self.plane, self.gather, self.line, self.spread):
            for convolution in convolutions:
                plane = plane + convolution(functional.relu(plane).permute(0, 3, 1, 2)).permute(0, 2, 3, 1)
            peaks = functional.max_pool2d(plane.permute(0, 3, 1, 2), (1, plane.shape[2]))[..., 0].transpose(1, 2)
            summary = summary + gather(torch.cat([plane.mean(2), peaks], 2))
            for line in lines:
                summary = summary + line(functional.relu(summary).transpose(1, 2)).transpose(1, 2)
            plane = plane + spread(functional.relu(summary))[:, :, None]
        return self.head(functional.relu(plane)).float(), self.frame_head(functional.relu(summary)).float()

    def export(self, path: Path) -> None:
        """Writes the form that core/network/network.cpp reads: 32-bit sizes and 16-bit floats, little-endian."""

        def numbers(*values: int) -> bytes:
            return struct.pack(f"<{len(values)}i", *values)

        def floats(values: Tensor) -> bytes:
            return bytes(values.detach().contiguous().numpy().astype("<f2").tobytes())

        def layer(module: nn.Module, step: int = 0) -> bytes:
            weight = module.weight.reshape(*module.weight.shape, *[1] * (4 - module.weight.dim()))
            outputs, inputs, times, places = weight.shape
            return numbers(times, places, step, inputs, outputs) + floats(weight.permute(2, 3, 1, 0)) + floats(module.bias)

        data = b"FUSHINET" + numbers(len(self.place_bias), len(self.stages))
        data += layer(self.entry) + floats(self.place_bias) + layer(self.narrow)
        for index, (plane_steps, line_steps) in enumerate(self.stages):
            data += numbers(len(plane_steps)) + b"".join(map(layer, self.plane[index], plane_steps))
            data += layer(self.gather[index])
            data += numbers(len(line_steps)) + b"".join(map(layer, self.line[index], line_steps))
            data += layer(self.spread[index])
        path.write_bytes(data + layer(self.head) + layer(self.frame_head))
