#pragma once

#include "core/files/sound/decoding.h"
#include "core/files/sound/sound_file.h"
#include "core/music/tier.h"
#include "core/signal/audio_source.h"

#include <QCoreApplication>
#include <QFile>
#include <QStringList>

#include <mutex>

namespace fushi {

class Progress;

/// An open recording. PCM and FLAC are read where they lie, so opening takes no time and no memory; any other
/// format is first decoded into a temporary file.
class AudioFile {
    Q_DECLARE_TR_FUNCTIONS(AudioFile)

public:
    static constexpr int lowestSampleRate = 4000;
    static constexpr int highestSampleRate = 384000;

    /// Throws FileError, or Cancelled.
    AudioFile(const QString& path, Progress& progress, Decoding decoding = {});

    /// For file dialogs. A recording may have any.
    static QStringList usualExtensions();
    /// Without decoding the file. Empty if it cannot be read.
    static QString fingerprintAt(const QString& path);
    /// By a quick look at its content. Throws Cancelled.
    static bool holdsSound(const QString& path, Progress& progress);

    const QString& path() const { return m_path; }
    Decoding decoding() const { return m_decoding; }
    int sampleRate() const { return m_info.samplerate; }
    int channelCount() const { return m_info.channels; }
    SampleIndex length() const { return m_info.frames; }
    double durationSeconds() const { return static_cast<double>(length()) / sampleRate(); }
    /// SHA-256 of the file's size and of 64 pieces spread over it, which is quick for any length.
    const QString& fingerprint() const { return m_fingerprint; }
    /// For each of its sound tracks, the language if that is known.
    const QStringList& tracks() const { return m_findings.tracks; }
    /// Sentences on damage, and on what was done about it.
    QStringList remarks() const { return remarksOn(m_findings, m_decoding); }
    /// A point tier, which may be empty.
    const Tier& cues() const { return m_cues; }

    /// Interleaved, finite samples; the frames must exist. Any thread may call this. Throws FileError.
    void readFrames(SampleIndex first, std::span<float> samples) const;

private:
    bool openInPlace(std::unique_ptr<QFile> file);
    /// Takes the cues, and opens the samples again if there are more than the header says.
    void readAroundSamples(QFile& file, SoundFile& sound, SF_INFO& info);
    /// For a file that had to be decoded: takes the cues, and notices what the decoder has left unread.
    void readAroundCodedSamples();
    void checkLimits() const;

    QString m_path;
    Decoding m_decoding;
    QString m_fingerprint;
    DecodingFindings m_findings;
    Tier m_cues;
    std::unique_ptr<QFile> m_temporary; ///< removes the decoded copy, after m_file has closed it
    std::unique_ptr<QFile> m_file;
    SoundFile m_sound;
    SF_INFO m_info{};
    mutable std::mutex m_mutex;
    mutable SampleIndex m_position = -1;
};

} // namespace fushi
