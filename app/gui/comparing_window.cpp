#include "app/gui/comparing_window.h"

#include "app/gui/take_choice.h"
#include "widgets/controls/lazy_refresh.h"

#include <QCheckBox>
#include <QCoreApplication>

namespace fushi {
namespace {

struct Comparing {
    Q_DECLARE_TR_FUNCTIONS(Comparing)
};

ReportView* makeComparingView(Editor& editor, const FileDialogs& dialogs, const ComparingWindow& setup)
{
    ReportView* view = makeReportWindow(editor, dialogs, setup.title);
    auto* other = new OtherTakeChoice(editor, Comparing::tr("Compare with"), Comparing::tr("No other take"));
    other->setMinimumContentsLength(24);
    if (setup.startsWithOther)
        other->setCurrentIndex(std::min(other->count() - 1, 1));
    view->addControl(other->accessibleName(), other);
    auto* box = new QCheckBox(setup.switchText);
    box->setAccessibleName(setup.switchText);
    box->setToolTip(setup.switchTip);
    view->addControl({}, box);
    box->setHidden(setup.switchText.isEmpty());
    view->window()->resize(1230, 620);
    if (setup.addButtons)
        setup.addButtons(*view, [other] { return other->chosen(); });

    const auto refresh = [&editor, view, other, box, reportWith = setup.reportWith] {
        view->setFileStem(editor.take().name);
        view->setReport(reportWith(other->chosen(), box->isChecked()));
    };
    auto* lazy = new LazyRefresh(*view, refresh);
    QObject::connect(&editor.workspace().document(), &Document::changed, lazy, &LazyRefresh::ask);
    QObject::connect(other, &QComboBox::currentIndexChanged, lazy, &LazyRefresh::ask);
    QObject::connect(box, &QCheckBox::toggled, lazy, &LazyRefresh::ask);
    if (setup.followsSelection)
        QObject::connect(&editor, &Editor::selectionChanged, lazy, &LazyRefresh::ask);
    QObject::connect(&editor, &Editor::takeSwitched, lazy, [&editor, view, lazy] {
        if (!editor.hasTake())
            view->window()->hide();
        lazy->ask();
    });
    QObject::connect(view, &ReportView::takeLeft, other,
                     [other](TakeId id) { other->setCurrentIndex(std::max(other->findData(id), 0)); });
    return view;
}

} // namespace

std::function<void(const QString&)> openerOf(Editor& editor, const FileDialogs& dialogs,
                                             const ComparingWindow& setup)
{
    return [open = windowOpener([&editor, dialogs, setup] {
                return makeComparingView(editor, dialogs, setup);
            })](const QString& page) {
        ReportView& view = open();
        if (!page.isEmpty())
            view.showPage(page);
    };
}

} // namespace fushi
