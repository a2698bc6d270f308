#include "widgets/lanes/spectrogram_layer.h"

#include <QPainter>

namespace fushi {
namespace {

using Tiles = SpectrogramTiles;

constexpr int coarsestLevel = 18;

/// The level whose columns lie about a pixel apart.
int levelFor(double secondsPerPixel)
{
    return std::clamp(static_cast<int>(std::lround(std::log2(secondsPerPixel / Tiles::columnSeconds(0)))), 0,
                      coarsestLevel);
}

/// The tiles in view, and then one to each side, which scrolling needs next.
std::vector<Tiles::Key> keysFor(TimeSpan span, int level)
{
    const double tileSeconds = Tiles::columnCount * Tiles::columnSeconds(level);
    const auto first = static_cast<std::int64_t>(span.startSeconds / tileSeconds);
    const auto last = static_cast<std::int64_t>(span.endSeconds / tileSeconds);
    std::vector<Tiles::Key> keys;
    for (std::int64_t index = first; index <= last + 1; ++index)
        keys.push_back({level, index});
    if (first > 0)
        keys.push_back({level, first - 1});
    return keys;
}

/// From the quietest to the loudest. All start at the lane's colour, so that the curves stand out.
std::vector<QColor> colourStops(const Theme& theme, SpectrogramColours colours)
{
    const bool isDark = theme.lane.lightness() < 128;
    if (theme.isGreyscale || colours == SpectrogramColours::Grey)
        return {theme.lane, theme.loudest};
    if (colours == SpectrogramColours::Sepia)
        return {theme.lane, isDark ? 0x5C4A30U : 0xDDC59BU, isDark ? 0xC4A26AU : 0x8A6434U};
    if (isDark)
        return {theme.lane, 0x3B1560, 0xA02A62, 0xE8633C, 0xFBE48A};
    return {theme.lane, 0xFCE9A0, 0xF4A259, 0xD0495B, 0x5B2166};
}

std::array<QRgb, 256> colourTable(const Theme& theme, const Display& display)
{
    constexpr double loudestDb = -8; // no one partial has the whole of the peak
    const std::vector<QColor> stops = colourStops(theme, display.colours);
    std::array<QRgb, 256> colours{};
    for (int unit = 0; unit < std::ssize(colours); ++unit) {
        const double db = (unit - 255) * Tiles::dbPerUnit;
        const double place = std::pow(std::clamp(1 + (db - loudestDb) / display.rangeDb, 0.0, 0.9999), 1.8) *
                             static_cast<double>(stops.size() - 1);
        const auto below = static_cast<std::size_t>(place);
        const auto mix = [&](int (QColor::*part)() const) {
            return static_cast<int>(std::lround(
                std::lerp((stops[below].*part)(), (stops[below + 1].*part)(), place - std::floor(place))));
        };
        colours[unit] = qRgb(mix(&QColor::red), mix(&QColor::green), mix(&QColor::blue));
    }
    return colours;
}

} // namespace

SpectrogramLayer::SpectrogramLayer(const Editor& editor, const std::function<void()>& refresh)
    : m_editor(editor)
{
    QObject::connect(&m_tiles, &Tiles::tileReady, &m_tiles, [this, refresh] {
        m_picture = {};
        refresh();
    });
}

void SpectrogramLayer::paint(QPainter& painter, const LaneView& view)
{
    const MonoAudio audio = m_editor.audio();
    const Display& display = m_editor.take().display;
    const Shared<PitchTrack> track = display.showsEnvelope ? m_editor.finishedTrack() : Shared<PitchTrack>();
    m_tiles.setSource(audio, display.windowMs / 1000, track);
    if (!audio.source || display.colours == SpectrogramColours::None)
        return;
    const Picture picture{view.span,  view.range,         (view.rect.size() * view.detail()).toSize(),
                          view.theme, audio.source.get(), track.get(),
                          display};
    if (picture != m_picture || view.isFigure) {
        const std::vector<Tiles::Key> keys =
            keysFor(view.span, levelFor(view.secondsPerPixel() / view.detail()));
        if (view.isFigure)
            m_tiles.require(keys);
        else
            m_tiles.request(keys);
        compose(picture);
    }
    painter.drawImage(view.rect, m_image);
}

const std::uint8_t* SpectrogramLayer::columnAt(double seconds, int level)
{
    for (const int offset : {0, 1, -1, 2, -2, 3, 4, 5}) {
        if (level + offset < 0)
            continue;
        const std::int64_t column = std::llround(seconds / Tiles::columnSeconds(level + offset));
        if (const Tiles::Tile* tile = m_tiles.find({level + offset, column / Tiles::columnCount}))
            return tile->data() + column % Tiles::columnCount;
    }
    return nullptr;
}

void SpectrogramLayer::compose(const Picture& picture)
{
    m_picture = picture;
    if (m_image.size() != picture.size)
        m_image = QImage(picture.size, QImage::Format_RGB32);
    const int width = picture.size.width();
    const double secondsPerPixel = picture.span.lengthSeconds() / width;
    static const Tiles::Tile blank(static_cast<std::size_t>(Tiles::rowCount) * Tiles::columnCount);
    std::vector<const std::uint8_t*> columns(width);
    for (int x = 0; x < width; ++x) {
        const std::uint8_t* column =
            columnAt(picture.span.startSeconds + (x + 0.5) * secondsPerPixel, levelFor(secondsPerPixel));
        columns[x] = column != nullptr ? column : blank.data();
    }

    const std::array<QRgb, 256> colours = colourTable(picture.theme, picture.display);
    for (int y = 0; y < picture.size.height(); ++y) {
        const double cents = picture.range.top - (y + 0.5) / picture.size.height() * picture.range.size();
        const double row =
            std::clamp((cents - Tiles::bottomCents) / Tiles::centsPerRow, 0.0, Tiles::rowCount - 1.001);
        const int below = static_cast<int>(row) * Tiles::columnCount;
        const int above = below + Tiles::columnCount;
        const auto weight = static_cast<int>(256 * (row - std::floor(row)));
        auto* const line = reinterpret_cast<QRgb*>(m_image.scanLine(y));
        for (int x = 0; x < width; ++x)
            line[x] = colours[(columns[x][below] * (256 - weight) + columns[x][above] * weight) / 256];
    }
}

} // namespace fushi
