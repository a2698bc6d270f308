#pragma once

#include "app/cli/command.h"
#include "core/alignment/aligner.h"

namespace fushi::cli {

/// --model, --no-adapt and --save-singer.
QList<QCommandLineOption> phoneModelOptions();

// These throw FileError.
PhoneModel phoneModelFrom(const Arguments& arguments);
void saveSingerIfAsked(const PhoneModel& adapted, const Arguments& arguments);

Adaptation adaptationFrom(const Arguments& arguments);

} // namespace fushi::cli
