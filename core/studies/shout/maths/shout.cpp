#include "core/studies/shout/maths/shout.h"

#include <cmath>

namespace fushi {

double thirdOctaveHz(double band)
{
    return 250 * std::exp2(band / 3);
}

void TextureSums::pool(const TextureSums& other)
{
    clearSeconds += other.clearSeconds;
    subharmonicSeconds += other.subharmonicSeconds;
    noiseSeconds += other.noiseSeconds;
    unjudgedSeconds += other.unjudgedSeconds;
    if (other.subharmonicSeconds > 0)
        subharmonicHz =
            std::lerp(subharmonicHz, other.subharmonicHz, other.subharmonicSeconds / subharmonicSeconds);
}

void ShoutMeasures::pool(const ShoutMeasures& other)
{
    texture.pool(other.texture);
    if (other.voicedSeconds <= 0)
        return;
    voicedSeconds += other.voicedSeconds;
    const double share = other.voicedSeconds / voicedSeconds;
    const auto mix = [share](std::vector<float>& mine, const std::vector<float>& theirs) {
        std::ranges::transform(mine, theirs, mine.begin(), [share](float one, float another) {
            return static_cast<float>(std::lerp(one, another, share));
        });
    };
    f0Hz = std::lerp(f0Hz, other.f0Hz, share);
    mix(pitch, other.pitch);
    mix(bandPowers, other.bandPowers);
    for (std::size_t band = 0; band < levels.size(); ++band)
        mix(levels[band], other.levels[band]);
}

VoiceKind kindOf(const ShoutPassage& passage)
{
    // A clear voice has moments of either at its onsets and consonants. See docs/shout-method.md.
    constexpr double leastRoughShare = 0.3;
    if (passage.resonance)
        return VoiceKind::Modulation;
    const TextureSums& texture = passage.measures->texture;
    if (texture.roughSeconds() >=
        std::max(ShoutMeasures::leastVoicedSeconds, leastRoughShare * texture.seconds()))
        return texture.noiseSeconds > texture.subharmonicSeconds ? VoiceKind::Noise : VoiceKind::Subharmonics;
    if (!passage.measures->isEnough())
        return VoiceKind::TooShort;
    return texture.clearSeconds > texture.unjudgedSeconds ? VoiceKind::Clear : VoiceKind::Unjudged;
}

void putPassages(ShoutPassages& stored, const ShoutPassages& passages, TimeSpan searched)
{
    std::erase_if(stored, [&](const auto& old) {
        return (!searched.isEmpty() && old.span.overlaps(searched)) ||
               !stretchesIn(passages, old.span).empty();
    });
    stored.insert(stored.end(), passages.begin(), passages.end());
    std::ranges::sort(stored, {}, [](const auto& passage) { return passage.span.startSeconds; });
}

ShoutAmounts amountsIn(const Shout& shout, TimeSpan span)
{
    const Stretch<ShoutAmounts>* stretch = stretchAt(shout.amounts, span.startSeconds);
    return stretch != nullptr ? stretch->value : ShoutAmounts();
}

void setAmount(Shout& shout, TimeSpan span, double ShoutAmounts::*feature, double amount)
{
    const Stretches<ShoutAmounts> before = shout.amounts;
    const auto set = [&](TimeSpan part, ShoutAmounts amounts) {
        amounts.*feature = amount;
        setStretch(shout.amounts, part, amounts == ShoutAmounts() ? std::nullopt : std::optional(amounts));
    };
    set(span, {});
    for (const Stretch<ShoutAmounts>& stretch : stretchesIn(before, span))
        set(stretch.span.clampedTo(span), stretch.value);
}

} // namespace fushi
