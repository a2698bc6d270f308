#include "app/gui/inspector.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QCoreApplication>
#include <QStackedWidget>
#include <QToolButton>

namespace fushi {

Inspector::Inspector()
    : m_buttons(new QButtonGroup(this)),
      m_rows{new QHBoxLayout, new QHBoxLayout},
      m_panels(new QStackedWidget)
{
    auto* line = new QFrame;
    line->setFrameStyle(static_cast<int>(QFrame::HLine) | QFrame::Sunken);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 2, 2, 0);
    column->setSpacing(1);
    for (QHBoxLayout* row : m_rows)
        column->addLayout(row);
    column->addWidget(line);
    column->addWidget(m_panels, 1);
    connect(m_buttons, &QButtonGroup::idToggled, m_panels, [this](int index, bool isChecked) {
        if (isChecked)
            m_panels->setCurrentIndex(index);
    });
}

void Inspector::addPanel(Row row, const QString& title, QWidget* panel)
{
    auto* button = new QToolButton;
    button->setText(title);
    button->setAccessibleName(title);
    button->setToolTip(QCoreApplication::translate("Inspector", "Show the %1 panel").arg(title));
    button->setAutoRaise(true);
    button->setCheckable(true);
    button->setChecked(m_panels->count() == 0);
    button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    m_buttons->addButton(button, m_panels->addWidget(panel));
    m_rows[static_cast<int>(row)]->addWidget(button);
}

void Inspector::showPanel(QWidget* panel)
{
    m_buttons->button(m_panels->indexOf(panel))->setChecked(true);
}

Inspector::Row Inspector::shownRow() const
{
    return m_rows.front()->indexOf(m_buttons->checkedButton()) >= 0 ? Row::Studies : Row::General;
}

} // namespace fushi
