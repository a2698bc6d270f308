#include "core/files/number_text.h"
#include "core/formats/content/xml_writer.h"
#include "core/formats/scores/music_xml_names.h"
#include "core/formats/scores/score_files.h"
#include "core/formats/scores/written_rhythm.h"
#include "core/music/cents.h"
#include "core/notation/staff.h"
#include "core/project/study.h"

#include <bit>
#include <numeric>

namespace fushi {
namespace {

QString signedNumber(double value)
{
    return (value < 0 ? u'−' : u'+') + QString::number(std::abs(value));
}

QString tuningRemark(double cents)
{
    if (std::round(cents) == 0)
        return {};
    return Writing::tr("Sung %1 cents from the written pitch (A4 = %2 Hz).")
        .arg(signedNumber(std::round(cents)), QString(formatNumber(440 * centsToRatio(cents), 1)));
}

/// As in "furi, kobushi ×3".
QString namesOf(const std::vector<GraceNote>& graces)
{
    const auto nameOf = [](const GraceNote& grace) {
        if (grace.kind == GraceKind::Kobushi)
            return Writing::tr("kobushi");
        return grace.kind == GraceKind::Atari ? Writing::tr("atari") : Writing::tr("furi");
    };
    QStringList names;
    for (auto first = graces.begin(); first != graces.end();) {
        const auto end = std::find_if(first, graces.end(),
                                      [&](const GraceNote& one) { return nameOf(one) != nameOf(*first); });
        names << (end - first == 1 ? nameOf(*first) : nameOf(*first) + " ×" + QString::number(end - first));
        first = end;
    }
    return names.join(", ");
}

/// Writes the measures of one part.
class PartWriter {
public:
    PartWriter(XmlWriter& xml, const Take& take, const WrittenRhythm& rhythm, const Spelling& spelling,
               std::vector<StaffBar> bars)
        : m_xml(xml), m_take(take), m_rhythm(rhythm), m_spelling(spelling), m_bars(std::move(bars))
    {
        // A tempo is written at the first notehead or rest that it applies to.
        TempoChanges placed;
        auto change = rhythm.tempi.begin();
        for (const StaffBar& bar : m_bars) {
            for (const StaffItem& item : bar.items) {
                m_ticksPerDivision = std::gcd(m_ticksPerDivision, item.span.length());
                std::optional<double> tempo;
                for (; change != rhythm.tempi.end() && change->first < quartersOf(item.span.start + 1);
                     ++change)
                    tempo = std::round(1e6 * change->second) / 1e6;
                // MIDI files often give nearly the same tempo again.
                if (tempo && (placed.empty() || std::abs(*tempo - placed.rbegin()->second) >= 0.5))
                    placed[quartersOf(item.span.start)] = m_tempi[item.span.start] = *tempo;
            }
        }
        m_tempo = TempoMap(placed);
    }

    void write()
    {
        int number = m_bars.front().bar.origin < 0 ? -1 : 0; // a pickup is bar 0
        for (std::size_t index = 0; index < m_bars.size(); ++index) {
            const PlacedBar& bar = m_bars[index].bar;
            const PlacedBar* const before = index > 0 ? &m_bars[index - 1].bar : nullptr;
            if (before != nullptr && before->goesOn)
                m_xml.open("measure", {{"number", "X" + QString::number(index)}, {"implicit", "yes"}});
            else if (++number == 0)
                m_xml.open("measure", {{"number", "0"}, {"implicit", "yes"}});
            else
                m_xml.open("measure", {{"number", QString::number(number)}});
            writeAttributes(bar, before);
            for (const StaffItem& item : m_bars[index].items)
                writeItem(item, bar);
            if (bar.goesOn || index + 1 == m_bars.size())
                m_xml.open("barline", {{"location", "right"}})
                    .text("bar-style", bar.goesOn ? "none" : "light-heavy")
                    .close();
            m_xml.close();
        }
    }

private:
    static double quartersOf(Ticks ticks) { return static_cast<double>(ticks) / ticksPerQuarter; }

    void writeAttributes(const PlacedBar& bar, const PlacedBar* before)
    {
        if (before != nullptr && before->fifths == bar.fifths && before->metre == bar.metre)
            return;
        m_xml.open("attributes");
        if (before == nullptr)
            m_xml.text("divisions", QString::number(ticksPerQuarter / m_ticksPerDivision));
        if (before == nullptr || before->fifths != bar.fifths)
            m_xml.open("key").text("fifths", QString::number(*bar.fifths)).close();
        if (bar.metre && (before == nullptr || before->metre != bar.metre))
            m_xml.open("time")
                .text("beats", QString::number(bar.metre->beats))
                .text("beat-type", QString::number(bar.metre->beatType))
                .close();
        else if (before == nullptr || before->metre != bar.metre)
            m_xml.open("time", {{"print-object", "no"}}).empty("senza-misura").close();
        if (before == nullptr) {
            const bool isBass = m_spelling.clef == Clef::Bass;
            m_xml.open("clef").text("sign", isBass ? "F" : "G").text("line", isBass ? "4" : "2");
            if (m_spelling.clef == Clef::TrebleOctaveDown)
                m_xml.text("clef-octave-change", "-1");
            m_xml.close();
        }
        m_xml.close();
    }

    void writeTempo(double quartersPerMinute, const PlacedBar& bar)
    {
        const Metre metre = bar.metre.value_or(Metre());
        const QString perMinute = formatNumber(quartersPerMinute / metre.pulseQuarters(), 1);
        m_xml.open("direction", {{"placement", "above"}}).open("direction-type").open("metronome");
        m_xml.text("beat-unit", musicxml::noteTypes[std::countr_zero(static_cast<unsigned>(metre.beatType)) -
                                                    (metre.isCompound() ? 1 : 0)]);
        if (metre.isCompound())
            m_xml.empty("beat-unit-dot");
        m_xml.text("per-minute", m_rhythm.isTempoApproximate ? "c. " + perMinute : perMinute).close().close();
        m_xml.empty("sound", {{"tempo", formatNumber(quartersPerMinute, 6)}}).close();
    }

    void writeWords(const QString& words, const char* style, const char* placement = "above")
    {
        m_xml.open("direction", {{"placement", placement}}).open("direction-type");
        m_xml.text("words", words, {{"font-size", "7"}, {"font-style", style}}).close().close();
    }

    void writePitch(SpeltPitch pitch)
    {
        m_xml.open("pitch").text("step", QChar(u"CDEFGAB"[pitch.letter()]));
        if (const QByteArray alter = formatNumber(pitch.alter, 6); alter != "0")
            m_xml.text("alter", alter);
        m_xml.text("octave", QString::number(pitch.octave())).close();
    }

    void writeAccidental(const Notehead& head)
    {
        const auto* const accidental = std::ranges::find(musicxml::accidentals, head.pitch.alter,
                                                         [](const auto& one) { return one.second; });
        if (head.showsAccidental && accidental != musicxml::accidentals.end())
            m_xml.text("accidental", accidental->first);
    }

    void writeSlur(const char* type, const char* number)
    {
        m_xml.empty("slur", {{"type", type}, {"number", number}});
    }

    /// A slur ties them to their note, which also tells a score editor that they follow it.
    void writeGraces(const std::vector<GraceNote>& graces, bool follow)
    {
        for (const GraceNote& grace : graces) {
            m_xml.open("note").empty("grace", {{"slash", "yes"}});
            writePitch(grace.head.pitch);
            m_xml.text("type", graces.size() == 1 ? "eighth" : "16th");
            writeAccidental(grace.head);
            if (&grace == (follow ? &graces.back() : &graces.front())) {
                m_xml.open("notations");
                writeSlur(follow ? "stop" : "start", follow ? "2" : "1");
                m_xml.close();
            }
            m_xml.close();
        }
    }

    /// How much later than written it starts and ends, which keeps the true times.
    XmlWriter::Attributes timingOf(const StaffItem& item) const
    {
        XmlWriter::Attributes timing;
        const auto add = [&](const char* key, double seconds, Ticks written) {
            const double ticks = (m_tempo.quartersAt(seconds) - quartersOf(written)) * ticksPerQuarter;
            if (const QByteArray divisions = formatNumber(ticks / static_cast<double>(m_ticksPerDivision), 7);
                divisions != "0")
                timing.emplace_back(key, divisions);
        };
        if (item.note && !item.endsTie)
            add("attack", m_take.score[*item.note].onsetSeconds, item.span.start);
        if (item.note && !item.startsTie)
            add("release", m_take.score[*item.note].offsetSeconds, item.span.end);
        return timing;
    }

    void writeTies(const StaffItem& item, const QString& element)
    {
        if (item.endsTie)
            m_xml.empty(element, {{"type", "stop"}});
        if (item.startsTie)
            m_xml.empty(element, {{"type", "start"}});
    }

    void writeValue(const StaffItem& item)
    {
        m_xml.text("duration", QString::number(item.span.length() / m_ticksPerDivision));
        writeTies(item, "tie");
        m_xml.text("voice", "1");
        if (!item.value)
            return;
        m_xml.text("type", musicxml::noteTypes[item.value->halvings]);
        if (item.value->isDotted)
            m_xml.empty("dot");
        writeAccidental(item.head);
        if (item.tuplet > 0)
            m_xml.open("time-modification")
                .text("actual-notes", QString::number(item.tuplet))
                .text("normal-notes", QString::number(std::bit_floor(static_cast<unsigned>(item.tuplet))))
                .text("normal-type", musicxml::noteTypes[item.tupletStep.halvings])
                .close();
        constexpr std::array beamNames{"begin", "continue", "end", "forward hook", "backward hook"};
        for (int level = 0; const Beam beam : item.beams)
            m_xml.text("beam", beamNames[static_cast<int>(beam)], {{"number", QString::number(++level)}});
    }

    void writeNotations(const StaffItem& item)
    {
        if (!item.startsTie && !item.endsTie && !item.startsTuplet && !item.endsTuplet && !item.hasFermata &&
            item.gracesBefore.empty() && item.gracesAfter.empty())
            return;
        m_xml.open("notations");
        writeTies(item, "tied");
        if (!item.gracesBefore.empty())
            writeSlur("stop", "1");
        if (!item.gracesAfter.empty())
            writeSlur("start", "2");
        if (item.startsTuplet || item.endsTuplet)
            m_xml.empty("tuplet", {{"type", item.startsTuplet ? "start" : "stop"}});
        if (item.hasFermata)
            m_xml.empty("fermata");
        m_xml.close();
    }

    void writeTexts(const StaffItem& item)
    {
        std::vector<GraceNote> graces = item.gracesBefore;
        graces.insert(graces.end(), item.gracesAfter.begin(), item.gracesAfter.end());
        if (item.note && !item.endsTie && m_take.notation.pitch == Notation::Pitch::Cents) {
            const double cents = std::round(m_take.score[*item.note].pitchCents - m_spelling.tuningCents -
                                            item.head.pitch.cents());
            if (cents != 0)
                writeWords(signedNumber(cents), "normal");
        }
        if (!graces.empty())
            writeWords(namesOf(graces), "italic");
        if (const QString tuning = tuningRemark(m_spelling.tuningCents);
            item.span.start == 0 && !tuning.isEmpty())
            writeWords(tuning, "normal", "below");
    }

    void writeItem(const StaffItem& item, const PlacedBar& bar)
    {
        if (m_tempi.contains(item.span.start))
            writeTempo(m_tempi.at(item.span.start), bar);
        writeTexts(item);
        writeGraces(item.gracesBefore, false);
        m_xml.open("note", timingOf(item));
        const bool isExact = m_take.notation.pitch == Notation::Pitch::Exact;
        const double cents = item.note ? m_take.score[*item.note].pitchCents - item.head.pitch.cents() : 0;
        if (item.note)
            writePitch({item.head.pitch.step, item.head.pitch.alter + (isExact ? cents / 100 : 0)});
        else
            m_xml.empty("rest",
                        item.value ? XmlWriter::Attributes() : XmlWriter::Attributes{{"measure", "yes"}});
        writeValue(item);
        writeNotations(item);
        if (item.note && !item.endsTie && !m_take.score[*item.note].lyric.empty())
            m_xml.open("lyric")
                .text("syllabic", "single")
                .text("text", QString::fromStdString(m_take.score[*item.note].lyric))
                .close();
        if (const QByteArray text = formatNumber(cents, 4); text != "0" && !isExact && !item.endsTie)
            m_xml.open("play").text("other-play", text, {{"type", musicxml::centsPlayType}}).close();
        m_xml.close();
        writeGraces(item.gracesAfter, true);
    }

    XmlWriter& m_xml;
    const Take& m_take;
    const WrittenRhythm& m_rhythm;
    const Spelling& m_spelling;
    std::vector<StaffBar> m_bars;
    Ticks m_ticksPerDivision = ticksPerQuarter;
    std::map<Ticks, double> m_tempi;
    TempoMap m_tempo{{}};
};

void writeHeading(XmlWriter& xml, const QString& title)
{
    xml.open("work").text("work-title", title).close();
    xml.open("identification")
        .open("encoding")
        .text("software", musicxml::software + QString(" " FUSHI_VERSION));
    for (const char* element : {"accidental", "beam"})
        xml.empty("supports", {{"element", element}, {"type", "yes"}});
    xml.close().close();
    xml.open("part-list")
        .open("score-part", {{"id", "P1"}})
        .text("part-name", title, {{"print-object", "no"}});
    xml.open("score-instrument", {{"id", "P1-I1"}}).text("instrument-name", "Voice").close();
    constexpr auto voiceOohs = "54"; // in General MIDI
    xml.open("midi-instrument", {{"id", "P1-I1"}}).text("midi-program", voiceOohs).close().close().close();
}

} // namespace

QByteArray musicXmlFile(Writing& writing)
{
    const Take& take = writing.take();
    const WrittenRhythm rhythm = rhythmToWrite(writing);
    const Spelling spelling =
        spellingOf(take.score, rhythm.bars.front().fifths, take.notation.pitch != Notation::Pitch::Exact);
    const QString tuning = tuningRemark(spelling.tuningCents);

    XmlWriter xml(R"(score-partwise PUBLIC "-//Recordare//DTD MusicXML 4.0 Partwise//EN" )"
                  R"("http://www.musicxml.org/dtds/partwise.dtd")");
    xml.open("score-partwise", {{"version", "4.0"}});
    writeHeading(xml, take.name);
    xml.open("part", {{"id", "P1"}});
    PartWriter(xml, take, rhythm, spelling, staffOf(take.score, scoreAsRecordedOf(take), rhythm, spelling))
        .write();

    if (!tuning.isEmpty())
        writing.lose(tuning);
    if (take.notation.pitch == Notation::Pitch::Exact &&
        std::ranges::any_of(take.score.toVector(),
                            [](const Note& note) { return std::remainder(note.pitchCents, 100) != 0; }))
        writing.lose(Writing::tr("MuseScore drops exact fractions of a semitone, and will show many of these "
                                 "notes on a wrong one."));
    if (rhythm.dividedBeatCount > 0)
        writing.lose(Writing::tr("Beats that were divided more finely than the grid, to keep every note: %1.")
                         .arg(rhythm.dividedBeatCount));
    if (rhythm.anchors.empty())
        writing.lose(Writing::tr("It is written in free rhythm, with a bar for each phrase."));
    return xml.finish();
}

} // namespace fushi
