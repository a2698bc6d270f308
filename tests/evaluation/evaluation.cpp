#include "core/files/file_error.h"
#include "core/files/file_io.h"
#include "tests/evaluation/test_bench.h"

#include <QCommandLineParser>
#include <QCoreApplication>

#include <iostream>

using namespace fushi;
using namespace fushi::test;

namespace {

/// Prints each table as it is done, and returns the rows that are past a floor.
QStringList evaluate(const QString& dataFolder, const QString& pagePath)
{
    std::vector<AccuracyTable (*)(TestBench&)> makers{syntheticPitchTable, syntheticNotesTable,
                                                      syntheticStudiesTable};
    if (!dataFolder.isEmpty())
        makers.insert(makers.end(),
                      {recordedPitchTable, accompanimentTable, vocoderTable, recordedNotesTable,
                       scoreFittingTable, folkSongFitTable, recordedOrnamentsTable, recordedChorusTable,
                       alignmentTable, wholeTrackTable, recordedShoutTable});
    QStringList failures;
    for (const auto make : makers) {
        TestBench bench(dataFolder);
        const AccuracyTable table = make(bench);
        std::cout << table.markdown().toStdString() << '\n' << std::flush;
        failures << table.failures();
        if (!pagePath.isEmpty())
            writeAtomically(pagePath,
                            table.writtenInto(QString::fromUtf8(readFile(pagePath, megabyte))).toUtf8());
    }
    return failures;
}

} // namespace

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    QCommandLineParser parser;
    parser.setApplicationDescription(
        "Prints the tables of docs/accuracy.md, and fails if a figure is past its floor.");
    parser.addPositionalArgument(
        "data", "The folder of the data sets. Without it, only synthetic singing is measured.", "[data]");
    parser.addOption(
        {"write", "Also put the tables into this page, in the place of those that it has.", "page"});
    parser.addHelpOption();
    parser.process(application);
    try {
        const QStringList failures = evaluate(parser.positionalArguments().value(0), parser.value("write"));
        for (const QString& row : failures)
            std::cerr << "Past its floor: " << row.toStdString() << '\n';
        return failures.isEmpty() ? 0 : 1;
    } catch (const std::exception& error) {
        std::cerr << describe(error).toStdString() << '\n';
        return 2;
    }
}
