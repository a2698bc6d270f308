#include "widgets/timeline/theme.h"

#include <QPalette>

namespace fushi {

Theme Theme::of(const QPalette& palette)
{
    const bool isDark = palette.color(QPalette::Window).lightness() < 128;
    const auto either = [&](QRgb light, QRgb dark) { return QColor(isDark ? dark : light); };
    return {.margin = palette.color(QPalette::Window),
            .lane = either(0xFFFFFF, 0x16181C),
            .text = palette.color(QPalette::WindowText),
            .faintText = either(0x62666D, 0xA2A7B0),
            .grid = either(0xC4C7CC, 0x464A52),
            .loudest = either(0x5A606B, 0x9096A2),
            .sung = either(0x0060B0, 0x56B4E9),
            .corrected = either(0x101010, 0xF0E442),
            .model = either(0xD55E00, 0xF5A020),
            .power = either(0x009E73, 0x2CC49A),
            .note = either(0xB8559A, 0xD98BBA),
            .selection = either(0x2B7FE0, 0x6AA8F0),
            .playhead = either(0xC8102E, 0xFF6B6B)};
}

Theme Theme::forPaper(bool isGreyscale)
{
    Theme theme = of(QPalette(Qt::white));
    theme.margin = Qt::white;
    theme.text = Qt::black;
    theme.grid = 0x909090;
    theme.isGreyscale = isGreyscale;
    if (isGreyscale) {
        theme.model = theme.corrected = Qt::black;
        theme.sung = theme.power = 0x787878; // so that a model's black dashes show on what was sung
        theme.faintText = 0x404040;
        theme.note = 0x707070;
        theme.loudest = 0x8C8C8C;
    }
    return theme;
}

QColor withAlpha(QColor colour, double alpha)
{
    colour.setAlphaF(static_cast<float>(alpha));
    return colour;
}

} // namespace fushi
