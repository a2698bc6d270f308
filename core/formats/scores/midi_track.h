#pragma once

#include "core/formats/content/byte_reader.h"

namespace fushi {

namespace midi {
/// A channel message's status byte, without its channel; and that of a meta event.
enum Status {
    NoteOff = 0x80,
    NoteOn = 0x90,
    Control = 0xB0,
    Program = 0xC0,
    ChannelPressure = 0xD0,
    PitchBend = 0xE0,
    SystemExclusive = 0xF0,
    Meta = 0xFF,
};
enum MetaType {
    Text = 0x01,
    TrackName = 0x03,
    Lyric = 0x05,
    EndOfTrack = 0x2F,
    Tempo = 0x51,
    TimeSignature = 0x58
};
enum Controller {
    DataCoarse = 6,
    DataFine = 38,
    UnregisteredFine = 98,
    UnregisteredCoarse = 99,
    RegisteredFine = 100,
    RegisteredCoarse = 101,
};

inline constexpr int bendCentre = 8192;
inline constexpr int defaultBendSemitones = 2;
} // namespace midi

struct MidiNote {
    double onTick;
    double offTick;
    double pitchCents; ///< with the bend at its middle
};

struct MidiText {
    double tick;
    QByteArray bytes;
};

/// What one track chunk holds.
struct MidiTrack {
    QByteArray name;
    std::map<int, std::vector<MidiNote>> notes; ///< by channel, from 0; in order of onset
    std::vector<MidiText> lyrics;
    std::vector<MidiText> texts;
    std::map<double, double> quarterMicroseconds; ///< by tick
    std::map<double, Metre> metres;               ///< by tick
};

/// Throws FileError.
MidiTrack readMidiTrack(ByteReader bytes);

} // namespace fushi
