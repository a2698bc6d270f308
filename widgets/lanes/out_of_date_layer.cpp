#include "widgets/lanes/out_of_date_layer.h"

#include <QCoreApplication>
#include <QPainter>

namespace fushi {
namespace {

struct ShownOutOfDate {
    Takes takes; ///< the project's, and then the one on show
    OutOfDateCheck check;
    std::vector<OutOfDate> results;
};

class OutOfDateLayer final : public Layer {
public:
    explicit OutOfDateLayer(const Editor& editor) : m_editor(editor) {}

    void paint(QPainter& painter, const LaneView& view) override
    {
        if (view.isFigure)
            return;
        constexpr double bandPixels = 7;

        double labelsEnd = view.rect.left();
        for (const OutOfDate& result : outOfDateIn(m_editor)) {
            const QString label = QCoreApplication::translate("Lane", "%1 is out of date").arg(result.name);
            for (const TimeSpan span : result.spans) {
                if (!span.overlaps(view.span))
                    continue;
                const QRectF band(QPointF(std::max(view.xOf(span.startSeconds), view.rect.left()),
                                          view.rect.bottom() - bandPixels),
                                  QPointF(view.nearXOf(span.endSeconds), view.rect.bottom()));
                painter.fillRect(band, warningColour);
                painter.fillRect(band, QBrush(Qt::black, Qt::BDiagPattern));
                const QRectF box(band.left(), band.top() - painter.fontMetrics().height(),
                                 painter.fontMetrics().horizontalAdvance(label) + 8,
                                 painter.fontMetrics().height());
                if (box.left() < labelsEnd)
                    continue;
                labelsEnd = box.right();
                painter.fillRect(box, warningColour);
                painter.setPen(Qt::black);
                painter.drawText(box, Qt::AlignCenter, label);
            }
        }
    }

private:
    const Editor& m_editor;
};

} // namespace

const std::vector<OutOfDate>& outOfDateIn(const Editor& editor)
{
    ShownOutOfDate& shown = editor.cache<ShownOutOfDate>();
    Takes takes = editor.project().takes;
    takes.push_back(editor.snapshot());
    if (!std::ranges::equal(takes, shown.takes, {}, &Shared<Take>::get, &Shared<Take>::get)) {
        shown.takes = std::move(takes);
        shown.results = shown.check(editor.project(), editor.take());
    }
    return shown.results;
}

std::shared_ptr<Layer> outOfDateLayer(const Editor& editor)
{
    return std::make_shared<OutOfDateLayer>(editor);
}

} // namespace fushi
