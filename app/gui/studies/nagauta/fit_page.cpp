#include "app/gui/studies/nagauta/fit_page.h"

#include "app/gui/take_choice.h"
#include "core/files/sentences.h"
#include "core/reports/labels.h"
#include "core/studies/nagauta/nagauta.h"
#include "core/studies/nagauta/nagauta_study.h"
#include "core/studies/nagauta/take_fitting.h"
#include "core/transcription/phrase_finder.h"
#include "widgets/controls/control_makers.h"
#include "widgets/controls/lazy_refresh.h"
#include "widgets/controls/take_action.h"
#include "widgets/lanes/out_of_date_layer.h"
#include "widgets/studies/nagauta/fit_lanes.h"
#include "widgets/timeline/take_vowels.h"
#include "widgets/timeline/timeline.h"

#include <QAction>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

namespace fushi {
namespace {

QString residualSentence(const FitQuality& quality)
{
    return FitPage::tr("The residual is %1 cents, and %2 without the commands.")
        .arg(numberLabel(quality.residualCents, 0), numberLabel(quality.residualWithoutGracesCents, 0));
}

QString countsSentence(const FitQuality& quality)
{
    return FitPage::tr("%n sure ornament(s), %1 unsure, and %2 scoops, falls or consonants.", nullptr,
                       quality.ornamentCount)
        .arg(quality.unsureCount)
        .arg(quality.commandCount - quality.ornamentCount - quality.unsureCount);
}

QString marksSentence(const FitQuality& quality)
{
    const int count = quality.markedCommandCount - quality.unsureCount + quality.markedNoteCount;
    return count > 0 ? FitPage::tr("Next Poor Fit (G) visits the %n marked place(s).", nullptr, count)
                     : QString();
}

void adoptResult(Editor& editor, const Take& before, const std::variant<FittedTake, FitRefusal>& result)
{
    if (const FitRefusal* refusal = std::get_if<FitRefusal>(&result)) {
        editor.tell(*refusal == FitRefusal::NoSinging
                        ? FitPage::tr("There is no singing here to fit.")
                        : FitPage::tr("The plain take does not sing these notes, so nothing was fitted."));
        return;
    }
    Document& document = editor.workspace().document();
    const Shared<Take> now = document.project().find(before.id);
    if (!now || now->score != before.score ||
        now->study<Nagauta>().settings != before.study<Nagauta>().settings ||
        now->study<Nagauta>().plainTake != before.study<Nagauta>().plainTake ||
        now->corrections != before.corrections || now->pitch != before.pitch) {
        editor.tell(FitPage::tr("The take was edited during the fit, and is left as it is."));
        return;
    }
    const auto& fitted = std::get<FittedTake>(result);
    editor.pick({}); // its index may now be another command's
    document.editTake(before.id, FitPage::tr("Fit"), [&](Take& take) { adoptFit(take, fitted.take); });
    editor.tell(joinedSentences({fitted.foundNoteCount > 0
                                     ? FitPage::tr("Found %n note(s).", nullptr, fitted.foundNoteCount)
                                     : QString(),
                                 countsSentence(fitted.quality), marksSentence(fitted.quality)}));
}

/// The marked notes and commands, in order of time.
std::vector<Item> markedItems(const Editor& editor)
{
    const Take& take = editor.take();
    std::vector<Item> items;
    for (int index = 0; index < take.score.size(); ++index) {
        if (take.score[index].fitMark != FitMark::None)
            items.push_back(Item::note(index));
    }
    for (const GraceIndex index : gracesInOrder(take.score)) {
        if (const Grace& grace = take.score[index.note].graces[index.grace];
            grace.fitMark != CommandMark::None && isSureOrnament(grace))
            items.push_back(Item::grace(index));
    }
    std::ranges::stable_sort(items, {}, [&](Item item) { return editor.spanOf(item).startSeconds; });
    return items;
}

} // namespace

FitPage::FitPage(Editor& editor, Timeline& timeline)
    : m_editor(editor),
      m_plain(new OtherTakeChoice(editor, tr("Plain take"), tr("None"))),
      m_summary(makeNote({}))
{
    const TakeActionMaker make{editor, this};
    const auto hasTrack = [&editor] { return static_cast<bool>(editor.take().pitch); };
    const auto isFitted = [&editor] { return static_cast<bool>(editor.take().study<Nagauta>().fitted); };
    QAction* fitAll = make(
        tr("Fit"), {Qt::Key_F}, tr("Fit FURI and ATARI to the singing of the selection, or of the take"),
        // Once there is a fit, a clicked note is fitted alone, which spares the edits elsewhere.
        [this, isFitted] { fit(isFitted() ? m_editor.selectionOrAll() : m_editor.passageOrAll()); },
        hasTrack);
    QAction* fitOne = make(
        tr("Fit Phrase"), {QKeySequence("Shift+F")}, tr("Fit the phrase at the cursor or the playhead"),
        [this] { fitPhrase(); }, hasTrack);
    QAction* next = make(
        tr("Next Poor Fit"), {Qt::Key_G}, tr("Go to the next command or note that the fit has marked"),
        [this] { goToMark(1); }, isFitted);
    QAction* previous = make(
        tr("Previous Poor Fit"), {QKeySequence("Shift+G")},
        tr("Go to the previous command or note that the fit has marked"), [this] { goToMark(-1); }, isFitted);
    QAction* parts = makePartsAction(timeline);
    addActions({fitAll, fitOne, next, previous, parts});

    m_plain->setToolTip(tr("The same score sung without ornaments, at any tempo. With one, the commands are "
                           "fitted to the difference between the two takes, as in the paper."));
    m_plain->storeIn([](const Take& take) { return take.study<Nagauta>().plainTake; },
                     [](Take& take, TakeId id) { take.study<Nagauta>().plainTake = id; });
    m_summary->setObjectName("fitSummary");
    m_summary->setAlignment(Qt::AlignTop);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 6, 0, 0);
    grid->setSpacing(4);
    grid->addWidget(makeButton(fitAll), 0, 0);
    grid->addWidget(makeButton(fitOne), 0, 1);
    grid->addLayout(makeRow({m_plain}, tr("Plain take")), 1, 0, 1, 2);
    grid->addWidget(makeButton(next), 2, 0);
    grid->addWidget(makeButton(parts), 2, 1);
    grid->addWidget(m_summary, 3, 0, 1, 2);
    grid->setRowStretch(3, 1);
    connect(&editor, &Editor::takeChanged, new LazyRefresh(*this, [this] { summarise(); }),
            &LazyRefresh::ask);
}

QAction* FitPage::makePartsAction(Timeline& timeline)
{
    const auto areShown = [&timeline] {
        return timeline.lane(vibratoLaneKey).isShown && timeline.lane(residualLaneKey).isShown;
    };
    QAction* action = makeTakeAction(m_editor, this, tr("Show Parts"), {Qt::Key_V},
                                     tr("Show the note component, the vibrato and the residual apart"),
                                     [&timeline, areShown] {
                                         const bool wereShown = areShown();
                                         for (const char* key : {vibratoLaneKey, residualLaneKey})
                                             timeline.showLane(timeline.lane(key), !wereShown);
                                     });
    action->setCheckable(true);
    connect(&timeline, &Timeline::lanesChanged, action,
            [action, areShown] { action->setChecked(areShown()); });
    return action;
}

void FitPage::fit(TimeSpan span)
{
    if (m_editor.layout() != nagautaStudyName)
        m_editor.setLayout(nagautaStudyName); // or the commands would be out of sight

    m_plain->dropMissingTake();
    const Shared<Take> plain = m_plain->chosen();
    if (plain && !plain->pitch) {
        m_editor.tell(tr("The plain take has no pitch track yet."));
        return;
    }
    if (m_job)
        m_job->progress.cancel();
    m_job = m_editor.workspace().jobs().start(
        tr("Fitting"),
        [&editor = m_editor, take = m_editor.snapshot(), plain, span,
         vowels = vowelCuesOf(m_editor)](Progress& progress) -> Jobs::Outcome {
            return [&editor, take, result = fitTake(*take, span, plain.get(), progress, {vowels.get()})] {
                adoptResult(editor, *take, result);
            };
        });
}

void FitPage::fitPhrase()
{
    const std::vector<TimeSpan> phrases = findPhrases(m_editor.track());
    const double seconds = m_editor.playheadSeconds().value_or(m_editor.selection().isEmpty()
                                                                   ? m_editor.cursorOrViewSeconds(0.5)
                                                                   : m_editor.selection().middleSeconds());
    const auto nearest = std::ranges::min_element(phrases, {}, [&](TimeSpan phrase) {
        return std::max(phrase.startSeconds - seconds, seconds - phrase.endSeconds);
    });
    if (nearest != phrases.end() && !nearest->overlaps(m_editor.view()))
        m_editor.reveal(*nearest);
    fit(nearest == phrases.end() ? TimeSpan{} : *nearest);
}

void FitPage::goToMark(int direction)
{
    const std::vector<Item> items = markedItems(m_editor);
    if (items.empty()) {
        m_editor.tell(tr("The fit has marked nothing."));
        return;
    }
    std::ptrdiff_t place = std::ranges::find(items, m_editor.picked()) - items.begin();
    if (place == std::ssize(items))
        place = std::ranges::count_if(items,
                                      [&](Item item) {
                                          return m_editor.spanOf(item).startSeconds <
                                                 m_editor.selection().middleSeconds();
                                      }) -
                (direction > 0 ? 1 : 0);
    const Item item = items[(place + direction + std::ssize(items)) % std::ssize(items)];
    constexpr double earshotSeconds = 0.4; // enough around a command to loop it
    const TimeSpan span = m_editor.spanOf(item).widened(item.kind == Item::Kind::Grace ? earshotSeconds : 0);
    m_editor.select(span);
    m_editor.pick(item);
    m_editor.reveal(span);
}

void FitPage::summarise()
{
    const Take& take = m_editor.take();
    if (!take.study<Nagauta>().fitted || !take.pitch) {
        m_summary->setText(take.pitch ? tr("Fit (F) turns the singer’s ornaments into commands. If there are "
                                           "no notes yet, it finds them first.")
                           : take.audio ? tr("A fit can start once the pitch has been analysed.")
                                        : tr("A fit needs a recording or a pitch track."));
        return;
    }
    const Score& fitted = take.study<Nagauta>().fittedScore();
    const FitQuality quality = qualityOf({0, fitted.endSeconds()},
                                         {fitted, take.study<Nagauta>().fitted->settings}, m_editor.track());
    m_summary->setText(joinedSentences(
        {countsSentence(quality),
         // Against another track, the residual would be one that no fit gave.
         std::ranges::count(outOfDateIn(m_editor), Nagauta::name, &OutOfDate::study) > 0
             ? QString()
             : residualSentence(quality),
         quality.valleyCount > 0 ? tr("%n power valley(s), at a median of %1 ms from the pitch peak.",
                                      nullptr, quality.valleyCount)
                                       .arg(numberLabel(quality.medianValleyLagMs, 0))
                                 : QString(),
         marksSentence(quality)}));
}

} // namespace fushi
