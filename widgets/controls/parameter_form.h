#pragma once

#include "widgets/timeline/editor.h"

#include <QWidget>

class QDoubleSpinBox;
class QGridLayout;
class QSlider;

namespace fushi {

/// One number of the take on show.
struct Parameter {
    QString label;
    QString unit;
    QString explanation;
    Limits limits;
    /// The usual values. Without them there is no slider.
    std::optional<Limits> sliderLimits;
    int decimals;
    /// Nothing while the number does not apply.
    std::function<std::optional<double>(const Take&)> get{};
    std::function<void(Take&, double)> set{};
};

/// One of a few named settings of the take on show.
struct NamedChoice {
    QString label;
    QString explanation;
    QStringList names;
    std::function<int(const Take&)> get;
    std::function<void(Take&, int)> set;
};

/// Rows of a label, a slider and a number, which follow the take and edit it. One slide is one undo step.
class ParameterForm : public QWidget {
    Q_OBJECT

public:
    explicit ParameterForm(Editor& editor, QWidget* parent = nullptr);

    void addHeading(const QString& text);
    void addParameter(const Parameter& parameter);
    void addChoice(const NamedChoice& choice);
    void addButton(QAction* action);

Q_SIGNALS:
    /// The user has changed a number.
    void edited();

private:
    struct Row {
        Parameter parameter;
        QDoubleSpinBox* spinBox;
        QSlider* slider;
    };

    void write(const Parameter& parameter, double value);
    void follow();

    Editor& m_editor;
    QGridLayout* m_grid;
    std::vector<Row> m_rows;
    QString m_heading;
    Document::Gesture m_slide = Document::noGesture;
};

} // namespace fushi
