#include "app/gui/studies/noh/line_page.h"

#include "app/gui/comparing_window.h"
#include "app/gui/study_panel.h"
#include "core/files/file_error.h"
#include "core/playback/player.h"
#include "core/reports/labels.h"
#include "core/signal/resample.h"
#include "core/studies/noh/maths/chant.h"
#include "core/studies/noh/maths/comparison.h"
#include "core/studies/noh/maths/unprescribed.h"
#include "core/studies/noh/noh_report.h"
#include "core/studies/noh/noh_score.h"
#include "widgets/controls/control_makers.h"
#include "widgets/controls/take_action.h"
#include "widgets/studies/noh/shown_line.h"

#include <QAction>
#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

namespace fushi {
namespace {

struct LinePage {
    Q_DECLARE_TR_FUNCTIONS(LinePage)
};

QString vibratoSentence(const Editor& editor)
{
    const NohPhones& phones = editor.take().study<Chant>().phones;
    const std::optional<int> row = rowNear(phones, editor.selection().middleSeconds());
    if (!row || melodyLineOf(editor).isEmpty())
        return LinePage::tr("The line appears once the text is aligned and has pitches.");
    const std::vector<IndexRange> syllables = syllablesOf(phones, phraseAround(phones, *row));
    const IndexRange rows = *std::ranges::upper_bound(syllables, *row, {}, &IndexRange::end);
    if (QString reason = explainNoLine(phones, phraseAround(phones, *row)); !reason.isEmpty())
        return reason;
    const QString name = QString::fromStdString(phones[rows.first].syllable);
    const std::optional<NoteVibrato> vibrato = vibratoIn(melodyLineOf(editor), *spanOf(phones, rows));
    return vibrato ? LinePage::tr("The vibrato of “%1” is %2 Hz and %3 cents from peak to peak. Its "
                                  "asymmetry is %4, where 1 is all above the line.")
                         .arg(name, numberLabel(vibrato->rateHz, 1), numberLabel(vibrato->extentCents, 0),
                              numberLabel(vibrato->asymmetry, 2))
                   : LinePage::tr("“%1” has no vibrato to measure.").arg(name);
}

Report reportAtCursor(const Editor& editor, const Shared<Take>& other, bool /*isSwitchOn*/)
{
    const NohPhones& phones = editor.take().study<Chant>().phones;
    const std::optional<int> row = rowNear(phones, editor.selection().middleSeconds());
    return nohReport({editor.project(), other ? Takes{editor.snapshot(), other} : Takes{editor.snapshot()}},
                     row ? phraseAround(phones, *row) : IndexRange());
}

/// Plays the phrase at the cursor as this take has it, or as the other does.
void playPerformer(const StudyContext& context, const Shared<Take>& other)
{
    Editor& editor = context.editor;
    const Shared<Take> take = other ? other : editor.snapshot();
    const NohPhones& phones = editor.take().study<Chant>().phones;
    const std::optional<int> row = rowNear(phones, editor.selection().middleSeconds());
    const std::vector<SharedSyllable> shared =
        row ? sharedSyllables(phones, phraseAround(phones, *row), take->study<Chant>().phones)
            : std::vector<SharedSyllable>();
    const AudioPointer audio = editor.workspace().audioOf(take->id).source;
    if (shared.empty() || !audio) {
        editor.tell(LinePage::tr("%1 has no recording of this phrase.").arg(quoted(take->name)));
        return;
    }
    const TimeSpan span{shared.front().spans[1].startSeconds, shared.back().spans[1].endSeconds};
    context.player.play({audio->sampleRate(),
                         [audio, span](int sampleRate) {
                             return Passage{{{resampled(audio, sampleRate)}}, span};
                         }},
                        span.startSeconds);
}

void addPlayButtons(const StudyContext& context, ReportView& view, const std::function<Shared<Take>()>& other)
{
    view.addButton(makeAction(&view, LinePage::tr("▶ This Take"), {Qt::Key_1},
                              LinePage::tr("Play the phrase at the cursor"),
                              [context] { playPerformer(context, {}); }));
    view.addButton(
        makeAction(&view, LinePage::tr("▶ The Other"), {Qt::Key_2},
                   LinePage::tr("Play the same phrase as the other take has it"), [context, other] {
                       if (other())
                           playPerformer(context, other());
                       else
                           context.editor.tell(LinePage::tr("Choose another take to compare with."));
                   }));
    view.addButton(makeAction(&view, LinePage::tr("■ Stop"), {Qt::Key_0}, LinePage::tr("Stop playing"),
                              [&player = context.player] { player.stop(); }));
}

QAction* makeChantSwitch(Editor& editor, QWidget* owner, const QString& text, const QString& tip,
                         bool Chant::*field)
{
    QAction* action = makeTakeAction(editor, owner, text, {}, tip, [&editor, field] {
        editor.choose([field, isOn = !(editor.take().study<Chant>().*field)](Take& take) {
            take.study<Chant>().*field = isOn;
        });
    });
    action->setCheckable(true);
    QObject::connect(&editor, &Editor::takeChanged, action,
                     [&editor, action, field] { action->setChecked(editor.take().study<Chant>().*field); });
    return action;
}

} // namespace

QWidget* makeLinePage(const StudyContext& context)
{
    Editor& editor = context.editor;
    auto* page = new QWidget;
    const TakeActionMaker make{editor, page};
    const auto hasLine = [&editor] { return !melodyLineOf(editor).isEmpty(); };
    const auto openResults = openerOf(editor, context.dialogs,
                                      {.title = LinePage::tr("The Noh Line"),
                                       .reportWith = std::bind_front(reportAtCursor, std::cref(editor)),
                                       .followsSelection = true,
                                       .startsWithOther = true,
                                       .addButtons = std::bind_front(addPlayButtons, context)});
    page->addActions(
        {makeChantSwitch(editor, page, LinePage::tr("Show the Drifting Scale"),
                         LinePage::tr("Draw each pitch that the phrase stays on, as it drifts"),
                         &Chant::showsScale),
         makeChantSwitch(editor, page, LinePage::tr("Hear the Line as the Model"),
                         LinePage::tr("Let 4 sing the Noh line, even if the take has notes too"),
                         &Chant::isHeardAsModel),
         make(
             LinePage::tr("Tables of the Line…"), {},
             LinePage::tr(
                 "Show and export the notes with their vibrato, the floats and ornaments, and the line"),
             [openResults] { openResults("notes"); },
             [&editor] { return editor.take().study<Chant>().isAligned(); }),
         make(
             LinePage::tr("Compare Performers…"), {},
             LinePage::tr("Show a phrase’s line beside another take’s"),
             [openResults] { openResults("stacked"); }, hasLine)});

    QLabel* vibrato = makeNote({});
    vibrato->setForegroundRole(QPalette::WindowText);
    for (const auto signal : {&Editor::takeChanged, &Editor::selectionChanged})
        QObject::connect(&editor, signal, vibrato,
                         [&editor, vibrato] { vibrato->setText(vibratoSentence(editor)); });
    QVBoxLayout* layout = pageLayout(*page);
    for (QAction* action : page->actions())
        layout->addWidget(makeButton(action));
    layout->addWidget(vibrato);
    layout->addWidget(
        makeNote(LinePage::tr("Choose Model in the tool bar to hear the line in the singer’s voice. Drag the "
                              "ticks on it to correct a float or a transition. Shaded stretches of the "
                              "residual may be ornaments that the score does not prescribe.")));
    layout->addStretch();
    return page;
}

} // namespace fushi
