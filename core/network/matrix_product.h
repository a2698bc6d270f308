#pragma once

#include <span>
#include <vector>

namespace fushi {

/// Products are taken in tiles, so every matrix has room for a multiple of so many rows and columns.
inline constexpr int productRowMultiple = 6;
inline constexpr int productColumnMultiple = 16;

/// sums += inputs · weights. All three are stored row by row.
struct MatrixProduct {
    const float* inputs;
    int inputStride; ///< less than `depth` where rows overlap, as in a convolution
    int depth;
    const float* weights;
    float* sums;
    int rowCount;
    int columnCount;
};

using ProductKernel = void (*)(const MatrixProduct& product);

/// Those that this processor can run, the quickest first. The last is Eigen's, which runs anywhere but has
/// only the vector instructions that every processor of the family has. They differ in rounding alone.
std::span<const ProductKernel> productKernels();

} // namespace fushi
