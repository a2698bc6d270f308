#include "app/gui/study_panel.h"

#include <QAction>
#include <QCoreApplication>
#include <QTabBar>
#include <QVBoxLayout>

namespace fushi {

QTabBar* addPages(StudyPanel& study, QVBoxLayout& layout, const QList<std::pair<QString, QWidget*>>& pages)
{
    // Not a QTabWidget, which would be as tall as its tallest page.
    auto* tabs = new QTabBar;
    tabs->setAccessibleName(QCoreApplication::translate("Study", "%1 pages").arg(study.title));
    tabs->setFocusPolicy(Qt::TabFocus);
    layout.setSpacing(0);
    layout.addWidget(tabs);
    for (const auto& [title, page] : pages) {
        const int index = tabs->addTab(title);
        layout.addWidget(page, 1);
        page->setVisible(index == 0);
        QObject::connect(tabs, &QTabBar::currentChanged, page,
                         [index, shown = page](int current) { shown->setVisible(current == index); });
        if (page->actions().isEmpty())
            continue;
        study.actions << page->actions() << new QAction(study.panel);
        study.actions.back()->setSeparator(true);
    }
    return tabs;
}

QVBoxLayout* pageLayout(QWidget& page)
{
    auto* layout = new QVBoxLayout(&page);
    layout->setContentsMargins(0, 6, 0, 0);
    layout->setSpacing(4);
    return layout;
}

} // namespace fushi
