#include "core/files/number_text.h"
#include "core/formats/content/xml_writer.h"
#include "core/formats/scores/score_files.h"
#include "core/formats/scores/tempo_map.h"
#include "core/signal/statistics.h"

#include <array>
#include <cmath>

namespace fushi {
namespace {

constexpr int divisionsPerQuarter = 8;
constexpr long divisionsPerMeasure = 4L * divisionsPerQuarter;
constexpr double divisionsPerSecond = divisionsPerQuarter * TempoMap::defaultQuartersPerMinute / 60;

struct NoteValue {
    long divisions;
    const char* type;

    bool isDotted() const { return divisions % 3 == 0; }
};

constexpr std::array<NoteValue, 10> noteValues{{{32, "whole"},
                                                {24, "half"},
                                                {16, "half"},
                                                {12, "quarter"},
                                                {8, "quarter"},
                                                {6, "eighth"},
                                                {4, "eighth"},
                                                {3, "16th"},
                                                {2, "16th"},
                                                {1, "32nd"}}};

/// Lays notes and rests into measures of 4/4, tying what does not fit one value. The first measure is open.
class StaffWriter {
public:
    explicit StaffWriter(XmlWriter& xml) : m_xml(xml) {}

    void add(const Note& note)
    {
        restUntil(std::lround(note.onsetSeconds * divisionsPerSecond));
        const long start = m_place;
        const long end = std::max(std::lround(note.offsetSeconds * divisionsPerSecond), start + 1);
        while (m_place < end) {
            const bool isFirst = m_place == start;
            const NoteValue value = nextValue(end);
            const bool isLast = m_place == end;
            XmlWriter::Attributes timing;
            addDeviation(timing, "attack",
                         isFirst ? note.onsetSeconds * divisionsPerSecond - static_cast<double>(start) : 0);
            addDeviation(timing, "release",
                         isLast ? note.offsetSeconds * divisionsPerSecond - static_cast<double>(end) : 0);
            m_xml.open("note", timing);
            writePitch(note.pitchCents);
            writeValue(value, !isFirst, !isLast);
            if (isFirst && !note.lyric.empty())
                m_xml.open("lyric").text("text", QString::fromStdString(note.lyric)).close();
            m_xml.close();
        }
    }

    void fillMeasure() { restUntil(m_measureCount * divisionsPerMeasure); }

private:
    static void addDeviation(XmlWriter::Attributes& attributes, const QString& key, double divisions)
    {
        if (const QByteArray text = formatNumber(divisions, 5); text != "0")
            attributes.emplace_back(key, text);
    }

    void restUntil(long end)
    {
        while (m_place < end) {
            const NoteValue value = nextValue(end);
            m_xml.open("note").empty("rest");
            writeValue(value, false, false);
            m_xml.close();
        }
    }

    /// Moves past the longest value that fits, in a new measure if this one is full.
    NoteValue nextValue(long end)
    {
        if (m_place == m_measureCount * divisionsPerMeasure)
            m_xml.close().open("measure", {{"number", QString::number(++m_measureCount)}});
        const long room = std::min(end, m_measureCount * divisionsPerMeasure) - m_place;
        const NoteValue value = *std::find_if(noteValues.begin(), std::prev(noteValues.end()),
                                              [&](const NoteValue& one) { return one.divisions <= room; });
        m_place += value.divisions;
        return value;
    }

    void writePitch(double cents)
    {
        constexpr QStringView steps = u"CCDDEFFGGAAB";
        const long key = std::lround(cents / 100);
        const QChar step = steps[key % 12];
        const long naturalKey = key - key % 12 + steps.indexOf(step);
        m_xml.open("pitch").text("step", step);
        if (const QByteArray alter = formatNumber(cents / 100 - static_cast<double>(naturalKey), 4);
            alter != "0")
            m_xml.text("alter", alter);
        m_xml.text("octave", QString::number(key / 12 - 1)).close();
    }

    void writeValue(const NoteValue& value, bool endsTie, bool startsTie)
    {
        const auto writeTies = [&](const QString& element) {
            if (endsTie)
                m_xml.empty(element, {{"type", "stop"}});
            if (startsTie)
                m_xml.empty(element, {{"type", "start"}});
        };
        m_xml.text("duration", QString::number(value.divisions));
        writeTies("tie");
        m_xml.text("type", value.type);
        if (value.isDotted())
            m_xml.empty("dot");
        if (endsTie || startsTie) {
            m_xml.open("notations");
            writeTies("tied");
            m_xml.close();
        }
    }

    XmlWriter& m_xml;
    long m_place = 0;
    long m_measureCount = 1;
};

bool suitsBassClef(const std::vector<Note>& notes)
{
    constexpr double middleCCents = 6000;
    std::vector<double> pitches;
    std::ranges::transform(notes, std::back_inserter(pitches), &Note::pitchCents);
    return median(std::move(pitches)) < middleCCents;
}

} // namespace

QByteArray musicXmlFile(Writing& writing)
{
    const std::vector<Note> notes = writing.take().score.toVector();
    const bool isLow = suitsBassClef(notes);
    XmlWriter xml(R"(score-partwise PUBLIC "-//Recordare//DTD MusicXML 4.0 Partwise//EN" )"
                  R"("http://www.musicxml.org/dtds/partwise.dtd")");
    xml.open("score-partwise", {{"version", "4.0"}});
    xml.open("part-list")
        .open("score-part", {{"id", "P1"}})
        .text("part-name", writing.take().name)
        .close()
        .close();
    xml.open("part", {{"id", "P1"}}).open("measure", {{"number", "1"}});
    xml.open("attributes").text("divisions", QString::number(divisionsPerQuarter));
    xml.open("time").text("beats", "4").text("beat-type", "4").close();
    xml.open("clef").text("sign", isLow ? "F" : "G").text("line", isLow ? "4" : "2").close().close();
    xml.empty("sound", {{"tempo", QString::number(TempoMap::defaultQuartersPerMinute)}});
    StaffWriter staff(xml);
    for (const Note& note : notes)
        staff.add(note);
    staff.fillMeasure();
    const auto isOnGrid = [](double seconds) {
        return std::abs(std::remainder(seconds * divisionsPerSecond, 1)) < 1e-3;
    };
    if (!std::ranges::all_of(notes, [&](const Note& note) {
            return isOnGrid(note.onsetSeconds) && isOnGrid(note.offsetSeconds);
        }))
        writing.lose(
            Writing::tr("The rhythm is written to the nearest thirty-second note at 120 quarter notes a "
                        "minute. The true times are kept too, but score editors may ignore them."));
    return xml.finish();
}

} // namespace fushi
