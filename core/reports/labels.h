#pragma once

#include <QString>

namespace fushi {

/// "12.345" below a minute and "2:03.450" from there on, with the locale's decimal mark.
QString timeLabel(double seconds, int decimals);

/// In the locale, with a true minus sign.
QString numberLabel(double value, int decimals);

/// As in "E4 +3 c", or "E4" when in tune.
QString pitchLabel(double cents);

/// Users' text for a place that would read markup in it.
QString plainToolTip(const QString& text);
QString plainMenuText(QString text);

/// On one line, and without its middle if it is too long for a table or a legend. Names often differ at the
/// end.
QString shortenedName(const QString& name);

} // namespace fushi
