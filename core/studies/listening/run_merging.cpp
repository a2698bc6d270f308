#include "core/studies/listening/run_merging.h"

#include "core/files/file_io.h"
#include "core/files/text_decoding.h"
#include "core/studies/listening/answer_text.h"
#include "core/studies/listening/listening_json.h"
#include "core/studies/listening/test_folder.h"

#include <QDir>

namespace fushi {
namespace {

struct RunMerging {
    Q_DECLARE_TR_FUNCTIONS(RunMerging)
};

constexpr qint64 mostAnswerFileBytes = 32 * megabyte;

QString handedOutPath(const QString& folder, const QString& fingerprint)
{
    return QDir(folder).filePath("exported/" + fingerprint + ".json");
}

/// The test as it was handed out, as a test of its own inside this one's folder.
ListeningTest earlierStateOf(const ListeningTest& test, const ListeningTest& handedOut)
{
    const QString fingerprint = fingerprintOf(handedOut);
    const QString folder = QDir(test.folder).filePath("earlier-" + fingerprint.left(8));
    if (isTestFolder(folder))
        return readTest(folder);
    ListeningTest earlier = handedOut;
    earlier.id = fingerprint;
    earlier.name = RunMerging::tr("%1 (as exported)").arg(handedOut.name);
    writeTestFile(handedOutPath(folder, fingerprint), toJson(handedOut));
    return copiedTo(folder, earlier);
}

void attempt(RunStore& store, const std::function<void()>& merge)
{
    try {
        merge();
    } catch (const FileError& error) {
        if (!store.outcome().problems.contains(describe(error)))
            store.outcome().problems << describe(error);
    }
}

void mergeText(RunStore& store, const QString& source, const QString& text)
{
    const QStringList pieces = AnswerText::piecesOf(text);
    if (pieces.isEmpty())
        throw FileError(
            source,
            RunMerging::tr("it holds no answers from a test’s page. They start with “FUSHI-ANSWERS”."));
    for (const QString& piece : pieces)
        attempt(store, [&] { store.keep(source, AnswerText(source, piece)); });
}

void mergeCopy(RunStore& store, const ListeningTest& test, const QString& path)
{
    const ListeningTest other = readTest(path);
    if (other.id != test.id || !other.isSameTaskAs(test))
        throw FileError(path, RunMerging::tr("this is another test, or one of the two was changed after "
                                             "it was copied. Open it as a test of its own."));
    for (const TestRun& run : readRuns(other, store.outcome().problems))
        store.keep(run);
}

/// A course's web site puts each student's file into a folder of its own, so this looks a few deep.
QStringList answerSourcesIn(const QString& folder, int depth)
{
    QStringList paths;
    for (const QFileInfo& entry :
         QDir(folder).entryInfoList(QDir::AllEntries | QDir::NoDotAndDotDot, QDir::Name)) {
        if (isTestFolder(entry.filePath()) || isAnswerFile(entry.filePath()))
            paths << entry.filePath();
        else if (entry.isDir() && depth > 0)
            paths << answerSourcesIn(entry.filePath(), depth - 1);
    }
    return paths;
}

void mergePath(RunStore& store, const ListeningTest& test, const QString& path)
{
    if (isTestFolder(path)) {
        mergeCopy(store, test, path);
    } else if (!QFileInfo(path).isDir()) {
        mergeText(store, path, decodeText(readFile(path, mostAnswerFileBytes)));
    } else {
        const QStringList inside = answerSourcesIn(path, 2);
        if (inside.isEmpty())
            throw FileError(path, RunMerging::tr("this folder holds no answers."));
        for (const QString& each : inside)
            attempt(store, [&] { mergePath(store, test, each); });
    }
}

} // namespace

void rememberHandedOut(const ListeningTest& test)
{
    writeTestFile(handedOutPath(test.folder, fingerprintOf(test)), toJson(test));
}

RunStore::RunStore(ListeningTest test) : m_test(std::move(test))
{
    for (const TestRun& run : readRuns(m_test, m_outcome.problems))
        m_counts[run.id] = {run.answeredCount(), run.countedCount()};
}

void RunStore::keep(const TestRun& run)
{
    const Counts before = m_counts.value(run.id);
    if (run.answeredCount() <= before.answered)
        return;
    if (!m_counts.contains(run.id) && m_counts.size() >= m_mostRuns)
        throw FileError(m_test.folder, RunMerging::tr("a class has at most %L1 listeners.").arg(m_mostRuns));
    if (m_counts.isEmpty())
        writeTest(m_test);
    writeRun(m_test, run);
    m_counts[run.id] = {run.answeredCount(), run.countedCount()};
    m_outcome.newCount += run.countedCount() - before.counted;
}

std::optional<TestRun> RunStore::keep(const QString& source, const AnswerText& text)
{
    ListeningTest handedOut = m_test;
    if (text.fingerprint() != fingerprintOf(m_test)) {
        const QString path = handedOutPath(m_test.folder, text.fingerprint());
        if (!QFileInfo::exists(path))
            throw FileError(source, RunMerging::tr("it holds the answers to another test."));
        handedOut = listeningTestFrom(openTestFile(path), m_test.folder);
    }
    if (const QString reason = whyNotRunnable(handedOut); !reason.isEmpty())
        throw FileError(m_test.folder, reason);
    TestRun run = text.runOf(handedOut);
    if (handedOut.isSameTaskAs(m_test)) {
        keep(run);
        return run;
    }
    const ListeningTest earlier = earlierStateOf(m_test, handedOut);
    RunStore apart(earlier);
    apart.limitTo(m_mostRuns);
    apart.keep(run);
    if (!m_outcome.keptApart.contains(earlier.folder))
        m_outcome.keptApart << earlier.folder;
    return std::nullopt;
}

bool isAnswerFile(const QString& path)
{
    constexpr qint64 searchedBytes = megabyte;
    QFile file(path);
    // Without its zeros, UTF-16 reads as ASCII does. A test's page holds the mark too, in its script.
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly))
        return false;
    const QByteArray start = file.read(searchedBytes).replace('\0', QByteArray());
    return start.contains("FUSHI-ANSWERS-") && !start.contains(R"(<meta name="generator" content="Fushi">)");
}

MergeOutcome mergeAnswers(const ListeningTest& test, const QStringList& paths)
{
    RunStore store(test);
    for (const QString& path : paths)
        attempt(store, [&] { mergePath(store, test, path); });
    return store.outcome();
}

MergeOutcome mergeAnswerText(const ListeningTest& test, const QString& source, const QString& text)
{
    RunStore store(test);
    attempt(store, [&] { mergeText(store, source, text); });
    return store.outcome();
}

QString keptApartRemark(const QString& folder)
{
    return RunMerging::tr(
               "Some answers were given before the test was last changed. They are kept, with the test as "
               "it was then, as a test of its own in %1.")
        .arg(QDir::toNativeSeparators(folder));
}

} // namespace fushi
