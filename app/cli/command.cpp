#include "app/cli/command.h"

#include "core/files/file_error.h"
#include "core/files/file_io.h"
#include "core/files/number_text.h"

#include <QFileInfo>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

#include <cstdio>

namespace fushi::cli {

Arguments::Arguments(const QList<QCommandLineOption>& options, const QStringList& words)
{
    m_parser.addOptions(options);
    if (!m_parser.parse(QStringList{"fushi-cli"} + words))
        throw UsageError(m_parser.errorText());
}

QString Arguments::output() const
{
    if (text("output").isEmpty())
        throw UsageError(Cli::tr("Say where to write with -o."));
    return text("output");
}

void Arguments::refuseToOverwriteInputs(const QString& path) const
{
    if (!QFileInfo::exists(path))
        return;
    QStringList words = inputs();
    for (const QString& option : m_parser.optionNames()) {
        if (option != "o" && option != "output")
            words << m_parser.values(option);
    }
    if (std::ranges::any_of(words, [&](const QString& word) { return isSameFile(word, path); }))
        throw FileError(path, Cli::tr("this is an input too, and is not overwritten. Choose another name."));
}

std::optional<double> Arguments::number(const QString& option, Limits limits) const
{
    if (!has(option))
        return std::nullopt;
    const std::optional<double> value = parseNumber(text(option), DecimalMark::Point);
    if (!value || !limits.holds(*value)) {
        throw UsageError(Cli::tr("--%1 takes a number from %2 to %3, not %4.")
                             .arg(option, QString::number(limits.least), QString::number(limits.most),
                                  quoted(text(option))));
    }
    return value;
}

TimeSpan Arguments::span() const
{
    const TimeSpan span{number("from", limits::seconds).value_or(0),
                        number("to", limits::seconds).value_or(limits::seconds.most)};
    if (span.isEmpty())
        throw UsageError(Cli::tr("--to must be later than --from."));
    return span;
}

qsizetype Arguments::indexAmong(const QString& option, std::span<const char* const> names) const
{
    const QStringList known(names.begin(), names.end());
    const qsizetype index = known.indexOf(QRegularExpression(QRegularExpression::escape(text(option)),
                                                             QRegularExpression::CaseInsensitiveOption));
    if (index < 0)
        throw UsageError(
            Cli::tr("--%1 takes one of %2, not %3.").arg(option, known.join(", "), quoted(text(option))));
    return index;
}

QCommandLineOption outputOption(const QString& description)
{
    return {QStringList{"o", "output"}, description, "PATH"};
}

void print(const QString& text)
{
    std::fputs((text + u'\n').toUtf8().constData(), stdout);
}

void print(const QJsonObject& summary)
{
    print(QString::fromUtf8(QJsonDocument(summary).toJson(QJsonDocument::Compact)));
}

void printProblem(const QString& message)
{
    std::fputs(("fushi-cli: " + message + u'\n').toUtf8().constData(), stderr);
}

} // namespace fushi::cli
