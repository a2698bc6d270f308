#pragma once

#include <QStringList>

namespace fushi {

/// Translated sentences as one paragraph, without the empty ones. A space stands between them, except after
/// Japanese punctuation, which has its own. The text decides and not the language in use, since a Japanese
/// message may quote another program's English.
inline QString joinedSentences(const QStringList& sentences)
{
    QString paragraph;
    for (const QString& sentence : sentences) {
        if (!paragraph.isEmpty() && !sentence.isEmpty() &&
            !QStringView(u"。？！）」").contains(paragraph.back()))
            paragraph += u' ';
        paragraph += sentence;
    }
    return paragraph;
}

} // namespace fushi
