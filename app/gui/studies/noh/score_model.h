#pragma once

#include "core/studies/noh/maths/chant.h"
#include "widgets/timeline/editor.h"

#include <QAbstractTableModel>

namespace fushi {

/// The paper's table for the take on show, with each phone's start.
class NohScoreModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column {
        SyllableText,
        PhoneName,
        FirstPitch,
        Start = FirstPitch + NohPhone::mostPitches,
        ColumnCount
    };

    NohScoreModel(Editor& editor, QObject* parent);

    int rowCount(const QModelIndex& parent = {}) const override
    {
        return parent.isValid() ? 0 : m_phones.size();
    }
    int columnCount(const QModelIndex& parent = {}) const override
    {
        return parent.isValid() ? 0 : ColumnCount;
    }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    QString textAt(int row, int column) const;
    QString remarkAt(int row, int column) const;
    int rowAfter(const QModelIndex& index) const;
    bool setPitch(int row, std::size_t slot, const QString& text);
    void follow();

    Editor& m_editor;
    NohPhones m_phones;
};

} // namespace fushi
