#include "widgets/timeline/timeline.h"

#include "widgets/timeline/lane_plot.h"
#include "widgets/timeline/time_tools.h"

namespace fushi {

Timeline::Timeline(Editor& editor, QWidget* parent)
    : QWidget(parent), m_editor(editor), m_plot(new LanePlot(this))
{
    setAccessibleName(tr("Timeline"));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setMinimumSize(360, 260);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    m_plot->setAttribute(Qt::WA_TransparentForMouseEvents);
    m_plot->setFocusPolicy(Qt::NoFocus);
    m_plot->setOverlay([this](QPainter& painter, const LaneView& view) { paintOverlay(painter, view); });

    connect(&editor, &Editor::takeSwitched, this, [this] {
        m_press.reset();
        fitRanges();
    });
    connect(&editor, &Editor::takeChanged, this, &Timeline::followTake);
    connect(&editor, &Editor::lanesChanged, this, &Timeline::followTake);
    connect(&editor, &Editor::othersChanged, this, &Timeline::followTake);
    connect(&editor, &Editor::viewChanged, this, &Timeline::refresh);
    connect(&editor, &Editor::pickChanged, this, &Timeline::refresh);
    connect(&editor, &Editor::selectionChanged, m_plot, &LanePlot::replotOverlay);
    connect(&editor, &Editor::playheadMoved, this, &Timeline::followPlayhead);
}

Lane& Timeline::lane(const QString& key) const
{
    return laneWithKey(m_lanes, key);
}

void Timeline::addLane(std::shared_ptr<Lane> lane)
{
    m_lanes.push_back(std::move(lane));
    showLane(*m_lanes.back(), m_lanes.back()->isShown);
}

void Timeline::removeLane(const QString& key)
{
    m_press.reset();
    std::erase_if(m_lanes, [&](const std::shared_ptr<Lane>& each) { return each->key == key; });
    showLane(*m_lanes.front(), m_lanes.front()->isShown || std::ranges::none_of(m_lanes, &Lane::isShown));
}

void Timeline::showLane(Lane& lane, bool isShown)
{
    lane.isShown = isShown;
    m_plot->setLanes(m_lanes);
    refresh();
    Q_EMIT lanesChanged();
}

LaneView Timeline::viewOf(const Lane& lane) const
{
    LaneView view = m_plot->viewOf(lane);
    view.span = m_editor.view(); // the plot learns of it only when it next paints
    return view;
}

void Timeline::fitRanges()
{
    for (const std::shared_ptr<Lane>& each : m_lanes)
        each->isZoomedByUser = false;
    followTake();
}

void Timeline::followTake()
{
    // An undo or a background result may have taken away what was pressed on.
    if (m_press && !m_press->move && m_press->take.get() != m_editor.snapshot().get())
        m_press.reset();
    const auto isOutdated = [&](const std::shared_ptr<Lane>& each) {
        return each->isOnShow() != (std::ranges::count(m_plot->shownLanes(), each) > 0);
    };
    if (std::ranges::any_of(m_lanes, isOutdated))
        m_plot->setLanes(m_lanes);
    for (const std::shared_ptr<Lane>& each : m_lanes) {
        // The scale holds still under a drag.
        if (each->fittingRange && !each->isZoomedByUser && !m_press)
            each->range = each->fittingRange().value_or(each->range);
    }
    refresh();
}

void Timeline::zoomRange(Lane& lane, double factor, double aroundValue)
{
    constexpr double closestShare = 0.01;
    factor = std::min(factor, lane.range.size() / (closestShare * lane.zoomLimits.size()));
    setRange(lane, {aroundValue - (aroundValue - lane.range.bottom) / factor,
                    aroundValue + (lane.range.top - aroundValue) / factor});
}

void Timeline::setRange(Lane& lane, ValueRange range)
{
    if (lane.zoomLimits.size() <= 0)
        return;
    const double size = std::min(range.size(), lane.zoomLimits.size());
    const double bottom = std::clamp(range.bottom, lane.zoomLimits.bottom, lane.zoomLimits.top - size);
    lane.range = {bottom, bottom + size};
    lane.isZoomedByUser = true;
    refresh();
}

void Timeline::refresh()
{
    if (!std::exchange(m_isRefreshDue, true))
        QTimer::singleShot(0, this, &Timeline::flush);
}

void Timeline::flush()
{
    if (!std::exchange(m_isRefreshDue, false))
        return;
    m_plot->setSpan(m_editor.view());
    m_plot->setHot(m_hot);
    hideCurves(m_lanes, m_editor.take().display);
    m_plot->arrange();
    m_plot->replot(QCustomPlot::rpQueuedRefresh);
}

bool Timeline::isFillingIn() const
{
    return m_isRefreshDue || std::ranges::any_of(m_lanes, [](const auto& each) {
               return std::ranges::any_of(each->layers, &Layer::isFillingIn);
           });
}

void Timeline::followPlayhead()
{
    const std::optional<double> seconds = m_editor.playheadSeconds();
    const TimeSpan view = m_editor.view();
    // The view turns the page when the playhead leaves it, but not when the user has looked elsewhere.
    if (seconds && !view.contains(*seconds) && m_wasPlayheadInView && !m_press) {
        const double startSeconds = *seconds - 0.03 * view.lengthSeconds();
        m_editor.setView({startSeconds, startSeconds + view.lengthSeconds()});
    }
    m_wasPlayheadInView = !seconds || m_editor.view().contains(*seconds);
    m_plot->replotOverlay();
}

void Timeline::paintOverlay(QPainter& painter, const LaneView& view) const
{
    painter.setClipRect(view.rect.toRect());
    const auto paintLine = [&](double x, const QColor& colour, double widthPixels) {
        painter.fillRect(QRectF(std::floor(x), view.rect.top(), widthPixels, view.rect.height()), colour);
    };
    if (m_pointerX)
        paintLine(*m_pointerX, withAlpha(view.theme.text, 0.25), 1);
    const double fromX = view.nearXOf(m_editor.selection().startSeconds);
    const double toX = view.nearXOf(m_editor.selection().endSeconds);
    paintLine(fromX, withAlpha(view.theme.selection, 0.14), std::floor(toX) - std::floor(fromX));
    paintLine(fromX, view.theme.selection, 1);
    paintLine(toX, view.theme.selection, 1);
    if (const std::optional<double> seconds = m_editor.playheadSeconds())
        paintLine(view.nearXOf(*seconds), view.theme.playhead, 2);
}

bool Timeline::event(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange) {
        m_plot->setTheme(Theme::of(palette()));
        refresh();
    } else if (event->type() == QEvent::Leave && !m_press) {
        hover({-1, -1}, {});
    } else if (event->type() == QEvent::ShortcutOverride && m_press && m_press->move) {
        // Escape takes the drag back. Other keys wait: an undo could take away what is being dragged.
        if (static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape) {
            m_press->move(m_press->from, m_press->from);
            m_press.reset();
        }
        event->accept();
        return true;
    } else if (event->type() == QEvent::NativeGesture) {
        const auto& gesture = *static_cast<QNativeGestureEvent*>(event);
        if (gesture.gestureType() == Qt::ZoomNativeGesture)
            m_editor.zoom(std::exp(gesture.value()), m_plot->viewOfAll().secondsAt(gesture.position().x()));
    }
    return QWidget::event(event);
}

void Timeline::resizeEvent(QResizeEvent* /*event*/)
{
    m_plot->setGeometry(rect());
}

std::shared_ptr<Lane> Timeline::laneAt(QPointF position) const
{
    if (!rect().contains(position.toPoint()) || m_plot->shownLanes().empty())
        return nullptr;
    // The gap below a lane belongs to it, and so does the time axis to the last.
    const Lanes& shown = m_plot->shownLanes();
    const auto below = std::find_if(shown.begin() + 1, shown.end(), [&](const auto& each) {
        return viewOf(*each).rect.top() > position.y();
    });
    return *std::prev(below);
}

Pointer Timeline::pointerAt(const Lane& lane, QPointF position, Qt::KeyboardModifiers modifiers) const
{
    const LaneView view = viewOf(lane);
    return {position, view.secondsAt(position.x()), view.valueAt(position.y()), modifiers};
}

Handle Timeline::handleAt(const std::shared_ptr<Lane>& lane, const Pointer& pointer)
{
    const LaneView view = viewOf(*lane);
    const Lanes& shown = m_plot->shownLanes();
    if (pointer.position.y() >= view.rect.bottom() && lane != shown.back())
        return resizingHandle(lane, *std::next(std::ranges::find(shown, lane)));
    if (pointer.position.x() < view.rect.left()) {
        if (lane->zoomLimits.size() <= 0)
            return {};
        return {.hint = tr("Drag or turn the wheel to move this axis; with Ctrl the wheel zooms it. "
                           "Double-click to fit it."),
                .cursor = Qt::OpenHandCursor,
                .beginDrag = [this, lane, view]() -> Handle::Move {
                    return [this, lane, view](const Pointer& from, const Pointer& to) {
                        const double by = view.valueAt(from.position.y()) - view.valueAt(to.position.y());
                        setRange(*lane, {view.range.bottom + by, view.range.top + by});
                    };
                },
                .doubleClick = [this](const Pointer&) { fitRanges(); }};
    }
    if (const std::optional<LegendEntry> entry = m_plot->legendAt(*lane, pointer.position);
        entry && entry->look.key != nullptr) {
        return {.hint = tr("Click to hide or show this curve, here and in figures."),
                .cursor = Qt::PointingHandCursor,
                .click = [this, key = curveKeyOf(*lane, entry->look)](const Pointer&) {
                    m_editor.edit({}, [&](Take& take) {
                        if (take.display.hiddenCurves.erase(key) == 0)
                            take.display.hiddenCurves.insert(key);
                    });
                }};
    }
    if (view.rect.contains(pointer.position)) {
        for (std::size_t index = lane->tools.size(); index-- > 0;) {
            if (std::optional<Handle> handle = lane->tools[index](pointer, view))
                return std::move(*handle);
        }
    }
    return selectionHandle(m_editor, pointer, view);
}

Handle Timeline::resizingHandle(const std::shared_ptr<Lane>& upper, const std::shared_ptr<Lane>& lower)
{
    const auto beginDrag = [this, upper, lower]() -> Handle::Move {
        const auto upperPixels = static_cast<int>(viewOf(*upper).rect.height());
        const auto lowerPixels = static_cast<int>(viewOf(*lower).rect.height());
        return [=, this](const Pointer& from, const Pointer& to) {
            constexpr int lowestLanePixels = 28;
            const int by = std::clamp(static_cast<int>(to.position.y() - from.position.y()),
                                      std::min(lowestLanePixels - upperPixels, 0),
                                      std::max(lowerPixels - lowestLanePixels, 0));
            upper->height = upper->height > 0 ? upperPixels + by : 0;
            lower->height = lower->height > 0 ? lowerPixels - by : 0;
            refresh();
        };
    };
    return {.hint = tr("Drag to resize the lanes."), .cursor = Qt::SplitVCursor, .beginDrag = beginDrag};
}

void Timeline::hover(QPointF position, Qt::KeyboardModifiers modifiers)
{
    const std::shared_ptr<Lane> under = m_press ? m_press->lane : laneAt(position);
    const Pointer pointer = under ? pointerAt(*under, position, modifiers) : Pointer{};
    const bool isOverTime = under && m_editor.view().contains(pointer.seconds);
    if (!m_press) {
        const Handle handle = under ? handleAt(under, pointer) : Handle{};
        setCursor(handle.cursor);
        setHot(handle.grip);
        Q_EMIT hinted(isOverTime && under->valueLabel
                          ? under->valueLabel(pointer.value) + "    " + handle.hint
                          : handle.hint);
    }
    m_pointerX = isOverTime ? std::optional(position.x()) : std::nullopt;
    if (!m_isRefreshDue)
        m_plot->replotOverlay();
    Q_EMIT pointed(isOverTime ? std::optional(pointer.seconds) : std::nullopt,
                   isOverTime && under->showsPitch ? std::optional(pointer.value) : std::nullopt);
}

void Timeline::setHot(Grip grip)
{
    if (std::exchange(m_hot, grip) != grip)
        refresh();
}

void Timeline::mousePressEvent(QMouseEvent* event)
{
    setFocus();
    const std::shared_ptr<Lane> under = laneAt(event->position());
    if (!under || (m_press && event->button() != Qt::LeftButton))
        return;
    const Pointer pointer = pointerAt(*under, event->position(), event->modifiers());
    const Handle handle = event->button() == Qt::MiddleButton ? panningHandle(m_editor, viewOf(*under))
                                                              : handleAt(under, pointer);
    if (under->activate)
        under->activate();
    if (handle.grip.item != Item{})
        m_editor.pick(handle.grip.item);
    if (event->button() != Qt::RightButton) {
        m_press = std::make_shared<Press>(Press{under, handle, pointer, m_editor.snapshot(), {}});
    } else if (handle.grip.item == Item{} && !m_editor.selection().contains(pointer.seconds)) {
        // The context menu acts where it was asked for.
        m_editor.pick({});
        m_editor.select({pointer.seconds, pointer.seconds});
    }
}

void Timeline::mouseMoveEvent(QMouseEvent* event)
{
    constexpr double dragThresholdPixels = 3;
    if (m_press && !m_press->move && m_press->handle.beginDrag &&
        (event->position() - m_press->from.position).manhattanLength() >= dragThresholdPixels)
        m_press->move = m_press->handle.beginDrag();
    if (m_press && m_press->move) {
        const std::shared_ptr<Press> press = m_press; // the move may end the press
        press->move(press->from, pointerAt(*press->lane, event->position(), event->modifiers()));
    }
    hover(event->position(), event->modifiers());
}

void Timeline::mouseReleaseEvent(QMouseEvent* event)
{
    if (event->button() == Qt::RightButton)
        return;
    const std::shared_ptr<Press> press = std::exchange(m_press, nullptr);
    if (press && press->move && press->handle.endDrag)
        press->handle.endDrag();
    if (press && !press->move && press->handle.click)
        press->handle.click(press->from);
    followTake();
    hover(event->position(), event->modifiers());
}

void Timeline::mouseDoubleClickEvent(QMouseEvent* event)
{
    const std::shared_ptr<Lane> under = laneAt(event->position());
    if (!under || event->button() != Qt::LeftButton)
        return;
    const Pointer pointer = pointerAt(*under, event->position(), event->modifiers());
    if (const Handle handle = handleAt(under, pointer); handle.doubleClick)
        handle.doubleClick(pointer);
    else
        mousePressEvent(event);
}

void Timeline::wheelEvent(QWheelEvent* event)
{
    const std::shared_ptr<Lane> under = laneAt(event->position());
    if (!under)
        return;
    const Pointer pointer = pointerAt(*under, event->position(), event->modifiers());
    const QPoint turn = event->angleDelta();
    const double notches = (std::abs(turn.x()) > std::abs(turn.y()) ? turn.x() : turn.y()) / 120.0;
    const double factor = std::pow(1.3, notches);
    const bool zooms = event->modifiers().testFlag(Qt::ControlModifier);
    const bool movesValues =
        event->modifiers().testFlag(Qt::ShiftModifier) || pointer.position.x() < viewOf(*under).rect.left();
    constexpr double sharePerNotch = 0.1;
    if (movesValues && zooms) {
        zoomRange(*under, factor, pointer.value);
    } else if (movesValues) {
        const double by = sharePerNotch * notches * under->range.size();
        setRange(*under, {under->range.bottom + by, under->range.top + by});
    } else if (zooms) {
        m_editor.zoom(factor, pointer.seconds);
    } else {
        const double bySeconds = -sharePerNotch * notches * m_editor.view().lengthSeconds();
        m_editor.setView({m_editor.view().startSeconds + bySeconds, m_editor.view().endSeconds + bySeconds});
    }
    hover(event->position(), {});
}

} // namespace fushi
