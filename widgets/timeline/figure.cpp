#include "widgets/timeline/figure.h"

#include "core/files/file_error.h"
#include "core/files/file_io.h"
#include "widgets/timeline/lane_plot.h"

#include <QBuffer>
#include <QPdfWriter>
#include <QSvgGenerator>

namespace fushi {
namespace {

struct FigureText {
    Q_DECLARE_TR_FUNCTIONS(FigureText)
};

constexpr double mmPerInch = 25.4;
constexpr int nominalDpi = 96;
constexpr int fontPixels = 11;
constexpr double nominalPoints = 8;
constexpr int warningMarginPixels = 3;

/// Copies, so that their heights can be set for the page.
Lanes lanesForPage(const Lanes& lanes)
{
    constexpr double shareOfScreenHeight = 0.65;
    Lanes chosen = printedLanesOf(lanes);
    for (std::shared_ptr<Lane>& lane : chosen) {
        lane = std::make_shared<Lane>(*lane);
        lane->height = static_cast<int>(shareOfScreenHeight * lane->height);
    }
    return chosen;
}

/// What a painting adds to an SVG file.
QByteArray svgElementsOf(QSize size, const std::function<void(QCPPainter&)>& paint)
{
    QBuffer buffer;
    QSvgGenerator svg;
    svg.setOutputDevice(&buffer);
    svg.setResolution(nominalDpi);
    svg.setSize(size);
    QCPPainter painter(&svg);
    painter.setMode(QCPPainter::pmVectorized);
    paint(painter);
    painter.end();
    const QByteArray& whole = buffer.data();
    const qsizetype start = whole.indexOf("<defs>");
    return whole.mid(start, whole.lastIndexOf("</svg>") - start);
}

} // namespace

QStringList figureExtensions()
{
    return {"pdf", "svg", "png"};
}

Lanes printedLanesOf(Lanes lanes)
{
    std::erase_if(lanes, [](const std::shared_ptr<Lane>& lane) {
        return !lane->isOnShow() || (lane->emptyHint && !lane->emptyHint().isEmpty());
    });
    return lanes;
}

Figure::Figure(const Lanes& lanes, TimeSpan span, const FigureOptions& options)
    : m_options(options),
      m_span(span),
      m_plot(std::make_unique<LanePlot>()),
      m_rowSize((QSizeF(options.widthMm, options.heightMm) * pixelsPerMm()).toSize())
{
    QFont font = m_plot->font();
    font.setPixelSize(fontPixels);
    font.setHintingPreference(QFont::PreferNoHinting);
    m_plot->setFont(font);
    if (!options.warning.isEmpty()) {
        m_warningPixels = QFontMetrics(font)
                              .boundingRect({0, 0, m_rowSize.width() - 2 * warningMarginPixels, 0},
                                            Qt::TextWordWrap, options.warning)
                              .height() +
                          2 * warningMarginPixels;
        m_rowSize.rheight() -= options.rowCount == 1 ? m_warningPixels : 0;
    }
    m_plot->makePrinted();
    m_plot->setTheme(Theme::forPaper(options.isGreyscale));
    m_plot->setLanes(lanesForPage(lanes));
    goToRow(0);
    m_rowSize.setHeight(std::max(m_rowSize.height(), m_plot->leastHeight()));
}

Figure::~Figure() = default;

double Figure::pixelsPerMm() const
{
    return nominalDpi / mmPerInch * nominalPoints / m_options.fontPoints;
}

QSizeF Figure::sizeMm() const
{
    const double heightMm = (m_warningPixels + m_options.rowCount * m_rowSize.height()) / pixelsPerMm();
    const double wantedMm = m_options.rowCount * m_options.heightMm;
    return {m_options.widthMm,
            heightMm < wantedMm + m_options.rowCount / pixelsPerMm() ? wantedMm : heightMm};
}

void Figure::goToRow(int row)
{
    const double rowSeconds = m_span.lengthSeconds() / m_options.rowCount;
    m_plot->setSpan({m_span.startSeconds + row * rowSeconds, m_span.startSeconds + (row + 1) * rowSeconds});
    m_plot->setViewport({{}, m_rowSize});
    m_plot->arrange();
}

void Figure::paintWarning(QPainter& painter) const
{
    painter.setFont(m_plot->font());
    painter.setPen(Qt::black);
    painter.drawText(QRect(0, 0, m_rowSize.width(), m_warningPixels)
                         .adjusted(warningMarginPixels, warningMarginPixels, -warningMarginPixels, 0),
                     Qt::TextWordWrap, m_options.warning);
}

bool Figure::paintRows(QPaintDevice& device, double scale, int rowsPerPage,
                       const std::function<void()>& turnPage)
{
    QCPPainter painter;
    if (!painter.begin(&device))
        return false;
    painter.setMode(QCPPainter::pmVectorized);
    painter.scale(scale, scale);
    for (int row = 0; row < m_options.rowCount; ++row) {
        if (row > 0 && row % rowsPerPage == 0)
            turnPage();
        if (row % rowsPerPage == 0)
            paintWarning(painter);
        goToRow(row);
        painter.save();
        painter.translate(0, m_warningPixels + row % rowsPerPage * m_rowSize.height());
        m_plot->toPainter(&painter, m_rowSize.width(), m_rowSize.height());
        painter.restore();
    }
    return painter.end();
}

QImage Figure::image(double dpi)
{
    constexpr double mostPixels = 2.5e8;
    const QSizeF size = sizeMm() / mmPerInch * dpi;
    QImage image =
        size.width() * size.height() > mostPixels ? QImage() : QImage(size.toSize(), QImage::Format_RGB32);
    image.fill(Qt::white);
    if (image.isNull() || !paintRows(image, dpi / mmPerInch / pixelsPerMm(), m_options.rowCount, {}))
        return {};
    image.setDotsPerMeterX(qRound(1000 * dpi / mmPerInch));
    image.setDotsPerMeterY(image.dotsPerMeterX());
    return m_options.isGreyscale ? image.convertToFormat(QImage::Format_Grayscale8) : image;
}

// Qt's SVG generator ignores clipping, so each lane's inside is painted by itself, and put into a group that
// clips.
QByteArray Figure::svg()
{
    const int height = m_warningPixels + m_options.rowCount * m_rowSize.height();
    QByteArray svg =
        QString(
            R"(<?xml version="1.0" encoding="UTF-8"?>%5<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" )"
            R"(version="1.1" width="%1mm" height="%2mm" viewBox="0 0 %3 %4">%5<rect width="%3" height="%4" fill="#ffffff"/>%5)")
            .arg(sizeMm().width())
            .arg(sizeMm().height())
            .arg(m_rowSize.width())
            .arg(height)
            .arg("\n")
            .toUtf8();
    svg += svgElementsOf(m_rowSize, [&](QCPPainter& painter) { paintWarning(painter); });
    m_plot->leaveInsidesOut();
    int clipCount = 0;
    for (int row = 0; row < m_options.rowCount; ++row) {
        goToRow(row);
        svg += QString("<g transform=\"translate(0 %1)\">\n")
                   .arg(m_warningPixels + row * m_rowSize.height())
                   .toUtf8();
        for (const std::shared_ptr<Lane>& lane : m_plot->shownLanes()) {
            const QRectF rect = m_plot->viewOf(*lane).rect;
            svg +=
                QString(
                    R"svg(<clipPath id="lane%1"><rect x="%2" y="%3" width="%4" height="%5"/></clipPath><g clip-path="url(#lane%1)">)svg")
                    .arg(++clipCount)
                    .arg(rect.x())
                    .arg(rect.y())
                    .arg(rect.width())
                    .arg(rect.height())
                    .toUtf8();
            svg +=
                svgElementsOf(m_rowSize, [&](QCPPainter& painter) { m_plot->paintInside(painter, *lane); }) +
                "</g>\n";
        }
        svg += svgElementsOf(m_rowSize,
                             [&](QCPPainter& painter) {
                                 m_plot->toPainter(&painter, m_rowSize.width(), m_rowSize.height());
                             }) +
               "</g>\n";
    }
    return svg + "</svg>\n";
}

void Figure::write(const QString& path)
{
    writeAtomically(path, [&](QFileDevice& file) {
        bool isPainted = false;
        if (extensionOf(path) == "pdf") {
            constexpr double tallestPageMm = 250; // A4 within its margins
            const double rowMm = m_rowSize.height() / pixelsPerMm();
            const int rowsPerPage =
                std::clamp(static_cast<int>(tallestPageMm / rowMm), 1, m_options.rowCount);
            QPdfWriter pdf(&file);
            pdf.setCreator("Fushi");
            pdf.setResolution(nominalDpi);
            pdf.setPageLayout({QPageSize(sizeMm() - QSizeF(0, (m_options.rowCount - rowsPerPage) * rowMm),
                                         QPageSize::Millimeter, {}, QPageSize::ExactMatch),
                               QPageLayout::Portrait,
                               {}});
            isPainted =
                paintRows(pdf, m_options.fontPoints / nominalPoints, rowsPerPage, [&] { pdf.newPage(); });
        } else {
            isPainted =
                extensionOf(path) == "svg" ? file.write(svg()) > 0 : image(m_options.dpi).save(&file, "PNG");
        }
        if (!isPainted && file.error() == QFileDevice::NoError)
            throw FileError(
                path, QCoreApplication::translate("Figure", "the figure cannot be drawn at this size."));
    });
}

QStringList Figure::remarks() const
{
    QStringList remarks;
    if (const double rowMm = m_rowSize.height() / pixelsPerMm(); rowMm > m_options.heightMm + 1)
        remarks << FigureText::tr("Its labels need a height of %1 mm.").arg(qRound(rowMm));
    if (m_plot->crowdedLabelCount() > 0)
        remarks << FigureText::tr(
            "There is too little room for %n label(s). Use more rows, or a shorter passage.", nullptr,
            m_plot->crowdedLabelCount());
    return remarks;
}

QStringList writeFigure(const QString& path, const Lanes& lanes, TimeSpan span, const FigureOptions& options)
{
    Figure figure(lanes, span, options);
    figure.write(path);
    return figure.remarks();
}

} // namespace fushi
