#pragma once

#include "core/music/parameter_limits.h"

#include <QKeySequence>

#include <functional>

class QAction;
class QComboBox;
class QDoubleSpinBox;
class QLabel;
class QLayout;
class QPushButton;
class QWidget;

namespace fushi {

// Controls that behave alike all over the window. `name` is what a screen reader says.

/// The tip shows in the status bar and, with the keys, as a tooltip.
QAction* makeAction(QObject* owner, const QString& text, const QList<QKeySequence>& keys, const QString& tip,
                    std::function<void()> run);

/// The action's text without its mnemonic, which Japanese writes in brackets after the words.
QString plainTextOf(const QAction& action);

/// A button for the action, which leaves the focus where it was when clicked.
QPushButton* makeButton(QAction* action, const QString& text = {});

/// It reports a typed number only when the typing is over.
QDoubleSpinBox* makeNumberBox(const QString& name, const QString& unit, Limits limits, int decimals);
/// Sets the number without a signal, and without disturbing the typing if it is shown already.
void showNumber(QDoubleSpinBox& box, double value);

QComboBox* makeChoiceBox(const QString& name, const QStringList& choices);

/// The controls side by side, after the label if there is one.
QLayout* makeRow(const QList<QWidget*>& controls, const QString& label = {});

QLabel* makeHeading(const QString& text);
/// Faint plain text that wraps.
QLabel* makeNote(const QString& text);

/// So that scrolling a panel does not change the values that pass under the pointer.
void ignoreWheelUnlessFocused(QWidget& control);

} // namespace fushi
