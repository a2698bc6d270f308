#include "core/formats/scores/midi_track.h"
#include "core/formats/scores/score_files.h"
#include "core/formats/scores/tempo_map.h"

#include <cmath>

namespace fushi {
namespace {

QByteArray bigEndianBytes(qint64 value, int count)
{
    QByteArray bytes;
    while (count-- > 0)
        bytes += static_cast<char>(value >> 8 * count);
    return bytes;
}

QByteArray variableLengthBytes(qint64 value)
{
    QByteArray bytes(1, static_cast<char>(value & 0x7F));
    while ((value >>= 7) > 0)
        bytes.prepend(static_cast<char>(value | 0x80));
    return bytes;
}

/// A track on the first channel; events come in order of time.
class MidiTrackWriter {
public:
    qint64 tick() const { return m_tick; }
    const QByteArray& bytes() const { return m_bytes; }

    void message(qint64 tick, midi::Status status, int first, int second)
    {
        event(tick, bigEndianBytes(status << 16 | first << 8 | second, 3));
    }

    void meta(qint64 tick, midi::MetaType type, const QByteArray& data)
    {
        event(tick, bigEndianBytes(midi::Meta << 8 | type, 2) + variableLengthBytes(data.size()) + data);
    }

private:
    void event(qint64 tick, const QByteArray& data)
    {
        m_bytes += variableLengthBytes(tick - std::exchange(m_tick, tick)) + data;
    }

    QByteArray m_bytes;
    qint64 m_tick = 0;
};

} // namespace

QByteArray midiFile(Writing& writing)
{
    constexpr int ticksPerQuarter = 960;
    constexpr double quarterSeconds = 60 / TempoMap::defaultQuartersPerMinute;
    constexpr int velocity = 100;
    const auto tickAt = [](double seconds) {
        return std::llround(seconds / quarterSeconds * ticksPerQuarter);
    };

    MidiTrackWriter track;
    track.meta(0, midi::TrackName, writing.take().name.toUtf8());
    track.meta(0, midi::Tempo, bigEndianBytes(std::llround(1e6 * quarterSeconds), 3));
    track.message(0, midi::Control, midi::RegisteredCoarse, 0);
    track.message(0, midi::Control, midi::RegisteredFine, 0);
    track.message(0, midi::Control, midi::DataCoarse, midi::defaultBendSemitones);
    track.message(0, midi::Control, midi::DataFine, 0);
    for (const Note& note : writing.take().score.toVector()) {
        const qint64 onTick = std::max(tickAt(note.onsetSeconds), track.tick());
        const double semitones = note.pitchCents / 100;
        const auto key = static_cast<int>(std::lround(semitones));
        const auto bend = static_cast<int>(
            std::lround(midi::bendCentre * (1 + (semitones - key) / midi::defaultBendSemitones)));
        if (!note.lyric.empty())
            track.meta(onTick, midi::Lyric, QByteArray::fromStdString(note.lyric));
        track.message(onTick, midi::PitchBend, bend % 128, bend / 128);
        track.message(onTick, midi::NoteOn, key, velocity);
        track.message(std::max(tickAt(note.offsetSeconds), onTick + 1), midi::NoteOff, key, 0);
    }
    track.meta(track.tick(), midi::EndOfTrack, {});

    const QByteArray header =
        bigEndianBytes(0, 2) + bigEndianBytes(1, 2) + bigEndianBytes(ticksPerQuarter, 2);
    return "MThd" + bigEndianBytes(header.size(), 4) + header + "MTrk" +
           bigEndianBytes(track.bytes().size(), 4) + track.bytes();
}

} // namespace fushi
