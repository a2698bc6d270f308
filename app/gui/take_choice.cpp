#include "app/gui/take_choice.h"

#include "widgets/controls/control_makers.h"

#include <QCoreApplication>

namespace fushi {

OtherTakeChoice::OtherTakeChoice(Editor& editor, const QString& name, QString noneText)
    : m_editor(editor), m_noneText(std::move(noneText))
{
    setAccessibleName(name);
    setFocusPolicy(Qt::TabFocus);
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(12);
    ignoreWheelUnlessFocused(*this);
    connect(&editor.workspace().document(), &Document::replaced, this, [this] {
        if (!m_stored)
            setCurrentIndex(0);
    });
    connect(&editor.workspace().document(), &Document::changed, this, &OtherTakeChoice::follow);
    connect(&editor, &Editor::takeSwitched, this, &OtherTakeChoice::follow);
    follow();
}

void OtherTakeChoice::storeIn(std::function<TakeId(const Take&)> get, std::function<void(Take&, TakeId)> set)
{
    m_stored = std::move(get);
    connect(this, &QComboBox::currentIndexChanged, this, [this, set = std::move(set)] {
        m_editor.edit(QCoreApplication::translate("OtherTakeChoice", "Change %1").arg(accessibleName()),
                      [&](Take& take) { set(take, currentData().toInt()); });
    });
    follow();
}

void OtherTakeChoice::dropMissingTake()
{
    if (!chosen())
        setCurrentIndex(0);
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
    const QVariant wanted = m_stored ? m_stored(m_editor.take()) : currentData();
    if (m_stored && std::ranges::count(others, wanted.toInt(), &std::pair<TakeId, QString>::first) == 0)
        others.emplace_back(wanted.toInt(), QCoreApplication::translate("OtherTakeChoice", "Another take"));
    const QSignalBlocker blocker(m_stored ? this : nullptr); // following the take is no edit of it
    if (std::exchange(m_listed, others) != others) {
        clear();
        for (const auto& [id, name] : others)
            addItem(name, id);
    }
    setCurrentIndex(std::max(findData(wanted), 0));
    setEnabled(count() > 1);
}

} // namespace fushi
