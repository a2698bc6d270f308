#include "app/gui/help_menu.h"

#include "app/gui/manual_window.h"
#include "widgets/controls/control_makers.h"

#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QMenuBar>
#include <QMessageBox>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace fushi {
namespace {

struct HelpMenu {
    Q_DECLARE_TR_FUNCTIONS(HelpMenu)
};

void listKeys(const QMenu& menu, QTreeWidgetItem& parent)
{
    for (const QAction* action : menu.actions()) {
        if (const QMenu* submenu = QMenu::menuInAction(action))
            listKeys(*submenu, parent);
        else if (!action->shortcut().isEmpty())
            new QTreeWidgetItem(&parent,
                                {action->shortcut().toString(QKeySequence::NativeText), action->statusTip()});
    }
}

void showKeys(QMenuBar& bar)
{
    auto* dialog = new QDialog(bar.window());
    dialog->setWindowTitle(HelpMenu::tr("Keys"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    auto* tree = new QTreeWidget;
    tree->setAccessibleName(dialog->windowTitle());
    tree->setHeaderLabels({HelpMenu::tr("Key"), HelpMenu::tr("What it does")});
    for (const QAction* title : bar.actions())
        listKeys(*QMenu::menuInAction(title), *new QTreeWidgetItem(tree, {plainTextOf(*title)}));
    tree->expandAll();
    tree->resizeColumnToContents(0);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::close);
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(tree);
    layout->addWidget(buttons);
    dialog->resize(760, 600);
    dialog->show();
}

} // namespace

void fillHelpMenu(QMenu& menu, QMenuBar& bar)
{
    menu.addAction(makeAction(&menu, HelpMenu::tr("&Manual"), {QKeySequence("Shift+F1")},
                              HelpMenu::tr("Read the manual; it needs no network"),
                              [&bar] { showManual(*bar.window()); }));
    menu.addAction(makeAction(&menu, HelpMenu::tr("&Keys"), {Qt::Key_F1}, HelpMenu::tr("List the keys"),
                              [&bar] { showKeys(bar); }));
    menu.addAction(makeAction(
        &menu, HelpMenu::tr("&About Fushi"), {}, HelpMenu::tr("Show the version and the licence"), [&bar] {
            QMessageBox::about(bar.window(), HelpMenu::tr("About Fushi"),
                               HelpMenu::tr("Fushi %1, a workbench for the study of singing.\n\nThe nagauta "
                                            "model follows Minematsu, Matsuoka and Hirose (2004), and the "
                                            "vocoder Kawahara’s TANDEM-STRAIGHT.\n\nFree software under the "
                                            "GNU General Public License, version 3 or later.")
                                   .arg(FUSHI_VERSION));
        }));
}

} // namespace fushi
