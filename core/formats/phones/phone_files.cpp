#include "core/formats/phones/phone_files.h"

#include "core/alignment/phone_set.h"
#include "core/files/file_error.h"
#include "core/files/file_io.h"
#include "core/files/text_decoding.h"
#include "core/formats/content/labels.h"
#include "core/formats/phones/libretto.h"
#include "core/music/parameter_limits.h"

#include <QCoreApplication>
#include <QRegularExpression>

namespace fushi {
namespace {

struct PhoneFiles {
    Q_DECLARE_TR_FUNCTIONS(PhoneFiles)
};

/// Romaji has no consonant that stands alone but n, and no pauses.
bool isPhoneList(const QStringList& words)
{
    static const QRegularExpression lonePhone(
        "^(?:[b-df-hj-mp-tv-zN]|[a-z]y|sh|ch|ts|cl|[aiueo]:|sil|sp|pau|sil[BE])$");
    static const QRegularExpression oneLetter("^[aiueonN]$");
    const auto matching = [](const QRegularExpression& pattern) {
        return [&pattern](const QString& word) { return pattern.match(word).hasMatch(); };
    };
    return std::ranges::any_of(words, matching(lonePhone)) || std::ranges::all_of(words, matching(oneLetter));
}

/// A line is a phrase, unless the lines are single phones or syllables, or one breaks off at a consonant.
std::vector<WrittenPhone> listedPhones(const QString& text)
{
    const QStringList lines = text.split(QRegularExpression("[\\r\\n]+"));
    const bool arePhrases =
        std::ranges::any_of(lines, [](const QString& line) { return line.simplified().count(u' ') > 1; });
    std::vector<WrittenPhone> phones;
    bool startsPhrase = true;
    for (const QString& line : lines) {
        for (const QString& word : line.simplified().split(u' ', Qt::SkipEmptyParts)) {
            const bool isPause =
                classOf(word.toStdString()) == PhoneClass::Pause || QString("、。,.").contains(word);
            if (!isPause)
                phones.push_back({word.toStdString(), startsPhrase});
            startsPhrase = isPause;
        }
        startsPhrase = startsPhrase || (arePhrases && classOf(phones.back().name) == PhoneClass::Vowel);
    }
    return phones;
}

} // namespace

std::vector<WrittenPhone> readPhoneText(const QString& path)
{
    constexpr qint64 mostBytes = 2 * megabyte;
    const QString text = decodeText(readFile(path, mostBytes));
    const QString plain = text.normalized(QString::NormalizationForm_KC);
    std::vector<WrittenPhone> phones;
    if (isPhoneList(plain.simplified().split(u' ', Qt::SkipEmptyParts))) {
        phones = listedPhones(plain);
    } else {
        const Libretto reading = readLibretto(text);
        if (!reading.unread.empty())
            throw FileError(path, explainUnread(text, reading.unread));
        SingerNumbers singers;
        for (const PrintedSyllable& syllable : reading.syllables) {
            for (qsizetype index = 0; index < syllable.phones.size(); ++index)
                phones.push_back({syllable.phones[index].toStdString(),
                                  syllable.startsPhrase && index == 0,
                                  {},
                                  {},
                                  singers.of(syllable.role)});
        }
    }
    if (phones.empty())
        throw FileError(path, PhoneFiles::tr("it holds no kana and no phones."));
    return phones;
}

std::vector<TimedPhone> timedPhonesIn(const Tier& tier)
{
    // HTS writes a phone among its neighbours as a^b-c+d=e, and HTK as b-c+d.
    static const QRegularExpression inContext(R"(^(?:\S*?-)?([^\s+-]+)\+|^\S+-([a-zA-Z:]+)$)");
    static const QStringList otherPauses{"", "SP", "AP", "EP", "SIL", "sil0", "breath", "#", "<sil>"};
    std::vector<TimedPhone> phones;
    for (const Label& label : labelsOf(tier, tier.endSeconds())) {
        QString name = QString::fromStdString(label.text).simplified();
        if (const QRegularExpressionMatch match = inContext.match(name); match.hasMatch())
            name = match.captured(match.lastCapturedIndex());
        if (!label.isPoint() && !otherPauses.contains(name) &&
            classOf(name.toStdString()) != PhoneClass::Pause)
            phones.push_back({name.toStdString(), label.span.clampedTo({0, limits::seconds.most})});
    }
    return phones;
}

std::vector<TimedPhone> timedPhonesIn(std::span<const Tier> tiers, const QString& path)
{
    std::vector<TimedPhone> phones;
    for (const Tier& tier : tiers) {
        std::vector<TimedPhone> own = timedPhonesIn(tier);
        if (!own.empty() && (tier.name == "phone" || tier.name == "phones"))
            return own;
        if (own.size() >= phones.size())
            phones = std::move(own);
    }
    if (phones.empty())
        throw FileError(path, PhoneFiles::tr("it holds no phones with their times."));
    return phones;
}

QByteArray phoneLabels(std::span<const TimedPhone> phones, double endSeconds)
{
    QByteArray lines;
    double seconds = 0;
    const auto addUntil = [&](double untilSeconds, const std::string& name) {
        lines += QByteArray::number(std::exchange(seconds, untilSeconds), 'f', 4) + ' ' +
                 QByteArray::number(untilSeconds, 'f', 4) + ' ' + QByteArray::fromStdString(name) + '\n';
    };
    for (const TimedPhone& phone : phones) {
        if (phone.span.startSeconds > seconds)
            addUntil(phone.span.startSeconds, pausePhone);
        addUntil(phone.span.endSeconds, phone.name);
    }
    if (endSeconds > seconds + PhoneFeatures::stepSeconds)
        addUntil(endSeconds, pausePhone);
    return lines;
}

QString explainUnknownPhone(std::span<const WrittenPhone> text, const PhoneModel& model)
{
    const auto unknown = std::ranges::find_if(text, [&](const WrittenPhone& phone) {
        return !model.find(phone.name) || classOf(phone.name) == PhoneClass::Pause;
    });
    if (unknown == text.end())
        return {};
    QStringList known;
    for (const PhoneHmm& phone : model.phones) {
        if (classOf(phone.name) != PhoneClass::Pause)
            known << QString::fromStdString(phone.name);
    }
    return PhoneFiles::tr("Phone %1, %2, is unknown. The model has: %3.")
        .arg(QString::number(unknown - text.begin() + 1), quoted(QString::fromStdString(unknown->name)),
             known.join(u' '));
}

} // namespace fushi
