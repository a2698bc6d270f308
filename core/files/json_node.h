#pragma once

#include "core/files/file_error.h"
#include "core/music/parameter_limits.h"

#include <QCoreApplication>
#include <QJsonValue>

#include <span>

namespace fushi {

/// A place in a JSON file. Asking it for what it does not hold throws a FileError that names the place.
class JsonNode {
    Q_DECLARE_TR_FUNCTIONS(JsonNode)

public:
    /// The root. Throws FileError if the bytes are not JSON.
    JsonNode(const QString& path, const QByteArray& bytes);
    /// A root that is several times quicker to read, because its errors name neither file nor place. The
    /// bytes must be UTF-8.
    static JsonNode unplaced(QByteArrayView bytes);

    JsonNode operator[](const char* key) const;
    bool exists() const { return !m_value.isUndefined() && !m_value.isNull(); }

    /// An array that does not exist is empty.
    std::vector<JsonNode> elements() const;
    double number(Limits limits) const;
    int integer(Limits limits) const;
    bool boolean() const;
    QString text() const;

    /// The enumerator whose name, in `names`, the text is.
    template <typename Enum>
    Enum choice(std::span<const char* const> names) const
    {
        return static_cast<Enum>(indexAmong(names));
    }

    FileError error(const QString& cause) const;

private:
    explicit JsonNode(QJsonValue value) : m_value(std::move(value)) {}
    JsonNode(const JsonNode& parent, const QString& step, QJsonValue value);
    std::size_t indexAmong(std::span<const char* const> names) const;

    QString m_path;  ///< empty if it is unplaced
    QString m_place; ///< as in takes[0].notes[3].onset_s
    QJsonValue m_value;
};

} // namespace fushi
