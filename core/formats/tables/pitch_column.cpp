#include "core/formats/tables/pitch_column.h"

#include "core/formats/content/reading.h"
#include "core/music/cents.h"
#include "core/music/note_names.h"
#include "core/music/parameter_limits.h"

#include <QRegularExpression>

namespace fushi {
namespace {

/// A letter, an accidental as a sign or in German, an octave, and perhaps cents: F#4, fis1, A4+35.
QRegularExpressionMatch partsOfName(const QString& word)
{
    static const QRegularExpression name(
        R"(^([A-Ha-h])([#♯b♭]|is|es|(?<=[AaEe])s)?(\d)(?: ?([-+−]\d{1,2}(?:\.\d+)?) ?[c¢]?)?$)");
    return name.match(word.normalized(QString::NormalizationForm_KC).trimmed());
}

/// 0 for the words and signs that stand for no pitch. Beside an H, a B is flat.
std::optional<double> hzOfWord(const QString& word, bool isGerman = false)
{
    static const QStringList blanks{"",   "-",   "--",   "?",   "r",    "rest", "休",           "休符",
                                    "na", "n/a", "#n/a", "nan", "null", "none", "--undefined--"};
    const QString plain = word.normalized(QString::NormalizationForm_KC).trimmed();
    if (blanks.contains(plain, Qt::CaseInsensitive))
        return 0;
    if (plain.endsWith("hz", Qt::CaseInsensitive))
        return parseNumber(QStringView(plain).chopped(2).trimmed());
    const QRegularExpressionMatch parts = partsOfName(plain);
    const QString letter = parts.captured(1).toUpper();
    const QString sign = parts.captured(2);
    const std::optional<double> natural =
        parseNoteName(((letter == "H" ? "B" : letter) + parts.captured(3)).toStdString());
    if (!natural)
        return std::nullopt;
    const bool isSharp = sign == "#" || sign == u"♯" || sign == "is";
    const bool isFlat = !isSharp && (!sign.isEmpty() || (isGerman && letter == "B"));
    return centsToHz(*natural + (isSharp ? 100 : 0) - (isFlat ? 100 : 0) +
                     parseNumber(parts.captured(4)).value_or(0));
}

/// Whether most are like a1, which no one could sing if A4 were 440 Hz.
bool hasHelmholtzNames(const Table& table, int column)
{
    int balance = 0;
    for (int row = 0; row < table.rowCount(); ++row) {
        if (const QRegularExpressionMatch parts = partsOfName(table.text(row, column)); parts.hasMatch())
            balance += parts.captured(1).isLower() && parts.captured(3).toInt() <= 2 ? 1 : -1;
    }
    return balance > 0;
}

} // namespace

QStringList PitchColumn::names()
{
    return {"pitchhz",    "f0hz",           "frequencyhz", "freqhz",   "hz",         "f0",
            "frequency",  "freq",           "周波数",      "周波数hz", "基本周波数", "基本周波数hz",
            "音高hz",     "pitchmidi",      "midipitch",   "midinote", "midi",       "notenumber",
            "midinumber", "midinotenumber", "ノート番号",  "pitch",    "ピッチ",     "高さ",
            "音高",       "pitchcents",     "pitchcent",   "f0cents",  "f0cent",     "音高セント",
            "音名",       "notename",       "value",       "note"};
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

QString PitchColumn::strangerAmongNames(const Table& table, int column)
{
    QString stranger;
    bool hasName = false;
    for (int row = 0; row < table.rowCount(); ++row) {
        const std::optional<double> hz = hzOfWord(table.text(row, column));
        hasName = hasName || hz > 0;
        if (!hz && stranger.isEmpty())
            stranger = table.text(row, column);
    }
    return hasName ? stranger : QString();
}

PitchColumn::Unit PitchColumn::unitOf(Reading& reading, const Table& table, int column)
{
    constexpr double midiNumberCount = 128;
    constexpr double lowestUsualTopHz = 90;
    constexpr double highestSungHz = 2000;
    double highest = 0;
    bool areWhole = true;
    int unsingableBalance = 0;
    for (int row = 0; row < table.rowCount(); ++row) {
        const double value = table.optionalNumber(row, column).value_or(0);
        highest = std::max(highest, value);
        areWhole = areWhole && value == std::floor(value);
        if (value > 0)
            unsingableBalance += value > highestSungHz ? 1 : -1;
    }
    const QString name = table.nameOf(column);
    const bool namesCents = name.contains("cent") || name.contains(u"セント");
    const bool namesHertz =
        !namesCents && (name.contains("hz") || name.startsWith("f") || name.contains(u"周波数"));
    const bool namesMidi = name.contains("midi") || name == "notenumber" || name == u"ノート番号";
    Unit guess = Unit::Hertz;
    if (namesCents ||
        (!namesHertz && !namesMidi && unsingableBalance > 0 && limits::pitchCents.holds(highest)))
        guess = unsingableBalance > 0 ? Unit::Cents : Unit::CentsFromA4;
    else if (namesMidi || (!namesHertz && highest < (areWhole ? midiNumberCount : lowestUsualTopHz)))
        guess = Unit::MidiNumber;
    if (highest == 0 && hasHelmholtzNames(table, column))
        guess = Unit::Helmholtz;
    const bool isSure =
        guess < Unit::Cents && (namesHertz || namesMidi || highest == 0 || highest >= midiNumberCount);
    return static_cast<Unit>(reading.choose({"pitch-unit",
                                             tr("Pitch is given in"),
                                             {{"hz", tr("Hz")},
                                              {"midi", tr("MIDI note numbers")},
                                              {"cents", tr("cents, with A4 at 6900")},
                                              {"cents-c0", tr("cents from C0, with A4 at 5700")},
                                              {"cents-a4", tr("cents from A4")},
                                              {"cents-55", tr("cents from 55 Hz")},
                                              {"cents-10", tr("cents from 10 Hz")},
                                              {"helmholtz", tr("note names in which a1 is 440 Hz")}},
                                             static_cast<int>(guess)},
                                            isSure));
}

PitchColumn::PitchColumn(Reading& reading, const Table& table, int column, std::optional<int> deviations)
    : m_table(table), m_column(column), m_unit(unitOf(reading, table, column))
{
    for (int row = 0; row < table.rowCount() && !m_isGerman; ++row)
        m_isGerman = table.cell(row, column).startsWith(u'h', Qt::CaseInsensitive);
    // Larger numbers are pitches in their own right.
    constexpr double largestDeviationCents = 200;
    bool hasSemitones = false;
    for (int row = 0; deviations && row < table.rowCount(); ++row) {
        const bool isFractional = m_unit == Unit::MidiNumber && !isRest(row) && !isSemitone(row);
        if (isFractional ||
            std::abs(table.optionalNumber(row, *deviations).value_or(0)) > largestDeviationCents)
            return;
        hasSemitones = hasSemitones || isSemitone(row);
    }
    m_deviations = hasSemitones ? deviations : std::nullopt;
}

double PitchColumn::hzOfNumber(double number) const
{
    if (number <= 0 && m_unit != Unit::CentsFromA4)
        return 0;
    switch (m_unit) {
    case Unit::Helmholtz:
    case Unit::Hertz: return number;
    case Unit::MidiNumber: return centsToHz(100 * number);
    case Unit::Cents: return centsToHz(number);
    case Unit::CentsFromC0: return centsToHz(number + 1200);
    case Unit::CentsFromA4: return 440 * centsToRatio(number);
    case Unit::CentsFrom55Hz: return 55 * centsToRatio(number);
    case Unit::CentsFrom10Hz: return 10 * centsToRatio(number);
    }
    return 0;
}

bool PitchColumn::isRest(int row) const
{
    const std::optional<double> number = m_table.optionalNumber(row, m_column);
    return number ? *number <= 0 && m_unit != Unit::CentsFromA4 : hzOfWord(m_table.text(row, m_column)) == 0;
}

bool PitchColumn::isSemitone(int row) const
{
    const std::optional<double> number = m_table.optionalNumber(row, m_column);
    if (!number)
        return !isRest(row) && !m_table.cell(row, m_column).endsWith(u"hz", Qt::CaseInsensitive);
    return !isRest(row) && m_unit == Unit::MidiNumber && *number == std::floor(*number);
}

double PitchColumn::hz(int row) const
{
    if (isRest(row))
        return 0;
    const std::optional<double> number = m_table.optionalNumber(row, m_column);
    std::optional<double> hz =
        number ? hzOfNumber(*number) : hzOfWord(m_table.text(row, m_column), m_isGerman);
    if (hz && !number && m_unit == Unit::Helmholtz)
        *hz *= 8; // three octaves
    if (!hz)
        throw m_table.errorAt(row, tr("%1 is neither a number nor a note name such as F#4.")
                                       .arg(quoted(m_table.text(row, m_column))));
    if (m_deviations && isSemitone(row) && hzOfWord(m_table.text(row, *m_deviations)) != 0) {
        // A spreadsheet's guard may stand before the sign.
        const std::optional<double> cents = parseNumber(m_table.text(row, *m_deviations));
        *hz *= centsToRatio(cents ? *cents : m_table.number(row, *m_deviations));
    }
    if (!limits::pitchCents.holds(hzToCents(*hz)))
        throw m_table.errorAt(row, tr("the pitch %1 lies outside C0 to C9 (16.4 to 8372 Hz).")
                                       .arg(quoted(m_table.cell(row, m_column))));
    return *hz;
}

bool PitchColumn::isRepeatedIn(int row, int column) const
{
    if (isRest(row))
        return true;
    constexpr double roundingCents = 1;
    const double cents = hzToCents(hz(row));
    const std::optional<double> number = m_table.optionalNumber(row, column);
    if (!number)
        return std::abs(hzToCents(hzOfWord(m_table.text(row, column)).value_or(0)) - cents) <
               50 + roundingCents;
    return std::abs(hzToCents(*number) - cents) < roundingCents ||
           std::abs(*number - cents) < roundingCents ||
           std::abs(100 * *number - cents) < (*number == std::floor(*number) ? 50 : 0) + roundingCents ||
           (std::abs(*number) <= 50 && std::abs(std::remainder(cents - *number, 100)) < roundingCents);
}

} // namespace fushi
