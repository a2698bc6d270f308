#pragma once

#include "app/gui/listening/test_desk.h"

namespace fushi {

QWidget* makeTestSoundsPage(TestDesk& desk);
QWidget* makeTestDesignPage(TestDesk& desk);
QWidget* makeTestRunPage(TestDesk& desk);
QWidget* makeTestResultsPage(TestDesk& desk);

/// An action that is enabled while `applies` holds, which is asked again whenever the desk changes.
QAction* makeDeskAction(TestDesk& desk, QObject* owner, const QString& text, const QString& tip,
                        std::function<void()> run, std::function<bool()> applies);

/// Opens the quick ABX of two versions of the selection.
QAction* makeBlindCheckAction(const StudyContext& context, QObject* owner);

} // namespace fushi
