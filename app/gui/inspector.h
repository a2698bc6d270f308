#pragma once

#include <QWidget>

#include <array>

class QButtonGroup;
class QHBoxLayout;
class QStackedWidget;

namespace fushi {

/// The panels beside the timeline, one at a time. Their names stand in two rows, as one would not hold them.
class Inspector : public QWidget {
public:
    enum class Row { Studies, General };

    Inspector();

    void addPanel(Row row, const QString& title, QWidget* panel);
    void showPanel(QWidget* panel);
    Row shownRow() const;

private:
    QButtonGroup* m_buttons;
    std::array<QHBoxLayout*, 2> m_rows;
    QStackedWidget* m_panels;
};

} // namespace fushi
