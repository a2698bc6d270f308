#include "core/files/json_node.h"

#include "core/files/text_decoding.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <cmath>

namespace fushi {

JsonNode::JsonNode(const QString& path, const QByteArray& bytes) : m_path(path)
{
    QJsonParseError fault{};
    QByteArray utf8 = bytes;
    QJsonDocument document = QJsonDocument::fromJson(utf8, &fault);
    if (document.isNull() && fault.error != QJsonParseError::DeepNesting) {
        // A text editor may have saved it in another encoding.
        utf8 = decodeText(bytes).toUtf8();
        document = QJsonDocument::fromJson(utf8, &fault);
    }
    if (document.isNull())
        throw FileError(path, utf8.left(fault.offset).count('\n') + 1,
                        tr("the file is damaged (%1).").arg(fault.errorString()));
    m_value = document.object();
}

JsonNode JsonNode::unplaced(QByteArrayView bytes)
{
    const QJsonDocument document =
        QJsonDocument::fromJson(QByteArray::fromRawData(bytes.data(), bytes.size()));
    if (!document.isObject())
        throw JsonNode(QJsonValue()).error(tr("should be an object"));
    return JsonNode(document.object());
}

JsonNode::JsonNode(const JsonNode& parent, const QString& step, QJsonValue value)
    : m_path(parent.m_path), m_place(parent.m_place + step), m_value(std::move(value))
{
}

JsonNode JsonNode::operator[](const char* key) const
{
    if (exists() && !m_value.isObject())
        throw error(tr("should be an object"));
    const QLatin1String name(key);
    if (m_path.isEmpty())
        return JsonNode(m_value[name]);
    return {*this, m_place.isEmpty() ? QString(name) : u'.' + name, m_value[name]};
}

std::vector<JsonNode> JsonNode::elements() const
{
    if (exists() && !m_value.isArray())
        throw error(tr("should be a list"));
    std::vector<JsonNode> nodes;
    for (const QJsonValueConstRef element : m_value.toArray())
        nodes.push_back(m_path.isEmpty()
                            ? JsonNode(element)
                            : JsonNode(*this, u'[' + QString::number(nodes.size()) + u']', element));
    return nodes;
}

double JsonNode::number(Limits limits) const
{
    if (!m_value.isDouble() || !limits.holds(m_value.toDouble()))
        throw error(tr("should be a number from %1 to %2").arg(limits.least).arg(limits.most));
    return m_value.toDouble();
}

int JsonNode::integer(Limits limits) const
{
    const double value = number(limits);
    if (value != std::floor(value))
        throw error(tr("should be a whole number"));
    return static_cast<int>(value);
}

bool JsonNode::boolean() const
{
    if (!m_value.isBool())
        throw error(tr("should be true or false"));
    return m_value.toBool();
}

QString JsonNode::text() const
{
    if (!m_value.isString())
        throw error(tr("should be text"));
    return m_value.toString();
}

std::size_t JsonNode::indexAmong(std::span<const char* const> names) const
{
    const QString name = text();
    const auto found =
        std::ranges::find_if(names, [&](const char* one) { return name == QLatin1String(one); });
    if (found == names.end())
        throw error(tr("should be one of %1").arg(QStringList(names.begin(), names.end()).join(", ")));
    return found - names.begin();
}

FileError JsonNode::error(const QString& cause) const
{
    return {m_path, tr("the file is damaged: %1 %2.").arg(m_place, cause)};
}

} // namespace fushi
