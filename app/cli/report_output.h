#pragma once

#include "app/cli/command.h"
#include "core/reports/report.h"

namespace fushi::cli {

/// A table and the figure formats.
QStringList reportExtensions();

/// --page, and the figure's size and style.
QList<QCommandLineOption> reportOptions(const QString& pageKeys);

/// Writes the table or the chart of the page that --page names, or else of the first. Throws FileError or
/// UsageError.
void writeReportPage(const QString& path, const Report& report, const Arguments& arguments);

/// Likewise, for any one result. One that is out of date is told of on standard error too.
void writeResult(const QString& path, const Result& result, const Arguments& arguments,
                 NoRows noRows = NoRows::AreRefused);
/// The page with that key. Throws UsageError.
Result resultOn(const Report& report, const QString& key);

} // namespace fushi::cli
