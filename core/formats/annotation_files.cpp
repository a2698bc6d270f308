#include "core/formats/annotation_files.h"

#include "core/files/file_io.h"
#include "core/files/text_decoding.h"
#include "core/formats/labels/elan_files.h"
#include "core/formats/labels/label_lists.h"
#include "core/formats/praat/praat_files.h"
#include "core/formats/scores/score_files.h"
#include "core/formats/sonic_visualiser/sonic_visualiser_files.h"
#include "core/formats/tables/annotation_table.h"
#include "core/formats/tables/pitch_table.h"
#include "core/formats/tables/score_table.h"
#include "core/formats/xml_files.h"
#include "core/project/study.h"

#include <QRegularExpression>

#include <functional>

namespace fushi {
namespace {

struct FormatReader {
    QStringList extensions;
    QRegularExpression opening; ///< how such a file starts, whatever its name; empty if nothing tells
    void (*read)(Reading&);
};

/// The last takes what no other claims.
const std::vector<FormatReader>& formatReaders()
{
    static const std::vector<FormatReader> readers{
        {{"textgrid", "pitch", "collection"},
         QRegularExpression(R"(^ooBinaryFile|^\s*(File\s+type\s*=\s*)?"(ooTextFile|Praat chronological))"),
         readPraat},
        {{"mid", "midi", "kar", "rmi", "smf"}, QRegularExpression(R"((?s)^MThd|^RIFF.{4}RMID)"), readMidi},
        {{"ton", "sv", "svl", "eaf", "musicxml", "mxl", "xml"},
         QRegularExpression(R"(^BZh\d|^PK\x03\x04|^\s*<(\?xml|!DOCTYPE|sv>|score-|ANNOTATION_))"),
         readXmlFile},
        {{"lab"}, {}, readLab},
        // A PitchTier saved as a headerless spreadsheet is a plain table.
        {{"pitchtier"}, {}, [](Reading& reading) { readTable(reading, TableKind::Pitch); }},
        {{"csv", "tsv", "txt", "f0"}, {}, [](Reading& reading) { readTable(reading); }},
    };
    return readers;
}

void readStudyPart(const StudyFormat* format, Reading& reading)
{
    StudyPart part{format, {}};
    format->read(reading, part.take);
    reading.setStudyPart(std::move(part));
}

std::function<void(Reading&)> readerFor(const Reading& reading)
{
    constexpr qsizetype openingBytes = 1024;
    const QByteArray start = reading.bytes().left(openingBytes);
    const QString asBytes = QString::fromLatin1(start);
    const QString asText = decodeText(start);
    for (const FormatReader& reader : formatReaders()) {
        if (!reader.opening.pattern().isEmpty() &&
            (reader.opening.match(asBytes).hasMatch() || reader.opening.match(asText).hasMatch()))
            return reader.read;
    }
    for (const StudyFormat* format : ofStudies(&Study::format)) {
        if (format->recognises(asText))
            return std::bind_front(readStudyPart, format);
    }
    for (const FormatReader& reader : formatReaders()) {
        if (reader.extensions.contains(extensionOf(reading.path())))
            return reader.read;
    }
    if (asText.contains(QChar::Null))
        throw reading.error(Reading::tr("it is in no format of notes, pitch or labels that Fushi reads."));
    return formatReaders().back().read;
}

QByteArray takePitchTable(Writing& writing)
{
    // Without a recording the power was never measured.
    return pitchTable(*writing.take().correctedPitch(),
                      writing.take().audio ? PitchColumns::All : PitchColumns::PitchAlone);
}

struct FormatWriter {
    ExportFormat format;
    std::function<QByteArray(Writing&)> write;
};

std::vector<FormatWriter> formatWriters()
{
    using enum ExportFormat::Holds;
    std::vector<FormatWriter> writers{
        {{"notes-csv", Writing::tr("Table of notes"), "csv", Notes},
         [](Writing& writing) { return scoreTable(writing.take().score); }},
        {{"midi", Writing::tr("MIDI with pitch bends"), "mid", Notes}, midiFile},
        {{"musicxml", Writing::tr("MusicXML"), "musicxml", Notes}, musicXmlFile},
        {{"notes-svl", Writing::tr("Sonic Visualiser layer of notes"), "svl", Notes}, noteLayerFile},
        {{"pitch-csv", Writing::tr("Table of pitch"), "csv", Pitch}, takePitchTable},
        {{"pitchtier", Writing::tr("Praat PitchTier"), "PitchTier", Pitch}, pitchTierFile},
        {{"pitch-svl", Writing::tr("Sonic Visualiser layer of pitch"), "svl", Pitch}, pitchLayerFile},
        {{"textgrid", Writing::tr("Praat TextGrid"), "TextGrid", Tiers}, textGridFile},
        {{"labels-csv", Writing::tr("Table of labels"), "csv", Tiers}, labelTable},
        {{"lab", Writing::tr("HTK labels in seconds"), "lab", Tiers}, labFileInSeconds},
        {{"lab-100ns", Writing::tr("HTK labels in units of 100 ns"), "lab", Tiers}, labFileInHtkUnits},
        {{"audacity", Writing::tr("Audacity labels"), "txt", Tiers}, audacityFile},
        {{"elan", Writing::tr("ELAN"), "eaf", Tiers}, elanFile},
        {{"tier-svl", Writing::tr("Sonic Visualiser layer of labels"), "svl", Tiers}, tierLayerFile},
    };
    for (const StudyFormat* format : ofStudies(&Study::format))
        writers.push_back({{format->key, format->name(), "csv", StudyContent, format},
                           [format](Writing& writing) { return format->write(writing.take()); }});
    return writers;
}

void requireSomethingToWrite(const QString& path, const Take& take, const ExportFormat& format)
{
    const ExportFormat::Holds holds = format.holds;
    // A table without rows is a fair result for a recording in which nobody sings.
    if (holds == ExportFormat::Holds::Notes && take.score.isEmpty() && format.extension != "csv")
        throw FileError(path, Writing::tr("there are no notes to write."));
    if (holds == ExportFormat::Holds::Pitch && !take.pitch)
        throw FileError(path, Writing::tr("there is no pitch track to write."));
    if (holds == ExportFormat::Holds::Tiers && take.tiers.empty())
        throw FileError(path, Writing::tr("there are no tiers to write."));
    if (format.study != nullptr && !format.study->isIn(take))
        throw FileError(path, Writing::tr("the take has no %1 to write.").arg(format.name));
}

} // namespace

QStringList annotationExtensions()
{
    QStringList extensions;
    for (const FormatReader& reader : formatReaders())
        extensions << reader.extensions;
    return extensions;
}

FileContent readContent(const QString& path, const ReadOptions& options)
{
    Reading reading(path, options);
    readerFor(reading)(reading);
    FileContent content = reading.takeContent();
    if (content.noteParts.empty() && content.pitchParts.empty() && content.tiers.empty() &&
        !content.studyPart)
        throw FileError(
            path,
            (QStringList{Reading::tr("it holds no notes, pitch or labels.")} + content.remarks).join(u' '));
    return content;
}

std::vector<ExportFormat> exportFormats()
{
    std::vector<ExportFormat> formats;
    std::ranges::transform(formatWriters(), std::back_inserter(formats), &FormatWriter::format);
    return formats;
}

QStringList exportTake(const QString& path, const Take& take, const ExportFormat& format)
{
    const std::vector<FormatWriter> writers = formatWriters();
    const auto writer =
        std::ranges::find(writers, format.key, [](const FormatWriter& one) { return one.format.key; });
    if (writer == writers.end())
        throw FileError(path, Writing::tr("Fushi writes no format called %1.").arg(quoted(format.key)));
    if (take.audio && isSameFile(take.audio->path, path))
        throw FileError(path, Writing::tr("this is the take’s recording. Choose another name."));
    requireSomethingToWrite(path, take, writer->format);
    Writing writing(path, take);
    writeAtomically(path, writer->write(writing));
    return writing.losses();
}

} // namespace fushi
