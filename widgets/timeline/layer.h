#pragma once

#include "widgets/timeline/editor.h"
#include "widgets/timeline/theme.h"

#include <QRectF>

#include <functional>

class QPainter;

namespace fushi {

struct ValueRange {
    double bottom = 0;
    double top = 1;

    double size() const { return top - bottom; }
    bool operator==(const ValueRange&) const = default;
};

/// The part of an item that a handle moves.
struct Grip {
    enum class Part { Body, Start, End, Peak };

    Item item;
    Part part = Part::Body;

    bool operator==(const Grip&) const = default;
};

/// One lane as it stands on the screen or the page: the way between times, values and pixels.
struct LaneView {
    QRectF rect;
    TimeSpan span;
    ValueRange range;
    Theme theme;
    Grip hot{}; ///< under the pointer, or being dragged

    /// A figure has no handles or highlights, and more detail than its nominal pixels.
    bool isFigure = false;
    int* crowdedLabelCount = nullptr; ///< a figure counts here the labels that it has no room for

    double detail() const { return isFigure ? 3 : 1; }
    double secondsPerPixel() const { return span.lengthSeconds() / rect.width(); }
    double xOf(double seconds) const
    {
        return rect.left() + (seconds - span.startSeconds) / secondsPerPixel();
    }
    double yOf(double value) const
    {
        return rect.bottom() - (value - range.bottom) / range.size() * rect.height();
    }
    double secondsAt(double x) const { return span.startSeconds + (x - rect.left()) * secondsPerPixel(); }
    double valueAt(double y) const
    {
        return range.bottom + (rect.bottom() - y) / rect.height() * range.size();
    }
    /// As `xOf`, but never far outside the lane, where painting would be slow.
    double nearXOf(double seconds) const
    {
        return std::clamp(xOf(seconds), rect.left() - 20, rect.right() + 20);
    }
};

struct Pointer {
    QPointF position;
    double seconds = 0;
    double value = 0;
    Qt::KeyboardModifiers modifiers{};
};

/// What the mouse would do at one place. Any of the functions may be missing.
struct Handle {
    /// Called for each move of a drag, with where it began.
    using Move = std::function<void(const Pointer& from, const Pointer& to)>;

    QString hint;
    Qt::CursorShape cursor = Qt::ArrowCursor;
    Grip grip{}; ///< its item is picked by a press
    std::function<Move()> beginDrag{};
    std::function<void()> endDrag{};
    std::function<void(const Pointer&)> click{};
    std::function<void(const Pointer&)> doubleClick{};
};

/// How near the pointer must be to a handle, in pixels.
inline constexpr double gripPixels = 6;

/// Paints one thing in a lane.
class Layer {
public:
    struct Legend {
        QString name;
        QColor colour;
        Qt::PenStyle line = Qt::SolidLine;
        double widthPixels = 2;
        const char* key = nullptr; ///< never translated; with one, hiding the curve is kept with the take
        std::function<void(QPainter&, QPointF centre)> paintMark{}; ///< in the place of a line
    };

    virtual ~Layer() = default;
    virtual void paint(QPainter& painter, const LaneView& view) = 0;
    /// Whether more of what was last painted is on its way.
    virtual bool isFillingIn() const { return false; }
    /// Nothing while the layer has nothing to show.
    virtual std::optional<Legend> legend(const Theme& /*theme*/) const { return std::nullopt; }

    /// By a click on its legend.
    bool isHidden = false;
};

/// Says what the mouse does in a lane; nothing where it leaves that to the tools added before it.
using Tool = std::function<std::optional<Handle>(const Pointer&, const LaneView&)>;

} // namespace fushi
