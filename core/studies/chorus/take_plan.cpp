#include "core/studies/chorus/take_plan.h"

#include "core/studies/chorus/chorus_analysis.h"

#include <QCoreApplication>

namespace fushi {
namespace {

struct TakeNaming {
    Q_DECLARE_TR_FUNCTIONS(TakeNaming)
};

QString freeTakeName(const Project& project, const QString& singer, ChorusRole role)
{
    const QString pattern = role == ChorusRole::Chorus ? TakeNaming::tr("%1 chorus %2")
                            : role == ChorusRole::Solo ? TakeNaming::tr("%1 solo %2")
                                                       : QString("%1 %2");
    for (int number = 1;; ++number) {
        QString name = pattern.arg(singer, QString::number(number));
        if (std::ranges::none_of(project.takes, [&](const Shared<Take>& take) { return take->name == name; }))
            return name;
    }
}

} // namespace

void TakePlan::applyTo(Take& take) const
{
    take.name = name.isEmpty() ? take.name : name;
    take.setColumn(Take::singer, singer);
    take.setColumn(Take::group, group);
    take.study<ChorusPart>() = part;
}

TakePlan planTake(const Project& project, const QString& singer, const Shared<Take>& voice,
                  const Shared<Take>& accompaniment, double startSeconds)
{
    TakePlan plan{{}, singer, {}, {}};
    const Shared<Take> guide = guideOf(project);
    if (voice && (!guide || guide->id == voice->id))
        plan.part.role = ChorusRole::Chorus;
    else if (accompaniment && !voice)
        plan.part.role = ChorusRole::Solo;
    plan.part.offsetSeconds = ChorusPart::offsetLimits.clamp(0 - startSeconds);
    if (singer.isEmpty())
        return plan;
    plan.name = freeTakeName(project, singer, plan.part.role);
    for (const Shared<Take>& take : project.takes) {
        if (take->column(Take::singer) == singer && !take->column(Take::group).isEmpty())
            plan.group = take->column(Take::group);
    }
    return plan;
}

void giveHeardRoles(Project& project, const Shared<Take>& voice, const Shared<Take>& accompaniment)
{
    if (voice && !guideOf(project))
        setRole(project, voice->id, ChorusRole::Guide);
    if (!accompaniment)
        return;
    // Lead the Others calls every take a Chorus take, a piano's too.
    const ChorusPart& part = accompaniment->study<ChorusPart>();
    if (part.role == ChorusRole::None ||
        (part.role == ChorusRole::Chorus && !part.fit && accompaniment->column(Take::singer).isEmpty()))
        setRole(project, accompaniment->id, ChorusRole::Accompaniment);
}

} // namespace fushi
