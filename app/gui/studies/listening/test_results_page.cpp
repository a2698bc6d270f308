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

/// Lists the values that the answers have, and returns the chosen one.
std::optional<QString> refilled(QComboBox& box, const std::vector<Answer>& answers, QString Answer::*field)
{
    const QVariant chosen = box.currentData();
    while (box.count() > 1)
        box.removeItem(1);
    for (const Answer& answer : answers) {
        if (box.findData(answer.*field) < 0)
            box.addItem(answer.*field, answer.*field);
    }
    box.setCurrentIndex(chosen.isValid() ? std::max(box.findData(chosen), 0) : 0);
    return box.currentIndex() > 0 ? std::optional(box.currentData().toString()) : std::nullopt;
}

} // namespace

QWidget* makeTestResultsPage(CurrentTest& current)
{
    auto* page = new QWidget;
    QComboBox* listener =
        makeAnswerFilter(TestResultsPage::tr("Whose answers"), TestResultsPage::tr("All listeners"));
    QComboBox* item = makeAnswerFilter(TestResultsPage::tr("Which item"), TestResultsPage::tr("All items"));
    QLabel* none = makeNote(TestResultsPage::tr("There are no answers yet. Run the test first."));
    auto* view = new ReportView(current.editor(), current.dialogs(), TestResultsPage::tr("Listening results"),
                                ReportView::Room::Panel);
    QVBoxLayout* layout = pageLayout(*page);
    layout->addLayout(makeRow({listener, item}));
    layout->addWidget(none);
    layout->addWidget(view, 1);
    layout->addStretch();
    const auto refresh = [&current, listener, item, none, view] {
        const std::vector<Answer> answers = answersIn(current.runs());
        none->setVisible(answers.empty());
        view->setVisible(!answers.empty());
        view->setReport(listeningReport(filtered({current.test().design, answers},
                                                 refilled(*listener, answers, &Answer::listener),
                                                 refilled(*item, answers, &Answer::item))));
    };
    QObject::connect(&current, &CurrentTest::changed, new LazyRefresh(*page, refresh), &LazyRefresh::ask);
    for (QComboBox* box : {listener, item})
        QObject::connect(box, &QComboBox::activated, page, refresh);
    return page;
}

} // namespace fushi
