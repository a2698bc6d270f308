#pragma once

#include "widgets/timeline/layer.h"

namespace fushi {

/// What the editing keys do in the active lane, be it the score or a tier.
class Annotator {
public:
    virtual ~Annotator() = default;

    /// The picked item, or else the one at the cursor; nothing if there is none.
    virtual Item currentItem() const = 0;
    /// The item after (1) or before (−1) that one, or, from nothing, after or before the cursor.
    virtual Item neighbourOf(Item item, int direction) const = 0;

    virtual void markAt(double seconds) = 0;
    virtual void markSpan(TimeSpan span) = 0;
    virtual bool canMerge() const = 0;
    virtual void merge() = 0;
    virtual bool canRemove() const = 0;
    virtual void remove() = 0;

    virtual QString laneKey() const = 0;
    virtual QRectF textBoxOf(Item item, const LaneView& view) const = 0;
};

std::unique_ptr<Annotator> makeNoteAnnotator(Editor& editor);
std::unique_ptr<Annotator> makeTierAnnotator(Editor& editor, int tier);

/// The picked note or, with nothing picked, those that lie mostly in the selection.
std::vector<int> chosenNotes(const Editor& editor);

/// A note's lyric or a mark's label.
QString textOf(const Take& take, Item item);
void writeText(Editor& editor, Item item, const QString& text,
               Document::Gesture gesture = Document::noGesture);

} // namespace fushi
