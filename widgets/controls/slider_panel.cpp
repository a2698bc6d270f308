#include "widgets/controls/slider_panel.h"

#include "widgets/controls/control_makers.h"

#include <QGridLayout>
#include <QLabel>

namespace fushi {

QWidget* makeSliderPanel(QSlider* slider, const QString& heading, const QString& leftEnd,
                         const QString& rightEnd)
{
    auto* panel = new QWidget;
    auto* grid = new QGridLayout(panel);
    grid->setContentsMargins(8, 6, 0, 4);
    grid->setVerticalSpacing(2);
    grid->addWidget(makeHeading(heading), 0, 0, 1, 2);
    grid->addWidget(slider, 1, 0, 1, 2);
    grid->addWidget(new QLabel(leftEnd), 2, 0);
    grid->addWidget(new QLabel(rightEnd), 2, 1, Qt::AlignRight);
    return panel;
}

} // namespace fushi
