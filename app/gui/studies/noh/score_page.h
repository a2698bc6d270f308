#pragma once

#include "app/gui/files/file_dialogs.h"
#include "app/gui/study_panel.h"
#include "widgets/timeline/editor.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLabel;
class QPlainTextEdit;
class QTableView;

namespace fushi {

class LanePicture;

/// The text, the table that it fills, and the notation of the current row's phrase. Its actions are for the
/// menus.
class ScorePage : public QWidget {
    Q_OBJECT

public:
    ScorePage(const StudyContext& context, QAction* align);

private:
    void makeTable();
    IndexRange currentPhrase() const;
    void takeText();

    void followText();
    void followPhrase();

    Editor& m_editor;
    FileDialogs m_dialogs;
    QPlainTextEdit* m_text;
    QLabel* m_problem;
    QCheckBox* m_historical;
    QComboBox* m_mode;
    LanePicture* m_notation;
    QTableView* m_table;
    /// Typing is one step, and works from the chant as it began, so a syllable that is typed again keeps its
    /// edits.
    Editor::Drag m_typing;
    bool m_isBusy = false; ///< the page itself is making the change that it hears of
};

} // namespace fushi
