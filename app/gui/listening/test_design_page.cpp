#include "app/gui/listening/listening_pages.h"
#include "widgets/controls/control_makers.h"
#include "widgets/timeline/editor.h"

#include <QComboBox>
#include <QCoreApplication>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>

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

QLineEdit* addTestText(TestDesk& desk, QFormLayout& form, const TestText& text)
{
    auto* line = new QLineEdit;
    line->setAccessibleName(text.name);
    line->setToolTip(text.tip);
    QObject::connect(
        line, &QLineEdit::textEdited, &desk,
        [&desk, text, typing = desk.editor().workspace().document().newGesture()](const QString& typed) {
            desk.edit(
                TestDesignPage::tr("Change %1").arg(text.name),
                [&](ListeningTest& test) { text.set(test, typed); }, typing);
        });
    QObject::connect(&desk, &TestDesk::changed, line, [&desk, line, text] {
        if (line->text() != text.get(desk.test())) {
            line->setText(text.get(desk.test()));
            line->setCursorPosition(0);
        }
        line->setPlaceholderText(text.placeholder ? text.placeholder(desk.test()) : QString());
    });
    form.addRow(text.name, line);
    return line;
}

void addTestCount(TestDesk& desk, QFormLayout& form, const QString& name, const QString& tip,
                  int ListeningTest::*field, Limits limits)
{
    QDoubleSpinBox* box = makeNumberBox(name, {}, limits, 0);
    box->setToolTip(tip);
    QObject::connect(box, &QDoubleSpinBox::valueChanged, &desk, [&desk, name, field](double value) {
        desk.edit(TestDesignPage::tr("Change %1").arg(name),
                  [&](ListeningTest& test) { test.*field = static_cast<int>(value); });
    });
    QObject::connect(&desk, &TestDesk::changed, box,
                     [&desk, box, field] { showNumber(*box, desk.test().*field); });
    form.addRow(name, box);
}

} // namespace

QWidget* makeTestDesignPage(TestDesk& desk)
{
    auto* fields = new QWidget;
    auto* form = new QFormLayout(fields);
    form->setContentsMargins(0, 0, 0, 0);
    form->setVerticalSpacing(4);
    addTestText(desk, *form,
                {TestDesignPage::tr("Name"), TestDesignPage::tr("For you. Listeners do not see it."),
                 &ListeningTest::name, [](ListeningTest& test, const QString& text) { test.name = text; }});
    QComboBox* design = makeChoiceBox(TestDesignPage::tr("Design"),
                                      {designLabel(Design::ForcedChoice), designLabel(Design::RatedPair),
                                       designLabel(Design::Choice), designLabel(Design::Abx)});
    design->setToolTip(TestDesignPage::tr(
        "A choice plays all of an item’s sounds. The other designs go through every pair of them."));
    QObject::connect(design, &QComboBox::activated, &desk, [&desk, design](int index) {
        desk.edit(TestDesignPage::tr("Change %1").arg(design->accessibleName()),
                  [index](ListeningTest& test) { test.design = static_cast<Design>(index); });
    });
    form->addRow(design->accessibleName(), design);
    addTestText(desk, *form,
                {TestDesignPage::tr("Question"), TestDesignPage::tr("What the listener is asked."),
                 &ListeningTest::question,
                 [](ListeningTest& test, const QString& text) { test.question = text; },
                 &ListeningTest::shownQuestion});
    QList<QLineEdit*> scale;
    for (int point = 0; point < 5; ++point)
        scale << addTestText(desk, *form,
                             {TestDesignPage::tr("Rating %1").arg(point + 1),
                              TestDesignPage::tr("What this rating means. 5 is for A, the first played."),
                              [point](const ListeningTest& test) { return test.scale.value(point); },
                              [point](ListeningTest& test, const QString& text) {
                                  test.scale.resize(5);
                                  test.scale[point] = text;
                              },
                              [point](const ListeningTest& test) { return test.shownScale()[point]; }});
    addTestCount(desk, *form, TestDesignPage::tr("Repeats"),
                 TestDesignPage::tr("How often each listener hears each comparison. With an even number each "
                                    "hears both orders equally."),
                 &ListeningTest::repeats, ListeningTest::repeatLimits);
    addTestCount(desk, *form, TestDesignPage::tr("Practice"),
                 TestDesignPage::tr("How many trials come first and do not count."),
                 &ListeningTest::practiceTrials, ListeningTest::practiceLimits);
    addTestCount(desk, *form, TestDesignPage::tr("Replays"),
                 TestDesignPage::tr("How often a trial may be heard again."), &ListeningTest::replays,
                 ListeningTest::replayLimits);

    auto* page = new QWidget;
    QLabel* sealed = makeNote(TestDesignPage::tr("This test has answers, so it can no longer be changed. New "
                                                 "▸ Copy of This Test makes one that can."));
    QVBoxLayout* layout = pageLayout(*page);
    layout->addWidget(sealed);
    layout->addWidget(fields);
    layout->addStretch();
    QObject::connect(&desk, &TestDesk::changed, page, [&desk, fields, form, design, scale, sealed] {
        fields->setEnabled(desk.isEditable());
        sealed->setVisible(desk.hasTest() && !desk.isEditable());
        design->setCurrentIndex(static_cast<int>(desk.test().design));
        for (QLineEdit* line : scale)
            form->setRowVisible(line, desk.test().design == Design::RatedPair);
    });
    return page;
}

} // namespace fushi
