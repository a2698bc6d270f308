#include "core/formats/content/labels.h"

#include <QString>

namespace fushi {
namespace {

/// The marks of a tier in the making. An interval tier's last mark is the blank one that ends its last label.
using Marks = std::vector<Mark>;

bool hasRoom(const Marks& marks, const Label& label)
{
    const double overlapSeconds = marks.back().seconds - label.span.startSeconds;
    if (label.isPoint())
        return overlapSeconds < 0;
    constexpr double slightSeconds = 0.01;
    const double lastSeconds = marks.back().seconds - marks[marks.size() - 2].seconds;
    return overlapSeconds <= std::min({slightSeconds, lastSeconds / 2, label.span.lengthSeconds() / 2});
}

void append(Marks& marks, Label label)
{
    constexpr double roundingSeconds = 1e-4;
    const bool isPoint = label.isPoint();
    if (!isPoint && !marks.empty() && label.span.startSeconds - marks.back().seconds < roundingSeconds)
        marks.pop_back();
    marks.push_back({label.span.startSeconds, std::move(label.text), label.isUnnamedRegion});
    if (!isPoint)
        marks.push_back({label.span.endSeconds});
}

} // namespace

bool Label::isBlank() const
{
    return QString::fromStdString(text).trimmed().isEmpty();
}

std::vector<Tier> tiersOf(std::vector<Label> labels, std::size_t mostTiers)
{
    std::ranges::stable_sort(labels, {}, [](const Label& label) { return label.span.startSeconds; });
    std::vector<Marks> intervalRows;
    std::vector<Marks> pointRows;
    for (Label& label : labels) {
        if (intervalRows.size() + pointRows.size() >= mostTiers)
            break;
        std::vector<Marks>& rows = label.isPoint() ? pointRows : intervalRows;
        const auto row =
            std::ranges::find_if(rows, [&](const Marks& marks) { return hasRoom(marks, label); });
        append(row == rows.end() ? rows.emplace_back() : *row, std::move(label));
    }

    std::vector<Tier> tiers;
    for (Marks& marks : intervalRows) {
        if (marks.front() == Mark{})
            marks.erase(marks.begin()); // a tier is blank before its first mark anyway
        tiers.push_back({.kind = Tier::Kind::Intervals, .marks = SharedList(std::move(marks))});
    }
    for (Marks& marks : pointRows)
        tiers.push_back({.kind = Tier::Kind::Points, .marks = SharedList(std::move(marks))});
    return tiers;
}

std::vector<Label> labelsOf(const Tier& tier, double takeEndSeconds)
{
    std::vector<Label> labels;
    for (int index = 0; index < tier.marks.size(); ++index) {
        Label label{tier.spanOf(index, takeEndSeconds), tier.marks[index].text};
        if (tier.kind == Tier::Kind::Points || tier.marks[index].isUnnamedRegion || !label.isBlank())
            labels.push_back(std::move(label));
    }
    return labels;
}

} // namespace fushi
