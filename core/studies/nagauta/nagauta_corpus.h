#pragma once

#include "core/project/corpus_parts.h"

namespace fushi {

/// Fits a whole take, with its plain take if it has one.
extern const BatchWork nagautaFitting;

/// As it was sung. Empty for a take that has neither a fit nor ornaments.
std::vector<StyleValue> styleValuesOf(const Shared<Take>& take);

} // namespace fushi
