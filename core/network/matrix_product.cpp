#include "core/network/matrix_product.h"

#include <Eigen/Core>

#include <array>
#include <cstring>

namespace fushi {
namespace {

void addProductWithEigen(const MatrixProduct& product)
{
    using Rows = Eigen::Matrix<float, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;
    const Eigen::Map<const Rows, 0, Eigen::OuterStride<>> inputs(
        product.inputs, product.rowCount, product.depth, Eigen::OuterStride<>(product.inputStride));
    Eigen::Map<Rows>(product.sums, product.rowCount, product.columnCount).noalias() +=
        inputs * Eigen::Map<const Rows>(product.weights, product.depth, product.columnCount);
}

// Eigen picks its instructions when it is compiled, so the wider ones of newer processors need a loop of our
// own.
#if defined(__x86_64__) && defined(__GNUC__)
#define FUSHI_HAS_WIDE_KERNELS

using EightFloats = float __attribute__((vector_size(32)));
using SixteenFloats = float __attribute__((vector_size(64)));

/// The columns from `firstColumn` on that fill `Count` vectors. A tile's sums stay in registers.
template <typename Vector, int Count>
[[gnu::always_inline]] inline void addColumns(const MatrixProduct& product, std::ptrdiff_t firstColumn)
{
    constexpr std::ptrdiff_t width = sizeof(Vector) / sizeof(float);
    const std::ptrdiff_t columnCount = product.columnCount;
    for (std::ptrdiff_t firstRow = 0; firstRow < product.rowCount; firstRow += productRowMultiple) {
        float* sums = product.sums + firstRow * columnCount + firstColumn;
        const float* inputs = product.inputs + firstRow * product.inputStride;
        std::array<std::array<Vector, Count>, productRowMultiple> tile{};
        for (std::ptrdiff_t inner = 0; inner < product.depth; ++inner) {
            // The weights are held and the inputs pass, since AVX2's 16 registers have no room for six
            // inputs.
            std::array<Vector, Count> weights{};
#pragma GCC unroll 4
            for (int column = 0; column < Count; ++column) {
                std::memcpy(&weights[column],
                            product.weights + inner * columnCount + firstColumn + column * width,
                            sizeof(Vector));
            }
#pragma GCC unroll 6
            for (std::ptrdiff_t row = 0; row < productRowMultiple; ++row) {
                const float input = inputs[row * product.inputStride + inner];
#pragma GCC unroll 4
                for (int column = 0; column < Count; ++column)
                    tile[row][column] += input * weights[column];
            }
        }
#pragma GCC unroll 6
        for (int row = 0; row < productRowMultiple; ++row) {
#pragma GCC unroll 4
            for (int column = 0; column < Count; ++column) {
                Vector sum;
                std::memcpy(&sum, sums + row * columnCount + column * width, sizeof(Vector));
                sum += tile[row][column];
                std::memcpy(sums + row * columnCount + column * width, &sum, sizeof(Vector));
            }
        }
    }
}

[[gnu::target("avx2,fma")]] void addProductWithAvx2(const MatrixProduct& product)
{
    for (int column = 0; column < product.columnCount; column += productColumnMultiple)
        addColumns<EightFloats, 2>(product, column);
}

[[gnu::target("avx512f")]] void addProductWithAvx512(const MatrixProduct& product)
{
    int column = 0;
    for (; column + 4 * productColumnMultiple <= product.columnCount; column += 4 * productColumnMultiple)
        addColumns<SixteenFloats, 4>(product, column);
    for (; column + 3 * productColumnMultiple <= product.columnCount; column += 3 * productColumnMultiple)
        addColumns<SixteenFloats, 3>(product, column);
    for (; column < product.columnCount; column += productColumnMultiple)
        addColumns<SixteenFloats, 1>(product, column);
}
#endif

} // namespace

std::span<const ProductKernel> productKernels()
{
    static const std::vector<ProductKernel> kernels = [] {
        std::vector<ProductKernel> usable;
#ifdef FUSHI_HAS_WIDE_KERNELS
        if (__builtin_cpu_supports("avx512f"))
            usable.push_back(addProductWithAvx512);
        if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))
            usable.push_back(addProductWithAvx2);
#endif
        usable.push_back(addProductWithEigen);
        return usable;
    }();
    return kernels;
}

} // namespace fushi
