#include "widgets/lanes/spectrogram_layer.h"

#include "core/music/cents.h"
#include "core/separation/separation.h"
#include "core/signal/decibels.h"
#include "core/signal/sharp_spectrogram.h"
#include "core/signal/spectrogram.h"
#include "core/vocoder/envelope_analyser.h"

namespace fushi {
namespace {

/// A tile's shade is 255 at the recording's peak, and falls by 1 for each of these.
constexpr double dbPerShade = 0.5;
/// A Blackman window this long has about the bandwidth of Praat's usual one, 260 Hz.
constexpr double wideWindowSeconds = 0.0065;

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

std::array<QRgb, 256> colourTable(const Theme& theme, const Display& display, double exponent)
{
    constexpr double loudestDb = -8; // no one partial has the whole of the peak
    const std::vector<QColor> stops = colourStops(theme, display.colours);
    std::array<QRgb, 256> colours{};
    for (int unit = 0; unit < std::ssize(colours); ++unit) {
        const double db = (unit - 255) * dbPerShade;
        const double place =
            std::pow(std::clamp(1 + (db - loudestDb) / display.rangeDb, 0.0, 0.9999), exponent) *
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

/// `gainsDb` has one for each row.
template <typename Analyser>
ColumnTiles::Tile shadesOf(Analyser analyser, const AudioSource& audio, ColumnTiles::Key key,
                           std::span<const float> gainsDb)
{
    ColumnTiles::Tile tile{std::vector<std::uint8_t>(gainsDb.size() * ColumnTiles::columnCount), {}};
    for (int column = 0; column < ColumnTiles::columnCount; ++column) {
        const std::span<const float> levelsDb = analyser.levelsDbAt(audio, key.secondsAt(column));
        for (std::size_t row = 0; row < gainsDb.size(); ++row) {
            const float shade = 255 + (levelsDb[row] + gainsDb[row]) / static_cast<float>(dbPerShade);
            tile.shades[row * ColumnTiles::columnCount + column] =
                static_cast<std::uint8_t>(std::clamp(shade, 0.0F, 255.0F));
        }
    }
    return tile;
}

} // namespace

TiledLayer::Source SpectrogramLayer::source() const
{
    const Display& display = editor().take().display;
    const MonoAudio audio = editor().audio();
    if (m_band == Band::Wide)
        return {audio.source,
                audio.peak,
                display.wideShowsEnvelope ? editor().finishedTrack() : Shared<PitchTrack>(),
                {wideWindowSeconds}};
    return {display.colours == SpectrogramColours::None ? nullptr : audio.source,
            audio.peak,
            display.showsEnvelope ? editor().finishedTrack() : Shared<PitchTrack>(),
            {display.windowMs / 1000, display.isSharpened ? 1.0 : 0.0}};
}

std::function<ColumnTiles::Tile(ColumnTiles::Key)> SpectrogramLayer::computerFor(const Source& source) const
{
    constexpr double quietestPeakDb = -80;
    const double peakDb = std::max(powerToDb(std::pow(source.peak, 2)), quietestPeakDb);
    const Rows rows = m_band == Band::Wide ? wideRows : pitchRows;
    std::vector<double> rowsHz;
    std::vector<float> gainsDb;
    for (int row = 0; row < rows.count; ++row) {
        const double value = rows.bottom + row * rows.step;
        rowsHz.push_back(m_band == Band::Wide ? 1000 * value : centsToHz(value));
        // The wide band is raised by 6 dB an octave, as the envelope is already.
        gainsDb.push_back(static_cast<float>(
            (m_band == Band::Wide && !source.track ? powerToDb(1 + value * value) : 0) - peakDb));
    }
    // The envelope is that of the voice alone.
    return [=, audio = voiceIn(source.audio, source.track)](ColumnTiles::Key key) {
        const auto [windowSeconds, isSharpened] = source.settings;
        if (source.track)
            return shadesOf(EnvelopeAnalyser(audio->sampleRate(), source.track, rowsHz), *audio, key,
                            gainsDb);
        if (isSharpened != 0)
            return shadesOf(SharpSpectrogramAnalyser(audio->sampleRate(), windowSeconds, rowsHz.front(),
                                                     rows.step, rows.count),
                            *audio, key, gainsDb);
        return shadesOf(SpectrogramAnalyser(audio->sampleRate(), windowSeconds, rowsHz), *audio, key,
                        gainsDb);
    };
}

void SpectrogramLayer::compose(QImage& image, const LaneView& view,
                               std::span<const std::pair<const ColumnTiles::Tile*, int>> columns) const
{
    static const std::vector<std::uint8_t> blank(static_cast<std::size_t>(pitchRows.count) *
                                                 ColumnTiles::columnCount);
    std::vector<const std::uint8_t*> shades;
    for (const auto& [tile, column] : columns)
        shades.push_back(tile != nullptr && !tile->shades.empty() ? tile->shades.data() + column
                                                                  : blank.data());
    // No curve needs to stand out from the wide band, so it may go to black, and show faint consonants.
    Theme theme = view.theme;
    Display display = editor().take().display;
    if (m_band == Band::Wide) {
        theme.loudest = theme.text;
        display.rangeDb += 5;
        display.colours =
            display.colours == SpectrogramColours::None ? SpectrogramColours::Grey : display.colours;
    }
    const std::array<QRgb, 256> colours = colourTable(theme, display, m_band == Band::Wide ? 1.3 : 1.8);
    const Rows rows = m_band == Band::Wide ? wideRows : pitchRows;
    for (int y = 0; y < image.height(); ++y) {
        const double value = view.range.top - (y + 0.5) / image.height() * view.range.size();
        const double row = std::clamp((value - rows.bottom) / rows.step, 0.0, rows.count - 1.001);
        const int below = static_cast<int>(row) * ColumnTiles::columnCount;
        const int above = below + ColumnTiles::columnCount;
        const auto weight = static_cast<int>(256 * (row - std::floor(row)));
        auto* const line = reinterpret_cast<QRgb*>(image.scanLine(y));
        for (std::size_t x = 0; x < shades.size(); ++x)
            line[x] = colours[(shades[x][below] * (256 - weight) + shades[x][above] * weight) / 256];
    }
}

} // namespace fushi
