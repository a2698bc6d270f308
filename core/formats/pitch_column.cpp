#include "core/formats/pitch_column.h"

#include "core/music/cents.h"
#include "core/music/note_names.h"
#include "core/music/parameter_limits.h"

namespace fushi {
namespace {

PitchUnit unitOf(const Table& table, int column)
{
    const QString name = table.nameOf(column);
    if (name.contains("hz") || name.startsWith("f") || name == u"周波数")
        return PitchUnit::Hertz;
    if (name.contains("midi") || name == "notenumber")
        return PitchUnit::MidiNumber;
    double highest = 0;
    bool areWhole = true;
    for (int row = 0; row < table.rowCount(); ++row) {
        const double value = table.optionalNumber(row, column).value_or(0);
        highest = std::max(highest, value);
        areWhole = areWhole && value == std::floor(value);
    }
    return highest < (areWhole ? 128 : 90) ? PitchUnit::MidiNumber : PitchUnit::Hertz;
}

} // namespace

QStringList PitchColumn::names()
{
    return {"pitchhz",   "f0hz",     "frequencyhz", "freqhz",     "hz",     "f0",
            "frequency", "freq",     "周波数",      "周波数hz",   "音高hz", "pitchmidi",
            "midipitch", "midinote", "midi",        "notenumber", "pitch",  "音高",
            "音名",      "notename", "value",       "note"};
}

PitchColumn::PitchColumn(const Table& table, int column)
    : m_table(table), m_column(column), m_unit(unitOf(table, column))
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
        static const QStringList blanks{"",   "-",   "--",   "?",   "r",    "rest", "休",           "休符",
                                        "na", "n/a", "#n/a", "nan", "null", "none", "--undefined--"};
        const QString text = m_table.text(row, m_column).normalized(QString::NormalizationForm_KC);
        if (blanks.contains(text, Qt::CaseInsensitive))
            return 0;
        const std::optional<double> cents = parseNoteName(text.toStdString());
        if (!cents)
            throw m_table.errorAt(
                row, tr("%1 is neither a number nor a note name such as F#4.").arg(quoted(text)));
        hz = centsToHz(*cents);
    }
    if (!limits::pitchCents.holds(hzToCents(hz)))
        throw m_table.errorAt(row, tr("the pitch %1 lies outside C0 to C9 (16.4 to 8372 Hz).")
                                       .arg(quoted(m_table.cell(row, m_column))));
    return hz;
}

} // namespace fushi
