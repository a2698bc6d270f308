#pragma once

#include "widgets/timeline/editor.h"

#include <QWidget>

class QLabel;

namespace fushi {

class OtherTakeChoice;
class Timeline;

/// Fitting the model to the singer, and looking at the result. Its actions are for the menus.
class FitPage : public QWidget {
    Q_OBJECT

public:
    FitPage(Editor& editor, Timeline& timeline);

private:
    void fit(TimeSpan span);
    void fitPhrase();
    void goToMark(int direction);
    QAction* makePartsAction(Timeline& timeline);
    void summarise();

    Editor& m_editor;
    OtherTakeChoice* m_plain;
    QLabel* m_summary;
    std::shared_ptr<Job> m_job;
};

} // namespace fushi
