#include "core/studies/nagauta/style_preset.h"

#include "core/formats/content/table_columns.h"
#include "core/studies/nagauta/nagauta_names.h"

namespace fushi {
namespace {

struct StylePreset {
    Q_DECLARE_TR_FUNCTIONS(StylePreset)
};

template <typename Enum, std::size_t Count>
Enum choiceInCell(const Table& table, int row, int column, const std::array<const char*, Count>& names)
{
    const QString cell = table.text(row, column).normalized(QString::NormalizationForm_KC).trimmed();
    const auto place = std::ranges::find_if(
        names, [&](const char* name) { return cell.compare(name, Qt::CaseInsensitive) == 0; });
    if (place == names.end())
        throw table.errorAt(row, StylePreset::tr("%1 is none of %2.")
                                     .arg(quoted(cell), QStringList(names.begin(), names.end()).join(", ")));
    return static_cast<Enum>(place - names.begin());
}

/// The values that could be sung. A measure that follows from others, or is only counted, may have any.
Limits limitsOf(Measure measure)
{
    switch (measure) {
    case Measure::Zeta: return limits::zeta;
    case Measure::Omega: return limits::omegaPerMs;
    case Measure::Position: return limits::positionMs;
    case Measure::Magnitude: return limits::magnitudeCents;
    case Measure::Valley: return limits::valleyDb;
    case Measure::ValleyLag: return limits::valleyLagMs;
    case Measure::Rate: return limits::vibratoRateHz;
    case Measure::Extent: return limits::vibratoExtentCents;
    default: return {-HUGE_VAL, HUGE_VAL};
    }
}

} // namespace

SingerStyle readStyle(Reading& reading)
{
    const ColumnRoles roles{{"take", StylePreset::tr("Take"), {"take", "テイク"}},
                            {"kind", StylePreset::tr("Kind"), {"kind", "種類"}},
                            {"measure", StylePreset::tr("Measure"), {"measure", "量", "項目"}},
                            {"mean", StylePreset::tr("Mean"), {"mean", "平均"}}};
    const Table table = tableOf(reading, headingsOf(roles));
    TableColumns columns(reading, table, roles);
    columns.takeAnswer();
    // What Fushi's own table of means says about each mean has no part in a style.
    const QStringList aboutMeans{"count", "sd", "paper", "mean_low", "mean_high", "edited", "out_of_date"};
    columns.nameUnused([&](int column) { return aboutMeans.contains(table.headingOf(column)); });
    const std::optional<int> takes = columns["take"];
    const std::optional<int> kinds = columns["kind"];
    const std::optional<int> measures = columns["measure"];
    const std::optional<int> means = columns["mean"];
    if (!kinds || !measures || !means || table.rowCount() == 0)
        throw reading.error(StylePreset::tr("it is not a style: that has rows of kind, measure and mean."));
    SingerStyle style;
    for (int row = 0; row < table.rowCount(); ++row) {
        // A spreadsheet may name the take on its first row alone.
        if (takes && !table.cell(row, *takes).isEmpty() && table.cell(row, *takes) != table.cell(0, *takes)) {
            reading.remark(StylePreset::tr("It holds several takes, and only the first, %1, was used.")
                               .arg(quoted(table.text(0, *takes))));
            break;
        }
        const StyleKey key{choiceInCell<StylePart>(table, row, *kinds, stylePartNames),
                           choiceInCell<Measure>(table, row, *measures, measureNames)};
        const double mean = table.number(row, *means);
        if (const Limits allowed = limitsOf(key.second); !allowed.holds(mean))
            throw table.errorAt(row, StylePreset::tr("%1 must lie between %2 and %3.")
                                         .arg(nameAmong(measureNames, key.second))
                                         .arg(allowed.least)
                                         .arg(allowed.most));
        if (!style.try_emplace(key, Spread{.mean = mean}).second)
            reading.remark(StylePreset::tr("Where it gives a measure twice, the first was used."));
    }
    return style;
}

} // namespace fushi
