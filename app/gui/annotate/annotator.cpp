#include "app/gui/annotate/annotator.h"

#include <QCoreApplication>

namespace fushi {

QString textOf(const Take& take, Item item)
{
    return QString::fromStdString(item.kind == Item::Kind::Mark
                                      ? take.tiers[item.index].marks[item.inner].text
                                      : take.score[item.index].lyric);
}

void writeText(Editor& editor, Item item, const QString& text, Document::Gesture gesture)
{
    const auto write = [&](Take& take) {
        if (item.kind == Item::Kind::Mark)
            take.tiers[item.index].marks.change(item.inner,
                                                [&](Mark& mark) { mark.text = text.toStdString(); });
        else
            take.score.change(item.index, [&](Note& note) { note.lyric = text.toStdString(); });
    };
    editor.edit(QCoreApplication::translate("Annotator", "Typing"), write, gesture);
}

} // namespace fushi
