#pragma once

#include "widgets/timeline/layer.h"

namespace fushi {

/// Where a grace's peak is in the lane's values.
enum class GraceScale {
    Pitch,   ///< on the model's curve
    Command, ///< in cents from nothing
};

/// Graces are too small to handle when the view is wider than this.
bool showsGraceHandles(const LaneView& view);

QPointF peakPointOf(const Editor& editor, GraceIndex index, GraceScale scale, const LaneView& view);

/// A handle on each grace's peak.
class GracePeakLayer final : public Layer {
public:
    GracePeakLayer(const Editor& editor, GraceScale scale) : m_editor(editor), m_scale(scale) {}
    void paint(QPainter& painter, const LaneView& view) override;

private:
    const Editor& m_editor;
    GraceScale m_scale;
};

/// For the power lane: a line at each pitch peak, joined to its valley, which shows how far apart they lie.
class ValleyLayer final : public Layer {
public:
    explicit ValleyLayer(const Editor& editor) : m_editor(editor) {}
    void paint(QPainter& painter, const LaneView& view) override;

private:
    const Editor& m_editor;
};

/// A tick where each step is sung, joined to where its note is written to start.
class SungOnsetLayer final : public Layer {
public:
    explicit SungOnsetLayer(const Editor& editor) : m_editor(editor) {}

    void paint(QPainter& painter, const LaneView& view) override;

private:
    const Editor& m_editor;
};

/// Each grace command as the step that it is, from its onset to its peak and as high as its magnitude.
class CommandBoxLayer final : public Layer {
public:
    explicit CommandBoxLayer(const Editor& editor) : m_editor(editor) {}

    static QRectF boxOf(const Note& note, const Grace& grace, const LaneView& view);

    void paint(QPainter& painter, const LaneView& view) override;

private:
    const Editor& m_editor;
};

} // namespace fushi
