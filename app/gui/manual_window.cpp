#include "app/gui/manual_window.h"

#include "core/project/language.h"
#include "core/project/study.h"

#include <QCoreApplication>
#include <QDesktopServices>
#include <QDialog>
#include <QFile>
#include <QGridLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace fushi {
namespace {

class ManualBrowser final : public QTextBrowser {
public:
    ManualBrowser() { setOpenLinks(false); }

    /// A page's file name, perhaps with #heading.
    void showPage(const QUrl& link)
    {
        if (QFile file(":/docs/" + link.fileName());
            !link.fileName().isEmpty() && file.open(QIODevice::ReadOnly)) {
            document()->setDocumentMargin(16);
            setMarkdown(QString::fromUtf8(file.readAll()));
            polishPage();
        }
        static const QRegularExpression unlinked(R"([^\w -])",
                                                 QRegularExpression::UseUnicodePropertiesOption);
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            if (block.blockFormat().headingLevel() > 0 &&
                block.text().toLower().remove(unlinked).replace(u' ', u'-') == link.fragment()) {
                moveCursor(QTextCursor::End); // so that the heading comes to the top
                setTextCursor(QTextCursor(block));
            }
        }
    }

    QVariant loadResource(int /*type*/, const QUrl& name) override
    {
        QImage image = QImage(":/docs/" + name.path());
        const int width =
            std::min(image.width(), static_cast<int>((viewport()->width() - 60) * devicePixelRatio()));
        image = image.isNull() ? image : image.scaledToWidth(width, Qt::SmoothTransformation);
        image.setDevicePixelRatio(devicePixelRatio());
        return image;
    }

private:
    /// Qt's own look for Markdown is cramped.
    void polishPage()
    {
        for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
            if (auto* table = qobject_cast<QTextTable*>(frame)) {
                QTextTableFormat format = table->format();
                format.setCellPadding(4);
                format.setBorderCollapse(true);
                format.setBorderBrush(palette().mid());
                format.setTopMargin(6);
                format.setBottomMargin(10);
                table->setFormat(format);
            }
        }
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            QTextBlockFormat format = block.blockFormat();
            format.setNonBreakableLines(false);
            if (format.headingLevel() > 1)
                format.setTopMargin(18);
            QTextCursor(block).setBlockFormat(format);
        }
    }
};

/// In the order of reading. A study has a page under its name, and may have one on its method.
QStringList manualPages()
{
    QStringList guides{"annotating", "accompanied"};
    QStringList methods{"methods", "pitch", "transcription"};
    for (const Study& study : allStudies()) {
        guides << study.name;
        if (const QString method = study.name + QString("-method"); QFile::exists(":/docs/" + method + ".md"))
            methods << method;
    }
    return guides + QStringList{"quickstart-ja", "playback", "keys",     "command-line", "comparing",
                                "formats",       "tables",   "notation", "project-file", "limits"} +
           methods + QStringList{"accuracy", "performance"};
}

class ManualWindow final : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(ManualWindow)

public:
    explicit ManualWindow(QWidget& parent) : QDialog(&parent)
    {
        setWindowTitle(tr("Manual"));
        setAttribute(Qt::WA_DeleteOnClose);
        m_pages->setAccessibleName(tr("Pages"));
        m_browser->setAccessibleName(tr("Manual"));
        for (const QString& name : manualPages()) {
            QFile file(QString(":/docs/%1.md").arg(name));
            file.open(QIODevice::ReadOnly);
            (new QListWidgetItem(QString::fromUtf8(file.readLine()).mid(2).trimmed(), m_pages))
                ->setData(Qt::UserRole, file.fileName().section(u'/', -1));
        }
        m_pages->setFixedWidth(m_pages->sizeHintForColumn(0) + 24);
        auto* search = new QLineEdit;
        search->setAccessibleName(tr("Find in the manual"));
        search->setPlaceholderText(search->accessibleName());
        search->setToolTip(tr("Enter goes to the next match, on this page or a later one."));
        auto* grid = new QGridLayout(this);
        grid->addWidget(search, 0, 0);
        grid->addWidget(m_pages, 1, 0);
        grid->addWidget(m_browser, 0, 1, 2, 1);
        grid->setColumnStretch(1, 1);
        resize(1100, 680);
        connect(m_pages, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
            m_browser->showPage(item->data(Qt::UserRole).toString());
        });
        connect(m_browser, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) { follow(link); });
        connect(search, &QLineEdit::returnPressed, this, [this, search] {
            for (int turn = 0;
                 turn <= m_pages->count() && !search->text().isEmpty() && !m_browser->find(search->text());
                 ++turn)
                m_pages->setCurrentRow((m_pages->currentRow() + 1) % m_pages->count());
        });
    }

    void follow(const QUrl& link)
    {
        if (!link.isRelative()) {
            QDesktopServices::openUrl(link);
            return;
        }
        const QSignalBlocker blocker(m_pages); // or the page would be laid out twice
        for (int row = 0; row < m_pages->count(); ++row) {
            if (m_pages->item(row)->data(Qt::UserRole) == link.fileName())
                m_pages->setCurrentRow(row);
        }
        m_browser->showPage(link);
    }

private:
    QListWidget* m_pages = new QListWidget;
    ManualBrowser* m_browser = new ManualBrowser;
};

} // namespace

void showManual(QWidget& parent)
{
    auto* window = new ManualWindow(parent);
    window->show(); // first, so that pictures know how wide to be
    window->follow(QUrl(isJapaneseInUse() ? "quickstart-ja.md" : "annotating.md"));
}

} // namespace fushi
