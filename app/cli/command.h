#pragma once

#include "core/music/parameter_limits.h"
#include "core/signal/time_span.h"

#include <QCommandLineParser>
#include <QCoreApplication>

#include <span>
#include <stdexcept>

class QJsonObject;

namespace fushi::cli {

enum ExitStatus { Done = 0, BadInput = 1, WrongUsage = 2 };

class UsageError : public std::runtime_error {
public:
    explicit UsageError(const QString& message) : std::runtime_error(message.toStdString()) {}
};

/// The translations of the command line.
struct Cli {
    Q_DECLARE_TR_FUNCTIONS(Cli)
};

/// A command's words once parsed. Asking for one that is missing or wrong throws UsageError.
class Arguments {
public:
    Arguments(const QList<QCommandLineOption>& options, const QStringList& words);

    QStringList inputs() const { return m_parser.positionalArguments(); }
    QString output() const;
    /// Throws FileError if the path is a file that any other word names.
    void refuseToOverwriteInputs(const QString& path) const;
    bool has(const QString& option) const { return m_parser.isSet(option); }
    /// As `has`, for an option that the command need not know.
    bool isGiven(const QString& option) const { return m_parser.optionNames().contains(option); }
    QString text(const QString& option) const { return m_parser.value(option); }
    /// Of an option that may be given several times.
    QStringList texts(const QString& option) const
    {
        return isGiven(option) ? m_parser.values(option) : QStringList();
    }
    std::optional<double> number(const QString& option, Limits limits) const;

    /// --from and --to; without them, all the time there can be.
    TimeSpan span() const;

    /// The enumerator whose name, in `names`, the option gives.
    template <typename Enum>
    std::optional<Enum> choice(const QString& option, std::span<const char* const> names) const
    {
        return has(option) ? std::optional(static_cast<Enum>(indexAmong(option, names))) : std::nullopt;
    }

private:
    qsizetype indexAmong(const QString& option, std::span<const char* const> names) const;

    QCommandLineParser m_parser;
};

struct Command {
    QString name;   ///< one word, or a study's name and a word
    QString inputs; ///< as the usage line shows them
    QString summary;
    QString details;
    QString example; ///< the words after the name
    QList<QCommandLineOption> options;
    ExitStatus (*run)(const Arguments& arguments);
    bool paints = false; ///< it needs fonts and widgets, though no display
};

QCommandLineOption outputOption(const QString& description);

Command pitchCommand();
Command formantsCommand();
Command sliceCommand();
Command notesCommand();
Command fitScoreCommand();
Command resynthCommand();
Command separateCommand();
Command recordCommand();
Command alignCommand();
Command trainCommand();
Command compareCommand();
Command infoCommand();
Command convertCommand();
Command exampleCommand();
Command figureCommand();

/// A line on standard output, or on standard error after the program's name; always UTF-8.
void print(const QString& text);
void print(const QJsonObject& summary);
void printProblem(const QString& message);

} // namespace fushi::cli
