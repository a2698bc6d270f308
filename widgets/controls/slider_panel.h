#pragma once

#include <QSlider>

namespace fushi {

/// The slider under a heading, with a word below each of its ends.
QWidget* makeSliderPanel(QSlider* slider, const QString& heading, const QString& leftEnd,
                         const QString& rightEnd);

} // namespace fushi
