#pragma once

#include "widgets/timeline/lane.h"

namespace fushi {

std::vector<Tick> pitchTicks(const LaneView& view, const Display& display);
QString pitchAxisLabel(const Display& display);

/// A pitch as the axis reads, for the read-out. An axis in Hz gives the note name, as Hz are shown anyway.
QString pitchOnAxis(double cents, const Display& display);

/// Guide lines at the degrees of the take's scale, in every octave; the hon's own is solid.
class ScaleLayer final : public Layer {
public:
    explicit ScaleLayer(const Editor& editor) : m_editor(editor) {}
    void paint(QPainter& painter, const LaneView& view) override;

private:
    const Editor& m_editor;
};

} // namespace fushi
