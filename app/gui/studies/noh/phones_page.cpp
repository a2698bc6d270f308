#include "app/gui/studies/noh/phones_page.h"

#include "app/gui/files/export_actions.h"
#include "core/files/file_error.h"
#include "core/files/file_io.h"
#include "core/formats/phones/htk_model.h"
#include "core/studies/noh/chant_alignment.h"
#include "core/studies/noh/maths/chant.h"
#include "core/studies/noh/noh_score.h"
#include "core/studies/noh/noh_tiers.h"
#include "widgets/controls/control_makers.h"
#include "widgets/controls/take_action.h"

#include <QAction>
#include <QCheckBox>
#include <QFileInfo>
#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

namespace fushi {
namespace {

std::vector<int> doubtfulRows(const NohPhones& phones)
{
    std::vector<int> rows;
    for (int row = 0; row < phones.size(); ++row) {
        if (phones[row].isDoubtful && phones[row].span)
            rows.push_back(row);
    }
    return rows;
}

} // namespace

PhonesPage::PhonesPage(Editor& editor, const FileDialogs& dialogs)
    : m_editor(editor),
      m_dialogs(dialogs),
      m_adapts(new QCheckBox(tr("Adapt to this singer"))),
      m_state(makeNote({}))
{
    const TakeActionMaker make{editor, this};
    const auto canAlign = [&editor] {
        return editor.audio().source && editor.take().pitch && !editor.take().study<Chant>().phones.isEmpty();
    };
    const auto isAligned = [&editor] { return editor.take().study<Chant>().isAligned(); };
    addActions(
        {make(
             tr("Align the Text"), {QKeySequence("Ctrl+L")},
             tr("Find each phone of the text in the recording. Fixed boundaries stay"), [this] { align(); },
             canAlign),
         make(
             tr("Next Doubtful Boundary"), {Qt::Key_Q},
             tr("Play the two phones around the next boundary that could well lie elsewhere"),
             [this] { goToDoubt(); }, isAligned),
         make(
             tr("Fix Boundaries"), {QKeySequence("Shift+Q")},
             tr("Keep the selection’s boundaries as they are through any alignment"),
             [this] { setFixed(true); }, isAligned),
         make(
             tr("Free Boundaries"), {},
             tr("Let the next alignment move the boundaries of the selection, or of the take"),
             [this] { setFixed(false); }, isAligned),
         make(
             tr("Copy to Tiers"), {},
             tr("Add the syllables and phones as ordinary tiers, which export to Praat and others"),
             [&editor] {
                 editor.edit(tr("Add Tier"), [](Take& take) {
                     std::ranges::move(nohTiers(take.study<Chant>().phones), std::back_inserter(take.tiers));
                 });
             },
             isAligned),
         make(
             tr("Save Singer…"), {}, tr("Write the model as adapted to this take, to use on another piece"),
             [this] { saveSinger(); }, canAlign),
         make(tr("Use Singer or Model…"), {}, tr("Align with a saved singer, or with an HTK text model"),
              [this] { chooseModel(); }),
         make(
             tr("Use Built-in Model"), {}, tr("Align with the model that comes with Fushi"),
             [&editor] {
                 editor.edit(tr("Change Model"),
                             [](Take& take) { take.study<PhoneModelChoice>().path.clear(); });
             },
             [&editor] { return !editor.take().study<PhoneModelChoice>().path.isEmpty(); })});
    m_adapts->setChecked(true);
    m_adapts->setFocusPolicy(Qt::TabFocus);
    m_adapts->setToolTip(
        tr("Move the phone models to this voice, over all its phrases. Your corrections count most."));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 6, 0, 0);
    layout->setSpacing(4);
    for (QAction* action : actions())
        layout->addWidget(makeButton(action));
    layout->insertWidget(1, m_adapts);
    layout->addWidget(m_state);
    layout->addStretch();
    connect(&editor, &Editor::takeChanged, this, &PhonesPage::follow);
}

void PhonesPage::align()
{
    const QString text = QString::fromStdString(m_editor.take().study<Chant>().text);
    if (m_job)
        m_job->progress.cancel();
    const Adaptation adaptation = m_adapts->isChecked() ? Adaptation::On : Adaptation::Off;
    const KanaReading reading = readKana(text);
    m_job = m_editor.workspace().jobs().start(
        tr("Aligning"),
        [=, this, take = m_editor.snapshot(),
         audio = m_editor.audio().source](Progress& progress) -> Jobs::Outcome {
            return [=, this, aligned = alignChant(*take, audio, phoneModelOf(*take), adaptation, progress)] {
                Document& document = m_editor.workspace().document();
                const Shared<Take> now = document.project().find(take->id);
                if (aligned.hasFailed) {
                    m_dialogs.showFailure(aligned.remark);
                } else if (!now || now->study<Chant>().phones != take->study<Chant>().phones) {
                    m_editor.tell(tr("The score was edited meanwhile, and is left as it is."));
                } else {
                    document.editTake(take->id, tr("Align"),
                                      [&](Take& edited) { adoptAlignment(edited, aligned); });
                    const QString counts = tr("Aligned, with %n doubtful place(s).", nullptr,
                                              static_cast<int>(doubtfulRows(aligned.phones).size()));
                    m_editor.tell(
                        QStringList{reading.unread.empty() ? QString() : explainUnread(text, reading),
                                    aligned.remark, counts}
                            .join(u' ')
                            .simplified());
                }
            };
        });
}

void PhonesPage::saveSinger()
{
    const QString path =
        m_dialogs.askToSave(tr("Save Singer"), m_editor.take().name, {{tr("Phone models"), {"hmm"}}});
    exportInBackground(
        m_editor, path,
        [path, take = m_editor.snapshot(), audio = m_editor.audio().source](Progress& progress) {
            const AlignedChant aligned =
                alignChant(*take, audio, phoneModelOf(*take), Adaptation::On, progress);
            if (aligned.hasFailed)
                throw FileError(path, aligned.remark);
            writeAtomically(path, phoneModelText(aligned.singer));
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
    const std::vector<int> rows = doubtfulRows(phones);
    if (rows.empty()) {
        m_editor.tell(tr("No boundary is doubtful."));
        return;
    }
    const auto next = std::ranges::find_if(
        rows, [&](int row) { return phones[row].span->startSeconds >= m_editor.selection().endSeconds; });
    const int row = next == rows.end() ? rows.front() : *next;
    const TimeSpan span = *spanOf(phones, {std::max(row - 1, 0), row + 1});
    m_editor.reveal(span);
    m_editor.sound(span);
}

void PhonesPage::setFixed(bool isFixed)
{
    const TimeSpan span = (isFixed ? m_editor.selection() : m_editor.selectionOrAll()).widened(1e-6);
    m_editor.edit(isFixed ? tr("Fix Boundaries") : tr("Free Boundaries"), [&](Take& take) {
        for (int row = 0; row < take.study<Chant>().phones.size(); ++row) {
            take.study<Chant>().phones.change(row, [&](NohPhone& phone) {
                phone.isStartFixed =
                    phone.span && span.contains(phone.span->startSeconds) ? isFixed : phone.isStartFixed;
                phone.isEndFixed =
                    phone.span && span.contains(phone.span->endSeconds) ? isFixed : phone.isEndFixed;
                phone.isDoubtful = phone.isDoubtful && !phone.isStartFixed;
            });
        }
    });
}

void PhonesPage::follow()
{
    const QString& path = m_editor.take().study<PhoneModelChoice>().path;
    m_state->setText(path.isEmpty()
                         ? tr("The built-in model has learnt from modern Japanese song and speech, and has "
                              "never heard Noh. Correct a few boundaries and align again.")
                         : tr("The model is %1.").arg(quoted(QFileInfo(path).fileName())));
}

} // namespace fushi
