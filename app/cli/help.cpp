#include "app/cli/help.h"

#include "core/files/sentences.h"

#include <QMap>
#include <QTextBoundaryFinder>

namespace fushi::cli {
namespace {

constexpr qsizetype helpWidth = 100;

/// Japanese characters take two columns of a terminal.
qsizetype columnsOf(QStringView text)
{
    return text.size() +
           std::ranges::count_if(text, [](QChar character) { return character.unicode() >= 0x2E80; });
}

/// The text after a heading, broken into lines that all start at the column `indent`.
QString wrapped(const QString& heading, const QString& text, qsizetype indent)
{
    QString result = (heading + (heading.isEmpty() ? "" : " ")).leftJustified(indent);
    qsizetype lineStart = 0;
    QTextBoundaryFinder breaks(QTextBoundaryFinder::Line, text);
    for (qsizetype from = 0, to = breaks.toNextBoundary(); to >= 0; from = to, to = breaks.toNextBoundary()) {
        if (columnsOf(result.sliced(lineStart) + text.sliced(from, to - from)) > helpWidth) {
            result.chop(result.endsWith(u' ') ? 1 : 0);
            lineStart = result.size() + 1;
            result += u'\n' + QString(indent, u' ');
        }
        result += text.sliced(from, to - from);
    }
    return result;
}

QStringList flagsOf(const QCommandLineOption& option)
{
    QStringList flags;
    for (const QString& name : option.names())
        flags << (name.size() == 1 ? "-" : "--") + name;
    return flags;
}

QString roff(const QString& text)
{
    QString escaped = "\\&";
    for (const QChar character : text) {
        if (character.unicode() > 127)
            escaped +=
                "\\[u" + QString::number(character.unicode(), 16).toUpper().rightJustified(4, u'0') + u']';
        else
            escaped += character == u'-'    ? QString("\\-")
                       : character == u'\\' ? QString("\\e")
                                            : QString(character);
    }
    return escaped;
}

} // namespace

QString overview(const std::vector<Command>& commands)
{
    QStringList lines{Cli::tr("Usage: fushi-cli COMMAND [options]"), "", Cli::tr("Commands:")};
    for (const Command& command : commands)
        lines << wrapped("  " + command.name, command.summary, 23);
    lines << "" << Cli::tr("“fushi-cli COMMAND --help” shows a command’s options and an example.")
          << Cli::tr("Exit status: 0 done, 1 bad input or a failed write, 2 wrong usage.");
    return lines.join(u'\n');
}

QString helpOf(const Command& command)
{
    QStringList lines{Cli::tr("Usage: fushi-cli %1 %2 [options]").arg(command.name, command.inputs), "",
                      wrapped("", joinedSentences({command.summary, command.details}), 0), "",
                      Cli::tr("Options:")};
    for (const QCommandLineOption& option : command.options)
        lines << wrapped("  " + flagsOf(option).join(", ") + u' ' + option.valueName(), option.description(),
                         24);
    lines << "" << Cli::tr("Example:") << "  fushi-cli " + command.name + u' ' + command.example;
    return lines.join(u'\n');
}

QString manualPage(const std::vector<Command>& commands)
{
    QStringList lines{QString(R"(.TH FUSHI-CLI 1 "" "Fushi %1")").arg(FUSHI_VERSION),
                      ".nh",
                      ".ad l",
                      ".SH NAME",
                      "fushi\\-cli \\- " +
                          Cli::tr("analyse, model and resynthesise singing without a window"),
                      ".SH SYNOPSIS",
                      roff(Cli::tr("Usage: fushi-cli COMMAND [options]")),
                      ".SH COMMANDS"};
    for (const Command& command : commands) {
        lines << ".SS " + roff(command.name)
              << ".B " + roff("fushi-cli " + command.name + u' ' + command.inputs) << ".PP"
              << roff(joinedSentences({command.summary, command.details}));
        for (const QCommandLineOption& option : command.options)
            lines << ".TP"
                  << ".B " + roff(flagsOf(option).join(", ") + u' ' + option.valueName())
                  << roff(option.description());
        lines << ".PP" << roff(Cli::tr("Example:") + " fushi-cli " + command.name + u' ' + command.example);
    }
    lines << ".SH EXIT STATUS"
          << roff(Cli::tr("Exit status: 0 done, 1 bad input or a failed write, 2 wrong usage."))
          << ".SH SEE ALSO"
          << ".BR fushi (1)";
    return lines.join(u'\n');
}

QString bashCompletion(const std::vector<Command>& commands)
{
    QStringList firstWords;
    QMap<QString, QStringList> secondWords;
    QStringList cases;
    for (const Command& command : commands) {
        const QStringList words = command.name.split(u' ');
        firstWords << words.front();
        if (words.size() > 1)
            secondWords[words.front()] << words.back();
        QStringList flags{"--help"};
        for (const QCommandLineOption& option : command.options)
            flags << flagsOf(option);
        cases
            << QString(R"(    "%1 "*) [[ $2 == -* ]] && words="%2" ;;)").arg(command.name, flags.join(u' '));
    }
    firstWords.removeDuplicates();
    for (auto study = secondWords.cbegin(); study != secondWords.cend(); ++study)
        cases << QString(R"(    "%1 ") words="%2" ;;)").arg(study.key(), study->join(u' '));
    return QString(R"(# bash completion for fushi-cli. Where it offers nothing, bash completes file names.
_fushi_cli() {
  local words=
  case "${COMP_WORDS[*]:1:COMP_CWORD-1} " in
    " ") words="%1 --help --version" ;;
%2
  esac
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$2")
}
complete -o default -F _fushi_cli fushi-cli)")
        .arg(firstWords.join(u' '), cases.join(u'\n'));
}

} // namespace fushi::cli
