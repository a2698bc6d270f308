#pragma once

#include "core/studies/noh/chant_alignment.h"
#include "widgets/timeline/editor.h"

namespace fushi {

// Each of these aligns in the background, and cancels the alignment that is under way.

/// Whether alignments adapt to the singer. It is a choice of the window, and is not saved.
Adaptation& adaptationIn(const Editor& editor);
bool canAlign(const Editor& editor);

/// One undo step. It tells what came of it; `onFailure` gets the reason if nothing did.
void alignInBackground(Editor& editor, const AlignmentScope& scope,
                       const std::function<void(const QString&)>& onFailure);

/// An edit of the chant, after which the phones around it are aligned again, all in one undo step.
class RealigningEdit {
public:
    RealigningEdit(Editor& editor, const QString& name);

    /// Changes the chant as it was at the start; for a drag, again and again.
    void apply(const std::function<void(Chant&)>& change);
    /// `scopeOf` gets the phones as they were, and as they are. Without a recording the edit stands as it is.
    void finish(
        const std::function<AlignmentScope(const NohPhones& before, const NohPhones& after)>& scopeOf) const;

private:
    Editor& m_editor;
    NohPhones m_before;
    Editor::Drag m_drag;
};

/// Moves the boundary to that very time, or tells why it cannot go there and returns false.
bool putBoundary(Editor& editor, PhoneEdge edge, double seconds);

} // namespace fushi
