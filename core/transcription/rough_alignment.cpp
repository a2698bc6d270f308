#include "core/transcription/rough_alignment.h"

#include "core/music/parameter_limits.h"
#include "core/signal/progress.h"
#include "core/signal/statistics.h"

#include <cstdint>
#include <limits>

namespace fushi {
namespace {

constexpr int mostSlices = 6000;
constexpr int slicesPerNote = 4;
constexpr int framesPerSlice = 10;
constexpr float warpCost = 0.15F;
constexpr float skippedMismatchShare = 0.5F;

constexpr float keyBinCents = 10;
constexpr int keyBlurBins = 6;
constexpr double cellsForAllKeys = 2e8;
constexpr int mostKeys = 24;

std::vector<float> likelyKeysCents(std::span<const MelodyNote> notes, const JoinedSinging& singing,
                                   int keyCount)
{
    const int binCount = static_cast<int>(limits::pitchCents.most / keyBinCents) + 1;
    const auto binOf = [&](float cents) {
        return std::clamp(static_cast<int>(std::lround(cents / keyBinCents)), 0, binCount - 1);
    };
    std::vector<double> written(binCount);
    for (const MelodyNote& note : notes)
        written[binOf(note.cents)] += note.seconds;
    std::vector<double> sung(binCount);
    for (const float cents : singing.cents) {
        for (int offset = 1 - keyBlurBins; offset < keyBlurBins; ++offset)
            sung[std::clamp(binOf(cents) + offset, 0, binCount - 1)] += keyBlurBins - std::abs(offset);
    }
    // Shift s stands at s + binCount. The roots keep one long note from deciding alone.
    std::vector<double> correlation(2 * written.size() + 1);
    for (int from = 0; from < binCount; ++from) {
        for (int to = 0; written[from] > 0 && to < binCount; ++to)
            correlation[to - from + binCount] += written[from] * std::sqrt(sung[to]);
    }
    std::vector<float> keysCents;
    while (std::ssize(keysCents) < keyCount) {
        const auto peak = std::ranges::max_element(correlation);
        if (*peak <= 0)
            break;
        const int bin = static_cast<int>(peak - correlation.begin());
        keysCents.push_back(keyBinCents * static_cast<float>(bin - binCount));
        std::fill(peak - std::min(bin, keyBlurBins), peak + std::min(2 * binCount - bin, keyBlurBins) + 1, 0);
    }
    return keysCents;
}

std::vector<float> sungSlicesCents(const JoinedSinging& singing, int sliceCount)
{
    const auto edge = [&](std::int64_t slice) {
        return singing.cents.begin() + slice * singing.frameCount() / sliceCount;
    };
    std::vector<float> slices(sliceCount);
    for (int slice = 0; slice < sliceCount; ++slice)
        slices[slice] = median(std::vector(edge(slice), edge(slice + 1)));
    return slices;
}

/// Each note's start, and the last one's end, in slices.
std::vector<double> writtenEdges(std::span<const MelodyNote> notes, int sliceCount)
{
    std::vector<double> edges{0};
    for (const MelodyNote& note : notes)
        edges.push_back(edges.back() + note.seconds);
    const double slicesPerSecond = sliceCount / edges.back();
    for (double& edge : edges)
        edge *= slicesPerSecond;
    return edges;
}

struct WrittenSlice {
    float cents = 0;
    bool precedesRest = false;
};

std::vector<WrittenSlice> writtenSlices(std::span<const MelodyNote> notes, std::span<const double> edges)
{
    std::vector<WrittenSlice> slices;
    for (std::size_t note = 0; note < notes.size(); ++note) {
        while (static_cast<double>(slices.size()) + 0.5 < edges[note + 1])
            slices.push_back({notes[note].cents});
        if (notes[note].precedesRest && !slices.empty())
            slices.back().precedesRest = true;
    }
    return slices;
}

enum class WarpMove : std::uint8_t { Both, Sung, Written };

struct Warp {
    float cost = 0;
    std::vector<int> sungEdges; ///< for each edge of the written slices
};

Warp bestWarp(std::span<const WrittenSlice> written, std::span<const float> sungCents, float keyCents)
{
    const std::size_t width = sungCents.size() + 1;
    std::vector<WarpMove> moves(written.size() * width, WarpMove::Written);
    // Costs are counted from that of leaving all the singing out, so the ends are free.
    std::vector<float> costs(width);
    std::vector<float> next(width);
    std::vector<float> lingeringCosts(width);
    for (std::size_t row = 0; row < written.size(); ++row) {
        const std::span<WarpMove> rowMoves = std::span(moves).subspan(row * width, width);
        const float cents = written[row].cents + keyCents;
        const float mostLingeringCost = written[row].precedesRest ? 0 : 1;
        next[0] = costs[0] + warpCost + skippedMismatchShare;
        for (std::size_t column = 1; column < width; ++column) {
            const float mismatch = mismatchOf(sungCents[column - 1] - cents);
            const float both = costs[column - 1] + mismatch - unwrittenMismatch;
            const float skipping = costs[column] + warpCost + skippedMismatchShare * mismatch;
            next[column] = std::min(both, skipping);
            rowMoves[column] = both <= skipping ? WarpMove::Both : WarpMove::Written;
            lingeringCosts[column] = std::min(mismatch - unwrittenMismatch + warpCost, mostLingeringCost);
        }
        for (std::size_t column = 1; column < width; ++column) {
            const float lingering = next[column - 1] + lingeringCosts[column];
            rowMoves[column] = lingering < next[column] ? WarpMove::Sung : rowMoves[column];
            next[column] = std::min(lingering, next[column]);
        }
        costs.swap(next);
    }

    int column = static_cast<int>(std::ranges::min_element(costs) - costs.begin());
    Warp warp{costs[column], std::vector(written.size() + 1, column)};
    for (std::size_t row = written.size(); row-- > 0;) {
        while (moves[row * width + column] == WarpMove::Sung)
            --column;
        if (moves[row * width + column] == WarpMove::Both)
            --column;
        warp.sungEdges[row] = column;
    }
    return warp;
}

} // namespace

RoughAlignment alignRoughly(std::span<const MelodyNote> notes, const JoinedSinging& singing,
                            Progress& progress)
{
    const int wantedSlices =
        std::max(slicesPerNote * static_cast<int>(notes.size()), singing.frameCount() / framesPerSlice);
    const int sliceCount = std::min({wantedSlices, mostSlices, singing.frameCount()});
    const std::vector<double> edges = writtenEdges(notes, sliceCount);
    const std::vector<WrittenSlice> written = writtenSlices(notes, edges);
    const std::vector<float> sungCents = sungSlicesCents(singing, sliceCount);
    const std::vector<float> keysCents = likelyKeysCents(
        notes, singing,
        static_cast<int>(std::min<double>(cellsForAllKeys / sliceCount / sliceCount, mostKeys)));

    RoughAlignment alignment;
    Warp best{std::numeric_limits<float>::max(), {}};
    for (const float keyCents : keysCents) {
        if (Warp warp = bestWarp(written, sungCents, keyCents); warp.cost < best.cost) {
            best = std::move(warp);
            alignment.transpositionCents = keyCents;
        }
        progress.advance(1 / static_cast<double>(keysCents.size()));
    }
    for (const double edge : edges) {
        const int slice = std::min(static_cast<int>(edge), sliceCount - 1);
        const double sungEdge = std::lerp(best.sungEdges[slice], best.sungEdges[slice + 1], edge - slice);
        alignment.edges.push_back(
            static_cast<int>(std::lround(sungEdge * singing.frameCount() / sliceCount)));
    }
    return alignment;
}

} // namespace fushi
