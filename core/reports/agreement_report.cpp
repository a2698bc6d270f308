#include "core/reports/agreement_report.h"

#include "core/signal/rounding.h"
#include "core/signal/statistics.h"

#include <QCoreApplication>
#include <QJsonArray>

namespace fushi {
namespace {

constexpr std::array disagreementNames{"missing", "extra", "onset", "pitch", "octave", "offset", "text"};
constexpr int measureDecimals = 3;

struct AgreementReport {
    Q_DECLARE_TR_FUNCTIONS(AgreementReport)
};

QHash<QString, QString> disagreementLabels()
{
    const std::array<QString, disagreementNames.size()> labels{
        AgreementReport::tr("Only yours"), AgreementReport::tr("Only theirs"),
        AgreementReport::tr("The start"),  AgreementReport::tr("The pitch"),
        AgreementReport::tr("The octave"), AgreementReport::tr("The end"),
        AgreementReport::tr("The text")};
    QHash<QString, QString> byName;
    for (std::size_t kind = 0; kind < labels.size(); ++kind)
        byName[disagreementNames[kind]] = labels[kind];
    return byName;
}

double percent(double share)
{
    return rounded(100 * share, measureDecimals);
}

/// Between the two nearest ranks, as NumPy takes it. Null for no values.
QJsonValue quantileOf(std::vector<double> values, double fraction, double factor = 1)
{
    if (values.empty())
        return {};
    std::ranges::sort(values);
    const double rank = fraction * static_cast<double>(values.size() - 1);
    return rounded(factor * std::lerp(values[static_cast<std::size_t>(rank)],
                                      values[static_cast<std::size_t>(std::ceil(rank))],
                                      rank - std::floor(rank)),
                   measureDecimals);
}

QJsonObject measuresOfSide(const NoteAgreement& notes)
{
    const auto fMeasure = [&](int matches) {
        return percent(fMeasureOf(matches, notes.referenceCount, notes.otherCount));
    };
    return {{"f_measure", fMeasure(notes.matches)},
            {"precision", percent(shareOf(notes.matches, notes.otherCount))},
            {"recall", percent(shareOf(notes.matches, notes.referenceCount))},
            {"onset_f_measure", fMeasure(notes.onsetMatches)},
            {"offset_f_measure", fMeasure(notes.offsetMatches)},
            {"reference_count", notes.referenceCount},
            {"other_count", notes.otherCount}};
}

QJsonObject measuresOfSide(const PitchAgreement& pitch)
{
    const int frameCount = pitch.voicedCount + pitch.unvoicedCount;
    return {{"raw_pitch", percent(shareOf(pitch.rightPitches, pitch.voicedCount))},
            {"raw_chroma", percent(shareOf(pitch.rightChromas, pitch.voicedCount))},
            {"overall",
             percent(shareOf(pitch.rightPitches + pitch.unvoicedCount - pitch.falseAlarms, frameCount))},
            {"voicing_recall",
             pitch.voicedCount > 0
                 ? percent(shareOf(static_cast<int>(pitch.errorsCents.size()), pitch.voicedCount))
                 : 100},
            {"voicing_false_alarm", percent(shareOf(pitch.falseAlarms, pitch.unvoicedCount))},
            {"median_error_cents", quantileOf(pitch.errorsCents, 0.5)},
            {"percentile_99_error_cents", quantileOf(pitch.errorsCents, 0.99)},
            {"frame_count", frameCount}};
}

QJsonObject measuresOfSide(const LabelAgreement& labels)
{
    const std::vector<double>& errors = labels.errorsSeconds;
    return {{"within_window", percent(shareOf(labels.withinWindow, labels.referenceCount))},
            {"mean_onset_error_ms",
             errors.empty() ? QJsonValue() : rounded(1000 * meanOf(errors), measureDecimals)},
            {"median_onset_error_ms", quantileOf(errors, 0.5, 1000)},
            {"onset_f_measure",
             percent(fMeasureOf(labels.onsetMatches, labels.referenceCount, labels.otherCount))},
            {"reference_count", labels.referenceCount},
            {"other_count", labels.otherCount},
            {"paired_count", static_cast<int>(errors.size())}};
}

template <typename Side>
void poolInto(std::optional<Side>& all, const std::optional<Side>& more)
{
    if (more)
        (all ? *all : all.emplace()).pool(*more);
}

QJsonObject meanOver(const QJsonArray& files, const QString& side, const QStringList& keys)
{
    QJsonObject means;
    for (const QString& key : keys) {
        std::vector<double> values;
        for (const QJsonValueConstRef file : files) {
            if (const QJsonValue value = file.toObject().value(side)[key]; value.isDouble())
                values.push_back(value.toDouble());
        }
        const double weight = key.endsWith("_count") ? static_cast<double>(values.size()) : 1;
        means[key] = values.empty() ? QJsonValue() : rounded(weight * meanOf(values), measureDecimals);
    }
    return means;
}

} // namespace

QJsonObject measuresOf(const Agreement& agreement)
{
    QJsonObject measures;
    if (agreement.notes)
        measures["notes"] = measuresOfSide(*agreement.notes);
    if (agreement.pitch)
        measures["pitch"] = measuresOfSide(*agreement.pitch);
    LabelAgreement labels;
    for (const auto& [name, tier] : agreement.tiers)
        labels.pool(tier);
    if (!agreement.tiers.empty())
        measures["labels"] = measuresOfSide(labels);
    return measures;
}

QJsonObject measuresOfFiles(const std::vector<Agreement>& files)
{
    Agreement all;
    QJsonArray each;
    for (const Agreement& file : files) {
        poolInto(all.notes, file.notes);
        poolInto(all.pitch, file.pitch);
        all.tiers.insert(all.tiers.end(), file.tiers.begin(), file.tiers.end());
        QJsonObject measures = measuresOf(file);
        measures["name"] = file.name;
        each << measures;
    }
    const QJsonObject pooled = measuresOf(all);
    QJsonObject measures{{"pooled", pooled}, {"files", each}};
    for (const QString& side : pooled.keys())
        measures[side] = meanOver(each, side, pooled[side].toObject().keys());
    return measures;
}

ResultTable disagreementTable(const std::vector<Agreement>& files)
{
    ResultTable table{{{"name", AgreementReport::tr("Take")},
                       {"content",
                        AgreementReport::tr("In"),
                        0,
                        {{"notes", AgreementReport::tr("Notes")},
                         {"pitch", AgreementReport::tr("Pitch track")},
                         {"labels", AgreementReport::tr("Labels")}}},
                       {"tier", AgreementReport::tr("Tier")},
                       {"kind", AgreementReport::tr("What differs"), 0, disagreementLabels()},
                       {"start_s", AgreementReport::tr("From (s)"), 4},
                       {"end_s", AgreementReport::tr("To (s)"), 4},
                       {"onset_difference_ms", AgreementReport::tr("Their start − yours (ms)"), 1},
                       {"offset_difference_ms", AgreementReport::tr("Their end − yours (ms)"), 1},
                       {"pitch_difference_cents", AgreementReport::tr("Their pitch − yours (cents)"), 1},
                       {"text", AgreementReport::tr("Your text")},
                       {"other_text", AgreementReport::tr("Their text")}}};
    for (const Agreement& file : files) {
        const auto add = [&](const QString& side, const QString& tier,
                             const std::vector<Disagreement>& found) {
            for (const Disagreement& one : found)
                table.rows.push_back({file.name, side, tier,
                                      disagreementNames[static_cast<std::size_t>(one.kind)],
                                      one.span.startSeconds, one.span.endSeconds, 1000 * one.onsetSeconds,
                                      1000 * one.offsetSeconds, one.cents, QString::fromStdString(one.text),
                                      QString::fromStdString(one.otherText)});
        };
        if (file.notes)
            add("notes", {}, file.notes->disagreements);
        if (file.pitch)
            add("pitch", {}, file.pitch->disagreements);
        for (const auto& [name, tier] : file.tiers)
            add("labels", name, tier.disagreements);
    }
    return table;
}

} // namespace fushi
