#include "widgets/controls/control_makers.h"

#include <QAction>
#include <QComboBox>
#include <QCoreApplication>
#include <QDoubleSpinBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QRegularExpression>

#include <cmath>

namespace fushi {
namespace {

class WheelGuard final : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* control, QEvent* event) override
    {
        if (event->type() != QEvent::Wheel || static_cast<QWidget*>(control)->hasFocus())
            return false;
        event->ignore();
        return true;
    }
};

} // namespace

QAction* makeAction(QObject* owner, const QString& text, const QList<QKeySequence>& keys, const QString& tip,
                    std::function<void()> run)
{
    auto* action = new QAction(text, owner);
    action->setShortcuts(keys);
    action->setStatusTip(tip);
    const QString shownKeys = keys.value(0).toString(QKeySequence::NativeText);
    action->setToolTip(
        shownKeys.isEmpty() ? tip : QCoreApplication::translate("Controls", "%1 (%2)").arg(tip, shownKeys));
    QObject::connect(action, &QAction::triggered, owner, std::move(run));
    return action;
}

QString plainTextOf(const QAction& action)
{
    static const QRegularExpression mnemonic(R"(\(&\w\)|&)");
    return action.text().remove(mnemonic);
}

QPushButton* makeButton(QAction* action, const QString& text)
{
    auto* button = new QPushButton(text.isEmpty() ? plainTextOf(*action) : text);
    button->setToolTip(action->toolTip());
    button->setFocusPolicy(Qt::TabFocus);
    button->setEnabled(action->isEnabled());
    button->setCheckable(action->isCheckable());
    QObject::connect(action, &QAction::toggled, button, &QPushButton::setChecked);
    QObject::connect(button, &QPushButton::clicked, action, &QAction::trigger);
    QObject::connect(action, &QAction::enabledChanged, button, &QWidget::setEnabled);
    if (text.isEmpty())
        QObject::connect(action, &QAction::changed, button,
                         [action, button] { button->setText(plainTextOf(*action)); });
    return button;
}

QDoubleSpinBox* makeNumberBox(const QString& name, const QString& unit, Limits limits, int decimals)
{
    auto* box = new QDoubleSpinBox;
    box->setAccessibleName(name);
    box->setDecimals(decimals);
    box->setRange(limits.least, limits.most);
    box->setSingleStep(std::pow(10, -decimals));
    box->setSuffix(unit.isEmpty() ? unit : u' ' + unit);
    box->setAlignment(Qt::AlignRight);
    box->setKeyboardTracking(false);
    box->setAccelerated(true);
    box->setCorrectionMode(QAbstractSpinBox::CorrectToNearestValue);
    box->setFocusPolicy(Qt::StrongFocus);
    ignoreWheelUnlessFocused(*box);
    return box;
}

void showNumber(QDoubleSpinBox& box, double value)
{
    if (std::abs(box.value() - value) >= 0.5 * std::pow(10, -box.decimals())) {
        const QSignalBlocker blocker(box);
        box.setValue(value);
    }
}

QComboBox* makeChoiceBox(const QString& name, const QStringList& choices)
{
    auto* box = new QComboBox;
    box->setAccessibleName(name);
    box->addItems(choices);
    box->setFocusPolicy(Qt::TabFocus);
    ignoreWheelUnlessFocused(*box);
    return box;
}

QLayout* makeRow(const QList<QWidget*>& controls, const QString& label)
{
    auto* row = new QHBoxLayout;
    if (!label.isEmpty())
        row->addWidget(new QLabel(label));
    for (QWidget* control : controls)
        row->addWidget(control, 1);
    return row;
}

QLabel* makeHeading(const QString& text)
{
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    QFont font = label->font();
    font.setBold(true);
    label->setFont(font);
    return label;
}

QLabel* makeNote(const QString& text)
{
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

void ignoreWheelUnlessFocused(QWidget& control)
{
    control.installEventFilter(new WheelGuard(&control));
}

} // namespace fushi
