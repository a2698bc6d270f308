#include "app/gui/studies/nagauta/edit_page.h"

#include "app/gui/studies/nagauta/command_actions.h"
#include "app/gui/studies/nagauta/snapshot_list.h"
#include "core/studies/nagauta/nagauta.h"
#include "widgets/controls/control_makers.h"
#include "widgets/controls/parameter_form.h"

#include <QCoreApplication>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

namespace fushi {
namespace {

struct EditPage {
    Q_DECLARE_TR_FUNCTIONS(EditPage)
};

} // namespace

QWidget* makeEditPage(Editor& editor, const CommandActions& commands)
{
    auto* scales = new ParameterForm(editor);
    const auto addScale = [&](double NagautaSettings::*field, const QString& label,
                              const QString& explanation) {
        scales->addParameter(
            {label,
             EditPage::tr("%"),
             explanation,
             {0, 100 * scaleLimits.most},
             Limits{0, 200},
             0,
             [field](const Take& take) { return 100 * take.study<Nagauta>().settings.*field; },
             [field](Take& take, double percent) { take.study<Nagauta>().settings.*field = percent / 100; }});
    };
    addScale(&NagautaSettings::graceScale, EditPage::tr("Ornaments"),
             EditPage::tr("Scales every FURI and ATARI with its valley. Choose Edited in the tool bar to "
                          "hear the singer so."));
    addScale(&NagautaSettings::vibratoScale, EditPage::tr("Vibrato"),
             EditPage::tr(
                 "Scales the vibrato of every note. Choose Edited in the tool bar to hear the singer so."));
    auto* snapshots = new SnapshotList(editor);

    auto* page = new QWidget;
    page->addActions(commands.all() + snapshots->actions());
    auto* grid = new QGridLayout(page);
    grid->setContentsMargins(0, 6, 0, 0);
    grid->setSpacing(4);
    int place = 0;
    for (QAction* action : {commands.addFuri, commands.addAtari, commands.correct, commands.revert,
                            commands.defaults, commands.remove}) {
        grid->addWidget(makeButton(action), place / 2, place % 2);
        ++place;
    }
    for (QWidget* part :
         std::initializer_list<QWidget*>{scales, makeNote(EditPage::tr("Snapshots")), snapshots})
        grid->addWidget(part, grid->rowCount(), 0, 1, 2);
    grid->setRowStretch(grid->rowCount(), 1);
    return page;
}

} // namespace fushi
