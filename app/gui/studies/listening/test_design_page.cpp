#include "app/gui/studies/listening/listening_pages.h"
#include "widgets/controls/control_makers.h"
#include "widgets/controls/typing_guard.h"
#include "widgets/timeline/editor.h"

#include <QCheckBox>
#include <QComboBox>
#include <QCoreApplication>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>

namespace fushi {
namespace {

struct TestDesignPage {
    Q_DECLARE_TR_FUNCTIONS(TestDesignPage)
};

struct TestText {
    QString name;
    QString tip;
    std::function<QString(const ListeningTest&)> get;
    std::function<void(ListeningTest&, const QString&)> set;
    std::function<QString(const ListeningTest&)> placeholder{};
};

QLineEdit* addTestText(CurrentTest& current, QFormLayout& form, const TestText& text)
{
    auto* line = new QLineEdit;
    line->setAccessibleName(text.name);
    line->setToolTip(text.tip);
    QObject::connect(line, &QLineEdit::textEdited, &current,
                     [&current, text,
                      typing = current.editor().workspace().document().newGesture()](const QString& typed) {
                         current.edit(
                             TestDesignPage::tr("Change %1").arg(text.name),
                             [&](ListeningTest& test) { text.set(test, typed); }, typing);
                     });
    QObject::connect(&current, &CurrentTest::changed, line, [&current, line, text] {
        if (line->text() != text.get(current.test())) {
            line->setText(text.get(current.test()));
            line->setCursorPosition(0);
        }
        line->setPlaceholderText(text.placeholder ? text.placeholder(current.test()) : QString());
    });
    form.addRow(text.name, line);
    return line;
}

/// For several lines. What she types stays as it is for as long as it means what the test holds.
void addTestPassage(CurrentTest& current, QFormLayout& form, const TestText& text, const QString& example)
{
    auto* box = new QPlainTextEdit;
    box->setAccessibleName(text.name);
    box->setToolTip(text.tip);
    box->setPlaceholderText(example);
    box->setTabChangesFocus(true);
    box->setProperty(takesTyping, true);
    box->setProperty(keepsFocusOnEnter, true);
    box->setFixedHeight(4 * box->fontMetrics().lineSpacing());
    QObject::connect(box, &QPlainTextEdit::textChanged, &current,
                     [&current, box, text, typing = current.editor().workspace().document().newGesture()] {
                         current.edit(
                             TestDesignPage::tr("Change %1").arg(text.name),
                             [&](ListeningTest& test) { text.set(test, box->toPlainText()); }, typing);
                     });
    QObject::connect(&current, &CurrentTest::changed, box, [&current, box, text] {
        ListeningTest typed = current.test();
        text.set(typed, box->toPlainText());
        if (typed != current.test()) {
            const QSignalBlocker blocker(box);
            box->setPlainText(text.get(current.test()));
        }
    });
    form.addRow(new QLabel(text.name));
    form.addRow(box);
}

void addIntakeFields(CurrentTest& current, QFormLayout& form)
{
    addTestPassage(current, form,
                   {TestDesignPage::tr("Instructions"), TestDesignPage::tr("What the listener reads first."),
                    &ListeningTest::instructions,
                    [](ListeningTest& test, const QString& text) { test.instructions = text.trimmed(); }},
                   TestDesignPage::tr("None"));
    addTestPassage(current, form,
                   {TestDesignPage::tr("Consent"),
                    TestDesignPage::tr("What she must agree to before she starts."), &ListeningTest::consent,
                    [](ListeningTest& test, const QString& text) { test.consent = text.trimmed(); }},
                   TestDesignPage::tr("None is asked for"));
    addTestPassage(
        current, form,
        {TestDesignPage::tr("Background questions"),
         TestDesignPage::tr(
             "One on each line, with any choices after it. The results can be split by the answers."),
         [](const ListeningTest& test) { return linesOf(test.background); },
         [](ListeningTest& test, const QString& text) { test.background = backgroundQuestionsIn(text); }},
        TestDesignPage::tr("One on each line, as in:\nDo you sing? | yes | no"));
    auto* volume = new QCheckBox(TestDesignPage::tr("Start with a volume check"));
    volume->setAccessibleName(volume->text());
    volume->setToolTip(
        TestDesignPage::tr("The listener sets her volume by a hum that is as loud as the test’s sounds."));
    QObject::connect(volume, &QCheckBox::clicked, &current, [&current](bool isOn) {
        current.edit(TestDesignPage::tr("Change the Volume Check"),
                     [isOn](ListeningTest& test) { test.checksVolume = isOn; });
    });
    QObject::connect(&current, &CurrentTest::changed, volume,
                     [&current, volume] { volume->setChecked(current.test().checksVolume); });
    form.addRow(volume);
}

void addTestCount(CurrentTest& current, QFormLayout& form, const QString& name, const QString& tip,
                  int ListeningTest::*field, Limits limits)
{
    QDoubleSpinBox* box = makeNumberBox(name, {}, limits, 0);
    box->setToolTip(tip);
    QObject::connect(box, &QDoubleSpinBox::valueChanged, &current, [&current, name, field](double value) {
        current.edit(TestDesignPage::tr("Change %1").arg(name),
                     [&](ListeningTest& test) { test.*field = static_cast<int>(value); });
    });
    QObject::connect(&current, &CurrentTest::changed, box,
                     [&current, box, field] { showNumber(*box, current.test().*field); });
    form.addRow(name, box);
}

} // namespace

QWidget* makeTestDesignPage(CurrentTest& current)
{
    auto* fields = new QWidget;
    auto* form = new QFormLayout(fields);
    form->setContentsMargins(0, 0, 0, 0);
    form->setVerticalSpacing(4);
    addTestText(current, *form,
                {TestDesignPage::tr("Name"), TestDesignPage::tr("For you. Listeners do not see it."),
                 &ListeningTest::name, [](ListeningTest& test, const QString& text) { test.name = text; }});
    QComboBox* design = makeChoiceBox(TestDesignPage::tr("Design"),
                                      {designLabel(Design::ForcedChoice), designLabel(Design::RatedPair),
                                       designLabel(Design::Choice), designLabel(Design::Abx)});
    design->setToolTip(TestDesignPage::tr(
        "A choice plays all of an item’s sounds. The other designs go through every pair of them."));
    QObject::connect(design, &QComboBox::activated, &current, [&current, design](int index) {
        current.edit(TestDesignPage::tr("Change %1").arg(design->accessibleName()),
                     [index](ListeningTest& test) { test.design = static_cast<Design>(index); });
    });
    form->addRow(design->accessibleName(), design);
    addTestText(current, *form,
                {TestDesignPage::tr("Question"), TestDesignPage::tr("What the listener is asked."),
                 &ListeningTest::question,
                 [](ListeningTest& test, const QString& text) { test.question = text; },
                 &ListeningTest::shownQuestion});
    QList<QLineEdit*> scale;
    for (int point = 0; point < 5; ++point)
        scale << addTestText(current, *form,
                             {TestDesignPage::tr("Rating %1").arg(point + 1),
                              TestDesignPage::tr("What this rating means. 5 is for A, the first played."),
                              [point](const ListeningTest& test) { return test.scale.value(point); },
                              [point](ListeningTest& test, const QString& text) {
                                  test.scale.resize(5);
                                  test.scale[point] = text;
                              },
                              [point](const ListeningTest& test) { return test.shownScale()[point]; }});
    addTestCount(current, *form, TestDesignPage::tr("Repeats"),
                 TestDesignPage::tr("How often each listener hears each comparison. With an even number each "
                                    "hears both orders equally."),
                 &ListeningTest::repeats, ListeningTest::repeatLimits);
    addTestCount(current, *form, TestDesignPage::tr("Practice"),
                 TestDesignPage::tr("How many trials come first and do not count."),
                 &ListeningTest::practiceTrials, ListeningTest::practiceLimits);
    addTestCount(current, *form, TestDesignPage::tr("Replays"),
                 TestDesignPage::tr("How often a trial may be heard again."), &ListeningTest::replays,
                 ListeningTest::replayLimits);
    addIntakeFields(current, *form);

    auto* page = new QWidget;
    QLabel* sealed =
        makeNote(TestDesignPage::tr("A test that has answers, or is being served, cannot be changed. New "
                                    "▸ Copy of This Test makes one that can."));
    QVBoxLayout* layout = pageLayout(*page);
    layout->addWidget(sealed);
    layout->addWidget(fields);
    layout->addStretch();
    QObject::connect(&current, &CurrentTest::changed, page, [&current, fields, form, design, scale, sealed] {
        fields->setEnabled(current.isEditable());
        sealed->setVisible(current.hasTest() && !current.isEditable());
        design->setCurrentIndex(static_cast<int>(current.test().design));
        for (QLineEdit* line : scale)
            form->setRowVisible(line, current.test().design == Design::RatedPair);
    });
    return page;
}

} // namespace fushi
