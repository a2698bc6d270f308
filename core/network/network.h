#pragma once

#include <functional>
#include <memory>
#include <span>

namespace fushi {

/// A small convolutional network over a plane of frames by places, which are pitches or bands of frequency.
///
/// Two dense layers take each place's inputs to its channels. Each stage then has residual 3×3 convolutions,
/// dilated in time, and a summary of the frame: the mean and the maximum over its places, convolved in time
/// and added back to every place. training/network.py is the same network, and writes its weights.
class Network {
public:
    /// Fills in the frame's inputs, place by place.
    using FrameSource = std::function<void(int frame, std::span<float> inputs)>;
    /// Gets the frame's outputs, place by place, and those of the frame as a whole.
    using FrameSink =
        std::function<void(int frame, std::span<const float> byPlace, std::span<const float> ofFrame)>;

    /// Throws std::invalid_argument if the bytes are not a network.
    explicit Network(std::span<const unsigned char> bytes);
    ~Network();

    /// Both functions are called for each frame in order. Any number of threads may run one network.
    void run(int frameCount, const FrameSource& source, const FrameSink& sink) const;

private:
    struct Weights;

    std::unique_ptr<const Weights> m_weights;
};

// The files of resources/singer, which the build turns into source.
std::span<const unsigned char> singerNetworkBytes();
std::span<const unsigned char> separationNetworkBytes();
std::span<const unsigned char> vowelsNetworkBytes();

} // namespace fushi
