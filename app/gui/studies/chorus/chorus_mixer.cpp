#include "app/gui/studies/chorus/chorus_pages.h"
#include "core/reports/labels.h"
#include "core/studies/chorus/maths/chorus.h"
#include "widgets/controls/control_makers.h"
#include "widgets/timeline/editor.h"

#include <QCheckBox>
#include <QCoreApplication>
#include <QGridLayout>
#include <QSlider>

namespace fushi {
namespace {

class ChorusMixer final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(ChorusMixer)

public:
    explicit ChorusMixer(Editor& editor) : m_editor(editor), m_grid(new QGridLayout(this))
    {
        m_grid->setContentsMargins(0, 0, 0, 0);
        m_grid->setVerticalSpacing(0);
        m_grid->setColumnStretch(0, 2);
        m_grid->setColumnStretch(1, 1);
        connect(&editor.workspace().document(), &Document::changed, this, [this] { follow(); });
    }

private:
    struct Row {
        TakeId id;
        QCheckBox* isHeard;
        QSlider* level;
    };

    void addRow()
    {
        const std::size_t index = m_rows.size();
        const Row row{0, new QCheckBox, new QSlider(Qt::Horizontal)};
        row.isHeard->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        row.level->setRange(static_cast<int>(ChorusPart::levelLimits.least),
                            static_cast<int>(ChorusPart::levelLimits.most));
        row.level->setPageStep(3);
        ignoreWheelUnlessFocused(*row.level);
        int column = 0;
        for (QWidget* control : std::initializer_list<QWidget*>{row.isHeard, row.level}) {
            control->setFocusPolicy(Qt::TabFocus);
            m_grid->addWidget(control, static_cast<int>(index), column++);
        }
        m_rows.push_back(row);
        Document& document = m_editor.workspace().document();
        connect(row.isHeard, &QCheckBox::clicked, this, [this, &document, index](bool isHeard) {
            document.editTake(m_rows[index].id, tr("Mute or Unmute"),
                              [&](Take& take) { take.study<ChorusPart>().isMuted = !isHeard; });
        });
        connect(row.level, &QSlider::sliderPressed, this,
                [this, &document] { m_slide = document.newGesture(); });
        connect(row.level, &QSlider::sliderReleased, this, [this] { m_slide = Document::noGesture; });
        connect(row.level, &QSlider::valueChanged, this, [this, &document, index](int db) {
            document.editTake(
                m_rows[index].id, tr("Change Level"),
                [&](Take& take) { take.study<ChorusPart>().levelDb = db; }, m_slide);
            m_editor.tell(tr("Level: %1 dB").arg(numberLabel(db, 0)));
        });
    }

    void follow()
    {
        std::vector<Shared<Take>> parts = m_editor.project().takes;
        std::erase_if(parts, [](const Shared<Take>& take) {
            return take->study<ChorusPart>().role == ChorusRole::None;
        });
        while (m_rows.size() < parts.size())
            addRow();
        for (std::size_t index = 0; index < m_rows.size(); ++index) {
            Row& row = m_rows[index];
            row.isHeard->setVisible(index < parts.size());
            row.level->setVisible(index < parts.size());
            if (index >= parts.size())
                continue;
            const Take& take = *parts[index];
            const QSignalBlocker blocker(row.level);
            row.id = take.id;
            row.isHeard->setText(plainMenuText(take.name));
            row.isHeard->setAccessibleName(take.name);
            row.isHeard->setToolTip(plainToolTip(take.name));
            row.isHeard->setChecked(!take.study<ChorusPart>().isMuted);
            row.level->setAccessibleName(tr("Level of %1").arg(take.name));
            row.level->setToolTip(tr("Level: %1 dB").arg(numberLabel(take.study<ChorusPart>().levelDb, 0)));
            row.level->setValue(static_cast<int>(std::lround(take.study<ChorusPart>().levelDb)));
        }
    }

    Editor& m_editor;
    QGridLayout* m_grid;
    std::vector<Row> m_rows;
    Document::Gesture m_slide = Document::noGesture;
};

} // namespace

QWidget* makeChorusMixer(Editor& editor)
{
    return new ChorusMixer(editor);
}

} // namespace fushi
