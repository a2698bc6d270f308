#include "core/files/sentences.h"
#include "core/signal/distributions.h"
#include "core/signal/statistics.h"
#include "core/studies/chorus/chorus_names.h"
#include "core/studies/chorus/chorus_report.h"
#include "core/studies/chorus/fit_findings.h"
#include "core/studies/chorus/maths/score_steps.h"
#include "core/studies/chorus/maths/singer_matrix.h"
#include "core/studies/chorus/maths/spring_motion.h"
#include "core/studies/chorus/maths/take_offset.h"

#include <QCoreApplication>
#include <QLocale>

namespace fushi {
namespace {

struct SpringPages {
    Q_DECLARE_TR_FUNCTIONS(SpringPages)
};

/// Couplings with their intervals. One at its bound is no finding, and so has a look of its own.
class CouplingChart {
public:
    void add(double place, const SpringFit& fit, ChorusRole role)
    {
        constexpr double besidePlace = 0.12;
        const double own = role == ChorusRole::Solo ? place : place + besidePlace;
        if (fit.knowsCoupling)
            addTo(fit.isCouplingAtBound() ? m_atBound : (role == ChorusRole::Solo ? m_solo : m_chorus), own,
                  fit.springs.coupling(), fit.couplingInterval);
        if (fit.shifted && role != ChorusRole::Solo)
            addTo(m_shifted, place - besidePlace, fit.shifted->coupling, fit.shifted->range);
    }

    Chart over(ChartAxis names, const QString& label) const
    {
        Chart chart{std::move(names), {label, Limits{-0.04, 1.04}}, {m_chorus, m_solo, m_shifted, m_atBound}};
        std::erase_if(chart.series, [](const ChartSeries& each) { return each.points.empty(); });
        return chart;
    }

private:
    static void addTo(ChartSeries& series, double place, double coupling, Limits interval)
    {
        series.points.emplace_back(place, coupling);
        series.intervals.push_back(interval);
    }

    ChartSeries m_chorus{roleLabel(ChorusRole::Chorus), ChartSeries::Style::Dots, 0};
    ChartSeries m_solo{roleLabel(ChorusRole::Solo), ChartSeries::Style::Dots, 2};
    ChartSeries m_shifted{SpringPages::tr("Shifted guide"), ChartSeries::Style::Dots, 3};
    ChartSeries m_atBound{SpringPages::tr("At its bound"), ChartSeries::Style::Dots, 4};
};

/// Those who have no two usable Chorus takes go to `leftOut`, one take for each.
std::vector<SingersTakes> singersWithTwoTakes(const ChorusQuery& query, LeftOutTakes& leftOut)
{
    std::vector<SingersTakes> singers = singersAs(query, ChorusRole::Chorus, leftOut);
    for (const SingersTakes& singer : singers) {
        if (singer.takes.size() < 2)
            leftOut.push_back({singer.takes.front(),
                               SpringPages::tr("She has one usable Chorus take, and two are needed.")});
    }
    for (const Shared<Take>& solo : takesAs(query.project, ChorusRole::Solo)) {
        if (takesAs(query.project, ChorusRole::Chorus, singerOf(*solo)).empty())
            leftOut.push_back({solo, SpringPages::tr("She has no Chorus take.")});
    }
    std::erase_if(singers, [](const SingersTakes& singer) { return singer.takes.size() < 2; });
    return singers;
}

/// The reasons go into the last column: beside the singer's figures, or in a row without any.
void addReasonsBySinger(ResultTable& table, const LeftOutTakes& leftOut)
{
    table.columns.push_back(leftOutColumn());
    for (const LeftOutTake& each : leftOut) {
        const QString singer = singerOf(*each.take);
        auto row = std::ranges::find(table.rows, singer,
                                     [](const QVariantList& cells) { return cells.front().toString(); });
        if (row == table.rows.end())
            row = table.rows.insert(row, {singer, each.take->column(Take::group)});
        row->resize(std::ssize(table.columns));
        if (const QString before = row->back().toString(); !before.contains(each.reason))
            row->back() = joinedSentences({before, each.reason});
    }
    for (QVariantList& row : table.rows)
        row.resize(std::ssize(table.columns));
}

/// For each singer, the mean RMSE under other groups' models less that under her own group's other models.
QString groupTestOn(const std::vector<SingersTakes>& singers, const std::vector<std::vector<double>>& matrix)
{
    std::vector<double> gaps;
    for (std::size_t tested = 0; tested < singers.size(); ++tested) {
        std::array<std::vector<double>, 2> errors;
        for (std::size_t model = 0; model < singers.size(); ++model) {
            if (model != tested)
                errors[singers[model].group == singers[tested].group ? 0 : 1].push_back(
                    matrix[tested][model]);
        }
        if (!errors[0].empty() && !errors[1].empty())
            gaps.push_back(meanOf(errors[1]) - meanOf(errors[0]));
    }
    const auto count = static_cast<double>(gaps.size());
    if (count < 2)
        return {};
    const double t = meanOf(gaps) / std::sqrt(varianceOf(gaps) / count);
    return SpringPages::tr("Another group’s models are %L1 cents worse than a fellow’s (t = %L2, p = %L3).")
        .arg(meanOf(gaps), 0, 'f', 1)
        .arg(t, 0, 'f', 2)
        .arg(studentP(t, count - 1), 0, 'g', 2);
}

QString leaderAmong(const QStringList& names, const std::array<SpringFit, 2>& fits)
{
    if (!fits[0].knowsCoupling || !fits[1].knowsCoupling)
        return SpringPages::tr("Who leads cannot be known from these takes.");
    if (std::ranges::none_of(fits, [](const SpringFit& fit) { return findingOf(fit) == PullFinding::Pull; }))
        return SpringPages::tr("No pull is shown on either: two takes that were sung apart can be as alike.");
    const auto reachOf = [](const SpringFit& fit) {
        return std::max(fit.couplingInterval.most - fit.springs.coupling(),
                        fit.springs.coupling() - fit.couplingInterval.least);
    };
    const double gap = fits[0].springs.coupling() - fits[1].springs.coupling();
    if (std::abs(gap) <= std::hypot(reachOf(fits[0]), reachOf(fits[1])))
        return SpringPages::tr("Neither clearly leads: each is pulled about as much as the other.");
    return SpringPages::tr("“%1” leads: “%2” is pulled the more.")
        .arg(names[gap < 0 ? 0 : 1], names[gap < 0 ? 1 : 0]);
}

} // namespace

Result modelOverTime(const ChorusQuery& query)
{
    const ChorusPart& part = query.take->study<ChorusPart>();
    const ChorusFrames written = framesOf(query.project, *query.take, FramesFor::Model, query.span);
    // The fit, and never the sliders, which are experiments.
    const SpringFit fit =
        part.fit && query.method != SpringMethod::Paper ? *part.fit : fitSprings({&written, 1}, query.method);
    const ChorusFrames frames = withStepMoves(written, fit.stepMoves);
    const std::vector<double> model = modelContour(frames, fit.springs);
    Result result{
        SpringPages::tr("The RMSE here is %L1 cents.").arg(rmseCents(frames, fit.springs), 0, 'f', 1),
        {{{"time_s", SpringPages::tr("Time in the guide (s)"), 3}}},
        Chart{{SpringPages::tr("Time in the guide (s)")}, {SpringPages::tr("Pitch (cents above C0)")}}};
    if (!fit.stepMoves.empty())
        result.note = joinedSentences(
            {result.note, SpringPages::tr("The score is drawn as the model has it: it changes note when "
                                          "the singer does.")});
    if (fit.dynamics != Dynamics::Known)
        result.note = joinedSentences({result.note, doubtAboutDynamics(fit)});
    const std::array curves{std::tuple{"score_cents", SpringPages::tr("Score"), 4, &frames.score},
                            std::tuple{"guide_cents", roleLabel(ChorusRole::Guide), 3, &frames.guide},
                            std::tuple{"sung_cents", SpringPages::tr("Sung"), 0, &frames.sung},
                            std::tuple{"model_cents", SpringPages::tr("Model"), 1, &model}};
    for (int frame = 0; frame < frames.count(); ++frame) {
        if (!std::isnan(model[frame]))
            result.table.rows.push_back({frames.timeOf(frame) - part.offsetSeconds,
                                         centsAboveC0(frames.score[frame]), centsAboveC0(frames.guide[frame]),
                                         centsAboveC0(frames.sung[frame]), centsAboveC0(model[frame])});
    }
    for (const auto& [key, name, colour, cents] : curves) {
        result.table.columns.push_back({key, name, 2});
        result.chart->series.push_back(
            seriesOverTime(name, colour, frames, part.offsetSeconds, [&model, values = cents](int frame) {
                return std::isnan(model[frame]) ? NAN : centsAboveC0((*values)[frame]);
            }));
    }
    return result;
}

Result fitsOfAll(const ChorusQuery& query)
{
    LeftOutTakes leftOut;
    ResultTable table{{{"singer", SpringPages::tr("Singer")},
                       {"group", SpringPages::tr("Group")},
                       roleColumn(),
                       {"take", SpringPages::tr("Take")}}};
    std::ranges::copy(springFitTable().columns, std::back_inserter(table.columns));
    table.columns.push_back(leftOutColumn());
    QStringList names;
    QStringList unknown;
    CouplingChart chart;
    const auto addRow = [&](const SingersTakes& singer, ChorusRole role, const Takes& takes) {
        SpringFit fit = fitTakes(query.project, takes, query.span, query.method);
        table.rows.push_back(QVariantList{singer.name, singer.group, nameAmong(chorusRoleNames, role),
                                          takes.size() > 1 ? QVariant() : takes.front()->name} +
                             rowOf(fit, role) + QVariantList(1));
        return fit;
    };
    for (const ChorusRole role : {ChorusRole::Chorus, ChorusRole::Solo}) {
        for (const SingersTakes& singer : singersAs(query, role, leftOut)) {
            const SpringFit pooled = addRow(singer, role, singer.takes);
            for (const Shared<Take>& take : singer.takes.size() > 1 ? singer.takes : Takes())
                addRow(singer, role, {take});
            if (!names.contains(singer.name))
                names << singer.name;
            if (!pooled.knowsCoupling)
                unknown << QString("%1 (%2)").arg(singer.name, roleLabel(role));
            chart.add(static_cast<double>(names.indexOf(singer.name)), pooled, role);
        }
    }
    if (names.isEmpty())
        refuseWithoutSingers(leftOut);
    for (const auto& [take, reason] : leftOut) {
        QVariantList& row = table.rows.emplace_back(
            QVariantList{singerOf(*take), take->column(Take::group),
                         nameAmong(chorusRoleNames, take->study<ChorusPart>().role), take->name});
        row.resize(std::ssize(table.columns));
        row.back() = reason;
    }
    QString note = SpringPages::tr("The guide’s share of the pull, with its 95 % interval. Solo takes and a "
                                   "shifted guide show what likeness alone gives. A row without a take is of "
                                   "all that singer’s takes together.");
    if (!unknown.isEmpty())
        note = joinedSentences(
            {note, SpringPages::tr("The coupling cannot be known for: %1.").arg(unknown.join(", "))});
    return {noteWith(note, leftOut), table,
            chart.over(ChartAxis::ofNames(SpringPages::tr("Singer"), names), SpringPages::tr("Coupling"))};
}

Result singerMatrix(const ChorusQuery& query)
{
    LeftOutTakes leftOut;
    std::vector<SingersTakes> singers = singersWithTwoTakes(query, leftOut);
    if (singers.size() < 2)
        throw std::runtime_error(
            noteWith(SpringPages::tr("This needs two singers with two Chorus takes each. Give a singer’s "
                                     "takes the same name in Singer."),
                     leftOut)
                .toStdString());
    std::vector<std::vector<ChorusFrames>> frames;
    QStringList names;
    ResultTable table{{{"singer", SpringPages::tr("Singer")},
                       {"group", SpringPages::tr("Group")},
                       {"best_model", SpringPages::tr("Best model")},
                       {"singer_identified", SpringPages::tr("Her own")},
                       {"group_identified", SpringPages::tr("Her group’s")}}};
    for (SingersTakes& singer : singers) {
        frames.push_back(std::move(singer.frames));
        names << singer.name;
        table.columns.push_back({"rmse_" + singer.name, singer.name, 2});
    }
    const std::vector<std::vector<double>> matrix = crossValidatedRmse(frames, query.method);
    Chart chart{ChartAxis::ofNames(SpringPages::tr("Model of"), names),
                ChartAxis::ofNames(SpringPages::tr("Takes of"), {names.rbegin(), names.rend()})};
    int singerCount = 0;
    int groupCount = 0;
    for (int tested = 0; tested < names.size(); ++tested) {
        const auto [least, most] = std::minmax_element(matrix[tested].begin(), matrix[tested].end());
        const auto best = static_cast<int>(least - matrix[tested].begin());
        const bool isGroupRight = singers[best].group == singers[tested].group;
        singerCount += best == tested ? 1 : 0;
        groupCount += isGroupRight ? 1 : 0;
        QVariantList& row = table.rows.emplace_back(
            QVariantList{names[tested], singers[tested].group, names[best], best == tested, isGroupRight});
        for (int model = 0; model < names.size(); ++model) {
            const double cents = matrix[tested][model];
            row << cents;
            chart.cells.push_back({QPointF(model, static_cast<double>(names.size() - 1 - tested)),
                                   (*most - cents) / (*most - *least + 1e-9),
                                   QLocale().toString(cents, 'f', 1), model == best});
        }
    }
    QStringList findings{SpringPages::tr("Cross-validated RMSE in cents; a frame marks each row’s best "
                                         "model. Singers identified: %1 of %2.")
                             .arg(singerCount)
                             .arg(names.size())};
    if (std::ranges::count(singers, singers.front().group, &SingersTakes::group) < names.size())
        findings << SpringPages::tr("Groups identified: %1 of %2.").arg(groupCount).arg(names.size())
                 << groupTestOn(singers, matrix);
    addReasonsBySinger(table, leftOut);
    return {noteWith(joinedSentences(findings), leftOut), table, chart};
}

Result livePair(const ChorusQuery& query)
{
    if (!query.partner)
        throw std::runtime_error(
            SpringPages::tr("Choose the take of the singer who sang live with this one.").toStdString());
    const std::array takes{query.take, query.partner};
    const QStringList names{takes[0]->name, takes[1]->name};
    ResultTable table{
        {{"take", SpringPages::tr("Take")}, {"lag_ms", SpringPages::tr("Behind the other (ms)"), 1}}};
    std::ranges::copy(springFitTable().columns, std::back_inserter(table.columns));
    CouplingChart chart;
    std::array<SpringFit, 2> fits;
    double lagMs = 0;
    // Either may hold the notes.
    Project project = query.project;
    for (const Shared<Take>& take : takes) {
        if (take->study<ChorusPart>().role == ChorusRole::None)
            setRole(project, take->id, ChorusRole::Chorus);
    }
    for (const int one : {0, 1}) {
        const ChorusFrames frames =
            framesOf(project, *takes[one], FramesFor::Model, query.span, takes[1 - one]);
        fits[one] = fitSprings({&frames, 1}, SpringMethod::Live);
        if (fits[one].knowsCoupling)
            fits[one].shifted = shiftedLikeness({&frames, 1}, fits[one].springs, SpringMethod::Live);
        lagMs = 1000 * lagBehindGuideSeconds(frames);
        table.rows.push_back(QVariantList{names[one], lagMs} + rowOf(fits[one], ChorusRole::Chorus));
        chart.add(one, fits[one], ChorusRole::Chorus);
    }
    QString note = leaderAmong(names, fits);
    if (std::abs(lagMs) >= 1)
        note = joinedSentences(
            {note, SpringPages::tr("“%1” moves %2 ms after the other.")
                       .arg(names[lagMs > 0 ? 1 : 0], QLocale().toString(std::abs(lagMs), 'f', 0))});
    return {
        note, table,
        chart.over(ChartAxis::ofNames(SpringPages::tr("Take"), names), SpringPages::tr("Pull of the other"))};
}

} // namespace fushi
