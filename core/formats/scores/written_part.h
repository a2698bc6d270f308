#pragma once

#include "core/formats/content/xml_reader.h"
#include "core/music/notation.h"

namespace fushi {

// MusicXML as it is written. Places are in quarter notes from the start of their measure.

struct WrittenPitch {
    int letter = 0; ///< C is 0
    double naturalCents = 0;
    std::optional<double> alter;
};

struct WrittenNote {
    double startQuarters = 0;
    double lengthQuarters = 0;
    double attackQuarters = 0;  ///< how much later it starts than written
    double releaseQuarters = 0; ///< how much later it ends
    double pitchCents = 0;      ///< as its notehead sounds
    double tuningCents = 0;     ///< how much higher it is sung, in Fushi's own files
    double writtenCents = 0;    ///< before any transposition
    int letter = 0;             ///< C is 0
    bool startsTie = false;
    bool endsTie = false;
    QString voice;
    std::map<QString, QString> lyrics; ///< by verse
};

/// The signs of a measure that lead elsewhere, or that others lead to.
struct JumpSigns {
    bool hasSegno = false;
    bool hasCoda = false;
    bool leavesForCoda = false;
    bool isFine = false;
    bool isDaCapo = false;
    bool isDalSegno = false;

    bool jumpsBack() const { return isDaCapo || isDalSegno; }
    void add(const JumpSigns& other);
};

struct WrittenMeasure {
    std::vector<WrittenNote> notes;
    TempoChanges tempi;
    double filledQuarters = 0;
    double metreQuarters = 0; ///< what the time signature asks for
    std::optional<Metre> metre;
    std::optional<int> fifths;
    JumpSigns signs;
    bool startsRepeat = false;
    int playCount = 0;             ///< of the section, if a repeat sign ends this measure
    std::vector<int> endingPasses; ///< the only passes on which it is played; empty for all
};

/// Collects a part's measures, and carries divisions, metre and transposition from each to the next.
class WrittenPart {
public:
    void readMeasure(XmlReader& xml);

    const std::vector<WrittenMeasure>& measures() const { return m_measures; }
    /// In the order in which they first appear.
    const QStringList& verses() const { return m_verses; }
    std::size_t noteCount() const { return m_noteCount; }
    int graceCount() const { return m_graceCount; }
    /// Those that stood without an <alter>, and whose size Fushi does not know.
    const QStringList& unknownAccidentals() const { return m_unknownAccidentals; }

private:
    void readAttributes(XmlReader& xml);
    void readNote(XmlReader& xml);
    void takePitch(WrittenNote& note, const WrittenPitch& pitch, const QString& accidental);
    void readLyric(XmlReader& xml, WrittenNote& note);
    void readDirection(XmlReader& xml);
    void readSound(const XmlReader& xml);
    void readBarline(XmlReader& xml);
    double readQuarters(XmlReader& xml) const;
    void moveBy(double quarters);

    std::vector<WrittenMeasure> m_measures;
    QStringList m_verses;
    std::size_t m_noteCount = 0;
    int m_graceCount = 0;
    double m_divisionsPerQuarter = 1;
    std::optional<Metre> m_metre;
    double m_metreQuarters = 4;
    std::optional<int> m_fifths;
    // Quarter tones that only an accidental gave, by the natural's cents: in this measure, and on open ties.
    std::map<double, double> m_heldAlters;
    std::map<double, double> m_tiedAlters;
    QStringList m_unknownAccidentals;
    double m_transposeCents = 0;
    double m_placeQuarters = 0;
    double m_chordQuarters = 0; ///< where the last note started
    std::vector<int> m_endingPasses;
    std::map<QString, QString> m_graceLyrics; ///< waiting for the note that the grace leads to
};

} // namespace fushi
