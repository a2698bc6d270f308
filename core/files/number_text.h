#pragma once

#include <QString>

#include <optional>

namespace fushi {

enum class DecimalMark { Unknown, Point, Comma };

/// A finite number as people type it, in any locale: with a decimal point or comma, grouped thousands, an
/// exponent, full-width digits or a true minus sign. "1,046" is a fraction unless `mark` is Point.
std::optional<double> parseNumber(QStringView text, DecimalMark mark = DecimalMark::Unknown);

/// The decimal mark that this number alone proves: "0,5" does, and "1,046" does not.
DecimalMark provenDecimalMark(QStringView text);

/// With a decimal point and no trailing zeros.
QByteArray formatNumber(double value, int decimals);

} // namespace fushi
