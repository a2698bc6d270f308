#include "app/gui/studies/noh/phones_page.h"

#include "app/gui/files/export_actions.h"
#include "app/gui/studies/noh/labels_window.h"
#include "core/files/file_error.h"
#include "core/files/file_io.h"
#include "core/files/sentences.h"
#include "core/formats/phones/htk_model.h"
#include "core/studies/noh/noh_tiers.h"
#include "widgets/controls/control_makers.h"
#include "widgets/controls/take_action.h"
#include "widgets/studies/noh/aligning.h"
#include "widgets/timeline/timeline.h"

#include <QAction>
#include <QCheckBox>
#include <QFileInfo>
#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

namespace fushi {

PhonesPage::PhonesPage(const StudyContext& context)
    : m_editor(context.editor),
      m_timeline(context.timeline),
      m_dialogs(context.dialogs),
      m_state(makeNote({}))
{
    Editor& editor = m_editor;
    addAligningActions();
    addActions(
        {makeTakeAction(editor, this, tr("Use or Compare Labels…"), {},
                        tr("Take a tier or a label file as the phones, or measure the alignment against it"),
                        labelsWindowOpener(context)),
         TakeActionMaker{editor, this}(
             tr("Copy to Tiers"), {},
             tr("Add the syllables, phones, words and roles as ordinary tiers, which export to Praat and "
                "others"),
             [&editor] {
                 editor.edit(tr("Add Tier"), [](Take& take) {
                     std::ranges::move(nohTiers(take.study<Chant>()), std::back_inserter(take.tiers));
                 });
             },
             [&editor] { return editor.take().study<Chant>().isAligned(); })});
    addSingerActions();
    auto* adapts = new QCheckBox(tr("Adapt to each singer"));
    adapts->setChecked(true);
    adapts->setFocusPolicy(Qt::TabFocus);
    adapts->setToolTip(tr("Move the phone models to the voice of each role, over all its phrases. Your "
                          "corrections count most."));
    connect(adapts, &QCheckBox::toggled, this,
            [&editor](bool isOn) { adaptationIn(editor) = isOn ? Adaptation::On : Adaptation::Off; });
    QVBoxLayout* layout = pageLayout(*this);
    for (QAction* action : actions())
        layout->addWidget(makeButton(action));
    layout->insertWidget(8, adapts);
    for (const auto& [place, heading] :
         {std::pair(8, tr("Singers")), {6, tr("Labels")}, {2, tr("Correcting")}})
        layout->insertWidget(place, makeHeading(heading));
    layout->addWidget(m_state);
    layout->addStretch();
    for (const auto signal : {&Editor::takeChanged, &Editor::selectionChanged})
        connect(&editor, signal, this, &PhonesPage::follow);
}

void PhonesPage::addAligningActions()
{
    Editor& editor = m_editor;
    const TakeActionMaker make{editor, this};
    const auto hasText = [&editor] {
        return editor.audio().source && editor.take().pitch &&
               (canAlign(editor) || !editor.take().study<Chant>().text.empty());
    };
    const auto isAligned = [&editor] { return editor.take().study<Chant>().isAligned(); };
    addActions(
        {make(
             tr("Align the Text"), {QKeySequence("Ctrl+L")},
             tr("Find each phone of the text in the recording, or in the selection. Fixed boundaries stay"),
             [this] { align(false); }, hasText),
         make(
             tr("Align This Phrase"), {QKeySequence("Ctrl+Shift+L")},
             tr("Find the phrase at the cursor again, between its neighbours"), [this] { align(true); },
             hasText),
         make(
             tr("Next Doubtful Place"), {Qt::Key_Q},
             tr("Play the next boundary that could well lie elsewhere, or the next phrase that may be wrong"),
             [this] { goToDoubt(); }, isAligned),
         make(tr("Not in the Text"), {},
              tr("Keep all phones out of the selection. In a stretch that is marked so, take the mark off"),
              [this] { toggleNotInText(); }),
         make(
             tr("Fix Boundaries"), {QKeySequence("Shift+Q")},
             tr("Keep the selection’s boundaries as they are through any alignment"),
             [this] { setBoundariesFixed(true); }, isAligned),
         make(
             tr("Free Boundaries"), {},
             tr("Let the next alignment move the boundaries of the selection, or of the take"),
             [this] { setBoundariesFixed(false); }, isAligned)});
}

void PhonesPage::addSingerActions()
{
    Editor& editor = m_editor;
    const TakeActionMaker make{editor, this};
    addActions({make(
                    tr("Save Singer…"), {},
                    tr("Write the model as adapted to the singer of the phrase at the cursor, to use on "
                       "another piece"),
                    [this] { saveSinger(); }, [&editor] { return canAlign(editor); }),
                make(tr("Use Singer or Model…"), {},
                     tr("Align with a saved singer, or with an HTK text model"), [this] { chooseModel(); }),
                make(
                    tr("Use Built-in Model"), {}, tr("Align with the model that comes with Fushi"),
                    [&editor] {
                        editor.edit(tr("Change Model"),
                                    [](Take& take) { take.study<PhoneModelChoice>().path.clear(); });
                    },
                    [&editor] { return !editor.take().study<PhoneModelChoice>().path.isEmpty(); })});
}

TimeSpan PhonesPage::spanToAlign() const
{
    const TimeSpan span = m_editor.selection();
    const NohPhones& phones = m_editor.take().study<Chant>().phones;
    const auto isEdge = [&](double seconds, double inwards, double TimeSpan::*edge) {
        const std::optional<int> row = rowNear(phones, seconds + inwards);
        return row && (*phones[*row].span).*edge == seconds;
    };
    const bool isClicked = !span.isEmpty() && isEdge(span.startSeconds, 1e-4, &TimeSpan::startSeconds) &&
                           isEdge(span.endSeconds, -1e-4, &TimeSpan::endSeconds);
    return isClicked ? TimeSpan() : span;
}

void PhonesPage::align(bool isPhraseAlone)
{
    if (refusesText() || !canAlign(m_editor))
        return;
    const NohPhones& phones = m_editor.take().study<Chant>().phones;
    const AlignmentScope scope = isPhraseAlone             ? scopeOfPhrase(phones, currentPhrase().first)
                                 : spanToAlign().isEmpty() ? scopeOfAll(phones)
                                                           : scopeOfSelection(phones, spanToAlign());
    m_timeline.setFocus(); // or the Q that comes next would be typed into the text
    alignInBackground(m_editor, scope, [this](const QString& reason) { m_dialogs.showFailure(reason); });
}

void PhonesPage::toggleNotInText()
{
    const TimeSpan selection = m_editor.selection();
    const Stretch<OtherSound>* there =
        stretchAt(m_editor.take().study<Chant>().otherSound, selection.middleSeconds());
    const bool unmarks = there != nullptr && there->value == OtherSound::Marked &&
                         selection.clampedTo(there->span) == selection;
    const TimeSpan span = unmarks && selection.isEmpty() ? there->span : selection;
    if (span.isEmpty()) {
        m_editor.tell(tr("Select the stretch that is not in the text first."));
        return;
    }
    RealigningEdit edit(m_editor, tr("Not in the Text"));
    edit.apply([&](Chant& chant) {
        setStretch<OtherSound>(chant.otherSound, span,
                               unmarks ? std::nullopt : std::optional(OtherSound::Marked));
    });
    edit.finish([&](const NohPhones&, const NohPhones& phones) { return scopeOfMark(phones, span); });
    m_editor.select({span.startSeconds, span.startSeconds});
    m_editor.tell(unmarks ? tr("The text may be sung here again.")
                          : tr("No phone goes here now, unless it is fixed."));
}

void PhonesPage::saveSinger()
{
    const NohPhones& phones = m_editor.take().study<Chant>().phones;
    const int row = currentPhrase().first;
    const QString path = m_dialogs.askToSave(
        tr("Save Singer"),
        (m_editor.take().name + u' ' + QString::fromStdString(phones[row].printed.role)).trimmed(),
        {{tr("Phone models"), {"hmm"}}});
    exportInBackground(m_editor, path,
                       [path, singer = singerAt(phones, row), scope = scopeOfAll(phones),
                        take = m_editor.snapshot(), audio = m_editor.audio().source](Progress& progress) {
                           const AlignedChant aligned =
                               alignChant(*take, audio, phoneModelOf(*take), Adaptation::On, scope, progress);
                           if (!aligned.failure.isEmpty())
                               throw FileError(path, aligned.failure);
                           writeAtomically(path, phoneModelText(aligned.singers[singer]));
                           return QStringList();
                       });
}

void PhonesPage::chooseModel()
{
    const QString path =
        m_dialogs.askToOpen(tr("Use Singer or Model"), {{tr("Phone models"), {"hmm", "mmf", "hmmdefs"}}})
            .value(0);
    if (path.isEmpty())
        return;
    m_editor.workspace().jobs().start(
        tr("Opening %1").arg(QFileInfo(path).fileName()),
        [this, path, id = m_editor.take().id](Progress&) -> Jobs::Outcome {
            readPhoneModel(path);
            return [this, path, id] {
                m_editor.workspace().document().editTake(
                    id, tr("Change Model"), [&](Take& take) { take.study<PhoneModelChoice>().path = path; });
            };
        });
}

void PhonesPage::goToDoubt()
{
    const NohPhones& phones = m_editor.take().study<Chant>().phones;
    const std::vector<DoubtfulPlace> places = doubtfulPlaces(phones, {0, phones.size()});
    if (places.empty()) {
        m_editor.tell(tr("No place is doubtful."));
        return;
    }
    // A phrase that was not found is shown by the room that it would have.
    const auto spanOfPlace = [&](const DoubtfulPlace& place) {
        return spanOf(phones, place.rows)
            .value_or(scopeOfPhrase(phones, place.rows.first).span.clampedTo(m_editor.extent()));
    };
    const TimeSpan selection = m_editor.selection();
    const auto next = std::ranges::find_if(places, [&](const DoubtfulPlace& place) {
        const TimeSpan span = spanOfPlace(place);
        return span == selection ? place.rows.first > m_lastDoubtRow : span.endSeconds > selection.endSeconds;
    });
    const DoubtfulPlace& place = next == places.end() ? places.front() : *next;
    m_lastDoubtRow = place.rows.first;
    constexpr double marginSeconds = 1.2;
    const TimeSpan near = spanOfPlace(place).widened(marginSeconds);
    m_editor.setView(near);
    m_editor.sound(spanOfPlace(place));
    const QString text = quoted(QString::fromStdString(printedTextOf(phones, place.rows)));
    m_editor.tell(joinedSentences(
        {tr("Doubtful place %1 of %2.").arg(&place - places.data() + 1).arg(places.size()),
         place.doubt == PhoneDoubt::Unsung
             ? tr("%1 was not found. If it is sung, type its start in the score.").arg(text)
         : place.doubt == PhoneDoubt::Phrase
             ? tr("%1 may not be what is sung here. Fix Boundaries (Shift+Q) accepts it.").arg(text)
             : tr("Drag a boundary that has a triangle, or accept them with Fix Boundaries (Shift+Q).")}));
}

void PhonesPage::setBoundariesFixed(bool isFixed)
{
    const TimeSpan span = isFixed ? m_editor.selection() : m_editor.selectionOrAll();
    m_editor.edit(isFixed ? tr("Fix Boundaries") : tr("Free Boundaries"),
                  [&](Take& take) { setFixed(take.study<Chant>().phones, span, isFixed); });
    m_editor.tell(isFixed ? tr("The selection’s boundaries are fixed.")
                          : tr("The next alignment may move these boundaries."));
}

void PhonesPage::follow()
{
    actions().front()->setText(spanToAlign().isEmpty() ? tr("Align the Text") : tr("Align the Selection"));
    const QString& path = m_editor.take().study<PhoneModelChoice>().path;
    m_state->setText(path.isEmpty()
                         ? tr("The built-in model has learnt from modern Japanese song and speech, and has "
                              "never heard Noh. Correct a few boundaries and align again.")
                         : tr("The model is %1.").arg(quoted(QFileInfo(path).fileName())));
}

} // namespace fushi
