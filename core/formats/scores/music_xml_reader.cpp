#include "core/formats/scores/score_files.h"
#include "core/formats/scores/written_part.h"

#include <cmath>

namespace fushi {
namespace {

struct WrittenScore {
    std::map<QString, QString> partNames; ///< by id
    QStringList partIds;                  ///< in the score's order
    std::map<QString, WrittenPart> parts;
};

struct PlayedMeasure {
    std::size_t index;
    int pass; ///< from 1
    double startQuarters = 0;
};

WrittenScore readWrittenScore(const Reading& reading, XmlReader& xml)
{
    WrittenScore score;
    std::size_t itemCount = 0;
    const auto readMeasureOf = [&](const QString& id) {
        if (!score.parts.contains(id))
            score.partIds << id;
        reading.limitCount(score.partIds.size(), Reading::mostParts);
        WrittenPart& part = score.parts[id];
        itemCount -= part.itemCount();
        part.readMeasure(xml);
        reading.limitCount(itemCount += part.itemCount());
    };
    xml.forEachChild([&](const QString& name) {
        if (name == "part-list") {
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

std::vector<PlayedMeasure> withRepeatsPlayed(const std::vector<WrittenMeasure>& measures)
{
    std::vector<PlayedMeasure> order;
    std::size_t sectionStart = 0;
    int pass = 1;
    for (std::size_t index = 0; index < measures.size(); ++index) {
        const WrittenMeasure& measure = measures[index];
        const bool isEnding = !measure.endingPasses.empty();
        const bool followsSection =
            index > 0 && !isEnding &&
            (measures[index - 1].playCount > 0 || !measures[index - 1].endingPasses.empty());
        if (index > sectionStart && (measure.startsRepeat || followsSection)) {
            sectionStart = index;
            pass = 1;
        }
        if (isEnding && std::ranges::count(measure.endingPasses, pass) == 0)
            continue;
        order.push_back({index, pass});
        // An ending that closes with a repeat sign sends back on each of its passes.
        if (isEnding ? measure.playCount > 0 : pass < measure.playCount) {
            ++pass;
            index = sectionStart - 1;
        }
    }
    return order;
}

std::vector<PlayedMeasure> playingOrder(Reading& reading, const std::vector<WrittenMeasure>& measures)
{
    const bool hasRepeats =
        std::ranges::any_of(measures, [](const WrittenMeasure& one) { return one.playCount > 1; });
    const Doubt repeats{
        "repeats",
        Reading::tr("Repeats are"),
        {{"once", Reading::tr("read once, as written")}, {"played", Reading::tr("played out")}}};
    if (reading.choose(repeats, !hasRepeats) == 1)
        return withRepeatsPlayed(measures);
    std::vector<PlayedMeasure> order;
    for (std::size_t index = 0; index < measures.size(); ++index)
        order.push_back({index, 1});
    return order;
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
        startQuarters += filledQuarters > 0 ? filledQuarters : metreQuarters;
    }
    return tempi;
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
            m_voices[written.voice].push_back(
                {.onsetSeconds = m_tempo.secondsAt(startQuarters + written.attackQuarters),
                 .pitchCents = written.pitchCents});
        }
        Note& note = m_voices[place->first][place->second];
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
    const auto longest = std::ranges::max_element(
        score.parts, {}, [](const auto& entry) { return entry.second.measures().size(); });
    std::vector<PlayedMeasure> order = playingOrder(reading, longest->second.measures());
    reading.limitCount(order.size() * score.parts.size());
    const TempoChanges tempi = layOut(order, score);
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
            reading.limitCount(noteCount += part.measures()[played.index].notes.size());
            for (const WrittenNote& note : part.measures()[played.index].notes)
                collector.add(note, played.startQuarters, verse);
        }
        const QString name = score.partNames[id].isEmpty() ? id : score.partNames[id];
        for (auto& [voice, notes] : collector.voices())
            reading.addNotes(collector.voices().size() == 1 ? name
                                                            : Reading::tr("%1, voice %2").arg(name, voice),
                             std::move(notes));
    }
    reading.markAsWrittenScore();
}

} // namespace fushi
