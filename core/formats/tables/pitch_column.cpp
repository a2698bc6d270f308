#include "core/formats/tables/pitch_column.h"

#include "core/formats/content/reading.h"
#include "core/music/cents.h"
#include "core/music/note_names.h"
#include "core/music/parameter_limits.h"

namespace fushi {
namespace {

constexpr double midiNumberCount = 128;

PitchUnit unitOf(Reading& reading, const Table& table, int column)
{
    double highest = 0;
    bool areWhole = true;
    for (int row = 0; row < table.rowCount(); ++row) {
        const double value = table.optionalNumber(row, column).value_or(0);
        highest = std::max(highest, value);
        areWhole = areWhole && value == std::floor(value);
    }
    const QString name = table.nameOf(column);
    const bool namesHertz = name.contains("hz") || name.startsWith("f") || name == u"周波数";
    const bool namesMidi = name.contains("midi") || name == "notenumber";
    constexpr double lowestUsualTopHz = 90;
    const bool isMidi =
        namesMidi || (!namesHertz && highest < (areWhole ? midiNumberCount : lowestUsualTopHz));
    const bool isSure = namesHertz || namesMidi || highest == 0 || highest >= midiNumberCount;
    return static_cast<PitchUnit>(
        reading.choose({"pitch-unit",
                        PitchColumn::tr("Pitch is given in"),
                        {{"hz", PitchColumn::tr("Hz")}, {"midi", PitchColumn::tr("MIDI note numbers")}},
                        isMidi ? 1 : 0},
                       isSure));
}

/// 0 for the words and signs that stand for no pitch.
std::optional<double> hzOfWord(const QString& word)
{
    static const QStringList blanks{"",   "-",   "--",   "?",   "r",    "rest", "休",           "休符",
                                    "na", "n/a", "#n/a", "nan", "null", "none", "--undefined--"};
    const QString plain = word.normalized(QString::NormalizationForm_KC).trimmed();
    if (blanks.contains(plain, Qt::CaseInsensitive))
        return 0;
    const std::optional<double> cents = parseNoteName(plain.toStdString());
    return cents ? std::optional(centsToHz(*cents)) : std::nullopt;
}

} // namespace

QStringList PitchColumn::names()
{
    return {"pitchhz",   "f0hz",     "frequencyhz", "freqhz",     "hz",     "f0",
            "frequency", "freq",     "周波数",      "周波数hz",   "音高hz", "pitchmidi",
            "midipitch", "midinote", "midi",        "notenumber", "pitch",  "音高",
            "音名",      "notename", "value",       "note"};
}

bool PitchColumn::couldBe(const Table& table, int column)
{
    int pitchCount = 0;
    int otherCount = 0;
    for (int row = 0; row < table.rowCount(); ++row) {
        std::optional<double> value = table.optionalNumber(row, column);
        if (!value)
            value = hzOfWord(table.text(row, column));
        if (value && limits::pitchCents.holds(hzToCents(*value)))
            ++pitchCount;
        else if (!value || *value > 0)
            ++otherCount;
    }
    // A slip here and there should be refused with its line, and not change what the table is taken for.
    return pitchCount > 4 * otherCount;
}

PitchColumn::PitchColumn(Reading& reading, const Table& table, int column)
    : m_table(table), m_column(column), m_unit(unitOf(reading, table, column))
{
}

double PitchColumn::hz(int row) const
{
    double hz = 0;
    if (const std::optional<double> number = m_table.optionalNumber(row, m_column)) {
        if (*number <= 0)
            return 0;
        hz = m_unit == PitchUnit::Hertz ? *number : centsToHz(100 * *number);
    } else {
        const QString word = m_table.text(row, m_column);
        const std::optional<double> named = hzOfWord(word);
        if (!named)
            throw m_table.errorAt(
                row, tr("%1 is neither a number nor a note name such as F#4.").arg(quoted(word)));
        if (*named == 0)
            return 0;
        hz = *named;
    }
    if (!limits::pitchCents.holds(hzToCents(hz)))
        throw m_table.errorAt(row, tr("the pitch %1 lies outside C0 to C9 (16.4 to 8372 Hz).")
                                       .arg(quoted(m_table.cell(row, m_column))));
    return hz;
}

} // namespace fushi
