#include "app/gui/studies/corpus/batch_runner.h"

#include "core/studies/corpus/batch_works.h"

#include <QScopedValueRollback>

namespace fushi {

BatchRunner::BatchRunner(Editor& editor, const FileDialogs& dialogs, QObject* parent)
    : QObject(parent), m_editor(editor), m_dialogs(dialogs)
{
    connect(&editor.workspace().jobs(), &Jobs::runningChanged, this, &BatchRunner::next);
    connect(&editor.workspace().document(), &Document::replaced, this, &BatchRunner::cancel);
}

void BatchRunner::add(const BatchWork& work, const Takes& takes)
{
    if (m_count == 0)
        m_gesture = m_editor.workspace().document().newGesture();
    for (const Shared<Take>& take : takes)
        m_waiting.push_back({&work, take->id});
    m_count += static_cast<int>(takes.size());
    next();
}

void BatchRunner::cancel()
{
    m_waiting.clear();
    if (m_job)
        m_job->progress.cancel();
    next();
}

void BatchRunner::next()
{
    Workspace& workspace = m_editor.workspace();
    if (m_count == 0 || m_isStarting || std::ranges::count(workspace.jobs().running(), m_job) > 0)
        return;
    if (const std::shared_ptr<Job> last = std::exchange(m_job, nullptr); last && last->progress.isCancelled())
        m_waiting.clear();
    std::erase_if(m_waiting, [&](Order order) { return !m_editor.project().find(order.take); });
    if (m_waiting.empty()) {
        finish();
        return;
    }
    const Order order = m_waiting.front();
    m_waiting.pop_front();
    Q_EMIT progressed(m_count - static_cast<int>(m_waiting.size()) - 1, m_count);
    start(order, m_editor.project().find(order.take));
}

void BatchRunner::start(Order order, const Shared<Take>& take)
{
    const QScopedValueRollback starting(m_isStarting, true); // a job is announced before it is known here
    const auto fail = [this, take](const QString& reason) {
        m_failures << tr("%1: %2").arg(take->name, reason);
    };
    const auto adopt = [this, order, take, fail](const Take& after) {
        if (take->id == m_editor.take().id)
            m_editor.pick({}); // its index may now be another's
        // A first analysis is no step to undo, whoever makes it.
        Take before = *take;
        before.pitch = take->pitch ? take->pitch : after.pitch;
        if (!take->pitch)
            m_editor.workspace().adoptFirstTrack(take->id, take->pitchSettings, after.pitch);
        bool isAdopted = false;
        m_editor.workspace().document().editTake(
            take->id, order.work->title(), [&](Take& now) { isAdopted = adoptWork(now, before, after); },
            m_gesture);
        if (isAdopted)
            ++m_doneCount;
        else
            fail(tr("It was edited meanwhile, and is left as it is."));
    };
    const QString title =
        tr("%1: %2 of %3").arg(order.work->title()).arg(m_count - std::ssize(m_waiting)).arg(m_count);
    m_job = m_editor.workspace().jobs().start(
        title,
        [order, adopt, project = m_editor.project(),
         open =
             OpenTake{*take, m_editor.workspace().audioOf(take->id)}](Progress& progress) -> Jobs::Outcome {
            return [adopt, after = afterWork(*order.work, project, open, progress)] { adopt(after); };
        },
        fail);
}

void BatchRunner::finish()
{
    const QString summary = tr("Takes done: %1 of %2.").arg(m_doneCount).arg(m_count);
    m_count = m_doneCount = 0;
    Q_EMIT progressed(0, 0);
    m_editor.tell(summary);
    if (!m_failures.isEmpty())
        m_dialogs.showRemark(summary + u'\n' + fewLinesOf(std::exchange(m_failures, {})));
}

QString fewLinesOf(const QStringList& lines)
{
    constexpr qsizetype mostLines = 12;
    QStringList shown = lines.mid(0, mostLines);
    if (lines.size() > mostLines)
        shown << BatchRunner::tr("And so many more: %1.").arg(lines.size() - mostLines);
    return shown.join(u'\n');
}

} // namespace fushi
