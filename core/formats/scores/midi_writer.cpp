#include "core/formats/scores/midi_track.h"
#include "core/formats/scores/score_files.h"
#include "core/formats/scores/written_rhythm.h"

#include <bit>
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
        // An empty text bridges a wait that is too long for MIDI's four bytes.
        constexpr qint64 longestWait = (1 << 28) - 1;
        for (; tick - m_tick > longestWait; m_tick += longestWait)
            m_bytes +=
                variableLengthBytes(longestWait) + bigEndianBytes(midi::Meta << 16 | midi::Text << 8, 3);
        m_bytes += variableLengthBytes(tick - std::exchange(m_tick, tick)) + data;
    }

    QByteArray m_bytes;
    qint64 m_tick = 0;
};

constexpr int midiTicksPerQuarter = 3360;

/// The tempi and metres under which the bars fall at their times in the recording.
class Conductor {
public:
    explicit Conductor(const WrittenRhythm& rhythm)
    {
        if (rhythm.anchors.empty()) {
            setTempo(0, 60 / rhythm.tempi.at(0));
            return;
        }
        // Whole bars of rest lead up to the first. A shorter wait than half a quarter goes into its first
        // beat.
        const PlacedBar& first = rhythm.bars.front();
        const double barQuarters = first.metre.value_or(Metre()).quarters();
        const double waitQuarters = -quartersAt(rhythm.anchors, 0);
        const double pickupQuarters = static_cast<double>(-first.origin) / ticksPerQuarter;
        const double shift = waitQuarters < 0.5
                                 ? 0
                                 : std::max(std::round((waitQuarters - pickupQuarters) / barQuarters),
                                            pickupQuarters > 0 ? 0.0 : 1.0) *
                                           barQuarters +
                                       pickupQuarters;
        followAnchors(rhythm.anchors, shift);
        for (const PlacedBar& bar : rhythm.bars)
            addMetre(bar, shift);
    }

    const TempoChanges& tempi() const { return m_tempi; }
    /// By tick.
    const std::multimap<qint64, std::pair<midi::MetaType, QByteArray>>& events() const { return m_events; }

private:
    /// Returns the length of a quarter as the file has it.
    double setTempo(double quarters, double quarterSeconds)
    {
        constexpr double mostMicroseconds = (1 << 24) - 1;
        const double microseconds = std::round(std::clamp(1e6 * quarterSeconds, 1000.0, mostMicroseconds));
        // A change of a microsecond is only rounding.
        if (m_tempi.empty() || std::abs(60e6 / m_tempi.rbegin()->second - microseconds) > 1.5) {
            m_tempi[quarters] = 60e6 / microseconds;
            m_events.insert({std::llround(quarters * midiTicksPerQuarter),
                             {midi::Tempo, bigEndianBytes(std::llround(microseconds), 3)}});
        }
        return 60 / m_tempi.rbegin()->second;
    }

    void followAnchors(const std::vector<Anchor>& anchors, double shift)
    {
        const double firstQuarters = shift > 0 ? 0 : std::max(std::ceil(quartersAt(anchors, 0) + 0.5), 1.0);
        std::set<double> places{firstQuarters};
        for (const Anchor& anchor : anchors) {
            if (anchor.quarters > (shift > 0 ? 0 : firstQuarters - 1) && anchor.seconds > 0)
                places.insert(std::round(anchor.quarters * midiTicksPerQuarter) / midiTicksPerQuarter);
        }
        places.insert(*places.rbegin() + 1);
        Anchor last{0, 0};
        for (const double place : places) {
            if (const double quarters = place + shift - last.quarters; quarters > 0) {
                const double quarterSeconds =
                    setTempo(last.quarters, (secondsAt(anchors, place) - last.seconds) / quarters);
                last = {place + shift, last.seconds + quarters * quarterSeconds};
            }
        }
    }

    void addMetre(const PlacedBar& bar, double shift)
    {
        // MIDI knows no pickup but as a bar of its own metre.
        const bool isLedUpTo = bar.span.start == 0 && shift > 0;
        const double quarters =
            static_cast<double>(bar.span.end - (isLedUpTo ? bar.origin : bar.span.start)) / ticksPerQuarter;
        Metre metre = bar.metre.value_or(Metre());
        while (metre.beatType < Metre::beatTypes.back() && std::fmod(quarters * metre.beatType, 4) != 0)
            metre.beatType *= 2;
        metre.beats = static_cast<int>(std::lround(Metre::beatsLimits.clamp(quarters * metre.beatType / 4)));
        if (std::exchange(m_metre, metre) == metre)
            return;
        constexpr int clocksPerQuarter = 24;
        constexpr int thirtySecondsPerQuarter = 8;
        QByteArray data;
        for (const int byte :
             {metre.beats, std::countr_zero(static_cast<unsigned>(metre.beatType)),
              static_cast<int>(clocksPerQuarter * metre.pulseQuarters()), thirtySecondsPerQuarter})
            data += static_cast<char>(byte);
        const double start = isLedUpTo ? 0 : shift + static_cast<double>(bar.span.start) / ticksPerQuarter;
        m_events.insert({std::llround(start * midiTicksPerQuarter), {midi::TimeSignature, data}});
    }

    TempoChanges m_tempi;
    std::optional<Metre> m_metre;
    std::multimap<qint64, std::pair<midi::MetaType, QByteArray>> m_events;
};

} // namespace

QByteArray midiFile(Writing& writing)
{
    constexpr int velocity = 100;
    const Conductor conductor(rhythmToWrite(writing));
    const TempoMap tempo(conductor.tempi());

    MidiTrackWriter track;
    auto pending = conductor.events().begin();
    // The tick of the time, once all tempi and metres up to it are written.
    const auto advanceTo = [&](double seconds, qint64 earliest) {
        const qint64 tick =
            std::max<qint64>(std::llround(tempo.quartersAt(seconds) * midiTicksPerQuarter), earliest);
        for (; pending != conductor.events().end() && pending->first <= tick; ++pending)
            track.meta(pending->first, pending->second.first, pending->second.second);
        return tick;
    };
    track.meta(0, midi::TrackName, writing.take().name.toUtf8());
    track.message(0, midi::Control, midi::RegisteredCoarse, 0);
    track.message(0, midi::Control, midi::RegisteredFine, 0);
    track.message(0, midi::Control, midi::DataCoarse, midi::defaultBendSemitones);
    track.message(0, midi::Control, midi::DataFine, 0);
    for (const Note& note : writing.take().score.toVector()) {
        const qint64 onTick = advanceTo(note.onsetSeconds, track.tick());
        const double semitones = note.pitchCents / 100;
        const auto key = static_cast<int>(std::lround(semitones));
        const auto bend = static_cast<int>(
            std::lround(midi::bendCentre * (1 + (semitones - key) / midi::defaultBendSemitones)));
        if (!note.lyric.empty())
            track.meta(onTick, midi::Lyric, QByteArray::fromStdString(note.lyric));
        track.message(onTick, midi::PitchBend, bend % 128, bend / 128);
        track.message(onTick, midi::NoteOn, key, velocity);
        track.message(advanceTo(note.offsetSeconds, onTick + 1), midi::NoteOff, key, 0);
    }
    track.meta(track.tick(), midi::EndOfTrack, {});

    const QByteArray header =
        bigEndianBytes(0, 2) + bigEndianBytes(1, 2) + bigEndianBytes(midiTicksPerQuarter, 2);
    return "MThd" + bigEndianBytes(header.size(), 4) + header + "MTrk" +
           bigEndianBytes(track.bytes().size(), 4) + track.bytes();
}

} // namespace fushi
