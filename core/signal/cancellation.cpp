#include "core/signal/cancellation.h"

#include "core/signal/progress.h"

#include <utility>

namespace fushi {
namespace {

thread_local const Progress* progressOfThread = nullptr;

} // namespace

CancellationScope::CancellationScope(const Progress& progress)
    : m_outer(std::exchange(progressOfThread, &progress))
{
}

CancellationScope::~CancellationScope()
{
    progressOfThread = m_outer;
}

void stopIfCancelled()
{
    if (progressOfThread != nullptr && progressOfThread->isCancelled())
        throw Cancelled();
}

} // namespace fushi
