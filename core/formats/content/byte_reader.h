#pragma once

#include "core/formats/content/reading.h"

#include <QtEndian>

namespace fushi {

/// Reads a stretch of a binary file, big end first. Throws FileError rather than pass the stretch's end.
class ByteReader {
public:
    explicit ByteReader(const Reading& reading) : m_reading(reading), m_rest(reading.bytes()) {}

    qsizetype remaining() const { return m_rest.size(); }

    QByteArrayView bytes(qint64 count)
    {
        if (count > remaining())
            throw error(Reading::tr("the data ends too early; the file is cut short or damaged."));
        const QByteArrayView taken = m_rest.first(count);
        m_rest = m_rest.sliced(count);
        return taken;
    }

    template <typename Number>
    Number next()
    {
        return qFromBigEndian<Number>(bytes(sizeof(Number)).data());
    }

    /// Passes over the next bytes, and returns a reader of them alone.
    ByteReader section(qint64 count)
    {
        ByteReader inner = *this;
        inner.m_rest = bytes(count);
        return inner;
    }

    FileError error(const QString& cause) const
    {
        const qsizetype position = m_rest.data() - m_reading.bytes().constData();
        return m_reading.error(Reading::tr("byte %1: %2").arg(QString::number(position), cause));
    }

private:
    const Reading& m_reading;
    QByteArrayView m_rest;
};

} // namespace fushi
