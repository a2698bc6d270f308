#include "core/network/matrix_product.h"
#include "core/network/network.h"
#include "core/signal/noise.h"
#include "tests/support/test_registry.h"

#include <map>

using namespace fushi;

class NetworkTest : public QObject {
    Q_OBJECT

    static constexpr int placeCount = 6;
    static constexpr int channelCount = 16;

    /// Weights that are all 0 or 1.
    struct Bytes {
        std::vector<unsigned char> bytes{'F', 'U', 'S', 'H', 'I', 'N', 'E', 'T'};

        void counts(std::initializer_list<int> numbers)
        {
            for (const int number : numbers)
                bytes.insert(bytes.end(), {static_cast<unsigned char>(number), 0, 0, 0});
        }
        void floats(int count, int indexOfOne = -1)
        {
            for (int index = 0; index < count; ++index)
                bytes.insert(bytes.end(), {0, static_cast<unsigned char>(index == indexOfOne ? 0x3C : 0)});
        }
        /// That one of its inputs, counted through all taps, goes to its first output.
        void layer(int frameTaps, int placeTaps, int step, int inputs, int outputs, int input)
        {
            counts({frameTaps, placeTaps, step, inputs, outputs});
            floats(frameTaps * placeTaps * inputs * outputs, input * outputs);
            floats(outputs);
        }
    };

    /// Each place adds what lay one place lower two frames before. The summary is the frame's maximum, plus
    /// that of the frame three later, and is added to every place.
    static std::vector<unsigned char> shiftingNetwork()
    {
        Bytes network;
        network.counts({placeCount, 1});
        network.layer(1, 1, 0, 1, channelCount, 0);
        network.floats(placeCount * channelCount);
        network.layer(1, 1, 0, channelCount, channelCount, 0);
        network.counts({1});
        network.layer(3, 3, 2, channelCount, channelCount, 0);
        network.layer(1, 1, 0, 2 * channelCount, channelCount, channelCount);
        network.counts({1});
        network.layer(3, 1, 3, channelCount, channelCount, 2 * channelCount);
        network.layer(1, 1, 0, channelCount, channelCount, 0);
        network.layer(1, 1, 0, channelCount, 1, 0);
        network.layer(1, 1, 0, channelCount, 1, 0);
        return network.bytes;
    }

private Q_SLOTS:
    void everyKernelGivesTheProduct()
    {
        constexpr int rowCount = 12;
        constexpr int depth = 21;
        constexpr int stride = 7;
        std::vector<float> numbers(4000);
        for (std::size_t index = 0; index < numbers.size(); ++index)
            numbers[index] = noiseAt(static_cast<std::int64_t>(index));
        const float* weights = &numbers[200];
        for (const ProductKernel kernel : productKernels()) {
            for (const int columnCount : {16, 32, 48, 64, 128}) {
                std::vector<float> sums(static_cast<std::size_t>(rowCount) * columnCount, 1);
                kernel({numbers.data(), stride, depth, weights, sums.data(), rowCount, columnCount});
                for (int index = 0; index < std::ssize(sums); ++index) {
                    double sum = 1;
                    for (int inner = 0; inner < depth; ++inner)
                        sum += numbers[index / columnCount * stride + inner] *
                               weights[inner * columnCount + index % columnCount];
                    COMPARE_NEAR(sums[index], sum, 1e-4);
                }
            }
        }
    }

    void tapsReachTheFramesAndPlacesThatTheyShould()
    {
        constexpr int frameCount = 11;
        const auto input = [](int frame, int place) {
            return frame < 0 || place < 0 ? 0 : noiseAt(frame * placeCount + place);
        };
        const auto plane = [&](int frame, int place) {
            return std::max(input(frame, place), 0.0F) + std::max(input(frame - 2, place - 1), 0.0F);
        };
        const auto peak = [&](int frame) {
            float greatest = 0;
            for (int place = 0; place < placeCount && frame < frameCount; ++place)
                greatest = std::max(greatest, plane(frame, place));
            return greatest;
        };
        int framesSeen = 0;
        Network(shiftingNetwork())
            .run(
                frameCount,
                [&](int frame, std::span<float> inputs) {
                    for (int place = 0; place < placeCount; ++place)
                        inputs[place] = input(frame, place);
                },
                [&](int frame, std::span<const float> byPlace, std::span<const float> ofFrame) {
                    QCOMPARE(frame, framesSeen++);
                    COMPARE_NEAR(ofFrame[0], peak(frame) + peak(frame + 3), 1e-6);
                    for (int place = 0; place < placeCount; ++place)
                        COMPARE_NEAR(byPlace[place], plane(frame, place) + ofFrame[0], 1e-6);
                });
        QCOMPARE(framesSeen, frameCount);
    }

    void weightsThatAreCutShortAreRefused()
    {
        const std::vector<unsigned char> bytes = shiftingNetwork();
        for (std::size_t length = 0; length < bytes.size(); length += 97)
            QVERIFY_THROWS_EXCEPTION(std::invalid_argument, Network(std::span(bytes).first(length)));
    }

    void theBuiltInWeightsFitInAMegabyte()
    {
        QVERIFY(singerNetworkBytes().size() + separationNetworkBytes().size() <= 1000000);
    }
};

FUSHI_TEST(NetworkTest)
#include "network_test.moc"
