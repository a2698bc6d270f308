#pragma once

#include "core/reports/result_table.h"
#include "core/studies/chorus/maths/chorus.h"

namespace fushi {

// What may be said of a fit. The window, the tables and the command line all say it through these.

enum class PullFinding {
    Unknown,   ///< the coupling is, or there is nothing to compare it with
    Likeness,  ///< a shifted guide, or the Solo takes, could give as much
    Undecided, ///< above those, but as low as real takes sung apart can be, and she has no Solo take
    Pull,      ///< its interval lies above every shifted guide, and it is above takes sung apart too
};

PullFinding findingOf(const SpringFit& fit);

enum class VerdictLayout { Line, Paragraphs };
/// As sentences for users. The role is that of the fitted takes.
QString verdictOn(const SpringFit& fit, ChorusRole role, VerdictLayout layout = VerdictLayout::Line);
/// Why α and β are not given. Empty if they are.
QString doubtAboutDynamics(const SpringFit& fit);

/// With a row for each fit, once `rowOf` has been added. What is no finding is null.
ResultTable springFitTable();
QVariantList rowOf(const SpringFit& fit, ChorusRole role);

/// α and both β with the 10 ms frame as the unit of time, which may be the paper's.
std::vector<ResultColumn> perFrameColumns();
Springs perFrame(const Springs& springs);

} // namespace fushi
