#include "widgets/lanes/sound_lanes.h"

#include "core/reports/labels.h"
#include "core/separation/separation.h"
#include "core/vocoder/formants.h"
#include "widgets/lanes/spectrogram_layer.h"

#include <QCoreApplication>
#include <QLocale>
#include <QPainter>

namespace fushi {
namespace {

struct SoundLanes {
    Q_DECLARE_TR_FUNCTIONS(SoundLanes)
};

/// The least and the greatest sample of each column.
class WaveformLayer final : public TiledLayer {
public:
    WaveformLayer(const Editor& editor, const std::function<void()>& refresh) : TiledLayer(editor, refresh) {}

    void paint(QPainter& painter, const LaneView& view) override
    {
        const AudioPointer audio = editor().audio().source;
        if (audio && view.secondsPerPixel() / view.detail() * audio->sampleRate() < 1)
            paintSamples(painter, view, *audio);
        else
            TiledLayer::paint(painter, view);
    }

private:
    static constexpr float quietestScale = 1e-4F;
    static constexpr double shareOfLane = 0.47;

    Source source() const override { return {editor().audio().source}; }

    static std::pair<float, float> extremesIn(const AudioSource& audio, double seconds, double lengthSeconds)
    {
        // Of a wider column only the middle is read, or a whole play would have to be decoded.
        constexpr double mostSeconds = 0.064;
        const auto count =
            static_cast<SampleIndex>(std::min(lengthSeconds, mostSeconds) * audio.sampleRate()) + 2;
        const auto [least, most] =
            std::ranges::minmax(audio.read(std::llround(seconds * audio.sampleRate()) - count / 2, count));
        return {least, most};
    }

    std::function<ColumnTiles::Tile(ColumnTiles::Key)> computerFor(const Source& source) const override
    {
        return [audio = source.audio](ColumnTiles::Key key) {
            ColumnTiles::Tile tile;
            for (int column = 0; column < ColumnTiles::columnCount; ++column) {
                const auto [least, most] =
                    extremesIn(*audio, key.secondsAt(column), ColumnTiles::columnSeconds(key.level));
                tile.values.insert(tile.values.end(), {least, most});
            }
            return tile;
        };
    }

    void compose(QImage& image, const LaneView& view,
                 std::span<const std::pair<const ColumnTiles::Tile*, int>> columns) const override
    {
        const double pixelSeconds = view.span.lengthSeconds() / image.width();
        const bool isFinerThanTiles = pixelSeconds < 0.7 * ColumnTiles::columnSeconds(0);
        std::vector<std::pair<float, float>> extremes(columns.size());
        float scale = quietestScale;
        for (std::size_t x = 0; x < columns.size(); ++x) {
            const auto [tile, column] = columns[x];
            if (tile != nullptr && !tile->values.empty())
                extremes[x] =
                    isFinerThanTiles
                        ? extremesIn(*editor().audio().source,
                                     view.span.startSeconds + (static_cast<double>(x) + 0.5) * pixelSeconds,
                                     pixelSeconds)
                        : std::pair(tile->values[2 * static_cast<std::size_t>(column)],
                                    tile->values[2 * static_cast<std::size_t>(column) + 1]);
            scale = std::max({scale, -extremes[x].first, extremes[x].second});
        }
        image.fill(view.theme.lane);
        const auto rowOf = [&](float sample) {
            return static_cast<int>(image.height() * (0.5 - shareOfLane * sample / scale));
        };
        const QRgb ink = view.theme.faintText.rgb();
        auto* const pixels = reinterpret_cast<QRgb*>(image.bits());
        for (std::size_t x = 0; x < extremes.size(); ++x) {
            for (int y = rowOf(extremes[x].second); y <= rowOf(extremes[x].first); ++y)
                pixels[y * extremes.size() + x] = ink;
        }
    }

    static void paintSamples(QPainter& painter, const LaneView& view, const AudioSource& audio)
    {
        constexpr double dotSpacingPixels = 6;
        const auto first = static_cast<SampleIndex>(view.span.startSeconds * audio.sampleRate());
        std::vector<float> samples(static_cast<std::size_t>(view.span.lengthSeconds() * audio.sampleRate()) +
                                   3);
        try {
            audio.read(first, samples);
        } catch (const std::runtime_error&) {
            return; // analysis and playback tell the user that the file cannot be read
        }
        const float scale = std::max({quietestScale, -std::ranges::min(samples), std::ranges::max(samples)});
        QPolygonF points;
        for (const float sample : samples)
            points << QPointF(view.xOf(static_cast<double>(first + points.size()) / audio.sampleRate()),
                              view.rect.top() + view.rect.height() * (0.5 - shareOfLane * sample / scale));
        painter.fillRect(QRectF(view.rect.left(), view.rect.center().y(), view.rect.width(), 1),
                         view.theme.grid);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(view.theme.text, view.isFigure ? 0.6 : 1));
        painter.drawPolyline(points);
        painter.setBrush(view.theme.text);
        for (qsizetype index = 0; index < points.size() &&
                                  view.rect.width() > dotSpacingPixels * static_cast<double>(points.size());
             ++index)
            painter.drawEllipse(points[index], 1.5, 1.5);
    }
};

class FormantLayer final : public Layer {
public:
    FormantLayer(const Editor& editor, const std::function<void()>& refresh) : m_editor(editor)
    {
        QObject::connect(&m_tiles, &ColumnTiles::tileReady, &m_tiles, refresh);
    }

    bool isFillingIn() const override { return m_tiles.isBusy(); }

    void paint(QPainter& painter, const LaneView& view) override
    {
        constexpr double widestSeconds = 30;
        constexpr double spacingPixels = 4;
        if (!followSource() || view.span.lengthSeconds() > widestSeconds)
            return;
        constexpr int finestLevel = 2;
        const int level =
            std::max(ColumnTiles::levelFor(spacingPixels * view.secondsPerPixel()), finestLevel);
        const double stepSeconds = ColumnTiles::columnSeconds(level);
        m_tiles.prepare(view.span, level, view.isFigure);
        for (auto step = std::llround(view.span.startSeconds / stepSeconds);
             static_cast<double>(step) * stepSeconds < view.span.endSeconds; ++step) {
            const double seconds = static_cast<double>(step) * stepSeconds;
            const auto [tile, column] = m_tiles.columnAt(seconds, level);
            for (std::size_t index = 0; tile != nullptr && !tile->values.empty() && index < Formants().size();
                 ++index) {
                if (const double hz = tile->values[column * Formants().size() + index]; !std::isnan(hz))
                    painter.fillRect(QRectF(view.xOf(seconds) - 1, view.yOf(hz / 1000) - 1, 2, 2),
                                     colourIn(view.theme));
            }
        }
    }

    std::optional<Legend> legend(const Theme& theme) const override
    {
        return Legend{SoundLanes::tr("Formants"), theme.isGreyscale ? theme.grid : colourIn(theme),
                      Qt::DotLine, 2, "formants"};
    }

private:
    static QColor colourIn(const Theme& theme)
    {
        return theme.isGreyscale ? theme.lane : QColor(0xF0, 0x3C, 0x28);
    }

    bool followSource()
    {
        const std::tuple source(m_editor.audio().source,
                                std::shared_ptr<const PitchTrack>(m_editor.finishedTrack()),
                                m_editor.take().display.formantCeilingHz);
        if (!std::get<0>(source) || !std::get<1>(source))
            return false;
        if (std::exchange(m_source, source) == source)
            return true;
        m_tiles.setSource([track = m_editor.finishedTrack(),
                           voice = voiceIn(std::get<0>(source), m_editor.finishedTrack()),
                           ceilingHz = std::get<2>(source)](ColumnTiles::Key key) {
            FormantEstimator estimator(voice->sampleRate(), ceilingHz);
            ColumnTiles::Tile tile;
            for (int column = 0; column < ColumnTiles::columnCount; ++column) {
                for (const double hz :
                     estimator.estimate(*voice, key.secondsAt(column), track->f0HzAt(key.secondsAt(column))))
                    tile.values.push_back(static_cast<float>(hz));
            }
            return tile;
        });
        return true;
    }

    const Editor& m_editor;
    std::tuple<AudioPointer, std::shared_ptr<const PitchTrack>, double> m_source;
    ColumnTiles m_tiles;
};

} // namespace

Lane waveformLane(const Editor& editor, const std::function<void()>& refresh)
{
    Lane lane{.key = waveformLaneKey, .title = SoundLanes::tr("Wave"), .height = 70, .isShown = false};
    lane.applies = [&editor] { return editor.take().audio.has_value(); };
    lane.layers = {std::make_shared<WaveformLayer>(editor, refresh)};
    return lane;
}

Lane spectrogramLane(const Editor& editor, const std::function<void()>& refresh)
{
    static constexpr ValueRange usualKilohertz{0, 5.5};
    constexpr SpectrogramLayer::Rows rows = SpectrogramLayer::wideRows;
    Lane lane{.key = spectrogramLaneKey,
              .title = SoundLanes::tr("Wide-band Spectrogram"),
              .height = 150,
              .isShown = false,
              .range = usualKilohertz};
    lane.zoomLimits = {rows.bottom, rows.step * (rows.count - 1)};
    lane.fittingRange = [] { return usualKilohertz; };
    lane.applies = [&editor] { return editor.take().audio.has_value(); };
    lane.axisLabel = [] { return SoundLanes::tr("Frequency"); };
    lane.valueLabel = [](double kilohertz) {
        return SoundLanes::tr("%1 Hz").arg(numberLabel(1000 * kilohertz, 0));
    };
    lane.ticks = [](const LaneView& view) {
        return evenTicks(view, 18, [](double kilohertz) {
            return SoundLanes::tr("%1 kHz").arg(QLocale().toString(kilohertz, 'g', 3));
        });
    };
    lane.layers = {std::make_shared<SpectrogramLayer>(editor, refresh, SpectrogramLayer::Band::Wide),
                   std::make_shared<FormantLayer>(editor, refresh)};
    return lane;
}

} // namespace fushi
