#include "core/formats/content/table_columns.h"

#include "core/formats/content/workbook.h"

namespace fushi {

Table tableOf(Reading& reading, const QStringList& knownNames)
{
    return {reading.path(), reading.text(), knownNames,
            isWorkbook(reading) ? Table::Source::Sheet : Table::Source::Text};
}

QStringList headingsOf(const ColumnRoles& roles)
{
    QStringList headings;
    for (const ColumnRole& role : roles)
        headings << role.headings;
    return headings;
}

TableColumns::TableColumns(Reading& reading, const Table& table, ColumnRoles roles)
    : m_reading(reading), m_table(table), m_roles(std::move(roles)), m_keys(table.columnCount())
{
    for (const ColumnRole& role : m_roles) {
        const std::optional<int> column = table.hasHeader() ? table.column(role.headings) : std::nullopt;
        if (column && m_keys.value(*column).isEmpty())
            assign(*column, role.key);
    }
}

std::optional<int> TableColumns::operator[](const QString& key) const
{
    const qsizetype column = m_keys.indexOf(key);
    return column < 0 ? std::nullopt : std::optional(static_cast<int>(column));
}

std::vector<int> TableColumns::all(const QString& key) const
{
    std::vector<int> columns;
    for (int column = 0; column < m_keys.size(); ++column) {
        if (m_keys[column] == key)
            columns.push_back(column);
    }
    return columns;
}

std::vector<int> TableColumns::unused() const
{
    std::vector<int> columns = all({});
    std::erase_if(columns, [&](int column) { return m_table.isEmptyColumn(column); });
    return columns;
}

int TableColumns::indexOfRole(const QString& key) const
{
    const auto role = std::ranges::find(m_roles, key, &ColumnRole::key);
    return role == m_roles.end() ? -1 : static_cast<int>(role - m_roles.begin());
}

void TableColumns::assign(int column, const QString& key)
{
    if (const std::optional<int> before = (*this)[key];
        before && !key.isEmpty() && !m_roles[indexOfRole(key)].mayRepeat)
        m_keys[*before].clear();
    m_keys.resize(std::max<qsizetype>(m_keys.size(), column + 1));
    m_keys[column] = key;
}

int TableColumns::columnNamed(const QString& name) const
{
    const bool isNumbered = name.startsWith(u'#') && name.mid(1).toInt() > 0;
    for (int column = 0; column < m_keys.size() && !isNumbered; ++column) {
        if (m_table.headingOf(column).compare(name, Qt::CaseInsensitive) == 0)
            return column;
    }
    if (const int number = name.mid(isNumbered ? 1 : 0).toInt(); number >= 1 && number <= m_keys.size())
        return number - 1;
    throw m_reading.error(tr("it has no column %1.").arg(quoted(name)));
}

bool TableColumns::takeAnswer()
{
    const QString answer = m_reading.answerTo("roles");
    if (answer.isEmpty())
        return false;
    if (!answer.section(u',', 0, 0).contains(u'='))
        m_keys.fill({});
    QStringList known;
    std::ranges::transform(m_roles, std::back_inserter(known), &ColumnRole::key);
    for (int place = 0; const QString& entry : answer.split(u',')) {
        const QString key = entry.section(u'=', -1).trimmed().toLower();
        if (key != "-" && !key.isEmpty() && !known.contains(key))
            throw m_reading.error(tr("a column of it can be one of %1, or - to be left out, but not %2.")
                                      .arg(known.join(", "), quoted(key)));
        ++place;
        assign(entry.contains(u'=') ? columnNamed(entry.section(u'=', 0, -2).trimmed()) : place - 1,
               known.contains(key) ? key : QString());
    }
    return true;
}

void TableColumns::announce(bool leavesColumnsOut) const
{
    constexpr int shownRows = 20;
    TableOutline outline{{{"-", tr("Left out")}}, {}, leavesColumnsOut};
    for (const ColumnRole& role : m_roles)
        outline.roles.push_back({role.key, role.name});
    for (int column = 0; column < m_keys.size(); ++column) {
        QStringList cells;
        for (int row = 0; row < std::min(m_table.rowCount(), shownRows); ++row)
            cells << m_table.text(row, column);
        outline.columns.push_back({m_table.headingOf(column), cells, indexOfRole(m_keys[column]) + 1});
    }
    m_reading.setTable(std::move(outline));
}

QString TableColumns::labelOf(int column) const
{
    return m_table.headingOf(column).isEmpty() ? tr("column %1").arg(column + 1)
                                               : quoted(m_table.headingOf(column));
}

void TableColumns::nameUnused(const std::function<bool(int column)>& repeatsOthers) const
{
    QStringList labels;
    for (const int column : unused()) {
        if (!repeatsOthers || !repeatsOthers(column))
            labels << labelOf(column);
    }
    announce(!labels.isEmpty());
    if (!labels.isEmpty())
        m_reading.remark(tr("These columns were left out: %1.").arg(labels.join(", ")));
}

void TableColumns::settle()
{
    takeAnswer();
    nameUnused();
}

} // namespace fushi
