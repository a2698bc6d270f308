#pragma once

#include "widgets/timeline/editor.h"

#include <QComboBox>

namespace fushi {

/// A choice of one of the project's takes other than the one on show, or of none.
class OtherTakeChoice : public QComboBox {
public:
    OtherTakeChoice(Editor& editor, const QString& name, QString noneText);

    /// Keeps the choice in the take on show, so that it is saved and undone, and results can rest on it.
    void storeIn(std::function<TakeId(const Take&)> get, std::function<void(Take&, TakeId)> set);
    /// Before an analysis: a stored choice of a take that the project does not hold becomes none.
    void dropMissingTake();
    /// Null for none.
    Shared<Take> chosen() const;

private:
    void follow();

    Editor& m_editor;
    QString m_noneText;
    std::function<TakeId(const Take&)> m_stored;
    QList<std::pair<TakeId, QString>> m_listed;
};

} // namespace fushi
