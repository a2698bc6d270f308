#include "widgets/lanes/tiled_layer.h"

#include <QPainter>

namespace fushi {

TiledLayer::TiledLayer(const Editor& editor, const std::function<void()>& refresh) : m_editor(editor)
{
    QObject::connect(&m_tiles, &ColumnTiles::tileReady, &m_tiles, [this, refresh] {
        m_picture = {};
        refresh();
    });
}

void TiledLayer::paint(QPainter& painter, const LaneView& view)
{
    if (const Source now = source(); std::exchange(m_source, now) != now) {
        m_tiles.setSource(now.audio ? computerFor(now) : nullptr);
        m_picture = {};
    }
    if (!m_source.audio)
        return;
    const Picture picture{view.span, view.range, (view.rect.size() * view.detail()).toSize(), view.theme,
                          m_editor.take().display};
    if (std::exchange(m_picture, picture) != picture || view.isFigure) {
        const double secondsPerPixel = view.span.lengthSeconds() / picture.size.width();
        const int level = ColumnTiles::levelFor(secondsPerPixel);
        m_tiles.prepare(view.span, level, view.isFigure);
        std::vector<std::pair<const ColumnTiles::Tile*, int>> columns(picture.size.width());
        for (int x = 0; x < picture.size.width(); ++x)
            columns[x] = m_tiles.columnAt(view.span.startSeconds + (x + 0.5) * secondsPerPixel, level);
        if (m_image.size() != picture.size)
            m_image = QImage(picture.size, QImage::Format_RGB32);
        compose(m_image, view, columns);
    }
    painter.drawImage(view.rect, m_image);
}

} // namespace fushi
