#include "app/gui/studies/chorus/chorus_pages.h"
#include "app/gui/studies/chorus/record_dialog.h"
#include "core/files/file_error.h"
#include "core/files/sentences.h"
#include "core/project/study.h"
#include "core/reports/labels.h"
#include "core/studies/chorus/chorus_report.h"
#include "core/studies/chorus/maths/chorus.h"
#include "widgets/controls/control_makers.h"
#include "widgets/controls/take_action.h"
#include "widgets/timeline/editor.h"

#include <QAction>
#include <QComboBox>
#include <QCoreApplication>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>

namespace fushi {
namespace {

struct ChorusPartsPage {
    Q_DECLARE_TR_FUNCTIONS(ChorusPartsPage)
};

/// With the gesture of the edit that called for it, the two are one undo step.
void findOffsets(Editor& editor, const std::vector<Shared<Take>>& takes, Document::Gesture gesture)
{
    Document& document = editor.workspace().document();
    editor.workspace().jobs().start(
        ChorusPartsPage::tr("Finding the offset"),
        [&editor, &document, takes, gesture,
         project = editor.project()](Progress& progress) -> Jobs::Outcome {
            std::map<TakeId, double> offsets;
            QStringList findings;
            progress.expect(static_cast<double>(takes.size()));
            for (const Shared<Take>& take : takes) {
                try {
                    const double seconds = foundOffsetSeconds(project, *take);
                    offsets[take->id] = seconds;
                    findings << ChorusPartsPage::tr("The offset of “%1” is %2 s.")
                                    .arg(take->name, numberLabel(seconds, 3));
                } catch (const std::runtime_error& error) {
                    findings.prepend(describe(error));
                }
                progress.advance(1);
            }
            return [&editor, &document, offsets, findings, gesture] {
                for (const auto& offset : offsets)
                    document.editTake(
                        offset.first, ChorusPartsPage::tr("Find Offset"),
                        [&](Take& take) { take.study<ChorusPart>().offsetSeconds = offset.second; }, gesture);
                editor.tell(joinedSentences(findings));
            };
        });
}

/// The take on show gets the role. If that is Guide and `others` is given, so do the takes that have none.
void giveRole(Editor& editor, ChorusRole role, std::optional<ChorusRole> others = {})
{
    Document& document = editor.workspace().document();
    const Document::Gesture gesture = document.newGesture();
    const Project before = editor.project();
    document.edit(
        ChorusPartsPage::tr("Change Role"),
        [&](Project& project) {
            setRole(project, editor.take().id, role);
            for (const Shared<Take>& take :
                 others ? takesAs(project, ChorusRole::None) : std::vector<Shared<Take>>())
                setRole(project, take->id, *others);
        },
        gesture);
    std::vector<Shared<Take>> unplaced;
    std::ranges::copy_if(editor.project().takes, std::back_inserter(unplaced), [&](const Shared<Take>& take) {
        return take->study<ChorusPart>().isUnplaced() &&
               (role == ChorusRole::Guide ||
                (take->id == editor.take().id && !before.find(take->id)->study<ChorusPart>().isSinger()));
    });
    if (guideOf(editor.project()) && !unplaced.empty())
        findOffsets(editor, unplaced, gesture);
}

void makeScoreFromGuide(Editor& editor, QWidget& window)
{
    const Shared<Take> guide = guideOf(editor.project());
    if (!guide->score.isEmpty() &&
        QMessageBox::question(&window, ChorusPartsPage::tr("Make Score from Guide"),
                              ChorusPartsPage::tr("The guide’s take has notes already. Replace them?")) !=
            QMessageBox::Yes)
        return;
    editor.workspace().jobs().start(
        ChorusPartsPage::tr("Finding notes"),
        [&editor, guide](Progress&) -> Jobs::Outcome {
            return [&editor, id = guide->id, score = scoreFromGuide(*guide)] {
                editor.workspace().document().editTake(id, ChorusPartsPage::tr("Make Score from Guide"),
                                                       [&](Take& take) {
                                                           take.score = score;
                                                           forgetNotesInStudies(take, wholeTake);
                                                       });
                editor.tell(
                    ChorusPartsPage::tr("The guide’s take has the score now. Correct its notes there."));
            };
        },
        [&editor](const QString& reason) { editor.tell(reason); });
}

QLineEdit* makeNameField(Editor& editor, const QString& name, const QString& tip, const QString& field)
{
    auto* line = new QLineEdit;
    line->setAccessibleName(name);
    line->setToolTip(tip);
    // Each key is an edit, so that a name is not lost when another take is shown.
    const auto typing = std::make_shared<Document::Gesture>(editor.workspace().document().newGesture());
    QObject::connect(line, &QLineEdit::textEdited, &editor,
                     [&editor, name, field, typing](const QString& text) {
                         editor.edit(
                             ChorusPartsPage::tr("Change %1").arg(name),
                             [&](Take& take) { take.setColumn(field, text); }, *typing);
                     });
    QObject::connect(&editor, &Editor::takeSwitched, line,
                     [&editor, typing] { *typing = editor.workspace().document().newGesture(); });
    QObject::connect(&editor, &Editor::takeChanged, line, [&editor, line, field] {
        if (const QString text = editor.take().column(field); text != line->text().simplified())
            line->setText(text);
    });
    return line;
}

QString nextChorusStep(const Editor& editor)
{
    if (!guideOf(editor.project()))
        return ChorusPartsPage::tr(
            "Show the take of the voice that the singers heard, and press Lead the Others.");
    if (!scoreTakeFor(editor.project(), editor.take()))
        return ChorusPartsPage::tr("The model needs a score. Import one into the guide’s take, or choose "
                                   "Chorus ▸ Make Score from Guide.");
    return ChorusPartsPage::tr("Ticked takes are drawn over this one, and heard with All (8).");
}

} // namespace

QWidget* makeChorusPartsPage(const StudyContext& context)
{
    Editor& editor = context.editor;
    auto* page = new QWidget;
    const TakeActionMaker make{editor, page};
    const auto hasGuide = [&editor] { return static_cast<bool>(guideOf(editor.project())); };
    QAction* lead = make(ChorusPartsPage::tr("Lead the Others"), {},
                         ChorusPartsPage::tr("Make this take the guide, and those without a role her chorus"),
                         [&editor] { giveRole(editor, ChorusRole::Guide, ChorusRole::Chorus); });
    QAction* find = make(ChorusPartsPage::tr("Find Offset"), {},
                         ChorusPartsPage::tr("Put this take in time with the guide"),
                         [&editor] { findOffsets(editor, {editor.snapshot()}, Document::noGesture); });
    QAction* record = makeRecordAction(context, page);
    page->addActions({record, lead, find,
                      make(
                          ChorusPartsPage::tr("Make Score from Guide"), {},
                          ChorusPartsPage::tr("Find the guide’s notes, and put them on equal semitones"),
                          [&editor, page] { makeScoreFromGuide(editor, *page->window()); }, hasGuide)});

    QComboBox* role =
        makeChoiceBox(ChorusPartsPage::tr("Role"),
                      {roleLabel(ChorusRole::None), roleLabel(ChorusRole::Guide), roleLabel(ChorusRole::Solo),
                       roleLabel(ChorusRole::Chorus), roleLabel(ChorusRole::Accompaniment)});
    role->setToolTip(
        ChorusPartsPage::tr("A Chorus take was sung along with the guide, and a Solo take without her."));
    QObject::connect(role, &QComboBox::activated, &editor,
                     [&editor](int index) { giveRole(editor, static_cast<ChorusRole>(index)); });
    QDoubleSpinBox* offset =
        makeNumberBox(ChorusPartsPage::tr("Offset"), ChorusPartsPage::tr("s"), ChorusPart::offsetLimits, 3);
    offset->setToolTip(ChorusPartsPage::tr("This take’s time when the guide’s is 0."));
    offset->setSingleStep(0.005);
    QObject::connect(offset, &QDoubleSpinBox::valueChanged, &editor, [&editor](double seconds) {
        editor.edit(ChorusPartsPage::tr("Change %1").arg(ChorusPartsPage::tr("Offset")),
                    [seconds](Take& take) { take.study<ChorusPart>().offsetSeconds = seconds; });
    });

    auto* form = new QFormLayout;
    form->setVerticalSpacing(4);
    form->addRow(role->accessibleName(), role);
    for (QLineEdit* field :
         {makeNameField(editor, ChorusPartsPage::tr("Singer"),
                        ChorusPartsPage::tr("Takes with the same name here are one singer’s."), Take::singer),
          makeNameField(editor, ChorusPartsPage::tr("Group"),
                        ChorusPartsPage::tr("Such as novice or experienced."), Take::group)})
        form->addRow(field->accessibleName(), field);
    form->addRow(offset->accessibleName(), makeRow({offset, makeButton(find, ChorusPartsPage::tr("Find"))}));
    QLabel* next = makeNote({});
    QVBoxLayout* layout = pageLayout(*page);
    layout->addLayout(makeRow({makeButton(lead), makeButton(record)}));
    layout->addLayout(form);
    layout->addWidget(next);
    layout->addWidget(makeChorusMixer(editor));
    layout->addStretch();
    for (const auto signal : {&Editor::takeChanged, &Editor::othersChanged}) {
        QObject::connect(&editor, signal, page, [&editor, role, offset, next] {
            role->setCurrentIndex(static_cast<int>(editor.take().study<ChorusPart>().role));
            showNumber(*offset, editor.take().study<ChorusPart>().offsetSeconds);
            next->setText(nextChorusStep(editor));
        });
    }
    return page;
}

} // namespace fushi
