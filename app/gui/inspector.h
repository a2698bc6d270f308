#pragma once

#include <QWidget>

#include <array>
#include <functional>

class QButtonGroup;
class QHBoxLayout;
class QStackedWidget;

namespace fushi {

class Editor;

/// The panels beside the timeline, one at a time. Their names stand in two rows, as one would not hold them.
/// Under them it tells of any result that is out of date.
class Inspector : public QWidget {
public:
    enum class Row { Studies, General };

    explicit Inspector(const Editor& editor);

    void addPanel(Row row, const QString& title, QWidget* panel, const std::function<void()>& onShown = {});
    void showPanel(QWidget* panel);
    Row shownRow() const;
    /// Whether she has clicked on a panel's name since the project was opened.
    bool isChosenByUser() const { return m_isChosenByUser; }

private:
    QButtonGroup* m_buttons;
    std::array<QHBoxLayout*, 2> m_rows;
    QStackedWidget* m_panels;
    bool m_isChosenByUser = false;
};

} // namespace fushi
