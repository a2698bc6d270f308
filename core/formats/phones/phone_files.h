#pragma once

#include "core/alignment/aligner.h"
#include "core/alignment/augmentation.h"
#include "core/music/tier.h"

#include <QString>

namespace fushi {

// The readers throw FileError.

/// A libretto, or phones between spaces. A pause or a new line among those starts a phrase.
std::vector<WrittenPhone> readPhoneText(const QString& path);

/// Its labels without the pauses, which may be `SP` and `AP` too. Of a full-context label, the phone itself.
std::vector<TimedPhone> timedPhonesIn(const Tier& tier);
/// Likewise, of the tiers that were read from a file: of that called "phone" or "phones", or else of that
/// with the most labels.
std::vector<TimedPhone> timedPhonesIn(std::span<const Tier> tiers, const QString& path);

/// Lines of `start end phone` in seconds, with `sil` for all the time between the phones.
QByteArray phoneLabels(std::span<const TimedPhone> phones, double endSeconds);

/// For users: the first phone that the model lacks, and those that it has. Empty if it lacks none.
QString explainUnknownPhone(std::span<const WrittenPhone> text, const PhoneModel& model);

} // namespace fushi
