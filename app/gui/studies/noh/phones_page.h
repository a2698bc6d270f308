#pragma once

#include "app/gui/files/file_dialogs.h"
#include "widgets/timeline/editor.h"

#include <QWidget>

class QCheckBox;
class QLabel;

namespace fushi {

/// Aligning the text, and the singer's model. Its actions, the first of which aligns, are for the menus.
class PhonesPage : public QWidget {
    Q_OBJECT

public:
    PhonesPage(Editor& editor, const FileDialogs& dialogs);

private:
    void align();
    void saveSinger();
    void chooseModel();
    void goToDoubt();
    void setFixed(bool isFixed);
    void follow();

    Editor& m_editor;
    FileDialogs m_dialogs;
    QCheckBox* m_adapts;
    QLabel* m_state;
    std::shared_ptr<Job> m_job;
};

} // namespace fushi
