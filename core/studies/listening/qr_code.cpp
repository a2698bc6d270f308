#include "core/studies/listening/qr_code.h"

#include <qrencode.h>

#include <memory>

namespace fushi {

QByteArray qrCodeSvg(const QString& text)
{
    constexpr int margin = 4; // in squares, as the standard asks
    const std::unique_ptr<QRcode, decltype(&QRcode_free)> code(
        QRcode_encodeString8bit(text.toUtf8().constData(), 0, QR_ECLEVEL_M), QRcode_free);
    if (!code)
        throw std::runtime_error("no QR code holds this text");
    QString squares;
    for (int index = 0; index < code->width * code->width; ++index) {
        if ((code->data[index] & 1) != 0)
            squares +=
                QString("M%1 %2h1v1h-1z").arg(margin + index % code->width).arg(margin + index / code->width);
    }
    return QString("<svg xmlns='http://www.w3.org/2000/svg' width='12cm' height='12cm' viewBox='0 0 %1 %1' "
                   "shape-rendering='crispEdges'><rect width='%1' height='%1' fill='white'/><path "
                   "d='%2'/></svg>\n")
        .arg(code->width + 2 * margin)
        .arg(squares)
        .toUtf8();
}

} // namespace fushi
