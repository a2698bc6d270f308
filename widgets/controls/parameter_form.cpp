#include "widgets/controls/parameter_form.h"

#include "widgets/controls/control_makers.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QSlider>

namespace fushi {

ParameterForm::ParameterForm(Editor& editor, QWidget* parent)
    : QWidget(parent), m_editor(editor), m_grid(new QGridLayout(this))
{
    m_grid->setContentsMargins(0, 0, 0, 0);
    m_grid->setVerticalSpacing(3);
    m_grid->setColumnStretch(1, 1);
    connect(&editor, &Editor::takeChanged, this, &ParameterForm::follow);
    connect(&editor, &Editor::pickChanged, this, &ParameterForm::follow);
    connect(&editor, &Editor::selectionChanged, this, &ParameterForm::follow);
}

void ParameterForm::addHeading(const QString& text)
{
    m_heading = text;
    QLabel* label = makeNote(text);
    label->setContentsMargins(0, 6, 0, 0);
    m_grid->addWidget(label, m_grid->rowCount(), 0, 1, 3);
}

void ParameterForm::addParameter(const Parameter& parameter)
{
    const int row = m_grid->rowCount();
    const QString name = m_heading.isEmpty() ? parameter.label : tr("%1: %2").arg(m_heading, parameter.label);
    auto* label = new QLabel(parameter.label);
    label->setToolTip(parameter.explanation);
    m_grid->addWidget(label, row, 0);

    QDoubleSpinBox* spinBox = makeNumberBox(name, parameter.unit, parameter.limits, parameter.decimals);
    spinBox->setToolTip(parameter.explanation);
    spinBox->setFixedWidth(fontMetrics().horizontalAdvance("0.000 rad/ms") + 28);
    connect(spinBox, &QDoubleSpinBox::valueChanged, this,
            [this, parameter](double value) { write(parameter, value); });
    m_grid->addWidget(spinBox, row, 2);

    QSlider* slider = nullptr;
    if (parameter.sliderLimits) {
        const double scale = std::pow(10, parameter.decimals);
        slider = new QSlider(Qt::Horizontal);
        slider->setAccessibleName(name);
        slider->setToolTip(parameter.explanation);
        slider->setRange(static_cast<int>(std::lround(parameter.sliderLimits->least * scale)),
                         static_cast<int>(std::lround(parameter.sliderLimits->most * scale)));
        slider->setPageStep(std::max(1, (slider->maximum() - slider->minimum()) / 20));
        slider->setFocusPolicy(Qt::TabFocus); // a slide leaves the keys with the timeline
        slider->setMinimumWidth(60);
        ignoreWheelUnlessFocused(*slider);
        connect(slider, &QSlider::sliderPressed, this,
                [this] { m_slide = m_editor.workspace().document().newGesture(); });
        connect(slider, &QSlider::sliderReleased, this, [this] { m_slide = Document::noGesture; });
        connect(slider, &QSlider::valueChanged, this,
                [this, parameter, scale](int steps) { write(parameter, steps / scale); });
        m_grid->addWidget(slider, row, 1);
    }
    m_rows.push_back({parameter, spinBox, slider});
    follow();
}

void ParameterForm::addChoice(const NamedChoice& choice)
{
    const int row = m_grid->rowCount();
    QComboBox* box = makeChoiceBox(choice.label, choice.names);
    box->setToolTip(choice.explanation);
    m_grid->addWidget(new QLabel(choice.label), row, 0);
    m_grid->addWidget(box, row, 1, 1, 2);
    connect(box, &QComboBox::activated, this, [this, choice](int index) {
        m_editor.edit(tr("Change %1").arg(choice.label), [&](Take& take) { choice.set(take, index); });
    });
    const auto show = [this, box, choice] { box->setCurrentIndex(choice.get(m_editor.take())); };
    connect(&m_editor, &Editor::takeChanged, box, show);
    connect(&m_editor, &Editor::pickChanged, box, show);
}

void ParameterForm::addButton(QAction* action)
{
    m_grid->addWidget(makeButton(action), m_grid->rowCount(), 1, 1, 2);
}

void ParameterForm::write(const Parameter& parameter, double value)
{
    if (parameter.get(m_editor.take()))
        m_editor.edit(
            tr("Change %1").arg(parameter.label),
            [&](Take& take) { parameter.set(take, parameter.limits.clamp(value)); }, m_slide);
    follow(); // the edit may have gone less far than asked
    Q_EMIT edited();
}

void ParameterForm::follow()
{
    for (const Row& row : m_rows) {
        const std::optional<double> value = row.parameter.get(m_editor.take());
        if (!value)
            continue;
        showNumber(*row.spinBox, *value);
        if (row.slider != nullptr && !row.slider->isSliderDown()) {
            const QSignalBlocker blocker(row.slider);
            row.slider->setValue(static_cast<int>(std::lround(row.parameter.sliderLimits->clamp(*value) *
                                                              std::pow(10, row.parameter.decimals))));
        }
    }
}

} // namespace fushi
