#pragma once

#include "core/formats/content/reading.h"

#include <QXmlStreamReader>

namespace fushi {

/// Walks down an XML document, standing at one element at a time, the root first. It refuses deep nesting and
/// entity declarations, fetches nothing, and copes with a wrongly declared encoding. Throws FileError.
class XmlReader {
public:
    static constexpr qint64 mostMegabytes = 128;
    static constexpr int mostDepth = 64;
    static constexpr int mostAttributes = 200;

    XmlReader(Reading& reading, QByteArrayView bytes);

    QString name() const { return m_xml.name().toString(); }

    /// Calls `visit` with the name of each child, standing at it. What `visit` does not read is passed over.
    template <typename Visit>
    void forEachChild(Visit&& visit)
    {
        for (const int depth = m_depth; m_depth >= depth;) {
            if (advance() == QXmlStreamReader::StartElement && m_depth == depth + 1)
                visit(name());
        }
    }

    /// As `forEachChild`, for the children of one name.
    template <typename Visit>
    void forEach(QStringView childName, Visit&& visit)
    {
        forEachChild([&](const QString& child) {
            if (child == childName)
                visit();
        });
    }

    // These read to the element's end.
    QString text();
    double number();

    // These must be asked before the element's content is read.
    QString attribute(const char* key) const;
    /// Whatever prefix it has.
    QString attributeInAnySpace(const char* key) const;
    std::optional<double> optionalNumber(const char* key) const;
    double number(const char* key) const;

    FileError error(const QString& cause) const { return {m_path, m_xml.lineNumber(), cause}; }

private:
    QXmlStreamReader::TokenType advance();
    double numberIn(const QString& text) const;

    QString m_path;
    QXmlStreamReader m_xml;
    int m_depth = 0;
};

} // namespace fushi
