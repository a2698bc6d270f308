#include "app/cli/batch.h"

#include "app/cli/annotation_input.h"
#include "app/cli/progress_line.h"
#include "core/files/file_error.h"
#include "core/files/file_io.h"
#include "core/files/sound/folder_listing.h"
#include "core/signal/parallel.h"

#include <QDir>
#include <QSet>

namespace fushi::cli {
namespace {

struct Job {
    QString input;
    QString output;
};

void requireKnownFormat(const QString& extension, const BatchFormats& formats)
{
    if (!formats.outputExtensions.contains(extension))
        throw UsageError(
            Cli::tr("The output must end in .%1.").arg(formats.outputExtensions.join(Cli::tr(" or ."))));
}

QStringList withFoldersListed(const QStringList& inputs, const BatchFormats& formats)
{
    QStringList files;
    for (const QString& input : inputs) {
        if (!QFileInfo(input).isDir()) {
            files << input;
            continue;
        }
        Progress progress;
        const FolderListing listing = listFolder(input, formats.inputExtensions, progress);
        files << listing.taken;
        if (!listing.passedOver.isEmpty())
            printRemark(input, listing.remark());
    }
    if (files.isEmpty())
        throw FileError(inputs.front(), Cli::tr("this folder holds no file that the command reads."));
    files.removeDuplicates();
    return files;
}

std::vector<Job> planJobs(const Arguments& arguments, const BatchFormats& formats)
{
    const QStringList inputs = arguments.inputs();
    if (inputs.isEmpty())
        throw UsageError(Cli::tr("Name a file to read."));
    std::vector<Job> jobs;
    if (!formats.needsOutput && !arguments.has("output")) {
        for (const QString& file : withFoldersListed(inputs, formats))
            jobs.push_back({file, {}});
        return jobs;
    }
    const QString output = arguments.output();
    if (inputs.size() == 1 && !QFileInfo(inputs.front()).isDir() && !QFileInfo(output).isDir() &&
        !output.endsWith(u'/')) {
        requireKnownFormat(extensionOf(output), formats);
        return {{inputs.front(), output}};
    }
    if (!QFileInfo(output).isDir() && formats.outputExtensions.contains(extensionOf(output)))
        throw UsageError(Cli::tr("With several inputs, or a folder, -o names a folder."));
    const QString extension =
        arguments.has("format") ? arguments.text("format") : formats.outputExtensions.front();
    requireKnownFormat(extension.toLower(), formats);

    const QStringList files = withFoldersListed(inputs, formats);
    makeFolder(output);
    QSet<QString> taken; // in lower case, as some file systems do not tell cases apart
    for (const QString& file : files) {
        const QString base = QFileInfo(file).completeBaseName();
        QString name = base;
        for (int number = 2; taken.contains(name.toLower()); ++number)
            name = base + u'-' + QString::number(number);
        taken.insert(name.toLower());
        jobs.push_back({file, QDir(output).filePath(name + u'.' + extension)});
    }
    return jobs;
}

} // namespace

ExitStatus runBatch(const Arguments& arguments, const BatchFormats& formats, const FileWork& work,
                    FileOrder order)
{
    const std::vector<Job> jobs = planJobs(arguments, formats);
    QSet<QString> inputs;
    for (const Job& job : jobs)
        inputs.insert(QFileInfo(job.input).canonicalFilePath());

    ProgressLine line(static_cast<int>(jobs.size()));
    std::atomic<bool> hasFailed = false;
    const auto runJob = [&](int index) {
        const Job& job = jobs[index];
        try {
            if (QFileInfo::exists(job.output) && inputs.contains(QFileInfo(job.output).canonicalFilePath()))
                throw FileError(
                    job.output,
                    Cli::tr("this is an input too, and is not overwritten. Choose another name."));
            arguments.refuseToOverwriteInputs(job.output);
            work(job.input, job.output, line.progressOf(index));
        } catch (const FileError& error) {
            line.printProblem(describe(error));
            hasFailed = true;
        } catch (const UsageError&) {
            throw;
        } catch (const std::exception& error) {
            line.printProblem(describe(FileError(job.input, describe(error))));
            hasFailed = true;
        }
        line.finish(index);
    };
    if (order == FileOrder::Parallel) {
        forEachInParallel(static_cast<int>(jobs.size()), runJob);
    } else {
        for (int index = 0; index < std::ssize(jobs); ++index)
            runJob(index);
    }
    return hasFailed ? BadInput : Done;
}

QCommandLineOption formatOption()
{
    return {"format", Cli::tr("The extension of the files written into a folder."), "EXT"};
}

} // namespace fushi::cli
