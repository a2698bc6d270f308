#include "app/gui/studies/nagauta/style_page.h"

#include "app/gui/comparing_window.h"
#include "app/gui/files/export_actions.h"
#include "app/gui/files/reading_form.h"
#include "core/files/file_error.h"
#include "core/files/file_io.h"
#include "core/files/sentences.h"
#include "core/reports/labels.h"
#include "core/studies/nagauta/nagauta.h"
#include "core/studies/nagauta/nagauta_report.h"
#include "core/studies/nagauta/style_preset.h"
#include "widgets/controls/control_makers.h"
#include "widgets/controls/take_action.h"

#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QVBoxLayout>

namespace fushi {
namespace {

struct StylePage {
    Q_DECLARE_TR_FUNCTIONS(StylePage)
};

FileKind presetKind()
{
    return {StylePage::tr("Style presets"), tableExtensions()};
}

void applyToTake(Editor& editor, const SingerStyle& style, const QStringList& remarks = {})
{
    int added = 0;
    const TimeSpan span = editor.passageOrAll();
    editor.pick({});
    editor.edit(StylePage::tr("Apply Style"),
                [&](Take& take) { added = applyStyle(take.score, span, style); });
    const bool keepsOwnOrnaments = editor.take().pitch && !editor.take().study<Nagauta>().fitted;
    editor.tell(joinedSentences(
        QStringList{StylePage::tr("The style gave %n command(s).", nullptr, added),
                    keepsOwnOrnaments
                        ? StylePage::tr("They are added to the singer’s own; fit first (F) to replace those.")
                        : StylePage::tr("Choose Edited or Model in the tool bar to hear it.")} +
        remarks));
}

void applyPreset(Editor& editor, const FileDialogs& dialogs)
{
    const QString path = dialogs.askToOpen(StylePage::tr("Apply Preset"), {presetKind()}).value(0);
    try {
        SingerStyle style;
        const auto read = [&](Reading& reading) { style = readStyle(reading); };
        if (const std::optional<QStringList> remarks =
                path.isEmpty() ? std::nullopt : readAsking(dialogs.window(), path, read))
            applyToTake(editor, style, *remarks);
    } catch (const std::exception& error) {
        dialogs.showFailure(describe(error));
    }
}

/// Of the take on show, as it was sung.
ReportPage sungPageOf(const Editor& editor, const QString& key)
{
    const Report report = nagautaReport({editor.project(), {editor.snapshot()}});
    return *std::ranges::find(report, key, &ReportPage::key);
}

void fillApplyMenu(QMenu& menu, Editor& editor, const FileDialogs& dialogs)
{
    menu.clear();
    menu.addAction(StylePage::tr("From a Preset…"), &menu,
                   [&editor, dialogs] { applyPreset(editor, dialogs); });
    menu.addAction(StylePage::tr("The Paper’s Singer"), &menu,
                   [&editor] { applyToTake(editor, defaultStyle()); });
    menu.addSeparator();
    for (const Shared<Take>& take : editor.workspace().document().project().takes) {
        if (take->study<Nagauta>().fitted || !gracesInOrder(take->score).empty())
            menu.addAction(plainMenuText(take->name), &menu, [&editor, take] {
                applyToTake(editor, ReportedTake(take, ReportedValues::AsSung).style());
            });
    }
}

} // namespace

QAction* makeOrnamentExportAction(Editor& editor, const FileDialogs& dialogs, QObject* owner)
{
    return makeTakeAction(
        editor, owner, StylePage::tr("&Ornaments…"), {},
        StylePage::tr("Write a table with a row for each command, as it was sung"),
        [&editor, dialogs] {
            exportPageTable(editor, dialogs, StylePage::tr("Export Ornaments"),
                            StylePage::tr("%1 ornaments").arg(editor.take().name),
                            sungPageOf(editor, "commands"));
        },
        [&editor] { return editor.take().score.hasGraces(); });
}

QWidget* makeStylePage(Editor& editor, const FileDialogs& dialogs)
{
    auto* page = new QWidget;
    const TakeActionMaker make{editor, page};
    const auto hasNotes = [&editor] { return !editor.take().score.isEmpty(); };
    QAction* show =
        make(StylePage::tr("Singer’s Style…"), {Qt::Key_Y},
             StylePage::tr("Show the commands, their means by kind, and the transitions overlaid"),
             [open = openerOf(editor, dialogs,
                              {StylePage::tr("Singer’s Style"),
                               [&editor](const Shared<Take>& other, bool isEdited) {
                                   return nagautaReport(
                                       {editor.project(),
                                        other ? Takes{editor.snapshot(), other} : Takes{editor.snapshot()}},
                                       isEdited ? ReportedValues::Edited : ReportedValues::AsSung);
                               },
                               StylePage::tr("With my edits"),
                               StylePage::tr("Describe the take as you have changed it by ear, and not as it "
                                             "was sung. What differs is flagged.")})] { open({}); });
    QAction* save = make(
        StylePage::tr("Save Style as Preset…"), {},
        StylePage::tr("Write this take’s means, to apply in any project"),
        [&editor, dialogs] {
            exportPageTable(editor, dialogs, StylePage::tr("Save Style as Preset"),
                            StylePage::tr("%1 style").arg(editor.take().name), sungPageOf(editor, "means"));
        },
        hasNotes);
    QAction* apply = make(
        StylePage::tr("Apply Style"), {},
        StylePage::tr("Give the selection, or the take, another singer’s mean commands, steps and vibrato"),
        [] {}, hasNotes);
    auto* menu = new QMenu(page);
    QObject::connect(menu, &QMenu::aboutToShow, menu,
                     [menu, &editor, dialogs] { fillApplyMenu(*menu, editor, dialogs); });
    apply->setMenu(menu);
    page->addActions({show, save, apply});

    QPushButton* applyButton = makeButton(apply);
    applyButton->setMenu(menu);
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins(0, 6, 0, 0);
    layout->setSpacing(4);
    layout->addWidget(makeButton(show));
    layout->addWidget(makeButton(save));
    layout->addWidget(applyButton);
    layout->addWidget(makeNote(StylePage::tr("A style is a singer’s mean FURI, ATARI, steps and vibrato. "
                                             "Applying one replaces the commands that are not locked.")));
    layout->addStretch();
    return page;
}

} // namespace fushi
