#include "core/project/call_later.h"

#include <QThreadPool>

#include <mutex>

namespace fushi {
namespace {

// Qt's queues have locks of their own, but not ones that the thread sanitizer can see.
std::mutex& handOverMutex()
{
    static std::mutex mutex;
    return mutex;
}

void awaitHandOver()
{
    const std::scoped_lock lock(handOverMutex());
}

} // namespace

void callLater(QObject* receiver, std::function<void()> call)
{
    const std::scoped_lock lock(handOverMutex());
    QMetaObject::invokeMethod(
        receiver,
        [call = std::move(call)] {
            awaitHandOver();
            call();
        },
        Qt::QueuedConnection);
}

void callLater(QThreadPool& pool, std::function<void()> call)
{
    const std::scoped_lock lock(handOverMutex());
    pool.start([call = std::move(call)] {
        awaitHandOver();
        call();
    });
}

} // namespace fushi
