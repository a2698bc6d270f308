#pragma once

#include <QColor>

class QPalette;

namespace fushi {

/// The timeline's colours. The curves' come from Okabe and Ito's set, which colour-blind eyes tell apart.
struct Theme {
    QColor margin;
    QColor lane;
    QColor text;
    QColor faintText;
    QColor grid;
    QColor loudest; ///< the spectrogram runs from `lane` to this
    QColor sung;
    QColor corrected;
    QColor model;
    QColor power;
    QColor note;
    QColor selection;
    QColor playhead;

    bool isGreyscale = false; ///< curves then differ by their dashes

    static Theme of(const QPalette& palette);
    static Theme forPaper(bool isGreyscale);

    bool operator==(const Theme&) const = default;
};

QColor withAlpha(QColor colour, double alpha);

} // namespace fushi
