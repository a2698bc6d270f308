#include "widgets/timeline/figure.h"

#include "core/files/file_error.h"
#include "core/files/file_io.h"
#include "widgets/timeline/lane_plot.h"

#include <QPdfWriter>
#include <QSvgGenerator>

namespace fushi {
namespace {

constexpr double mmPerInch = 25.4;
constexpr int nominalDpi = 96;
constexpr int fontPixels = 11; // 8 points

/// Copies, so that their heights can be set for the page.
Lanes lanesForPage(const Lanes& lanes)
{
    constexpr double shareOfScreenHeight = 0.65;
    Lanes chosen;
    for (const std::shared_ptr<Lane>& lane : lanes) {
        if (lane->emptyHint && !lane->emptyHint().isEmpty())
            continue;
        chosen.push_back(std::make_shared<Lane>(*lane));
        chosen.back()->height = static_cast<int>(shareOfScreenHeight * lane->height);
    }
    return chosen;
}

/// Returns how many pixels it takes at the top of the page.
int paintWarning(QPainter& painter, const QString& warning, const QFont& font, QSize size)
{
    if (warning.isEmpty())
        return 0;
    constexpr int marginPixels = 3;
    QRect used;
    painter.setFont(font);
    painter.setPen(Qt::black);
    painter.drawText(QRect({}, size).adjusted(marginPixels, marginPixels, -marginPixels, -size.height() / 2),
                     Qt::TextWordWrap, warning, &used);
    return std::min(used.height() + 2 * marginPixels, size.height() / 2);
}

bool paintOn(QPaintDevice& device, LanePlot& plot, const QString& warning, QSize size, double scale)
{
    QCPPainter painter;
    if (!painter.begin(&device))
        return false;
    painter.setMode(QCPPainter::pmVectorized);
    painter.scale(scale, scale);
    if (const int taken = paintWarning(painter, warning, plot.font(), size); taken > 0) {
        painter.translate(0, taken);
        size.rheight() -= taken;
        plot.setViewport({{}, size});
        plot.arrange();
    }
    plot.toPainter(&painter, size.width(), size.height());
    return painter.end();
}

} // namespace

QStringList figureExtensions()
{
    return {"pdf", "svg", "png"};
}

void writeFigure(const QString& path, const Lanes& lanes, TimeSpan span, const FigureOptions& options)
{
    const QSizeF sizeMm(options.widthMm, options.heightMm);
    const QSize size = (sizeMm / mmPerInch * nominalDpi).toSize();
    LanePlot plot;
    QFont font = plot.font();
    font.setPixelSize(fontPixels);
    font.setHintingPreference(QFont::PreferNoHinting);
    plot.setFont(font);
    plot.makeFigure();
    plot.setTheme(Theme::forPaper(options.isGreyscale));
    plot.setSpan(span);
    plot.setViewport({{}, size});
    plot.setLanes(lanesForPage(lanes));

    writeAtomically(path, [&](QFileDevice& file) {
        bool isPainted = false;
        if (extensionOf(path) == "pdf") {
            QPdfWriter pdf(&file);
            pdf.setCreator("Fushi");
            pdf.setResolution(nominalDpi);
            pdf.setPageLayout({QPageSize(sizeMm, QPageSize::Millimeter, {}, QPageSize::ExactMatch),
                               QPageLayout::Portrait,
                               {}});
            isPainted = paintOn(pdf, plot, options.warning, size, 1);
        } else if (extensionOf(path) == "svg") {
            QSvgGenerator svg;
            svg.setOutputDevice(&file);
            svg.setResolution(nominalDpi);
            svg.setSize(size);
            svg.setViewBox(QRect({}, size));
            svg.setTitle({});
            svg.setDescription({});
            isPainted = paintOn(svg, plot, options.warning, size, 1);
        } else {
            QImage image((sizeMm / mmPerInch * options.dpi).toSize(), QImage::Format_RGB32);
            image.fill(Qt::white);
            isPainted = paintOn(image, plot, options.warning, size, options.dpi / nominalDpi);
            image.setDotsPerMeterX(qRound(1000 * options.dpi / mmPerInch));
            image.setDotsPerMeterY(image.dotsPerMeterX());
            isPainted =
                isPainted && (options.isGreyscale ? image.convertToFormat(QImage::Format_Grayscale8) : image)
                                 .save(&file, "PNG");
        }
        if (!isPainted && file.error() == QFileDevice::NoError)
            throw FileError(
                path, QCoreApplication::translate("Figure", "the figure cannot be drawn at this size."));
    });
}

} // namespace fushi
