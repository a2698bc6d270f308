#include "widgets/studies/noh/comparison_lanes.h"

#include "core/files/csv_writer.h"
#include "core/music/cents.h"
#include "core/studies/noh/maths/comparison.h"
#include "widgets/studies/nagauta/nagauta_lanes.h"

#include <QCoreApplication>
#include <QPainter>

namespace fushi {
namespace {

constexpr double papersZeroHz = 131;

/// One performer on the comparison's time axis.
struct Performance {
    QString name;
    bool isFirst = true;
    std::vector<double> lineCents{};
    std::vector<double> sungCents{};
    std::vector<std::pair<double, QString>> onsets{};
};

class PerformanceLayer final : public Layer {
public:
    PerformanceLayer(Performance performance, bool standsAlone)
        : m_performance(std::move(performance)), m_standsAlone(standsAlone)
    {
    }

    void paint(QPainter& painter, const LaneView& view) override
    {
        const Legend look = *legend(view.theme);
        const auto curveOf = [](const std::vector<double>& cents) {
            return Curve{[&cents](double seconds) {
                             const auto frame =
                                 static_cast<std::size_t>(std::lround(seconds / CentreLine::stepSeconds));
                             return frame < cents.size() ? cents[frame] : NAN;
                         },
                         CentreLine::stepSeconds};
        };
        if (m_standsAlone)
            paintCurve(painter, view, curveOf(m_performance.sungCents),
                       {withAlpha(view.theme.faintText, 0.6), 1});
        const Curve line = curveOf(m_performance.lineCents);
        paintCurve(painter, view, line, {look.colour, look.widthPixels, false, look.line});
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setBrush(look.colour);
        for (const auto& [seconds, text] : m_performance.onsets) {
            painter.setPen(view.theme.text);
            if (m_standsAlone || m_performance.isFirst)
                painter.drawText(QPointF(view.xOf(seconds), view.rect.bottom() - 4), text);
            painter.setPen(Qt::NoPen);
            if (const double cents = line.valueAt(seconds + CentreLine::stepSeconds); !std::isnan(cents))
                painter.drawEllipse(QPointF(view.xOf(seconds), view.yOf(cents)), 3.5, 3.5);
        }
    }

    std::optional<Legend> legend(const Theme& theme) const override
    {
        return Legend{m_performance.name, m_performance.isFirst ? theme.sung : theme.model,
                      theme.isGreyscale && !m_performance.isFirst ? Qt::DashLine : Qt::SolidLine, 3};
    }

private:
    Performance m_performance;
    bool m_standsAlone;
};

Performance performanceOf(const Take& take, int who, const std::vector<SharedSyllable>& shared, bool isWarped)
{
    const MelodyLine line(take.chant.phones, take.correctedPitch());
    const int clock = isWarped ? 0 : who;
    const TimeSpan span{shared.front().spans[clock].startSeconds, shared.back().spans[clock].endSeconds};
    Performance performance{take.name.simplified().left(32), who == 0};
    for (int frame = 0; frame * CentreLine::stepSeconds < span.lengthSeconds(); ++frame) {
        const double shownSeconds = span.startSeconds + frame * CentreLine::stepSeconds;
        const double seconds = clock == who ? shownSeconds : secondTimeAt(shared, shownSeconds);
        performance.lineCents.push_back(line.centsAt(seconds) - hzToCents(papersZeroHz));
        performance.sungCents.push_back(performance.lineCents.back() + line.residualCentsAt(seconds));
    }
    for (const SharedSyllable& syllable : shared)
        performance.onsets.emplace_back(syllable.spans[clock].startSeconds - span.startSeconds,
                                        QString::fromStdString(syllable.text));
    return performance;
}

} // namespace

LineComparison compareLines(const Take& first, IndexRange phrase, const Take& second, LineLayout layout)
{
    const std::vector<SharedSyllable> shared =
        sharedSyllables(first.chant.phones, phrase, second.chant.phones);
    if (shared.empty())
        return {};
    const bool isStacked = layout == LineLayout::Stacked;
    LineComparison comparison;
    CsvWriter csv({"take", "time_s", "line_cents", "sung_cents"});
    ValueRange range{HUGE_VAL, -HUGE_VAL};
    for (const Performance& performance :
         {performanceOf(first, 0, shared, false), performanceOf(second, 1, shared, !isStacked)}) {
        for (int frame = 0; frame < std::ssize(performance.lineCents); ++frame) {
            const double cents = performance.lineCents[frame];
            if (std::isnan(cents))
                continue;
            range = {std::min(range.bottom, cents - 350), std::max(range.top, cents + 250)};
            const double sungCents = performance.sungCents[frame];
            csv.text(performance.name)
                .number(frame * CentreLine::stepSeconds, 3)
                .number(cents, 1)
                .number(std::isnan(sungCents) ? std::nullopt : std::optional(sungCents), 1)
                .endRow();
        }
        comparison.span = {
            -0.1,
            std::max(comparison.span.endSeconds,
                     static_cast<double>(performance.lineCents.size()) * CentreLine::stepSeconds + 0.1)};
        if (isStacked || comparison.lanes.empty())
            comparison.lanes.push_back(std::make_shared<Lane>(Lane{.key = {}, .title = {}, .height = 100}));
        comparison.lanes.back()->layers.push_back(std::make_shared<PerformanceLayer>(performance, isStacked));
    }
    for (const std::shared_ptr<Lane>& lane : comparison.lanes) {
        lane->range = range.size() > 0 ? range : ValueRange{-600, 600};
        lane->ticks = centsTicks;
        lane->axisLabel = [] { return QCoreApplication::translate("Lanes", "From 131 Hz"); };
    }
    comparison.table = csv.bytes();
    return comparison;
}

} // namespace fushi
