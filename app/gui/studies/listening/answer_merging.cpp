#include "app/gui/studies/listening/listening_pages.h"
#include "core/studies/listening/run_merging.h"
#include "widgets/timeline/editor.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMenu>

namespace fushi {
namespace {

struct AnswerMerging {
    Q_DECLARE_TR_FUNCTIONS(AnswerMerging)
};

void mergeInBackground(CurrentTest& current, const std::function<MergeOutcome(const ListeningTest&)>& merge)
{
    current.readFolder();
    current.editor().workspace().jobs().start(
        AnswerMerging::tr("Merging answers"),
        [&current, merge, test = current.test()](Progress&) -> Jobs::Outcome {
            return [&current, outcome = merge(test)] {
                current.readFolder();
                current.editor().tell(AnswerMerging::tr("New answers: %1.").arg(outcome.newCount));
                for (const QString& folder : outcome.keptApart) {
                    openTestFolder(current.editor(), current.dialogs(), folder);
                    current.dialogs().showRemark(keptApartRemark(folder));
                }
                if (!outcome.problems.isEmpty())
                    current.dialogs().showFailure(outcome.problems.join("\n\n"));
            };
        });
}

} // namespace

void mergeAnswerPaths(CurrentTest& current, QStringList paths)
{
    paths.removeAll(QString());
    if (paths.isEmpty())
        return;
    if (current.hasTest())
        mergeInBackground(current, [paths](const ListeningTest& test) { return mergeAnswers(test, paths); });
    else
        current.dialogs().showFailure(AnswerMerging::tr(
            "These are answers to a listening test. Open the project that has the test first."));
}

QMenu* makeMergeMenu(CurrentTest& current, QWidget* owner)
{
    auto* menu = new QMenu(AnswerMerging::tr("Merge Answers"), owner);
    const auto add = [&](const QString& text, const QString& tip, const std::function<void()>& run) {
        menu->addAction(
            makeTestAction(current, menu, text, tip, run, [&current] { return current.hasTest(); }));
    };
    add(AnswerMerging::tr("From Files…"),
        AnswerMerging::tr("Bring in the files that listeners saved. No answer is counted twice"), [&current] {
            mergeAnswerPaths(current, current.dialogs().askToOpen(AnswerMerging::tr("Merge Answers"),
                                                                  {{AnswerMerging::tr("Answers"),
                                                                    {"txt", "csv", "eml", "rtf", "html"}}}));
        });
    add(AnswerMerging::tr("From a Folder…"),
        AnswerMerging::tr(
            "Bring in all such files in a folder, or a copy of the test’s folder from another computer"),
        [&current] {
            mergeAnswerPaths(current, {current.dialogs().askForFolder(AnswerMerging::tr("Merge Answers"))});
        });
    add(AnswerMerging::tr("From the Clipboard"),
        AnswerMerging::tr("Bring in the answers in a message that you have copied"), [&current] {
            mergeInBackground(current,
                              [text = QGuiApplication::clipboard()->text()](const ListeningTest& test) {
                                  return mergeAnswerText(test, AnswerMerging::tr("The clipboard"), text);
                              });
        });
    return menu;
}

} // namespace fushi
