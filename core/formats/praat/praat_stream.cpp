#include "core/formats/praat/praat_stream.h"

#include "core/files/number_text.h"
#include "core/formats/content/byte_reader.h"

#include <QLocale>

#include <cmath>

namespace fushi {
namespace {

constexpr QByteArrayView binarySignature = "ooBinaryFile";

/// Only numbers, quoted strings and <flags> count. Names, [indices] and ! comments are there for people.
class PraatText final : public PraatStream {
public:
    explicit PraatText(Reading& reading) : m_path(reading.path()), m_text(reading.text()) {}

    double real() override
    {
        const QStringView word = nextWord();
        if (word == u"--undefined--")
            return std::nan("");
        if (const std::optional<double> value = parseNumber(word))
            return *value;
        throw error(Reading::tr("a number should stand here, not %1.").arg(quoted(word)));
    }

    qint64 count(Width /*width*/) override
    {
        const double value = real();
        if (!(value >= 0 && value <= std::numeric_limits<int>::max() && value == std::floor(value)))
            throw error(Reading::tr("%1 is not a possible count.").arg(value));
        return static_cast<qint64>(value);
    }

    QString string(Width /*width*/) override
    {
        if (isAtEnd() || m_text.at(m_position) != u'"') {
            const QStringView word = nextWord();
            throw error(Reading::tr("text in quotes should stand here, not %1.").arg(quoted(word)));
        }
        QString text;
        while (true) {
            const qsizetype closing = m_text.indexOf(u'"', m_position + 1);
            if (closing < 0)
                throw error(Reading::tr("a quotation mark opens here and never closes."));
            text += QStringView(m_text).sliced(m_position + 1, closing - m_position - 1);
            m_position = closing + 1;
            if (m_position == m_text.size() || m_text.at(m_position) != u'"')
                break;
            text += u'"';
        }
        if (m_position < m_text.size() && !m_text.at(m_position).isSpace() &&
            m_text.at(m_position) != u'\x1A')
            throw error(Reading::tr("a quotation mark within a text must be doubled."));
        return text;
    }

    bool exists() override { return nextWord() == u"<exists>"; }

    bool isAtEnd() override
    {
        while (m_position < m_text.size()) {
            const QChar first = m_text.at(m_position);
            if (first.isDigit() || QStringView(u"\"<-+.−").contains(first))
                return false;
            if (first == u'!' || first == u'[')
                skipUntil([&](QChar next) { return next == u'\n' || (first == u'[' && next == u']'); });
            else if (endsWord(first))
                ++m_position;
            else
                skipUntil(endsWord);
        }
        return true;
    }

    FileError error(const QString& cause) const override
    {
        return {m_path, QStringView(m_text).first(m_position).count(u'\n') + 1, cause};
    }

private:
    static bool endsWord(QChar character) { return character.isSpace() || character == u'='; }

    template <typename Condition>
    void skipUntil(Condition&& stops)
    {
        while (m_position < m_text.size() && !stops(m_text.at(m_position)))
            ++m_position;
    }

    QStringView nextWord()
    {
        if (isAtEnd())
            throw error(Reading::tr("the file ends before all that it announces."));
        const qsizetype start = m_position;
        skipUntil(endsWord);
        return QStringView(m_text).sliced(start, m_position - start);
    }

    QString m_path;
    QString m_text;
    qsizetype m_position = 0;
};

class PraatBinary final : public PraatStream {
public:
    explicit PraatBinary(const Reading& reading) : m_bytes(reading) { m_bytes.bytes(binarySignature.size()); }

    double real() override { return m_bytes.next<double>(); }

    qint64 count(Width width) override
    {
        return width == Width::Wide ? m_bytes.next<quint32>() : m_bytes.next<quint16>();
    }

    QString string(Width width) override
    {
        const auto nextLength = [&]() -> int {
            return width == Width::Wide ? m_bytes.next<quint16>() : m_bytes.next<quint8>();
        };
        // The greatest length announces UTF-16, and the true length follows, counted in code points.
        if (const int length = nextLength(); length != (width == Width::Wide ? 0xFFFF : 0xFF))
            return QString::fromLatin1(m_bytes.bytes(length));
        QString text;
        for (int left = nextLength(); left > 0; left -= text.back().isHighSurrogate() ? 0 : 1)
            text += QChar(m_bytes.next<quint16>());
        return text;
    }

    bool exists() override { return m_bytes.next<quint8>() != 0; }
    bool isAtEnd() override { return m_bytes.remaining() == 0; }
    FileError error(const QString& cause) const override { return m_bytes.error(cause); }

private:
    ByteReader m_bytes;
};

} // namespace

std::unique_ptr<PraatStream> PraatStream::open(Reading& reading)
{
    if (reading.bytes().startsWith(binarySignature))
        return std::make_unique<PraatBinary>(reading);
    return std::make_unique<PraatText>(reading);
}

QByteArray praatNumber(double value)
{
    return QByteArray::number(value, 'g', QLocale::FloatingPointShortest);
}

QByteArray praatHeader(const QByteArray& objectClass, TimeSpan domain)
{
    return "File type = \"ooTextFile\"\nObject class = \"" + objectClass +
           "\"\n\nxmin = " + praatNumber(domain.startSeconds) + "\nxmax = " + praatNumber(domain.endSeconds) +
           '\n';
}

} // namespace fushi
