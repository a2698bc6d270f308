#include "core/formats/content/xml_reader.h"

#include "core/files/file_io.h"
#include "core/files/number_text.h"
#include "core/files/text_decoding.h"

#include <QRegularExpression>

namespace fushi {
namespace {

/// The parser compares each attribute with every other, so they are counted before it sees them.
void limitAttributes(const Reading& reading, QStringView text)
{
    int count = 0;
    char16_t previous = 0;
    for (const QChar character : text) {
        if (character == u'<')
            count = 0;
        else if (previous == u'=' && (character == u'"' || character == u'\'') &&
                 ++count > XmlReader::mostAttributes)
            throw reading.error(Reading::tr("an element has more than %1 attributes, which is the limit.")
                                    .arg(XmlReader::mostAttributes));
        if (character > u' ')
            previous = character.unicode();
    }
}

QString decodeXml(Reading& reading, QByteArrayView bytes)
{
    if (bytes.size() > XmlReader::mostMegabytes * megabyte)
        throw reading.error(
            Reading::tr("it is larger than %1 MB, the limit for XML.").arg(XmlReader::mostMegabytes));
    static const QRegularExpression declaration(R"(^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.-]+))");
    constexpr qsizetype declarationBytes = 200;
    const QString start = QString::fromLatin1(bytes.first(std::min(bytes.size(), declarationBytes)));
    QString text =
        decodeText(bytes, reading.encodingOf(bytes, declaration.match(start).captured(1).toLatin1()));
    limitAttributes(reading, text);
    // Editors leave space before the declaration, which XML forbids.
    return std::move(text).trimmed();
}

} // namespace

XmlReader::XmlReader(Reading& reading, QByteArrayView bytes)
    : m_path(reading.path()), m_xml(decodeXml(reading, bytes))
{
    while (m_depth == 0)
        advance();
}

QXmlStreamReader::TokenType XmlReader::advance()
{
    const QXmlStreamReader::TokenType token = m_xml.readNext();
    if (token == QXmlStreamReader::Invalid || token == QXmlStreamReader::EndDocument)
        throw error(Reading::tr("its XML is cut short or damaged (%1)").arg(m_xml.errorString()));
    if (token == QXmlStreamReader::DTD && !m_xml.entityDeclarations().isEmpty())
        throw error(
            Reading::tr("it declares XML entities, which no such file needs and Fushi does not expand."));
    if (token == QXmlStreamReader::StartElement && ++m_depth > mostDepth)
        throw error(
            Reading::tr("its elements are nested more than %1 deep, which is the limit.").arg(mostDepth));
    if (token == QXmlStreamReader::EndElement)
        --m_depth;
    return token;
}

QString XmlReader::text()
{
    QString content;
    for (const int depth = m_depth; m_depth >= depth;) {
        if (advance() == QXmlStreamReader::Characters)
            content += m_xml.text();
    }
    return content;
}

double XmlReader::number()
{
    return numberIn(text());
}

QString XmlReader::attribute(const char* key) const
{
    return m_xml.attributes().value(QLatin1String(key)).toString();
}

QString XmlReader::attributeInAnySpace(const char* key) const
{
    for (const QXmlStreamAttribute& one : m_xml.attributes()) {
        if (one.name() == QLatin1String(key))
            return one.value().toString();
    }
    return {};
}

std::optional<double> XmlReader::optionalNumber(const char* key) const
{
    const QString value = attribute(key);
    return value.isEmpty() ? std::nullopt : std::optional(numberIn(value));
}

double XmlReader::number(const char* key) const
{
    if (const std::optional<double> value = optionalNumber(key))
        return *value;
    throw error(Reading::tr("<%1> lacks its %2.").arg(name(), key));
}

double XmlReader::numberIn(const QString& text) const
{
    if (const std::optional<double> value = parseNumber(QStringView(text).trimmed()))
        return *value;
    throw error(Reading::tr("%2 in <%1> is not a number.").arg(name(), quoted(text)));
}

} // namespace fushi
