#pragma once

#include "core/studies/nagauta/maths/fit_quality.h"
#include "core/studies/nagauta/nagauta_tables.h"

#include <QAbstractTableModel>

namespace fushi {

/// Every command of some takes, as they were when last set.
class CommandTableModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column {
        TakeName,
        NoteNumber,
        Lyric,
        Kind,
        Onset,
        FirstMeasure,
        Error = FirstMeasure + 8,
        Remark,
        ColumnCount
    };
    /// What a cell sorts by. An empty one has nothing, and sorts last.
    static constexpr int sortRole = Qt::UserRole;

    struct Row {
        Shared<Take> take;
        GraceIndex index;
        std::optional<double> errorCents;
    };

    using QAbstractTableModel::QAbstractTableModel;

    void setTakes(const Takes& takes);
    const Row& rowAt(int row) const { return m_rows[row]; }

    int rowCount(const QModelIndex& parent = {}) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
    }
    int columnCount(const QModelIndex& parent = {}) const override
    {
        return parent.isValid() ? 0 : ColumnCount;
    }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    std::vector<Row> m_rows;
};

} // namespace fushi
