#include "widgets/studies/corpus/corpus_lanes.h"

#include "core/reports/labels.h"
#include "core/studies/corpus/overlay.h"
#include "core/studies/corpus/second_annotator.h"
#include "widgets/lanes/box_painting.h"
#include "widgets/lanes/out_of_date_layer.h"
#include "widgets/lanes/standard_lanes.h"
#include "widgets/timeline/curve_painter.h"

#include <QPainter>

namespace fushi {
namespace {

class OverlayLayer final : public Layer {
public:
    explicit OverlayLayer(const Editor& editor) : m_editor(editor) {}

    void paint(QPainter& painter, const LaneView& view) override
    {
        const PassageMatch* const shown = shownMatch();
        const SharedList<Overlay::Member>& members = m_editor.project().study<Overlay>().members;
        decltype(m_tracks) tracks;
        for (int index = 0; shown != nullptr && index < members.size(); ++index) {
            const Shared<Take> take = m_editor.project().find(members[index].take);
            if (!take || take->id == m_editor.take().id || isInDoubt(*shown, members[index].match))
                continue;
            const PitchTrack& track =
                *(tracks[take] = m_tracks.contains(take) ? m_tracks.at(take) : take->correctedPitchOrNone());
            const auto centsAt = [&](double seconds) {
                return overlaidCentsAt(members[index].match, track, *shown, seconds);
            };
            paintCurve(painter, view, {centsAt, track.stepSeconds, 2},
                       {view.theme.power, 1.3, false, Qt::DashLine});
        }
        m_tracks = std::move(tracks);
    }

    std::optional<Legend> legend(const Theme& theme) const override
    {
        const PassageMatch* const shown = shownMatch();
        if (shown == nullptr)
            return std::nullopt;
        const SharedList<Overlay::Member>& members = m_editor.project().study<Overlay>().members;
        int hiddenCount = 0;
        for (int index = 0; index < members.size(); ++index) {
            if (const PassageMatch& other = members[index].match; &other != shown && isInDoubt(*shown, other))
                ++hiddenCount;
        }
        return Legend{hiddenCount > 0
                          ? Corpus::tr("Other performances (%1 doubtful, not drawn)").arg(hiddenCount)
                          : Corpus::tr("Other performances"),
                      theme.power, theme.isGreyscale ? Qt::DashLine : Qt::SolidLine, 1.3, "performances"};
    }

private:
    /// Two performances meet through the reference, so both their matches must hold.
    static bool isInDoubt(const PassageMatch& shown, const PassageMatch& other)
    {
        return shown.isDoubtful() || other.isDoubtful();
    }

    const PassageMatch* shownMatch() const
    {
        const SharedList<Overlay::Member>& members = m_editor.project().study<Overlay>().members;
        for (int index = 0; index < members.size(); ++index) {
            if (members[index].take == m_editor.take().id)
                return &members[index].match;
        }
        return nullptr;
    }

    const Editor& m_editor;
    std::map<Shared<Take>, Shared<PitchTrack>, std::owner_less<>> m_tracks; ///< as corrected
};

/// Their side that answers to the one that she works on, with a strip where the two differ.
class SecondLayer final : public Layer {
public:
    explicit SecondLayer(const Editor& editor) : m_editor(editor) {}

    void paint(QPainter& painter, const LaneView& view) override
    {
        const Take& take = m_editor.take();
        const SecondAnnotation& second = take.study<SecondAnnotation>();
        const std::optional<int> active = m_editor.activeTier();
        const Tier* tier = active ? theirTierFor(take, *active) : nullptr;
        if (tier == nullptr && second.score.isEmpty() && !second.tiers.empty())
            tier = second.tiers.data();
        for (int index = 0; tier != nullptr && index < tier->marks.size(); ++index)
            paintBox(painter, view, tier->spanOf(index, take.durationSeconds()), tier->marks[index].text);
        for (int index = second.score.firstEndingAfter(view.span.startSeconds);
             tier == nullptr && index < second.score.size() &&
             second.score[index].onsetSeconds < view.span.endSeconds;
             ++index) {
            const Note& note = second.score[index];
            paintBox(painter, view, note.span(),
                     pitchLabel(note.pitchCents).toStdString() + ' ' + note.lyric);
        }
        if (m_compared.get() != m_editor.snapshot().get()) {
            m_compared = m_editor.snapshot();
            m_disagreements = disagreementsWithSecond(take);
        }
        for (const PlacedDisagreement& one : m_disagreements) {
            const double left = view.nearXOf(one.what.span.startSeconds);
            if ((one.tier ? theirTierFor(take, *one.tier) : nullptr) == tier)
                painter.fillRect(QRectF(left, view.rect.bottom() - 4,
                                        std::max(view.nearXOf(one.what.span.endSeconds) - left - 1, 3.0), 4),
                                 warningColour);
        }
    }

private:
    static void paintBox(QPainter& painter, const LaneView& view, TimeSpan span, const std::string& text)
    {
        if (span.endSeconds < view.span.startSeconds || span.startSeconds > view.span.endSeconds)
            return;
        constexpr double pointLabelPixels = 60;
        QRectF box(QPointF(view.nearXOf(span.startSeconds), view.rect.top()),
                   QPointF(view.nearXOf(span.endSeconds), view.rect.bottom()));
        if (!text.empty())
            painter.fillRect(box, withAlpha(view.theme.faintText, 0.15));
        painter.setPen(view.theme.faintText);
        painter.drawLine(box.topLeft(), box.bottomLeft());
        box.setWidth(span.isEmpty() ? pointLabelPixels : box.width());
        paintLabel(painter, view, box, text);
    }

    const Editor& m_editor;
    Shared<Take> m_compared;
    std::vector<PlacedDisagreement> m_disagreements;
};

void addCorpusLanes(Editor& editor, Lanes& lanes, const LaneOptions& /*options*/)
{
    std::vector<std::shared_ptr<Layer>>& layers = laneWithKey(lanes, pitchLaneKey).layers;
    constexpr int overNoteBars = 3;
    layers.insert(layers.begin() + overNoteBars, std::make_shared<OverlayLayer>(editor));
    Lane lane{.key = secondLaneKey, .title = Corpus::tr("Second"), .height = 34};
    lane.applies = [&editor] { return !editor.take().study<SecondAnnotation>().isEmpty(); };
    lane.layers = {std::make_shared<SecondLayer>(editor)};
    lanes.push_back(std::make_shared<Lane>(std::move(lane)));
}

} // namespace

StudyLanes corpusLanes()
{
    return {.keys = {secondLaneKey}, .add = addCorpusLanes, .layout = nullptr};
}

} // namespace fushi
