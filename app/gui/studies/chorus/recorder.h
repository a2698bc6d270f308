#pragma once

#include "core/playback/recording.h"

#include <QObject>

#include <functional>
#include <thread>

namespace fushi {

/// Runs one piece of work at a time on the sound input, off the GUI thread.
class Recorder : public QObject {
public:
    /// What it returns runs on the owner's thread, as does the failure handler.
    using Work = std::function<std::function<void()>(SoundInput&, RecordingState&)>;

    explicit Recorder(std::shared_ptr<SoundInput> input) : m_input(std::move(input)) {}
    ~Recorder() override;

    /// Stops what runs, without waiting for it.
    void start(Work work, std::function<void(const QString& message)> onFailure);
    void stop() { m_state->shouldStop = true; }
    RecordingState& state() const { return *m_state; }

private:
    std::shared_ptr<SoundInput> m_input;
    std::shared_ptr<RecordingState> m_state = std::make_shared<RecordingState>();
    std::thread m_thread;
};

} // namespace fushi
