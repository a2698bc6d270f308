#include "app/gui/take_choice.h"

#include "widgets/controls/control_makers.h"

namespace fushi {

OtherTakeChoice::OtherTakeChoice(Editor& editor, const QString& name, QString noneText)
    : m_editor(editor), m_noneText(std::move(noneText))
{
    setAccessibleName(name);
    setFocusPolicy(Qt::TabFocus);
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(12);
    ignoreWheelUnlessFocused(*this);
    connect(&editor.workspace().document(), &Document::replaced, this, [this] { setCurrentIndex(0); });
    connect(&editor.workspace().document(), &Document::changed, this, &OtherTakeChoice::follow);
    connect(&editor, &Editor::takeSwitched, this, &OtherTakeChoice::follow);
    follow();
}

Shared<Take> OtherTakeChoice::chosen() const
{
    return m_editor.workspace().document().project().find(currentData().toInt());
}

void OtherTakeChoice::follow()
{
    QList<std::pair<TakeId, QString>> others{{0, m_noneText}};
    for (const Shared<Take>& take : m_editor.workspace().document().project().takes) {
        if (take->id != m_editor.take().id)
            others.emplace_back(take->id, take->name.simplified());
    }
    if (std::exchange(m_listed, others) == others)
        return;
    const QVariant wanted = currentData();
    clear();
    for (const auto& [id, name] : others)
        addItem(name, id);
    setCurrentIndex(std::max(findData(wanted), 0));
    setEnabled(count() > 1);
}

} // namespace fushi
