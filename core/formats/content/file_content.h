#pragma once

#include "core/formats/content/study_format.h"
#include "core/music/notation.h"
#include "core/music/note.h"
#include "core/music/pitch_curve.h"
#include "core/music/tier.h"

#include <QStringList>

#include <map>

namespace fushi {

/// One part, track or layer of notes, in order of onset. Unlike a Score's, they may overlap.
struct NotePart {
    QString name;
    std::vector<Note> notes;
    WrittenFrame frame{}; ///< of a written score
};

struct PitchPart {
    QString name;
    PitchCurve curve;
};

/// Something that a file leaves open, such as its encoding or the unit of a column, with the reader's guess.
struct Doubt {
    struct Choice {
        QString key;  ///< never translated; for ReadOptions and the command line
        QString name; ///< for users
    };

    QString key;
    QString question; ///< a short label, as in "Pitch is given in"
    std::vector<Choice> choices;
    int chosen = 0; ///< what the content was read with
};

/// How a table's columns were taken. The answer "roles" says otherwise; see table_columns.h.
struct TableOutline {
    struct Column {
        QString heading;
        QStringList firstCells;
        int role; ///< among `roles`
    };

    std::vector<Doubt::Choice> roles; ///< the first leaves a column out
    std::vector<Column> columns;
    bool leavesColumnsOut = false; ///< that hold something of their own
};

/// Answers to doubts: a choice's key under the doubt's key.
using ReadOptions = std::map<QString, QString>;

/// What an annotation file of any format holds.
struct FileContent {
    std::vector<NotePart> noteParts;
    std::vector<PitchPart> pitchParts;
    std::vector<Tier> tiers;
    std::optional<StudyPart> studyPart;
    /// Whether the notes' times are a recording's, as in a Tony session, and not a written score's.
    bool areNotesPerformed = true;
    /// The recording that the file names, if it was found here: where the file says, or beside the file.
    QString recordingPath;
    /// Its file name, found or not.
    QString recordingName;
    std::vector<Doubt> doubts;
    std::optional<TableOutline> table;
    /// Sentences on what was changed or left out in reading.
    QStringList remarks;
};

} // namespace fushi
