#pragma once

#include "core/formats/content/file_content.h"
#include "core/project/take.h"

namespace fushi {

class Progress;
class Reading;

// The one way in and out for other programs' files. Reading and writing throw FileError.

/// Of every format that `readContent` knows, in lower case.
QStringList annotationExtensions();

/// Whether the file is to be opened as sound, and not read for annotations. Throws Cancelled.
bool isRecording(const QString& path, Progress& progress);

/// Adds what the file holds to the reading, whatever its format.
void readAnyFormat(Reading& reading);
/// Safe on any thread.
FileContent readContent(const QString& path, const ReadOptions& options = {});

/// A sentence for each doubt that it was read with, for where no one can be asked.
QStringList guessesIn(const FileContent& content);

/// The part as one voice: of notes that start together the highest stays, and each note ends by the next
/// onset.
Score scoreOf(const NotePart& part);
/// What `scoreOf` leaves out, as sentences for users.
QStringList remarksOnScoreOf(const NotePart& part);

/// The part that is most likely the singer's: the one with lyrics, or the first that is one voice.
int likeliestNotePart(const FileContent& content);

/// The curve on equal steps. With an `analysed` track that has frames, on its frames and with its power.
PitchTrack trackOf(const PitchCurve& curve, const PitchTrack& analysed);

/// The notes' names, and their lyrics if they have any, as tiers.
std::vector<Tier> tiersOfNotes(const Score& score);

/// One format that a take, or one side of it, can be written in.
struct ExportFormat {
    enum class Holds { Notes, Pitch, Tiers, StudyContent };

    QString key; ///< never translated
    QString name;
    QString extension; ///< as it is usually spelt
    Holds holds;
    const StudyFormat* study = nullptr; ///< only for StudyContent

    bool followsNotation() const { return key == "midi" || key == "musicxml"; }
    bool isTable() const { return extension == "csv"; }
    /// Those that it can be written with, the usual one first.
    QStringList extensions() const;
};

/// Ordered by what they hold. A format that can hold several things stands once for each.
std::vector<ExportFormat> exportFormats();

/// Writes atomically, and returns sentences on what the format could not hold. Safe on any thread.
QStringList exportTake(const QString& path, const Take& take, const ExportFormat& format);

} // namespace fushi
