#pragma once

#include "widgets/timeline/editor.h"

#include <QAbstractTableModel>

namespace fushi {

/// The notes, or the labels of the active tier; or, while there is a search, whatever matches in any of them.
class ItemTableModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { Start, Length, Where, Text, ColumnCount };

    ItemTableModel(Editor& editor, QObject* parent);

    /// Case, width and the two kinds of kana make no difference.
    void setSearch(const QString& text);
    bool isSearching() const { return !m_search.isEmpty(); }
    /// Until this is called the rows are those of the take as it was.
    void refresh();

    Item itemAt(int row) const { return m_items[row]; }
    TimeSpan spanAt(int row) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    std::vector<Item> findItems() const;

    Editor& m_editor;
    Shared<Take> m_take;
    bool m_showsNotes = true;
    QString m_search;
    std::vector<Item> m_items; ///< in order of time
};

} // namespace fushi
