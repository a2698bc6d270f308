#pragma once

#include "widgets/timeline/lane.h"

#include <QImage>

namespace fushi {

struct FigureOptions {
    static constexpr Limits sizeLimitsMm{40, 600};
    static constexpr Limits dpiLimits{72, 600};

    static constexpr Limits fontLimits{5, 24};
    static constexpr Limits rowLimits{1, 40};

    double widthMm = 170;
    double heightMm = 110; ///< of each row. It is exceeded if the labels need more
    double fontPoints = 8;
    int rowCount = 1; ///< a passage is set in so many rows, all at one scale
    double dpi = 300; ///< PNG only
    bool isGreyscale = false;
    QString warning{}; ///< written above the lanes, as when a result in them is out of date
};

QStringList figureExtensions();
/// Those that are shown and not empty.
Lanes printedLanesOf(Lanes lanes);

class LanePlot;

/// The printed lanes, over a span, laid out for print. On the GUI thread only.
class Figure {
public:
    Figure(const Lanes& lanes, TimeSpan span, const FigureOptions& options);
    ~Figure();

    QSizeF sizeMm() const;
    /// Null if it is too large.
    QImage image(double dpi);
    /// After this the figure can draw nothing else.
    QByteArray svg();
    /// As PDF or SVG, with curves and text as vectors, or as PNG. A PDF has as many pages as its rows need.
    /// Throws FileError.
    void write(const QString& path);
    /// For users, once it has been drawn: what did not fit.
    QStringList remarks() const;

private:
    double pixelsPerMm() const;
    void goToRow(int row);
    void paintWarning(QPainter& painter) const;
    bool paintRows(QPaintDevice& device, double scale, int rowsPerPage,
                   const std::function<void()>& turnPage);

    FigureOptions m_options;
    TimeSpan m_span;
    std::unique_ptr<LanePlot> m_plot;
    QSize m_rowSize; ///< in pixels of the plot, whose font is always 8 points
    int m_warningPixels = 0;
};

/// Returns the figure's remarks. Throws FileError.
QStringList writeFigure(const QString& path, const Lanes& lanes, TimeSpan span, const FigureOptions& options);

} // namespace fushi
