#include "core/formats/content/reading.h"

#include "core/files/encodings.h"
#include "core/files/file_io.h"
#include "core/files/text_decoding.h"
#include "core/formats/content/workbook.h"
#include "core/music/cents.h"
#include "core/music/parameter_limits.h"

#include <QDir>
#include <QUrl>

#include <array>

namespace fushi {
namespace {

/// A time given twice is a jump, as Tony leaves at the edge of an edit. Many would hide the curve's step.
bool oftenRepeatsTimes(const std::vector<PitchPoint>& points)
{
    std::size_t repeatCount = 0;
    for (std::size_t index = 1; index < points.size(); ++index)
        repeatCount += points[index].seconds == points[index - 1].seconds ? 1 : 0;
    return 10 * repeatCount > points.size();
}

} // namespace

Reading::Reading(QString path, ReadOptions options)
    : m_path(std::move(path)),
      m_options(std::move(options)),
      m_bytes(readFile(m_path, mostMegabytes * megabyte))
{
}

QString Reading::baseName() const
{
    return QFileInfo(m_path).completeBaseName();
}

void Reading::limitCount(std::size_t count, Counted what) const
{
    // In the order of Counted.
    static const std::array<std::pair<std::size_t, const char*>, 9> limits{
        {{mostItems, QT_TR_NOOP("it has more than %L1 notes, which is the limit.")},
         {mostItems, QT_TR_NOOP("it has more than %L1 labels, which is the limit.")},
         {mostItems, QT_TR_NOOP("it has more than %L1 bars in all its parts, which is the limit.")},
         {mostItems, QT_TR_NOOP("it has more than %L1 time slots, which is the limit.")},
         {10 * mostItems, QT_TR_NOOP("it has more than %L1 pitch points, which is the limit.")},
         {2 * mostItems, QT_TR_NOOP("it has more than %L1 points in all its layers, which is the limit.")},
         {mostParts, QT_TR_NOOP("it has more than %L1 parts or tracks, which is the limit.")},
         {mostParts,
          QT_TR_NOOP(
              "it needs more than %L1 tiers, which is the limit. Labels that overlap need a tier each.")},
         {mostParts, QT_TR_NOOP("it has more than %L1 layers, which is the limit.")}}};
    if (const auto [most, message] = limits[static_cast<int>(what)]; count > most)
        throw error(tr(message).arg(most));
}

void Reading::requireWithin(Limits allowed, double seconds, const QString& name) const
{
    if (!allowed.holds(std::abs(seconds)))
        throw error(tr("%3 has a time of %1 s, beyond the limit of %2 hours.")
                        .arg(QString::number(seconds), QString::number(allowed.most / 3600), quoted(name)));
}

int Reading::choose(Doubt doubt, bool isSure)
{
    if (const auto answer = m_options.find(doubt.key); answer != m_options.end()) {
        QStringList keys;
        for (const Doubt::Choice& choice : doubt.choices)
            keys << choice.key;
        doubt.chosen = static_cast<int>(keys.indexOf(answer->second));
        if (doubt.chosen < 0)
            throw error(tr("its %1 can be one of %2, but not %3.")
                            .arg(doubt.key, keys.join(", "), quoted(answer->second)));
    }
    if (!isSure && std::ranges::count(m_content.doubts, doubt.key, &Doubt::key) == 0)
        m_content.doubts.push_back(doubt);
    return doubt.chosen;
}

QByteArray Reading::encodingOf(QByteArrayView text, const QByteArray& declared)
{
    Doubt doubt{"encoding",
                tr("Text encoding"),
                {{"UTF-8", tr("Unicode (UTF-8)")},
                 {"Shift_JIS", tr("Japanese (Shift_JIS)")},
                 {"EUC-JP", tr("Japanese (EUC-JP)")},
                 {"windows-1252", tr("Western (Windows-1252)")},
                 {"macintosh", tr("Western (Mac Roman)")},
                 {"windows-1250", tr("Central European (Windows-1250)")},
                 {"windows-1251", tr("Cyrillic (Windows-1251)")},
                 {"windows-1254", tr("Turkish (Windows-1254)")},
                 {"GB18030", tr("Simplified Chinese (GB18030)")},
                 {"Big5", tr("Traditional Chinese (Big5)")},
                 {"EUC-KR", tr("Korean (EUC-KR)")}}};
    const auto offer = [&](const QString& name) {
        if (std::ranges::count(doubt.choices, name, &Doubt::Choice::key) == 0)
            doubt.choices.push_back({name, name});
        return static_cast<int>(std::ranges::find(doubt.choices, name, &Doubt::Choice::key) -
                                doubt.choices.begin());
    };
    const EncodingGuess guess = guessEncoding(text, declared);
    doubt.chosen = offer(QString::fromLatin1(guess.name));
    if (const auto answer = m_options.find(doubt.key);
        answer != m_options.end() && decodedAs({}, answer->second.toLatin1()))
        offer(answer->second);
    return doubt.choices[choose(doubt, guess.isSure)].key.toLatin1();
}

QString Reading::text()
{
    if (!m_sheetText && isWorkbook(*this))
        m_sheetText = sheetText(*this);
    return m_sheetText ? *m_sheetText : decodeText(m_bytes, encodingOf(m_bytes));
}

void Reading::remark(const QString& sentence)
{
    if (!m_content.remarks.contains(sentence))
        m_content.remarks << sentence;
}

void Reading::addNotes(const QString& name, std::vector<Note> notes, WrittenFrame frame)
{
    limitCount(notes.size(), Counted::Notes);
    if (!frame.isValid())
        frame = {};
    for (Note& note : notes) {
        const WrittenAs written = note.written.value_or(WrittenAs());
        if (frame.bars.empty() || !(written.lengthQuarters > 1e-6) ||
            !limits::pitchCents.holds(written.pitchCents) ||
            !WrittenFrame::quartersLimits.holds(written.startQuarters + written.lengthQuarters))
            note.written.reset();
        requireWithin(limits::seconds, note.offsetSeconds, name);
        note.onsetSeconds = std::max(note.onsetSeconds, 0.0);
    }
    const std::size_t unfitCount = std::erase_if(notes, [](const Note& note) {
        return !(note.onsetSeconds < note.offsetSeconds) || !limits::pitchCents.holds(note.pitchCents);
    });
    if (unfitCount > 0)
        remark(tr("Notes in %2 that have no length or lie outside C0 to C9 were left out: %1.")
                   .arg(QString::number(unfitCount), quoted(name)));
    if (notes.empty())
        return;
    std::ranges::stable_sort(notes, {}, &Note::onsetSeconds);
    m_content.noteParts.push_back({name, std::move(notes), std::move(frame)});
    limitCount(m_content.noteParts.size(), Counted::Parts);
}

void Reading::addPitch(const QString& name, std::vector<PitchPoint> points)
{
    limitCount(points.size(), Counted::PitchPoints);
    int unfitCount = 0;
    for (PitchPoint& point : points) {
        requireWithin(limits::seconds, point.seconds, name);
        const bool isVoiced = point.f0Hz > 0;
        const bool fits = isVoiced && point.seconds >= 0 && limits::pitchCents.holds(hzToCents(point.f0Hz));
        unfitCount += isVoiced && !fits ? 1 : 0;
        point.f0Hz = fits ? point.f0Hz : 0;
    }
    if (unfitCount > 0)
        remark(tr("Pitch points in %2 that lie before zero or outside C0 to C9 were left out: %1.")
                   .arg(QString::number(unfitCount), quoted(name)));
    std::erase_if(points, [](const PitchPoint& point) { return point.seconds < 0; });
    std::ranges::stable_sort(points, {}, &PitchPoint::seconds);
    if (oftenRepeatsTimes(points)) {
        remark(tr("Where %1 has several pitches at one time, the first was taken.").arg(quoted(name)));
        const auto coincide = [](PitchPoint one, PitchPoint other) { return one.seconds == other.seconds; };
        points.erase(std::unique(points.begin(), points.end(), coincide), points.end());
    }
    if (points.empty())
        return;
    m_content.pitchParts.push_back({name, PitchCurve(std::move(points))});
    limitCount(m_content.pitchParts.size(), Counted::Parts);
}

void Reading::addLabels(const QString& name, std::vector<Label> labels, Tier::Kind kind, Blanks blanks)
{
    limitCount(labels.size(), Counted::Labels);
    for (Label& label : labels) {
        label.isUnnamedRegion = blanks == Blanks::AreRegions && !label.isPoint() && label.isBlank();
        requireWithin(limits::markSeconds, label.span.startSeconds, name);
        requireWithin(limits::markSeconds, label.span.endSeconds, name);
        if (label.span.lengthSeconds() < 0)
            throw error(tr("the label at %1 s in %2 ends before it starts.")
                            .arg(QString::number(label.span.startSeconds), quoted(name)));
    }
    std::vector<Tier> tiers = tiersOf(std::move(labels), mostParts + 1);
    if (tiers.empty())
        tiers.push_back({.kind = kind});
    limitCount(m_content.tiers.size() + tiers.size(), Counted::Tiers);
    if (tiers.size() > 1)
        remark(tr("The labels of %2 overlap, or mix points with intervals, and were put on %1 tiers.")
                   .arg(QString::number(tiers.size()), quoted(name)));
    for (std::size_t index = 0; index < tiers.size(); ++index) {
        tiers[index].name = (index == 0 ? name : name + u' ' + QString::number(index + 1)).toStdString();
        m_content.tiers.push_back(std::move(tiers[index]));
    }
}

void Reading::lookForRecording(const QString& location)
{
    QString named = location.startsWith("file:") ? QUrl(location).toLocalFile() : location;
    named.replace(u'\\', u'/');
    if (m_content.recordingName.isEmpty())
        m_content.recordingName = named.section(u'/', -1);
    const QDir folder = QFileInfo(m_path).absoluteDir();
    // A relative URL has no scheme to tell it from a path.
    const QString decoded = QUrl::fromPercentEncoding(named.toUtf8());
    for (const QString& candidate : {named, decoded, named.section(u'/', -1), decoded.section(u'/', -1)}) {
        // Merely looking at a network path would make Windows log on to a host of the file's choosing.
        if (!m_content.recordingPath.isEmpty() || candidate.startsWith("//"))
            continue;
        if (const QFileInfo file(folder, candidate); file.isFile())
            m_content.recordingPath = QDir::cleanPath(file.absoluteFilePath());
    }
}

UnclearFile::UnclearFile(const FileError& error, const FileContent& content) : FileError(error)
{
    FileContent questions;
    questions.doubts = content.doubts;
    questions.table = content.table;
    questions.remarks << describe(error);
    m_questions = std::make_shared<const FileContent>(std::move(questions));
}

FileContent questionsAfter(const std::exception& error)
{
    if (const auto* const unclear = dynamic_cast<const UnclearFile*>(&error))
        return unclear->questions();
    FileContent nothing;
    nothing.remarks << describe(error);
    return nothing;
}

FileContent readFileWith(const QString& path, const ReadOptions& options,
                         const std::function<void(Reading&)>& read)
{
    Reading reading(path, options);
    try {
        read(reading);
    } catch (const FileError& error) {
        if (reading.content().table || !reading.content().doubts.empty())
            throw UnclearFile(error, reading.content());
        throw;
    }
    return reading.takeContent();
}

} // namespace fushi
