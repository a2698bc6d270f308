#pragma once

#include <QStringList>

#include <vector>

namespace fushi::test {

/// A measured figure, and how bad it may get before the evaluation fails.
struct Figure {
    double value;
    double limit;
    bool isLimitUpper;
    int decimals;

    bool holds() const { return isLimitUpper ? value <= limit : value >= limit; }
};

inline Figure atLeast(double value, double limit, int decimals = 1)
{
    return {value, limit, false, decimals};
}

inline Figure atMost(double value, double limit, int decimals = 1)
{
    return {value, limit, true, decimals};
}

/// A table of docs/accuracy.md. After the row's name come Fushi's figures, their floors, and any other
/// columns.
class AccuracyTable {
public:
    explicit AccuracyTable(const QString& subject, const QStringList& otherColumns = {});

    void add(const QString& name, const std::vector<Figure>& figures, const QStringList& otherCells = {});

    QString markdown() const { return m_lines.join(u'\n') + u'\n'; }
    /// The rows that are past a floor.
    const QStringList& failures() const { return m_failures; }
    /// The page with this table in the place of the one that has its header. Throws if there is none.
    QString writtenInto(const QString& page) const;

private:
    qsizetype m_columnCount;
    QStringList m_lines;
    QStringList m_failures;
};

} // namespace fushi::test
