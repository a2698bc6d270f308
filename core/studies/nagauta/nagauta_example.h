#pragma once

#include "core/project/examples.h"

namespace fushi {

std::vector<ExampleMaker> nagautaExamples();

} // namespace fushi
