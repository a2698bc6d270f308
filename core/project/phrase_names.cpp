#include "core/project/phrase_names.h"

#include "core/music/tier_edits.h"
#include "core/project/study.h"

namespace fushi {
namespace {

constexpr auto phraseTierName = "phrases";
constexpr qsizetype longestTitle = 40;

bool holdsPhrases(const Tier& tier)
{
    return tier.name == phraseTierName && tier.kind == Tier::Kind::Intervals;
}

QString lyricsIn(const Score& score, TimeSpan span)
{
    QString text;
    for (int index = score.firstEndingAfter(span.startSeconds);
         index < score.size() && score[index].onsetSeconds < span.endSeconds && text.size() < longestTitle;
         ++index)
        text += QString::fromStdString(score[index].lyric);
    return text;
}

QString labelsIn(const Tier& tier, TimeSpan span)
{
    QString text;
    for (int index = std::max(tier.markBefore(span.startSeconds), 0);
         index < tier.marks.size() && tier.marks[index].seconds < span.endSeconds &&
         text.size() < longestTitle;
         ++index)
        text += span.contains(tier.spanOf(index, span.endSeconds).middleSeconds())
                    ? QString::fromStdString(tier.marks[index].text)
                    : QString();
    return text;
}

} // namespace

QString phraseNameOf(const Take& take, TimeSpan phrase)
{
    const auto tier = std::ranges::find_if(take.tiers, holdsPhrases);
    const int mark = tier == take.tiers.end() ? -1 : tier->markBefore(phrase.middleSeconds());
    return mark < 0 ? QString() : QString::fromStdString(tier->marks[mark].text);
}

void namePhrase(Take& take, TimeSpan phrase, const QString& name)
{
    if (std::ranges::none_of(take.tiers, holdsPhrases))
        take.tiers.push_back(newTier(phraseTierName, Tier::Kind::Intervals));
    Tier& tier = *std::ranges::find_if(take.tiers, holdsPhrases);
    if (phraseNameOf(take, phrase).isEmpty()) {
        addMark(tier, phrase.startSeconds);
        addMark(tier, phrase.endSeconds);
    }
    tier.marks.change(tier.markBefore(phrase.middleSeconds()),
                      [&](Mark& mark) { mark.text = name.toStdString(); });
}

QStringList phraseTitles(const Take& take, std::span<const TimeSpan> phrases)
{
    Tier text;
    for (const auto tiersOf : ofStudies(&Study::tiers)) {
        if (const std::vector<Tier> tiers = tiersOf(take); !tiers.empty())
            text = tiers.front();
    }
    QStringList titles;
    for (const TimeSpan phrase : phrases) {
        QString title = phraseNameOf(take, phrase);
        title = title.isEmpty() ? lyricsIn(take.score, phrase) : title;
        titles << (title.isEmpty() ? labelsIn(text, phrase) : title).simplified().left(longestTitle);
    }
    return titles;
}

} // namespace fushi
