#pragma once

#include "app/gui/files/file_dialogs.h"
#include "core/project/corpus_parts.h"
#include "widgets/timeline/editor.h"

#include <deque>

namespace fushi {

/// Does work on takes in the background, one after another. Cancelling its job ends all of it, and what is
/// done by then stays.
class BatchRunner : public QObject {
    Q_OBJECT

public:
    BatchRunner(Editor& editor, const FileDialogs& dialogs, QObject* parent);

    /// After any work that is still waiting.
    void add(const BatchWork& work, const Takes& takes);
    void cancel();

Q_SIGNALS:
    /// Both are 0 when nothing is left to do.
    void progressed(int doneCount, int count);

private:
    struct Order {
        const BatchWork* work;
        TakeId take;
    };

    void next();
    void start(Order order, const Shared<Take>& take);
    void finish();

    Editor& m_editor;
    FileDialogs m_dialogs;
    std::deque<Order> m_waiting;
    std::shared_ptr<Job> m_job;
    bool m_isStarting = false;
    int m_count = 0;
    int m_doneCount = 0;
    QStringList m_failures;
    Document::Gesture m_gesture = Document::noGesture;
};

/// As many as a message has room for.
QString fewLinesOf(const QStringList& lines);

} // namespace fushi
