#pragma once

#include "core/alignment/phone_model.h"

#include <QByteArray>
#include <QString>

namespace fushi {

// Phone models as HTK's text `hmmdefs`. Fushi's own features go by the kind <USER>.

/// Monophones with diagonal covariances, in one stream. Throws FileError.
PhoneModel readPhoneModel(const QString& path);
QByteArray phoneModelText(const PhoneModel& model);

/// The model that comes with Fushi; read when first asked for.
const PhoneModel& builtInPhoneModel();

} // namespace fushi
