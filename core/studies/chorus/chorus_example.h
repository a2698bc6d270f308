#pragma once

#include "core/project/examples.h"

namespace fushi {

std::vector<ExampleMaker> chorusExamples();

} // namespace fushi
