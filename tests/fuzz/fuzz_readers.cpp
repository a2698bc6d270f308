// libFuzzer's entry. FUSHI_FUZZ names the file that the input stands for, and so the reader. A reader may
// refuse the input with a FileError; anything else that goes wrong is a finding.

#include "core/formats/annotation_files.h"
#include "core/formats/imports.h"
#include "core/formats/phones/htk_model.h"
#include "core/formats/phones/phone_files.h"
#include "core/formats/tables/bend_table.h"
#include "core/project/project_file.h"
#include "core/project/take_audio.h"
#include "core/studies/listening/answer_text.h"
#include "core/studies/listening/answers.h"
#include "core/studies/listening/listening_report.h"
#include "core/studies/listening/test_folder.h"
#include "core/studies/nagauta/nagauta_tables.h"
#include "core/studies/nagauta/style_preset.h"
#include "core/studies/noh/maths/chant.h"
#include "core/studies/noh/noh_score.h"
#include "core/studies/noh/score_format.h"
#include "tests/support/file_reading.h"
#include "tests/support/listening_fixtures.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/test_workbook.h"

#include <QJsonObject>

namespace fushi {
namespace {

/// Whatever is read must be something that a project can hold and give back.
void saveAndOpen(const test::ScratchFolder& folder, const Project& project)
{
    writeProject(folder.path("again.fushi"), project);
    if (const QString refusal = test::refusalOf([&] { readProject(folder.path("again.fushi")); });
        !refusal.isEmpty())
        qFatal("%s", qPrintable(refusal));
}

/// Whatever notes are read must be something that can be written on a staff, and timed in MIDI.
void writeScores(const test::ScratchFolder& folder, const Take& take)
{
    for (const ExportFormat& format : exportFormats()) {
        if (format.followsNotation() && !take.score.isEmpty() && take.score.endSeconds() < 600)
            exportTake(folder.path("again." + format.extension), take, format);
    }
}

/// The fuzzer cannot mend a zip's checksums, so its input is a sheet, its strings and its styles, parted by
/// |.
QByteArray workbookAround(const QByteArray& bytes)
{
    const QByteArrayList parts = bytes.split('|');
    return test::workbookOfSheets({{"Sheet1", parts[0]}}, parts.value(1), parts.value(2));
}

void readAs(const QString& name, const QByteArray& bytes)
{
    static const test::ScratchFolder folder;
    makeFolder(folder.path("answers"));
    const QString path = folder.write(name == "run.json" ? "answers/1.json" : name,
                                      name == "sheet.xlsx" ? workbookAround(bytes) : bytes);
    Take take;
    take.id = 1;
    if (name == "answers.csv") {
        for (const Design design : {Design::ForcedChoice, Design::RatedPair, Design::Choice, Design::Abx})
            test::refusalOf([&] { listeningSummary({design, test::readWith(readAnswers, path, design)}); });
    } else if (name == "test.json") {
        if (const ListeningTest test = readTest(path); whyNotRunnable(test).isEmpty())
            newRun(test, {}, 1);
    } else if (name == "run.json") {
        ListeningTest test = readTest(FUSHI_SAMPLES "/test-version-1");
        test.folder = folder.path("");
        QStringList problems;
        listeningSummary(responsesOf(test, readRuns(test, problems)));
    } else if (name == "handed-in.json") {
        // The fuzzer cannot mend a checksum, so its input is tried inside a sound text as well as by itself.
        const ListeningTest test = readTest(FUSHI_SAMPLES "/test-version-2");
        for (const QString& piece : AnswerText::piecesOf(test::answerTextOf(bytes) + bytes))
            test::refusalOf(
                [&] { listeningSummary(responsesOf(test, {AnswerText(path, piece).runOf(test)})); });
    } else if (name == "style.csv") {
        test::readWith(readStyle, path);
    } else if (name == "bend.csv") {
        test::readWith(readBendTable, path).centsAt(1);
    } else if (name == "kana.txt") {
        readPhoneText(path);
    } else if (name == "model.hmm") {
        readPhoneModel(path);
    } else if (name == "noh.csv") {
        take.study<Chant>() = test::readWith(readNohScore, path);
        saveAndOpen(folder, {{take}});
    } else if (name.startsWith("sound.")) {
        qputenv("PATH", "/nowhere"); // ffmpeg is not what is tested
        Progress progress;
        take = takeOfRecording(path, allChannels, progress).take;
        take.id = 1;
        saveAndOpen(folder, {{take}});
    } else if (isProjectFile(path)) {
        const Project project = readProject(path);
        saveAndOpen(folder, project);
        for (const Shared<Take>& stored : project.takes)
            writeScores(folder, *stored);
    } else {
        const FileContent content = readContent(path);
        ImportChoice choice = ImportChoice::usualFor(content);
        choice.pitchPart.reset(); // one late point makes a track of hours, which is only slow
        importInto(take, content, choice);
        saveAndOpen(folder, {{take}});
        writeScores(folder, take);
    }
}

} // namespace
} // namespace fushi

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer names it
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size)
{
    static const QString name = qEnvironmentVariable("FUSHI_FUZZ", "input.csv");
    fushi::test::refusalOf([&] { fushi::readAs(name, QByteArray(data, static_cast<qsizetype>(size))); });
    return 0;
}
