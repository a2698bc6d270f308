#pragma once

#include <QStringList>

#include <optional>

namespace fushi {

/// How a passage is voiced, as a libretto marks it.
enum class ModeMark { Yowagin, Tsuyogin, Kotoba };

/// Words of a libretto that are not sung, but say who sings, how, or what section it is.
struct LibrettoHeading {
    QString role{};
    QString section{};
    std::optional<ModeMark> mode{};
    QString unknown{}; ///< what is none of those
};

/// Reads a run such as 後シテ一セイ or ワキ詞 into the words that librettos have.
LibrettoHeading headingOf(const QString& words);

/// The length of ツヨク, 弱吟 or the like at that place, which may stand anywhere in a line; 0 if there is
/// none.
qsizetype modeMarkLength(const QString& text, qsizetype place);

/// Counts the singers from 0, as their roles appear. The chorus has several names, and a shite is one singer
/// in both acts.
class SingerNumbers {
public:
    int of(const QString& role);

private:
    QStringList m_singers;
};

} // namespace fushi
