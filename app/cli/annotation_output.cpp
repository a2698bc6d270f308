#include "app/cli/annotation_output.h"

#include "app/cli/annotation_input.h"
#include "core/files/file_error.h"
#include "core/files/file_io.h"

namespace fushi::cli {
namespace {

const std::map<QString, QString> extensionAliases{{"midi", "mid"}, {"xml", "musicxml"}};

} // namespace

QStringList exportExtensions(std::optional<ExportFormat::Holds> holds)
{
    QStringList extensions;
    for (const ExportFormat& format : exportFormats()) {
        if (holds.value_or(format.holds) == format.holds)
            extensions << format.extensions().join(u' ').toLower().split(u' ');
    }
    for (const auto& [alias, usual] : extensionAliases) {
        if (extensions.contains(usual))
            extensions << alias;
    }
    extensions.removeDuplicates();
    return extensions;
}

std::vector<ExportFormat> formatsFor(const QString& path, const Arguments& arguments)
{
    const auto alias = extensionAliases.find(extensionOf(path));
    const QString extension = alias == extensionAliases.end() ? extensionOf(path) : alias->second;
    const QStringList unwanted{arguments.isGiven("htk-units") ? "lab" : "lab-100ns",
                               arguments.isGiven("na") ? "pitch-csv" : "pitch-csv-na"};
    std::vector<ExportFormat> formats = exportFormats();
    std::erase_if(formats, [&](const ExportFormat& format) {
        return !format.extensions().contains(extension, Qt::CaseInsensitive) || unwanted.contains(format.key);
    });
    return formats;
}

QCommandLineOption notAvailableOption()
{
    return {"na", Cli::tr("In a table of pitch, write NA where it is unvoiced, and not 0.")};
}

void writeAnnotations(const QString& path, const Take& take, const ExportFormat& format)
{
    for (const QString& loss : exportTake(path, take, format))
        printRemark(path, loss);
}

void writeAnnotations(const QString& path, const Take& take, ExportFormat::Holds holds,
                      const Arguments& arguments)
{
    const std::vector<ExportFormat> formats = formatsFor(path, arguments);
    const auto format = std::ranges::find(formats, holds, &ExportFormat::holds);
    if (format == formats.end())
        throw FileError(path, Cli::tr("a file of this kind cannot hold the result."));
    writeAnnotations(path, take, *format);
}

} // namespace fushi::cli
