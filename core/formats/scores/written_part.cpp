#include "core/formats/scores/written_part.h"

#include "core/files/number_text.h"
#include "core/music/note_names.h"

#include <QRegularExpression>
#include <QSet>

#include <cmath>

namespace fushi {
namespace {

/// Those in a text such as "3+2", "1, 2" or "c. 72".
std::vector<double> numbersWithin(const QString& text)
{
    static const QRegularExpression number(R"(\d+(\.\d+)?)");
    constexpr qsizetype longestText = 100;
    std::vector<double> numbers;
    for (const QRegularExpressionMatch& match : number.globalMatch(text.left(longestText)))
        numbers.push_back(parseNumber(match.captured()).value_or(0));
    return numbers;
}

double readWrittenCents(XmlReader& xml)
{
    QString step;
    std::optional<double> octave;
    double alter = 0;
    xml.forEachChild([&](const QString& name) {
        if (name == "step")
            step = xml.text().trimmed();
        else if (name == "octave")
            octave = xml.number();
        else if (name == "alter")
            alter = xml.number();
    });
    const std::optional<double> lowestCents = parseNoteName(step.toStdString() + '0');
    if (!lowestCents || !octave)
        throw xml.error(Reading::tr("a pitch needs a step from A to G, and an octave."));
    return *lowestCents + 1200 * *octave + 100 * alter;
}

/// 0 for a mark that gives no speed, such as one that equates two note values.
double readMetronomeTempo(XmlReader& xml)
{
    static const QStringList values{"breve", "whole", "half", "quarter", "eighth", "16th", "32nd"};
    double beatQuarters = 0;
    double dotQuarters = 0;
    double perMinute = 0;
    xml.forEachChild([&](const QString& name) {
        if (name == "beat-unit") {
            const qsizetype index = values.indexOf(xml.text().trimmed());
            beatQuarters = dotQuarters = index < 0 ? 0 : 8 / std::exp2(index);
        } else if (name == "beat-unit-dot") {
            beatQuarters += dotQuarters /= 2;
        } else if (name == "per-minute") {
            const std::vector<double> numbers = numbersWithin(xml.text());
            perMinute = numbers.empty() ? 0 : numbers.front();
        }
    });
    return beatQuarters * perMinute;
}

/// 0 for music without a metre.
double readMetreQuarters(XmlReader& xml)
{
    double quarters = 0;
    double beats = 0;
    xml.forEachChild([&](const QString& name) {
        for (const double number : numbersWithin(xml.text())) {
            if (name == "beats")
                beats += number;
            else if (name == "beat-type" && number > 0)
                quarters += 4 * std::exchange(beats, 0) / number;
        }
    });
    return quarters;
}

double readTransposeCents(XmlReader& xml)
{
    double cents = 0;
    xml.forEachChild([&](const QString& name) {
        if (name == "chromatic" || name == "octave-change")
            cents += (name == "chromatic" ? 100 : 1200) * xml.number();
    });
    return cents;
}

} // namespace

void WrittenPart::readMeasure(XmlReader& xml)
{
    m_measures.emplace_back().endingPasses = m_endingPasses;
    m_placeQuarters = m_chordQuarters = 0;
    xml.forEachChild([&](const QString& name) {
        if (name == "note")
            readNote(xml);
        else if (name == "backup" || name == "forward")
            xml.forEach(u"duration", [&] { moveBy((name == "backup" ? -1 : 1) * readQuarters(xml)); });
        else if (name == "attributes")
            readAttributes(xml);
        else if (name == "direction")
            readDirection(xml);
        else if (name == "sound")
            readSound(xml);
        else if (name == "barline")
            readBarline(xml);
    });
    m_measures.back().metreQuarters = m_metreQuarters;
}

void WrittenPart::readAttributes(XmlReader& xml)
{
    xml.forEachChild([&](const QString& name) {
        if (name == "divisions")
            m_divisionsPerQuarter = xml.number();
        else if (name == "time")
            m_metreQuarters = readMetreQuarters(xml);
        else if (name == "transpose")
            m_transposeCents = readTransposeCents(xml);
        if (m_divisionsPerQuarter <= 0)
            throw xml.error(Reading::tr("the divisions of a quarter note must be above zero."));
    });
}

void WrittenPart::readNote(XmlReader& xml)
{
    WrittenNote note;
    note.attackQuarters = xml.optionalNumber("attack").value_or(0) / m_divisionsPerQuarter;
    note.releaseQuarters = xml.optionalNumber("release").value_or(0) / m_divisionsPerQuarter;
    const auto readTie = [&] {
        note.startsTie |= xml.attribute("type") == "start";
        note.endsTie |= xml.attribute("type") == "stop";
    };
    QSet<QString> children;
    xml.forEachChild([&](const QString& name) {
        if (name == "pitch")
            note.pitchCents = readWrittenCents(xml) + m_transposeCents;
        else if (name == "duration")
            note.lengthQuarters = readQuarters(xml);
        else if (name == "voice")
            note.voice = xml.text().trimmed();
        else if (name == "lyric")
            readLyric(xml, note);
        else if (name == "tie")
            readTie();
        else if (name == "notations") // some programs write only the tie that is drawn
            xml.forEach(u"tied", readTie);
        children.insert(name);
    });
    if (children.contains("grace")) {
        m_graceLyrics.merge(note.lyrics);
        return;
    }
    if (!children.contains("chord")) {
        m_chordQuarters = m_placeQuarters;
        moveBy(note.lengthQuarters);
    }
    if (!children.contains("pitch") || children.contains("cue"))
        return;
    note.startQuarters = m_chordQuarters;
    note.lyrics.merge(std::exchange(m_graceLyrics, {}));
    m_measures.back().notes.push_back(std::move(note));
    ++m_noteCount;
}

void WrittenPart::readLyric(XmlReader& xml, WrittenNote& note)
{
    const QString number = xml.attribute("number");
    const QString verse = number.isEmpty() ? "1" : number;
    QStringList syllables; // several where they are elided
    xml.forEach(u"text", [&] { syllables << xml.text(); });
    if (syllables.isEmpty())
        return;
    note.lyrics.emplace(verse, syllables.join(u'‿'));
    constexpr qsizetype mostVerses = 100;
    if (m_verses.size() < mostVerses && !m_verses.contains(verse))
        m_verses << verse;
}

void WrittenPart::readDirection(XmlReader& xml)
{
    xml.forEachChild([&](const QString& name) {
        if (name == "sound")
            readSound(xml);
        else if (name == "direction-type")
            xml.forEach(u"metronome", [&] {
                // What is printed never overrules what is to sound.
                if (const double tempo = readMetronomeTempo(xml); tempo > 0)
                    m_measures.back().tempi.emplace(m_placeQuarters, tempo);
            });
    });
}

void WrittenPart::readSound(const XmlReader& xml)
{
    if (const double tempo = xml.optionalNumber("tempo").value_or(0); tempo > 0)
        m_measures.back().tempi[m_placeQuarters] = tempo;
}

void WrittenPart::readBarline(XmlReader& xml)
{
    constexpr double mostPasses = 16;
    WrittenMeasure& measure = m_measures.back();
    xml.forEachChild([&](const QString& name) {
        if (name == "repeat" && xml.attribute("direction") == "forward") {
            measure.startsRepeat = true;
        } else if (name == "repeat") {
            measure.playCount =
                static_cast<int>(std::clamp(xml.optionalNumber("times").value_or(2), 1.0, mostPasses));
        } else if (name == "ending") {
            m_endingPasses.clear();
            if (xml.attribute("type") != "start")
                return;
            for (const double pass : numbersWithin(xml.attribute("number")))
                m_endingPasses.push_back(static_cast<int>(std::min(pass, mostPasses)));
            measure.endingPasses = m_endingPasses;
        }
    });
}

double WrittenPart::readQuarters(XmlReader& xml) const
{
    const double divisions = xml.number();
    if (divisions < 0)
        throw xml.error(Reading::tr("a duration cannot be negative."));
    return divisions / m_divisionsPerQuarter;
}

void WrittenPart::moveBy(double quarters)
{
    m_placeQuarters = std::max(m_placeQuarters + quarters, 0.0);
    m_measures.back().filledQuarters = std::max(m_measures.back().filledQuarters, m_placeQuarters);
}

} // namespace fushi
