#pragma once

#include "app/cli/command.h"
#include "core/formats/annotation_files.h"
#include "core/formats/content/reading.h"
#include "core/formats/phones/phone_files.h"

namespace fushi::cli {

/// Answers to what any table may leave open: --encoding, --sheet and --roles.
QList<QCommandLineOption> tableOptions();
/// Those, and the answers for notes, pitch and labels: --time-unit and the like.
QList<QCommandLineOption> doubtOptions();
QCommandLineOption notePartOption();
QCommandLineOption pitchPartOption();

ReadOptions readOptionsIn(const Arguments& arguments);

// These tell of guesses and remarks on standard error. They throw FileError.
FileContent readTelling(const QString& path, const ReadOptions& answers,
                        const std::function<void(Reading&)>& read);
FileContent readAnnotations(const QString& path, const ReadOptions& answers);
FileContent readAnnotations(const QString& path, const Arguments& arguments);

/// What `read` returns for a table of its own kind.
template <typename Read>
auto readTableWith(const QString& path, const ReadOptions& answers, Read&& read)
{
    std::invoke_result_t<Read, Reading&> result;
    readTelling(path, answers, [&](Reading& reading) { result = read(reading); });
    return result;
}

/// A remark on a file, on standard error.
void printRemark(const QString& path, const QString& sentence);
void printRemarks(const QString& path, const QStringList& sentences);

/// The index that the option gives by a name or by a number from 1. Throws FileError.
int indexNamedBy(const QString& option, const QStringList& names, const QString& path,
                 const Arguments& arguments);

Tier tierNamedBy(const QString& option, const std::vector<Tier>& tiers, const QString& path,
                 const Arguments& arguments);

// These take the part that an option names, or else the likeliest. They throw FileError if there is none.
const NotePart& chosenNotes(const FileContent& content, const QString& path, const QString& option,
                            const Arguments& arguments);
PitchCurve chosenCurve(const FileContent& content, const QString& path, const Arguments& arguments,
                       const QString& option = "pitch-part");
/// A take that has only the notes, with the bars that they were written in.
Take takeOfScore(const FileContent& content, const QString& path, const Arguments& arguments);
Take readScore(const QString& path, const Arguments& arguments);
PitchCurve readPitchCurve(const QString& path, const Arguments& arguments);
std::vector<TimedPhone> readTimedPhones(const QString& path);

/// Gives the take the notes of the other, and their bars.
void adoptScore(Take& take, const Take& from);

} // namespace fushi::cli
