#pragma once

#include <functional>

class QObject;
class QThreadPool;

namespace fushi {

/// From any thread: makes the call on the receiver's thread, unless the receiver is gone by then.
void callLater(QObject* receiver, std::function<void()> call);
void callLater(QThreadPool& pool, std::function<void()> call);

} // namespace fushi
