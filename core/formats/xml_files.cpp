#include "core/formats/xml_files.h"

#include "core/files/file_io.h"
#include "core/formats/content/unpacking.h"
#include "core/formats/labels/elan_files.h"
#include "core/formats/scores/score_files.h"
#include "core/formats/sonic_visualiser/sonic_visualiser_files.h"

namespace fushi {
namespace {

constexpr qint64 mostXmlBytes = XmlReader::mostMegabytes * megabyte;

/// The archive's index names the score first, and then any other forms of it.
QByteArray zippedScore(Reading& reading)
{
    const std::optional<QByteArray> index = unpackZipMember(reading, "META-INF/container.xml", megabyte);
    if (!index)
        throw reading.error(Reading::tr("it is a zip archive, but neither compressed MusicXML nor a "
                                        "workbook. If it is a spreadsheet, save it as .xlsx or CSV."));
    QStringList names;
    XmlReader xml(reading, *index);
    xml.forEach(u"rootfiles",
                [&] { xml.forEach(u"rootfile", [&] { names << xml.attribute("full-path"); }); });
    if (std::optional<QByteArray> score = unpackZipMember(reading, names.value(0), mostXmlBytes))
        return std::move(*score);
    throw reading.error(Reading::tr("the archive lacks its score, %1.").arg(quoted(names.value(0))));
}

QByteArray unpackedXml(Reading& reading)
{
    if (reading.bytes().startsWith("BZh"))
        return unpackBzip2(reading, mostXmlBytes);
    return reading.bytes().startsWith("PK") ? zippedScore(reading) : reading.bytes();
}

} // namespace

void readXmlFile(Reading& reading)
{
    XmlReader xml(reading, unpackedXml(reading));
    const QString root = xml.name();
    if (root == "sv")
        readSonicVisualiser(reading, xml);
    else if (root == "ANNOTATION_DOCUMENT")
        readElan(reading, xml);
    else if (root == "score-partwise" || root == "score-timewise")
        readMusicXml(reading, xml);
    else
        throw xml.error(
            Reading::tr("it is XML that starts with %1, and not MusicXML, ELAN or Sonic Visualiser.")
                .arg(quoted(root)));
}

} // namespace fushi
