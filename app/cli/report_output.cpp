#include "app/cli/report_output.h"

#include "app/cli/annotation_input.h"
#include "app/cli/figure_options.h"
#include "core/files/file_error.h"
#include "core/files/file_io.h"
#include "core/files/sentences.h"
#include "widgets/lanes/chart_lane.h"

namespace fushi::cli {

QStringList reportExtensions()
{
    return tableExtensions() + figureExtensions();
}

QList<QCommandLineOption> reportOptions(const QString& pageKeys)
{
    return QList<QCommandLineOption>{
               {"page", Cli::tr("The table or plot to write: %1. Default: the first.").arg(pageKeys),
                "NAME"}} +
           figurePageOptions();
}

Result resultOn(const Report& report, const QString& key)
{
    QStringList keys;
    for (const ReportPage& page : report) {
        if (page.key == key)
            return page.result();
        keys << page.key;
    }
    throw UsageError(Cli::tr("--%1 takes one of %2, not %3.").arg("page", keys.join(", "), quoted(key)));
}

void writeReportPage(const QString& path, const Report& report, const Arguments& arguments)
{
    if (!reportExtensions().contains(extensionOf(path)))
        throw UsageError(
            Cli::tr("The output must end in .%1.").arg(reportExtensions().join(Cli::tr(" or ."))));
    arguments.refuseToOverwriteInputs(path);
    writeResult(path, resultOn(report, arguments.has("page") ? arguments.text("page") : report.front().key),
                arguments);
}

void writeResult(const QString& path, const Result& result, const Arguments& arguments, NoRows noRows)
{
    const bool isFigure = figureExtensions().contains(extensionOf(path));
    if (isFigure ? !result.chart : !result.hasTable())
        throw FileError(
            path, joinedSentences({Cli::tr("this page has nothing to write in that format."), result.note}));
    printRemarks(path, result.outOfDate);
    if (!isFigure) {
        const TableWriter table = cellsOf(result.exportedTable());
        writeTable(path, table, noRows);
        if (table.rowCount() == 0)
            printRemark(path, Cli::tr("None was found, so the table has only its header."));
        return;
    }
    FigureOptions options = figureOptionsFrom(arguments);
    options.warning = joinedSentences(result.outOfDate);
    const ChartLane chart = lanesOf(result);
    printRemarks(path, writeFigure(path, chart.lanes, chart.span, options));
}

} // namespace fushi::cli
