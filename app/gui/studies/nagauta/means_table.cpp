#include "app/gui/studies/nagauta/means_table.h"

#include "app/gui/studies/nagauta/style_labels.h"
#include "widgets/timeline/labels.h"

#include <QCoreApplication>
#include <QTableWidget>

namespace fushi {
namespace {

struct MeansTable {
    Q_DECLARE_TR_FUNCTIONS(MeansTable)
};

constexpr std::array shownMeasures{Measure::PerTransition, Measure::Zeta,      Measure::Omega,
                                   Measure::Position,      Measure::Magnitude, Measure::Valley,
                                   Measure::ValleyLag,     Measure::Rate,      Measure::Extent};
constexpr int namingColumns = 3;

QString spreadLabel(const Spread& spread, Measure measure)
{
    const int decimals = labelOf(measure).decimals;
    const QString mean = numberLabel(spread.mean, decimals);
    return spread.deviation && measure != Measure::PerTransition
               ? MeansTable::tr("%1 ± %2").arg(mean, numberLabel(*spread.deviation, decimals))
               : mean;
}

/// The singer, the count and the measures; nothing if the style has none of this part.
QStringList cellsOf(const QString& singer, const SingerStyle& style, StylePart part)
{
    QStringList cells;
    int count = 0;
    for (const Measure measure : shownMeasures) {
        const auto entry = style.find({part, measure});
        cells << (entry == style.end() ? QString() : spreadLabel(entry->second, measure));
        if (entry != style.end() && measure != Measure::PerTransition)
            count = std::max(count, entry->second.count);
    }
    return cells.join(QString()).isEmpty()
               ? QStringList()
               : QStringList{singer, count > 0 ? QString::number(count) : QString()} + cells;
}

void addMeansRow(QTableWidget& table, const QStringList& cells, bool isShaded, bool isPapers)
{
    const int row = table.rowCount();
    table.insertRow(row);
    for (int column = 0; column < cells.size(); ++column) {
        auto* item = new QTableWidgetItem(cells[column]);
        QFont font = table.font();
        font.setBold(column == 0);
        font.setItalic(isPapers && column > 0);
        item->setFont(font);
        item->setTextAlignment(column < namingColumns - 1 ? Qt::AlignLeft | Qt::AlignVCenter
                                                          : Qt::AlignCenter);
        if (isShaded)
            item->setBackground(QColor(128, 128, 128, 28));
        table.setItem(row, column, item);
    }
}

} // namespace

void fillMeansTable(QTableWidget& table, const Takes& takes)
{
    table.setRowCount(0);
    table.setColumnCount(namingColumns + static_cast<int>(shownMeasures.size()));
    table.setHorizontalHeaderLabels({MeansTable::tr("Kind"), MeansTable::tr("Take"), MeansTable::tr("n")});
    for (int index = 0; index < std::ssize(shownMeasures); ++index) {
        auto* heading = new QTableWidgetItem(labelOf(shownMeasures[index]).heading);
        heading->setToolTip(labelOf(shownMeasures[index]).explanation);
        table.setHorizontalHeaderItem(namingColumns + index, heading);
    }
    constexpr qsizetype longestName = 24;
    std::vector<std::pair<QString, SingerStyle>> styles;
    for (const Shared<Take>& take : takes)
        styles.emplace_back(take->name.simplified().left(longestName), styleOf(take->score));
    styles.emplace_back(MeansTable::tr("The paper"), publishedStyle());
    bool isShaded = false;
    for (int part = 0; part < stylePartCount; ++part) {
        QString title = titleOf(static_cast<StylePart>(part));
        for (const auto& [singer, style] : styles) {
            if (const QStringList cells = cellsOf(singer, style, static_cast<StylePart>(part));
                !cells.isEmpty())
                addMeansRow(table, QStringList{std::exchange(title, QString())} + cells, isShaded,
                            &style == &styles.back().second);
        }
        isShaded = isShaded != title.isEmpty();
    }
}

} // namespace fushi
