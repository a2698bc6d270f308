#include "core/signal/parallel.h"

#include <algorithm>
#include <atomic>
#include <mutex>
#include <thread>
#include <vector>

namespace fushi {
namespace {

/// Shared by all calls, so that a loop over files and the loops within each file do not multiply threads.
std::atomic<int>& idleCores()
{
    static std::atomic<int> count = coreCount() - 1;
    return count;
}

bool claimIdleCore()
{
    int idle = idleCores();
    while (idle > 0 && !idleCores().compare_exchange_weak(idle, idle - 1)) {
    }
    return idle > 0;
}

} // namespace

int coreCount()
{
    return std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
}

void forEachInParallel(int count, const std::function<void(int index)>& work)
{
    std::atomic<int> next = 0;
    std::mutex failureMutex;
    std::exception_ptr failure;
    const auto workOnNext = [&] {
        const int index = next++;
        if (index >= count)
            return false;
        try {
            work(index);
        } catch (...) {
            const std::scoped_lock lock(failureMutex);
            if (!failure)
                failure = std::current_exception();
            next = count;
        }
        return true;
    };

    std::vector<std::thread> helpers;
    do {
        while (next + std::ssize(helpers) + 1 < count && claimIdleCore()) {
            helpers.emplace_back([&] {
                while (workOnNext()) {
                }
                ++idleCores();
            });
        }
    } while (workOnNext());

    // While this thread only waits, a helper's own inner loops may have its core.
    ++idleCores();
    for (std::thread& helper : helpers)
        helper.join();
    --idleCores();
    if (failure)
        std::rethrow_exception(failure);
}

} // namespace fushi
