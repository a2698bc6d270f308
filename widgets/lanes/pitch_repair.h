#pragma once

#include "widgets/timeline/layer.h"

namespace fushi {

/// Corrects the pitch track of the take on show, and paints what it is in the middle of: a band that is being
/// dragged, the tracker's other candidates, and a bar under whatever has been corrected.
class PitchRepair final : public QObject, public Layer {
    Q_OBJECT

public:
    /// What a drag in the pitch lane does.
    enum class Mode { Select, Draw, Erase, Band };

    explicit PitchRepair(Editor& editor);

    Mode mode() const { return m_mode; }
    void setMode(Mode mode);
    std::optional<Handle> handleAt(const Pointer& pointer, const LaneView& view);
    void paint(QPainter& painter, const LaneView& view) override;

    // These work on the selection. Notes that lie within it follow the pitch.
    void shiftSelection(double cents);
    void eraseSelection();
    void clearSelection();
    /// Looks for other candidates, or takes the next of those on show.
    void offerCandidates();

Q_SIGNALS:
    void changed();

private:
    struct Band {
        TimeSpan span;
        ValueRange cents;
    };

    /// Frames from `first` on, with the step of the take's track.
    struct Candidate {
        int first;
        std::vector<PitchFrame> frames;
    };

    Handle::Move beginStroke();
    Handle::Move beginBand();
    void trackWithin(Band band);
    void useFrames(TakeId id, double stepSeconds, const Candidate& candidate, const QString& name);
    void choose(int candidate);
    void forgetCandidates();
    double centsOf(const Candidate& candidate, double seconds) const;

    Editor& m_editor;
    Mode m_mode = Mode::Select;
    std::optional<Band> m_band;
    std::vector<Candidate> m_candidates;
    double m_candidateStepSeconds = 0;
    std::shared_ptr<Job> m_search;
};

} // namespace fushi
