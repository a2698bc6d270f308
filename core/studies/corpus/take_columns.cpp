#include "core/studies/corpus/take_columns.h"

#include "core/formats/annotation_files.h"
#include "core/formats/content/table_columns.h"
#include "core/project/out_of_date.h"
#include "core/studies/corpus/batch_works.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace fushi {
namespace {

/// macOS writes file names with their accents apart.
QString comparable(const QString& name)
{
    return name.normalized(QString::NormalizationForm_KC).trimmed().toCaseFolded();
}

Takes takesCalled(const QString& text, const Takes& takes)
{
    const QString name = comparable(text).replace(u'\\', u'/');
    Takes found;
    std::ranges::copy_if(takes, std::back_inserter(found),
                         [&](const Shared<Take>& take) { return comparable(take->name) == name; });
    if (!found.empty() || name.isEmpty())
        return found;
    std::ranges::copy_if(takes, std::back_inserter(found), [&](const Shared<Take>& take) {
        const QString path = take->audio ? u'/' + comparable(take->audio->path) : QString();
        return path.endsWith(u'/' + name) || path.section(u'.', 0, -2).endsWith(u'/' + name);
    });
    return found;
}

QString firstFew(const QStringList& names)
{
    constexpr qsizetype mostNamed = 8;
    return names.mid(0, mostNamed).join(", ") + (names.size() > mostNamed ? ", …" : "");
}

} // namespace

QStringList columnsOf(const Takes& takes)
{
    std::set<QString> own;
    for (const Shared<Take>& take : takes) {
        for (const auto& [column, value] : take->columns)
            own.insert(column);
    }
    QStringList columns =
        QStringList{Take::singer, Take::piece, Take::group} + QStringList(own.begin(), own.end());
    columns.removeDuplicates();
    return columns;
}

QString columnTitle(const QString& column)
{
    if (column == Take::singer)
        return Corpus::tr("Singer");
    if (column == Take::piece)
        return Corpus::tr("Piece");
    return column == Take::group ? Corpus::tr("Group") : column;
}

QString columnCalled(const QString& heading, const Takes& takes)
{
    static const QHash<QString, QString> japanese{
        {"歌い手", Take::singer}, {"歌手", Take::singer},    {"演者", Take::singer}, {"曲", Take::piece},
        {"曲名", Take::piece},    {"グループ", Take::group}, {"群", Take::group}};
    for (const QString& column : columnsOf(takes)) {
        if (comparable(column) == comparable(heading) ||
            comparable(columnTitle(column)) == comparable(heading))
            return column;
    }
    return japanese.value(comparable(heading), heading.simplified());
}

bool comesBefore(const QString& one, const QString& other)
{
    const auto padded = [](const QString& text) {
        static const QRegularExpression part(R"((\d+)|\D+)");
        constexpr qsizetype digits = 12;
        QString key;
        for (const QRegularExpressionMatch& match : part.globalMatch(comparable(text)))
            key += match.hasCaptured(1) ? match.captured().rightJustified(digits, u'0') : match.captured();
        return key;
    };
    return std::pair(padded(one), one) < std::pair(padded(other), other);
}

std::vector<std::pair<QString, Takes>> groupedBy(const Takes& takes, const QString& column)
{
    std::map<QString, Takes> groups;
    for (const Shared<Take>& take : takes)
        groups[column.isEmpty() ? QString() : take->column(column)].push_back(take);
    std::vector<std::pair<QString, Takes>> ordered(groups.begin(), groups.end());
    std::ranges::sort(ordered, comesBefore, &std::pair<QString, Takes>::first);
    return ordered;
}

int keepFilledCells(Project& changed, const Project& before)
{
    int count = 0;
    changeEveryTake(changed, [&](Take& take) {
        const Shared<Take> old = before.find(take.id);
        for (const QString& column : old ? columnsOf({old}) : QStringList()) {
            const QString text = old->column(column);
            if (!text.isEmpty() && !take.column(column).isEmpty() && take.column(column) != text) {
                take.setColumn(column, text);
                ++count;
            }
        }
    });
    return count;
}

int fillFromNames(Project& project, const Takes& takes, const QString& pattern)
{
    static const QRegularExpression part(R"(<([^<>]*[^<>\s][^<>]*)>|(\*)|.)");
    QStringList columns;
    QString expression;
    for (const QRegularExpressionMatch& match : part.globalMatch(pattern)) {
        if (match.hasCaptured(1))
            columns << columnCalled(match.captured(1), project.takes);
        if (match.hasCaptured(1) || match.hasCaptured(2))
            expression += match.hasCaptured(1) ? "(.+?)" : ".*?";
        else
            expression += QRegularExpression::escape(match.captured());
    }
    if (columns.isEmpty())
        throw std::runtime_error(
            Corpus::tr("The pattern names no column. Write one in angle brackets, as in <singer>_*.")
                .toStdString());
    const QRegularExpression names(QRegularExpression::anchoredPattern(expression));
    int count = 0;
    for (const Shared<Take>& take : takes) {
        const QRegularExpressionMatch match = names.match(take->name);
        if (!match.hasMatch())
            continue;
        Take filled = *take;
        for (int index = 0; index < columns.size(); ++index)
            filled.setColumn(columns[index], match.captured(index + 1));
        project.put(std::move(filled));
        ++count;
    }
    return count;
}

QStringList takeHeadings()
{
    return {"take",   "file",     "filename",   "recording", "name",
            "テイク", "ファイル", "ファイル名", "録音",      "名前"};
}

QStringList fillFromTable(Project& project, const Table& table)
{
    const std::optional<int> naming = table.column(takeHeadings());
    if (!naming)
        throw FileError(table.path(),
                        Corpus::tr("it needs a column “take” or “file”, which names the takes."));
    // Fushi's own table of takes has these too, and they follow from the takes.
    static const QStringList derived{"duration_s", "note_count", "done", "out_of_date"};
    std::map<int, QString> columns;
    QStringList leftOut;
    for (int column = 0; column < table.columnCount(); ++column) {
        const QString heading = withoutFormulaGuard(table.headingOf(column)).toString();
        const QString name = columnCalled(heading, project.takes);
        if (column == *naming || derived.contains(heading))
            continue;
        if (!name.isEmpty() &&
            std::ranges::none_of(columns, [&](const auto& one) { return one.second == name; }))
            columns[column] = name;
        else if (!table.isEmptyColumn(column))
            leftOut << QString::number(column + 1);
    }
    QStringList strangers;
    std::set<TakeId> filled;
    for (int row = 0; row < table.rowCount(); ++row) {
        const Takes named = takesCalled(table.text(row, *naming), project.takes);
        if (named.size() != 1 || !filled.insert(named.front()->id).second) {
            strangers << quoted(table.text(row, *naming));
            continue;
        }
        Take take = *named.front();
        for (const auto& [column, name] : columns)
            take.setColumn(name, table.text(row, column));
        project.put(std::move(take));
    }
    if (filled.empty())
        throw FileError(table.path(), Corpus::tr("none of its rows names just one take of the project."));
    QStringList remarks{
        Corpus::tr("Takes filled in: %1 of %2.").arg(filled.size()).arg(project.takes.size())};
    if (!strangers.isEmpty())
        remarks << Corpus::tr("These rows name no take, several, or one that an earlier row named: %1.")
                       .arg(firstFew(strangers));
    if (!leftOut.isEmpty())
        remarks << Corpus::tr("These columns have no heading of their own, and were left out: %1.")
                       .arg(firstFew(leftOut));
    return remarks;
}

QStringList fillFromFile(Project& project, const QString& path, const std::map<QString, QString>& answers)
{
    QStringList remarks;
    const FileContent content = readFileWith(path, answers, [&](Reading& reading) {
        remarks = fillFromTable(project, tableOf(reading, takeHeadings()));
    });
    return remarks + content.remarks + guessesIn(content);
}

void changeEveryTake(Project& project, const std::function<void(Take&)>& change)
{
    for (Shared<Take>& stored : project.takes) {
        Take take = *stored;
        change(take);
        stored = std::move(take);
    }
}

TakeState stateOf(const Project& project, const Take& take, OutOfDateCheck& check)
{
    TakeState state{{}, {}, sentencesOf(check(project, take))};
    for (const BatchWork* work : allBatchWorks()) {
        if (work->isDoneInPart(take)) {
            state.keys << QString("%1-in-part").arg(work->key);
            state.titles << Corpus::tr("%1 in part").arg(work->doneTitle());
        } else if (work->isDone(take)) {
            state.keys << work->key;
            state.titles << work->doneTitle();
        }
    }
    return state;
}

} // namespace fushi
