#include "core/formats/scores/written_part.h"

#include "core/files/number_text.h"
#include "core/formats/scores/music_xml_names.h"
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

WrittenPitch readWrittenPitch(XmlReader& xml)
{
    QString step;
    std::optional<double> octave;
    std::optional<double> alter;
    xml.forEachChild([&](const QString& name) {
        if (name == "step")
            step = xml.text().trimmed().toUpper();
        else if (name == "octave")
            octave = xml.number();
        else if (name == "alter")
            alter = xml.number();
    });
    const std::optional<double> lowestCents = parseNoteName(step.toStdString() + '0');
    if (!lowestCents || !octave)
        throw xml.error(Reading::tr("a pitch needs a step from A to G, and an octave."));
    return {static_cast<int>(QStringView(u"CDEFGAB").indexOf(step.front())), *lowestCents + 1200 * *octave,
            alter};
}

/// What the printed words ask for, where a file gives nothing else.
JumpSigns signsInWords(const QString& words)
{
    constexpr qsizetype longestWords = 40;
    const QString plain = words.left(longestWords).toLower().simplified();
    static const QRegularExpression daCapo(R"(^(d\. ?c\b|da capo))");
    static const QRegularExpression dalSegno(R"(^(d\. ?s\b|dal segno))");
    return {.hasCoda = plain == "coda",
            .leavesForCoda = plain.startsWith("to coda") || plain == "al coda",
            .isFine = plain == "fine" || plain == "fine.",
            .isDaCapo = plain.contains(daCapo),
            .isDalSegno = plain.contains(dalSegno)};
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

/// Its length in quarter notes, which is 0 without a metre. One such as 3/8 + 2/4 becomes 7/8.
std::pair<double, std::optional<Metre>> readMetre(XmlReader& xml)
{
    double quarters = 0;
    double beats = 0;
    double beatType = 0;
    xml.forEachChild([&](const QString& name) {
        for (const double number : numbersWithin(xml.text())) {
            if (name == "beats") {
                beats += number;
            } else if (name == "beat-type" && number > 0) {
                quarters += 4 * std::exchange(beats, 0) / number;
                beatType = std::max(beatType, number);
            }
        }
    });
    constexpr Limits anyCount{0, 1000};
    const Metre metre{static_cast<int>(std::lround(anyCount.clamp(quarters * beatType / 4))),
                      static_cast<int>(anyCount.clamp(beatType))};
    return {quarters, metre.isValid() ? std::optional(metre) : std::nullopt};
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

void JumpSigns::add(const JumpSigns& other)
{
    for (const auto sign : {&JumpSigns::hasSegno, &JumpSigns::hasCoda, &JumpSigns::leavesForCoda,
                            &JumpSigns::isFine, &JumpSigns::isDaCapo, &JumpSigns::isDalSegno})
        this->*sign = this->*sign || other.*sign;
}

void WrittenPart::readMeasure(XmlReader& xml)
{
    m_heldAlters.clear();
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
    m_measures.back().metre = m_metre;
    m_measures.back().fifths = m_fifths;
}

void WrittenPart::readAttributes(XmlReader& xml)
{
    xml.forEachChild([&](const QString& name) {
        if (name == "divisions")
            m_divisionsPerQuarter = xml.number();
        else if (name == "time")
            std::tie(m_metreQuarters, m_metre) = readMetre(xml);
        else if (name == "key")
            xml.forEach(u"fifths",
                        [&] { m_fifths = static_cast<int>(Bar::fifthsLimits.clamp(xml.number())); });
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
    WrittenPitch pitch;
    QString accidental;
    xml.forEachChild([&](const QString& name) {
        if (name == "pitch")
            pitch = readWrittenPitch(xml);
        else if (name == "accidental")
            accidental = xml.text().trimmed();
        else if (name == "play")
            xml.forEach(u"other-play", [&] {
                if (xml.attribute("type") == musicxml::centsPlayType)
                    note.tuningCents = xml.number();
            });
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
    if (children.contains("pitch"))
        takePitch(note, pitch, accidental);
    if (children.contains("grace")) {
        m_graceLyrics.merge(note.lyrics);
        ++m_graceCount;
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

void WrittenPart::takePitch(WrittenNote& note, const WrittenPitch& pitch, const QString& accidental)
{
    const auto* const known =
        std::ranges::find_if(musicxml::accidentals, [&](const auto& one) { return accidental == one.first; });
    const bool isKnown = known != musicxml::accidentals.end();
    // Some editors give a quarter tone its sign, and no <alter> or that of the natural.
    if (isKnown && known->second != std::round(known->second) && pitch.alter.value_or(0) == 0)
        m_heldAlters[pitch.naturalCents] = known->second;
    else if (!accidental.isEmpty())
        m_heldAlters.erase(pitch.naturalCents);
    constexpr qsizetype mostNamed = 10;
    if (!accidental.isEmpty() && !isKnown && !pitch.alter && !m_unknownAccidentals.contains(accidental) &&
        m_unknownAccidentals.size() < mostNamed)
        m_unknownAccidentals << accidental;

    double alter = pitch.alter.value_or(0);
    std::map<double, double>& held =
        note.endsTie && m_tiedAlters.contains(pitch.naturalCents) ? m_tiedAlters : m_heldAlters;
    const bool isHeld = alter == 0 && held.contains(pitch.naturalCents);
    alter = isHeld ? held[pitch.naturalCents] : alter;
    if (isHeld && note.startsTie)
        m_tiedAlters[pitch.naturalCents] = alter;
    else
        m_tiedAlters.erase(pitch.naturalCents);
    note.letter = pitch.letter;
    note.writtenCents = pitch.naturalCents + 100 * alter;
    note.pitchCents = note.writtenCents + m_transposeCents;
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
            xml.forEachChild([&](const QString& type) {
                WrittenMeasure& measure = m_measures.back();
                measure.signs.add(type == "words"
                                      ? signsInWords(xml.text())
                                      : JumpSigns{.hasSegno = type == "segno", .hasCoda = type == "coda"});
                // What is printed never overrules what is to sound.
                if (const double tempo = type == "metronome" ? readMetronomeTempo(xml) : 0; tempo > 0)
                    measure.tempi.emplace(m_placeQuarters, tempo);
            });
    });
}

void WrittenPart::readSound(const XmlReader& xml)
{
    if (const double tempo = xml.optionalNumber("tempo").value_or(0); tempo > 0)
        m_measures.back().tempi[m_placeQuarters] = tempo;
    const auto has = [&](const char* key) {
        return !xml.attribute(key).isEmpty() && xml.attribute(key) != "no";
    };
    m_measures.back().signs.add(
        {has("segno"), has("coda"), has("tocoda"), has("fine"), has("dacapo"), has("dalsegno")});
}

void WrittenPart::readBarline(XmlReader& xml)
{
    constexpr double mostPasses = 16;
    WrittenMeasure& measure = m_measures.back();
    xml.forEachChild([&](const QString& name) {
        measure.signs.add({.hasSegno = name == "segno", .hasCoda = name == "coda"});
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
