#include "core/network/network.h"

#include "core/network/matrix_product.h"

#include <Eigen/Core>

#include <array>
#include <cstring>
#include <stdexcept>
#include <string_view>
#include <utility>

namespace fushi {
// Not anonymous, since Network::Weights is made of these.
namespace layers {

using Table = Eigen::Array<float, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;

int roundedUp(int count, int multiple)
{
    return (count + multiple - 1) / multiple * multiple;
}

// Eigen does not vectorise its operations on each row of a table, and these two take much of the time.

void addToEachRow(float* values, Eigen::Index rowCount, const float* row, Eigen::Index columnCount)
{
    using Piece = Eigen::Array<float, productColumnMultiple, 1>;
    for (Eigen::Index column = 0; column < columnCount; column += productColumnMultiple) {
        const Piece added = Piece::Map(row + column);
        for (Eigen::Index index = 0; index < rowCount; ++index)
            Piece::Map(values + index * columnCount + column) += added;
    }
}

void copyRectified(const float* values, Eigen::Index count, float* target)
{
    Eigen::ArrayXf::Map(target, count) = Eigen::ArrayXf::Map(values, count).max(0);
}

/// A wide vector is read fastest when it does not straddle two lines of the cache.
struct alignas(productColumnMultiple * sizeof(float)) CacheLine {
    std::array<float, productColumnMultiple> values;
};

/// A convolution over one or three frames and one or three places.
struct Convolution {
    int frameTaps = 1;
    int placeTaps = 1;
    int frameStep = 0;
    int inputCount = 0;
    int outputCount = 0;
    std::vector<CacheLine> weights; ///< by frame tap, place tap and input; with spare columns of zeros
    Table bias;                     ///< one row

    int columnCount() const { return static_cast<int>(bias.cols()); }

    /// Adds what one frame tap gives. `inputs` starts at the first row's first place tap.
    void addTap(int tap, const float* inputs, float* sums, Eigen::Index rowCount) const
    {
        const int depth = placeTaps * inputCount;
        productKernels().front()({inputs, inputCount, depth,
                                  weights[tap * weights.size() / frameTaps].values.data(), sums,
                                  static_cast<int>(rowCount), columnCount()});
    }

    /// As a dense layer.
    void apply(const Table& inputs, Table& outputs) const
    {
        outputs.setZero(inputs.rows(), columnCount());
        addToEachRow(outputs.data(), outputs.rows(), bias.data(), columnCount());
        addTap(0, inputs.data(), outputs.data(), inputs.rows());
    }
};

class WeightReader {
public:
    explicit WeightReader(std::span<const unsigned char> bytes) : m_bytes(bytes)
    {
        constexpr std::string_view signature = "FUSHINET";
        require(std::ranges::equal(take(signature.size()), signature));
    }

    static void require(bool holds)
    {
        if (!holds)
            throw std::invalid_argument("The weights of a network are damaged.");
    }

    int count()
    {
        const std::span<const unsigned char> bytes = take(4);
        require(bytes[2] == 0 && bytes[3] == 0);
        return bytes[0] | bytes[1] << 8;
    }

    Table table(Eigen::Index rowCount, int columnCount)
    {
        const std::span<const unsigned char> bytes = take(2 * rowCount * columnCount);
        Table values = Table::Zero(rowCount, roundedUp(columnCount, productColumnMultiple));
        for (Eigen::Index index = 0; index < rowCount * columnCount; ++index) {
            const auto bits = static_cast<std::uint16_t>(bytes[2 * index] | bytes[2 * index + 1] << 8);
            values(index / columnCount, index % columnCount) = Eigen::numext::bit_cast<Eigen::half>(bits);
        }
        return values;
    }

    Convolution convolution()
    {
        Convolution layer{count(), count(), count(), count(), count(), {}, {}};
        const Table weights =
            table(Eigen::Index{layer.frameTaps} * layer.placeTaps * layer.inputCount, layer.outputCount);
        layer.weights.resize(weights.size() / productColumnMultiple);
        std::memcpy(layer.weights.data(), weights.data(), weights.size() * sizeof(float));
        layer.bias = table(1, layer.outputCount);
        return layer;
    }

    std::vector<Convolution> convolutions()
    {
        std::vector<Convolution> list(count());
        std::ranges::generate(list, [this] { return convolution(); });
        return list;
    }

private:
    std::span<const unsigned char> take(std::size_t size)
    {
        require(size <= m_bytes.size());
        return std::exchange(m_bytes, m_bytes.subspan(size)).first(size);
    }

    std::span<const unsigned char> m_bytes;
};

struct SoundSources {
    std::vector<Convolution> onPlane;
    Convolution gather;
    std::vector<Convolution> onSummary;
    Convolution spread;
};

/// plane += convolution of max(plane, 0), in place. The frames that are still needed as they were go round a
/// ring, each between two rows of zeros.
void convolvePlane(const Convolution& layer, Table& plane, Eigen::Index placeCount)
{
    const Eigen::Index frameCount = plane.rows() / placeCount;
    const Eigen::Index ringFrames = 2 * layer.frameStep + 1;
    Table ring = Table::Zero(ringFrames * (placeCount + 2), plane.cols());
    const auto ringRowOf = [&](Eigen::Index frame) { return frame % ringFrames * (placeCount + 2); };
    for (Eigen::Index frame = -layer.frameStep; frame < frameCount; ++frame) {
        if (const Eigen::Index coming = frame + layer.frameStep; coming < frameCount)
            copyRectified(&plane(coming * placeCount, 0), placeCount * plane.cols(),
                          &ring(ringRowOf(coming) + 1, 0));
        if (frame < 0)
            continue;
        addToEachRow(&plane(frame * placeCount, 0), placeCount, layer.bias.data(), plane.cols());
        for (int tap = 0; tap < layer.frameTaps; ++tap) {
            const Eigen::Index other = frame + Eigen::Index{tap - 1} * layer.frameStep;
            if (other >= 0 && other < frameCount)
                layer.addTap(tap, &ring(ringRowOf(other), 0), &plane(frame * placeCount, 0), placeCount);
        }
    }
}

/// The same for the summary, which has a row for each frame and some to spare.
void convolveSummary(const Convolution& layer, Table& summary, int frameCount)
{
    const Eigen::Index step = layer.frameStep;
    Table padded = Table::Zero(summary.rows() + 2 * step, summary.cols());
    padded.middleRows(step, frameCount) = summary.topRows(frameCount).max(0);
    addToEachRow(summary.data(), summary.rows(), layer.bias.data(), summary.cols());
    for (int tap = 0; tap < layer.frameTaps; ++tap)
        layer.addTap(tap, &padded(tap * step, 0), summary.data(), summary.rows());
}

void runStage(const SoundSources& sources, Table& plane, Table& summary, int frameCount)
{
    const Eigen::Index placeCount = plane.rows() / frameCount;
    for (const Convolution& layer : sources.onPlane)
        convolvePlane(layer, plane, placeCount);

    Table pooled = Table::Zero(summary.rows(), 2 * plane.cols());
    for (int frame = 0; frame < frameCount; ++frame) {
        auto mean = pooled.row(frame).head(plane.cols());
        auto greatest = pooled.row(frame).tail(plane.cols());
        greatest = plane.row(frame * placeCount);
        for (Eigen::Index row = frame * placeCount; row < (frame + 1) * placeCount; ++row) {
            mean += plane.row(row);
            greatest = greatest.max(plane.row(row));
        }
        mean /= static_cast<float>(placeCount);
    }
    Table added;
    sources.gather.apply(pooled, added);
    summary += added;
    for (const Convolution& layer : sources.onSummary)
        convolveSummary(layer, summary, frameCount);
    sources.spread.apply(summary.max(0), added);
    for (int frame = 0; frame < frameCount; ++frame)
        addToEachRow(&plane(frame * placeCount, 0), placeCount, &added(frame, 0), plane.cols());
}

} // namespace layers

struct Network::Weights {
    using Convolution = layers::Convolution;

    Convolution entry;
    layers::Table placeBias;
    Convolution narrow;
    std::vector<layers::SoundSources> stages;
    Convolution head;
    Convolution frameHead;
};

Network::Network(std::span<const unsigned char> bytes)
{
    using namespace layers;
    WeightReader reader(bytes);
    auto weights = std::make_unique<Weights>();
    const int placeCount = reader.count();
    WeightReader::require(placeCount % productRowMultiple == 0);
    weights->stages.resize(reader.count());
    weights->entry = reader.convolution();
    weights->placeBias = reader.table(placeCount, weights->entry.outputCount);
    weights->narrow = reader.convolution();
    for (layers::SoundSources& sources : weights->stages)
        sources = {reader.convolutions(), reader.convolution(), reader.convolutions(), reader.convolution()};
    weights->head = reader.convolution();
    weights->frameHead = reader.convolution();
    m_weights = std::move(weights);
}

Network::~Network() = default;

void Network::run(int frameCount, const FrameSource& source, const FrameSink& sink) const
{
    using namespace layers;
    if (frameCount == 0)
        return;
    const Weights& weights = *m_weights;
    const Eigen::Index placeCount = weights.placeBias.rows();
    Table plane(frameCount * placeCount, weights.narrow.outputCount);
    Table inputs(placeCount, weights.entry.inputCount);
    Table hidden;
    Table outputs;
    for (int frame = 0; frame < frameCount; ++frame) {
        source(frame, std::span(inputs.data(), inputs.size()));
        weights.entry.apply(inputs, hidden);
        hidden = (hidden + weights.placeBias).max(0);
        weights.narrow.apply(hidden, outputs);
        plane.middleRows(frame * placeCount, placeCount) = outputs;
    }

    Table summary = Table::Zero(roundedUp(frameCount, productRowMultiple), weights.frameHead.inputCount);
    for (const layers::SoundSources& sources : weights.stages)
        runStage(sources, plane, summary, frameCount);

    Table ofFrames;
    weights.frameHead.apply(summary.max(0), ofFrames);
    Table byPlace;
    hidden.resize(placeCount, plane.cols());
    for (int frame = 0; frame < frameCount; ++frame) {
        copyRectified(&plane(frame * placeCount, 0), hidden.size(), hidden.data());
        weights.head.apply(hidden, outputs);
        byPlace = outputs.leftCols(weights.head.outputCount);
        sink(frame, std::span(byPlace.data(), byPlace.size()),
             std::span(&ofFrames(frame, 0), weights.frameHead.outputCount));
    }
}

} // namespace fushi
