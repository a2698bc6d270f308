#pragma once

#include "app/gui/study_panel.h"
#include "core/signal/index_range.h"
#include "core/signal/time_span.h"

#include <QWidget>

class QLabel;

namespace fushi {

/// Aligning the text, and the singer's model. Its actions, the first of which aligns, are for the menus.
class PhonesPage : public QWidget {
    Q_OBJECT

public:
    explicit PhonesPage(const StudyContext& context);

    /// The other pages' part: the rows of the phrase that is worked on, and whether the text keeps it from
    /// being aligned.
    std::function<IndexRange()> currentPhrase;
    std::function<bool()> refusesText;

private:
    void addAligningActions();
    void addSingerActions();
    /// Empty if the selection is only something that was clicked.
    TimeSpan spanToAlign() const;
    void align(bool isPhraseAlone);
    void toggleNotInText();
    void saveSinger();
    void chooseModel();
    void goToDoubt();
    void setBoundariesFixed(bool isFixed);
    void follow();

    Editor& m_editor;
    Timeline& m_timeline;
    FileDialogs m_dialogs;
    QLabel* m_state;
    int m_lastDoubtRow = -1;
};

} // namespace fushi
