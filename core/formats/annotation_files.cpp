#include "core/formats/annotation_files.h"

#include "core/files/file_io.h"
#include "core/files/sentences.h"
#include "core/files/sound/audio_file.h"
#include "core/files/table_opening.h"
#include "core/files/text_decoding.h"
#include "core/formats/content/workbook.h"
#include "core/formats/labels/elan_files.h"
#include "core/formats/labels/label_lists.h"
#include "core/formats/labels/subtitles.h"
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
        {{"srt", "vtt"}, QRegularExpression(R"(^WEBVTT|^\s*(\d+\s*\n)?[\d:.,]+ *--> *\d)"), readSubtitles},
        {{"lab"}, {}, readLab},
        // A PitchTier saved as a headerless spreadsheet is a plain table.
        {{"pitchtier"}, {}, [](Reading& reading) { readTable(reading, TableKind::Pitch); }},
        {{"csv", "tsv", "txt", "f0", "xlsx", "xlsm", "xls"},
         {},
         [](Reading& reading) { readTable(reading); }},
    };
    return readers;
}

void readStudyPart(const StudyFormat* format, Reading& reading)
{
    StudyPart part{format, {}};
    format->read(reading, part.take);
    reading.setStudyPart(std::move(part));
}

/// Whether text that has none of a format's own marks holds rows of numbers all the same.
bool startsAsTable(const QString& opening)
{
    const QStringList names = headingsOf(annotationRoles());
    const CellGrid grid = gridOf(opening, names);
    const TableOpening table = examineOpening(grid, names);
    return !opening.contains(QChar::Null) && table.firstNumberRow &&
           table.numberRowCount >= grid.rowCount() - *table.firstNumberRow;
}

std::function<void(Reading&)> readerFor(Reading& reading)
{
    constexpr qsizetype openingBytes = 1024;
    const bool isSheet = isWorkbook(reading);
    const QByteArray start = reading.bytes().left(openingBytes);
    const QString asBytes = QString::fromLatin1(start);
    const QString asText = isSheet ? reading.text().left(openingBytes) : decodeText(start);
    for (const FormatReader& reader : formatReaders()) {
        if (!isSheet && !reader.opening.pattern().isEmpty() &&
            (reader.opening.match(asBytes).hasMatch() || reader.opening.match(asText).hasMatch()))
            return reader.read;
    }
    for (const StudyFormat* format : ofStudies(&Study::format)) {
        if (format->recognises(asText))
            return std::bind_front(readStudyPart, format);
    }
    const auto named = std::ranges::find_if(formatReaders(), [&](const FormatReader& reader) {
        return reader.extensions.contains(extensionOf(reading.path()));
    });
    if (named == formatReaders().end() && asText.contains(QChar::Null))
        throw reading.error(Reading::tr("it is in no format of notes, pitch or labels that Fushi reads."));
    if (isSheet || named == formatReaders().end())
        return formatReaders().back().read;
    const bool isMisnamed =
        named->read == readLab ? !startsAsLab(asText) : !named->opening.pattern().isEmpty();
    return isMisnamed && startsAsTable(asText) ? formatReaders().back().read : named->read;
}

QByteArray tableFile(Writing& writing, const TableWriter& table)
{
    return table.bytesFor(writing.path());
}

QByteArray takePitchTable(Writing& writing, Unvoiced unvoiced)
{
    // Without a recording the power was never measured.
    return tableFile(writing, pitchTable(*writing.take().correctedPitch(),
                                         writing.take().audio ? PitchColumns::All : PitchColumns::PitchAlone,
                                         unvoiced));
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
         [](Writing& writing) {
             return tableFile(writing, scoreTable(writing.take().score, writing.take().name));
         }},
        {{"midi", Writing::tr("MIDI with pitch bends"), "mid", Notes}, midiFile},
        {{"musicxml", Writing::tr("MusicXML"), "musicxml", Notes}, musicXmlFile},
        {{"notes-svl", Writing::tr("Sonic Visualiser layer of notes"), "svl", Notes}, noteLayerFile},
        {{"pitch-csv", Writing::tr("Table of pitch"), "csv", Pitch},
         [](Writing& writing) { return takePitchTable(writing, Unvoiced::Zero); }},
        {{"pitch-csv-na", Writing::tr("Table of pitch, with NA where unvoiced"), "csv", Pitch},
         [](Writing& writing) { return takePitchTable(writing, Unvoiced::NotAvailable); }},
        {{"pitchtier", Writing::tr("Praat PitchTier"), "PitchTier", Pitch}, pitchTierFile},
        {{"pitch-svl", Writing::tr("Sonic Visualiser layer of pitch"), "svl", Pitch}, pitchLayerFile},
        {{"textgrid", Writing::tr("Praat TextGrid"), "TextGrid", Tiers}, textGridFile},
        {{"labels-csv", Writing::tr("Table of labels"), "csv", Tiers},
         [](Writing& writing) { return tableFile(writing, labelTable(writing)); }},
        {{"lab", Writing::tr("HTK labels in seconds"), "lab", Tiers}, labFileInSeconds},
        {{"lab-100ns", Writing::tr("HTK labels in units of 100 ns"), "lab", Tiers}, labFileInHtkUnits},
        {{"audacity", Writing::tr("Audacity labels"), "txt", Tiers}, audacityFile},
        {{"elan", Writing::tr("ELAN"), "eaf", Tiers}, elanFile},
        {{"tier-svl", Writing::tr("Sonic Visualiser layer of labels"), "svl", Tiers}, tierLayerFile},
    };
    for (const StudyFormat* format : ofStudies(&Study::format))
        writers.push_back(
            {{format->key, format->name(), "csv", StudyContent, format},
             [format](Writing& writing) { return tableFile(writing, format->write(writing.take())); }});
    return writers;
}

void requireSomethingToWrite(const QString& path, const Take& take, const ExportFormat& format)
{
    const ExportFormat::Holds holds = format.holds;
    if (holds == ExportFormat::Holds::Notes && take.score.isEmpty())
        throw FileError(path, Writing::tr("there are no notes to write."));
    if (holds == ExportFormat::Holds::Pitch && take.analysedTrack().frames.empty())
        throw FileError(path, Writing::tr("there is no pitch track to write."));
    // A table has a row for every frame. The other formats have only the voiced ones.
    if (holds == ExportFormat::Holds::Pitch && !format.isTable() &&
        std::ranges::none_of(take.correctedPitch()->frames, &PitchFrame::isVoiced))
        throw FileError(path, Writing::tr("the pitch track has no voiced frame to write."));
    if (holds == ExportFormat::Holds::Tiers && take.tiers.empty())
        throw FileError(path, Writing::tr("there are no tiers to write."));
    // A TextGrid or an ELAN file of empty tiers is a form to be filled in.
    if (holds == ExportFormat::Holds::Tiers && format.isTable() &&
        std::ranges::all_of(take.tiers,
                            [](const Tier& tier) { return labelsOf(tier, tier.endSeconds()).empty(); }))
        throw FileError(path, Writing::tr("there are no labels to write."));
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

bool isRecording(const QString& path, Progress& progress)
{
    const QString extension = extensionOf(path);
    return AudioFile::usualExtensions().contains(extension) ||
           (!annotationExtensions().contains(extension) && AudioFile::holdsSound(path, progress));
}

void readAnyFormat(Reading& reading)
{
    readerFor(reading)(reading);
    const FileContent& content = reading.content();
    if (content.noteParts.empty() && content.pitchParts.empty() && content.tiers.empty() &&
        !content.studyPart)
        throw reading.error(joinedSentences(QStringList{Reading::tr("it holds no notes, pitch or labels.")} +
                                            content.remarks));
}

FileContent readContent(const QString& path, const ReadOptions& options)
{
    return readFileWith(path, options, readAnyFormat);
}

QStringList ExportFormat::extensions() const
{
    return isTable() ? tableExtensions() : QStringList{extension};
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

QStringList guessesIn(const FileContent& content)
{
    QStringList sentences;
    for (const Doubt& doubt : content.doubts)
        sentences << Reading::tr("A guess: %1 %2.").arg(doubt.question, doubt.choices[doubt.chosen].name);
    return sentences;
}

} // namespace fushi
