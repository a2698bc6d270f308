#pragma once

#include "core/reports/result_table.h"

#include <QAbstractTableModel>

namespace fushi {

/// Shows a table of results, in the user's language and with the locale's numbers.
class ResultTableModel : public QAbstractTableModel {
    Q_OBJECT

public:
    /// A cell's own value. An unknown one has none, and sorts last.
    static constexpr int sortRole = Qt::UserRole;

    using QAbstractTableModel::QAbstractTableModel;

    void setTable(ResultTable table);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    ResultTable m_table;
};

} // namespace fushi
