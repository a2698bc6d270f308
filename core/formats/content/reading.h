#pragma once

#include "core/files/file_error.h"
#include "core/formats/content/file_content.h"
#include "core/formats/content/labels.h"
#include "core/music/parameter_limits.h"

#include <QCoreApplication>

#include <functional>

namespace fushi {

/// One file being read: its bytes, the user's answers, and the content found so far. Readers add to the
/// content through it, which keeps all of it within what a project can hold. Throws FileError.
class Reading {
    Q_DECLARE_TR_FUNCTIONS(Reading)

public:
    static constexpr qint64 mostMegabytes = 256;
    static constexpr std::size_t mostParts = 1000;      ///< of each kind: notes, pitch and tiers
    static constexpr std::size_t mostItems = 2'000'000; ///< notes, labels or bars

    enum class Counted { Notes, Labels, Bars, TimeSlots, PitchPoints, SessionPoints, Parts, Tiers, Layers };
    /// Whether an interval without text is only the time between labels, as in Praat, or was marked.
    enum class Blanks { AreGaps, AreRegions };

    explicit Reading(QString path, ReadOptions options = {});

    const QString& path() const { return m_path; }
    const QByteArray& bytes() const { return m_bytes; }
    /// For a part that the file gives no name.
    QString baseName() const;
    FileError error(const QString& cause) const { return {m_path, cause}; }
    void limitCount(std::size_t count, Counted what) const;

    /// Empty if the user has given none.
    QString answerTo(const QString& key) const
    {
        return m_options.contains(key) ? m_options.at(key) : QString();
    }
    /// The user's answer, or else the guess in `doubt.chosen`. The doubt is reported unless the guess is
    /// sure.
    int choose(Doubt doubt, bool isSure);
    /// The user's choice; else the declared one, unless the bytes belie it; else a guess.
    QByteArray encodingOf(QByteArrayView text, const QByteArray& declared = {});
    /// The whole file, decoded; of a workbook, its chosen sheet.
    QString text();
    void remark(const QString& sentence);

    /// Parts with nothing in them are left out, but not empty tiers.
    void addNotes(const QString& name, std::vector<Note> notes, WrittenFrame frame = {});
    void addPitch(const QString& name, std::vector<PitchPoint> points);
    /// Labels without length become points. `kind` is that of the tier if there are no labels.
    void addLabels(const QString& name, std::vector<Label> labels, Tier::Kind kind = Tier::Kind::Intervals,
                   Blanks blanks = Blanks::AreRegions);
    /// Takes a path or URL from any system, unless a recording has been found already.
    void lookForRecording(const QString& location);
    void setStudyPart(StudyPart part) { m_content.studyPart = std::move(part); }
    void setTable(TableOutline table) { m_content.table = std::move(table); }
    void markAsWrittenScore() { m_content.areNotesPerformed = false; }

    const FileContent& content() const { return m_content; }
    FileContent takeContent() { return std::move(m_content); }

private:
    void requireWithin(Limits allowed, double seconds, const QString& name) const;

    QString m_path;
    ReadOptions m_options;
    QByteArray m_bytes;
    std::optional<QString> m_sheetText;
    FileContent m_content;
};

/// A file that could not be read as it was taken, and that other answers may make readable.
class UnclearFile : public FileError {
public:
    UnclearFile(const FileError& error, const FileContent& content);

    /// Its doubts and its table, with the error as the only remark.
    const FileContent& questions() const { return *m_questions; }

private:
    std::shared_ptr<const FileContent> m_questions;
};

/// Those of an UnclearFile; of any other error, only its message as a remark.
FileContent questionsAfter(const std::exception& error);

/// Has `read` read the file, and returns what it has added to the reading. Throws FileError, which is an
/// UnclearFile if the file is a table or has raised a doubt.
FileContent readFileWith(const QString& path, const ReadOptions& options,
                         const std::function<void(Reading&)>& read);

} // namespace fushi
