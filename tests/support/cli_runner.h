#pragma once

#include <QProcess>

namespace fushi::test {

struct CliResult {
    int status;
    QString output;
    QString problems;
};

inline CliResult runCli(const QStringList& arguments)
{
    QProcess process;
    process.start(FUSHI_CLI, arguments);
    process.waitForFinished(-1);
    return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1,
            QString::fromUtf8(process.readAllStandardOutput()),
            QString::fromUtf8(process.readAllStandardError())};
}

} // namespace fushi::test
