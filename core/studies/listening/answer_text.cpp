#include "core/studies/listening/answer_text.h"

#include "core/studies/listening/listening_json.h"

#include <QCryptographicHash>
#include <QDateTime>
#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>

namespace fushi {
namespace {

constexpr QLatin1String firstAnswerMark("FUSHI-ANSWERS-");
constexpr QLatin1String lastAnswerMark("FUSHI-END");

/// FNV-1a, of 32 bits.
quint32 answerChecksum(const QByteArray& bytes)
{
    quint32 hash = 2166136261U;
    for (const char byte : bytes)
        hash = (hash ^ static_cast<quint8>(byte)) * 16777619U;
    return hash;
}

QString isoTimeFrom(const JsonNode& secondsSince1970)
{
    return QDateTime::fromSecsSinceEpoch(std::llround(secondsSince1970.number({0, 1e11})))
        .toUTC()
        .toString(Qt::ISODate);
}

/// On one line, and with nothing that a terminal would obey.
QString typedLine(QString text, int mostCharacters)
{
    static const QRegularExpression control(R"(\p{Cc})");
    return text.replace(control, " ").simplified().left(mostCharacters);
}

/// How often each comparison is made, whatever its order.
std::map<QStringList, int> comparisonsIn(const TestRun& run)
{
    std::map<QStringList, int> counts;
    for (const Answer& trial : run.trials) {
        QStringList labels = trial.stimuli;
        labels.removeDuplicates();
        labels.sort();
        ++counts[trial.isPractice ? QStringList() : labels << trial.item];
    }
    return counts;
}

} // namespace

QString fingerprintOf(const ListeningTest& test)
{
    // Pages that are in listeners' hands rest on this list: never change it.
    const QJsonObject whole = toJson(test);
    QJsonArray task;
    for (const char* key : {"id", "design", "question", "scale", "repeats", "practice_trials", "replays",
                            "instructions", "consent", "background", "checks_volume"})
        task.append(whole[key]);
    for (const Stimulus& stimulus : test.stimuli)
        task.append(QJsonArray{stimulus.item, stimulus.label, stimulus.file});
    return QCryptographicHash::hash(QJsonDocument(task).toJson(QJsonDocument::Compact),
                                    QCryptographicHash::Sha256)
        .toHex()
        .left(16);
}

std::vector<Stimulus> pageOrderOf(const ListeningTest& test)
{
    // The examples come first, and are played in the order that they were given.
    std::vector<Stimulus> sounds = test.stimuli;
    std::ranges::stable_sort(
        sounds, {}, [](const Stimulus& sound) { return sound.item.isEmpty() ? QString() : sound.file; });
    return sounds;
}

QStringList AnswerText::piecesOf(const QString& text)
{
    return text.normalized(QString::NormalizationForm_KC).split(firstAnswerMark).mid(1);
}

QByteArray AnswerText::contentOf(const QString& source, const QString& piece)
{
    constexpr qsizetype checksumDigits = 8;
    static const QRegularExpression foreign(
        R"(<[^<>]{0,200}>|\\par\b|[^A-Za-z0-9+/])"); // tags, and RTF's line ends
    const qsizetype end = piece.indexOf(lastAnswerMark);
    if (end < 1)
        throw FileError(source,
                        tr("some answers are cut short. They should end with “%1”.").arg(lastAnswerMark));
    if (piece.front() != u'1')
        throw FileError(source, tr("these answers come from a newer Fushi’s page. Please update this one."));
    const QByteArray letters = piece.mid(1, end - 1).remove(foreign).toLatin1();
    QByteArray bytes = QByteArray::fromBase64(letters.mid(checksumDigits));
    if (letters.left(checksumDigits).toUInt(nullptr, 16) != answerChecksum(bytes))
        throw FileError(
            source,
            tr("some answers were changed on their way. Ask the listener to save or copy them again."));
    return bytes;
}

AnswerText::AnswerText(const QString& source, const QString& piece) : m_root(source, contentOf(source, piece))
{
}

QString AnswerText::fingerprint() const
{
    return plainFileNameFrom(m_root["test"]);
}

/// The sounds and then, once it is answered, the choice, the seconds that it took, the replays and the time.
Answer AnswerText::trialFrom(const JsonNode& node, const std::vector<Stimulus>& sounds,
                             const ListeningTest& test)
{
    const std::vector<JsonNode> parts = node.elements();
    const FileError misfit = node.error(tr("does not fit the test’s design"));
    if (parts.size() != 1 && parts.size() != 5)
        throw FileError(misfit);
    Answer trial;
    for (const JsonNode& number : parts[0].elements()) {
        const Stimulus& sound = sounds[number.integer({0, static_cast<double>(sounds.size()) - 1})];
        if (sound.item.isEmpty() || (!trial.stimuli.isEmpty() && sound.item != trial.item))
            throw FileError(misfit);
        trial.item = sound.item;
        trial.stimuli << sound.label;
    }
    if (!faultOf(trial, test.design).isEmpty())
        throw FileError(misfit);
    if (parts.size() == 1)
        return trial;
    const bool isRated = test.design == Design::RatedPair;
    const qsizetype choices = isRated ? 5 : test.design == Design::Choice ? trial.stimuli.size() : 2;
    const int choice = parts[1].integer({0, static_cast<double>(choices - 1)});
    trial.response = isRated ? QString::number(choice + 1) : trial.stimuli[choice];
    trial.responseSeconds = parts[2].number({0, 1e9});
    trial.replays = parts[3].integer({0, static_cast<double>(test.replays)});
    trial.time = isoTimeFrom(parts[4]);
    return trial;
}

TestRun AnswerText::runOf(const ListeningTest& test) const
{
    static const QRegularExpression idShape(R"(\A[0-9]{8}-[0-9]{9}-[0-9a-f]{16}\z)");
    TestRun run{.id = m_root["id"].text(),
                .listener = typedLine(m_root["listener"].text(), TestRun::longestName),
                .background = textsIn(m_root["background"]),
                .consentTime = test.consent.isEmpty() ? QString() : isoTimeFrom(m_root["started"]),
                .isFromBrowser = true};
    if (!idShape.match(run.id).hasMatch() || run.listener.isEmpty() ||
        run.background.size() != std::ssize(test.background))
        throw m_root["id"].error(tr("does not name a run of this test"));
    for (qsizetype index = 0; index < run.background.size(); ++index) {
        QString& said = run.background[index];
        if (!test.background[index].choices.contains(said))
            said = typedLine(said, BackgroundQuestion::longestAnswer);
    }

    const TestRun model = newRun(test, {}, 0);
    const std::vector<Stimulus> sounds = pageOrderOf(test);
    const std::vector<JsonNode> nodes = m_root["trials"].elements();
    for (std::size_t index = 0; index < nodes.size() && nodes.size() == model.trials.size(); ++index) {
        Answer& trial = run.trials.emplace_back(trialFrom(nodes[index], sounds, test));
        trial.listener = run.listener;
        trial.isPractice = model.trials[index].isPractice;
    }
    if (comparisonsIn(run) != comparisonsIn(model) ||
        std::ranges::count(run.trials, QString(), &Answer::response) + run.answeredCount() !=
            std::ssize(run.trials))
        throw m_root["trials"].error(tr("does not fit the test’s design"));
    return run;
}

} // namespace fushi
