#include "core/music/scales.h"

#include <array>

namespace fushi {

std::vector<int> degreesOf(Scale scale)
{
    switch (scale) {
    case Scale::MiyakoBushi: return {0, 1, 5, 7, 8};
    case Scale::MiyakoBushiRising: return {0, 1, 5, 7, 10};
    case Scale::Minyo: return {0, 3, 5, 7, 10};
    case Scale::Ritsu: return {0, 2, 5, 7, 9};
    case Scale::Ryukyu: return {0, 4, 5, 7, 11};
    case Scale::Honchoshi: return {0, 5};
    case Scale::Niagari: return {0, 7};
    case Scale::Sansagari: return {0, 5, 10};
    case Scale::Chromatic: return {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11};
    case Scale::Own:
    case Scale::None: break;
    }
    return {};
}

double honCents(int hon)
{
    return 4400 + 100 * hon;
}

const char* twelvePitchName(int midiNote)
{
    constexpr std::array fromC{"神仙", "上無", "壱越", "断金", "平調", "勝絶",
                               "下無", "双調", "鳧鐘", "黄鐘", "鸞鏡", "盤渉"};
    return fromC[(midiNote % 12 + 12) % 12];
}

} // namespace fushi
