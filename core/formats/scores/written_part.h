#pragma once

#include "core/formats/content/xml_reader.h"
#include "core/formats/scores/tempo_map.h"

namespace fushi {

// MusicXML as it is written. Places are in quarter notes from the start of their measure.

struct WrittenNote {
    double startQuarters = 0;
    double lengthQuarters = 0;
    double attackQuarters = 0;  ///< how much later it starts than written
    double releaseQuarters = 0; ///< how much later it ends
    double pitchCents = 0;
    bool startsTie = false;
    bool endsTie = false;
    QString voice;
    std::map<QString, QString> lyrics; ///< by verse
};

struct WrittenMeasure {
    std::vector<WrittenNote> notes;
    TempoChanges tempi;
    double filledQuarters = 0;
    double metreQuarters = 0; ///< what the time signature asks for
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
    /// Notes and measures.
    std::size_t itemCount() const { return m_noteCount + m_measures.size(); }

private:
    void readAttributes(XmlReader& xml);
    void readNote(XmlReader& xml);
    void readLyric(XmlReader& xml, WrittenNote& note);
    void readDirection(XmlReader& xml);
    void readSound(const XmlReader& xml);
    void readBarline(XmlReader& xml);
    double readQuarters(XmlReader& xml) const;
    void moveBy(double quarters);

    std::vector<WrittenMeasure> m_measures;
    QStringList m_verses;
    std::size_t m_noteCount = 0;
    double m_divisionsPerQuarter = 1;
    double m_metreQuarters = 4;
    double m_transposeCents = 0;
    double m_placeQuarters = 0;
    double m_chordQuarters = 0; ///< where the last note started
    std::vector<int> m_endingPasses;
    std::map<QString, QString> m_graceLyrics; ///< waiting for the note that the grace leads to
};

} // namespace fushi
