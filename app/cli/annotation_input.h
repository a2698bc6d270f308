#pragma once

#include "app/cli/command.h"
#include "core/formats/annotation_files.h"

namespace fushi::cli {

/// Answers to what a file may leave open: --encoding, --time-unit and the like.
QList<QCommandLineOption> doubtOptions();
QCommandLineOption notePartOption();
QCommandLineOption pitchPartOption();

/// Tells of guesses and remarks on standard error.
FileContent readAnnotations(const QString& path, const Arguments& arguments);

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
Score chosenScore(const FileContent& content, const QString& path, const Arguments& arguments);
PitchCurve chosenCurve(const FileContent& content, const QString& path, const Arguments& arguments,
                       const QString& option = "pitch-part");
Score readScore(const QString& path, const Arguments& arguments);
PitchCurve readPitchCurve(const QString& path, const Arguments& arguments);

} // namespace fushi::cli
