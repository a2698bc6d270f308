#include "widgets/lanes/pitch_repair.h"

#include "core/music/cents.h"
#include "core/music/score_edits.h"
#include "core/pitch/pitch_tracker.h"
#include "core/transcription/pitch_alternatives.h"
#include "widgets/timeline/curve_painter.h"

#include <QPainter>

namespace fushi {
namespace {

/// Notes that were measured from the track within the span are measured again after the correction.
void correctWithNotes(Take& take, const PitchTrack& before, TimeSpan span,
                      const std::function<double(double)>& f0HzAt)
{
    correctPitch(take.corrections, before, span, f0HzAt);
    followCorrection(take.score, span, before, *take.correctedPitch());
}

} // namespace

PitchRepair::PitchRepair(Editor& editor) : m_editor(editor)
{
    connect(&editor, &Editor::selectionChanged, this, &PitchRepair::forgetCandidates);
}

void PitchRepair::setMode(Mode mode)
{
    m_mode = mode;
    m_band.reset();
    Q_EMIT changed();
}

void PitchRepair::shiftSelection(double cents)
{
    const PitchTrack& track = m_editor.track();
    m_editor.edit(tr("Move Pitch by an Octave"), [&](Take& take) {
        correctWithNotes(take, track, m_editor.selection(),
                         [&](double seconds) { return track.f0HzAt(seconds) * centsToRatio(cents); });
    });
}

void PitchRepair::eraseSelection()
{
    m_editor.edit(tr("Erase Pitch"), [&](Take& take) {
        correctWithNotes(take, m_editor.track(), m_editor.selection(),
                         [](double /*seconds*/) { return 0.0; });
    });
}

void PitchRepair::clearSelection()
{
    m_editor.edit(tr("Clear Corrections"), [&](Take& take) {
        clearCorrections(take.corrections,
                         m_editor.selectionOrAll().widened(take.analysedTrack().stepSeconds / 2));
        followCorrection(take.score, m_editor.selectionOrAll(), m_editor.track(), *take.correctedPitch());
    });
}

void PitchRepair::offerCandidates()
{
    if (!m_candidates.empty()) {
        choose(0);
        return;
    }
    forgetCandidates();
    const PitchTrack& track = m_editor.track();
    const FrameRange range = track.framesWithin(m_editor.selection());
    PitchSettings settings = m_editor.take().pitchSettings;
    settings.stepSeconds = track.stepSeconds;
    const std::vector current(track.frames.begin() + range.first, track.frames.begin() + range.end);
    m_search = m_editor.workspace().jobs().start(
        tr("Looking for other candidates"),
        [=, this, audio = m_editor.audio().source](Progress& progress) -> Jobs::Outcome {
            return [=, this, lines = findPitchAlternatives(*audio, settings, range, current, progress)] {
                m_candidateStepSeconds = settings.stepSeconds;
                for (const std::vector<PitchFrame>& frames : lines)
                    m_candidates.push_back({range.first, frames});
                m_editor.tell(lines.empty()
                                  ? tr("The tracker has no other candidate here.")
                                  : tr("Click a grey line to take it, or press O for each in turn."));
                Q_EMIT changed();
            };
        });
}

void PitchRepair::forgetCandidates()
{
    if (m_search)
        m_search->progress.cancel();
    if (!std::exchange(m_candidates, {}).empty())
        Q_EMIT changed();
}

void PitchRepair::choose(int candidate)
{
    // The line that it replaces joins the end of the row, so that taking each in turn comes round again.
    const Candidate chosen = m_candidates[candidate];
    m_candidates.erase(m_candidates.begin() + candidate);
    Candidate replaced = chosen;
    for (int frame = 0; frame < std::ssize(replaced.frames); ++frame)
        replaced.frames[frame].f0Hz =
            static_cast<float>(m_editor.track().f0HzAt((chosen.first + frame) * m_candidateStepSeconds));
    m_candidates.push_back(std::move(replaced));
    useFrames(m_editor.take().id, m_candidateStepSeconds, chosen, tr("Choose Candidate"));
}

void PitchRepair::useFrames(TakeId id, double stepSeconds, const Candidate& candidate, const QString& name)
{
    const PitchTrack line{stepSeconds, candidate.frames};
    const double startSeconds = candidate.first * stepSeconds;
    m_editor.workspace().document().editTake(id, name, [&](Take& take) {
        if (const Shared<PitchTrack> before = take.correctedPitch())
            correctWithNotes(take, *before, {startSeconds, startSeconds + line.timeOf(line.frameCount() - 1)},
                             [&](double seconds) { return line.f0HzAt(seconds - startSeconds); });
    });
}

double PitchRepair::centsOf(const Candidate& candidate, double seconds) const
{
    const auto frame = std::lround(seconds / m_candidateStepSeconds) - candidate.first;
    if (frame < 0 || frame >= std::ssize(candidate.frames) || !candidate.frames[frame].isVoiced())
        return NAN;
    // Where it runs along the take's own line it offers nothing, and would hide that line's colour.
    constexpr double sameLineCents = 20; // about a line's width, with two octaves in the lane
    const double cents = hzToCents(candidate.frames[frame].f0Hz);
    const double ownHz = m_editor.track().f0HzAt(seconds);
    return ownHz > 0 && std::abs(cents - hzToCents(ownHz)) < sameLineCents ? NAN : cents;
}

Handle::Move PitchRepair::beginStroke()
{
    const bool erases = m_mode == Mode::Erase;
    const Shared<PitchTrack> before = m_editor.take().correctedPitch();
    return [before, erases, drag = m_editor.beginDrag(erases ? tr("Erase Pitch") : tr("Draw Pitch")),
            points = std::map<double, double>(),
            lastSeconds = std::optional<double>()](const Pointer& from, const Pointer& to) mutable {
        if (points.empty())
            points[from.seconds] = from.value;
        // Going back over a stretch draws it anew.
        const TimeSpan stride = TimeSpan::between(lastSeconds.value_or(from.seconds), to.seconds);
        if (!stride.isEmpty())
            points.erase(points.upper_bound(stride.startSeconds), points.lower_bound(stride.endSeconds));
        points[to.seconds] = to.value;
        lastSeconds = to.seconds;
        const auto f0HzAt = [&](double seconds) {
            const auto after =
                seconds < points.rbegin()->first ? points.upper_bound(seconds) : std::prev(points.end());
            const auto previous = after == points.begin() ? after : std::prev(after);
            const double share =
                after == previous ? 0 : (seconds - previous->first) / (after->first - previous->first);
            return erases ? 0 : centsToHz(std::lerp(previous->second, after->second, share));
        };
        drag([&](Take& take) {
            if (to.position != from.position)
                correctWithNotes(take, *before, {points.begin()->first, points.rbegin()->first}, f0HzAt);
        });
    };
}

Handle::Move PitchRepair::beginBand()
{
    return [this](const Pointer& from, const Pointer& to) {
        m_band = Band{TimeSpan::between(from.seconds, to.seconds),
                      {std::min(from.value, to.value), std::max(from.value, to.value)}};
        Q_EMIT changed();
    };
}

void PitchRepair::trackWithin(Band band)
{
    PitchSettings settings = m_editor.take().pitchSettings;
    settings.stepSeconds = m_editor.track().stepSeconds;
    settings.floorHz = std::max(centsToHz(band.cents.bottom), PitchSettings::lowestFloorHz);
    settings.ceilingHz = std::min(centsToHz(band.cents.top), PitchSettings::highestCeilingHz);
    settings.decideVoicing = false; // the user has said that the voice is here
    const FrameRange range = m_editor.track().framesWithin(band.span);
    if (!settings.isValid() || range.count() == 0 || !m_editor.audio().source) {
        m_editor.tell(tr("Drag a box around the line to follow, within %1 to %2 Hz of an open recording.")
                          .arg(PitchSettings::lowestFloorHz)
                          .arg(PitchSettings::highestCeilingHz));
        return;
    }
    m_editor.workspace().jobs().start(
        tr("Tracking within the band"),
        [=, this, id = m_editor.take().id,
         audio = m_editor.audio().source](Progress& progress) -> Jobs::Outcome {
            progress.expect(band.span.lengthSeconds());
            return [=, this, frames = trackPitch(*audio, settings, range, progress)] {
                if (std::ranges::none_of(frames, &PitchFrame::isVoiced))
                    m_editor.tell(tr("No pitch was found within that band."));
                else
                    useFrames(id, settings.stepSeconds, {range.first, frames}, tr("Track Within Band"));
            };
        });
}

std::optional<Handle> PitchRepair::handleAt(const Pointer& pointer, const LaneView& view)
{
    for (int index = 0; index < std::ssize(m_candidates); ++index) {
        if (std::abs(view.yOf(centsOf(m_candidates[index], pointer.seconds)) - pointer.position.y()) <
            gripPixels)
            return Handle{.hint = tr("Click to take this candidate."),
                          .cursor = Qt::PointingHandCursor,
                          .click = [this, index](const Pointer&) {
                              if (index < std::ssize(m_candidates))
                                  choose(index);
                          }};
    }
    if (m_mode == Mode::Select || !m_editor.take().pitch)
        return std::nullopt;
    if (m_mode == Mode::Band) {
        return Handle{
            .hint =
                tr("Drag a box around the true line, to track again within it. S goes back to selecting."),
            .cursor = Qt::CrossCursor,
            .beginDrag = [this] { return beginBand(); },
            .endDrag =
                [this] {
                    if (const std::optional<Band> band = std::exchange(m_band, std::nullopt))
                        trackWithin(*band);
                    Q_EMIT changed();
                }};
    }
    return Handle{.hint = m_mode == Mode::Draw
                              ? tr("Drag to draw the pitch. S goes back to selecting.")
                              : tr("Drag along the pitch to erase it. S goes back to selecting."),
                  .cursor = Qt::CrossCursor,
                  .beginDrag = [this] { return beginStroke(); }};
}

void PitchRepair::paint(QPainter& painter, const LaneView& view)
{
    if (view.isFigure)
        return;
    const PitchCorrections& corrections = m_editor.take().corrections;
    for (int index = firstCorrectionEndingAfter(corrections, view.span.startSeconds);
         index < corrections.size() && corrections[index].span().overlaps(view.span); ++index) {
        const double left = view.nearXOf(corrections[index].span().startSeconds);
        painter.fillRect(QRectF(left, view.rect.bottom() - 4,
                                std::max(view.nearXOf(corrections[index].span().endSeconds) - left, 2.0), 3),
                         view.theme.corrected);
    }
    for (const Candidate& candidate : m_candidates)
        paintCurve(painter, view,
                   {[&](double seconds) { return centsOf(candidate, seconds); }, m_candidateStepSeconds},
                   {view.theme.faintText, 2, true});
    if (m_band && !m_band->span.isEmpty()) {
        painter.setPen(QPen(view.theme.text, 0, Qt::DashLine));
        painter.setBrush(withAlpha(view.theme.selection, 0.15));
        painter.drawRect(QRectF(QPointF(view.xOf(m_band->span.startSeconds), view.yOf(m_band->cents.top)),
                                QPointF(view.xOf(m_band->span.endSeconds), view.yOf(m_band->cents.bottom))));
    }
}

} // namespace fushi
