#include "app/gui/studies/chorus/recorder.h"

#include "core/files/file_error.h"
#include "core/project/call_later.h"

namespace fushi {

Recorder::~Recorder()
{
    stop();
    if (m_thread.joinable())
        m_thread.join();
}

void Recorder::start(Work work, std::function<void(const QString& message)> onFailure)
{
    stop();
    m_state = std::make_shared<RecordingState>();
    m_thread = std::thread([this, earlier = std::move(m_thread), state = m_state, work = std::move(work),
                            onFailure = std::move(onFailure)]() mutable {
        if (earlier.joinable())
            earlier.join();
        try {
            callLater(this, work(*m_input, *state));
        } catch (const std::exception& error) {
            callLater(this, [onFailure, message = describe(error)] { onFailure(message); });
        }
    });
}

} // namespace fushi
