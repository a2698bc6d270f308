#include "app/gui/annotate/transcribing.h"

#include "core/project/study.h"
#include "core/reports/labels.h"
#include "core/transcription/score_fitting.h"
#include "core/transcription/vowel_cues.h"
#include "widgets/controls/control_makers.h"
#include "widgets/controls/slider_panel.h"
#include "widgets/controls/take_action.h"
#include "widgets/timeline/take_vowels.h"

#include <QCoreApplication>
#include <QSlider>

namespace fushi {
namespace {

struct Transcribing {
    Q_DECLARE_TR_FUNCTIONS(Transcribing)
};

/// Changes the take's notes, unless the user has edited them since the work began.
bool changeNotes(Editor& editor, const Take& before, const QString& name, const Editor::Change& change,
                 Document::Gesture gesture = Document::noGesture)
{
    Document& document = editor.workspace().document();
    const Shared<Take> now = document.project().find(before.id);
    if (!now || now->score != before.score || now->noteDraft != before.noteDraft) {
        editor.tell(Transcribing::tr("The notes were edited meanwhile, and are left as they are."));
        return false;
    }
    document.editTake(before.id, name, change, gesture);
    return true;
}

/// Changes the notes and their draft, and returns what the user is told.
using NoteSearch = std::function<QString(Score&, NoteDraft&, const NoteSource&)>;

/// `spans` are those in which the search will look.
std::shared_ptr<Job> searchInBackground(Editor& editor, const QString& name,
                                        const std::vector<TimeSpan>& spans, const NoteSearch& search,
                                        Document::Gesture gesture = Document::noGesture)
{
    const auto work = [&editor, name, spans, search, gesture, before = editor.snapshot(),
                       vowels = vowelCuesOf(editor)](Progress& progress) -> Jobs::Outcome {
        for (const TimeSpan span : spans) {
            if (vowels)
                vowels->prepare(span, progress);
        }
        Score score = before->score;
        NoteDraft draft = before->noteDraft;
        const QString report = search(score, draft, {*before->correctedPitchOrNone(), vowels.get()});
        return [&editor, name, gesture, before, score, draft, report] {
            const auto change = [&](Take& take) {
                take.score = score;
                take.noteDraft = draft;
                for (const TimeSpan span : spansThatDiffer(before->score, score))
                    forgetNotesInStudies(take, span);
            };
            if (changeNotes(editor, *before, name, change, gesture))
                editor.tell(report);
        };
    };
    return editor.workspace().jobs().start(Transcribing::tr("Finding notes"), work);
}

void fillNotesInBackground(Editor& editor, NoteStyle style)
{
    const TimeSpan span = editor.selectionOrAll();
    const auto search = [span, style](Score& score, NoteDraft& draft, const NoteSource& source) {
        const int next = score.firstEndingAfter(span.startSeconds);
        const bool hadNotes = next < score.size() && score[next].span().overlaps(span);
        const int count = fillNotes(score, draft, source, span, style);
        if (count == 0)
            return hadNotes
                       ? Transcribing::tr(
                             "All the singing here has notes. Analyse ▸ Replace Notes finds them afresh.")
                       : Transcribing::tr("No note was found here.");
        return hadNotes ? Transcribing::tr("Notes found in the singing that had none: %1.").arg(count)
                        : Transcribing::tr("Found %n note(s).", nullptr, count);
    };
    searchInBackground(editor, Transcribing::tr("Find Notes"), {span}, search);
}

void replaceNotesInBackground(Editor& editor, NoteStyle style)
{
    const TimeSpan span = editor.selectionOrAll();
    const auto search = [span, style](Score& score, NoteDraft& draft, const NoteSource& source) {
        const NoteReplacement replaced = findNotesAfresh(score, draft, source, span, style);
        if (replaced.foundCount == 0)
            return Transcribing::tr("No note was found here.");
        return Transcribing::tr("Notes found: %1. Notes replaced: %2. Ornaments removed with them: %3. "
                                "Lyrics kept: %4. Undo brings the old notes back.")
            .arg(replaced.foundCount)
            .arg(replaced.noteCount)
            .arg(replaced.graceCount)
            .arg(replaced.lyricCount);
    };
    searchInBackground(editor, Transcribing::tr("Replace Notes"), {span}, search);
}

std::shared_ptr<Job> redraftInBackground(Editor& editor, int detail, Document::Gesture gesture)
{
    std::vector<TimeSpan> spans;
    for (const Stretch<NoteStyle>& searched : editor.take().noteDraft.searched)
        spans.push_back(searched.span);
    const auto search = [detail](Score& score, NoteDraft& draft, const NoteSource& source) {
        redraftNotes(score, draft, source, detail);
        return Transcribing::tr(
                   "Notes in the take: %1. Those that you made, changed or fitted stay as they are.")
            .arg(score.size());
    };
    return searchInBackground(editor, Transcribing::tr("Fewer or More Notes"), spans, search, gesture);
}

QSlider* makeNoteDetailSlider()
{
    auto* slider = new QSlider(Qt::Horizontal);
    slider->setObjectName("noteDetail");
    slider->setAccessibleName(Transcribing::tr("Fewer or More Notes"));
    slider->setToolTip(Transcribing::tr("Find the notes again, in less or more detail. Those that you made, "
                                        "changed or fitted stay as they are."));
    slider->setRange(-mostNoteDetail, mostNoteDetail);
    slider->setPageStep(1);
    slider->setTickInterval(mostNoteDetail);
    slider->setTickPosition(QSlider::TicksBelow);
    slider->setFocusPolicy(Qt::TabFocus);
    return slider;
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
            else if (changeNotes(editor, *take, Transcribing::tr("Fit Score"), [&](Take& changed) {
                         changed.score = fitted->score;
                         forgetNotesInStudies(changed, {0, limits::seconds.most});
                     }))
                editor.tell(reportOf(*fitted));
        };
    };
    editor.workspace().jobs().start(Transcribing::tr("Fitting the score"), work);
}

QWidget* makeNoteDetailPanel(Editor& editor)
{
    QSlider* slider = makeNoteDetailSlider();
    QWidget* panel = makeSliderPanel(slider, Transcribing::tr("Found Notes"), Transcribing::tr("Fewer"),
                                     Transcribing::tr("More"));

    struct Slide {
        Document::Gesture gesture = Document::noGesture;
        std::shared_ptr<Job> job;
    };
    const auto slide = std::make_shared<Slide>();
    const auto follow = [&editor, slider, panel, slide] {
        const Take& take = editor.take();
        panel->setVisible(take.pitch && !take.noteDraft.searched.empty());
        // The slider is ahead of the take until its search is over.
        if (slider->isSliderDown() || std::ranges::count(editor.workspace().jobs().running(), slide->job) > 0)
            return;
        const QSignalBlocker quiet(slider);
        slider->setValue(take.noteDraft.detail);
    };
    QObject::connect(slider, &QSlider::sliderPressed, slider,
                     [&editor, slide] { slide->gesture = editor.workspace().document().newGesture(); });
    QObject::connect(slider, &QSlider::sliderReleased, slider,
                     [slide] { slide->gesture = Document::noGesture; });
    QObject::connect(slider, &QSlider::valueChanged, slider, [&editor, slide](int detail) {
        if (slide->job)
            slide->job->progress.cancel();
        slide->job = redraftInBackground(editor, detail, slide->gesture);
    });
    QObject::connect(&editor, &Editor::takeSwitched, slider, [slide] { slide->job = nullptr; });
    QObject::connect(&editor, &Editor::takeChanged, slider, follow);
    QObject::connect(&editor.workspace().jobs(), &Jobs::runningChanged, slider, follow);
    panel->hide();
    return panel;
}

QList<QAction*> makeTranscribingActions(Editor& editor, QObject* owner)
{
    const TakeActionMaker make{editor, owner};
    const auto hasTrack = [&editor] { return static_cast<bool>(editor.take().pitch); };
    const auto hasNotes = [&editor] { return editor.take().pitch && !editor.take().score.isEmpty(); };
    return {make(
                Transcribing::tr("Find &Notes"), {Qt::Key_N},
                Transcribing::tr("Find notes for the singing that has none, in the selection or the take"),
                [&editor] { fillNotesInBackground(editor, NoteStyle::General); }, hasTrack),
            make(
                Transcribing::tr("Find Na&gauta Notes"), {QKeySequence("Shift+N")},
                Transcribing::tr("Find the notes, with an ATARI starting a new one at the same pitch"),
                [&editor] { fillNotesInBackground(editor, NoteStyle::Nagauta); }, hasTrack),
            make(
                Transcribing::tr("Re&place Notes"), {},
                Transcribing::tr("Find the notes of the selection or the take afresh, in place of those that "
                                 "are there. Lyrics are kept"),
                [&editor] { replaceNotesInBackground(editor, NoteStyle::General); }, hasNotes),
            make(
                Transcribing::tr("Replace &with Nagauta Notes"), {},
                Transcribing::tr(
                    "Replace the notes, with an ATARI starting a new one at the same pitch. Lyrics are kept"),
                [&editor] { replaceNotesInBackground(editor, NoteStyle::Nagauta); }, hasNotes),
            make(
                Transcribing::tr("&Fit Score to the Singing"), {},
                Transcribing::tr("Give all the notes the times and the key of the selection, or of the take"),
                [&editor] {
                    fitScoreInBackground(editor, editor.take().id,
                                         editor.picked() == Item{} ? editor.selectionOrAll()
                                                                   : editor.extent());
                },
                hasNotes)};
}

} // namespace fushi
