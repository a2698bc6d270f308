#include "core/formats/scores/midi_track.h"

#include <array>

namespace fushi {
namespace {

class MidiChannel {
public:
    void play(int status, double tick, int first, int second)
    {
        if (status == midi::NoteOn && second > 0) {
            m_sounding.emplace(first, m_notes.size());
            m_notes.push_back({tick, tick, 100.0 * first});
        } else if (status == midi::NoteOn || status == midi::NoteOff) {
            // Of two notes on one key the earlier ends first.
            if (const auto held = m_sounding.lower_bound(first);
                held != m_sounding.end() && held->first == first) {
                m_notes[held->second].offTick = tick;
                m_sounding.erase(held);
            }
        } else if (status == midi::PitchBend) {
            m_bendCents[tick] = (100.0 * m_rangeSemitones + m_rangeCents) *
                                (128 * second + first - midi::bendCentre) / midi::bendCentre;
        } else if (status == midi::Control) {
            control(first, second);
        }
    }

    std::vector<MidiNote> finish(double endTick)
    {
        for (const auto& [key, index] : m_sounding)
            m_notes[index].offTick = endTick;
        // The middle is past any scoop into the note.
        for (MidiNote& note : m_notes)
            note.pitchCents += std::prev(m_bendCents.upper_bound((note.onTick + note.offTick) / 2))->second;
        return std::move(m_notes);
    }

private:
    /// Registered parameter 0 is the range of the bend.
    void control(int controller, int value)
    {
        const bool setsRange = m_parameter == std::array{0, 0};
        if (controller == midi::RegisteredCoarse || controller == midi::RegisteredFine)
            m_parameter[controller - midi::RegisteredFine] = value;
        else if (controller == midi::UnregisteredCoarse || controller == midi::UnregisteredFine)
            m_parameter = {-1, -1};
        else if (controller == midi::DataCoarse && setsRange)
            m_rangeSemitones = value;
        else if (controller == midi::DataFine && setsRange)
            m_rangeCents = value;
    }

    std::vector<MidiNote> m_notes;
    std::multimap<int, std::size_t> m_sounding; ///< by key
    std::map<double, double> m_bendCents{{0, 0}};
    std::array<int, 2> m_parameter{-1, -1};
    int m_rangeSemitones = midi::defaultBendSemitones;
    int m_rangeCents = 0;
};

int readVariableLength(ByteReader& bytes)
{
    int value = 0;
    for (int count = 0; count < 4; ++count) {
        const int byte = bytes.next<quint8>();
        value = value << 7 | (byte & 0x7F);
        if (byte < 0x80)
            return value;
    }
    throw bytes.error(Reading::tr("a number is longer than MIDI allows."));
}

/// Returns false at the end of the track.
bool readMetaEvent(ByteReader& bytes, double tick, MidiTrack& track)
{
    const int type = bytes.next<quint8>();
    ByteReader data = bytes.section(readVariableLength(bytes));
    if (type == midi::Tempo) {
        const int high = data.next<quint8>();
        if (const int microseconds = high << 16 | data.next<quint16>(); microseconds > 0)
            track.quarterMicroseconds[tick] = microseconds;
    } else if (type == midi::TimeSignature && data.remaining() >= 2) {
        const int beats = data.next<quint8>();
        if (const Metre metre{beats, 1 << std::min<int>(data.next<quint8>(), 8)}; metre.isValid())
            track.metres[tick] = metre;
    } else if (type == midi::Lyric || type == midi::Text || type == midi::TrackName) {
        const QByteArray text = data.bytes(data.remaining()).toByteArray().replace('\0', "");
        if (type != midi::TrackName)
            (type == midi::Lyric ? track.lyrics : track.texts).push_back({tick, text});
        else if (track.name.isEmpty())
            track.name = text.trimmed();
    }
    return type != midi::EndOfTrack;
}

} // namespace

MidiTrack readMidiTrack(ByteReader bytes)
{
    MidiTrack track;
    std::map<int, MidiChannel> channels;
    double tick = 0;
    int status = 0; // kept across meta events, which the standard forbids and real files rely on
    while (bytes.remaining() > 0) {
        tick += readVariableLength(bytes);
        int byte = bytes.next<quint8>();
        if (byte == midi::Meta) {
            if (!readMetaEvent(bytes, tick, track))
                break;
        } else if (byte >= midi::SystemExclusive) {
            bytes.bytes(readVariableLength(bytes));
        } else {
            if (byte >= midi::NoteOff)
                status = std::exchange(byte, bytes.next<quint8>());
            if (status == 0)
                throw bytes.error(Reading::tr("an event does not say what kind it is."));
            const int kind = status & 0xF0;
            const int second =
                kind == midi::Program || kind == midi::ChannelPressure ? 0 : bytes.next<quint8>();
            channels[status & 0x0F].play(kind, tick, byte & 0x7F, std::min(second, 0x7F));
        }
    }
    for (auto& [number, channel] : channels) {
        if (std::vector<MidiNote> notes = channel.finish(tick); !notes.empty())
            track.notes[number] = std::move(notes);
    }
    return track;
}

} // namespace fushi
