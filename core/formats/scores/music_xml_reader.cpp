#include "core/formats/scores/music_xml_names.h"
#include "core/formats/scores/playing_order.h"
#include "core/formats/scores/score_files.h"

#include <cmath>

namespace fushi {
namespace {

struct WrittenScore {
    std::map<QString, QString> partNames; ///< by id
    QStringList partIds;                  ///< in the score's order
    std::map<QString, WrittenPart> parts;
    bool isByFushi = false;
};

WrittenScore readWrittenScore(const Reading& reading, XmlReader& xml)
{
    WrittenScore score;
    std::size_t noteCount = 0;
    std::size_t measureCount = 0;
    const auto readMeasureOf = [&](const QString& id) {
        if (!score.parts.contains(id))
            score.partIds << id;
        reading.limitCount(score.partIds.size(), Reading::Counted::Parts);
        WrittenPart& part = score.parts[id];
        noteCount -= part.noteCount();
        part.readMeasure(xml);
        reading.limitCount(noteCount += part.noteCount(), Reading::Counted::Notes);
        reading.limitCount(++measureCount, Reading::Counted::Bars);
    };
    xml.forEachChild([&](const QString& name) {
        if (name == "identification") {
            xml.forEach(u"encoding", [&] {
                xml.forEach(u"software",
                            [&] { score.isByFushi = xml.text().startsWith(musicxml::software); });
            });
        } else if (name == "part-list") {
            xml.forEach(u"score-part", [&] {
                QString& partName = score.partNames[xml.attribute("id")];
                xml.forEach(u"part-name", [&] { partName = xml.text().simplified(); });
            });
        } else if (name == "part") {
            const QString id = xml.attribute("id");
            xml.forEach(u"measure", [&] { readMeasureOf(id); });
        } else if (name == "measure") {
            xml.forEach(u"part", [&] { readMeasureOf(xml.attribute("id")); });
        }
    });
    return score;
}

/// The longest part's measures. Jumps are often printed over one part alone.
std::vector<WrittenMeasure> measuresWithAllSigns(const WrittenScore& score)
{
    const auto longest = std::ranges::max_element(
        score.parts, {}, [](const auto& entry) { return entry.second.measures().size(); });
    std::vector<WrittenMeasure> measures = longest->second.measures();
    for (const auto& [id, part] : score.parts) {
        for (std::size_t index = 0; index < part.measures().size(); ++index)
            measures[index].signs.add(part.measures()[index].signs);
    }
    return measures;
}

/// Gives each measure its start, and returns the tempi of all parts. A measure lasts as long as its fullest
/// part, so a pickup is short.
TempoChanges layOut(std::vector<PlayedMeasure>& order, const WrittenScore& score)
{
    TempoChanges tempi;
    double startQuarters = 0;
    for (PlayedMeasure& played : order) {
        played.startQuarters = startQuarters;
        double filledQuarters = 0;
        double metreQuarters = 0;
        for (const auto& [id, part] : score.parts) {
            if (played.index >= part.measures().size())
                continue;
            const WrittenMeasure& measure = part.measures()[played.index];
            filledQuarters = std::max(filledQuarters, measure.filledQuarters);
            metreQuarters = measure.metreQuarters;
            for (const auto& [quarters, tempo] : measure.tempi)
                tempi[startQuarters + quarters] = tempo;
        }
        startQuarters += played.quarters = filledQuarters > 0 ? filledQuarters : metreQuarters;
    }
    return tempi;
}

/// After a jump the music has the tempo that it had there before.
void restoreTempi(TempoChanges& tempi, const std::vector<PlayedMeasure>& order)
{
    const auto tempoAt = [&](double quarters) {
        const auto after = tempi.upper_bound(quarters);
        return after == tempi.begin() ? TempoMap::defaultQuartersPerMinute : std::prev(after)->second;
    };
    std::map<std::size_t, double> firstStarts;
    for (const PlayedMeasure& played : order) {
        const double firstStart = firstStarts.try_emplace(played.index, played.startQuarters).first->second;
        if (tempoAt(firstStart) != tempoAt(played.startQuarters))
            tempi[played.startQuarters] = tempoAt(firstStart);
    }
}

WrittenFrame frameOf(const WrittenPart& part, const std::vector<PlayedMeasure>& order,
                     const TempoChanges& tempi)
{
    WrittenFrame frame{{}, tempi};
    for (const PlayedMeasure& played : order) {
        const WrittenMeasure& measure = part.measures()[std::min(played.index, part.measures().size() - 1)];
        if (played.quarters > 0)
            frame.bars.push_back({played.quarters, measure.metre, measure.fifths});
    }
    return frame;
}

/// Whether any note is to sound at another time than it is written.
bool hasOwnTimes(const WrittenPart& part)
{
    return std::ranges::any_of(part.measures(), [](const WrittenMeasure& measure) {
        return std::ranges::any_of(measure.notes, [](const WrittenNote& note) {
            return note.attackQuarters != 0 || note.releaseQuarters != 0;
        });
    });
}

int chooseVerse(Reading& reading, const WrittenScore& score)
{
    Doubt doubt{"verse", Reading::tr("Verse"), {{"1", "1"}}};
    for (const auto& [id, part] : score.parts) {
        while (std::ssize(doubt.choices) < part.verses().size()) {
            const QString number = QString::number(doubt.choices.size() + 1);
            doubt.choices.push_back({number, number});
        }
    }
    return reading.choose(doubt, doubt.choices.size() == 1);
}

/// A repeat takes the next verse, where the measure has one.
QString verseFor(const WrittenPart& part, const PlayedMeasure& played, int firstVerse)
{
    for (const int number : {firstVerse + played.pass - 1, firstVerse}) {
        QString verse = part.verses().value(number);
        if (std::ranges::any_of(part.measures()[played.index].notes,
                                [&](const WrittenNote& note) { return note.lyrics.contains(verse); }))
            return verse;
    }
    return part.verses().value(0);
}

/// Gathers a part's notes by voice, and joins those that are tied.
class VoiceCollector {
public:
    explicit VoiceCollector(const TempoMap& tempo) : m_tempo(tempo) {}

    void add(const WrittenNote& written, double measureQuarters, const QString& verse)
    {
        const double startQuarters = measureQuarters + written.startQuarters;
        const double endQuarters = startQuarters + written.lengthQuarters;
        std::optional<NotePlace> place = takeTie(written, startQuarters);
        if (!place) {
            place = {written.voice, m_voices[written.voice].size()};
            // Any other fraction of a semitone is a measured pitch, and no spelling.
            const bool isSpelt = std::remainder(written.writtenCents, 50) == 0;
            m_voices[written.voice].push_back(
                {.onsetSeconds = m_tempo.secondsAt(startQuarters + written.attackQuarters),
                 .pitchCents = written.pitchCents + written.tuningCents,
                 .written = isSpelt
                                ? WrittenAs{startQuarters, 0, written.writtenCents, written.letter}
                                : WrittenAs{startQuarters, 0, 100 * std::round(written.writtenCents / 100)}});
        }
        Note& note = m_voices[place->first][place->second];
        note.written->lengthQuarters = endQuarters - note.written->startQuarters;
        note.offsetSeconds = m_tempo.secondsAt(endQuarters + written.releaseQuarters);
        if (const auto lyric = written.lyrics.find(verse); lyric != written.lyrics.end())
            note.lyric += lyric->second.toStdString();
        if (written.startsTie)
            m_ties[tieKey(written, endQuarters)][written.voice] = *place;
    }

    std::map<QString, std::vector<Note>>& voices() { return m_voices; }

private:
    using NotePlace = std::pair<QString, std::size_t>;
    using TieKey = std::pair<double, double>;

    static TieKey tieKey(const WrittenNote& note, double quarters)
    {
        constexpr double stepsPerQuarter = 840; // tuplets fall on it, and rounding errors vanish
        return {note.pitchCents, std::round(quarters * stepsPerQuarter)};
    }

    /// A tie may cross to another voice, but one of the note's own comes first.
    std::optional<NotePlace> takeTie(const WrittenNote& note, double startQuarters)
    {
        const auto open = m_ties.find(tieKey(note, startQuarters));
        if (open == m_ties.end() || open->second.empty())
            return std::nullopt;
        const auto own = open->second.find(note.voice);
        if (own == open->second.end() && !note.endsTie)
            return std::nullopt;
        return open->second.extract(own == open->second.end() ? open->second.begin() : own).mapped();
    }

    const TempoMap& m_tempo;
    std::map<QString, std::vector<Note>> m_voices;
    std::map<TieKey, std::map<QString, NotePlace>> m_ties; ///< by pitch and end, and then by voice
};

} // namespace

void readMusicXml(Reading& reading, XmlReader& xml)
{
    WrittenScore score = readWrittenScore(reading, xml);
    if (score.parts.empty())
        return;
    std::vector<PlayedMeasure> order = playingOrder(reading, measuresWithAllSigns(score));
    reading.limitCount(order.size() * score.parts.size(), Reading::Counted::Bars);
    TempoChanges tempi = layOut(order, score);
    restoreTempi(tempi, order);
    if (tempi.empty())
        reading.remark(Reading::tr("The score gives no tempo, so 120 quarter notes a minute were taken."));
    const TempoMap tempo(tempi);
    const int firstVerse = chooseVerse(reading, score);

    std::size_t noteCount = 0;
    for (const QString& id : score.partIds) {
        const WrittenPart& part = score.parts[id];
        VoiceCollector collector(tempo);
        for (const PlayedMeasure& played : order) {
            if (played.index >= part.measures().size())
                continue;
            const QString verse = verseFor(part, played, firstVerse);
            reading.limitCount(noteCount += part.measures()[played.index].notes.size(),
                               Reading::Counted::Notes);
            for (const WrittenNote& note : part.measures()[played.index].notes)
                collector.add(note, played.startQuarters, verse);
        }
        if (!part.unknownAccidentals().isEmpty())
            reading.remark(Reading::tr("The file does not say how far these accidentals move a note, so they "
                                       "were read as naturals: %1.")
                               .arg(part.unknownAccidentals().join(", ")));
        if (part.graceCount() > 0)
            reading.remark(
                Reading::tr("Its grace notes were left out, because the score gives them no time."));
        // Fushi's own free rhythm follows from the times, and is worked out again when it is needed.
        const bool isPerformed = score.isByFushi && hasOwnTimes(part);
        const bool isFree = isPerformed && !part.measures().front().metre;
        if (!isPerformed)
            reading.markAsWrittenScore();
        const QString name = score.partNames[id].isEmpty() ? id : score.partNames[id];
        for (auto& [voice, notes] : collector.voices())
            reading.addNotes(collector.voices().size() == 1 ? name
                                                            : Reading::tr("%1, voice %2").arg(name, voice),
                             std::move(notes), isFree ? WrittenFrame() : frameOf(part, order, tempi));
    }
}

} // namespace fushi
