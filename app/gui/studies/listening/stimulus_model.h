#pragma once

#include "app/gui/studies/listening/current_test.h"

#include <QAbstractTableModel>

namespace fushi {

/// The test's sounds, whose items and labels can be typed over.
class StimulusModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { ItemColumn, LabelColumn, LengthColumn, ColumnCount };

    explicit StimulusModel(CurrentTest& current);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    CurrentTest& m_current;
    std::vector<Stimulus> m_stimuli;
};

} // namespace fushi
