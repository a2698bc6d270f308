#include "app/gui/studies/corpus/second_actions.h"

#include "app/gui/report_view.h"
#include "core/files/sentences.h"
#include "core/formats/annotation_files.h"
#include "core/reports/labels.h"
#include "core/studies/corpus/second_annotator.h"
#include "widgets/controls/take_action.h"
#include "widgets/timeline/editor.h"

namespace fushi {
namespace {

/// The one that the last key went to, by which those that start together are told apart.
struct VisitedDisagreement {
    std::size_t index = 0;
};

QString agreementSentences(const Take& take)
{
    const Agreement agreement = agreementWithSecond(take);
    const auto percentOf = [](double share) { return numberLabel(100 * share, 1); };
    QStringList sentences;
    if (const std::optional<NoteAgreement>& notes = agreement.notes)
        sentences << Corpus::tr("Notes: the F-measure is %1 % in onset and pitch.")
                         .arg(
                             percentOf(fMeasureOf(notes->matches, notes->referenceCount, notes->otherCount)));
    for (const auto& [name, labels] : agreement.tiers)
        sentences << Corpus::tr("%1: %2 of your %3 labels have their text, and start within 50 ms of theirs.")
                         .arg(name, QString::number(labels.withinWindow),
                              QString::number(labels.referenceCount));
    if (agreement.tiers.size() < take.study<SecondAnnotation>().tiers.size())
        sentences << Corpus::tr("Tiers are compared only where you have one of the same name.");
    return joinedSentences(sentences);
}

/// The index of the one that is selected.
std::optional<std::size_t> selectedAmong(const std::vector<PlacedDisagreement>& all, const Editor& editor)
{
    const auto isSelected = [&](const PlacedDisagreement& one) {
        return one.what.span.startSeconds == editor.cursorSeconds() && one.tier == editor.activeTier();
    };
    if (const std::size_t last = editor.cache<VisitedDisagreement>().index;
        last < all.size() && isSelected(all[last]))
        return last;
    const auto found = std::ranges::find_if(all, isSelected);
    return found == all.end() ? std::nullopt : std::optional<std::size_t>(found - all.begin());
}

void goToNextDisagreement(Editor& editor)
{
    const std::vector<PlacedDisagreement> all = disagreementsWithSecond(editor.take());
    if (all.empty()) {
        editor.tell(
            joinedSentences({Corpus::tr("There is no disagreement."), agreementSentences(editor.take())}));
        return;
    }
    const std::optional<std::size_t> selected = selectedAmong(all, editor);
    const auto ahead =
        std::ranges::lower_bound(all, editor.cursorSeconds(), {},
                                 [](const PlacedDisagreement& one) { return one.what.span.startSeconds; });
    const std::size_t index =
        (selected ? *selected + 1 : static_cast<std::size_t>(ahead - all.begin())) % all.size();
    editor.cache<VisitedDisagreement>().index = index;
    editor.pick({});
    editor.activateTier(all[index].tier);
    editor.select(all[index].what.span);
    editor.reveal(all[index].what.span);
    editor.tell(
        Corpus::tr("Disagreement %1 of %2: %3").arg(index + 1).arg(all.size()).arg(explain(all[index])));
}

void takeTheirs(Editor& editor)
{
    const std::vector<PlacedDisagreement> all = disagreementsWithSecond(editor.take());
    const std::optional<std::size_t> index = selectedAmong(all, editor);
    if (index)
        editor.edit(Corpus::tr("Take Their Version"),
                    [&](Take& take) { takeTheirVersion(take, all[*index]); });
    editor.tell(index
                    ? Corpus::tr("Disagreements left: %1.").arg(disagreementsWithSecond(editor.take()).size())
                    : Corpus::tr("Go to a disagreement first."));
}

void importSecond(Editor& editor, const FileDialogs& dialogs)
{
    const QString path =
        dialogs
            .askToOpen(Corpus::tr("Open a Second Annotation"),
                       {{Corpus::tr("Annotations and projects"), annotationExtensions() << "fushi"}})
            .value(0);
    if (path.isEmpty())
        return;
    editor.workspace().jobs().start(
        Corpus::tr("Open a Second Annotation"),
        [&editor, path, take = editor.snapshot()](Progress&) -> Jobs::Outcome {
            QStringList remarks;
            const SecondAnnotation second = secondAnnotationIn(path, *take, remarks);
            return [&editor, id = take->id, second, remarks] {
                editor.workspace().document().editTake(
                    id, Corpus::tr("Open a Second Annotation"),
                    [&](Take& edited) { edited.study<SecondAnnotation>() = second; });
                editor.tell(joinedSentences(QStringList{agreementSentences(editor.take())} + remarks));
            };
        });
}

} // namespace

QList<QAction*> makeSecondAnnotatorActions(const StudyContext& context, QObject* owner)
{
    Editor& editor = context.editor;
    const FileDialogs dialogs = context.dialogs;
    const TakeActionMaker make{editor, owner};
    const auto hasSecond = [&editor] { return !editor.take().study<SecondAnnotation>().isEmpty(); };
    const auto opener = windowOpener(
        [&editor, dialogs] { return makeReportWindow(editor, dialogs, Corpus::tr("Agreement")); });
    const auto showAgreement = [&editor, opener] {
        opener().setReport(
            {pageOf("disagreements", Corpus::tr("Disagreements"), editor.snapshot(), [](const Take& take) {
                return Result{agreementSentences(take), disagreementTable({agreementWithSecond(take)})};
            })});
    };
    return {make(Corpus::tr("Open a Second Annotation…"), {},
                 Corpus::tr("Show another person’s notes or tiers in a lane of their own"),
                 [&editor, dialogs] { importSecond(editor, dialogs); }),
            keepingView(make(
                Corpus::tr("Next Disagreement"), {QKeySequence("Ctrl+D")},
                Corpus::tr("Select the next place where the two annotations differ"),
                [&editor] { goToNextDisagreement(editor); }, hasSecond)),
            make(
                Corpus::tr("Take Their Version"), {QKeySequence("Ctrl+Shift+D")},
                Corpus::tr("Settle the selected disagreement their way"), [&editor] { takeTheirs(editor); },
                hasSecond),
            make(Corpus::tr("Show Agreement"), {}, Corpus::tr("Measure how far the two annotations agree"),
                 showAgreement, hasSecond),
            make(
                Corpus::tr("Remove Second Annotation"), {}, Corpus::tr("Take their lane away"),
                [&editor] {
                    editor.edit(Corpus::tr("Remove Second Annotation"),
                                [](Take& take) { take.study<SecondAnnotation>() = {}; });
                },
                hasSecond)};
}

} // namespace fushi
