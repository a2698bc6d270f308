#include "app/gui/manual_window.h"

#include "core/project/language.h"
#include "core/project/study.h"

#include <QCoreApplication>
#include <QDesktopServices>
#include <QDialog>
#include <QDir>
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

QDir englishFolder()
{
    return {":/docs"};
}

/// The path of a page in the reader's language, or of the English page if it has not been translated.
QString pathOfPage(const QString& fileName)
{
    const QString japanese = englishFolder().filePath("ja/" + fileName);
    return isJapaneseInUse() && QFile::exists(japanese) ? japanese : englishFolder().filePath(fileName);
}

QString markdownOf(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

QList<QTextBlock> headingsOf(const QTextDocument& page)
{
    QList<QTextBlock> headings;
    for (QTextBlock block = page.begin(); block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() > 0)
            headings << block;
    }
    return headings;
}

/// What follows the # in a link to each heading.
QStringList anchorsOf(const QTextDocument& page)
{
    static const QRegularExpression unlinked(R"([^\w -])", QRegularExpression::UseUnicodePropertiesOption);
    QStringList anchors;
    for (const QTextBlock& heading : headingsOf(page))
        anchors << heading.text().toLower().remove(unlinked).replace(u' ', u'-');
    return anchors;
}

class ManualBrowser final : public QTextBrowser {
public:
    ManualBrowser() { setOpenLinks(false); }

    QString fileName() const { return m_page.fileName(); }

    void showPage(const QString& path)
    {
        m_page.setFile(path);
        document()->setDocumentMargin(16);
        setMarkdown(markdownOf(path));
        polishPage();
    }

    /// A link to an English page leads to its translation, if that is in the reader's language. A link to a
    /// Japanese page leads there in either language.
    void follow(const QUrl& link)
    {
        if (const QFileInfo target(pathOf(link)); target.isFile())
            showPage(target.dir() == englishFolder() ? pathOfPage(target.fileName()) : target.filePath());
        if (link.hasFragment())
            goToHeading(link.fragment());
    }

    QVariant loadResource(int /*type*/, const QUrl& name) override
    {
        QImage image = QImage(pathOf(name));
        const int width =
            std::min(image.width(), static_cast<int>((viewport()->width() - 60) * devicePixelRatio()));
        image = image.isNull() ? image : image.scaledToWidth(width, Qt::SmoothTransformation);
        image.setDevicePixelRatio(devicePixelRatio());
        return image;
    }

private:
    /// Links and pictures are relative to the page on show, as they are on the disk.
    QString pathOf(const QUrl& link) const { return QDir::cleanPath(m_page.dir().filePath(link.path())); }

    void goToHeading(const QString& anchor)
    {
        const QList<QTextBlock> headings = headingsOf(*document());
        qsizetype index = anchorsOf(*document()).indexOf(anchor);
        if (index < 0) {
            // The link names an English heading. A translation has the same headings in the same order.
            QTextDocument english;
            english.setMarkdown(markdownOf(englishFolder().filePath(fileName())));
            if (const QStringList anchors = anchorsOf(english); anchors.size() == headings.size())
                index = anchors.indexOf(anchor);
        }
        if (index >= 0) {
            moveCursor(QTextCursor::End); // so that the heading comes to the top
            setTextCursor(QTextCursor(headings[index]));
        }
    }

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

    QFileInfo m_page;
};

/// In the order of reading. A study has a page under its name, and may have one on its method.
QStringList manualPages()
{
    QStringList guides{"tutorial", "glossary", "annotating", "pitch", "accompanied", "playback"};
    QStringList methods{"methods", "pitch-method", "separation", "transcription", "vocoder"};
    for (const Study& study : allStudies()) {
        guides << study.name;
        if (const QString method = study.name + QString("-method"); englishFolder().exists(method + ".md"))
            methods << method;
    }
    return guides + QStringList{"comparing",    "notation",     "tables", "formats", "keys",
                                "command-line", "project-file", "limits", "building"} +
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
            const QString title = markdownOf(pathOfPage(name + ".md")).section(u'\n', 0, 0).mid(2).trimmed();
            (new QListWidgetItem(title, m_pages))->setData(Qt::UserRole, name + ".md");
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
            m_browser->showPage(pathOfPage(item->data(Qt::UserRole).toString()));
        });
        connect(m_browser, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) { follow(link); });
        connect(search, &QLineEdit::returnPressed, this, [this, search] {
            for (int turn = 0;
                 turn <= m_pages->count() && !search->text().isEmpty() && !m_browser->find(search->text());
                 ++turn)
                m_pages->setCurrentRow((m_pages->currentRow() + 1) % m_pages->count());
        });
    }

    void showFirstPage() { m_pages->setCurrentRow(0); }

private:
    void follow(const QUrl& link)
    {
        if (!link.isRelative()) {
            QDesktopServices::openUrl(link);
            return;
        }
        m_browser->follow(link);
        const QSignalBlocker blocker(m_pages); // or the page would be shown again, from its top
        for (int row = 0; row < m_pages->count(); ++row) {
            if (m_pages->item(row)->data(Qt::UserRole) == m_browser->fileName())
                m_pages->setCurrentRow(row);
        }
    }

    QListWidget* m_pages = new QListWidget;
    ManualBrowser* m_browser = new ManualBrowser;
};

} // namespace

void showManual(QWidget& parent)
{
    auto* window = new ManualWindow(parent);
    window->show(); // first, so that pictures know how wide to be
    window->showFirstPage();
}

} // namespace fushi
