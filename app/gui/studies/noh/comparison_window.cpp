#include "app/gui/studies/noh/comparison_window.h"

#include "app/gui/files/export_actions.h"
#include "app/gui/take_choice.h"
#include "core/files/file_io.h"
#include "widgets/controls/control_makers.h"
#include "widgets/controls/lazy_refresh.h"
#include "widgets/studies/noh/comparison_lanes.h"
#include "widgets/timeline/lane_picture.h"

#include <QDialog>
#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

namespace fushi {
namespace {

class ComparisonWindow final : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(ComparisonWindow)

public:
    ComparisonWindow(Editor& editor, const FileDialogs& dialogs)
        : QDialog(&dialogs.window()),
          m_editor(editor),
          m_dialogs(*this, dialogs.settings()),
          m_other(new OtherTakeChoice(editor, tr("Other performer"), tr("Choose a take"))),
          m_layout(makeChoiceBox(tr("Layout"), {tr("Stacked"), tr("Aligned by syllable")})),
          m_picture(new LanePicture),
          m_note(makeNote({})),
          m_exports{new QPushButton(tr("&Export Table…")), new QPushButton(tr("Export &Figure…"))}
    {
        setWindowTitle(tr("Compare Performers"));
        m_picture->setAccessibleName(tr("Both lines"));
        m_other->setMinimumContentsLength(22);
        m_other->setCurrentIndex(std::min(m_other->count() - 1, 1));
        auto* foot = new QHBoxLayout;
        foot->addWidget(m_other);
        foot->addWidget(m_layout);
        foot->addStretch();
        for (QPushButton* button : m_exports) {
            button->setAutoDefault(false);
            foot->addWidget(button);
        }
        auto* column = new QVBoxLayout(this);
        column->addWidget(m_picture, 1);
        column->addWidget(m_note);
        column->addLayout(foot);
        auto* lazy = new LazyRefresh(*m_picture, [this] { refresh(); });
        for (const auto signal : {&Editor::takeChanged, &Editor::selectionChanged})
            connect(&editor, signal, lazy, &LazyRefresh::ask);
        for (QComboBox* box : {static_cast<QComboBox*>(m_other), m_layout})
            connect(box, &QComboBox::currentIndexChanged, lazy, &LazyRefresh::ask);
        connect(m_exports[0], &QPushButton::clicked, this, [this] {
            const QString path =
                m_dialogs.askToSave(tr("Export Table"), m_editor.take().name, {{tr("CSV"), {"csv"}}});
            exportInBackground(m_editor, path, [path, table = m_shown.table](Progress&) {
                writeAtomically(path, table);
                return QStringList();
            });
        });
        connect(m_exports[1], &QPushButton::clicked, this,
                [this] { exportLanes(m_editor, m_shown.lanes, m_shown.span, m_dialogs); });
        resize(900, 480);
    }

private:
    void refresh()
    {
        const Take& take = m_editor.take();
        const std::optional<int> row = rowNear(take.chant.phones, m_editor.selection().middleSeconds());
        const Shared<Take> other = m_other->chosen();
        m_shown = row && other ? compareLines(take, phraseAround(take.chant.phones, *row), *other,
                                              static_cast<LineLayout>(m_layout->currentIndex()))
                               : LineComparison();
        m_picture->setLanes(m_shown.lanes, m_shown.span);
        m_note->setText(m_shown.lanes.empty()
                            ? tr("Choose another take in which the same text has been aligned.")
                            : tr("This is the phrase at the cursor. Click in another to see that."));
        for (QPushButton* button : m_exports)
            button->setEnabled(!m_shown.lanes.empty());
    }

    Editor& m_editor;
    FileDialogs m_dialogs;
    OtherTakeChoice* m_other;
    QComboBox* m_layout;
    LanePicture* m_picture;
    QLabel* m_note;
    std::array<QPushButton*, 2> m_exports;
    LineComparison m_shown;
};

} // namespace

QDialog* makeComparisonWindow(Editor& editor, const FileDialogs& dialogs)
{
    return new ComparisonWindow(editor, dialogs);
}

} // namespace fushi
