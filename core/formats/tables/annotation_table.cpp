#include "core/formats/tables/annotation_table.h"

#include "core/formats/tables/column_behaviour.h"
#include "core/formats/tables/pitch_column.h"
#include "core/music/cents.h"
#include "core/music/parameter_limits.h"

namespace fushi {
namespace {

/// Lists under their names, in the order in which the names first come.
template <typename Item>
class NamedLists {
public:
    std::vector<Item>& operator[](const QString& name)
    {
        const auto [place, isNew] = m_places.try_emplace(name, m_lists.size());
        if (isNew)
            m_lists.emplace_back(name, std::vector<Item>());
        return m_lists[place->second].second;
    }

    std::vector<std::pair<QString, std::vector<Item>>>& all() { return m_lists; }

private:
    std::map<QString, std::size_t> m_places;
    std::vector<std::pair<QString, std::vector<Item>>> m_lists;
};

/// Reads the rows of a table whose columns have their roles.
class AnnotationRows {
public:
    AnnotationRows(Reading& reading, const Table& table, TableColumns& columns, TableKind kind)
        : m_reading(reading),
          m_table(table),
          m_columns(columns),
          m_kind(kind),
          m_start(*columns[roles::start]),
          m_end(columns[roles::end]),
          m_length(m_end ? m_end : columns[roles::duration]),
          m_text(columns[roles::text]),
          m_part(columns[roles::part]),
          m_tier(columns[roles::tier]),
          m_further(columns.all(roles::labels))
    {
        if (const std::optional<int> pitch = columns[roles::pitch])
            m_pitches.emplace(reading, table, *pitch, columns[roles::cents]);
        if (const std::optional<int> cents = columns[roles::cents]; cents && !m_pitches->usesDeviations())
            columns.assign(*cents, {});
        for (int row = 0; row < table.rowCount(); ++row) {
            // Between its notes, aubio writes a time alone where a silence starts.
            if (m_start == 0 || table.cellCount(row) > 1 || columns[roles::pitch] != 0)
                m_rows.push_back(row);
            if (m_part && !table.cell(row, *m_part).isEmpty())
                m_hasSeveralParts |= table.cell(row, *m_part) != table.cell(0, *m_part);
        }
    }

    void readNotes()
    {
        m_reading.limitCount(m_rows.size(), Reading::Counted::Notes);
        NamedLists<Note> parts;
        int lostLyricCount = 0;
        for (const int row : m_rows) {
            const TimeSpan span = spanIn(row);
            if (span.isEmpty())
                throw m_table.errorAt(row, Table::tr("the note does not end after it starts."));
            const QString part = partOf(row);
            const std::string lyric = mainTextIn(row);
            addFurtherLabels(row, span, part);
            if (const double hz = m_pitches->hz(row); hz > 0)
                parts[part].push_back(
                    {span.startSeconds, span.endSeconds, hzToCents(hz), Note::defaultLevelDb, lyric});
            else if (std::ranges::any_of(QString::fromStdString(lyric),
                                         [](QChar one) { return one.isLetter(); }))
                ++lostLyricCount;
        }
        if (parts.all().empty())
            throw m_reading.error(Table::tr("it holds no notes."));
        if (lostLyricCount > 0)
            m_reading.remark(Table::tr("Rows that have a lyric but no pitch were taken for rests: %1.")
                                 .arg(lostLyricCount));
        for (auto& [name, notes] : parts.all())
            m_reading.addNotes(name, std::move(notes));
    }

    void readPitch()
    {
        if (m_rows.empty())
            throw m_reading.error(Table::tr("a pitch track needs rows of time_s and f0_hz."));
        const std::optional<int> voiced = m_columns[roles::voiced];
        const std::optional<int> powers = m_columns[roles::power];
        const std::optional<int> confidences = m_columns[roles::confidence];
        const double fullConfidence = confidences && isInPerCent(*confidences) ? 100 : 1;
        const auto confidenceIn = [&](int row) -> std::optional<float> {
            const std::optional<double> value =
                confidences ? m_table.optionalNumber(row, *confidences) : std::nullopt;
            return value ? std::optional<float>(std::clamp(*value / fullConfidence, 0.0, 1.0)) : std::nullopt;
        };
        // A table that says by itself which frames are voiced is believed. Fushi's own does, and has the
        // power.
        const bool decidesVoicing =
            voiced || powers || !confidences ||
            std::ranges::any_of(m_rows, [&](int row) { return m_pitches->isRest(row); });
        const double leastConfidence = chooseLeastConfidence(decidesVoicing);
        NamedLists<PitchPoint> parts;
        int doubtedCount = 0;
        for (const int row : m_rows) {
            const bool isDoubted = confidenceIn(row).value_or(1) < leastConfidence;
            const bool isUnvoiced = isDoubted || (voiced && !m_table.truth(row, *voiced));
            doubtedCount += isDoubted ? 1 : 0;
            const std::optional<double> db = powers ? m_table.optionalNumber(row, *powers) : std::nullopt;
            const QString part = partOf(row);
            const double seconds = spanIn(row).startSeconds;
            parts[part].push_back({seconds, isUnvoiced ? 0 : m_pitches->hz(row),
                                   db ? std::optional<float>(std::clamp(*db, -1000.0, 1000.0)) : std::nullopt,
                                   confidenceIn(row)});
            addFrameLabels(row, seconds, part);
        }
        if (doubtedCount > 0)
            m_reading.remark(Table::tr("Frames with a confidence below %1 were taken as unvoiced: %2 of %3.")
                                 .arg(leastConfidence)
                                 .arg(doubtedCount)
                                 .arg(m_rows.size()));
        for (auto& [name, points] : parts.all())
            m_reading.addPitch(name, std::move(points));
    }

    void readLabels()
    {
        m_reading.limitCount(m_rows.size(), Reading::Counted::Labels);
        // Beside other tiers, a heading that says more than "label" names the tier.
        const bool isNamed = m_text && !m_further.empty() && m_table.hasHeader() &&
                             m_text != m_table.column({"label", "text", "annotation", "value", "ラベル"});
        const QString mainName = isNamed ? m_table.headingOf(*m_text) : m_reading.baseName();
        for (const int row : m_rows) {
            const TimeSpan span = spanIn(row);
            if (span.lengthSeconds() < 0)
                throw m_table.errorAt(row, Table::tr("the label ends before it starts."));
            const QString part = partOf(row);
            const std::string text = mainTextIn(row);
            const bool hasFurther =
                std::ranges::any_of(m_further, [&](int one) { return !m_table.cell(row, one).isEmpty(); });
            if (m_text || m_further.empty()) {
                std::vector<Label>& labels =
                    m_tiers[withPart(m_tier ? m_table.text(row, *m_tier) : mainName, part)];
                if (!text.empty() || !hasFurther)
                    labels.push_back({span, text});
            } else if (!hasFurther) {
                m_tiers[furtherNameOf(row, m_further.front(), part)].push_back({span});
            }
            addFurtherLabels(row, span, part);
        }
    }

    /// Adds the tiers, and says what became of the other columns.
    void finish()
    {
        for (auto& [name, labels] : m_tiers.all())
            m_reading.addLabels(name, std::move(labels));
        if (m_hasSeveralParts)
            m_reading.remark(Table::tr("Its rows were divided by %1.").arg(m_columns.labelOf(*m_part)));
        m_columns.nameUnused([this](int column) { return repeatsOthers(column); });
    }

private:
    /// A label with no end is a point; a note must have one.
    TimeSpan spanIn(int row) const
    {
        const double startSeconds = m_table.seconds(row, m_start);
        TimeSpan span{startSeconds, startSeconds};
        if (m_length && (m_kind == TableKind::Notes || !m_table.cell(row, *m_length).isEmpty()))
            span.endSeconds = m_table.seconds(row, *m_length) + (m_end ? 0 : startSeconds);
        const Limits allowed = m_kind == TableKind::Labels ? limits::markSeconds : limits::seconds;
        if (!allowed.holds(span.startSeconds) || !allowed.holds(span.endSeconds))
            throw m_table.errorAt(row, Table::tr("times must lie between %1 and %2 hours.")
                                           .arg(allowed.least / 3600)
                                           .arg(allowed.most / 3600));
        return span;
    }

    bool textRunsOn() const
    {
        return m_text && m_table.isSplitAtSpaces() && !m_table.hasHeader() && m_further.empty() &&
               *m_text > m_start;
    }

    std::string mainTextIn(int row) const
    {
        QString text = m_text ? m_table.text(row, *m_text) : QString();
        for (int column = m_text.value_or(0) + 1; textRunsOn() && column < m_table.cellCount(row); ++column)
            text += u' ' + m_table.text(row, column);
        // R numbers its rows under no heading, and writes NA where there is no text.
        const bool isMissing = text == "NA" && m_table.hasHeader() && m_table.headingOf(0).isEmpty();
        return isMissing ? std::string() : text.toStdString();
    }

    /// A spreadsheet may name the singer on her first row alone.
    QString partOf(int row)
    {
        if (m_part && !m_table.cell(row, *m_part).isEmpty())
            m_partName = m_table.text(row, *m_part);
        return m_partName;
    }

    QString withPart(const QString& name, const QString& part) const
    {
        return m_hasSeveralParts ? part + u' ' + name : name;
    }

    QString furtherNameOf(int row, int column, const QString& part) const
    {
        const QString heading = m_table.headingOf(column);
        const QString name = heading.isEmpty() ? "column " + QString::number(column + 1) : heading;
        return withPart(m_tier ? m_table.text(row, *m_tier) + u' ' + name : name, part);
    }

    void addFurtherLabels(int row, TimeSpan span, const QString& part)
    {
        for (const int column : m_further) {
            if (!m_table.cell(row, column).isEmpty())
                m_tiers[furtherNameOf(row, column, part)].push_back(
                    {span, m_table.text(row, column).toStdString()});
        }
    }

    /// Frames with the same text make one label, which lasts until the frame after them.
    void addFrameLabels(int row, double seconds, const QString& part)
    {
        for (const int column : m_further) {
            std::vector<Label>& labels = m_tiers[furtherNameOf(row, column, part)];
            const bool wasLabelled = row > 0 && !labels.empty() && !m_table.cell(row - 1, column).isEmpty() &&
                                     seconds >= labels.back().span.endSeconds;
            if (wasLabelled)
                labels.back().span.endSeconds = seconds;
            const std::string text = m_table.text(row, column).toStdString();
            if (!text.empty() && !(wasLabelled && labels.back().text == text))
                labels.push_back({{seconds, seconds}, text});
        }
    }

    bool isInPerCent(int column) const
    {
        return std::ranges::any_of(m_rows, [&](int row) { return m_table.optionalNumber(row, column) > 2; });
    }

    /// Trackers such as CREPE give every frame a pitch, and leave the voicing to their confidence.
    double chooseLeastConfidence(bool decidesVoicing)
    {
        constexpr int half = 2;
        Doubt doubt{"confidence",
                    Table::tr("Frames are unvoiced below a confidence of"),
                    {},
                    decidesVoicing ? 0 : half};
        for (const QString key : {"0", "0.25", "0.5", "0.6", "0.7", "0.8", "0.9"})
            doubt.choices.push_back({key, key});
        return doubt.choices[m_reading.choose(doubt, decidesVoicing)].key.toDouble();
    }

    /// Whether it only gives the times or the pitches again, or numbers the rows.
    bool repeatsOthers(int column) const
    {
        const auto holdsForAll = [&](const auto& holds) { return std::ranges::all_of(m_rows, holds); };
        const auto repeatsTime = [&](const auto& secondsOf) {
            return holdsForAll(
                [&](int row) { return showsTime(m_table, row, column, secondsOf(spanIn(row))); });
        };
        return (textRunsOn() && column > *m_text) ||
               (m_table.headingOf(column).isEmpty() && m_table.hasHeader() && holdsForAll([&](int row) {
                    return valueAt(m_table, row, column) == valueAt(m_table, 0, column) + row;
                })) ||
               repeatsTime([](TimeSpan span) { return span.startSeconds; }) ||
               repeatsTime([](TimeSpan span) { return span.endSeconds; }) ||
               repeatsTime([](TimeSpan span) { return span.lengthSeconds(); }) ||
               (m_kind == TableKind::Notes &&
                holdsForAll([&](int row) { return m_pitches->isRepeatedIn(row, column); }));
    }

    Reading& m_reading;
    const Table& m_table;
    const TableColumns& m_columns;
    TableKind m_kind;
    int m_start;
    std::optional<int> m_end;
    std::optional<int> m_length; ///< the end, or the duration
    std::optional<int> m_text;
    std::optional<int> m_part;
    std::optional<int> m_tier;
    std::vector<int> m_further;
    std::optional<PitchColumn> m_pitches;
    std::vector<int> m_rows;
    QString m_partName = m_reading.baseName();
    bool m_hasSeveralParts = false;
    NamedLists<Label> m_tiers;
};

} // namespace

void readTable(Reading& reading, std::optional<TableKind> wanted)
{
    Table table = tableOf(reading, headingsOf(annotationRoles()));
    TableColumns columns(reading, table, annotationRoles());
    const TableKind kind = layOut(reading, table, columns, wanted);
    AnnotationRows rows(reading, table, columns, kind);
    switch (kind) {
    case TableKind::Notes: rows.readNotes(); break;
    case TableKind::Pitch: rows.readPitch(); break;
    case TableKind::Labels: rows.readLabels(); break;
    }
    rows.finish();
}

} // namespace fushi
