#include "widgets/controls/fonts.h"

#include "core/project/language.h"

#include <QApplication>
#include <QFont>
#include <QFontInfo>

namespace fushi {

void preferJapaneseGlyphs()
{
    QFont font = QApplication::font();
    QStringList families{"Noto Sans CJK JP", "Hiragino Sans", "Yu Gothic UI"};
    // The first family sets the height of a line. An alias such as "Sans Serif" would lose to any that
    // exists.
    families.insert(isJapaneseInUse() ? families.size() : 0, QFontInfo(font).family());
    font.setFamilies(families);
    QApplication::setFont(font);
}

} // namespace fushi
