#include "core/files/encodings.h"

#include <QByteArrayList>
#include <QScopeGuard>
#include <QStringDecoder>

#include <iconv.h>

#include <array>
#include <cerrno>
#include <cstdint>

namespace fushi {
namespace {

/// Files that go by these names hold Windows' additions too, such as ① and 髙. iconv's own Shift_JIS would
/// also turn every backslash into a yen sign.
QByteArrayList iconvNamesOf(const QByteArray& encoding)
{
    const QByteArray plain = encoding.toLower().replace('-', QByteArray()).replace('_', QByteArray());
    if (QByteArrayList{"shiftjis", "sjis", "xsjis", "mskanji", "windows31j", "ms932"}.contains(plain))
        return {"CP932"};
    if (plain == "eucjp")
        return {"EUC-JP-MS", "EUC-JP"}; // not every iconv has the first
    return {plain == "euckr" ? "CP949" : encoding};
}

std::optional<DecodedText> decodedByIconv(QByteArrayView bytes, const QByteArray& name)
{
    iconv_t converter = iconv_open("UTF-8", name.constData());
    if (reinterpret_cast<std::intptr_t>(converter) == -1)
        return std::nullopt;
    const QScopeGuard closing([converter] { iconv_close(converter); });
    QByteArray utf8;
    bool isDamaged = false;
    char* input = const_cast<char*>(bytes.data()); // NOLINT(*-const-cast): iconv only reads it
    auto inputLeft = static_cast<std::size_t>(bytes.size());
    std::array<char, 4096> block; // NOLINT(*-member-init)
    // A last call without input gives up any letter that waits for an accent.
    for (bool isFlushed = false; !isFlushed;) {
        isFlushed = inputLeft == 0;
        char* output = block.data();
        std::size_t outputLeft = block.size();
        const bool isStuck =
            iconv(converter, isFlushed ? nullptr : &input, &inputLeft, &output, &outputLeft) == SIZE_MAX &&
            errno != E2BIG;
        utf8.append(block.data(), output - block.data());
        if (isStuck && inputLeft > 0) {
            utf8 += "\uFFFD";
            ++input;
            --inputLeft;
        }
        isDamaged |= isStuck;
    }
    return DecodedText{QString::fromUtf8(utf8), isDamaged};
}

std::optional<DecodedText> decodedByQt(QByteArrayView bytes, const QByteArray& encoding)
{
    QStringDecoder decoder(encoding.constData(), QStringDecoder::Flag::Stateless);
    if (!decoder.isValid())
        return std::nullopt;
    const QString text = decoder.decode(bytes);
    // ICU's decoders put in a substitute and report nothing.
    const bool isSubstituted = !encoding.toUpper().startsWith("UTF") &&
                               (text.contains(QChar::ReplacementCharacter) || text.contains(u'\x1A'));
    return DecodedText{text, decoder.hasError() || isSubstituted};
}

} // namespace

std::optional<DecodedText> decodedAs(QByteArrayView bytes, const QByteArray& encoding)
{
    if (encoding.isEmpty()) // which iconv would take for the system's
        return std::nullopt;
    if (!QStringConverter::encodingForName(encoding.constData())) {
        for (const QByteArray& name : iconvNamesOf(encoding)) {
            if (std::optional<DecodedText> decoded = decodedByIconv(bytes, name))
                return decoded;
        }
    }
    return decodedByQt(bytes, encoding);
}

} // namespace fushi
