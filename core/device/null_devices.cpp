#include "device/null_devices.h"

#include "device/line.h"

namespace wf::device {

DeviceStatus NullSpeaker::status() const
{
    return statusOf(LineKind::Playback, DeviceFault::SwitchedOff);
}

int NullSpeaker::blocksWanted(Instant now)
{
    // A pause is not made up for afterwards.
    if (!m_nextBlock || m_unanswered || now - *m_nextBlock > longestUnderrun)
        m_nextBlock = now;
    m_unanswered = now >= *m_nextBlock;
    return m_unanswered ? static_cast<int>((now - *m_nextBlock) / voice::blockTime) + 1 : 0;
}

void NullSpeaker::write(const voice::Block&)
{
    m_unanswered = false;
    if (m_nextBlock)
        *m_nextBlock += voice::blockTime;
}

DeviceStatus NullMicrophone::status() const
{
    return statusOf(LineKind::Capture, DeviceFault::SwitchedOff);
}

} // namespace wf::device
