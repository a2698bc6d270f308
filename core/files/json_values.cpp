#include "core/files/json_values.h"

#include <QDir>
#include <QFileInfo>
#include <QtEndian>

namespace fushi {
namespace {

constexpr qsizetype bytesPerValue = sizeof(float);

} // namespace

QString encodeFloats(const std::vector<float>& values)
{
    QByteArray bytes(std::ssize(values) * bytesPerValue, Qt::Uninitialized);
    if (!values.empty()) // memcpy must not be given a null pointer
        qToLittleEndian<float>(values.data(), std::ssize(values), bytes.data());
    return QString::fromLatin1(bytes.toBase64());
}

std::vector<float> decodeFloats(const JsonNode& node, std::optional<int> count, Limits limits)
{
    const QByteArray bytes = QByteArray::fromBase64(node.text().toLatin1());
    if (count && bytes.size() != *count * bytesPerValue)
        throw node.error(JsonNode::tr("should hold %1 values").arg(*count));
    std::vector<float> values(bytes.size() / bytesPerValue);
    if (!values.empty())
        qFromLittleEndian<float>(bytes.data(), std::ssize(values), values.data());
    if (const auto bad = std::ranges::find_if(values, [&](float value) { return !limits.holds(value); });
        bad != values.end())
        throw node.error(JsonNode::tr("holds an impossible value in frame %1").arg(bad - values.begin()));
    return values;
}

QJsonObject toJson(TimeSpan span)
{
    return {{"start_s", span.startSeconds}, {"end_s", span.endSeconds}};
}

TimeSpan timeSpanFrom(const JsonNode& node)
{
    const double startSeconds = node["start_s"].number(limits::seconds);
    return {startSeconds, node["end_s"].number({startSeconds, limits::seconds.most})};
}

QJsonArray toJson(const Inputs& inputs)
{
    QJsonArray array;
    for (const Input& input : inputs) {
        QJsonObject object = toJson(input.span);
        object.insert("kind", QString::fromStdString(input.kind));
        object.insert("digest", QString::number(input.digest, 16));
        if (input.take != noTake) {
            object.insert("take", input.take);
            object.insert("take_name", QString::fromStdString(input.takeName));
        }
        array.append(object);
    }
    return array;
}

Inputs inputsFrom(const JsonNode& node)
{
    Inputs inputs;
    for (const JsonNode& element : node.elements()) {
        const TakeId take = takeIdFrom(element["take"]);
        inputs.push_back({element["kind"].text().toStdString(), take,
                          take == noTake ? std::string() : element["take_name"].text().toStdString(),
                          timeSpanFrom(element), element["digest"].text().toULongLong(nullptr, 16)});
    }
    return inputs;
}

TakeId takeIdFrom(const JsonNode& node)
{
    return node.exists() ? node.integer({takeElsewhere, 1e9}) : noTake;
}

QString locatedPathFrom(const JsonNode& node, const QDir& folder)
{
    const QString stated = QDir::cleanPath(folder.absoluteFilePath(node.text()));
    const QString beside = folder.absoluteFilePath(QFileInfo(stated).fileName());
    return !QFileInfo::exists(stated) && QFileInfo(beside).isFile() ? beside : stated;
}

} // namespace fushi
