#pragma once

#include <QXmlStreamWriter>

namespace fushi {

/// Builds an indented XML document in UTF-8.
class XmlWriter {
public:
    using Attributes = std::vector<std::pair<QString, QString>>;

    explicit XmlWriter(const QString& doctype = {}) : m_xml(&m_bytes)
    {
        m_xml.setAutoFormatting(true);
        m_xml.setAutoFormattingIndent(2);
        m_xml.writeStartDocument();
        if (!doctype.isEmpty())
            m_xml.writeDTD("<!DOCTYPE " + doctype + u'>');
    }

    XmlWriter& open(const QString& name, const Attributes& attributes = {})
    {
        m_xml.writeStartElement(name);
        for (const auto& [key, value] : attributes)
            m_xml.writeAttribute(key, value);
        return *this;
    }

    XmlWriter& close()
    {
        m_xml.writeEndElement();
        return *this;
    }

    XmlWriter& empty(const QString& name, const Attributes& attributes = {})
    {
        return open(name, attributes).close();
    }

    XmlWriter& text(const QString& name, const QString& content, const Attributes& attributes = {})
    {
        open(name, attributes);
        m_xml.writeCharacters(content);
        return close();
    }

    /// Closes what is still open.
    QByteArray finish()
    {
        m_xml.writeEndDocument();
        return m_bytes;
    }

private:
    QByteArray m_bytes;
    QXmlStreamWriter m_xml;
};

} // namespace fushi
