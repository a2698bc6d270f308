#include "widgets/timeline/overview.h"

#include "core/signal/decibels.h"

#include <QMouseEvent>
#include <QPainter>

namespace fushi {

Overview::Overview(Editor& editor, QWidget* parent) : QWidget(parent), m_editor(editor)
{
    setAccessibleName(tr("Overview of the take"));
    setStatusTip(tr("Click or drag to move the view. Drag an edge of the frame to zoom."));
    setFixedHeight(36);
    setMouseTracking(true);
    for (const auto signal :
         {&Editor::takeChanged, &Editor::viewChanged, &Editor::selectionChanged, &Editor::playheadMoved})
        connect(&editor, signal, this, qOverload<>(&QWidget::update));
}

LaneView Overview::wholeView() const
{
    return {QRectF(rect()).adjusted(8, 4, -8, 0), m_editor.extent(), {}, Theme::of(palette())};
}

void Overview::paintTrack()
{
    const LaneView view = wholeView();
    m_trackPicture = QPixmap(size() * devicePixelRatio());
    m_trackPicture.setDevicePixelRatio(devicePixelRatio());
    m_trackPicture.fill(view.theme.margin);
    QPainter painter(&m_trackPicture);
    painter.fillRect(view.rect, view.theme.lane);

    const PitchTrack& track = m_editor.track();
    std::vector<PitchFrame> loudest(static_cast<std::size_t>(view.rect.width()));
    double topDb = silenceDb;
    for (std::size_t column = 0; column < loudest.size(); ++column) {
        const double seconds = static_cast<double>(column) * view.secondsPerPixel();
        const FrameRange range =
            track.framesWithin({seconds, seconds + std::max(view.secondsPerPixel(), track.stepSeconds)});
        if (range.count() > 0)
            loudest[column] = std::ranges::max(std::span(track.frames).subspan(range.first, range.count()),
                                               {}, &PitchFrame::powerDb);
        topDb = std::max<double>(topDb, loudest[column].powerDb);
    }
    constexpr double depthDb = 45;
    for (std::size_t column = 0; column < loudest.size() && topDb > silenceDb; ++column) {
        const double height =
            std::max(0.0, 1 + (loudest[column].powerDb - topDb) / depthDb) * (view.rect.height() - 8);
        painter.fillRect(QRectF(view.rect.left() + static_cast<double>(column),
                                view.rect.center().y() - 2 - height / 2, 1, height),
                         loudest[column].isVoiced() ? withAlpha(view.theme.sung, 0.55) : view.theme.grid);
    }
}

void Overview::paintEvent(QPaintEvent* /*event*/)
{
    const std::pair wanted{m_editor.trackRevision(), m_editor.extent()};
    if (std::exchange(m_pictured, wanted) != wanted || m_trackPicture.size() != size() * devicePixelRatio())
        paintTrack();
    QPainter painter(this);
    painter.drawPixmap(0, 0, m_trackPicture);

    const LaneView view = wholeView();
    const auto bandOf = [&](TimeSpan span) {
        return QRectF(view.xOf(span.startSeconds), view.rect.top(),
                      std::max(span.lengthSeconds() / view.secondsPerPixel(), 1.0), view.rect.height());
    };
    // Where there are notes: abutting ones make one band, which keeps this quick in a whole play.
    const Score& score = m_editor.take().score;
    for (int index = 0; index < score.size(); ++index) {
        TimeSpan marked = score[index].span();
        while (index + 1 < score.size() &&
               score[index + 1].onsetSeconds < marked.endSeconds + view.secondsPerPixel())
            marked.endSeconds = score[++index].offsetSeconds;
        painter.fillRect(bandOf(marked).adjusted(0, view.rect.height() - 3, 0, 0), view.theme.note);
    }
    painter.fillRect(bandOf(m_editor.selection()), withAlpha(view.theme.selection, 0.35));
    const QRectF frame = bandOf(m_editor.view());
    const QColor shade = withAlpha(view.theme.margin, 0.55);
    painter.fillRect(QRectF(view.rect.topLeft(), frame.bottomLeft()), shade);
    painter.fillRect(QRectF(frame.topRight(), view.rect.bottomRight()), shade);
    painter.setPen(QPen(view.theme.faintText, 2, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
    painter.drawRect(frame.adjusted(0, 1, 0, -1));
    if (const std::optional<double> seconds = m_editor.playheadSeconds())
        painter.fillRect(bandOf({*seconds, *seconds}), view.theme.playhead);
}

void Overview::changeEvent(QEvent* event)
{
    m_trackPicture = {};
    QWidget::changeEvent(event);
}

Overview::Grab Overview::grabAt(double x) const
{
    const double startX = wholeView().xOf(m_editor.view().startSeconds);
    const double endX = wholeView().xOf(m_editor.view().endSeconds);
    if (endX - startX < 3 * gripPixels)
        return Grab::Middle;
    if (std::abs(x - startX) < gripPixels)
        return Grab::Start;
    return std::abs(x - endX) < gripPixels ? Grab::End : Grab::Middle;
}

void Overview::mousePressEvent(QMouseEvent* event)
{
    const double seconds = wholeView().secondsAt(event->position().x());
    const TimeSpan view = m_editor.view();
    m_grab = grabAt(event->position().x());
    m_grabOffsetSeconds = view.contains(seconds) ? seconds - view.startSeconds : view.lengthSeconds() / 2;
    if (m_grab != Grab::Middle)
        return;
    mouseMoveEvent(event);
    // The cursor comes along to another part of the take. A selection is too much work to lose.
    if (!view.contains(seconds) && m_editor.selection().isEmpty()) {
        m_editor.pick({});
        m_editor.select({seconds, seconds});
    }
}

void Overview::mouseMoveEvent(QMouseEvent* event)
{
    if (!event->buttons().testFlag(Qt::LeftButton)) {
        setCursor(grabAt(event->position().x()) == Grab::Middle ? Qt::OpenHandCursor : Qt::SizeHorCursor);
        return;
    }
    const double seconds =
        std::clamp(wholeView().secondsAt(event->position().x()), 0.0, m_editor.extent().endSeconds);
    const TimeSpan view = m_editor.view();
    const double leastSeconds = gripPixels * wholeView().secondsPerPixel();
    switch (m_grab) {
    case Grab::Start:
        m_editor.setView({std::min(seconds, view.endSeconds - leastSeconds), view.endSeconds});
        break;
    case Grab::End:
        m_editor.setView({view.startSeconds, std::max(seconds, view.startSeconds + leastSeconds)});
        break;
    case Grab::Middle:
        m_editor.setView(
            {seconds - m_grabOffsetSeconds, seconds - m_grabOffsetSeconds + view.lengthSeconds()});
        break;
    }
}

} // namespace fushi
