#include "core/formats/labels/subtitles.h"

#include "core/files/time_text.h"

#include <QRegularExpression>

namespace fushi {
namespace {

struct Subtitle {
    TimeSpan span;
    QStringList lines;
};

/// Without styles, places and the readings of ruby.
QString plainSubtitle(QString text)
{
    static const QRegularExpression markup(
        R"(<rt>[^<]*|</?(?:[biucv]|ruby|rt|lang|font)(?:[ .][^<>]*)?>|<\d[\d:.]*>|\{\\[^{}]*\})",
        QRegularExpression::CaseInsensitiveOption);
    text.remove(markup);
    for (const auto& [entity, character] : {std::pair{"&lt;", "<"},
                                            {"&gt;", ">"},
                                            {"&nbsp;", " "},
                                            {"&quot;", "\""},
                                            {"&lrm;", ""},
                                            {"&rlm;", ""},
                                            {"&amp;", "&"}})
        text.replace(entity, character);
    return text.trimmed();
}

std::vector<Subtitle> subtitlesIn(Reading& reading)
{
    // The cue's settings may follow its end.
    static const QRegularExpression times(R"(^(\S+?)\s*-->\s*(\S+)(?:\s.*)?$)");
    const QString text = reading.text();
    std::vector<Subtitle> subtitles;
    bool isOpen = false;
    int lineNumber = 0;
    for (const QStringView wholeLine : QStringView(text).tokenize(u'\n')) {
        ++lineNumber;
        const QString line = wholeLine.trimmed().toString();
        if (line.isEmpty() || !line.contains("-->") || !line.front().isDigit()) {
            isOpen = isOpen && !line.isEmpty();
            if (isOpen)
                subtitles.back().lines << line;
            continue;
        }
        const QRegularExpressionMatch match = times.match(line);
        const std::optional<double> start = parseTypedTime(match.captured(1));
        const std::optional<double> end = parseTypedTime(match.captured(2));
        if (!start || !end)
            throw FileError(reading.path(), lineNumber,
                            Reading::tr("%1 is not a start and an end.").arg(quoted(line)));
        if (*end < *start)
            throw FileError(reading.path(), lineNumber, Reading::tr("the label ends before it starts."));
        // With no empty line between them, this one's number has gone into the text of the last.
        if (isOpen && !subtitles.back().lines.isEmpty() && subtitles.back().lines.back().toInt() > 0)
            subtitles.back().lines.removeLast();
        subtitles.push_back({{*start, *end}, {}});
        reading.limitCount(subtitles.size(), Reading::Counted::Labels);
        isOpen = true;
    }
    return subtitles;
}

} // namespace

void readSubtitles(Reading& reading)
{
    static const QRegularExpression voice(R"(^<v(?:\.[^ >]*)? ([^>]+)>)");
    QStringList names;
    std::map<QString, std::vector<Label>> tiers;
    for (const Subtitle& subtitle : subtitlesIn(reading)) {
        const QString text = subtitle.lines.join(u'\n');
        const QRegularExpressionMatch match = voice.match(text);
        const QString name = match.hasMatch() ? plainSubtitle(match.captured(1)) : reading.baseName();
        if (!tiers.contains(name))
            names << name;
        tiers[name].push_back({subtitle.span, plainSubtitle(text).toStdString()});
    }
    for (const QString& name : names)
        reading.addLabels(name, std::move(tiers[name]));
}

} // namespace fushi
