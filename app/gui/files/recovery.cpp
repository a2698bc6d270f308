#include "app/gui/files/recovery.h"

#include "app/gui/files/file_dialogs.h"
#include "core/files/file_error.h"
#include "core/project/autosave.h"
#include "core/project/workspace.h"

#include <QFileInfo>
#include <QMessageBox>
#include <QPushButton>

namespace fushi {
namespace {

struct Recovery {
    Q_DECLARE_TR_FUNCTIONS(Recovery)
};

int askAbout(const Autosave::Leftover& leftover, QWidget& window)
{
    const QString what = leftover.projectPath.isEmpty() ? Recovery::tr("a project that was never saved")
                                                        : quoted(QFileInfo(leftover.projectPath).fileName());
    QMessageBox question(
        QMessageBox::Question, Recovery::tr("Recover Work"),
        Recovery::tr("Fushi stopped with unsaved work in %1. It kept a copy on %2. Recover it?")
            .arg(what, QLocale().toString(leftover.time, QLocale::ShortFormat)),
        QMessageBox::Open | QMessageBox::Discard | QMessageBox::Cancel, &window);
    question.setTextFormat(Qt::PlainText);
    question.button(QMessageBox::Open)->setText(Recovery::tr("Recover"));
    question.button(QMessageBox::Discard)->setText(Recovery::tr("Delete the Copy"));
    question.button(QMessageBox::Cancel)->setText(Recovery::tr("Ask Next Time"));
    question.setDefaultButton(QMessageBox::Open);
    return question.exec();
}

} // namespace

bool offerRecovery(Autosave& autosave, Workspace& workspace, const FileDialogs& dialogs)
{
    for (const Autosave::Leftover& leftover : autosave.leftovers()) {
        const int answer = askAbout(leftover, dialogs.window());
        if (answer == QMessageBox::Discard)
            autosave.discard(leftover);
        if (answer != QMessageBox::Open)
            continue;
        try {
            autosave.recover(leftover);
            return true;
        } catch (const FileError& error) {
            const bool hasSave = QFileInfo::exists(leftover.projectPath);
            dialogs.showFailure(
                (hasSave ? Recovery::tr("The copy cannot be read, so the project opens as it was last saved.")
                         : Recovery::tr("The copy cannot be read.")) +
                "\n\n" + describe(error));
            if (hasSave)
                workspace.openProject(leftover.projectPath);
            return hasSave;
        }
    }
    return false;
}

} // namespace fushi
