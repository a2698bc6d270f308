#include "core/studies/corpus/pitch_histogram.h"

#include "core/music/cents.h"
#include "core/reports/labels.h"
#include "core/studies/corpus/maths/held_pitches.h"
#include "core/studies/corpus/take_columns.h"

#include <numeric>

namespace fushi {
namespace {

enum class HeldAs { Pitches, PitchClasses, Degrees };

HeldPitches heldIn(const Takes& takes, HeldAs as)
{
    HeldPitches held(as != HeldAs::Pitches);
    for (const Shared<Take>& take : takes) {
        const Shared<PitchTrack> track = take->correctedPitchOrNone();
        held.add(take->score, *track,
                 as == HeldAs::Degrees ? lastHeldCents(take->score, *track).value_or(0) : 0);
    }
    return held;
}

/// In per cent of the time for each bin. Degrees start a little below 0, so that the first peak is whole.
std::vector<QPointF> outlineOf(const HeldPitches& held, HeldAs as)
{
    constexpr int octave = 1200 / HeldPitches::binCents;
    constexpr int margin = 50 / HeldPitches::binCents;
    const std::map<int, double>& bins = held.bins();
    const double total = std::accumulate(bins.begin(), bins.end(), 0.0,
                                         [](double sum, const auto& bin) { return sum + bin.second; });
    const bool isFolded = as != HeldAs::Pitches;
    std::vector<QPointF> points;
    for (int bin = isFolded ? -margin : bins.begin()->first;
         bin <= (isFolded ? octave - margin : bins.rbegin()->first); ++bin) {
        const auto found = bins.find(isFolded ? (bin + octave) % octave : bin);
        points.emplace_back(bin * HeldPitches::binCents,
                            found == bins.end() ? 0 : 100 * found->second / total);
    }
    return points;
}

Result histogramOf(const Takes& takes, const QString& column, HeldAs as)
{
    const bool areDegrees = as == HeldAs::Degrees;
    Result result{
        Corpus::tr("Notes of %1 s or more, each at the median of its sung pitch, by how long they last. "
                   "The table has the peaks.")
            .arg(HeldPitches::shortestHeldSeconds),
        {{{"value", column.isEmpty() ? Corpus::tr("Takes") : columnTitle(column)},
          {"cents", Corpus::tr("Cents")},
          {"pitch_hz", Corpus::tr("Hz"), 1},
          {"pitch", Corpus::tr("Pitch")},
          {"share_percent", Corpus::tr("Share (%)"), 1}}}};
    if (column.isEmpty())
        result.table.columns.front().shownAs[QString()] = Corpus::tr("All %1 together").arg(takes.size());
    Chart chart{{areDegrees ? Corpus::tr("Cents above each take’s last held note") : Corpus::tr("Pitch")},
                {Corpus::tr("Time (%)")}};
    for (const auto& [value, members] : groupedBy(takes, column)) {
        const HeldPitches held = heldIn(members, as);
        if (held.bins().empty())
            continue;
        const QString name = value.isEmpty() && members.size() == 1 ? members.front()->name : value;
        chart.series.push_back(
            {name, ChartSeries::Style::Line, static_cast<int>(chart.series.size()), outlineOf(held, as)});
        for (const HeldPitches::Peak peak : held.peaks()) {
            const double cents = areDegrees && peak.cents > 1150 ? peak.cents - 1200 : peak.cents;
            result.table.rows.push_back({name, cents, areDegrees ? NAN : centsToHz(cents),
                                         areDegrees ? QString() : pitchLabel(cents), 100 * peak.share});
        }
    }
    if (chart.series.empty())
        throw std::runtime_error(
            Corpus::tr("These takes have no held notes. Find their notes first.").toStdString());
    chart.x.isPitch = !areDegrees;
    result.chart = std::move(chart);
    return result;
}

} // namespace

Report pitchHistograms(const Takes& takes, const QString& column)
{
    return {
        {"pitches", Corpus::tr("Held pitches"), [=] { return histogramOf(takes, column, HeldAs::Pitches); }},
        {"degrees", Corpus::tr("Held degrees"), [=] { return histogramOf(takes, column, HeldAs::Degrees); }}};
}

std::vector<double> peakPitchesOf(const Takes& takes)
{
    std::vector<double> pitches;
    std::ranges::transform(heldIn(takes, HeldAs::PitchClasses).peaks(), std::back_inserter(pitches),
                           &HeldPitches::Peak::cents);
    return pitches;
}

} // namespace fushi
