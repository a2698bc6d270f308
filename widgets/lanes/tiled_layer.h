#pragma once

#include "widgets/lanes/column_tiles.h"
#include "widgets/timeline/layer.h"

#include <QImage>

namespace fushi {

/// Paints an image that is made from the tiles that are ready, with those of another zoom standing in for the
/// rest. The image is kept while nothing that it shows changes.
class TiledLayer : public Layer {
public:
    void paint(QPainter& painter, const LaneView& view) override;
    bool isFillingIn() const override { return m_tiles.isBusy(); }

protected:
    /// What the tiles are computed from.
    struct Source {
        AudioPointer audio; ///< null for nothing to paint
        float peak = 0;
        Shared<PitchTrack> track{};
        std::array<double, 2> settings{};

        bool operator==(const Source& other) const
        {
            return audio == other.audio && track.get() == other.track.get() && settings == other.settings;
        }
    };

    /// `refresh` is called when there is more to paint.
    TiledLayer(const Editor& editor, const std::function<void()>& refresh);

    virtual Source source() const = 0;
    virtual std::function<ColumnTiles::Tile(ColumnTiles::Key)> computerFor(const Source& source) const = 0;
    /// `columns` has one for each pixel of the image's width.
    virtual void compose(QImage& image, const LaneView& view,
                         std::span<const std::pair<const ColumnTiles::Tile*, int>> columns) const = 0;

    const Editor& editor() const { return m_editor; }

private:
    struct Picture {
        TimeSpan span;
        ValueRange range;
        QSize size;
        Theme theme;
        Display display;

        bool operator==(const Picture&) const = default;
    };

    const Editor& m_editor;
    Source m_source;
    ColumnTiles m_tiles;
    Picture m_picture;
    QImage m_image;
};

} // namespace fushi
