#include "app/gui/inspector.h"

#include "core/files/sentences.h"
#include "widgets/controls/control_makers.h"
#include "widgets/lanes/out_of_date_layer.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QCoreApplication>
#include <QLabel>
#include <QStackedWidget>
#include <QToolButton>

namespace fushi {
namespace {

QLabel* makeOutOfDateNote(const Editor& editor)
{
    QLabel* note = makeNote({});
    note->setObjectName("outOfDate");
    note->setMargin(6);

    note->setForegroundRole(QPalette::WindowText);
    note->setStyleSheet("background: " + withAlpha(warningColour, 0.28).name(QColor::HexArgb));
    note->hide();
    for (const auto signal : {&Editor::takeChanged, &Editor::othersChanged}) {
        QObject::connect(&editor, signal, note, [&editor, note] {
            QStringList lines;
            for (const OutOfDate& result : outOfDateIn(editor))
                lines << joinedSentences({result.sentence, result.remedy});
            note->setText(lines.join(u'\n'));
            note->setHidden(lines.isEmpty());
        });
    }
    return note;
}

} // namespace

Inspector::Inspector(const Editor& editor)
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
    column->addWidget(makeOutOfDateNote(editor)); // at the foot, so that no control moves when it appears
    connect(m_buttons, &QButtonGroup::idClicked, this, [this] { m_isChosenByUser = true; });
    connect(&editor.workspace().document(), &Document::replaced, this, [this] { m_isChosenByUser = false; });
    connect(m_buttons, &QButtonGroup::idToggled, m_panels, [this](int index, bool isChecked) {
        if (isChecked)
            m_panels->setCurrentIndex(index);
    });
}

void Inspector::addPanel(Row row, const QString& title, QWidget* panel, const std::function<void()>& onShown)
{
    if (onShown) {
        connect(m_panels, &QStackedWidget::currentChanged, this, [this, panel, onShown] {
            if (m_panels->currentWidget() == panel)
                onShown();
        });
    }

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
