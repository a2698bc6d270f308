#pragma once

#include "app/cli/command.h"
#include "core/formats/annotation_files.h"

namespace fushi::cli {

/// In lower case: of all formats, or of those that hold one thing.
QStringList exportExtensions(std::optional<ExportFormat::Holds> holds = {});

/// The formats that the path's extension may stand for, the usual one first.
std::vector<ExportFormat> formatsFor(const QString& path, const Arguments& arguments);
QCommandLineOption notAvailableOption();

/// Tells on standard error of what the format could not hold. Throws FileError.
void writeAnnotations(const QString& path, const Take& take, const ExportFormat& format);
void writeAnnotations(const QString& path, const Take& take, ExportFormat::Holds holds,
                      const Arguments& arguments);

} // namespace fushi::cli
