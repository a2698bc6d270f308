#include "core/formats/content/writing.h"

#include "core/files/file_error.h"

namespace fushi {

double Writing::endSeconds() const
{
    const double seconds = m_take.durationSeconds();
    const bool cutsLabel = std::ranges::any_of(m_take.tiers, [&](const Tier& tier) {
        return tier.kind == Tier::Kind::Intervals && !tier.marks.isEmpty() && tier.endSeconds() >= seconds &&
               !tier.marks[tier.marks.size() - 1].text.empty();
    });
    return cutsLabel || seconds <= 0 ? seconds + 1 : seconds;
}

const Tier& Writing::soleTier()
{
    const double takeEndSeconds = endSeconds();
    const auto labelled = std::ranges::find_if(
        m_take.tiers, [&](const Tier& tier) { return !labelsOf(tier, takeEndSeconds).empty(); });
    if (labelled == m_take.tiers.end())
        throw FileError(m_path, tr("there are no labels to write."));
    if (m_take.tiers.size() > 1)
        lose(tr("The format holds one tier, so only %1 was written.")
                 .arg(quoted(QString::fromStdString(labelled->name))));
    return *labelled;
}

QByteArray Writing::onOneLine(const std::string& text)
{
    QByteArray line = QByteArray::fromStdString(text);
    for (char& character : line) {
        if (character == '\n' || character == '\r' || character == '\t') {
            character = ' ';
            lose(tr("Line breaks and tabs in labels became spaces."));
        }
    }
    return line;
}

std::vector<Label> Writing::labelsFromZero(const Tier& tier)
{
    std::vector<Label> labels = labelsOf(tier, endSeconds());
    if (!labels.empty() && labels.front().span.startSeconds < 0)
        lose(tr("What lies before time zero was left out."));
    std::erase_if(
        labels, [](const Label& label) { return label.span.startSeconds < 0 && label.span.endSeconds <= 0; });
    for (Label& label : labels)
        label.span.startSeconds = std::max(label.span.startSeconds, 0.0);
    return labels;
}

void Writing::lose(const QString& sentence)
{
    if (!m_losses.contains(sentence))
        m_losses << sentence;
}

} // namespace fushi
