#include "core/studies/chorus/chorus_json.h"

#include "core/files/json_values.h"
#include "core/studies/chorus/chorus_names.h"

#include <QJsonArray>

namespace fushi {
namespace {

QJsonObject springsToJson(const Springs& springs)
{
    return {{"alpha", springs.alpha}, {"beta_score", springs.betaScore}, {"beta_guide", springs.betaGuide}};
}

Springs springsFrom(const JsonNode& node)
{
    return {node["alpha"].number(Springs::alphaLimits), node["beta_score"].number(Springs::betaLimits),
            node["beta_guide"].number(Springs::betaLimits)};
}

constexpr std::array<std::pair<const char*, Limits SpringFit::*>, 4> fitIntervals{
    {{"alpha_interval", &SpringFit::alphaInterval},
     {"beta_score_interval", &SpringFit::betaScoreInterval},
     {"beta_guide_interval", &SpringFit::betaGuideInterval},
     {"coupling_interval", &SpringFit::couplingInterval}}};

constexpr std::array<std::pair<const char*, std::optional<Likeness> SpringFit::*>, 2> fitLikenesses{
    {{"shifted", &SpringFit::shifted}, {"solo", &SpringFit::solo}}};

QJsonObject springFitToJson(const SpringFit& fit)
{
    QJsonObject object{{"springs", springsToJson(fit.springs)},
                       {"knows_coupling", fit.knowsCoupling},
                       {"guide_on_score", fit.isGuideOnScore},
                       {"dynamics", nameAmong(dynamicsNames, fit.dynamics)},
                       {"solo_is_own", fit.isSoloHerOwn},
                       {"rmse_cents", fit.rmseCents},
                       {"sung_s", fit.sungSeconds}};
    for (const auto& [key, interval] : fitIntervals)
        object.insert(key, QJsonObject{{"low", (fit.*interval).least}, {"high", (fit.*interval).most}});
    for (const auto& [key, member] : fitLikenesses) {
        if (const std::optional<Likeness>& likeness = fit.*member)
            object.insert(key, QJsonObject{{"coupling", likeness->coupling},
                                           {"low", likeness->range.least},
                                           {"high", likeness->range.most},
                                           {"count", likeness->count}});
    }
    QJsonArray moves;
    for (const StepMove& move : fit.stepMoves)
        moves.append(QJsonObject{{"written_s", move.writtenSeconds}, {"later_s", move.laterSeconds}});
    object.insert("step_moves", moves);
    return object;
}

SpringFit springFitFrom(const JsonNode& node)
{
    constexpr Limits anySize{0, 1e9};
    SpringFit fit{.springs = springsFrom(node["springs"]),
                  .knowsCoupling = node["knows_coupling"].boolean(),
                  .rmseCents = node["rmse_cents"].number(anySize),
                  .sungSeconds = node["sung_s"].number(anySize)};
    for (const auto& [key, interval] : fitIntervals)
        fit.*interval = {node[key]["low"].number(anySize), node[key]["high"].number(anySize)};
    if (!node["dynamics"].exists()) {
        // An earlier Fushi did not notice a fit at its bound.
        fit.dynamics = fit.springs.areDynamicsAtBound() ? Dynamics::AtBound : Dynamics::Known;
        fit.knowsCoupling = fit.knowsCoupling && fit.dynamics == Dynamics::Known;
        return fit;
    }
    fit.dynamics = node["dynamics"].choice<Dynamics>(dynamicsNames);
    fit.isGuideOnScore = node["guide_on_score"].boolean();
    fit.isSoloHerOwn = node["solo_is_own"].boolean();
    for (const auto& [key, member] : fitLikenesses) {
        if (const JsonNode each = node[key]; each.exists())
            fit.*member = Likeness{each["coupling"].number({0, 1}),
                                   {each["low"].number({0, 1}), each["high"].number({0, 1})},
                                   each["count"].integer(anySize)};
    }
    for (const JsonNode& move : node["step_moves"].elements())
        fit.stepMoves.push_back({move["written_s"].number(limits::markSeconds),
                                 move["later_s"].number(ChorusPart::offsetLimits)});
    std::ranges::stable_sort(fit.stepMoves, {}, &StepMove::writtenSeconds);
    return fit;
}

} // namespace

QJsonObject toJson(const ChorusPart& part)
{
    return {{"role", nameAmong(chorusRoleNames, part.role)},
            {"offset_s", part.offsetSeconds},
            {"muted", part.isMuted},
            {"level_db", part.levelDb},
            {"heard_with", nameAmong(heardWithNames, part.heardWith)},
            {"fit", part.fit ? springFitToJson(*part.fit) : QJsonValue()},
            {"springs", springsToJson(part.springs)},
            {"fit_inputs", toJson(part.fitInputs)}};
}

ChorusPart chorusPartFrom(const JsonNode& node)
{
    if (!node.exists())
        return {};
    return {.role = node["role"].choice<ChorusRole>(chorusRoleNames),
            .offsetSeconds = node["offset_s"].number(ChorusPart::offsetLimits),
            .isMuted = node["muted"].boolean(),
            .levelDb = node["level_db"].number(ChorusPart::levelLimits),
            .heardWith = node["heard_with"].choice<HeardWith>(heardWithNames),
            .fit = node["fit"].exists() ? std::optional(springFitFrom(node["fit"])) : std::nullopt,
            .springs = springsFrom(node["springs"]),
            .fitInputs = inputsFrom(node["fit_inputs"])};
}

} // namespace fushi
