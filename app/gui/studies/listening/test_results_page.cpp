#include "app/gui/report_view.h"
#include "app/gui/studies/listening/listening_pages.h"
#include "core/studies/listening/listening_report.h"
#include "widgets/controls/control_makers.h"
#include "widgets/controls/lazy_refresh.h"

#include <QComboBox>
#include <QCoreApplication>
#include <QLabel>
#include <QVBoxLayout>

namespace fushi {
namespace {

struct TestResultsPage {
    Q_DECLARE_TR_FUNCTIONS(TestResultsPage)
};

QComboBox* makeAnswerFilter(const QString& name, const QString& everything)
{
    QComboBox* box = makeChoiceBox(name, {everything});
    box->setToolTip(name);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    return box;
}

/// Lists the values after its first entry, and returns the chosen one. A list that is right already is left
/// alone, since it may be open while a class's answers come.
std::optional<QString> refilled(QComboBox& box, QStringList values)
{
    values.removeDuplicates();
    QStringList listed;
    for (int index = 1; index < box.count(); ++index)
        listed << box.itemText(index);
    std::optional<QString> chosen = box.currentIndex() > 0 ? std::optional(box.currentText()) : std::nullopt;
    if (listed == values)
        return chosen;
    while (box.count() > 1)
        box.removeItem(1);
    box.addItems(values);
    box.setCurrentIndex(chosen ? static_cast<int>(values.indexOf(*chosen)) + 1 : 0);
    return box.currentIndex() > 0 ? chosen : std::nullopt;
}

QStringList valuesIn(const Responses& responses, QString Answer::*field)
{
    QStringList values;
    for (const Answer& answer : responses.answers)
        values << answer.*field;
    return values;
}

} // namespace

QWidget* makeTestResultsPage(CurrentTest& current)
{
    auto* page = new QWidget;
    QComboBox* listener =
        makeAnswerFilter(TestResultsPage::tr("Whose answers"), TestResultsPage::tr("All listeners"));
    QComboBox* item = makeAnswerFilter(TestResultsPage::tr("Which item"), TestResultsPage::tr("All items"));
    QComboBox* split = makeAnswerFilter(TestResultsPage::tr("Split by a background question"),
                                        TestResultsPage::tr("Not split by background"));
    QLabel* none = makeNote(TestResultsPage::tr("There are no answers yet. Run the test first."));
    auto* view = new ReportView(current.editor(), current.dialogs(), TestResultsPage::tr("Listening results"),
                                ReportView::Room::Panel);
    QVBoxLayout* layout = pageLayout(*page);
    layout->addLayout(makeRow({listener, item}));
    layout->addWidget(split);
    layout->addWidget(none);
    layout->addWidget(view, 1);
    layout->addStretch();
    const auto refresh = [&current, listener, item, split, none, view] {
        Responses all = responsesOf(current.test(), current.runs());
        const bool isEmpty = all.answers.empty() && all.leftOut.empty();
        none->setVisible(isEmpty);
        view->setVisible(!isEmpty);
        all.splitBy = refilled(*split, all.backgroundQuestions()).value_or(QString());
        split->setVisible(split->count() > 1);
        view->setReport(listeningReport(filtered(all, refilled(*listener, valuesIn(all, &Answer::listener)),
                                                 refilled(*item, valuesIn(all, &Answer::item)))));
    };
    QObject::connect(&current, &CurrentTest::runsChanged, new LazyRefresh(*page, refresh), &LazyRefresh::ask);
    for (QComboBox* box : {listener, item, split})
        QObject::connect(box, &QComboBox::activated, page, refresh);
    return page;
}

} // namespace fushi
