#include "core/studies/listening/test_site.h"

#include "core/files/file_io.h"
#include "core/signal/progress.h"
#include "core/signal/resample.h"
#include "core/studies/listening/answer_text.h"
#include "core/studies/listening/listener_words.h"
#include "core/studies/listening/listening_json.h"
#include "core/studies/listening/maths/loudness.h"
#include "core/studies/listening/run_merging.h"
#include "core/studies/listening/test_folder.h"

#include <QCryptographicHash>
#include <QDataStream>
#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>

namespace fushi {
namespace {

struct TestSite {
    Q_DECLARE_TR_FUNCTIONS(TestSite)
};

/// At 48 kHz that is a page of 150 MB, which a phone holds in memory several times over.
constexpr double mostPageSeconds = 20 * 60;

QByteArray siteResource(const QString& name)
{
    // A browser drops carriage returns before it checks the policy's hashes.
    return readFile(":/listening/" + name, megabyte).replace('\r', QByteArray());
}

QByteArray siteScript()
{
    QByteArray script;
    for (const QString name :
         {"setting", "trials", "sound", "answers", "storage", "outbox", "elements", "intake", "sitting"})
        script += siteResource(name + ".js");
    return script;
}

/// 16-bit WAV, the one form that every browser decodes, and with no silence added at its ends.
QByteArray soundElement(AudioPointer sound, double gain)
{
    constexpr int highestRate = 48000;
    if (sound->sampleRate() > highestRate)
        sound = resampled(sound, highestRate);
    const auto dataBytes = static_cast<quint32>(2 * sound->length());
    const auto rate = static_cast<quint32>(sound->sampleRate());
    QByteArray wave;
    QDataStream stream(&wave, QIODevice::WriteOnly);
    stream.setByteOrder(QDataStream::LittleEndian);
    stream.writeRawData("RIFF", 4);
    stream << dataBytes + 36;
    stream.writeRawData("WAVEfmt ", 8);
    stream << quint32{16} << quint16{1} << quint16{1} << rate << 2 * rate << quint16{2} << quint16{16};
    stream.writeRawData("data", 4);
    stream << dataBytes;
    for (const float sample : sound->read(0, sound->length()))
        stream << static_cast<qint16>(std::lround(32767 * std::clamp(gain * sample, -1.0, 1.0)));
    return "<script type=\"audio/wav\">" + wave.toBase64() + "</script>\n";
}

QByteArray soundElements(const ListeningTest& test, Progress& progress)
{
    double seconds = 0;
    for (const Stimulus& stimulus : test.stimuli)
        seconds += stimulus.seconds;
    if (seconds > mostPageSeconds)
        throw FileError(
            test.folder,
            TestSite::tr("a test for browsers holds at most %1 minutes of sound, and this one has %2. "
                         "Make it into several tests.")
                .arg(mostPageSeconds / 60)
                .arg(std::ceil(seconds / 60)));
    progress.expect(seconds);
    const double gain = commonGain(test.highestPeak());
    QByteArray elements;
    for (const Stimulus& stimulus : pageOrderOf(test)) {
        elements += soundElement(soundOf(test, stimulus), gain);
        progress.advance(stimulus.seconds);
    }
    return elements + soundElement(volumeCheckSound(), gain);
}

/// The Description of setting.js.
QByteArray descriptionOf(const ListeningTest& test, AnswerRoute route)
{
    const QStringList items = test.items();
    QJsonArray itemOfSound;
    for (const Stimulus& stimulus : pageOrderOf(test))
        itemOfSound.append(static_cast<int>(items.indexOf(stimulus.item)));
    QJsonObject description{{"fingerprint", fingerprintOf(test)},
                            {"item_of_sound", itemOfSound},
                            {"sends", route == AnswerRoute::ToServer},
                            {"words", listenerWordsInEveryLanguage(test.design)}};
    const QJsonObject whole = toJson(test);
    for (const char* key : {"design", "question", "scale", "repeats", "practice_trials", "replays",
                            "instructions", "consent", "background", "checks_volume"})
        description.insert(key, whole[key]);
    // So that no text of hers can end the element that it stands in.
    return QJsonDocument(description).toJson(QJsonDocument::Compact).replace('<', "\\u003c");
}

/// Only our own script and style run, and nothing is loaded from anywhere.
QByteArray policyFor(const QByteArray& script, const QByteArray& style, AnswerRoute route)
{
    const auto hashOf = [](const QByteArray& text) {
        return "'sha256-" + QCryptographicHash::hash(text, QCryptographicHash::Sha256).toBase64() + "'";
    };
    return "default-src 'none'; base-uri 'none'; form-action 'none'; img-src data:; script-src " +
           hashOf(script) + "; style-src " + hashOf(style) +
           (route == AnswerRoute::ToServer ? "; connect-src 'self'" : "");
}

} // namespace

QByteArray testPage(const ListeningTest& test, AnswerRoute route, Progress& progress)
{
    if (const QString reason = whyNotRunnable(test); !reason.isEmpty())
        throw FileError(test.folder, reason);
    const QByteArray script = siteScript();
    const QByteArray style = siteResource("page.css");
    const QHash<QByteArray, QByteArray> parts{{"policy", policyFor(script, style, route)},
                                              {"style", style},
                                              {"description", descriptionOf(test, route)},
                                              {"sounds", soundElements(test, progress)},
                                              {"script", script}};
    QByteArray page;
    for (bool isName = false; const QByteArray& piece : siteResource("page.html").split('@')) {
        page += isName ? parts[piece] : piece;
        isName = !isName;
    }
    rememberHandedOut(test);
    return page;
}

QString exportSite(const ListeningTest& test, const QString& folder, Progress& progress)
{
    if (isTestFolder(folder))
        throw FileError(folder,
                        TestSite::tr("this is a test’s own folder, which tells the labels. Choose another."));
    QString path = QDir(folder).filePath("index.html");
    if (QFile old(path); old.open(QIODevice::ReadOnly) && !old.read(200).contains(R"(content="Fushi")"))
        throw FileError(path, TestSite::tr("another page is there already. Choose an empty folder."));
    const QByteArray page = testPage(test, AnswerRoute::ByHand, progress);
    makeFolder(folder);
    writeAtomically(path, page);
    return path;
}

} // namespace fushi
