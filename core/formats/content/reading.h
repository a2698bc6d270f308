#pragma once

#include "core/files/file_error.h"
#include "core/formats/content/file_content.h"
#include "core/formats/content/labels.h"
#include "core/music/parameter_limits.h"

#include <QCoreApplication>

namespace fushi {

/// One file being read: its bytes, the user's answers, and the content found so far. Readers add to the
/// content through it, which keeps all of it within what a project can hold. Throws FileError.
class Reading {
    Q_DECLARE_TR_FUNCTIONS(Reading)

public:
    static constexpr qint64 mostMegabytes = 256;
    static constexpr std::size_t mostParts = 1000;      ///< of each kind: notes, pitch and tiers
    static constexpr std::size_t mostItems = 2'000'000; ///< notes, labels or events
    static constexpr std::size_t mostPitchPoints = 20'000'000;

    explicit Reading(QString path, ReadOptions options = {});

    const QString& path() const { return m_path; }
    const QByteArray& bytes() const { return m_bytes; }
    /// For a part that the file gives no name.
    QString baseName() const;
    FileError error(const QString& cause) const { return {m_path, cause}; }
    void limitCount(std::size_t count, std::size_t most = mostItems) const;

    /// The user's answer, or else the guess in `doubt.chosen`. The doubt is reported unless the guess is
    /// sure.
    int choose(Doubt doubt, bool isSure);
    /// The user's choice; else the declared one, unless the bytes belie it; else a guess.
    QByteArray encodingOf(QByteArrayView text, const QByteArray& declared = {});
    /// The whole file, decoded.
    QString text();
    void remark(const QString& sentence);

    /// Parts with nothing in them are left out, but not empty tiers.
    void addNotes(const QString& name, std::vector<Note> notes);
    void addPitch(const QString& name, std::vector<PitchPoint> points);
    /// Labels without length become points. `kind` is that of the tier if there are no labels.
    void addLabels(const QString& name, std::vector<Label> labels, Tier::Kind kind = Tier::Kind::Intervals);
    /// Takes a path or URL from any system, unless a recording has been found already.
    void lookForRecording(const QString& location);
    void setStudyPart(StudyPart part) { m_content.studyPart = std::move(part); }
    void markAsWrittenScore() { m_content.areNotesPerformed = false; }

    const FileContent& content() const { return m_content; }
    FileContent takeContent() { return std::move(m_content); }

private:
    void requireWithin(Limits allowed, double seconds, const QString& name) const;

    QString m_path;
    ReadOptions m_options;
    QByteArray m_bytes;
    FileContent m_content;
};

} // namespace fushi
