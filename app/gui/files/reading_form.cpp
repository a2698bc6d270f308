#include "app/gui/files/reading_form.h"

#include "widgets/controls/control_makers.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QTableWidget>

namespace fushi {

ReadingForm::ReadingForm()
    : m_doubts(new QFormLayout),
      m_columnsHeading(makeHeading(tr("What each column is"))),
      m_columns(new QTableWidget)
{
    m_columns->setAccessibleName(tr("Columns"));
    m_columns->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_columns->setSelectionMode(QAbstractItemView::NoSelection);
    m_columns->setFocusPolicy(Qt::NoFocus);
    m_columns->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_columns->verticalHeader()->hide();
    m_columns->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    m_columns->setMinimumHeight(10 * fontMetrics().height());
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addLayout(m_doubts);
    layout->addWidget(m_columnsHeading);
    layout->addWidget(m_columns);
}

void ReadingForm::ask(const FileContent& content)
{
    addNewDoubts(content.doubts);
    m_columnsHeading->setVisible(content.table.has_value());
    m_columns->setVisible(content.table.has_value());
    if (content.table)
        showColumns(*content.table);
}

void ReadingForm::addNewDoubts(const std::vector<Doubt>& doubts)
{
    // An answer may raise another doubt. Those that it settles stay, so that it can be taken back.
    for (const Doubt& doubt : doubts) {
        if (m_askedKeys.contains(doubt.key))
            continue;
        m_askedKeys << doubt.key;
        QComboBox* box = makeChoiceBox(doubt.question, {});
        for (const Doubt::Choice& choice : doubt.choices)
            box->addItem(choice.name, choice.key);
        box->setCurrentIndex(doubt.chosen);
        connect(box, &QComboBox::currentIndexChanged, this, [this, box, key = doubt.key] {
            m_answers[key] = box->currentData().toString();
            if (key == "sheet" || key == "columns")
                m_answers.erase("roles"); // they were meant for other columns
            Q_EMIT answered();
        });
        m_doubts->addRow(doubt.question, box);
    }
}

void ReadingForm::showColumns(const TableOutline& table)
{
    constexpr int mostShownColumns = 100;
    const int columnCount = std::min(static_cast<int>(table.columns.size()), mostShownColumns);
    m_columns->setColumnCount(columnCount);
    m_columns->setRowCount(1 +
                           (columnCount > 0 ? static_cast<int>(table.columns.front().firstCells.size()) : 0));
    for (int index = 0; index < columnCount; ++index) {
        const TableOutline::Column& column = table.columns[index];
        // The boxes are kept, so that the one in use keeps the focus.
        auto* box = qobject_cast<QComboBox*>(m_columns->cellWidget(0, index));
        if (box == nullptr) {
            box = makeChoiceBox(tr("Column %1").arg(index + 1), {});
            box->setMaxVisibleItems(static_cast<int>(table.roles.size()));
            connect(box, &QComboBox::currentIndexChanged, this,
                    [this, box, index] { takeRole(index, box->currentData().toString()); });
            m_columns->setCellWidget(0, index, box);
        }
        const QSignalBlocker blocker(box);
        box->clear();
        for (const Doubt::Choice& role : table.roles)
            box->addItem(role.name, role.key);
        box->setCurrentIndex(column.role);
        m_columns->setRowHeight(0, box->sizeHint().height());
        // As narrow as its choice allows, so that more columns are in view.
        const int letter = fontMetrics().averageCharWidth();
        m_columns->setColumnWidth(
            index, std::max(fontMetrics().horizontalAdvance(box->currentText()) + 6 * letter, 15 * letter));
        box->view()->setMinimumWidth(box->view()->sizeHintForColumn(0) + 4 * letter);
        m_columns->setHorizontalHeaderItem(
            index,
            new QTableWidgetItem(column.heading.isEmpty() ? QString::number(index + 1) : column.heading));
        for (int row = 0; row < column.firstCells.size(); ++row) {
            auto* item = new QTableWidgetItem(column.firstCells[row]);
            item->setFlags(column.role == 0 ? Qt::NoItemFlags : Qt::ItemIsEnabled);
            m_columns->setItem(row + 1, index, item);
        }
    }
}

void ReadingForm::takeRole(int column, const QString& key)
{
    // Only her own choices are passed on, in their order. What the reader made of one must not outlast it.
    QString& roles = m_answers["roles"];
    roles += (roles.isEmpty() ? "#" : ",#") + QString::number(column + 1) + u'=' + key;
    Q_EMIT answered();
}

std::optional<QStringList> readAsking(QWidget& window, const QString& path,
                                      const std::function<void(Reading&)>& read)
{
    FileContent content;
    bool isRead = true;
    try {
        content = readFileWith(path, {}, read);
    } catch (const UnclearFile& unclear) {
        content = unclear.questions();
        isRead = false;
    }
    if (isRead && content.doubts.empty())
        return content.remarks;

    QDialog dialog(&window);
    dialog.setWindowTitle(ReadingForm::tr("Read %1").arg(QFileInfo(path).fileName()));
    auto* form = new ReadingForm;
    QLabel* remarks = makeNote({});
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setDefault(true);
    buttons->button(QDialogButtonBox::Cancel)->setAutoDefault(false);
    auto* layout = new QVBoxLayout(&dialog);
    for (QWidget* part : std::initializer_list<QWidget*>{form, remarks, buttons})
        layout->addWidget(part);
    const auto show = [&] {
        form->ask(content);
        remarks->setText(content.remarks.join(u'\n'));
        buttons->button(QDialogButtonBox::Ok)->setEnabled(isRead);
    };
    QObject::connect(form, &ReadingForm::answered, &dialog, [&] {
        try {
            isRead = false;
            content = readFileWith(path, form->answers(), read);
            isRead = true;
        } catch (const std::exception& error) {
            content = questionsAfter(error);
        }
        show();
    });
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    show();
    dialog.resize(760, 380);
    return dialog.exec() == QDialog::Accepted ? std::optional(content.remarks) : std::nullopt;
}

} // namespace fushi
