#include "widgets/controls/fonts.h"

#include <QApplication>
#include <QFont>

namespace fushi {

void preferJapaneseGlyphs()
{
    QFont font = QApplication::font();
    font.setFamilies(QStringList{font.family(), "Noto Sans CJK JP", "Hiragino Sans", "Yu Gothic UI"});
    QApplication::setFont(font);
}

} // namespace fushi
