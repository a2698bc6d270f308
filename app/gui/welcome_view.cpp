#include "app/gui/welcome_view.h"

#include "app/gui/files/file_actions.h"
#include "app/gui/manual_window.h"
#include "core/files/file_io.h"
#include "core/project/examples.h"
#include "core/reports/labels.h"
#include "widgets/controls/control_makers.h"

#include <QApplication>
#include <QCommandLinkButton>
#include <QDir>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>
#include <QVBoxLayout>

namespace fushi {

WelcomeView::WelcomeView(FileActions& files) : m_files(files), m_recent(new QVBoxLayout)
{
    auto* icon = new QLabel;
    icon->setPixmap(QApplication::windowIcon().pixmap(72));
    QLabel* title = makeHeading(tr("Fushi"));
    QFont titleFont = title->font();
    titleFont.setPointSizeF(2.6 * titleFont.pointSizeF());
    title->setFont(titleFont);
    auto* words = new QVBoxLayout;
    words->setSpacing(0);
    words->addWidget(title);
    words->addWidget(makeNote(tr("See, mark, model and hear a singer’s line.")));
    auto* masthead = new QHBoxLayout;
    masthead->setSpacing(16);
    masthead->addWidget(icon);
    masthead->addLayout(words, 1);

    auto* open = new QCommandLinkButton(tr("Open a recording or a project…"),
                                        tr("Or drop one anywhere on this window."));
    std::vector<ExampleMaker> examples = allExamples();
    std::erase_if(examples, [](const ExampleMaker& each) { return each.welcome.isEmpty(); });
    auto* example = new QCommandLinkButton(examples.front().welcome,
                                           tr("A synthetic phrase, sung by Fushi itself, to play and edit."));
    example->setObjectName("example");
    connect(open, &QPushButton::clicked, &files, &FileActions::askAndOpen);
    connect(example, &QPushButton::clicked, &files,
            [&files, name = examples.front().name] { files.openExample(name); });
    setFocusProxy(open);

    auto* column = new QWidget;
    column->setFixedWidth(62 * fontMetrics().horizontalAdvance(u'0'));
    auto* layout = new QVBoxLayout(column);
    layout->addStretch(2);
    layout->addLayout(masthead);
    layout->addSpacing(20);
    for (QCommandLinkButton* button : {open, example}) {
        button->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
        layout->addWidget(button);
    }
    auto* others = new QHBoxLayout;
    others->addWidget(new QLabel(tr("Other examples:")));
    for (const ExampleMaker& other : std::span(examples).subspan(1))
        others->addWidget(
            makeButton(makeAction(this, other.welcome, {}, tr("Open takes that Fushi sings itself"),
                                  [&files, name = other.name] { files.openExample(name); })));
    others->addStretch();
    others->addWidget(
        makeButton(makeAction(this, tr("Manual"), {}, tr("Read the manual; it needs no network"),
                              [this] { showManual(*window()); })));
    layout->addSpacing(8);
    layout->addLayout(others);
    layout->addSpacing(16);
    m_recent->setSpacing(2);
    layout->addLayout(m_recent);
    layout->addStretch(3);
    (new QHBoxLayout(this))->addWidget(column);

    connect(&files, &FileActions::recentFilesChanged, this, &WelcomeView::listRecentFiles);
    listRecentFiles();
}

void WelcomeView::listRecentFiles()
{
    while (const std::unique_ptr<QLayoutItem> item{m_recent->takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater();
    }
    const QStringList paths = m_files.recentFiles().mid(0, 6);
    if (!paths.isEmpty())
        m_recent->addWidget(makeHeading(tr("Recent")));
    for (const QString& path : paths) {
        auto* button = new QToolButton;
        button->setText(plainMenuText(distinctNameOf(path, paths)));
        button->setToolTip(plainToolTip(QDir::toNativeSeparators(path)));
        button->setAutoRaise(true);
        connect(button, &QToolButton::clicked, this, [this, path] { m_files.open({path}); });
        m_recent->addWidget(button);
    }
}

} // namespace fushi
