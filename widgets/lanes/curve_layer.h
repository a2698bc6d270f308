#pragma once

#include "widgets/timeline/curve_painter.h"

namespace fushi {

/// One named curve over time.
class CurveLayer final : public Layer {
public:
    struct Look {
        const char* key; ///< see Legend
        QString name;
        QColor Theme::*colour;
        double widthPixels = 2;
        bool hasHalo = false;
        Qt::PenStyle greyscaleLine = Qt::SolidLine;
        std::function<QString()> changingName{}; ///< in the place of `name`
    };

    /// The source gives nothing while there is no curve. `ownRange`, if given, replaces the lane's.
    CurveLayer(Look look, std::function<std::optional<Curve>()> source,
               std::function<ValueRange()> ownRange = {});

    void paint(QPainter& painter, const LaneView& view) override;
    std::optional<Legend> legend(const Theme& theme) const override;

private:
    Look m_look;
    std::function<std::optional<Curve>()> m_source;
    std::function<ValueRange()> m_ownRange;
};

class ZeroLineLayer final : public Layer {
public:
    void paint(QPainter& painter, const LaneView& view) override;
};

} // namespace fushi
