#include "core/formats/sonic_visualiser/sonic_visualiser_files.h"
#include "core/music/cents.h"
#include "core/music/note_names.h"

namespace fushi {
namespace {

struct SessionPoint {
    double frame;
    double frameCount;
    double value;
    std::string label;
};

using SessionPoints = std::vector<SessionPoint>;

struct SessionModel {
    QString id;
    QString name;
    QString subtype;
    QString units;
    QString dataset;
    double dimensions;
    double sampleRate;

    TimeSpan spanOf(const SessionPoint& point) const
    {
        return {point.frame / sampleRate, (point.frame + point.frameCount) / sampleRate};
    }
};

struct Session {
    std::vector<SessionModel> models;
    std::map<QString, SessionPoints> datasets;
    std::map<QString, QString> layerNames; ///< by the model that the layer shows
    std::size_t pointCount = 0;
};

void readSessionModel(Reading& reading, XmlReader& xml, Session& session)
{
    const QString type = xml.attribute("type");
    if (type == "wavefile" && xml.attribute("mainModel") == "true")
        reading.lookForRecording(xml.attribute("file"));
    if (type != "sparse")
        return;
    const double sampleRate = xml.number("sampleRate");
    if (sampleRate <= 0)
        throw xml.error(Reading::tr("the sample rate must be above zero."));
    session.models.push_back({xml.attribute("id"), xml.attribute("name"), xml.attribute("subtype"),
                              xml.attribute("units").toLower(), xml.attribute("dataset"),
                              xml.number("dimensions"), sampleRate});
    reading.limitCount(session.models.size(), Reading::Counted::Layers);
}

void readSessionElement(Reading& reading, XmlReader& xml, const QString& name, Session& session)
{
    if (name == "model") {
        readSessionModel(reading, xml, session);
    } else if (name == "layer") {
        const QString given = xml.attribute("presentationName");
        session.layerNames.emplace(xml.attribute("model"), given.isEmpty() ? xml.attribute("name") : given);
    } else if (name == "dataset") {
        SessionPoints& points = session.datasets[xml.attribute("id")];
        xml.forEach(u"point", [&] {
            // Plug-ins write "nan" and "inf" where they have no value.
            const QString value = xml.attribute("value");
            const bool isUndefined = value.endsWith("nan") || value.endsWith("inf");
            points.push_back({xml.number("frame"), xml.optionalNumber("duration").value_or(0),
                              isUndefined ? 0 : xml.optionalNumber("value").value_or(0),
                              xml.attribute("label").toStdString()});
            reading.limitCount(++session.pointCount, Reading::Counted::SessionPoints);
        });
    }
}

double highestValue(const SessionPoints& points)
{
    return points.empty() ? 0 : std::ranges::max(points, {}, &SessionPoint::value).value;
}

std::vector<Note> notesOfModel(const SessionModel& model, const SessionPoints& points)
{
    constexpr double highestMidiNumber = 127;
    const bool isInHz = model.units == "hz" || highestValue(points) > highestMidiNumber;
    std::vector<Note> notes;
    for (const SessionPoint& point : points) {
        const TimeSpan span = model.spanOf(point);
        const double cents = isInHz ? hzToCents(point.value) : 100 * point.value;
        // Transcribing plug-ins label each note with its name, which is no lyric.
        const bool namesPitch = parseNoteName(point.label) == 100 * std::round(cents / 100);
        notes.push_back({.onsetSeconds = span.startSeconds,
                         .offsetSeconds = span.endSeconds,
                         .pitchCents = cents,
                         .lyric = namesPitch ? std::string() : point.label});
    }
    return notes;
}

/// A curve that was imported from a table has no unit.
bool isPitchCurve(const SessionModel& model, const SessionPoints& points)
{
    constexpr double lowestTopHz = 80;
    constexpr double highestTopHz = 2000;
    const double highest = highestValue(points);
    return model.units == "hz" || (model.units.isEmpty() && highest > lowestTopHz && highest < highestTopHz);
}

void addSessionModel(Reading& reading, const SessionModel& model, const SessionPoints& points,
                     const QString& name)
{
    const bool isPlain = model.subtype.isEmpty();
    const bool hasIntervals = model.subtype == "region" || model.subtype == "box";
    if (model.subtype.endsWith("note") || (isPlain && model.dimensions == 3)) {
        reading.addNotes(name, notesOfModel(model, points));
    } else if (isPlain && model.dimensions == 2 && isPitchCurve(model, points)) {
        std::vector<PitchPoint> curve;
        for (const SessionPoint& point : points)
            curve.push_back({model.spanOf(point).startSeconds, point.value});
        reading.addPitch(name, std::move(curve));
    } else if (hasIntervals || model.subtype == "text" || (isPlain && model.dimensions == 1)) {
        std::vector<Label> labels;
        for (const SessionPoint& point : points)
            labels.push_back({model.spanOf(point), point.label});
        reading.addLabels(name, std::move(labels), hasIntervals ? Tier::Kind::Intervals : Tier::Kind::Points);
    } else if (model.subtype != "path") { // an alignment, which no user sees as a layer
        reading.remark(
            Reading::tr("The layer %1 holds no notes, pitch or labels, and was left out.").arg(quoted(name)));
    }
}

} // namespace

void readSonicVisualiser(Reading& reading, XmlReader& xml)
{
    Session session;
    // A session declares its layers in <data>, and an exported layer in <display>.
    xml.forEachChild([&](const QString& /*section*/) {
        xml.forEachChild([&](const QString& name) { readSessionElement(reading, xml, name, session); });
    });
    for (const SessionModel& model : session.models) {
        QString name = session.layerNames[model.id];
        if (name == "candidate") // Tony's alternatives for the last selection
            continue;
        if (name.isEmpty())
            name = model.name.isEmpty() ? reading.baseName() : model.name;
        addSessionModel(reading, model, std::exchange(session.datasets[model.dataset], {}), name);
    }
}

} // namespace fushi
