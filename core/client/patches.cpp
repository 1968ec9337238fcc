#include "client/patches.h"

#include "mcptt/warning.h"

namespace wf::client {
namespace {

event::Patch describe(const QString& patch, const QStringList& groups, bool active)
{
    return {patch, wire::patchName(patch), groups, active};
}

} // namespace

Patches::Patches(Link& link) : m_link(link)
{
    // The server tells of them again as each group is joined.
    connect(&link, &Link::down, this, [this] {
        for (const QString& patch : m_groups.keys())
            forget(patch);
    });
}

void Patches::create(const QStringList& groups, const Done& done)
{
    createAs('A', groups, prefixed(tr("Cannot patch"), done));
}

// A patch is named by the first letter that is free, which only the server knows. Its URI is never used again, so
// that late news of one patch cannot be taken for news of the next.
void Patches::createAs(char letter, const QStringList& groups, const Done& done)
{
    const QString uri =
        m_link.resolve(QString("%1-patch-%2-%3").arg(serviceId, sip::randomToken().left(8)).arg(letter));
    const QString inUse = mcptt::explain(mcptt::refusal(mcptt::Warning::RegroupInUse, m_link.host()));
    m_link.ask(request({wire::RegroupAction::Create, uri, groups.value(0), groups}), [=, this](const QString& error) {
        if (error == inUse && letter < 'Z')
            return createAs(static_cast<char>(letter + 1), groups, done);
        // The server's own word may be a moment behind, and the next press must already go to the patch.
        if (error.isEmpty())
            learn({wire::RegroupAction::Create, uri, {}, groups});
        done(error);
    });
}

void Patches::dissolve(const QString& group, const Done& done)
{
    const QString patch = patchOf(group);
    if (patch == group)
        return done(tr("%1 is not patched").arg(group));
    m_link.ask(request({wire::RegroupAction::Remove, patch}), [this, patch, done](const QString& error) {
        if (error.isEmpty())
            learn({wire::RegroupAction::Remove, patch});
        prefixed(tr("Cannot dissolve the patch"), done)(error);
    });
}

sip::Message Patches::request(const wire::Regroup& regroup) const
{
    return m_link.request(sip::Method::Message)
        .setBody(mcptt::writeBodies({.info = wire::McpttInfo{.clientId = m_link.clientId()}, .regroup = regroup}));
}

void Patches::learn(const wire::Regroup& regroup)
{
    if (regroup.action == wire::RegroupAction::Remove) {
        m_dissolved[regroup.uri] = Clock::now();
        return forget(regroup.uri);
    }
    // For as long as a MESSAGE can be retransmitted.
    m_dissolved.removeIf([](const auto& entry) { return Clock::now() - entry.value() > 32s; });
    // One across servers comes back with the link between them.
    const bool over = m_dissolved.contains(regroup.uri) && !spansServers(regroup.groups);
    if (m_groups.contains(regroup.uri) || over || regroup.groups.isEmpty())
        return;
    for (const QString& group : regroup.groups)
        forget(patchOf(group));
    m_groups[regroup.uri] = regroup.groups;
    emit changed(describe(regroup.uri, regroup.groups, true));
}

void Patches::forget(const QString& patch)
{
    if (m_groups.contains(patch))
        emit changed(describe(patch, m_groups.take(patch), false));
}

bool Patches::spansServers(const QStringList& groups)
{
    const auto domain = [](const QString& uri) { return uri.section('@', 1); };
    return std::ranges::any_of(groups, [&](const QString& group) { return domain(group) != domain(groups.front()); });
}

QString Patches::carrierOf(const QString& group) const
{
    const QString patch = patchOf(group);
    return spansServers(groupsOf(patch)) ? group : patch;
}

QString Patches::patchOf(const QString& group) const
{
    for (const auto& [patch, groups] : m_groups.asKeyValueRange()) {
        if (groups.contains(group))
            return patch;
    }
    return group;
}

} // namespace wf::client
