#include "app/gui/studies/noh/labels_window.h"

#include "app/gui/report_view.h"
#include "core/files/sentences.h"
#include "core/formats/phones/phone_files.h"
#include "core/studies/noh/given_labels.h"
#include "core/studies/noh/segmentation_report.h"
#include "widgets/controls/control_makers.h"
#include "widgets/controls/lazy_refresh.h"
#include "widgets/timeline/editor.h"

#include <QAction>
#include <QComboBox>
#include <QCoreApplication>

namespace fushi {
namespace {

struct LabelsWindow {
    Q_DECLARE_TR_FUNCTIONS(LabelsWindow)
};

/// A tier that has just been added is the one that is wanted.
void listTiers(QComboBox& box, const Take& take)
{
    const QSignalBlocker blocker(box);
    const int count = static_cast<int>(take.tiers.size());
    int chosen = box.currentIndex();
    if (count != box.count()) {
        const auto added = take.tiers.begin() + (box.count() < count ? box.count() : 0);
        chosen =
            static_cast<int>(std::ranges::max_element(added, take.tiers.end(), {},
                                                      [](const Tier& tier) { return tier.marks.size(); }) -
                             take.tiers.begin());
    }
    box.clear();
    for (const Tier& tier : take.tiers)
        box.addItem(QString::fromStdString(tier.name));
    box.setCurrentIndex(chosen);
}

void takeAsPhones(Editor& editor, const std::vector<TimedPhone>& labels)
{
    const Chant& old = editor.take().study<Chant>();
    Chant chant = old.phones.isEmpty() ? chantOfLabels(labels) : old;
    const LabelledPhones labelled = withTimesOf(chant.phones, labels);
    if (labelled.matchedCount == 0) {
        editor.tell(LabelsWindow::tr("No label of this tier is a phone or a syllable of the text."));
        return;
    }
    adoptLabels(chant, labelled);
    editor.edit(LabelsWindow::tr("Take as the Phones"), [&](Take& take) { take.study<Chant>() = chant; });
    const bool isComplete = std::ranges::all_of(chant.phones.toVector(), &NohPhone::isStartFixed);
    editor.tell(joinedSentences(
        {LabelsWindow::tr("%1 of the %2 labels are now fixed boundaries.")
             .arg(labelled.matchedCount)
             .arg(labelled.labelCount),
         isComplete ? QString()
                    : LabelsWindow::tr("Noh ▸ Align the Text (Ctrl+L) finds the phones between them.")}));
}

ReportView* makeLabelsView(const StudyContext& context)
{
    Editor& editor = context.editor;
    ReportView* view =
        makeReportWindow(editor, context.dialogs, LabelsWindow::tr("Labels and the Alignment"));
    QComboBox* tiers = makeChoiceBox(LabelsWindow::tr("Tier"), {});
    tiers->setMinimumContentsLength(16);
    view->addControl(tiers->accessibleName(), tiers);
    const auto labels = [&editor, tiers] {
        return tiers->currentIndex() < 0 ? std::vector<TimedPhone>()
                                         : timedPhonesIn(editor.tier(tiers->currentIndex()));
    };
    view->addButton(makeAction(
        view, LabelsWindow::tr("Add a Label File…"), {},
        LabelsWindow::tr("Add the tiers of a .lab, a TextGrid or another file of labels to the take"),
        [dialogs = context.dialogs, open = context.openFiles] {
            open(dialogs.askToOpen(
                LabelsWindow::tr("Add a Label File"),
                {{LabelsWindow::tr("Labels"), {"lab", "TextGrid", "eaf", "txt", "csv", "xlsx", "svl"}}}));
        }));
    QAction* take = makeAction(
        view, LabelsWindow::tr("Take as the Phones"), {},
        LabelsWindow::tr("Give the text’s phones the times of these labels, in place of their own"),
        [&editor, labels] { takeAsPhones(editor, labels()); });
    view->addButton(take);
    auto* lazy = new LazyRefresh(*view, [&editor, view, tiers, take, labels] {
        listTiers(*tiers, editor.take());
        take->setEnabled(!labels().empty());
        const NohPhones& phones = editor.take().study<Chant>().phones;
        const std::optional<int> row = rowNear(phones, editor.selection().middleSeconds());
        view->setFileStem(editor.take().name);
        view->setReport(segmentationReport({editor.project(), {editor.snapshot()}}, labels(),
                                           row ? phraseAround(phones, *row) : IndexRange()));
    });
    for (const auto signal : {&Editor::takeChanged, &Editor::selectionChanged})
        QObject::connect(&editor, signal, lazy, &LazyRefresh::ask);
    QObject::connect(tiers, &QComboBox::currentIndexChanged, lazy, &LazyRefresh::ask);
    return view;
}

} // namespace

std::function<void()> labelsWindowOpener(const StudyContext& context)
{
    return windowOpener([context] { return makeLabelsView(context); });
}

} // namespace fushi
