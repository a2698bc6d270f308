#pragma once

#include "widgets/timeline/editor.h"

#include <QComboBox>

namespace fushi {

/// A choice of one of the project's takes other than the one on show, or of none.
class OtherTakeChoice : public QComboBox {
public:
    OtherTakeChoice(Editor& editor, const QString& name, QString noneText);

    /// Null for none.
    Shared<Take> chosen() const;

private:
    void follow();

    Editor& m_editor;
    QString m_noneText;
    QList<std::pair<TakeId, QString>> m_listed;
};

} // namespace fushi
