#include "widgets/studies/chorus/chorus_lanes.h"

#include "core/music/cents.h"
#include "core/signal/statistics.h"
#include "core/studies/chorus/chorus_analysis.h"
#include "core/studies/chorus/chorus_study.h"
#include "core/studies/chorus/maths/chorus.h"
#include "core/studies/chorus/maths/spring_motion.h"
#include "widgets/lanes/curve_layer.h"
#include "widgets/lanes/standard_lanes.h"

#include <QCoreApplication>

#include <map>

namespace fushi {
namespace {

struct ChorusLanes {
    Q_DECLARE_TR_FUNCTIONS(ChorusLanes)
};

/// The frames of the take on show, worked out again only when a take that they rest on has changed.
class ShownFrames {
public:
    explicit ShownFrames(const Editor& editor) : m_editor(editor) {}

    /// Nothing unless the take is a singer's and has frames.
    std::optional<Curve> curve(const std::function<double(const ChorusFrames&, int frame)>& valueAt)
    {
        follow();
        if (!m_frames)
            return std::nullopt;
        return Curve{[this, valueAt](double seconds) {
                         const long frame =
                             std::lround((seconds - m_frames->startSeconds) / ChorusFrames::stepSeconds);
                         return frame >= 0 && frame < m_frames->count()
                                    ? valueAt(*m_frames, static_cast<int>(frame))
                                    : NAN;
                     },
                     ChorusFrames::stepSeconds, 4};
    }

    std::optional<Curve> model()
    {
        follow();
        return m_model.empty() ? std::nullopt
                               : curve([this](const ChorusFrames&, int frame) { return m_model[frame]; });
    }

private:
    void follow()
    {
        const Take& take = m_editor.take();
        const std::array sources{m_editor.snapshot(), guideOf(m_editor.project()),
                                 scoreTakeFor(m_editor.project(), take)};
        if (std::ranges::equal(sources, m_sources, {}, &Shared<Take>::get, &Shared<Take>::get))
            return;
        m_sources = sources;
        m_frames = take.study<ChorusPart>().isSinger()
                       ? framesIfAny(m_editor.project(), take, FramesFor::Difference)
                       : std::nullopt;
        m_model = m_frames && take.study<ChorusPart>().fit && sources[2]
                      ? modelContour(inFittedTiming(*m_frames, take), take.study<ChorusPart>().springs)
                      : std::vector<double>();
    }

    const Editor& m_editor;
    std::array<Shared<Take>, 3> m_sources;
    std::optional<ChorusFrames> m_frames;
    std::vector<double> m_model;
};

/// The guide, or else all the other singers who are not muted.
class PartsLayer final : public Layer {
public:
    PartsLayer(const Editor& editor, bool isOfGuide) : m_editor(editor), m_isOfGuide(isOfGuide) {}

    void paint(QPainter& painter, const LaneView& view) override
    {
        const Legend look = lookIn(view.theme);
        std::map<Shared<Take>, Shared<PitchTrack>, std::owner_less<>> tracks;
        for (const Shared<Take>& take : parts()) {
            const PitchTrack& track =
                *(tracks[take] = m_tracks.contains(take) ? m_tracks.at(take) : take->correctedPitch());
            const auto centsAt = [&track,
                                  ahead = take->study<ChorusPart>().offsetSeconds -
                                          m_editor.take().study<ChorusPart>().offsetSeconds](double seconds) {
                const double f0Hz = track.f0HzAt(seconds + ahead);
                return f0Hz > 0 ? hzToCents(f0Hz) : NAN;
            };
            const double shift = octavesToShown(centsAt);
            paintCurve(painter, view,
                       {[&](double seconds) { return centsAt(seconds) + shift; }, track.stepSeconds, 2},
                       {look.colour, look.widthPixels, m_isOfGuide, look.line});
        }
        m_tracks = std::move(tracks);
    }

    std::optional<Legend> legend(const Theme& theme) const override
    {
        return parts().empty() ? std::nullopt : std::optional(lookIn(theme));
    }

private:
    Legend lookIn(const Theme& theme) const
    {
        return m_isOfGuide ? Legend{ChorusLanes::tr("Guide"), theme.note,
                                    theme.isGreyscale ? Qt::DashDotLine : Qt::SolidLine, 1.8, "guide"}
                           : Legend{ChorusLanes::tr("Other singers"), theme.selection, Qt::SolidLine, 1,
                                    "other-singers"};
    }

    std::vector<Shared<Take>> parts() const
    {
        std::vector<Shared<Take>> takes;
        if (m_editor.take().study<ChorusPart>().role != ChorusRole::None)
            std::ranges::copy_if(m_editor.project().takes, std::back_inserter(takes),
                                 [&](const Shared<Take>& take) {
                                     const ChorusPart& part = take->study<ChorusPart>();
                                     return take->id != m_editor.take().id && take->pitch && !part.isMuted &&
                                            (m_isOfGuide ? part.role == ChorusRole::Guide : part.isSinger());
                                 });
        return takes;
    }

    /// In cents.
    double octavesToShown(const std::function<double(double seconds)>& centsAt) const
    {
        const PitchTrack& shown = m_editor.track();
        std::vector<double> differences;
        for (int frame = 0; frame < shown.frameCount(); frame += shown.frameCount() / 300 + 1) {
            if (const double cents = centsAt(shown.timeOf(frame));
                shown.frames[frame].isVoiced() && !std::isnan(cents))
                differences.push_back(hzToCents(shown.frames[frame].f0Hz) - cents);
        }
        return differences.empty() ? 0 : 1200 * std::round(median(differences) / 1200);
    }

    const Editor& m_editor;
    bool m_isOfGuide;
    std::map<Shared<Take>, Shared<PitchTrack>, std::owner_less<>> m_tracks; ///< as corrected
};

/// The other parts' pitch, the shared score and the model's contour, in the time and the octave of the take
/// on show.
void addChorusLayers(const Editor& editor, Lane& pitch)
{
    const auto frames = std::make_shared<ShownFrames>(editor);
    const auto sharedScore = [&editor, frames] {
        return !editor.take().score.isEmpty() || !scoreTakeFor(editor.project(), editor.take())
                   ? std::nullopt
                   : frames->curve([](const ChorusFrames& all, int frame) {
                         return std::isnan(all.sung[frame]) ? NAN : all.score[frame];
                     });
    };
    constexpr int belowCurves = 3; // over the spectrogram, the scale and the note bars
    pitch.layers.insert(pitch.layers.begin() + belowCurves,
                        {std::make_shared<CurveLayer>(CurveLayer::Look{"score", ChorusLanes::tr("Score"),
                                                                       &Theme::text, 1, false, Qt::DotLine},
                                                      sharedScore),
                         std::make_shared<PartsLayer>(editor, false),
                         std::make_shared<PartsLayer>(editor, true)});
    pitch.layers.push_back(
        std::make_shared<CurveLayer>(CurveLayer::Look{"chorus-model", ChorusLanes::tr("Chorus model"),
                                                      &Theme::model, 1.8, false, Qt::DashLine},
                                     [frames] { return frames->model(); }));
}

/// d(t): the guide's pitch less the singer's.
Lane differenceLane(const Editor& editor)
{
    Lane lane{.key = differenceLaneKey,
              .title = ChorusLanes::tr("Guide − singer"),
              .height = 100,
              .range = {-130, 130},
              .zoomLimits = {-1200, 1200}};
    lane.applies = [&editor] {
        return editor.take().study<ChorusPart>().isSinger() && guideOf(editor.project());
    };
    lane.axisLabel = [] { return ChorusLanes::tr("d (cents)"); };
    lane.ticks = centsTicks;
    lane.layers = {std::make_shared<ZeroLineLayer>(),
                   std::make_shared<CurveLayer>(CurveLayer::Look{"difference", lane.title, &Theme::note, 1.6},
                                                [frames = std::make_shared<ShownFrames>(editor)] {
                                                    return frames->curve(
                                                        [](const ChorusFrames& all, int frame) {
                                                            return all.guide[frame] - all.sung[frame];
                                                        });
                                                })};
    return lane;
}

} // namespace

StudyLanes chorusLanes()
{
    const auto add = [](Editor& editor, Lanes& lanes, const LaneOptions&) {
        addChorusLayers(editor, laneWithKey(lanes, pitchLaneKey));
        lanes.push_back(std::make_shared<Lane>(differenceLane(editor)));
    };
    return {
        .keys = {differenceLaneKey},
        .add = add,
        .layout =
            [] {
                return LaneLayout{chorusStudyName,
                                  ChorusLanes::tr("Chorus"),
                                  {pitchLaneKey, powerLaneKey, scoreLaneKey, differenceLaneKey}};
            },
        .displacesEmptyScore =
            [](const Editor& editor) { return editor.take().study<ChorusPart>().isSinger(); },
        .displacesEmptyGraces =
            [](const Editor& editor) { return editor.take().study<ChorusPart>().role != ChorusRole::None; }};
}

} // namespace fushi
