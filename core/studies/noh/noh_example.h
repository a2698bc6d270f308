#pragma once

#include "core/project/examples.h"

namespace fushi {

std::vector<ExampleMaker> nohExamples();

} // namespace fushi
