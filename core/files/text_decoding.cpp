#include "core/files/text_decoding.h"

#include "core/files/encodings.h"

#include <QCoreApplication>
#include <QStringConverter>

#include <uchardet.h>

#include <memory>
#include <optional>
#include <stdexcept>

namespace fushi {
namespace {

std::optional<QString> decodeStrictly(QByteArrayView bytes, const QByteArray& encoding)
{
    const std::optional<DecodedText> decoded = decodedAs(bytes, encoding);
    return decoded && !decoded->isDamaged ? std::optional(decoded->text) : std::nullopt;
}

/// Digits and separators are ASCII in any language, so in UTF-16 many bytes of one parity are zero.
std::optional<QByteArray> unmarkedUtf16(QByteArrayView bytes)
{
    const qsizetype pairCount = std::min<qsizetype>(bytes.size() / 2, 2048);
    qsizetype zerosFirst = 0;
    qsizetype zerosSecond = 0;
    for (qsizetype pair = 0; pair < pairCount; ++pair) {
        zerosFirst += bytes[2 * pair] == 0 ? 1 : 0;
        zerosSecond += bytes[2 * pair + 1] == 0 ? 1 : 0;
    }
    if (5 * std::abs(zerosFirst - zerosSecond) <= pairCount)
        return std::nullopt;
    return zerosSecond > zerosFirst ? "UTF-16LE" : "UTF-16BE";
}

struct JapaneseReading {
    QByteArray encoding;
    double score = 0;
    bool hasWideForms = false; ///< kana, punctuation or digits, which Western text hardly ever turns into
    bool hasKana = false;
    bool hasOtherSigns = false;
    bool hasBoxLines = false;

    /// Chinese and Korean encodings share EUC-JP's punctuation, and their accents come out as box lines.
    bool isSure() const { return (hasKana || !hasOtherSigns) && !hasBoxLines; }
};

/// Statistical detectors need a paragraph, and the lyrics of a score may be three kana.
JapaneseReading readAsJapanese(QByteArrayView bytes, const QByteArray& encoding)
{
    JapaneseReading reading{encoding};
    const QString text = decodeStrictly(bytes, encoding).value_or(QString());
    const auto isLatinLetterAt = [&](qsizetype index) {
        return index >= 0 && index < text.size() && text[index].unicode() < 0x80 && text[index].isLetter();
    };
    for (qsizetype index = 0; index < text.size(); ++index) {
        const char16_t code = text[index].unicode();
        if (code < 0x80)
            continue;
        const bool isWideForm = (code >= 0x3000 && code <= 0x30FF) || (code >= 0xFF01 && code <= 0xFF5E);
        reading.hasKana |= code > 0x3040 && code <= 0x30FF;
        reading.hasOtherSigns |= !isWideForm;
        reading.hasBoxLines |= code >= 0x2500 && code <= 0x257F;
        if (isWideForm) {
            reading.score += 3;
            reading.hasWideForms = true;
        } else if (isLatinLetterAt(index - 1) || isLatinLetterAt(index + 1) ||
                   text[index].category() == QChar::Other_PrivateUse) {
            reading.score -= 1; // an accented letter, misread
        } else {
            const bool isHalfWidthKana = code >= 0xFF61 && code <= 0xFF9F;
            reading.score += isHalfWidthKana ? 0.4 : 1;
        }
    }
    return reading;
}

/// As when a few bytes were pasted in from another file.
bool isMostlyUtf8(QByteArrayView bytes)
{
    const QString text = QString::fromUtf8(bytes);
    const qsizetype brokenCount = text.count(QChar::ReplacementCharacter);
    return std::ranges::count_if(text, [](QChar character) { return character.unicode() >= 0x80; }) >
           3 * brokenCount;
}

QByteArray detectStatistically(QByteArrayView bytes)
{
    const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), bytes.data(), std::min<qsizetype>(bytes.size(), 1 << 20));
    uchardet_data_end(detector.get());
    return uchardet_get_charset(detector.get());
}

} // namespace

EncodingGuess guessEncoding(QByteArrayView bytes, const QByteArray& declared)
{
    if (const std::optional<QStringConverter::Encoding> marked = QStringConverter::encodingForData(bytes))
        return {QStringConverter::nameForEncoding(*marked)};
    if (const std::optional<QByteArray> utf16 = unmarkedUtf16(bytes))
        return {*utf16};
    if (decodeStrictly(bytes, "UTF-8"))
        return {"UTF-8"};
    if (!declared.isEmpty() && !declared.toUpper().startsWith("UTF") && decodeStrictly(bytes, declared))
        return {declared};

    const JapaneseReading shiftJis = readAsJapanese(bytes, "Shift_JIS");
    const JapaneseReading eucJp = readAsJapanese(bytes, "EUC-JP");
    const JapaneseReading& japanese = eucJp.score > shiftJis.score ? eucJp : shiftJis;
    if (japanese.hasWideForms && japanese.score > 0)
        return {japanese.encoding, japanese.isSure()};
    if (isMostlyUtf8(bytes))
        return {"UTF-8", false};
    constexpr qsizetype enoughForStatistics = 40;
    if (std::count_if(bytes.begin(), bytes.end(), [](char byte) { return (byte & 0x80) != 0; }) >=
        enoughForStatistics) {
        QByteArray detected = detectStatistically(bytes);
        if (!detected.isEmpty() && decodeStrictly(bytes, detected))
            return {detected, false};
    }
    return {japanese.score > 0 ? japanese.encoding : "windows-1252", false};
}

QString decodeText(QByteArrayView bytes, const QByteArray& encoding)
{
    std::optional<DecodedText> decoded = decodedAs(bytes, encoding);
    if (!decoded)
        throw std::runtime_error(
            QCoreApplication::translate("TextDecoding", "This system cannot read text in %1.")
                .arg(QString::fromLatin1(encoding))
                .toStdString());
    QString text = std::move(decoded->text);
    while (text.startsWith(QChar::ByteOrderMark))
        text.remove(0, 1);
    if (text.contains(u'\r'))
        text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace(u'\r', u'\n');
    return text;
}

QString decodeText(QByteArrayView bytes)
{
    return decodeText(bytes, guessEncoding(bytes).name);
}

} // namespace fushi
