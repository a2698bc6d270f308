#pragma once

#include "core/files/file_error.h"
#include "core/files/file_io.h"
#include "core/files/sound/audio_writer.h"
#include "core/signal/progress.h"

#include <QTemporaryDir>

namespace fushi::test {

class ScratchFolder {
public:
    QString path(const QString& name) const { return m_folder.filePath(name); }

    QString write(const QString& name, const QByteArray& content) const
    {
        QFile file(path(name));
        if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size())
            throw FileError(path(name), file.errorString());
        return path(name);
    }

    QString writeSound(const QString& name, std::vector<float> samples, int sampleRate) const
    {
        Progress progress;
        writeAudio(path(name), MemoryAudio(std::move(samples), sampleRate), progress);
        return path(name);
    }

    QByteArray read(const QString& name) const { return readFile(path(name), 100 * megabyte); }

private:
    QTemporaryDir m_folder;
};

/// The message of the FileError that the action throws; empty if it throws none.
template <typename Action>
QString refusalOf(Action&& action)
{
    try {
        action();
    } catch (const FileError& error) {
        return describe(error);
    }
    return {};
}

} // namespace fushi::test

#define VERIFY_CONTAINS(text, part)                                                                          \
    do {                                                                                                     \
        const QString& wholeText = (text);                                                                   \
        QVERIFY2(wholeText.contains(part), qPrintable(wholeText));                                           \
    } while (false)
