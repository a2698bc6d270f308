#pragma once

#include "widgets/timeline/layer.h"

namespace fushi {

/// Notes as bars at their pitch, in the pitch lane.
class NoteBarLayer final : public Layer {
public:
    explicit NoteBarLayer(const Editor& editor) : m_editor(editor) {}

    static QRectF barOf(const Note& note, const LaneView& view);

    void paint(QPainter& painter, const LaneView& view) override;
    std::optional<Legend> legend(const Theme& theme) const override;

private:
    const Editor& m_editor;
};

/// Notes as boxes with their lyrics and pitches, under a strip in which a click marks an onset.
class NoteBoxLayer final : public Layer {
public:
    explicit NoteBoxLayer(const Editor& editor) : m_editor(editor) {}

    static QRectF boxOf(const Note& note, const LaneView& view);

    void paint(QPainter& painter, const LaneView& view) override;

private:
    const Editor& m_editor;
};

} // namespace fushi
