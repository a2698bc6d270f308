#include "widgets/studies/shout/shown_shout.h"

#include "core/studies/shout/shout_heard.h"
#include "widgets/timeline/editor.h"

namespace fushi {
namespace {

struct CheckedHeardShout {
    Takes takes;
    bool isCurrent = false;
};

} // namespace

std::optional<Version> analysedHeardVersion(const Editor& editor)
{
    const HeardShout& heard = editor.take().study<Shout>().heard;
    const Version version = editor.version();
    if (heard.passages.empty() || heard.version != static_cast<int>(version))
        return std::nullopt;
    auto& checked = editor.cache<CheckedHeardShout>();
    Takes takes = editor.project().takes;
    takes.push_back(editor.snapshot());
    if (!std::ranges::equal(takes, checked.takes, {}, &Shared<Take>::get, &Shared<Take>::get))
        checked = {std::move(takes), isHeardShoutCurrent(editor.project(), editor.take(), version)};
    return checked.isCurrent ? std::optional(version) : std::nullopt;
}

const ShoutPassages& shownShoutPassages(const Editor& editor)
{
    const Shout& shout = editor.take().study<Shout>();
    return analysedHeardVersion(editor) ? shout.heard.passages : shout.passages;
}

} // namespace fushi
