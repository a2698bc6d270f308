#include "app/gui/studies/shout/shout_jobs.h"

#include "app/gui/studies/shout/shout_pages.h"
#include "core/studies/shout/shout_heard.h"
#include "core/studies/shout/shout_study.h"
#include "core/studies/shout/shout_verdict.h"
#include "widgets/lanes/out_of_date_layer.h"
#include "widgets/timeline/editor.h"

#include <QCoreApplication>

namespace fushi {
namespace {

struct ShoutJobs {
    Q_DECLARE_TR_FUNCTIONS(ShoutJobs)
};

struct ShoutJob {
    QString name; ///< of the step to undo
    std::function<void(Shout&)> prepare = [](Shout&) {};
    bool analysesRecording = true;
    std::optional<Version> heard{};
};

void startShoutJob(Editor& editor, const ShoutJob& job)
{
    OpenTake open{editor.take(), editor.audio()};
    const Shared<Take> plainTake = editor.project().find(open.take.study<Shout>().plainTake);
    const std::optional<OpenTake> plain =
        plainTake ? std::optional(OpenTake{*plainTake, editor.workspace().audioOf(plainTake->id)})
                  : std::nullopt;
    for (const QString& reason :
         {job.analysesRecording ? whyNoShoutAnalysis(open) : QString(),
          job.heard ? whyUnheard(open.take, open.audio.source, *job.heard) : QString(),
          plain ? whyNoShoutAnalysis(*plain) : QString()}) {
        if (!reason.isEmpty()) {
            editor.tell(reason);
            return;
        }
    }
    job.prepare(open.take.study<Shout>());
    const ShoutScope scope = editor.selection().isEmpty() ? ShoutScope::EachPhrase : ShoutScope::OnePassage;
    editor.workspace().jobs().start(
        ShoutJobs::tr("Analysing shout"),
        [&editor, job, open, plain, scope, sources = editor.soundSources(),
         span = editor.selectionOrAll()](Progress& progress) -> Jobs::Outcome {
            const OpenTake* other = plain ? &*plain : nullptr;
            const ShoutPassages passages = job.analysesRecording
                                               ? analyseShoutAgain(open, span, scope, other, progress)
                                               : ShoutPassages();
            const TimeSpan searched = job.analysesRecording ? span : TimeSpan();
            std::optional<HeardShout> heard;
            if (job.heard) {
                Take analysed = open.take;
                putPassages(analysed.study<Shout>().passages, passages, searched);
                SoundSources now = sources;
                now.take = std::move(analysed);
                heard = analyseHeardShout(now, *job.heard, span, scope, other, progress);
            }
            return [&editor, job, id = open.take.id, span, searched, passages, heard] {
                editor.workspace().document().editTake(id, job.name, [&](Take& take) {
                    auto& shout = take.study<Shout>();
                    job.prepare(shout);
                    putPassages(shout.passages, passages, searched);
                    shout.heard = heard.value_or(shout.heard);
                });
                editor.tell(shortVerdictOn(stretchesIn(heard ? heard->passages : passages, span)));
            };
        });
}

} // namespace

void startShoutAnalysis(Editor& editor)
{
    ShoutJob job{ShoutJobs::tr("Analyse Shout")};
    if (!isHeardAsRecorded(editor.take(), editor.version())) {
        const bool isOutOfDate = std::ranges::any_of(outOfDateIn(editor), [&](const OutOfDate& result) {
            return result.study == shoutStudyName && result.touches(editor.selectionOrAll());
        });
        job.heard = editor.version();
        job.analysesRecording =
            editor.audio().source && editor.take().pitch && (chosenPassages(editor).empty() || isOutOfDate);
    }
    startShoutJob(editor, job);
}

void startTreatingAsShout(Editor& editor, std::optional<double> rateHz)
{
    startShoutJob(editor, {rateHz ? ShoutJobs::tr("Treat as Shout") : ShoutJobs::tr("Treat as Measured"),
                           [rateHz, span = editor.selectionOrAll()](Shout& shout) {
                               setStretch(shout.givenRatesHz, span, rateHz);
                           }});
}

} // namespace fushi
