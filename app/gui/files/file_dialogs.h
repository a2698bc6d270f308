#pragma once

#include <QCoreApplication>
#include <QStringList>

class QSettings;
class QWidget;

namespace fushi {

struct FileKind {
    QString name;
    QStringList extensions;
};

/// For a table that is saved: CSV, or an Excel workbook.
QList<FileKind> tableKinds();

/// The dialogs that ask for files and report on them. They start in the folder that was last used.
class FileDialogs {
    Q_DECLARE_TR_FUNCTIONS(FileDialogs)

public:
    FileDialogs(QWidget& window, QSettings& settings) : m_window(window), m_settings(settings) {}

    QStringList askToOpen(const QString& title, const QList<FileKind>& kinds) const;
    /// Empty if the user cancels. The path always ends in an extension of one of the kinds.
    QString askToSave(const QString& title, const QString& baseName, const QList<FileKind>& kinds) const;
    /// Empty if the user cancels.
    QString askForFolder(const QString& title) const;
    void useFolderOf(const QString& path) const;

    /// Does not wait for the user. Failures that come while the message is up are added to it.
    void showFailure(const QString& message) const;
    /// Likewise, for what is no failure but must not be missed.
    void showRemark(const QString& message) const;

    QWidget& window() const { return m_window; }
    QSettings& settings() const { return m_settings; }

private:
    QWidget& m_window;
    QSettings& m_settings;
};

} // namespace fushi
