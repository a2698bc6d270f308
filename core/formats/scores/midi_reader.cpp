#include "core/files/file_io.h"
#include "core/files/text_decoding.h"
#include "core/formats/scores/midi_frame.h"
#include "core/formats/scores/midi_track.h"
#include "core/formats/scores/score_files.h"

#include <QRegularExpression>

#include <span>

namespace fushi {
namespace {

constexpr qint64 mostMidiMegabytes = 16;

struct MidiSong {
    bool hasSeparateTempi = false; ///< format 2, where each track is a piece of its own
    bool countsFrames = false;     ///< time code, which no tempo changes
    double ticksPerQuarter = 0;
    std::vector<MidiTrack> tracks;
};

struct MidiPart {
    const MidiTrack* track;
    NotePart part;
};

struct Syllable {
    double seconds;
    std::string text;
};

/// Returns the number of tracks announced.
int readMidiHeader(ByteReader& bytes, MidiSong& song)
{
    ByteReader header = bytes.section(bytes.next<quint32>());
    song.hasSeparateTempi = header.next<quint16>() == 2;
    const int trackCount = header.next<quint16>();
    const int division = header.next<qint16>();
    song.countsFrames = division < 0;
    song.ticksPerQuarter = division;
    if (song.countsFrames) {
        const int rate = -(division >> 8);
        const double ticksPerSecond = (rate == 29 ? 30000.0 / 1001 : rate) * (division & 0xFF);
        song.ticksPerQuarter = ticksPerSecond * 60 / TempoMap::defaultQuartersPerMinute;
    }
    if (song.ticksPerQuarter <= 0)
        throw header.error(Reading::tr("the header gives no unit of time."));
    return trackCount;
}

MidiSong readMidiSong(const Reading& reading)
{
    if (reading.bytes().size() > mostMidiMegabytes * megabyte)
        throw reading.error(
            Reading::tr("it is larger than %1 MB, the limit for MIDI.").arg(mostMidiMegabytes));
    // A RIFF or MacBinary wrapper may come first.
    constexpr qsizetype longestWrapper = 256;
    const qsizetype start = reading.bytes().left(longestWrapper).indexOf("MThd");
    if (start < 0)
        throw reading.error(Reading::tr("it does not start as a MIDI file does."));
    ByteReader bytes(reading);
    bytes.bytes(start + 4);
    MidiSong song;
    const int trackCount = readMidiHeader(bytes, song);
    reading.limitCount(trackCount, Reading::Counted::Parts);
    while (std::ssize(song.tracks) < trackCount) {
        const QByteArrayView type = bytes.bytes(4);
        const ByteReader chunk = bytes.section(bytes.next<quint32>());
        if (type == "MTrk")
            song.tracks.push_back(readMidiTrack(chunk));
    }
    // Yamaha's XF format may keep the lyrics in a chunk of their own, after the tracks.
    const qsizetype karaoke = reading.bytes().indexOf("XFKM", reading.bytes().size() - bytes.remaining());
    if (karaoke >= 0 &&
        std::ranges::all_of(song.tracks, [](const MidiTrack& one) { return one.lyrics.empty(); })) {
        ByteReader rest(reading);
        rest.bytes(karaoke + 4);
        song.tracks.push_back(readMidiTrack(rest.section(rest.next<quint32>())));
    }
    return song;
}

/// A .kar file has its syllables as plain text, in the track whose headings start with @.
void takeKaraokeText(MidiSong& song)
{
    const auto isHeading = [](const MidiText& text) { return text.bytes.startsWith('@'); };
    MidiTrack* words = nullptr;
    bool hasHeadings = false;
    for (MidiTrack& track : song.tracks) {
        if (!track.lyrics.empty())
            return;
        hasHeadings = std::erase_if(track.texts, isHeading) > 0 || hasHeadings;
        if (words == nullptr || track.texts.size() > words->texts.size())
            words = &track;
    }
    if (hasHeadings)
        words->lyrics = words->texts;
}

/// By their places in quarter notes.
struct MidiTiming {
    TempoChanges tempi;
    std::map<double, Metre> metres;
    TempoMap tempo{{}};
};

MidiTiming timingOf(const MidiSong& song, std::span<const MidiTrack> tracks)
{
    MidiTiming timing;
    for (const MidiTrack& track : song.countsFrames ? std::span<const MidiTrack>() : tracks) {
        for (const auto& [tick, microseconds] : track.quarterMicroseconds)
            timing.tempi[tick / song.ticksPerQuarter] = 60e6 / microseconds;
        for (const auto& [tick, metre] : track.metres)
            timing.metres[tick / song.ticksPerQuarter] = metre;
    }
    timing.tempo = TempoMap(timing.tempi);
    return timing;
}

/// The note that starts with the syllable, give or take a player's timing; null if none does.
Note* noteStartingAt(std::vector<Note>& notes, double seconds)
{
    constexpr double toleranceSeconds = 0.08;
    auto nearest = std::ranges::lower_bound(notes, seconds, {}, &Note::onsetSeconds);
    if (nearest == notes.end() || (nearest != notes.begin() && seconds - std::prev(nearest)->onsetSeconds <
                                                                   nearest->onsetSeconds - seconds))
        --nearest;
    return std::abs(nearest->onsetSeconds - seconds) <= toleranceSeconds ? &*nearest : nullptr;
}

/// Singable notes that start with a syllable, as a share of all notes and syllables in the song's opening. A
/// bass or an arpeggio meets most syllables too, but is too low or has too many notes.
double likenessOfRhythm(std::vector<Note>& notes, const std::vector<Syllable>& syllables)
{
    constexpr std::size_t enoughSyllables = 200;
    constexpr double lowestSungCents = 4000;
    const std::span opening(syllables.data(), std::min(syllables.size(), enoughSyllables));
    const auto hitCount = std::ranges::count_if(opening, [&](const Syllable& syllable) {
        const Note* const note = noteStartingAt(notes, syllable.seconds);
        return note != nullptr && note->pitchCents >= lowestSungCents;
    });
    const auto noteCount = std::ranges::upper_bound(notes, opening.back().seconds, {}, &Note::onsetSeconds) -
                           std::ranges::lower_bound(notes, opening.front().seconds, {}, &Note::onsetSeconds);
    return static_cast<double>(hitCount) / static_cast<double>(noteCount + std::ssize(opening));
}

/// Gives the syllables to the part whose rhythm they have; one of their own track comes first.
void underlay(std::vector<MidiPart>& parts, const MidiTrack& track, const std::vector<Syllable>& syllables)
{
    if (syllables.empty())
        return;
    std::vector<std::pair<bool, double>> merits;
    merits.reserve(parts.size());
    for (MidiPart& candidate : parts)
        merits.emplace_back(candidate.track == &track, likenessOfRhythm(candidate.part.notes, syllables));
    std::vector<Note>& notes = parts[std::ranges::max_element(merits) - merits.begin()].part.notes;
    for (const Syllable& syllable : syllables) {
        Note* note = noteStartingAt(notes, syllable.seconds);
        if (note == nullptr) { // it is sung within a note, or shown ahead of one
            const auto next = std::ranges::lower_bound(notes, syllable.seconds, {}, &Note::onsetSeconds);
            const bool isWithin = next != notes.begin() && std::prev(next)->span().contains(syllable.seconds);
            note = &*(isWithin || next == notes.end() ? std::prev(next) : next);
        }
        note->lyric += syllable.text;
    }
}

std::string plainSyllable(const QByteArray& bytes, const QByteArray& encoding)
{
    // Karaoke files start a line with a slash, and a page with a backslash.
    static const QRegularExpression layout(R"(^[/\\]+(?=.))");
    return decodeText(bytes, encoding).remove(layout).trimmed().toStdString();
}

void addTrackParts(std::vector<MidiPart>& parts, const MidiSong& song, int index, const TempoMap& tempo)
{
    constexpr int drumChannel = 9;
    const MidiTrack& track = song.tracks[index];
    const QString name =
        track.name.isEmpty() ? Reading::tr("Track %1").arg(index + 1) : decodeText(track.name);
    for (const auto& [channel, notes] : track.notes) {
        if (channel == drumChannel)
            continue;
        NotePart part{track.notes.size() == 1
                          ? name
                          : Reading::tr("%2, channel %1").arg(QString::number(channel + 1), name),
                      {}};
        for (const MidiNote& note : notes)
            part.notes.push_back({.onsetSeconds = tempo.secondsAt(note.onTick / song.ticksPerQuarter),
                                  .offsetSeconds = tempo.secondsAt(note.offTick / song.ticksPerQuarter),
                                  .pitchCents = note.pitchCents,
                                  .written = WrittenAs{note.onTick / song.ticksPerQuarter,
                                                       (note.offTick - note.onTick) / song.ticksPerQuarter,
                                                       100 * std::round(note.pitchCents / 100)}});
        parts.push_back({&track, std::move(part)});
    }
}

} // namespace

void readMidi(Reading& reading)
{
    MidiSong song = readMidiSong(reading);
    takeKaraokeText(song);
    std::size_t noteCount = 0;
    QByteArray allLyrics; // one syllable is too little to tell the encoding by
    std::vector<MidiTiming> timings;
    for (const MidiTrack& track : song.tracks) {
        for (const auto& [channel, notes] : track.notes)
            reading.limitCount(noteCount += notes.size(), Reading::Counted::Notes);
        for (const MidiText& lyric : track.lyrics)
            allLyrics += lyric.bytes + ' ';
        if (song.hasSeparateTempi || timings.empty())
            timings.push_back(timingOf(song, song.hasSeparateTempi ? std::span(&track, 1) : song.tracks));
    }
    const auto timingOfTrack = [&](std::ptrdiff_t index) -> const MidiTiming& {
        return timings[song.hasSeparateTempi ? index : 0];
    };

    std::vector<MidiPart> parts;
    for (int index = 0; index < std::ssize(song.tracks); ++index)
        addTrackParts(parts, song, index, timingOfTrack(index).tempo);
    reading.limitCount(parts.size(), Reading::Counted::Parts);
    const QByteArray encoding = reading.encodingOf(allLyrics);
    for (int index = 0; index < std::ssize(song.tracks) && !parts.empty(); ++index) {
        std::vector<Syllable> syllables;
        for (const MidiText& lyric : song.tracks[index].lyrics)
            syllables.push_back({timingOfTrack(index).tempo.secondsAt(lyric.tick / song.ticksPerQuarter),
                                 plainSyllable(lyric.bytes, encoding)});
        underlay(parts, song.tracks[index], syllables);
    }
    std::size_t barCount = 0;
    for (auto& [track, part] : parts) {
        const MidiTiming& timing = timingOfTrack(track - song.tracks.data());
        WrittenFrame frame = frameOfMidi(part.notes, timing.metres, timing.tempi);
        reading.limitCount(barCount += frame.bars.size() + frame.tempi.size(), Reading::Counted::Bars);
        reading.addNotes(part.name, std::move(part.notes), std::move(frame));
    }
    reading.markAsWrittenScore();
}

} // namespace fushi
