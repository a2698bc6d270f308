#pragma once

#include "core/studies/nagauta/nagauta.h"

namespace fushi {

std::optional<int> snapshotNamed(const Take& take, const QString& name);
/// A snapshot whose model the take now has, lyrics aside: the preferred one if that is such, and else the
/// first.
std::optional<int> currentSnapshot(const Take& take, int preferred = 0);

/// Keeps the take's model under the name, in the place of any snapshot that has it. Returns its index.
int keepSnapshot(Take& take, const QString& name);
/// As `keepSnapshot`, under the first free name of a numbered series.
int keepNewSnapshot(Take& take);

/// Gives the take the snapshot's model; its lyrics stay. A model that no snapshot has is first kept as a new
/// one, so that switching loses nothing.
void switchToSnapshot(Take& take, int index);

} // namespace fushi
