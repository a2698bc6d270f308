#pragma once

#include "core/formats/content/reading.h"

#include <memory>

namespace fushi {

/// The values of a Praat file, one after another. Its long, short and binary forms hold the same values in
/// the same order, so one reader of each object serves all three. Throws FileError.
class PraatStream {
public:
    /// How many bytes the binary form spends on a count, or on the length of a string.
    enum class Width { Narrow, Wide };

    static std::unique_ptr<PraatStream> open(Reading& reading);
    virtual ~PraatStream() = default;

    /// NaN where Praat has "undefined".
    virtual double real() = 0;
    virtual qint64 count(Width width) = 0;
    virtual QString string(Width width) = 0;
    virtual bool exists() = 0;
    virtual bool isAtEnd() = 0;
    virtual FileError error(const QString& cause) const = 0;

    /// Passes over an object's start and end.
    void skipDomain()
    {
        real();
        real();
    }
};

/// With as many digits as give the same number back.
QByteArray praatNumber(double value);

/// The lines that open a text file, down to the object's start and end.
QByteArray praatHeader(const QByteArray& objectClass, TimeSpan domain);

} // namespace fushi
