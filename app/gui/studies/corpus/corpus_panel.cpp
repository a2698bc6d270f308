#include "app/gui/studies/corpus/corpus_panel.h"

#include "app/gui/files/export_actions.h"
#include "app/gui/studies/corpus/batch_runner.h"
#include "app/gui/studies/corpus/corpus_window.h"
#include "app/gui/studies/corpus/ornament_sheet.h"
#include "app/gui/studies/corpus/second_actions.h"
#include "core/studies/corpus/gathering.h"
#include "core/studies/corpus/packing.h"
#include "widgets/controls/control_makers.h"
#include "widgets/controls/take_action.h"

#include <QAction>
#include <QFileInfo>

namespace fushi {
namespace {

/// Does what the menu's actions ask, and keeps the study's windows, which are made when they are first
/// wanted.
class CorpusMenu : public QObject {
public:
    explicit CorpusMenu(const StudyContext& context)
        : QObject(&context.dialogs.window()),
          m_context(context),
          m_editor(context.editor),
          m_dialogs(context.dialogs)
    {
    }

    QList<QAction*> makeAddingActions()
    {
        m_adding = {
            makeAction(
                this, Corpus::tr("Add Folder…"), {},
                Corpus::tr("Add every recording in a folder, with the annotations that lie beside them"),
                [this] { addFolder(m_dialogs.askForFolder(Corpus::tr("Add Folder"))); }),
            makeAction(this, Corpus::tr("Add Takes of a Project…"), {},
                       Corpus::tr("Bring in all the takes of another project"), [this] { addProjects(); })};
        return m_adding;
    }

    void showTable()
    {
        if (m_table == nullptr)
            m_table = new CorpusWindow(m_context, m_adding);
        bringUp(*m_table);
    }

    void addFolder(const QString& path)
    {
        if (!path.isEmpty())
            bringIn(path, [path, known = m_editor.project().takes](Progress& progress) {
                return takesInFolder(path, known, progress);
            });
    }

    void duplicate()
    {
        TakeId id = noTake;
        document().edit(Corpus::tr("Duplicate Take"), [&](Project& project) {
            id = duplicateTake(project, m_editor.take().id, [this] { return document().newTakeId(); });
        });
        m_editor.showTake(id);
    }

    void pack()
    {
        const QString name = document().path().isEmpty() ? m_editor.take().name
                                                         : QFileInfo(document().path()).completeBaseName();
        const QString path =
            m_dialogs.askToSave(Corpus::tr("Pack Project"), name, {{Corpus::tr("ZIP files"), {"zip"}}});
        exportInBackground(m_editor, path, [path, project = m_editor.project()](Progress& progress) {
            return packProject(path, project, QFileInfo(path).completeBaseName(), progress);
        });
    }

    void findSimilar()
    {
        constexpr int shownCount = 59; // with her own, ten rows of six
        const double seconds = m_editor.picked().kind == Item::Kind::Grace
                                   ? m_editor.spanOf(m_editor.picked()).endSeconds
                                   : m_editor.selection().middleSeconds();
        const auto show = [this](const std::vector<SimilarOrnament>& found) {
            if (m_sheet == nullptr)
                m_sheet = new OrnamentSheet(m_context);
            m_sheet->setOrnaments(found);
            bringUp(*m_sheet);
        };
        m_editor.workspace().jobs().start(
            Corpus::tr("Looking for similar ornaments"),
            [show, seconds, take = m_editor.snapshot(),
             takes = m_editor.project().takes](Progress&) -> Jobs::Outcome {
                return [show, found = similarOrnaments(take, seconds, takes, shownCount)] { show(found); };
            },
            [this](const QString& reason) { m_editor.tell(reason); });
    }

    /// With the view, the selection and the sound at the same place in the music.
    void showNextPerformance()
    {
        const std::vector<Overlay::Member> members =
            m_editor.project().study<Overlay>().membersIn(m_editor.project());
        const auto shown = std::ranges::find(members, m_editor.take().id, &Overlay::Member::take);
        if (shown == members.end()) {
            m_editor.tell(Corpus::tr("This take is not overlaid. Overlay it from Compare, in All Takes."));
            return;
        }
        const Overlay::Member& next = std::next(shown) == members.end() ? members.front() : *std::next(shown);
        const auto there = [&](TimeSpan span) {
            return TimeSpan{next.match.ownSecondsAt(shown->match.referenceSecondsAt(span.startSeconds)),
                            next.match.ownSecondsAt(shown->match.referenceSecondsAt(span.endSeconds))};
        };
        const TimeSpan view = there(m_editor.view());
        const TimeSpan selection = there(m_editor.selection());
        const std::optional<double> playhead = m_editor.playheadSeconds();
        m_editor.showTake(next.take);
        m_editor.setView(view);
        if (playhead) {
            const double from = there({*playhead, *playhead}).startSeconds;
            const double to = selection.contains(from) ? selection.endSeconds : m_editor.extent().endSeconds;
            m_editor.sound(TimeSpan{from, to}.clampedTo(m_editor.extent()));
        }
        m_editor.select(selection.clampedTo(m_editor.extent()));
        m_editor.tell(m_editor.take().name);
    }

    void removeOverlay()
    {
        document().edit(Corpus::tr("Remove Overlay"),
                        [](Project& project) { project.study<Overlay>() = {}; });
    }

private:
    Document& document() const { return m_editor.workspace().document(); }

    static void bringUp(QWidget& window)
    {
        window.show();
        window.raise();
        window.activateWindow();
    }

    void addProjects()
    {
        for (const QString& path : m_dialogs.askToOpen(Corpus::tr("Add Takes of a Project"),
                                                       {{Corpus::tr("Fushi projects"), {"fushi"}}}))
            bringIn(path, [path](Progress&) { return takesOfProject(path); });
    }

    void bringIn(const QString& path, const std::function<FolderTakes(Progress&)>& read)
    {
        const auto adopt = [this](const FolderTakes& found) {
            const std::size_t before = m_editor.project().takes.size();
            document().edit(Corpus::tr("Add Takes"), [&](Project& project) {
                bringInto(project, found.takes, [this] { return document().newTakeId(); });
            });
            m_editor.showTake(m_editor.project().takes[before]->id);
            m_editor.tell(Corpus::tr("Takes added: %1. Corpus ▸ All Takes has them in a table.")
                              .arg(found.takes.size()));
            if (!found.remarks.isEmpty())
                m_dialogs.showRemark(fewLinesOf(found.remarks));
        };
        m_editor.workspace().jobs().start(Corpus::tr("Opening %1").arg(QFileInfo(path).fileName()),
                                          [adopt, read](Progress& progress) -> Jobs::Outcome {
                                              return [adopt, found = read(progress)] { adopt(found); };
                                          });
    }

    StudyContext m_context;
    Editor& m_editor;
    FileDialogs m_dialogs;
    QList<QAction*> m_adding;
    CorpusWindow* m_table = nullptr;
    OrnamentSheet* m_sheet = nullptr;
};

} // namespace

StudyPanel makeCorpusPanel(const StudyContext& context)
{
    auto* menu = new CorpusMenu(context);
    const TakeActionMaker make{context.editor, menu};
    const auto separator = [menu] {
        auto* action = new QAction(menu);
        action->setSeparator(true);
        return action;
    };
    QAction* similar = make(Corpus::tr("Find Similar Ornaments"), {QKeySequence("Ctrl+Shift+K")},
                            Corpus::tr("Look in all takes for ornaments like the picked one"),
                            [menu] { menu->findSimilar(); });
    StudyPanel study{Corpus::tr("Corpus"), Corpus::tr("Co&rpus"), nullptr, {}, {similar}, {}};
    study.actions
        << makeAction(menu, Corpus::tr("All Takes…"), {QKeySequence("Ctrl+K")},
                      Corpus::tr("Describe, fit, compare and export many takes at once"),
                      [menu] { menu->showTable(); })
        << menu->makeAddingActions()
        << make(Corpus::tr("Duplicate Take"), {}, Corpus::tr("Add a copy of the take on show"),
                [menu] { menu->duplicate(); })
        << make(Corpus::tr("Pack Project…"), {},
                Corpus::tr("Write one ZIP file with the project, its recordings, tests and singers"),
                [menu] { menu->pack(); })
        << separator() << similar
        << keepingView(make(Corpus::tr("Next Performance"), {QKeySequence("Ctrl+]")},
                            Corpus::tr("Go to the same place in the next overlaid take, even while it plays"),
                            [menu] { menu->showNextPerformance(); }))
        << make(Corpus::tr("Remove Overlay"), {}, Corpus::tr("Show the takes apart again"),
                [menu] { menu->removeOverlay(); })
        << separator() << makeSecondAnnotatorActions(context, menu);
    study.open = [menu](QStringList& paths) {
        paths.removeIf([menu](const QString& path) {
            const bool isFolder = QFileInfo(path).isDir();
            if (isFolder)
                menu->addFolder(path);
            return isFolder;
        });
    };
    return study;
}

} // namespace fushi
