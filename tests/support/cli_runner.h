#pragma once

#include <QProcess>

namespace fushi::test {

struct CliResult {
    int status;
    QString output;
    QString problems;
};

inline CliResult runCli(const QStringList& arguments, const QString& locale = "en_GB")
{
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("LANGUAGE", locale);
    QProcess process;
    process.setProcessEnvironment(environment);
    process.start(FUSHI_CLI, arguments);
    process.waitForFinished(-1);
    return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1,
            QString::fromUtf8(process.readAllStandardOutput()),
            QString::fromUtf8(process.readAllStandardError())};
}

} // namespace fushi::test
