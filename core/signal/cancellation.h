#pragma once

namespace fushi {

class Progress;

/// While it lives, the work on this thread belongs to that progress. This is for code, such as a report's
/// pages, that takes long only now and then and has no progress to show.
class CancellationScope {
public:
    explicit CancellationScope(const Progress& progress);
    ~CancellationScope();
    CancellationScope(const CancellationScope&) = delete;
    CancellationScope& operator=(const CancellationScope&) = delete;

private:
    const Progress* m_outer;
};

/// Throws Cancelled if this thread's work has been cancelled.
void stopIfCancelled();

} // namespace fushi
