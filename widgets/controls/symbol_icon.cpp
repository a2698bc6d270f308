#include "widgets/controls/symbol_icon.h"

#include <QGuiApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>

namespace fushi {
namespace {

/// On a square of 20 by 20.
void paintSymbol(QPainter& painter, Symbol symbol)
{
    switch (symbol) {
    case Symbol::Play: painter.drawPolygon(QPolygonF{{{6, 4}, {16, 10}, {6, 16}}}); break;
    case Symbol::Stop: painter.drawRect(QRectF(5, 5, 10, 10)); break;
    case Symbol::PlaySpan:
        painter.drawPolygon(QPolygonF{{{7.5, 6.5}, {13, 10}, {7.5, 13.5}}});
        painter.drawPolyline(QPolygonF{{{5, 3.5}, {2.5, 3.5}, {2.5, 16.5}, {5, 16.5}}});
        painter.drawPolyline(QPolygonF{{{15, 3.5}, {17.5, 3.5}, {17.5, 16.5}, {15, 16.5}}});
        break;
    case Symbol::Loop:
        painter.drawArc(QRectF(4, 4.5, 12, 12), 90 * 16, 300 * 16);
        painter.drawPolygon(QPolygonF{{{10, 2.5}, {13, 4.5}, {10, 6.5}}});
        break;
    case Symbol::Cross:
        painter.drawLine(5, 5, 15, 15);
        painter.drawLine(5, 15, 15, 5);
        break;
    }
}

class SymbolEngine final : public QIconEngine {
public:
    explicit SymbolEngine(Symbol symbol) : m_symbol(symbol) {}

    QIconEngine* clone() const override { return new SymbolEngine(m_symbol); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        const QColor colour = QGuiApplication::palette().color(
            mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active, QPalette::WindowText);
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->translate(rect.topLeft());
        painter->scale(rect.width() / 20.0, rect.height() / 20.0);
        painter->setPen(QPen(colour, 1.6, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter->setBrush(colour);
        paintSymbol(*painter, m_symbol);
        painter->restore();
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override
    {
        QPixmap picture(size);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        paint(&painter, picture.rect(), mode, state);
        return picture;
    }

private:
    Symbol m_symbol;
};

} // namespace

QIcon symbolIcon(Symbol symbol)
{
    return QIcon(new SymbolEngine(symbol));
}

} // namespace fushi
