#include "widgets/studies/shout/shout_lane.h"

#include "core/files/sentences.h"
#include "core/playback/version_labels.h"
#include "core/reports/labels.h"
#include "core/studies/shout/maths/shout_measuring.h"
#include "core/studies/shout/shout_study.h"
#include "core/studies/shout/shout_verdict.h"
#include "widgets/lanes/curve_layer.h"
#include "widgets/lanes/standard_lanes.h"
#include "widgets/studies/shout/shown_shout.h"

#include <QCoreApplication>
#include <QPainter>

namespace fushi {
namespace {

struct ShoutLane {
    Q_DECLARE_TR_FUNCTIONS(ShoutLane)
};

QString passageLabelOf(const ShoutPassage& passage, std::optional<Version> heard)
{
    QString label = passage.resonance ? ShoutLane::tr("%1 Hz").arg(numberLabel(passage.resonance->hz, 0))
                                      : voiceKindLabel(kindOf(passage));
    if (isDoubtful(passage))
        label = ShoutLane::tr("%1?").arg(label);
    if (passage.givenRateHz)
        label = ShoutLane::tr("%1, treated as %2 Hz").arg(label, numberLabel(*passage.givenRateHz, 0));
    return heard ? ShoutLane::tr("%1: %2").arg(versionLabel(*heard), label) : label;
}

/// Bars along the lane's foot: solid for noise, and dotted for subharmonics.
void paintRoughness(QPainter& painter, const LaneView& view, const Stretches<Roughness>& rough)
{
    constexpr double barPixels = 6;
    for (const auto& [span, roughness] : stretchesIn(rough, view.span))
        painter.fillRect(
            QRectF(QPointF(view.nearXOf(span.startSeconds), view.rect.bottom() - barPixels),
                   QPointF(view.nearXOf(span.endSeconds), view.rect.bottom())),
            QBrush(view.theme.power, roughness == Roughness::Noise ? Qt::SolidPattern : Qt::Dense4Pattern));
}

class ShoutSpanLayer final : public Layer {
public:
    explicit ShoutSpanLayer(const Editor& editor) : m_editor(editor) {}

    void paint(QPainter& painter, const LaneView& view) override
    {
        const Shout& shout = m_editor.take().study<Shout>();
        const auto box = [&](TimeSpan span, QColor colour, const QString& text, Qt::Alignment place) {
            const QRectF rect(QPointF(view.nearXOf(span.startSeconds), view.rect.top()),
                              QPointF(view.nearXOf(span.endSeconds), view.rect.bottom()));
            const QRectF room = (rect & view.rect).adjusted(4, 1, -4, -1);
            painter.fillRect(rect, withAlpha(colour, 0.14));
            painter.setPen(view.theme.text);
            if (painter.fontMetrics().horizontalAdvance(text) < room.width())
                painter.drawText(room, static_cast<int>(place), text);
        };
        const std::optional<Version> heard = analysedHeardVersion(m_editor);
        for (const auto& [span, passage] : stretchesIn(shownShoutPassages(m_editor), view.span)) {
            box(span, passage->shouts() ? view.theme.model : view.theme.faintText,
                passageLabelOf(*passage, heard), Qt::AlignLeft | Qt::AlignTop);
            if (!passage->resonance)
                paintRoughness(painter, view, passage->rough);
        }
        for (const auto& [span, amounts] : stretchesIn(shout.amounts, view.span))
            box(span, view.theme.selection,
                QString("Q %1  F %2  E %3")
                    .arg(numberLabel(amounts.q, 1), numberLabel(amounts.f, 1), numberLabel(amounts.e, 1)),
                Qt::AlignRight | Qt::AlignTop);
        for (const auto& [span, added] : stretchesIn(shout.added, view.span))
            box(span, view.theme.note, ShoutLane::tr("added, %1 Hz").arg(numberLabel(added.rateHz, 0)),
                Qt::AlignLeft | Qt::AlignBottom);
    }

private:
    const Editor& m_editor;
};

double shoutStrengthAt(const ShoutPassages& passages, double seconds)
{
    const auto* stretch = stretchAt(passages, seconds);
    if (stretch == nullptr || stretch->value->strength.empty())
        return NAN;
    const std::vector<float>& strength = stretch->value->strength;
    const double position = (seconds - stretch->span.startSeconds) / ShoutPassage::strengthStepSeconds;
    const auto at = [&](double step) {
        return double{strength[std::min(static_cast<std::size_t>(step), strength.size() - 1)]};
    };
    return std::lerp(at(position), at(position + 1), position - std::floor(position));
}

/// A sentence, or nothing.
QString findingAt(const ShoutPassages& passages, double seconds)
{
    if (const double strength = shoutStrengthAt(passages, seconds); !std::isnan(strength))
        return ShoutLane::tr("Strength %1, where 1 is a usual shout.").arg(numberLabel(strength, 2));
    const auto* passage = stretchAt(passages, seconds);
    const Stretch<Roughness>* rough =
        passage != nullptr ? stretchAt(passage->value->rough, seconds) : nullptr;
    if (rough == nullptr)
        return {};
    return rough->value == Roughness::Noise ? ShoutLane::tr("Noise with no clear pitch.")
                                            : ShoutLane::tr("Subharmonics.");
}

Lane shoutLane(Editor& editor)
{
    Lane lane{.key = shoutLaneKey, .title = ShoutLane::tr("Shout"), .height = 70, .range = {-0.1, 2.2}};
    lane.fittingRange = [&editor] {
        float strongest = 1;
        for (const auto& [span, passage] : shownShoutPassages(editor)) {
            for (const float strength : passage->strength)
                strongest = std::max(strongest, strength);
        }
        return ValueRange{-0.1, 1.8 * strongest}; // with room for the labels above the curve
    };
    lane.applies = [&editor] { return !editor.take().study<Shout>().isEmpty(); };
    lane.layers = {std::make_shared<ShoutSpanLayer>(editor),
                   std::make_shared<CurveLayer>(CurveLayer::Look{nullptr, {}, &Theme::model}, [&editor] {
                       return Curve{[passages = shownShoutPassages(editor)](double seconds) {
                                        return shoutStrengthAt(passages, seconds);
                                    },
                                    ShoutPassage::strengthStepSeconds};
                   })};
    lane.tools = {[&editor](const Pointer& pointer, const LaneView&) -> std::optional<Handle> {
        const Shout& shout = editor.take().study<Shout>();
        const auto* added = stretchAt(shout.added, pointer.seconds);
        const auto* passage = stretchAt(shownShoutPassages(editor), pointer.seconds);
        if (added == nullptr && passage == nullptr)
            return std::nullopt;
        const TimeSpan span = added != nullptr ? added->span : passage->span;
        return Handle{
            .hint = joinedSentences({findingAt(shownShoutPassages(editor), pointer.seconds),
                                     ShoutLane::tr("Click to select the passage, double-click to hear it")}),
            .cursor = Qt::PointingHandCursor,
            .click = [&editor, span](const Pointer&) { editor.select(span); },
            .doubleClick = [&editor, span](const Pointer&) { editor.sound(span); }};
    }};
    return lane;
}

} // namespace

StudyLanes shoutLanes()
{
    return {
        .keys = {shoutLaneKey},
        .add = [](Editor& editor, Lanes& lanes,
                  const LaneOptions&) { lanes.push_back(std::make_shared<Lane>(shoutLane(editor))); },
        .layout =
            [] {
                return LaneLayout{shoutStudyName,
                                  QCoreApplication::translate("ShoutLane", "Shout"),
                                  {pitchLaneKey, powerLaneKey, scoreLaneKey, shoutLaneKey}};
            },
        .displacesEmptyGraces = [](const Editor& editor) { return !editor.take().study<Shout>().isEmpty(); }};
}

} // namespace fushi
