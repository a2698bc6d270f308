#include "app/gui/files/file_dialogs.h"

#include "core/files/file_io.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QRegularExpression>
#include <QSettings>

namespace fushi {
namespace {

constexpr auto folderKey = "files/folder";

QStringList filtersOf(const QList<FileKind>& kinds)
{
    QStringList filters;
    for (const FileKind& kind : kinds)
        filters << kind.name + " (*." + kind.extensions.join(" *.") + u')';
    return filters;
}

void showMessage(QWidget& window, const QString& message, QMessageBox::Icon icon)
{
    constexpr auto boxName = "failure";
    if (auto* shown = window.findChild<QMessageBox*>(boxName); shown != nullptr && shown->isVisible()) {
        constexpr qsizetype mostShown = 1200;
        if (shown->text().size() < mostShown)
            shown->setText(shown->text() + "\n\n" + message);
        else
            shown->setDetailedText(shown->detailedText() + message + u'\n');
        shown->setIcon(std::max(shown->icon(), icon));
        return;
    }
    auto* box = new QMessageBox(icon, FileDialogs::tr("Fushi"), message, QMessageBox::Ok, &window);
    box->setObjectName(boxName);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

} // namespace

QList<FileKind> tableKinds()
{
    return {{FileDialogs::tr("CSV"), {"csv"}}, {FileDialogs::tr("Excel workbook"), {"xlsx"}}};
}

QStringList FileDialogs::askToOpen(const QString& title, const QList<FileKind>& kinds) const
{
    QFileDialog dialog(&m_window, title, m_settings.value(folderKey).toString());
    dialog.setFileMode(QFileDialog::ExistingFiles);
    dialog.setOption(QFileDialog::HideNameFilterDetails);
    dialog.setNameFilters(filtersOf(kinds) << tr("All files (*)"));
    if (dialog.exec() != QDialog::Accepted)
        return {};
    useFolderOf(dialog.selectedFiles().front());
    return dialog.selectedFiles();
}

QString FileDialogs::askToSave(const QString& title, const QString& baseName,
                               const QList<FileKind>& kinds) const
{
    const QStringList filters = filtersOf(kinds);
    QFileDialog dialog(&m_window, title, m_settings.value(folderKey).toString());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    const auto chosenExtension = [&] {
        return kinds.value(filters.indexOf(dialog.selectedNameFilter()), kinds.front()).extensions.front();
    };
    dialog.setDefaultSuffix(chosenExtension());
    QObject::connect(&dialog, &QFileDialog::filterSelected,
                     [&] { dialog.setDefaultSuffix(chosenExtension()); });
    static const QRegularExpression unfitForNames(R"([/\\:*?"<>|\x00-\x1F])");
    dialog.selectFile(QString(baseName).replace(unfitForNames, "-") + u'.' + chosenExtension());
    if (dialog.exec() != QDialog::Accepted)
        return {};

    QString path = dialog.selectedFiles().front();
    useFolderOf(path);
    if (std::ranges::any_of(kinds, [&](const FileKind& kind) {
            return kind.extensions.contains(extensionOf(path), Qt::CaseInsensitive);
        }))
        return path;
    // A name such as "take 1.5" has a dot but no extension, and the dialog has not asked about the whole
    // name.
    path += u'.' + chosenExtension();
    QMessageBox question(QMessageBox::Question, title,
                         tr("%1 exists. Replace it?").arg(QFileInfo(path).fileName()),
                         QMessageBox::Yes | QMessageBox::No, &m_window);
    question.setTextFormat(Qt::PlainText);
    return !QFileInfo::exists(path) || question.exec() == QMessageBox::Yes ? path : QString();
}

QString FileDialogs::askForFolder(const QString& title) const
{
    QFileDialog dialog(&m_window, title, m_settings.value(folderKey).toString());
    dialog.setFileMode(QFileDialog::Directory);
    dialog.setOption(QFileDialog::ShowDirsOnly);
    if (dialog.exec() != QDialog::Accepted)
        return {};
    useFolderOf(dialog.selectedFiles().front());
    return dialog.selectedFiles().front();
}

void FileDialogs::useFolderOf(const QString& path) const
{
    m_settings.setValue(folderKey, QFileInfo(path).absolutePath());
}

void FileDialogs::showFailure(const QString& message) const
{
    showMessage(m_window, message, QMessageBox::Warning);
}

void FileDialogs::showRemark(const QString& message) const
{
    showMessage(m_window, message, QMessageBox::Information);
}

} // namespace fushi
