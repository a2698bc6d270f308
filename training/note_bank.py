"""Single notes and strokes of the instruments in Debian's sound fonts, rendered by FluidSynth."""

import struct
import subprocess
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from scipy import signal

from basics import RATE, Array

FONTS = ("/usr/share/sounds/sf2/FluidR3_GM.sf2", "/usr/share/sounds/sf3/MuseScore_General_Lite.sf3",
         "/usr/share/sounds/sf2/TimGM6mb.sf2")
OVERSAMPLING = 2  # so that a straight line between two samples is near enough
NOTE_SAMPLES = 2 * OVERSAMPLING * RATE
KEYS = range(31, 97, 5)
DRUM_KEYS = range(35, 78)

# General MIDI programs, counted from 0. A repeated one is chosen more often.
SHAMISEN = 106
PLUCKED = (SHAMISEN,) * 6 + (107, 107, 105, 105, 104, 24, 25, 26, 27, 15, 45, 46, 0, 6)
HELD = (40, 40, 110, 110, 41, 42, 77, 77, 73, 73, 72, 74, 75, 111, 109, 68, 69, 70, 71, 64, 65, 66, 56, 57, 60, 22, 21)
CHORDAL = (0, 0, 1, 4, 5, 16, 18, 19, 20, 21, 24, 25, 27, 29, 30, 44, 48, 48, 49, 50, 61, 62, 81, 88, 89, 90)
BASS = (32, 33, 34, 35, 36, 38, 39, 43, 58)
STRUCK = (8, 9, 11, 12, 13, 14, 14, 47, 108, 112, 113, 114, 115, 116, 116, 116, 117)
PROGRAMS = sorted({*PLUCKED, *HELD, *CHORDAL, *BASS, *STRUCK})


@dataclass
class NoteBank:
    notes: Array  # by font, place in PROGRAMS, place in KEYS and sample
    drums: Array  # by font, place in DRUM_KEYS and sample


def midi_file(strokes: list[tuple[int, int, int]]) -> bytes:
    """Each channel, program and key is held for two seconds, and then silenced for a quarter of one."""
    events = b""
    for channel, program, key in strokes:
        events += bytes([0, 0xC0 | channel, program, 0, 0x90 | channel, key, 100])
        events += bytes([64, 0xB0 | channel, 120, 0, 8, 0x80 | channel, key, 0])
    events += b"\x00\xff\x2f\x00"
    return b"MThd" + struct.pack(">IHHH", 6, 0, 1, 16) + b"MTrk" + struct.pack(">I", len(events)) + events


def rendered(font: str, strokes: list[tuple[int, int, int]], work: Path) -> Array:
    score, sound = work / "notes.mid", work / "notes.raw"
    score.write_bytes(midi_file(strokes))
    subprocess.run(["fluidsynth", "-niq", "-R0", "-C0", "-r", str(RATE * OVERSAMPLING), "-T", "raw", "-O", "float",
                    "-F", sound, font, score], check=True, capture_output=True)
    wave = np.fromfile(sound, np.float32)[::2]
    sound.unlink()
    period = NOTE_SAMPLES * 9 // 8
    notes = wave[: period * len(strokes)].reshape(-1, period)[:, :NOTE_SAMPLES]
    low_pass = signal.ellip(8, 0.5, 60, 6900, fs=RATE * OVERSAMPLING, output="sos")
    bank = np.zeros(notes.shape, np.float16)
    for index, note in enumerate(notes):
        filtered = signal.sosfilt(low_pass, note + 1e-12)
        bank[index] = filtered / (np.sqrt(np.mean(filtered[: NOTE_SAMPLES // 6] ** 2)) + 1e-5)
    return bank


def render_bank(work: Path) -> NoteBank:
    pitched = [(0, program, key) for program in PROGRAMS for key in KEYS]
    notes = np.stack([rendered(font, pitched, work) for font in FONTS])
    drums = np.stack([rendered(font, [(9, 0, key) for key in DRUM_KEYS], work) for font in FONTS])
    return NoteBank(notes.reshape(len(FONTS), len(PROGRAMS), len(KEYS), -1), drums)
