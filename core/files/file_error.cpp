#include "core/files/file_error.h"

#include <QCoreApplication>
#include <QDir>

namespace fushi {

FileError::FileError(const QString& path, const QString& cause)
    : std::runtime_error(QCoreApplication::translate("FileError", "%1: %2")
                             .arg(QDir::toNativeSeparators(path), cause)
                             .toStdString())
{
}

FileError::FileError(const QString& path, qsizetype line, const QString& cause)
    : FileError(path,
                QCoreApplication::translate("FileError", "line %1: %2").arg(QString::number(line), cause))
{
}

QString describe(const std::exception& error)
{
    if (dynamic_cast<const std::bad_alloc*>(&error) != nullptr)
        return QCoreApplication::translate("FileError", "There is not enough memory.");
    return QString::fromUtf8(error.what());
}

QString quoted(QStringView text)
{
    constexpr qsizetype longest = 40;
    QString shown = text.left(longest).toString();
    std::ranges::replace_if(
        shown, [](QChar character) { return character.category() == QChar::Other_Control; }, u' ');
    return QCoreApplication::translate("FileError", "“%1”").arg(text.size() > longest ? shown + u'…' : shown);
}

} // namespace fushi
