#pragma once

#include "widgets/lanes/spectrogram_tiles.h"
#include "widgets/timeline/layer.h"

#include <QImage>

namespace fushi {

/// Paints the tiles that are ready, with those of another zoom standing in for the rest.
class SpectrogramLayer final : public Layer {
public:
    /// `refresh` is called when there is more to paint.
    SpectrogramLayer(const Editor& editor, const std::function<void()>& refresh);

    void paint(QPainter& painter, const LaneView& view) override;
    bool isFillingIn() const override { return m_tiles.isBusy(); }

private:
    /// What the kept image shows.
    struct Picture {
        TimeSpan span;
        ValueRange range;
        QSize size;
        Theme theme;
        const AudioSource* audio = nullptr;
        const PitchTrack* track = nullptr;
        Display display;

        bool operator==(const Picture&) const = default;
    };

    void compose(const Picture& picture);
    /// The lowest byte of the best column there is for the time; null if there is none.
    const std::uint8_t* columnAt(double seconds, int level);

    const Editor& m_editor;
    SpectrogramTiles m_tiles;
    Picture m_picture;
    QImage m_image;
};

} // namespace fushi
