#include "core/formats/phones/libretto_marks.h"

#include <QRegularExpression>

namespace fushi {
namespace {

const QString sungModes = "(?<strong>ツヨク|ツヨ吟|強吟|剛吟)|(?<weak>ヨワク|ヨワ吟|弱吟|柔吟)";

} // namespace

LibrettoHeading headingOf(const QString& words)
{
    // Of two words that start alike, the longer comes first.
    static const QRegularExpression word(
        sungModes +
        "|(?<spoken>詞|コトバ|言葉)"
        "|(?<role>[前後]?(?:ワキツレ|シテツレ|ワキヅレ|シテ|ワキ|ツレ|子方|地謡|地|アイ|狂言|トモ|同音|同|"
        "二人|立衆)|(?i:shite|wakitsure|waki|tsure|kokata|jiutai|chorus))"
        "|(?<section>次第|名[ノ乗]リ?|道行|着キ?ゼリフ|一セイ|一声|二ノ句|サシ|[上下]ゲ?[歌哥端]|クリ|クセ|"
        "ロンギ|ワカ|キリ|問答|掛ケ?合|カカル|カヽル|クドキ|待謡|語リ?|[中大]?ノリ地?|[上中下])"
        R"(|[\s・/]|(?<unknown>.))");
    LibrettoHeading heading;
    for (const QRegularExpressionMatch& match :
         word.globalMatch(words.normalized(QString::NormalizationForm_KC))) {
        if (match.hasCaptured(u"role"))
            heading.role += (heading.role.isEmpty() ? "" : "・") + match.captured();
        heading.section += match.captured(u"section");
        heading.unknown += match.captured(u"unknown");
        for (const auto& [group, mode] : {std::pair{u"strong", ModeMark::Tsuyogin},
                                          {u"weak", ModeMark::Yowagin},
                                          {u"spoken", ModeMark::Kotoba}}) {
            if (match.hasCaptured(QStringView(group)))
                heading.mode = mode;
        }
    }
    return heading;
}

qsizetype modeMarkLength(const QString& text, qsizetype place)
{
    static const QRegularExpression mark("^(?:" + sungModes + ")");
    constexpr qsizetype longest = 3;
    return mark.match(text.mid(place, longest)).capturedLength();
}

int SingerNumbers::of(const QString& role)
{
    static const QRegularExpression act("^[前後]");
    constexpr qsizetype mostSingers = 16; // each has a model of its own
    const QString singer =
        QStringList{"地謡", "同音", "同"}.contains(role) ? "地" : QString(role).remove(act).toLower();
    if (!m_singers.contains(singer) && m_singers.size() < mostSingers)
        m_singers << singer;
    return static_cast<int>(m_singers.contains(singer) ? m_singers.indexOf(singer) : mostSingers - 1);
}

} // namespace fushi
