#include "app/gui/studies/corpus/comparing_actions.h"

#include "app/gui/files/export_actions.h"
#include "app/gui/report_view.h"
#include "core/files/file_error.h"
#include "core/files/sentences.h"
#include "core/reports/labels.h"
#include "core/studies/corpus/corpus_tables.h"
#include "core/studies/corpus/overlay.h"
#include "core/studies/corpus/own_scale.h"
#include "core/studies/corpus/pitch_histogram.h"
#include "core/studies/corpus/style_comparison.h"
#include "core/studies/corpus/take_columns.h"
#include "widgets/controls/control_makers.h"
#include "widgets/timeline/editor.h"

#include <QInputDialog>

namespace fushi {
namespace {

/// The actions' functions share one of these.
class Comparer {
public:
    Comparer(Editor& editor, const FileDialogs& dialogs, CorpusChoice choice)
        : m_editor(editor), m_dialogs(dialogs), m_choice(std::move(choice))
    {
    }

    void compareStyles()
    {
        const QString column = m_choice.column().isEmpty() ? Take::singer : m_choice.column();
        show(Corpus::tr("Style by Group"), [project = m_editor.project(), takes = m_choice.takes(), column] {
            return styleComparison(project, takes, column);
        });
    }

    void showHistogram()
    {
        show(Corpus::tr("Held Pitches"), [takes = m_choice.takes(), column = m_choice.column()] {
            return pitchHistograms(takes, column);
        });
    }

    void overlay(MatchedBy by)
    {
        const auto adopt = [this](const FoundOverlay& found) {
            m_editor.workspace().document().edit(Corpus::tr("Overlay Performances"), [&](Project& project) {
                project.study<Overlay>() = found.overlay;
            });
            m_editor.tell(joinedSentences(
                QStringList{Corpus::tr(
                    "Overlaid. Corpus ▸ Next Performance (Ctrl+]) goes to the same place in the next one.")} +
                found.remarks));
            show(Corpus::tr("Overlay"), [project = m_editor.project()] { return overlayReport(project); });
        };
        // With no passage selected, a take that is not among them has no say.
        if (const Takes chosen = m_choice.takes();
            !chosen.empty() && m_editor.selection().isEmpty() &&
            std::ranges::count(chosen, m_editor.take().id, &Take::id) == 0) {
            m_editor.showTake(chosen.front()->id);
            m_editor.select({});
        }
        m_editor.workspace().jobs().start(
            Corpus::tr("Matching the performances"),
            [adopt, by, take = m_editor.snapshot(), span = m_editor.selectionOrAll(),
             others = m_choice.takes()](Progress& progress) -> Jobs::Outcome {
                return [adopt, found = overlayOf(take, span, others, by, progress)] { adopt(found); };
            });
    }

    void scaleFromPeaks()
    {
        useScale([pitches = peakPitchesOf(m_choice.takes())](Display& display) {
            usePitchesAsScale(display, pitches);
        });
    }

    void typeScale()
    {
        QStringList degrees;
        for (const double cents : guideDegreesOf(m_editor.take().display))
            degrees << QString::number(cents);
        const QString text =
            QInputDialog::getText(&m_dialogs.window(), Corpus::tr("Type a Scale"),
                                  Corpus::tr("Its degrees in cents above %1, with spaces between them. That "
                                             "pitch is the hon, which the Display panel sets.")
                                      .arg(honLabel()),
                                  QLineEdit::Normal, degrees.join(u' '));
        if (!text.isEmpty())
            useScale([&](Display& display) { useTypedScale(display, text); });
    }

    void openScale()
    {
        const QString path =
            m_dialogs.askToOpen(Corpus::tr("Open a Scala File"), {{Corpus::tr("Scala files"), {"scl"}}})
                .value(0);
        if (!path.isEmpty())
            useScale([&](Display& display) { useScalaFile(display, path); });
    }

    void exportTable(std::size_t page)
    {
        const ReportPage table = corpusTables(m_editor.project(), m_choice.takes())[page];
        exportPageTable(m_editor, m_dialogs, Corpus::tr("Export Table"), table.key, table);
    }

private:
    QString honLabel() const
    {
        const Display& display = m_editor.take().display;
        return pitchLabel(honCents(display.hon) + display.scaleTuningCents);
    }

    void show(const QString& title, const std::function<Report()>& make)
    {
        std::function<ReportView&()>& opener = m_openers[title];
        if (!opener)
            opener = windowOpener([this, title] { return makeReportWindow(m_editor, m_dialogs, title); });
        m_editor.workspace().jobs().start(title, [opener, make](Progress&) -> Jobs::Outcome {
            return [opener, report = make()] { opener().setReport(report); };
        });
    }

    void useScale(const std::function<void(Display&)>& change)
    {
        try {
            Project changed = m_editor.project();
            for (const Shared<Take>& chosen : m_choice.takes()) {
                Take take = *chosen;
                change(take.display);
                changed.put(std::move(take));
            }
            m_editor.workspace().document().edit(Corpus::tr("Set Scale"),
                                                 [&](Project& project) { project = changed; });
            m_editor.tell(
                Corpus::tr(
                    "The chosen takes have that scale as their guide lines. It moves with the hon, now %1.")
                    .arg(honLabel()));
        } catch (const std::runtime_error& error) {
            m_dialogs.showFailure(describe(error));
        }
    }

    Editor& m_editor;
    FileDialogs m_dialogs;
    CorpusChoice m_choice;
    std::map<QString, std::function<ReportView&()>> m_openers; ///< by title
};

} // namespace

ComparingActions makeComparingActions(Editor& editor, const FileDialogs& dialogs, const CorpusChoice& choice,
                                      QObject* owner)
{
    const auto comparer = std::make_shared<Comparer>(editor, dialogs, choice);
    const QString overlayTip =
        Corpus::tr("Find the selected passage of the take on show in the chosen takes");
    ComparingActions actions;
    actions.comparing = {
        makeAction(owner, Corpus::tr("Style by Group"), {},
                   Corpus::tr("Plot the ornaments by the column that the table is grouped by, or by singer"),
                   [comparer] { comparer->compareStyles(); }),
        makeAction(owner, Corpus::tr("Overlay by Pitch"), {}, overlayTip,
                   [comparer] { comparer->overlay(MatchedBy::Pitch); }),
        makeAction(owner, Corpus::tr("Overlay by Notes"), {}, overlayTip,
                   [comparer] { comparer->overlay(MatchedBy::Notes); }),
        makeAction(owner, Corpus::tr("Pitch Histogram"), {},
                   Corpus::tr("Plot for how long each pitch is held"),
                   [comparer] { comparer->showHistogram(); }),
        makeAction(owner, Corpus::tr("Scale from Its Peaks"), {},
                   Corpus::tr("Give the chosen takes guide lines at the pitches that they hold"),
                   [comparer] { comparer->scaleFromPeaks(); }),
        makeAction(owner, Corpus::tr("Type a Scale…"), {},
                   Corpus::tr("Give the chosen takes guide lines at cents that you type"),
                   [comparer] { comparer->typeScale(); }),
        makeAction(owner, Corpus::tr("Open a Scala File…"), {},
                   Corpus::tr("Give the chosen takes guide lines from a .scl file"),
                   [comparer] { comparer->openScale(); })};
    for (std::size_t page = 0; const ReportPage& table : corpusTables({}, {}))
        actions.exporting << makeAction(
            owner, Corpus::tr("Table of %1…").arg(table.title), {},
            Corpus::tr("Export one table for all the chosen takes, with their columns"),
            [comparer, index = page++] { comparer->exportTable(index); });
    return actions;
}

} // namespace fushi
