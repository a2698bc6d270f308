#pragma once

#include "app/gui/studies/listening/current_test.h"

class QMenu;

namespace fushi {

QWidget* makeTestSoundsPage(CurrentTest& current);
QWidget* makeTestDesignPage(CurrentTest& current);
QWidget* makeTestRunPage(CurrentTest& current);
QWidget* makeTestResultsPage(CurrentTest& current);

/// An action that is enabled while `applies` holds, which is asked again whenever the current test changes.
QAction* makeTestAction(CurrentTest& current, QObject* owner, const QString& text, const QString& tip,
                        std::function<void()> run, std::function<bool()> applies);

QAction* makeClassroomAction(CurrentTest& current, QObject* owner);
QMenu* makeMergeMenu(CurrentTest& current, QWidget* owner);
void mergeAnswerPaths(CurrentTest& current, QStringList paths);

/// Opens the quick ABX of two versions of the selection.
QAction* makeBlindCheckAction(const StudyContext& context, QObject* owner);

} // namespace fushi
