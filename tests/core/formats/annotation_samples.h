#pragma once

#include "core/formats/annotation_files.h"
#include "core/formats/content/labels.h"
#include "tests/support/scratch_folder.h"

namespace fushi::test {

inline FileContent readSample(const QString& name, const QByteArray& bytes, const ReadOptions& options = {})
{
    const ScratchFolder folder;
    return readContent(folder.write(name, bytes), options);
}

inline QString refusalOfSample(const QString& name, const QByteArray& bytes, const ReadOptions& options = {})
{
    return refusalOf([&] { readSample(name, bytes, options); });
}

/// All of it on one line, which is easy to compare and to read when it differs. A note is
/// "onset-offset:cents lyric", a pitch "time:Hz", a label "start-end text", and a doubt "?key=guess".
inline QString outline(const FileContent& content)
{
    const auto spanText = [](TimeSpan span) {
        return span.isEmpty() ? QString::number(span.startSeconds)
                              : QString("%1-%2").arg(span.startSeconds).arg(span.endSeconds);
    };
    const auto withText = [](const QString& item, const std::string& text) {
        return text.empty() ? item : item + u' ' + QString::fromStdString(text);
    };
    QStringList parts;
    for (const NotePart& part : content.noteParts) {
        QStringList items;
        for (const Note& note : part.notes)
            items << withText(spanText(note.span()) + u':' + QString::number(qRound(note.pitchCents)),
                              note.lyric);
        parts << "notes[" + items.join(", ") + u']';
    }
    for (const PitchPart& part : content.pitchParts) {
        QStringList items;
        for (const PitchPoint& point : part.curve.points())
            items << QString("%1:%2").arg(point.seconds).arg(point.f0Hz);
        parts << "pitch[" + items.join(", ") + u']';
    }
    for (const Tier& tier : content.tiers) {
        QStringList items;
        for (const Label& label : labelsOf(tier, tier.endSeconds()))
            items << withText(spanText(label.span), label.text);
        parts << QString::fromStdString(tier.name) + u'[' + items.join(", ") + u']';
    }
    for (const Doubt& doubt : content.doubts)
        parts << u'?' + doubt.key + u'=' + doubt.choices[doubt.chosen].key;
    return parts.join(u' ');
}

inline QString outlineOfSample(const QString& name, const QByteArray& bytes, const ReadOptions& options = {})
{
    return outline(readSample(name, bytes, options));
}

} // namespace fushi::test
