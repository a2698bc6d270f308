#include "core/formats/praat/praat_files.h"
#include "core/formats/praat/praat_stream.h"

namespace fushi {
namespace {

using enum PraatStream::Width;

struct PraatTier {
    Tier::Kind kind;
    QString name;
    std::vector<Label> labels{};
};

PraatTier readTierHead(PraatStream& stream)
{
    const QString tierClass = stream.string(Narrow);
    if (tierClass != "IntervalTier" && tierClass != "TextTier")
        throw stream.error(Reading::tr("%1 is not a kind of tier.").arg(quoted(tierClass)));
    PraatTier tier{tierClass == "TextTier" ? Tier::Kind::Points : Tier::Kind::Intervals, stream.string(Wide)};
    stream.skipDomain();
    return tier;
}

void readTierEntry(const Reading& reading, PraatStream& stream, PraatTier& tier)
{
    const double startSeconds = stream.real();
    const double endSeconds = tier.kind == Tier::Kind::Points ? startSeconds : stream.real();
    Label label{{startSeconds, endSeconds}, stream.string(Wide).toStdString()};
    // Aligners leave blank intervals without length between their labels.
    if (tier.kind == Tier::Kind::Intervals && label.isPoint() && label.isBlank())
        return;
    if (endSeconds < startSeconds)
        throw stream.error(Reading::tr("the interval ends before it starts."));
    tier.labels.push_back(std::move(label));
    reading.limitCount(tier.labels.size(), Reading::Counted::Labels);
}

void readTextGrid(Reading& reading, PraatStream& stream)
{
    stream.skipDomain();
    for (qint64 tiersLeft = stream.exists() ? stream.count(Wide) : 0; tiersLeft > 0; --tiersLeft) {
        PraatTier tier = readTierHead(stream);
        for (qint64 left = stream.count(Wide); left > 0; --left)
            readTierEntry(reading, stream, tier);
        reading.addLabels(tier.name, std::move(tier.labels), tier.kind, Reading::Blanks::AreGaps);
    }
}

void readChronologicalGrid(Reading& reading, PraatStream& stream)
{
    stream.skipDomain();
    std::vector<PraatTier> tiers;
    for (qint64 left = stream.count(Wide); left > 0; --left) {
        tiers.push_back(readTierHead(stream));
        reading.limitCount(tiers.size(), Reading::Counted::Tiers);
    }
    while (!stream.isAtEnd()) {
        const qint64 number = stream.count(Wide);
        if (number < 1 || number > std::ssize(tiers))
            throw stream.error(Reading::tr("there is no tier %1.").arg(number));
        readTierEntry(reading, stream, tiers[number - 1]);
    }
    for (PraatTier& tier : tiers)
        reading.addLabels(tier.name, std::move(tier.labels), tier.kind, Reading::Blanks::AreGaps);
}

std::vector<PitchPoint> readPitchTier(const Reading& reading, PraatStream& stream)
{
    stream.skipDomain();
    std::vector<PitchPoint> points;
    for (qint64 left = stream.count(Wide); left > 0; --left) {
        const double seconds = stream.real();
        points.push_back({seconds, stream.real()});
        reading.limitCount(points.size(), Reading::Counted::PitchPoints);
    }
    return points;
}

/// A frame's first candidate is the chosen one. At or above the ceiling it stands for an unvoiced frame.
std::vector<PitchPoint> readPitchFrames(const Reading& reading, PraatStream& stream)
{
    stream.skipDomain();
    const qint64 frameCount = stream.count(Wide);
    const double stepSeconds = stream.real();
    const double firstSeconds = stream.real();
    const double ceilingHz = stream.real();
    stream.count(Narrow); // the most candidates in a frame
    std::vector<PitchPoint> points;
    for (qint64 frame = 0; frame < frameCount; ++frame) {
        points.push_back({firstSeconds + static_cast<double>(frame) * stepSeconds, 0});
        reading.limitCount(points.size(), Reading::Counted::PitchPoints);
        stream.real(); // the intensity
        const qint64 candidateCount = stream.count(Wide);
        for (qint64 candidate = 0; candidate < candidateCount; ++candidate) {
            if (const double hz = stream.real(); candidate == 0 && hz < ceilingHz)
                points.back().f0Hz = hz;
            stream.real(); // the strength
        }
    }
    return points;
}

void readPraatObject(Reading& reading, PraatStream& stream, const QString& objectClass, const QString& name)
{
    if (objectClass == "TextGrid")
        readTextGrid(reading, stream);
    else if (objectClass == "PitchTier")
        reading.addPitch(name, readPitchTier(reading, stream));
    else if (objectClass == "Pitch 1")
        reading.addPitch(name, readPitchFrames(reading, stream));
    else
        throw stream.error(Reading::tr("it holds a Praat %1; Fushi reads TextGrid, Pitch and PitchTier.")
                               .arg(quoted(objectClass)));
}

} // namespace

void readPraat(Reading& reading)
{
    const std::unique_ptr<PraatStream> stream = PraatStream::open(reading);
    QString objectClass = stream->string(Narrow);
    if (objectClass.startsWith("ooTextFile"))
        objectClass = stream->string(Narrow);
    if (objectClass.startsWith("Praat chronological TextGrid")) {
        readChronologicalGrid(reading, *stream);
    } else if (objectClass == "Collection") {
        for (qint64 left = stream->count(Wide); left > 0; --left) {
            const QString memberClass = stream->string(Narrow);
            readPraatObject(reading, *stream, memberClass, stream->string(Wide));
        }
    } else {
        readPraatObject(reading, *stream, objectClass, reading.baseName());
    }
    if (!stream->isAtEnd())
        throw stream->error(Reading::tr("more follows than the file announces; a count above is too small."));
}

} // namespace fushi
