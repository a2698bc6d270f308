#include "widgets/studies/noh/libretto_lanes.h"

#include "core/studies/noh/maths/chant.h"
#include "widgets/lanes/box_painting.h"

#include <QCoreApplication>
#include <QPainter>

namespace fushi {
namespace {

struct LibrettoLanes {
    Q_DECLARE_TR_FUNCTIONS(LibrettoLanes)
};

using PrintedLabels = Stretches<std::string>;

/// Worked out once for each state of the take.
struct ShownLibretto {
    Shared<Take> take;
    PrintedLabels words;
    PrintedLabels roles;
};

PrintedLabels wordLabels(const NohPhones& phones)
{
    PrintedLabels labels;
    bool hasKanji = false;
    for (const IndexRange rows : wordsOf(phones, {0, phones.size()})) {
        hasKanji = hasKanji || !phones[rows.first].printed.word.empty();
        if (const std::optional<TimeSpan> span = spanOf(phones, rows))
            labels.push_back({*span, printedTextOf(phones, rows)});
    }
    return hasKanji ? labels : PrintedLabels();
}

PrintedLabels roleLabels(const NohPhones& phones)
{
    PrintedLabels labels;
    for (int first = 0, end = 1; end <= phones.size(); ++end) {
        const PrintedContext& printed = phones[first].printed;
        if (end < phones.size() && phones[end].printed.role == printed.role &&
            phones[end].printed.section.empty())
            continue;
        const std::string label =
            printed.role + (printed.section.empty() ? "" : "［" + printed.section + "］");
        if (const std::optional<TimeSpan> span = spanOf(phones, {first, end}); span && !label.empty())
            labels.push_back({*span, label});
        first = end;
    }
    return labels;
}

const ShownLibretto& shownLibretto(const Editor& editor)
{
    ShownLibretto& shown = editor.cache<ShownLibretto>();
    if (const NohPhones& phones = editor.take().study<Chant>().phones; shown.take.get() != &editor.take())
        shown = {editor.snapshot(), wordLabels(phones), roleLabels(phones)};
    return shown;
}

class PrintedLayer final : public Layer {
public:
    PrintedLayer(const Editor& editor, PrintedLabels ShownLibretto::*labels)
        : m_editor(editor), m_labels(labels)
    {
    }

    void paint(QPainter& painter, const LaneView& view) override
    {
        painter.setPen(view.theme.text);
        for (const auto& [span, text] : stretchesIn(shownLibretto(m_editor).*m_labels, view.span)) {
            const QRectF box(QPointF(view.nearXOf(span.startSeconds), view.rect.top()),
                             QPointF(view.nearXOf(span.endSeconds), view.rect.bottom()));
            if (box.width() < 2)
                continue;
            painter.fillRect(box.adjusted(0, 1, 0, -1), withAlpha(view.theme.note, 0.14));
            painter.fillRect(QRectF(box.left(), box.top(), 1, box.height()), view.theme.note);
            paintLabel(painter, view, box.intersected(view.rect), text);
        }
    }

private:
    const Editor& m_editor;
    PrintedLabels ShownLibretto::*m_labels;
};

Lane printedLane(Editor& editor, const char* key, const QString& title, PrintedLabels ShownLibretto::*labels)
{
    Lane lane{.key = key, .title = title, .height = 26};
    lane.applies = [&editor, labels] { return !(shownLibretto(editor).*labels).empty(); };
    lane.layers = {std::make_shared<PrintedLayer>(editor, labels)};
    lane.tools = {[&editor, labels](const Pointer& pointer, const LaneView&) -> std::optional<Handle> {
        const Stretch<std::string>* label = stretchAt(shownLibretto(editor).*labels, pointer.seconds);
        if (label == nullptr)
            return std::nullopt;
        return Handle{.hint = LibrettoLanes::tr("Click to hear it."),
                      .cursor = Qt::PointingHandCursor,
                      .click = [&editor, span = label->span](const Pointer&) { editor.sound(span); }};
    }};
    return lane;
}

} // namespace

Lane wordLane(Editor& editor)
{
    return printedLane(editor, wordLaneKey, LibrettoLanes::tr("Words"), &ShownLibretto::words);
}

Lane roleLane(Editor& editor)
{
    return printedLane(editor, roleLaneKey, LibrettoLanes::tr("Roles"), &ShownLibretto::roles);
}

} // namespace fushi
