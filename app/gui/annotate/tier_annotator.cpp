#include "app/gui/annotate/annotator.h"
#include "core/music/tier_edits.h"
#include "widgets/lanes/tier_lane.h"

#include <QCoreApplication>

namespace fushi {
namespace {

struct MarkRange {
    int first = 0;
    int end = 0;

    int count() const { return end - first; }
};

class TierAnnotator final : public Annotator {
    Q_DECLARE_TR_FUNCTIONS(TierAnnotator)

public:
    TierAnnotator(Editor& editor, int tier) : m_editor(editor), m_tier(tier) {}

    Item currentItem() const override
    {
        if (m_editor.picked() != Item{})
            return m_editor.picked();
        const int mark = tier().markBefore(m_editor.cursorSeconds());
        return mark >= 0 && (hasIntervals() || tier().marks[mark].seconds == m_editor.cursorSeconds())
                   ? Item::mark(m_tier, mark)
                   : Item{};
    }

    Item neighbourOf(Item item, int direction) const override
    {
        const int mark = item != Item{}
                             ? item.inner + direction
                             : tier().markBefore(m_editor.cursorSeconds()) + (direction > 0 ? 1 : 0);
        return mark >= 0 && mark < tier().marks.size() ? Item::mark(m_tier, mark) : Item{};
    }

    void markAt(double seconds) override { markTierAt(m_editor, m_tier, seconds); }

    void markSpan(TimeSpan span) override
    {
        int first = 0;
        m_editor.edit(tr("Add Interval"), [&](Take& take) {
            first = addMark(take.tiers[m_tier], span.startSeconds);
            if (!hasIntervals() || span.endSeconds < m_editor.extent().endSeconds)
                addMark(take.tiers[m_tier], span.endSeconds);
        });
        m_editor.pick(Item::mark(m_tier, first));
    }

    bool canMerge() const override { return currentItem() != Item{} || marksInSelection().count() > 0; }

    void merge() override
    {
        MarkRange marks = marksInSelection();
        if (marks.count() == 0)
            marks = {currentItem().inner, currentItem().inner + 1};
        m_editor.edit(hasIntervals() ? tr("Remove Boundary") : tr("Remove Point"), [&](Take& take) {
            for (int mark = marks.end - 1; mark >= marks.first; --mark)
                removeMark(take.tiers[m_tier], mark);
        });
        if (hasIntervals())
            m_editor.pick(Item::mark(m_tier, std::max(marks.first - 1, 0)));
    }

    bool canRemove() const override { return canMerge(); }

    /// An interval first loses its label, and only then its boundary.
    void remove() override
    {
        if (hasIntervals() && m_editor.picked() != Item{} &&
            !textOf(m_editor.take(), m_editor.picked()).isEmpty())
            writeText(m_editor, m_editor.picked(), {});
        else
            merge();
    }

    QString laneKey() const override { return tierLaneKey(m_tier); }
    QRectF textBoxOf(Item item, const LaneView& view) const override
    {
        return labelBoxOf(m_editor, item, view);
    }

private:
    const Tier& tier() const { return m_editor.tier(m_tier); }
    bool hasIntervals() const { return tier().kind == Tier::Kind::Intervals; }

    /// Those strictly within the selection, while nothing is picked.
    MarkRange marksInSelection() const
    {
        if (m_editor.picked() != Item{} || m_editor.selection().isEmpty())
            return {};
        return {tier().markBefore(m_editor.selection().startSeconds) + 1,
                tier().marks.countWhile(
                    [&](const Mark& mark) { return mark.seconds < m_editor.selection().endSeconds; })};
    }

    Editor& m_editor;
    int m_tier;
};

} // namespace

std::unique_ptr<Annotator> makeTierAnnotator(Editor& editor, int tier)
{
    return std::make_unique<TierAnnotator>(editor, tier);
}

} // namespace fushi
