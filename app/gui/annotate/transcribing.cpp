#include "app/gui/annotate/transcribing.h"

#include "core/music/score_edits.h"
#include "core/project/study.h"
#include "core/reports/labels.h"
#include "core/transcription/note_finder.h"
#include "core/transcription/score_fitting.h"
#include "widgets/controls/take_action.h"

#include <QCoreApplication>

namespace fushi {
namespace {

struct Transcribing {
    Q_DECLARE_TR_FUNCTIONS(Transcribing)
};

/// Changes the take's notes, unless the user has edited them since the work began.
bool changeNotes(Editor& editor, const Take& before, const QString& name, TimeSpan span,
                 const std::function<void(Score&)>& change)
{
    Document& document = editor.workspace().document();
    const Shared<Take> now = document.project().find(before.id);
    if (!now || now->score != before.score) {
        editor.tell(Transcribing::tr("The notes were edited meanwhile, and are left as they are."));
        return false;
    }
    document.editTake(before.id, name, [&](Take& take) {
        change(take.score);
        forgetNotesInStudies(take, span);
    });
    return true;
}

void findNotesInBackground(Editor& editor, NoteStyle style)
{
    const auto work = [&editor, style, take = editor.snapshot(),
                       span = editor.selectionOrAll()](Progress&) -> Jobs::Outcome {
        const Shared<PitchTrack> track = take->correctedPitch();
        return [&editor, take, span, track, notes = findNotes(*track, span, style)] {
            const int next = take->score.firstEndingAfter(span.startSeconds);
            const bool replaces = next < take->score.size() && take->score[next].span().overlaps(span);
            if (notes.isEmpty())
                editor.tell(Transcribing::tr("No note was found here."));
            else if (changeNotes(editor, *take, Transcribing::tr("Find Notes"), span,
                                 [&](Score& score) { replaceNotes(score, span, notes, *track); }))
                editor.tell(
                    replaces
                        ? Transcribing::tr(
                              "Found %n note(s), in place of those that were here. Undo brings them back.",
                              nullptr, notes.size())
                        : Transcribing::tr("Found %n note(s).", nullptr, notes.size()));
        };
    };
    editor.workspace().jobs().start(Transcribing::tr("Finding notes"), work);
}

QString reportOf(const FittedScore& fitted)
{

    const QString figures =
        Transcribing::tr("moved by %1 cents; %2 % of the singing lies within a semitone of it.")
            .arg(numberLabel(fitted.transpositionCents, 0), numberLabel(100 * fitted.agreement, 0));
    return (fitted.agreement < FittedScore::doubtfulAgreement
                ? Transcribing::tr("This score may not be what is sung: it was %1")
                : Transcribing::tr("The score was fitted and %1"))
        .arg(figures);
}

} // namespace

void fitScoreInBackground(Editor& editor, TakeId id, TimeSpan span)
{
    const Shared<Take> take = editor.workspace().document().project().find(id);
    if (!take || !take->pitch)
        return;
    const auto work = [&editor, take, span](Progress& progress) -> Jobs::Outcome {
        return [&editor, take, fitted = fitScore(take->score, *take->correctedPitch(), span, progress)] {
            if (!fitted)
                editor.tell(Transcribing::tr("There is too little singing here for this score."));
            else if (changeNotes(editor, *take, Transcribing::tr("Fit Score"), {0, limits::seconds.most},
                                 [&](Score& score) { score = fitted->score; }))
                editor.tell(reportOf(*fitted));
        };
    };
    editor.workspace().jobs().start(Transcribing::tr("Fitting the score"), work);
}

QList<QAction*> makeTranscribingActions(Editor& editor, QObject* owner)
{
    const TakeActionMaker make{editor, owner};
    const auto hasTrack = [&editor] { return static_cast<bool>(editor.take().pitch); };
    return {make(
                Transcribing::tr("Find &Notes"), {Qt::Key_N},
                Transcribing::tr("Find the notes of the selection, or of the take"),
                [&editor] { findNotesInBackground(editor, NoteStyle::General); }, hasTrack),
            make(
                Transcribing::tr("Find Na&gauta Notes"), {QKeySequence("Shift+N")},
                Transcribing::tr("Find the notes, with an ATARI starting a new one at the same pitch"),
                [&editor] { findNotesInBackground(editor, NoteStyle::Nagauta); }, hasTrack),
            make(
                Transcribing::tr("&Fit Score to the Singing"), {},
                Transcribing::tr("Give all the notes the times and the key of the selection, or of the take"),
                [&editor] {
                    fitScoreInBackground(editor, editor.take().id,
                                         editor.picked() == Item{} ? editor.selectionOrAll()
                                                                   : editor.extent());
                },
                [&editor] { return editor.take().pitch && !editor.take().score.isEmpty(); })};
}

} // namespace fushi
