#pragma once

#include <QString>

#include <optional>

namespace fushi {

/// The seconds of a time that shows its own units: 1:02.5, 0:01:02,5, 1分2.5秒, 1m2.5s, 1′02.5″ or 500 ms.
std::optional<double> parseTimeWithUnits(QStringView text);

/// That, or a number of seconds.
std::optional<double> parseTypedTime(const QString& text);

} // namespace fushi
