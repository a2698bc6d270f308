#pragma once

#include "core/project/examples.h"

namespace fushi {

std::vector<ExampleMaker> shoutExamples();

} // namespace fushi
