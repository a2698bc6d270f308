#include "app/gui/studies/nagauta/item_inspector.h"

#include "core/files/sentences.h"
#include "core/music/cents.h"
#include "core/music/score_edits.h"
#include "core/reports/labels.h"
#include "core/studies/nagauta/fit_corrections.h"
#include "core/studies/nagauta/nagauta.h"
#include "core/studies/nagauta/style_labels.h"
#include "core/studies/nagauta/take_fitting.h"
#include "widgets/controls/control_makers.h"
#include "widgets/controls/parameter_form.h"
#include "widgets/studies/nagauta/shown_model.h"

#include <QAction>
#include <QCheckBox>
#include <QCoreApplication>
#include <QLabel>
#include <QStackedWidget>
#include <QVBoxLayout>

namespace fushi {
namespace {

struct ItemInspector {
    Q_DECLARE_TR_FUNCTIONS(ItemInspector)
};

/// The picked command, and the note that it belongs to.
struct PickedGrace {
    Note note;
    Grace grace;

    double peakSeconds() const { return graceSpan(note, grace).endSeconds; }
    double stepSeconds() const { return note.onsetSeconds + note.sung.onsetSeconds; }
};

std::optional<PickedGrace> pickedGraceIn(const Take& take, Item item)
{
    return item.kind == Item::Kind::Grace
               ? std::optional(PickedGrace{take.score[item.index], take.score[item.index].graces[item.inner]})
               : std::nullopt;
}

void addKindChoice(ParameterForm& form, Editor& editor)
{
    QStringList titles;
    for (int kind = 0; kind < graceKindCount; ++kind)
        titles << titleOf(static_cast<GraceKind>(kind));
    form.addChoice({ItemInspector::tr("Kind"),
                    ItemInspector::tr("Your choice is locked, and counts as sure. Scoops, falls and "
                                      "consonants are left out of the statistics."),
                    titles,
                    [&editor](const Take& take) {
                        return static_cast<int>(
                            pickedGraceIn(take, editor.picked()).value_or(PickedGrace()).grace.kind);
                    },
                    [&editor](Take& take, int kind) {
                        if (const Item item = editor.picked(); item.kind == Item::Kind::Grace)
                            setGraceKind(take, {item.index, item.inner}, static_cast<GraceKind>(kind));
                    }});
}

ParameterForm* makeGraceForm(Editor& editor)
{
    auto* form = new ParameterForm(editor);
    addKindChoice(*form, editor);
    const auto addDerived = [&](Parameter parameter, const std::function<double(const PickedGrace&)>& get,
                                const std::function<Grace(const PickedGrace&, double)>& with) {
        parameter.get = [&editor, get](const Take& take) {
            const std::optional<PickedGrace> picked = pickedGraceIn(take, editor.picked());
            return picked ? std::optional(get(*picked)) : std::nullopt;
        };
        parameter.set = [&editor, with](Take& take, double value) {
            if (const std::optional<PickedGrace> picked = pickedGraceIn(take, editor.picked()))
                take.score.change(editor.picked().index, [&](Note& note) {
                    note.graces[editor.picked().inner] = with(*picked, value);
                });
        };
        form->addParameter(parameter);
    };
    // The peak stays where it is while the shape changes.
    const auto add = [&](const Parameter& parameter, double Grace::*field) {
        addDerived(
            parameter, [field](const PickedGrace& picked) { return picked.grace.*field; },
            [field](const PickedGrace& picked, double value) {
                Grace grace = picked.grace;
                grace.*field = value;
                return systemOf(grace) == systemOf(picked.grace)
                           ? grace
                           : withPeak(grace, picked.note, picked.peakSeconds(), gracePeakCents(picked.grace));
            });
    };
    addDerived(
        {ItemInspector::tr("Height"), ItemInspector::tr("cents"),
         ItemInspector::tr("How far the pitch goes at its peak."), limits::magnitudeCents, Limits{-800, 800},
         0},
        [](const PickedGrace& picked) { return gracePeakCents(picked.grace); },
        [](const PickedGrace& picked, double cents) {
            return withPeak(picked.grace, picked.note, picked.peakSeconds(), cents);
        });
    addDerived(
        {ItemInspector::tr("Peak at"), ItemInspector::tr("ms"),
         ItemInspector::tr("When the pitch peaks, from the start of its note’s step."), limits::positionMs,
         Limits{-600, 600}, 0},
        [](const PickedGrace& picked) { return 1000 * (picked.peakSeconds() - picked.stepSeconds()); },
        [](const PickedGrace& picked, double ms) {
            return withPeakTime(picked.grace, picked.note, picked.stepSeconds() + ms / 1000);
        });
    addDerived(
        {ItemInspector::tr("Width"),
         ItemInspector::tr("ms"),
         ItemInspector::tr("How long the pitch takes to reach its peak."),
         {1, 2000},
         Limits{25, 250},
         0},
        [](const PickedGrace& picked) { return graceWidthMs(picked.grace); },
        [](const PickedGrace& picked, double ms) {
            return withOnsetMoved(picked.grace, picked.note, picked.peakSeconds() - ms / 1000);
        });
    add({ItemInspector::tr("Damping ζ"),
         {},
         ItemInspector::tr("Damping: the lower it is, the longer the pitch rings after the peak."),
         limits::zeta,
         limits::zeta,
         2},
        &Grace::zeta);
    add({ItemInspector::tr("Speed ω"), ItemInspector::tr("rad/ms"),
         ItemInspector::tr("Natural frequency: the higher it is, the quicker and narrower the ornament."),
         limits::omegaPerMs, Limits{0.01, 0.12}, 3},
        &Grace::omegaPerMs);
    add({ItemInspector::tr("Valley"), ItemInspector::tr("dB"),
         ItemInspector::tr("How far the power dips near the pitch peak. The default is Fushi’s own."),
         limits::valleyDb, Limits{0, 24}, 1},
        &Grace::valleyDb);
    add({ItemInspector::tr("Valley lag"), ItemInspector::tr("ms"),
         ItemInspector::tr(
             "How long after the pitch peak the power is lowest. The paper found the two in synchrony."),
         limits::valleyLagMs, Limits{-80, 80}, 0},
        &Grace::valleyLagMs);
    return form;
}

ParameterForm* makeNoteForm(Editor& editor)
{
    auto* form = new ParameterForm(editor);
    const auto add = [&](Parameter parameter, const std::function<double(const Note&)>& get,
                         const std::function<void(Score&, int, double)>& set) {
        parameter.get = [&editor, get](const Take& take) -> std::optional<double> {
            return editor.picked().kind == Item::Kind::Note
                       ? std::optional(get(take.score[editor.picked().index]))
                       : std::nullopt;
        };
        parameter.set = [&editor, set](Take& take, double value) {
            set(take.score, editor.picked().index, value);
        };
        form->addParameter(parameter);
    };
    add({ItemInspector::tr("Onset"),
         ItemInspector::tr("s"),
         ItemInspector::tr("Where the pitch starts its step to this note."),
         limits::seconds,
         {},
         3},
        &Note::onsetSeconds, [](Score& score, int index, double seconds) {
            moveOnset(score, index, seconds, Neighbour::Follows);
        });
    add({ItemInspector::tr("End"),
         ItemInspector::tr("s"),
         ItemInspector::tr("Where the note ends."),
         limits::seconds,
         {},
         3},
        &Note::offsetSeconds, [&editor](Score& score, int index, double seconds) {
            moveOffset(score, index, seconds, Neighbour::Follows, editor.extent().endSeconds);
        });
    add(
        {ItemInspector::tr("Pitch"),
         ItemInspector::tr("Hz"),
         ItemInspector::tr("A new note has the median of what is sung in it."),
         {centsToHz(limits::pitchCents.least), centsToHz(limits::pitchCents.most)},
         {},
         1},
        [](const Note& note) { return centsToHz(note.pitchCents); },
        [](Score& score, int index, double hz) {
            score.change(index, [&](Note& note) { retuneNote(note, hzToCents(hz)); });
        });
    add(
        {ItemInspector::tr("Level"), ItemInspector::tr("dB"),
         ItemInspector::tr("The note’s power in the model."), limits::levelDb, Limits{-60, 0}, 1},
        [](const Note& note) { return note.levelDb + note.sung.levelDb; },
        [](Score& score, int index, double db) {
            score.change(index,
                         [&](Note& note) { note.levelDb = limits::levelDb.clamp(db - note.sung.levelDb); });
        });
    return form;
}

/// The parts of a note that are the take's until they are fitted or edited.
void addOwnParts(ParameterForm& form, Editor& editor)
{
    const auto add = [&](Parameter parameter, const std::function<double&(Note&)>& fieldOf) {
        const auto withOwnParts = [&editor](const Take& take) {
            Note note = take.score[editor.picked().index];
            note.step =
                stepShapeOf(modelOf(editor).score(), editor.picked().index, take.study<Nagauta>().settings);
            note.vibrato = vibratoOf(note, take.study<Nagauta>().settings);
            return note;
        };
        parameter.get = [=, &editor](const Take& take) -> std::optional<double> {
            if (editor.picked().kind != Item::Kind::Note)
                return std::nullopt;
            Note note = withOwnParts(take);
            return fieldOf(note);
        };
        parameter.set = [=, &editor](Take& take, double value) {
            const Note before = withOwnParts(take);
            Note after = before;
            fieldOf(after) = value;
            take.score.change(editor.picked().index, [&](Note& note) {
                note.step = after.step != before.step ? after.step : note.step;
                note.vibrato = after.vibrato != before.vibrato ? after.vibrato : note.vibrato;
            });
        };
        form.addParameter(parameter);
    };
    add({ItemInspector::tr("Step ζ"),
         {},
         ItemInspector::tr("The damping of the step to this note."),
         limits::zeta,
         limits::zeta,
         2},
        [](Note& note) -> double& { return note.step->zeta; });
    add({ItemInspector::tr("Step ω"), ItemInspector::tr("rad/ms"),
         ItemInspector::tr("The higher it is, the quicker the step to this note."), limits::omegaPerMs,
         Limits{0.01, 0.12}, 3},
        [](Note& note) -> double& { return note.step->omegaPerMs; });
    add({ItemInspector::tr("Vibrato"), ItemInspector::tr("cents"),
         ItemInspector::tr("This note’s vibrato, from peak to peak."), limits::vibratoExtentCents,
         Limits{0, 300}, 0},
        [](Note& note) -> double& { return note.vibrato->extentCents; });
    add({ItemInspector::tr("Rate"), ItemInspector::tr("Hz"),
         ItemInspector::tr("This note’s vibrato, in cycles a second."), limits::vibratoRateHz, Limits{3, 9},
         1},
        [](Note& note) -> double& { return note.vibrato->rateHz; });
}

QWidget* makeGracePage(Editor& editor, QAction* lock)
{
    auto* isLocked = new QCheckBox(ItemInspector::tr("Locked against fits and styles"));
    isLocked->setToolTip(lock->toolTip());
    isLocked->setFocusPolicy(Qt::TabFocus);
    QObject::connect(isLocked, &QCheckBox::clicked, lock, &QAction::trigger);
    for (const auto signal : {&Editor::takeChanged, &Editor::pickChanged}) {
        QObject::connect(&editor, signal, isLocked, [&editor, isLocked] {
            const Item item = editor.picked();
            isLocked->setChecked(item.kind == Item::Kind::Grace &&
                                 editor.take().score[item.index].graces[item.inner].isLocked);
        });
    }
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(makeGraceForm(editor));
    layout->addWidget(isLocked);
    layout->addStretch();
    return page;
}

struct Caption {
    QString title;
    QString remark;
    bool warns = false;
};

Caption captionOfNote(const Note& note, int index)
{
    QString remark = note.fitMark != FitMark::None
                         ? explanationOf(note.fitMark)
                         : ItemInspector::tr("%1, %2 s long")
                               .arg(pitchLabel(note.pitchCents), numberLabel(note.span().lengthSeconds(), 3));
    if (note.fitMark == FitMark::None && (note.sung.onsetSeconds != 0 || note.sung.cents != 0))
        remark += u'\n' + (note.sung.onsetSeconds < 0 ? ItemInspector::tr("Sung %1 ms earlier, %2")
                                                      : ItemInspector::tr("Sung %1 ms later, %2"))
                              .arg(numberLabel(1000 * std::abs(note.sung.onsetSeconds), 0),
                                   (note.sung.cents < 0 ? ItemInspector::tr("%1 cents lower")
                                                        : ItemInspector::tr("%1 cents higher"))
                                       .arg(numberLabel(std::abs(note.sung.cents), 0)));
    else if (note.fitMark == FitMark::None && !note.vibrato)
        remark += u'\n' + ItemInspector::tr("Step and vibrato: not measured");
    return {ItemInspector::tr("Note %1").arg(index + 1) + "  " +
                (note.lyric.empty() ? ItemInspector::tr("(Enter types a lyric)")
                                    : QString::fromStdString(note.lyric).simplified().left(12)),
            remark, note.fitMark != FitMark::None};
}

Caption captionOf(const Editor& editor)
{
    const Item item = editor.picked();
    if (item == Item{} || item.kind == Item::Kind::Mark)
        return {ItemInspector::tr("No note or command picked"), {}};
    const Note& note = editor.take().score[item.index];
    if (item.kind == Item::Kind::Note)
        return captionOfNote(note, item.index);

    const Grace& grace = note.graces[item.inner];
    Caption caption{ItemInspector::tr("%1 (note %2)").arg(titleOf(grace.kind)).arg(item.index + 1), {}};
    const Score& fitted = editor.take().study<Nagauta>().fittedScore();
    const std::optional<int> was = fitted.noteAt(note.span().middleSeconds());
    if (!was || std::ranges::count(fitted[*was].graces, grace) == 0)
        caption.remark =
            was ? ItemInspector::tr(
                      "Your edit. Statistics keep the fitted values, unless you choose Correct the Fit.")
                : QString();
    else if (grace.fitMark == CommandMark::Unsure)
        caption.remark = ItemInspector::tr(
            "Unsure: it is no clear turn, and is not counted. Choose its kind if it is one.");
    else if (grace.fitMark == CommandMark::Gap)
        caption.remark = ItemInspector::tr(
            "Unsure: it is partly unvoiced, and is not counted. Choose its kind if it is an ornament.");
    else if (grace.errors)
        caption.remark =
            ItemInspector::tr("Standard errors: height %1 cents, time %2 ms, width %3 ms")
                .arg(numberLabel(grace.errors->peakCents, 0), numberLabel(grace.errors->peakMs, 0),
                     numberLabel(grace.errors->widthMs, 0));
    else if (isOrnament(grace.kind) && !grace.isLocked)
        caption.remark = ItemInspector::tr("Its standard errors are not known.");
    caption.warns = grace.fitMark != CommandMark::None;
    if (caption.warns && isSureOrnament(grace))
        caption.remark =
            joinedSentences({ItemInspector::tr("Marked as %1.").arg(titleOf(grace.fitMark)), caption.remark});
    return caption;
}

} // namespace

QWidget* makeItemInspector(Editor& editor, QAction* lock)
{
    // The pages stand in the order of Item::Kind. All take the same room, so nothing below them jumps.
    auto* pages = new QStackedWidget;
    QLabel* advice = makeNote(ItemInspector::tr(
        "Click a note or a command to see its numbers.\n\nTo tune an ornament by ear, "
        "press Fit. Then select around the ornament, switch on Loop, press Play, and drag its peak."));
    advice->setAlignment(Qt::AlignTop);
    pages->addWidget(advice);
    ParameterForm* noteForm = makeNoteForm(editor);
    addOwnParts(*noteForm, editor);
    pages->addWidget(noteForm);
    pages->addWidget(makeGracePage(editor, lock));
    pages->setFixedHeight(std::max(noteForm->sizeHint().height(), pages->widget(2)->sizeHint().height()));

    auto* inspector = new QWidget;
    QLabel* title = makeHeading({});
    QLabel* remark = makeNote({});
    remark->setObjectName("itemRemark");
    remark->setAlignment(Qt::AlignTop);
    remark->setFixedHeight(2 * remark->fontMetrics().lineSpacing() + 6);
    auto* layout = new QVBoxLayout(inspector);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(3);
    layout->addWidget(title);
    layout->addWidget(pages);
    layout->addWidget(remark);

    const auto follow = [&editor, pages, title, remark] {
        const Caption caption = captionOf(editor);
        title->setText(caption.title);
        remark->setText(caption.remark);
        remark->setForegroundRole(caption.warns ? QPalette::WindowText : QPalette::PlaceholderText);
        pages->setCurrentIndex(
            editor.picked().kind == Item::Kind::Mark ? 0 : static_cast<int>(editor.picked().kind));
    };
    for (const auto signal : {&Editor::takeChanged, &Editor::pickChanged})
        QObject::connect(&editor, signal, inspector, follow);
    follow();
    return inspector;
}

} // namespace fushi
