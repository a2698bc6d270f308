#include "app/gui/files/import_dialog.h"

#include "app/gui/files/reading_form.h"
#include "core/formats/annotation_files.h"
#include "core/project/jobs.h"
#include "core/reports/labels.h"
#include "widgets/controls/control_makers.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QHeaderView>
#include <QLabel>
#include <QPointer>
#include <QPushButton>
#include <QTableWidget>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace fushi {
namespace {

constexpr int sideRole = Qt::UserRole;
constexpr int indexRole = Qt::UserRole + 1;
constexpr int previewRows = 100;

} // namespace

bool ImportDialog::isNeededFor(const FileContent& content)
{
    return !content.doubts.empty() || (content.table && content.table->leavesColumnsOut) ||
           content.noteParts.size() > 1 || content.pitchParts.size() > 1;
}

ImportDialog::ImportDialog(QString path, FileContent content, bool canFit, Jobs& jobs, QWidget* parent)
    : QDialog(parent),
      m_path(std::move(path)),
      m_content(std::move(content)),
      m_jobs(jobs),
      m_form(new ReadingForm),
      m_parts(new QTreeWidget),
      m_preview(new QTableWidget),
      m_fit(new QCheckBox(tr("Fit the notes to the recording’s time and key"))),
      m_remarks(makeNote({})),
      m_buttons(new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel))
{
    setWindowTitle(tr("Import %1").arg(QFileInfo(m_path).fileName()));
    m_parts->setAccessibleName(tr("Parts"));
    m_parts->setHeaderLabels({tr("Take this part"), tr("It holds")});
    m_parts->setRootIsDecorated(false);
    m_preview->setAccessibleName(tr("Preview"));
    m_preview->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_preview->setTabKeyNavigation(false);
    m_preview->verticalHeader()->hide();
    m_preview->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    m_preview->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    m_fit->setChecked(canFit && !m_content.areNotesPerformed);
    m_buttons->button(QDialogButtonBox::Ok)->setText(tr("Import"));
    // Enter must not come to mean Cancel while the file cannot be read yet.
    m_buttons->button(QDialogButtonBox::Ok)->setDefault(true);
    m_buttons->button(QDialogButtonBox::Cancel)->setAutoDefault(false);

    auto* columns = new QHBoxLayout;
    columns->addWidget(m_parts);
    columns->addWidget(m_preview);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_form);
    layout->addLayout(columns, 1);
    layout->addWidget(m_fit);
    layout->addWidget(m_remarks);
    layout->addWidget(m_buttons);
    m_fit->setVisible(canFit);
    connect(m_parts, &QTreeWidget::currentItemChanged, this, &ImportDialog::showPreview);
    connect(m_parts, &QTreeWidget::itemChanged, this, &ImportDialog::keepOneOfAKind);
    connect(m_buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(m_buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_form, &ReadingForm::answered, this, &ImportDialog::readAgain);
    listParts();
    resize(m_content.table ? QSize(960, 600) : QSize(760, 440));
}

void ImportDialog::readAgain()
{
    if (m_reading)
        m_reading->progress.cancel();
    m_buttons->button(QDialogButtonBox::Ok)->setEnabled(false);
    const auto show = [dialog = QPointer(this)](const FileContent& content) {
        if (dialog) {
            dialog->m_content = content;
            dialog->listParts();
        }
    };
    m_reading = m_jobs.start(tr("Reading %1").arg(QFileInfo(m_path).fileName()),
                             [show, path = m_path, answers = m_form->answers()](Progress&) -> Jobs::Outcome {
                                 try {
                                     return [show, content = readContent(path, answers)] { show(content); };
                                 } catch (const std::exception& error) {
                                     return [show, questions = questionsAfter(error)] { show(questions); };
                                 }
                             });
}

void ImportDialog::listParts()
{
    m_form->ask(m_content);
    const QSignalBlocker blocker(m_parts);
    m_parts->clear();
    const ImportChoice usual = ImportChoice::usualFor(m_content);
    const auto add = [&](Side side, int index, const QString& name, const QString& holds, bool isChosen) {
        auto* item =
            new QTreeWidgetItem(m_parts, {name.isEmpty() ? tr("Unnamed") : name.simplified(), holds});
        item->setData(0, sideRole, static_cast<int>(side));
        item->setData(0, indexRole, index);
        item->setCheckState(0, isChosen ? Qt::Checked : Qt::Unchecked);
        if (isChosen && m_parts->currentItem() == nullptr)
            m_parts->setCurrentItem(item);
    };
    for (int index = 0; index < std::ssize(m_content.noteParts); ++index)
        add(Side::Notes, index, m_content.noteParts[index].name,
            tr("%n note(s)", nullptr, static_cast<int>(m_content.noteParts[index].notes.size())),
            usual.notePart == index);
    for (int index = 0; index < std::ssize(m_content.pitchParts); ++index)
        add(Side::Pitch, index, m_content.pitchParts[index].name, tr("a pitch track"),
            usual.pitchPart == index);
    for (int index = 0; index < std::ssize(m_content.tiers); ++index)
        add(Side::Tier, index, QString::fromStdString(m_content.tiers[index].name),
            m_content.tiers[index].kind == Tier::Kind::Points ? tr("points") : tr("intervals"), true);
    if (m_content.studyPart)
        add(Side::StudyPart, 0, QFileInfo(m_path).completeBaseName(), m_content.studyPart->format->name(),
            true);
    m_parts->setColumnWidth(0, 220);
    m_remarks->setText(m_content.remarks.join(u'\n'));
    // With no parts, the remark is why the file could not be read.
    m_remarks->setForegroundRole(m_parts->topLevelItemCount() == 0 ? QPalette::WindowText
                                                                   : QPalette::PlaceholderText);
    keepOneOfAKind(nullptr);
    showPreview();
}

void ImportDialog::keepOneOfAKind(QTreeWidgetItem* changed)
{
    // A take has one voice and one pitch track, and any number of tiers.
    const QSignalBlocker blocker(m_parts);
    const bool isExclusive = changed != nullptr && changed->checkState(0) == Qt::Checked &&
                             changed->data(0, sideRole) != static_cast<int>(Side::Tier);
    for (int row = 0; isExclusive && row < m_parts->topLevelItemCount(); ++row) {
        QTreeWidgetItem* other = m_parts->topLevelItem(row);
        if (other != changed && other->data(0, sideRole) == changed->data(0, sideRole))
            other->setCheckState(0, Qt::Unchecked);
    }
    const ImportChoice chosen = choice();
    m_fit->setEnabled(chosen.notePart.has_value());
    m_buttons->button(QDialogButtonBox::Ok)
        ->setEnabled(chosen.notePart || chosen.pitchPart || !chosen.tiers.empty() || chosen.takesStudyPart);
}

ImportChoice ImportDialog::choice() const
{
    ImportChoice chosen{.tiers = {}, .takesStudyPart = false, .fitsScore = m_fit->isChecked()};
    for (int row = 0; row < m_parts->topLevelItemCount(); ++row) {
        const QTreeWidgetItem& item = *m_parts->topLevelItem(row);
        const int index = item.data(0, indexRole).toInt();
        if (item.checkState(0) != Qt::Checked)
            continue;
        switch (static_cast<Side>(item.data(0, sideRole).toInt())) {
        case Side::Notes: chosen.notePart = index; break;
        case Side::Pitch: chosen.pitchPart = index; break;
        case Side::Tier: chosen.tiers.push_back(index); break;
        case Side::StudyPart: chosen.takesStudyPart = true; break;
        }
    }
    return chosen;
}

void ImportDialog::showPreview()
{
    m_preview->setRowCount(0);
    const QTreeWidgetItem* item = m_parts->currentItem();
    if (item == nullptr)
        return;
    const auto setHeader = [&](const QStringList& names) {
        m_preview->setColumnCount(static_cast<int>(names.size()));
        m_preview->setHorizontalHeaderLabels(names);
    };
    const auto addRows = [&](const auto& elements, const auto& cellsOf) {
        for (int row = 0; row < std::min<std::ptrdiff_t>(std::ssize(elements), previewRows); ++row) {
            m_preview->insertRow(row);
            const QStringList& cells = cellsOf(elements[row]);
            for (int column = 0; column < cells.size(); ++column)
                m_preview->setItem(row, column, new QTableWidgetItem(cells[column]));
        }
    };
    const int index = item->data(0, indexRole).toInt();
    switch (static_cast<Side>(item->data(0, sideRole).toInt())) {
    case Side::Notes:
        setHeader({tr("Onset (s)"), tr("End (s)"), tr("Pitch"), tr("Lyric")});
        addRows(m_content.noteParts[index].notes, [](const Note& note) {
            return QStringList{numberLabel(note.onsetSeconds, 3), numberLabel(note.offsetSeconds, 3),
                               pitchLabel(note.pitchCents), QString::fromStdString(note.lyric)};
        });
        break;
    case Side::Pitch:
        setHeader({tr("Time (s)"), tr("Pitch (Hz)")});
        addRows(m_content.pitchParts[index].curve.points(), [](const PitchPoint& point) {
            return QStringList{numberLabel(point.seconds, 3), numberLabel(point.f0Hz, 1)};
        });
        break;
    case Side::Tier:
        setHeader({tr("Time (s)"), tr("Label")});
        addRows(m_content.tiers[index].marks, [](const Mark& mark) {
            return QStringList{numberLabel(mark.seconds, 3), QString::fromStdString(mark.text)};
        });
        break;
    case Side::StudyPart: {
        const std::vector<QStringList> rows =
            m_content.studyPart->format->preview(m_content.studyPart->take, previewRows);
        setHeader(rows.front());
        addRows(std::span(rows).subspan(1), std::identity());
        break;
    }
    }
}

} // namespace fushi
