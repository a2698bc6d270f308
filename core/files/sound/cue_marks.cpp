#include "core/files/sound/cue_marks.h"

#include "core/files/text_decoding.h"
#include "core/music/parameter_limits.h"

#include <QtEndian>

#include <map>

namespace fushi {
namespace {

struct Cue {
    std::optional<qint64> frame;
    qint64 lengthFrames = 0;
    QByteArrayList texts; ///< its name, and then any comment
};

using Cues = std::map<quint32, Cue>; // by id

quint32 littleWordAt(const QByteArray& bytes, qsizetype place)
{
    return place + 4 <= bytes.size() ? qFromLittleEndian<quint32>(bytes.constData() + place) : 0;
}

/// After their count, each has an id, four words that place it in a list of several sounds, and its frame.
void readWaveCues(const QByteArray& bytes, Cues& cues)
{
    constexpr qsizetype cueBytes = 24;
    for (qsizetype place = 4, left = littleWordAt(bytes, 0); left > 0 && place + cueBytes <= bytes.size();
         place += cueBytes, --left) {
        // Some programs fill in only the second word, the position in playing order.
        const quint32 frame = littleWordAt(bytes, place + 20);
        cues[littleWordAt(bytes, place)].frame = frame > 0 ? frame : littleWordAt(bytes, place + 4);
    }
}

void readWaveLabels(const ChunkReader& reader, const Chunk& list, Cues& cues)
{
    if (reader.contentOf({{}, list.start, 4}) != "adtl")
        return;
    for (const Chunk& chunk : reader.between(list.start + 4, list.start + list.size)) {
        const QByteArray bytes = reader.contentOf(chunk);
        Cue& cue = cues[littleWordAt(bytes, 0)];
        const QByteArray text(bytes.mid(4).constData()); // up to its closing zero
        if (chunk.name == "ltxt")
            cue.lengthFrames = littleWordAt(bytes, 4);
        else if (!text.isEmpty() && (chunk.name == "labl" || chunk.name == "note"))
            cue.texts.insert(chunk.name == "labl" ? 0 : cue.texts.size(), text);
    }
}

/// After their count, each has an id, its frame, and a name that starts with its length.
void readAiffMarks(const QByteArray& bytes, Cues& cues)
{
    for (qsizetype place = 2; place + 7 <= bytes.size();) {
        Cue& cue = cues[qFromBigEndian<quint16>(bytes.constData() + place)];
        cue.frame = qFromBigEndian<quint32>(bytes.constData() + place + 2);
        const int length = static_cast<quint8>(bytes[place + 6]);
        if (length > 0)
            cue.texts = {bytes.mid(place + 7, length)};
        place += 7 + (length | 1);
    }
}

} // namespace

Tier cueTierOf(const ChunkReader& reader, const std::vector<Chunk>& chunks, int sampleRate)
{
    Cues cues;
    for (const Chunk& chunk : chunks) {
        if (chunk.name == "cue ")
            readWaveCues(reader.contentOf(chunk), cues);
        else if (chunk.name == "LIST")
            readWaveLabels(reader, chunk, cues);
        else if (chunk.name == "MARK")
            readAiffMarks(reader.contentOf(chunk), cues);
    }
    std::erase_if(cues, [](const auto& entry) { return !entry.second.frame; });
    QByteArray allTexts; // one name is too little to tell the encoding by
    for (const auto& [id, cue] : cues)
        allTexts += cue.texts.join(' ') + ' ';
    const QByteArray encoding = guessEncoding(allTexts).name;

    std::map<qint64, QStringList> names; // by frame
    for (int number = 0; const auto& [id, cue] : cues) {
        ++number;
        const QString name =
            cue.texts.isEmpty() ? QString::number(number) : decodeText(cue.texts[0], encoding);
        names[*cue.frame] << (cue.texts.size() > 1 ? decodeText(cue.texts.join(": "), encoding) : name);
        if (cue.lengthFrames > 0)
            names[*cue.frame + cue.lengthFrames] << u'/' + name;
    }
    std::vector<Mark> marks;
    for (const auto& [frame, texts] : names) {
        if (const double seconds = static_cast<double>(frame) / sampleRate; limits::seconds.holds(seconds))
            marks.push_back({seconds, texts.join(u' ').toStdString()});
    }
    return {"cues", Tier::Kind::Points, SharedList(std::move(marks))};
}

} // namespace fushi
