#include "core/studies/noh/given_labels.h"

#include "core/alignment/phone_set.h"
#include "core/files/file_error.h"
#include "core/studies/noh/noh_score.h"

#include <QCoreApplication>

#include <cmath>
#include <set>

namespace fushi {
namespace {

struct GivenLabels {
    Q_DECLARE_TR_FUNCTIONS(GivenLabels)
};

struct GivenPhone {
    std::string name;
    TimeSpan span;
    int label;
    bool startsLabel;
    bool endsLabel;
};

std::vector<GivenPhone> phonesOfLabels(std::span<const TimedPhone> labels)
{
    std::vector<GivenPhone> phones;
    for (int label = 0; label < std::ssize(labels); ++label) {
        const auto& [text, span] = labels[label];
        QStringList names;
        // In Latin letters, a label is a syllable only if a vowel ends it after another letter.
        if (text.size() > 1 && (static_cast<unsigned char>(text.back()) > 127 ||
                                std::string_view("aiueo").find(text.back()) != std::string_view::npos)) {
            for (const Syllable& syllable : readLibretto(QString::fromStdString(text)).syllables)
                names += syllable.phones;
        }
        if (names.isEmpty())
            names << QString::fromStdString(text);
        const auto timeAt = [&, whole = span](qsizetype index) {
            return std::lerp(whole.startSeconds, whole.endSeconds,
                             static_cast<double>(index) / static_cast<double>(names.size()));
        };
        for (qsizetype index = 0; index < names.size(); ++index)
            phones.push_back({names[index].toStdString(),
                              {timeAt(index), timeAt(index + 1)},
                              label,
                              index == 0,
                              index + 1 == names.size()});
    }
    return phones;
}

/// Phones that stand in for one another have one.
std::string plainSpelling(const std::string& phone)
{
    return phone == "q" ? phone : spellingsOf(phone).back();
}

} // namespace

LabelledPhones withTimesOf(const NohPhones& phones, std::span<const TimedPhone> labels)
{
    const std::vector<GivenPhone> given = phonesOfLabels(labels);
    std::vector<NohPhone> rows = phones.toVector();
    std::vector<std::string> written;
    for (NohPhone& row : rows) {
        written.push_back(plainSpelling(row.phone));
        std::tie(row.span, row.isStartFixed, row.isEndFixed, row.doubt) =
            std::tuple(std::nullopt, false, false, PhoneDoubt::None);
    }
    std::vector<std::string> found(given.size());
    std::ranges::transform(given, found.begin(),
                           [](const GivenPhone& phone) { return plainSpelling(phone.name); });
    std::set<int> matched;
    for (const auto& [row, index] : matchNames(written, found)) {
        rows[row].span = given[index].span;
        rows[row].isStartFixed = given[index].startsLabel;
        rows[row].isEndFixed = given[index].endsLabel;
        matched.insert(given[index].label);
    }
    QString difference;
    if (written != found) {
        const std::size_t index = std::ranges::mismatch(written, found).in1 - written.begin();
        difference = GivenLabels::tr("its phone %1 is %2, where the score has %3.")
                         .arg(QString::number(index + 1),
                              quoted(QString::fromStdString(index < given.size() ? given[index].name : "")),
                              quoted(QString::fromStdString(index < rows.size() ? rows[index].phone : "")));
    }
    return {NohPhones(std::move(rows)), static_cast<int>(labels.size()), static_cast<int>(matched.size()),
            difference};
}

void adoptLabels(Chant& chant, const LabelledPhones& labelled)
{
    chant.phones = labelled.phones;
    chant.alignmentInputs.clear();
    std::erase_if(chant.otherSound,
                  [](const Stretch<OtherSound>& each) { return each.value == OtherSound::Found; });
}

Chant chantOfLabels(std::span<const TimedPhone> labels)
{
    constexpr double pauseSeconds = 0.2;
    std::vector<NohPhone> rows;
    std::size_t first = 0;
    double reachedSeconds = -HUGE_VAL;
    for (const GivenPhone& phone : phonesOfLabels(labels)) {
        const bool startsPhrase =
            phone.span.startSeconds - std::exchange(reachedSeconds, phone.span.endSeconds) > pauseSeconds;
        const std::string name = plainSpelling(phone.name);
        const bool standsAlone = name == "N" || name == "q";
        if (startsPhrase || standsAlone || classOf(rows.back().phone) == PhoneClass::Vowel ||
            plainSpelling(rows.back().phone) == "q")
            first = rows.size();
        rows.push_back({.phone = phone.name, .startsPhrase = startsPhrase});
        rows[first].syllable += name == "N"                          ? "ん"
                                : name == "q"                        ? "っ"
                                : classOf(name) == PhoneClass::Vowel ? name
                                                                     : phone.name;
    }
    const NohPhones phones(std::move(rows));
    return {.text = librettoOf(phones).toStdString(), .phones = phones};
}

} // namespace fushi
