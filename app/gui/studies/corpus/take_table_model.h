#pragma once

#include "core/project/document.h"
#include "core/project/out_of_date.h"
#include "core/studies/corpus/take_columns.h"

#include <QAbstractTableModel>

namespace fushi {

class Workspace;

/// A row for each take that passes the filter: its name, its columns, and what has been done with it.
class TakeTableModel : public QAbstractTableModel {
    Q_OBJECT

public:
    TakeTableModel(Workspace& workspace, QObject* parent)
        : QAbstractTableModel(parent), m_workspace(workspace)
    {
    }

    /// Follows the document. The order of the rows stays while the same takes are shown, so that none moves
    /// away as she types.
    void refresh();
    /// Only takes that have each of its words somewhere in their row.
    void setFilter(const QString& text);
    /// Empty for no groups.
    void setGrouping(const QString& column);
    void sort(int column, Qt::SortOrder order) override;

    const QStringList& columns() const { return m_columns; }
    /// Empty unless that is one of the takes' columns.
    QString columnAt(int section) const { return m_columns.value(section - 1); }
    const Shared<Take>& takeAt(int row) const { return m_rows[row].take; }
    /// As one step. Cells that cannot be edited stay.
    void setCells(const std::vector<std::pair<QModelIndex, QString>>& cells);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    struct Row {
        Shared<Take> take;
        QStringList cells;
        QString warning;
    };

    std::vector<Row> currentRows();
    void arrange();

    Workspace& m_workspace;
    OutOfDateCheck m_check;
    QStringList m_columns;
    std::vector<Row> m_rows;
    std::size_t m_takeCount = 0;
    QStringList m_filter;
    QString m_grouping;
    int m_sortColumn = -1;
    Qt::SortOrder m_sortOrder = Qt::AscendingOrder;
};

} // namespace fushi
