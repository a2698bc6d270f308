#include "core/signal/distributions.h"
#include "core/signal/statistics.h"
#include "core/studies/chorus/chorus_names.h"
#include "core/studies/chorus/chorus_report.h"
#include "core/studies/chorus/fit_findings.h"
#include "core/studies/chorus/maths/singer_matrix.h"

#include <QCoreApplication>

namespace fushi {
namespace {

struct GroupPage {
    Q_DECLARE_TR_FUNCTIONS(GroupPage)
};

/// One value for each singer of a group who has it, so that every singer counts alike.
struct GroupValues {
    std::vector<double> couplings;
    std::vector<double> alphas;
    std::vector<double> betaScores;
    std::vector<double> betaGuides;
    std::vector<double> rmses;
    std::vector<double> heldOutRmses; ///< NaN for a singer with one take
    int atBoundCount = 0;
    LeftOutTakes leftOut;

    void add(const SingersTakes& singer, SpringMethod method)
    {
        const SpringFit fit = fitSprings(singer.frames, method);
        rmses.push_back(fit.rmseCents);
        heldOutRmses.push_back(singer.frames.size() > 1 ? crossValidatedRmse({singer.frames}, method)[0][0]
                                                        : NAN);
        if (!fit.knowsCoupling) {
            leftOut.push_back({singer.takes.front(),
                               fit.dynamics == Dynamics::AtBound
                                   ? GroupPage::tr("Her fit ran to its bound. Only her RMSE counts.")
                                   : GroupPage::tr("Her coupling cannot be known. Only her RMSE counts.")});
            return;
        }
        // A coupling of 0 stays in: without those who are not pulled, the mean would be too high.
        couplings.push_back(fit.springs.coupling());
        atBoundCount += fit.isCouplingAtBound() ? 1 : 0;
        if (fit.dynamics != Dynamics::Known) {
            leftOut.push_back(
                {singer.takes.front(), GroupPage::tr("Her α and β cannot be known. Her RMSE counts, and her "
                                                     "coupling unless all in the group are at a bound.")});
            return;
        }
        alphas.push_back(fit.springs.alpha);
        betaScores.push_back(fit.springs.betaScore);
        betaGuides.push_back(fit.springs.betaGuide);
    }

    /// Nothing is found if every singer is at a bound.
    double coupling() const { return atBoundCount < std::ssize(couplings) ? meanOf(couplings) : NAN; }

    /// Between singers, so NaN for one.
    Limits couplingInterval() const
    {
        const auto count = static_cast<double>(couplings.size());
        const double reach = studentCriticalValue(count - 1) * std::sqrt(varianceOf(couplings) / count);
        return std::isnan(coupling() + reach)
                   ? Limits{NAN, NAN}
                   : Limits{std::max(coupling() - reach, 0.0), std::min(coupling() + reach, 1.0)};
    }

    QVariantList cells() const
    {
        const auto meanOffBound = [](const std::vector<double>& betas) {
            return meanOf(betas) > 0 ? meanOf(betas) : NAN;
        };
        const Springs mean{meanOf(alphas), meanOffBound(betaScores), meanOffBound(betaGuides)};
        return {static_cast<int>(rmses.size()),
                coupling(),
                couplingInterval().least,
                couplingInterval().most,
                mean.alpha,
                mean.betaScore,
                mean.betaGuide,
                meanOf(rmses),
                meanOf(heldOutRmses),
                perFrame(mean).alpha,
                perFrame(mean).betaScore,
                perFrame(mean).betaGuide,
                atBoundCount,
                reasonsOf(leftOut)};
    }
};

ResultTable groupMeansTable()
{
    ResultTable table{{{"group", GroupPage::tr("Group"), 0, {{"", GroupPage::tr("(no group)")}}},
                       roleColumn(),
                       {"singers", GroupPage::tr("Singers")},
                       {"coupling", GroupPage::tr("Coupling"), 3},
                       {"coupling_low", GroupPage::tr("95 % from"), 3},
                       {"coupling_high", GroupPage::tr("95 % to"), 3},
                       {"alpha", GroupPage::tr("α (1/s)"), 2},
                       {"beta_score", GroupPage::tr("β score (1/s²)"), 2},
                       {"beta_guide", GroupPage::tr("β guide (1/s²)"), 2},
                       {"rmse_cents", GroupPage::tr("RMSE (cents)"), 2},
                       {"held_out_rmse_cents",
                        GroupPage::tr("RMSE, held out"),
                        2,
                        {},
                        GroupPage::tr("Of each take under the model of its singer’s other takes, as in the "
                                      "paper. Every singer needs two takes.")}}};
    std::ranges::copy(perFrameColumns(), std::back_inserter(table.columns));
    table.columns.push_back({"couplings_at_bound",
                             GroupPage::tr("Couplings at 0 or 1"),
                             0,
                             {},
                             GroupPage::tr("How many singers enter the mean with a coupling at its bound.")});
    table.columns.push_back(leftOutColumn());
    return table;
}

} // namespace

Result groupMeans(const ChorusQuery& query)
{
    QStringList groups;
    for (const Shared<Take>& take : query.project.takes) {
        if (take->study<ChorusPart>().isSinger())
            groups << take->column(Take::group);
    }
    groups.removeDuplicates();
    ResultTable table = groupMeansTable();
    std::vector<ChartSeries> series;
    LeftOutTakes leftOut;
    bool hasSingers = false;
    for (const ChorusRole role : {ChorusRole::Chorus, ChorusRole::Solo}) {
        const bool isSolo = role == ChorusRole::Solo;
        LeftOutTakes unusable;
        std::map<qsizetype, GroupValues> byGroup;
        const std::vector<SingersTakes> singers = singersAs(query, role, unusable);
        hasSingers = hasSingers || !singers.empty();
        for (const LeftOutTake& each : unusable)
            byGroup[groups.indexOf(each.take->column(Take::group))].leftOut.push_back(each);
        for (const SingersTakes& singer : singers)
            byGroup[groups.indexOf(singer.group)].add(singer, query.method);
        if (!singers.empty())
            series.push_back({roleLabel(role), ChartSeries::Style::Dots, isSolo ? 2 : 0});
        for (const auto& [place, values] : byGroup) {
            table.rows.push_back(QVariantList{groups[place], nameAmong(chorusRoleNames, role)} +
                                 values.cells());
            std::ranges::copy(values.leftOut, std::back_inserter(leftOut));
            if (std::isnan(values.coupling()))
                continue;
            series.back().points.emplace_back(static_cast<double>(place) + (isSolo ? -0.15 : 0.15),
                                              values.coupling());
            series.back().intervals.push_back(values.couplingInterval());
        }
    }
    if (!hasSingers)
        refuseWithoutSingers(leftOut);
    for (QString& group : groups)
        group = table.columns.front().shownAs.value(group, group);
    return {
        noteWith(GroupPage::tr("The paper’s Table 3: the mean of the singers’ models in each group, with "
                               "the 95 % interval between singers. Values per 10 ms frame are our reading "
                               "of the paper’s unit."),
                 leftOut),
        table,
        Chart{ChartAxis::ofNames(GroupPage::tr("Group"), groups),
              {GroupPage::tr("Coupling"), Limits{-0.04, 1.04}},
              series}};
}

} // namespace fushi
