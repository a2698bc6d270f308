#pragma once

#include "widgets/lanes/tiled_layer.h"

namespace fushi {

/// The spectrogram under the pitch, or the wide-band one on a linear axis.
class SpectrogramLayer final : public TiledLayer {
public:
    enum class Band { Narrow, Wide };

    /// In the lane's values: cents, or kHz.
    struct Rows {
        double bottom;
        double step;
        int count;
    };
    static constexpr Rows pitchRows{2000, 10, 1121};
    static constexpr Rows wideRows{0, 0.025, 321};

    SpectrogramLayer(const Editor& editor, const std::function<void()>& refresh, Band band)
        : TiledLayer(editor, refresh), m_band(band)
    {
    }

private:
    Source source() const override;
    std::function<ColumnTiles::Tile(ColumnTiles::Key)> computerFor(const Source& source) const override;
    void compose(QImage& image, const LaneView& view,
                 std::span<const std::pair<const ColumnTiles::Tile*, int>> columns) const override;

    Band m_band;
};

} // namespace fushi
