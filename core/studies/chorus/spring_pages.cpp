#include "core/signal/distributions.h"
#include "core/signal/statistics.h"
#include "core/studies/chorus/chorus_names.h"
#include "core/studies/chorus/chorus_report.h"
#include "core/studies/chorus/maths/chorus.h"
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

struct SingersTakes {
    QString name;
    QString group;
    QStringList takeNames;
    std::vector<ChorusFrames> frames;
};

std::vector<SingersTakes> bySinger(const ChorusQuery& query, ChorusRole role, QStringList& notes)
{
    UsableTakes usable = usableTakes(query, takesAs(query.project, role), FramesFor::Model);
    notes << usable.leftOut;
    notes.removeDuplicates();
    std::vector<SingersTakes> singers;
    for (std::size_t index = 0; index < usable.takes.size(); ++index) {
        const Take& take = *usable.takes[index];
        auto singer = std::ranges::find(singers, singerOf(take), &SingersTakes::name);
        if (singer == singers.end())
            singer = singers.insert(singer, {singerOf(take), take.column(Take::group), {}, {}});
        singer->takeNames << take.name;
        singer->frames.push_back(std::move(usable.frames[index]));
    }
    return singers;
}

void addCoupling(ChartSeries& series, double place, const SpringFit& fit)
{
    series.points.emplace_back(place, fit.knowsCoupling ? fit.springs.coupling() : NAN);
    series.intervals.push_back(fit.couplingInterval);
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

ResultTable springFitTable()
{
    const QString low = SpringPages::tr("95 % from");
    const QString high = SpringPages::tr("95 % to");
    return {{{"coupling", SpringPages::tr("Coupling"), 3},
             {"coupling_low", low, 3},
             {"coupling_high", high, 3},
             {"rmse_cents", SpringPages::tr("RMSE (cents)"), 2},
             {"alpha", SpringPages::tr("α (1/s)"), 2},
             {"alpha_low", low, 2},
             {"alpha_high", high, 2},
             {"beta_score", SpringPages::tr("β score (1/s²)"), 2},
             {"beta_score_low", low, 2},
             {"beta_score_high", high, 2},
             {"beta_guide", SpringPages::tr("β guide (1/s²)"), 2},
             {"beta_guide_low", low, 2},
             {"beta_guide_high", high, 2},
             {"stiffness", SpringPages::tr("Both β (1/s²)"), 2},
             {"sung_s", SpringPages::tr("Sung (s)"), 2}}};
}

QVariantList rowOf(const SpringFit& fit)
{
    const auto cells = [](double value, Limits interval, bool isKnown) {
        return isKnown ? QVariantList{value, interval.least, interval.most} : QVariantList(3);
    };
    const Springs& springs = fit.springs;
    return cells(springs.coupling(), fit.couplingInterval, fit.knowsCoupling) + QVariantList{fit.rmseCents} +
           cells(springs.alpha, fit.alphaInterval, true) +
           cells(springs.betaScore, fit.betaScoreInterval, fit.knowsCoupling) +
           cells(springs.betaGuide, fit.betaGuideInterval, fit.knowsCoupling) +
           QVariantList{springs.stiffness(), fit.sungSeconds};
}

Result modelOverTime(const ChorusQuery& query)
{
    const ChorusPart& part = query.take->study<ChorusPart>();
    const ChorusFrames frames = framesOf(query.project, *query.take, FramesFor::Model, query.span);
    const Springs springs = part.fit ? part.springs : fitSprings({&frames, 1}).springs;
    const std::vector<double> model = modelContour(frames, springs);
    Result result{SpringPages::tr("The RMSE here is %L1 cents.").arg(rmseCents(frames, springs), 0, 'f', 1),
                  {{{"time_s", SpringPages::tr("Time (s)"), 3}}},
                  Chart{{SpringPages::tr("Time (s)")}, {SpringPages::tr("Pitch (cents above C0)")}}};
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
    QStringList notes;
    ResultTable table{{{"singer", SpringPages::tr("Singer")},
                       {"group", SpringPages::tr("Group")},
                       roleColumn(),
                       {"take", SpringPages::tr("Take")}}};
    std::ranges::copy(springFitTable().columns, std::back_inserter(table.columns));
    QStringList names;
    std::vector<ChartSeries> series;
    for (const ChorusRole role : {ChorusRole::Chorus, ChorusRole::Solo}) {
        series.push_back({roleLabel(role), ChartSeries::Style::Dots, role == ChorusRole::Solo ? 2 : 0});
        for (const SingersTakes& singer : bySinger(query, role, notes)) {
            const QVariantList start{singer.name, singer.group, nameAmong(chorusRoleNames, role)};
            const SpringFit pooled = fitSprings(singer.frames);
            table.rows.push_back(
                start + QVariantList{singer.takeNames.size() > 1 ? QVariant() : singer.takeNames.front()} +
                rowOf(pooled));
            for (qsizetype take = 0; singer.takeNames.size() > 1 && take < singer.takeNames.size(); ++take)
                table.rows.push_back(start + QVariantList{singer.takeNames[take]} +
                                     rowOf(fitSprings({&singer.frames[take], 1})));
            if (!names.contains(singer.name))
                names << singer.name;
            addCoupling(series.back(),
                        static_cast<double>(names.indexOf(singer.name)) +
                            (role == ChorusRole::Solo ? -0.15 : 0.15),
                        pooled);
        }
    }
    if (names.isEmpty())
        throw std::runtime_error(
            notes.value(0, SpringPages::tr("No take has the role Solo or Chorus yet.")).toStdString());
    notes.prepend(SpringPages::tr("The guide’s share of the pull, with its 95 % interval. A row without a "
                                  "take is of all that singer’s takes together."));
    return {notes.join(u' '), table,
            Chart{ChartAxis::ofNames(SpringPages::tr("Singer"), names),
                  {SpringPages::tr("Coupling"), Limits{-0.04, 1.04}},
                  series}};
}

Result singerMatrix(const ChorusQuery& query)
{
    QStringList notes;
    std::vector<SingersTakes> singers = bySinger(query, ChorusRole::Chorus, notes);
    if (std::erase_if(singers, [](const SingersTakes& singer) { return singer.frames.size() < 2; }) > 0)
        notes << SpringPages::tr("Singers with only one Chorus take are left out.");
    if (singers.size() < 2)
        throw std::runtime_error(
            (QStringList{SpringPages::tr("This needs two singers with two Chorus takes each. Give a singer’s "
                                         "takes the same name in Singer.")} +
             notes)
                .join(u' ')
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
    const std::vector<std::vector<double>> matrix = crossValidatedRmse(frames);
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
    return {(findings + notes).join(u' '), table, chart};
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
    ChartSeries series{{}, ChartSeries::Style::Dots, 0};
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
        fits[one] = fitSprings({&frames, 1}, GuideKind::Live);
        lagMs = 1000 * lagBehindGuideSeconds(frames);
        table.rows.push_back(QVariantList{names[one], lagMs} + rowOf(fits[one]));
        addCoupling(series, one, fits[one]);
    }
    QString note = leaderAmong(names, fits);
    if (std::abs(lagMs) >= 1)
        note += u' ' + SpringPages::tr("“%1” moves %2 ms after the other.")
                           .arg(names[lagMs > 0 ? 1 : 0], QLocale().toString(std::abs(lagMs), 'f', 0));
    return {note, table,
            Chart{ChartAxis::ofNames(SpringPages::tr("Take"), names),
                  {SpringPages::tr("Pull of the other"), Limits{-0.04, 1.04}},
                  {series}}};
}

} // namespace fushi
