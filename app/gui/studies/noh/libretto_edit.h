#pragma once

#include "core/formats/phones/libretto.h"

#include <QPlainTextEdit>

namespace fushi {

/// A box for a libretto, which shows how it is read. Ruby that is pasted from a web page keeps its readings.
class LibrettoEdit : public QPlainTextEdit {
public:
    /// Shades the kanji without a reading, what is not sung, and what was guessed, each in its colour.
    void showReading(Libretto reading);
    /// Puts the cursor into brackets after the first kanji that has no reading. Returns false if there is
    /// none.
    bool askForReading();

protected:
    void insertFromMimeData(const QMimeData* source) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    Libretto m_reading;
};

} // namespace fushi
