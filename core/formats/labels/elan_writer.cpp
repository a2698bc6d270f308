#include "core/files/file_io.h"
#include "core/formats/content/xml_writer.h"
#include "core/formats/labels/elan_files.h"

#include <QDateTime>
#include <QDir>
#include <QUrl>

#include <cmath>
#include <numeric>

namespace fushi {
namespace {

void writeElanHeader(XmlWriter& xml, const Writing& writing)
{
    xml.open("HEADER", {{"MEDIA_FILE", ""}, {"TIME_UNITS", "milliseconds"}});
    if (const std::optional<AudioReference>& audio = writing.take().audio) {
        const QString relative = QUrl::toPercentEncoding(
            QFileInfo(writing.path()).absoluteDir().relativeFilePath(audio->path), "/");
        xml.empty("MEDIA_DESCRIPTOR",
                  {{"MEDIA_URL", QUrl::fromLocalFile(audio->path).toString(QUrl::FullyEncoded)},
                   {"MIME_TYPE", extensionOf(audio->path) == "wav" ? "audio/x-wav" : "audio/*"},
                   {"RELATIVE_MEDIA_URL", relative.startsWith("../") ? relative : "./" + relative}});
    }
    xml.close();
}

/// Lists the slots in order of time, as ELAN expects, and returns the id of each.
QStringList writeElanSlots(XmlWriter& xml, const std::vector<long long>& timesMs)
{
    std::vector<qsizetype> order(timesMs.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](qsizetype slot) { return timesMs[slot]; });
    QStringList ids(std::ssize(timesMs));
    xml.open("TIME_ORDER");
    for (int number = 0; const qsizetype slot : order) {
        ids[slot] = "ts" + QString::number(++number);
        xml.empty("TIME_SLOT", {{"TIME_SLOT_ID", ids[slot]}, {"TIME_VALUE", QString::number(timesMs[slot])}});
    }
    xml.close();
    return ids;
}

QStringList distinctTierNames(Writing& writing)
{
    QStringList names;
    for (const Tier& tier : writing.take().tiers) {
        const QString base = tier.name.empty() ? QString("Tier") : QString::fromStdString(tier.name);
        QString name = base;
        for (int number = 2; names.contains(name); ++number)
            name = base + u' ' + QString::number(number);
        if (name != base)
            writing.lose(Writing::tr("Tiers of the same name were numbered, as ELAN needs distinct names."));
        names << name;
    }
    return names;
}

} // namespace

QByteArray elanFile(Writing& writing)
{
    std::vector<std::vector<Label>> tiers;
    std::vector<long long> timesMs; // each label's start and end
    for (const Tier& tier : writing.take().tiers) {
        long long endMs = 0;
        for (const Label& label : tiers.emplace_back(writing.labelsFromZero(tier))) {
            const long long startMs = std::max(std::llround(1000 * label.span.startSeconds), endMs);
            endMs = std::max(std::llround(1000 * label.span.endSeconds), startMs + 1);
            timesMs.insert(timesMs.end(), {startMs, endMs});
            if (label.isPoint())
                writing.lose(Writing::tr("ELAN has no points, so each became an interval of 1 ms."));
        }
    }

    XmlWriter xml;
    xml.open("ANNOTATION_DOCUMENT",
             {{"AUTHOR", ""},
              {"DATE", QDateTime::currentDateTimeUtc().toString(Qt::ISODate)},
              {"FORMAT", "3.0"},
              {"VERSION", "3.0"},
              {"xmlns:xsi", "http://www.w3.org/2001/XMLSchema-instance"},
              {"xsi:noNamespaceSchemaLocation", "http://www.mpi.nl/tools/elan/EAFv3.0.xsd"}});
    writeElanHeader(xml, writing);
    const QStringList slotIds = writeElanSlots(xml, timesMs);
    const QString type = "default-lt";
    qsizetype count = 0;
    for (int index = 0; const QString& name : distinctTierNames(writing)) {
        xml.open("TIER", {{"LINGUISTIC_TYPE_REF", type}, {"TIER_ID", name}});
        for (const Label& label : tiers[index++]) {
            xml.open("ANNOTATION")
                .open("ALIGNABLE_ANNOTATION", {{"ANNOTATION_ID", "a" + QString::number(count + 1)},
                                               {"TIME_SLOT_REF1", slotIds[2 * count]},
                                               {"TIME_SLOT_REF2", slotIds[2 * count + 1]}});
            xml.text("ANNOTATION_VALUE", QString::fromStdString(label.text)).close().close();
            ++count;
        }
        xml.close();
    }
    xml.empty("LINGUISTIC_TYPE",
              {{"GRAPHIC_REFERENCES", "false"}, {"LINGUISTIC_TYPE_ID", type}, {"TIME_ALIGNABLE", "true"}});
    return xml.finish();
}

} // namespace fushi
