#pragma once

#include "app/gui/files/file_dialogs.h"
#include "app/gui/study_panel.h"
#include "widgets/timeline/editor.h"

#include <QWidget>

class QComboBox;
class QLabel;

class QTableView;

namespace fushi {

class LanePicture;

/// The table of phones and pitches, and the notation of the current row's phrase. Its actions are for the
/// menus.
class ScorePage : public QWidget {
    Q_OBJECT

public:
    ScorePage(const StudyContext& context, QAction* align);

    /// That of the table's current row, which follows the selection.
    IndexRange currentPhrase() const;

private:
    void makeTable();
    void giveScore();

    void followPhrase();

    Editor& m_editor;
    FileDialogs m_dialogs;
    QComboBox* m_mode;
    LanePicture* m_notation;
    QLabel* m_noLine;
    QTableView* m_table;
    bool m_isBusy = false; ///< the page itself is making the change that it hears of
};

} // namespace fushi
