#include "widgets/studies/noh/notation_lane.h"

#include "core/studies/noh/noh_score.h"

#include <QPainter>
#include <QPainterPath>

namespace fushi {
namespace {

struct DrawnSyllable {
    QString text;
    std::vector<NohPitch> pitches;
    QString word{};
    int wordSyllables = 1;
};

class NotationLayer final : public Layer {
public:
    explicit NotationLayer(std::vector<DrawnSyllable> syllables) : m_syllables(std::move(syllables)) {}

    void paint(QPainter& painter, const LaneView& whole) override
    {
        const double linePixels = painter.fontMetrics().height();
        LaneView view = whole;
        const bool hasWords = std::ranges::any_of(
            m_syllables, [](const DrawnSyllable& syllable) { return !syllable.word.isEmpty(); });
        view.rect.adjust(0, hasWords ? linePixels + 5 : 8, 0, -2 * linePixels - 8);
        painter.setRenderHint(QPainter::Antialiasing);
        QPainterPath path;
        const int first = std::max(static_cast<int>(view.span.startSeconds) - 1, 0);
        for (int index = first; index < std::ssize(m_syllables) && index < view.span.endSeconds + 1;
             ++index) {
            const std::vector<NohPitch>& pitches = m_syllables[index].pitches;
            const QRectF column(view.xOf(index), whole.rect.bottom() - 2 * linePixels - 2,
                                view.xOf(index + 1) - view.xOf(index), linePixels);
            painter.setPen(view.theme.text);
            painter.drawText(column, Qt::AlignCenter | Qt::TextDontClip, m_syllables[index].text);
            painter.drawText(QRectF(column.left(), whole.rect.top(),
                                    column.width() * m_syllables[index].wordSyllables, linePixels),
                             Qt::AlignCenter | Qt::TextDontClip, m_syllables[index].word);
            if (pitches.empty())
                continue;
            const bool isJoined = index > first && !m_syllables[index - 1].pitches.empty();
            const QPointF bullet(column.center().x(), view.yOf(pitches.front().semitones));
            if (isJoined)
                path.lineTo(bullet);
            else
                path.moveTo(bullet);
            for (std::size_t slot = 1; slot < pitches.size(); ++slot) {
                const QPointF from = path.currentPosition();
                const QPointF to(bullet.x() + 0.8 * column.width() * static_cast<double>(slot) /
                                                  static_cast<double>(pitches.size() - 1),
                                 view.yOf(pitches[slot].semitones));
                path.cubicTo({(from.x() + to.x()) / 2, from.y()}, {(from.x() + to.x()) / 2, to.y()}, to);
            }
            path.lineTo(bullet.x() + 0.8 * column.width(), path.currentPosition().y());
            painter.setBrush(view.theme.text);
            painter.drawEllipse(bullet, 2.5, 2.5);
            painter.setPen(view.theme.faintText);
            if (!isJoined || m_syllables[index - 1].pitches.front() != pitches.front())
                painter.drawText(column.translated(0, linePixels), Qt::AlignCenter | Qt::TextDontClip,
                                 nohPitchText(pitches.front()));
        }
        painter.strokePath(path, QPen(view.theme.text, 1.3));
    }

private:
    std::vector<DrawnSyllable> m_syllables;
};

} // namespace

Lanes notationLanes(const NohPhones& phones, IndexRange phrase)
{
    const std::vector<std::vector<NohPitch>> pitches = pitchesOf(phones, phrase);
    std::vector<DrawnSyllable> syllables;
    std::size_t wordStart = 0;
    ValueRange range{HUGE_VAL, -HUGE_VAL};
    for (const IndexRange rows : syllablesOf(phones, phrase)) {
        syllables.push_back({QString::fromStdString(phones[rows.first].syllable),
                             {},
                             QString::fromStdString(phones[rows.first].printed.word)});
        if (phones[rows.first].printed.continuesWord)
            ++syllables[wordStart].wordSyllables;
        else
            wordStart = syllables.size() - 1;
        for (int row = rows.first; row < rows.end; ++row) {
            for (const NohPitch& pitch : pitches[row - phrase.first]) {
                if (std::vector<NohPitch>& drawn = syllables.back().pitches;
                    drawn.empty() || drawn.back() != pitch)
                    drawn.push_back(pitch);
                range = {std::min(range.bottom, pitch.semitones), std::max(range.top, pitch.semitones)};
            }
        }
    }
    Lane lane{.key = {},
              .title = {},
              .range = range.size() >= 0 ? ValueRange{range.bottom, std::max(range.top, range.bottom + 4)}
                                         : ValueRange{},
              .hasAxes = false};
    lane.layers = {std::make_shared<NotationLayer>(std::move(syllables))};
    return {std::make_shared<Lane>(std::move(lane))};
}

} // namespace fushi
