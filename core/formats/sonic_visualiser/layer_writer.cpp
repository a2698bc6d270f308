#include "core/files/number_text.h"
#include "core/formats/content/xml_writer.h"
#include "core/formats/sonic_visualiser/sonic_visualiser_files.h"
#include "core/music/cents.h"

namespace fushi {
namespace {

struct LayerKind {
    QString type;
    int dimensions; ///< 1 for times alone, 2 with values, 3 with durations too
    XmlWriter::Attributes modelAttributes;
};

struct LayerPoint {
    Label label;
    double value;
};

/// Sonic Visualiser counts in the recording's samples.
int layerSampleRate(const Take& take)
{
    constexpr int usualRate = 44100;
    return take.audio ? take.audio->sampleRate : usualRate;
}

QByteArray layerFile(const Writing& writing, const LayerKind& kind, const QString& name,
                     const std::vector<LayerPoint>& points, double stepSeconds = 0)
{
    const int sampleRate = layerSampleRate(writing.take());
    const auto frameAt = [&](double seconds) { return std::llround(seconds * sampleRate); };
    const QString dimensions = QString::number(kind.dimensions);
    XmlWriter::Attributes model{{"id", "1"},
                                {"name", name},
                                {"sampleRate", QString::number(sampleRate)},
                                {"start", "0"},
                                {"end", QString::number(frameAt(writing.endSeconds()))},
                                {"type", "sparse"},
                                {"dimensions", dimensions},
                                {"resolution", QString::number(std::max(frameAt(stepSeconds), 1LL))},
                                {"notifyOnAdd", "true"},
                                {"dataset", "0"}};
    model.insert(model.end(), kind.modelAttributes.begin(), kind.modelAttributes.end());

    XmlWriter xml("sonic-visualiser");
    xml.open("sv")
        .open("data")
        .empty("model", model)
        .open("dataset", {{"id", "0"}, {"dimensions", dimensions}});
    for (const auto& [label, value] : points) {
        const long long frame = frameAt(label.span.startSeconds);
        XmlWriter::Attributes point{{"frame", QString::number(frame)}};
        if (kind.dimensions > 1)
            point.emplace_back("value", formatNumber(value, 4));
        if (kind.dimensions > 2)
            point.emplace_back("duration",
                               QString::number(std::max(frameAt(label.span.endSeconds) - frame, 1LL)));
        point.emplace_back("label", QString::fromStdString(label.text));
        xml.empty("point", point);
    }
    xml.close().close().open("display");
    return xml.empty("layer", {{"id", "2"}, {"type", kind.type}, {"name", name}, {"model", "1"}}).finish();
}

} // namespace

QByteArray noteLayerFile(Writing& writing)
{
    std::vector<LayerPoint> points;
    for (const Note& note : writing.take().score.toVector())
        points.push_back({{note.span(), note.lyric}, centsToHz(note.pitchCents)});
    return layerFile(writing,
                     {"notes", 3, {{"subtype", "note"}, {"valueQuantization", "0"}, {"units", "Hz"}}},
                     "Notes", points);
}

QByteArray pitchLayerFile(Writing& writing)
{
    const Shared<PitchTrack> track = writing.take().correctedPitch();
    std::vector<LayerPoint> points;
    for (int index = 0; index < track->frameCount(); ++index) {
        if (track->frames[index].isVoiced())
            points.push_back({{{track->timeOf(index), track->timeOf(index)}}, track->frames[index].f0Hz});
    }
    return layerFile(writing, {"timevalues", 2, {{"units", "Hz"}}}, "Pitch", points, track->stepSeconds);
}

QByteArray tierLayerFile(Writing& writing)
{
    const Tier& tier = writing.soleTier();
    std::vector<LayerPoint> points;
    for (Label& label : labelsOf(tier, writing.endSeconds()))
        points.push_back({std::move(label), 0});
    const LayerKind kind = tier.kind == Tier::Kind::Points
                               ? LayerKind{"timeinstants", 1, {}}
                               : LayerKind{"regions", 3, {{"subtype", "region"}, {"valueQuantization", "0"}}};
    return layerFile(writing, kind, QString::fromStdString(tier.name), points);
}

} // namespace fushi
