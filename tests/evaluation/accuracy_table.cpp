#include "tests/evaluation/accuracy_table.h"

#include <stdexcept>

namespace fushi::test {
namespace {

QString markdownRow(const QStringList& cells)
{
    return "| " + cells.join(" | ") + " |";
}

} // namespace

AccuracyTable::AccuracyTable(const QString& subject, const QStringList& otherColumns)
    : m_columnCount(3 + otherColumns.size()),
      m_lines{markdownRow(QStringList{subject, "Fushi", "Floor"} + otherColumns),
              QString("|---").repeated(m_columnCount) + u'|'}
{
}

void AccuracyTable::add(const QString& name, const std::vector<Figure>& figures,
                        const QStringList& otherCells)
{
    QStringList values;
    QStringList floors;
    bool holds = true;
    for (const Figure& figure : figures) {
        values << QString::number(figure.value, 'f', figure.decimals).replace(u'-', u'−');
        floors << (figure.isLimitUpper ? "≤ " : "≥ ") + QString::number(figure.limit).replace(u'-', u'−');
        holds = holds && figure.holds();
    }
    QStringList cells = QStringList{name, values.join(" / "), floors.join(" / ")} + otherCells;
    while (cells.size() < m_columnCount)
        cells << "–";
    m_lines << markdownRow(cells);
    if (!holds)
        m_failures << markdownRow(cells.mid(0, 3));
}

QString AccuracyTable::writtenInto(const QString& page) const
{
    QStringList lines = page.split(u'\n');
    const qsizetype first = lines.indexOf(m_lines.front());
    if (first < 0)
        throw std::runtime_error("The page has no table that starts " + m_lines.front().toStdString());
    qsizetype end = first;
    while (end < lines.size() && lines[end].startsWith(u'|'))
        ++end;
    return (lines.mid(0, first) + m_lines + lines.mid(end)).join(u'\n');
}

} // namespace fushi::test
