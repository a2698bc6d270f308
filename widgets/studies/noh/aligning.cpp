#include "widgets/studies/noh/aligning.h"

#include "core/files/sentences.h"

#include <QCoreApplication>

namespace fushi {
namespace {

struct Aligning {
    Q_DECLARE_TR_FUNCTIONS(Aligning)
};

struct AlignmentState {
    Adaptation adaptation = Adaptation::On;
    std::shared_ptr<Job> job;
};

void cancelAlignment(const Editor& editor)
{
    if (const std::shared_ptr<Job>& job = editor.cache<AlignmentState>().job)
        job->progress.cancel();
}

void startAlignment(Editor& editor, const AlignmentScope& scope,
                    const std::function<void(const Take& was, const AlignedChant&)>& onDone)
{
    cancelAlignment(editor);
    editor.cache<AlignmentState>().job = editor.workspace().jobs().start(
        Aligning::tr("Aligning"),
        [=, take = editor.snapshot(), audio = editor.audio().source,
         adaptation = adaptationIn(editor)](Progress& progress) -> Jobs::Outcome {
            return [=, aligned = alignChant(*take, audio, phoneModelOf(*take), adaptation, scope, progress)] {
                onDone(*take, aligned);
            };
        });
}

} // namespace

Adaptation& adaptationIn(const Editor& editor)
{
    return editor.cache<AlignmentState>().adaptation;
}

bool canAlign(const Editor& editor)
{
    return editor.audio().source && editor.take().pitch && !editor.take().study<Chant>().phones.isEmpty();
}

void alignInBackground(Editor& editor, const AlignmentScope& scope,
                       const std::function<void(const QString&)>& onFailure)
{
    startAlignment(editor, scope, [&editor, scope, onFailure](const Take& was, const AlignedChant& aligned) {
        Document& document = editor.workspace().document();
        const Shared<Take> now = document.project().find(was.id);
        if (!aligned.failure.isEmpty()) {
            onFailure(aligned.failure);
        } else if (!now || now->study<Chant>().phones != was.study<Chant>().phones ||
                   now->study<Chant>().otherSound != was.study<Chant>().otherSound) {
            editor.tell(Aligning::tr("The score was edited meanwhile, and is left as it is."));
        } else {
            document.editTake(was.id, Aligning::tr("Align"),
                              [&](Take& take) { adoptAlignment(take, aligned); });
            if (const std::optional<TimeSpan> span = spanOf(aligned.chant.phones, scope.rows);
                span && was.id == editor.take().id && !span->overlaps(editor.view()))
                editor.reveal({span->startSeconds, span->startSeconds + 1});
            const auto count = static_cast<int>(doubtfulPlaces(aligned.chant.phones, scope.rows).size());
            editor.tell(joinedSentences(
                {count > 0 ? Aligning::tr("Aligned. Next Doubtful Place (Q) visits the %n place(s) to check.",
                                          nullptr, count)
                           : Aligning::tr("Aligned, with no doubtful place."),
                 explainDoubtfulPhrases(aligned.chant.phones, scope.rows)}));
        }
    });
}

RealigningEdit::RealigningEdit(Editor& editor, const QString& name)
    : m_editor(editor), m_before(editor.take().study<Chant>().phones), m_drag(editor.beginDrag(name))
{
    cancelAlignment(editor);
}

void RealigningEdit::apply(const std::function<void(Chant&)>& change)
{
    m_drag([&](Take& take) { change(take.study<Chant>()); });
}

void RealigningEdit::finish(
    const std::function<AlignmentScope(const NohPhones&, const NohPhones&)>& scopeOf) const
{
    if (!canAlign(m_editor) || !m_editor.take().study<Chant>().isAligned())
        return;
    const AlignmentScope scope = scopeOf(m_before, m_editor.take().study<Chant>().phones);
    if (scope.rows.count() <= 0)
        return;
    startAlignment(m_editor, scope,
                   [&editor = m_editor, drag = m_drag, scope](const Take&, const AlignedChant& aligned) {
                       if (aligned.failure.isEmpty())
                           drag([&](Take& take) { adoptAlignment(take, aligned); });
                       if (const QString remark =
                               aligned.failure.isEmpty()
                                   ? explainDoubtfulPhrases(aligned.chant.phones, scope.rows)
                                   : aligned.failure;
                           !remark.isEmpty())
                           editor.tell(remark);
                   });
}

bool putBoundary(Editor& editor, PhoneEdge edge, double seconds)
{
    const double endSeconds = editor.take().durationSeconds();
    if (const QString refusal = explainNoRoom(editor.take().study<Chant>().phones, edge, seconds, endSeconds);
        !refusal.isEmpty()) {
        editor.tell(refusal);
        return false;
    }
    RealigningEdit edit(editor, Aligning::tr("Move Boundary"));
    edit.apply([&](Chant& chant) { moveBoundary(chant.phones, edge, seconds, endSeconds); });
    edit.finish(
        [&](const NohPhones& before, const NohPhones& after) { return scopeOfMove(before, after, edge); });
    return true;
}

} // namespace fushi
