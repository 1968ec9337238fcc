// The commands for what the operator hears, and through which devices.
#include "desk/desk.h"

namespace wf::desk {

void Desk::run(const command::Volume& volume, const Done& done)
{
    forEachGroup(volume.group, done, [&](const QString& group) {
        m_board.adjust(group,
                       [&](event::Listening& listening) { listening.volume = std::clamp(volume.volume, 0.F, 1.F); });
    });
}

void Desk::run(const command::Mute& mute, const Done& done)
{
    forEachGroup(mute.group, done, [&](const QString& group) {
        m_board.adjust(group, [&](event::Listening& listening) { listening.muted = mute.on; });
    });
}

void Desk::run(const command::Pause& pause, const Done& done)
{
    forEachGroup(pause.group, done, [&](const QString& group) {
        m_board.adjust(group, [&](event::Listening& listening) { listening.paused = pause.on; });
    });
}

void Desk::run(const command::Hush& hush, const Done& done)
{
    m_board.hush(hush.time);
    done({});
}

void Desk::run(const command::Neighbour& neighbour, const Done& done)
{
    const QString user = m_client.resolve(neighbour.user);
    if (!sip::Uri::parse(user))
        return done(tr("\"%1\" is not a user's id or URI").arg(neighbour.user));
    m_board.setNeighbour(user, neighbour.on);
    done({});
}

void Desk::run(const command::UseDevices& use, const Done& done)
{
    m_client.onMedia([use](client::MediaPlane& media) { media.useDevices(use.choice); });
    done({});
}

void Desk::run(const command::Denoise& denoise, const Done& done)
{
    m_client.onMedia([denoise](client::MediaPlane& media) { media.suppressNoise(denoise.on); });
    publish(event::Denoise{denoise.on});
    done({});
}

void Desk::run(const command::CheckSound& check, const Done& done)
{
    m_client.onMedia([check](client::MediaPlane& media) { media.checkSound(check.on); });
    done({});
}

} // namespace wf::desk
