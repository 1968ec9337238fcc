#include "drill/scenario.h"

#include "site/site_file.h"

#include <QFile>
#include <QUuid>

namespace wf::drill {
namespace {

site::Site withNewPasswords(const site::Site& written)
{
    site::Site site;
    site.domain = written.domain;
    site.listen = written.listen;
    site.preemptivePriority = written.preemptivePriority;
    site.preEstablishedSessions = written.preEstablishedSessions;
    site.privateCalls = written.privateCalls;
    for (site::User user : written.users()) {
        user.password = QUuid::createUuid().toString(QUuid::Id128);
        site.add(std::move(user));
    }
    for (const site::Group& group : written.groups())
        site.add(group);
    return site;
}

} // namespace

Result<Scenario, QString> Scenario::demo()
{
    const auto site = site::readSiteFile(":/demo/site.toml");
    if (!site)
        return Failure{site.error()};
    QFile file(":/demo/story.txt");
    if (!file.open(QIODevice::ReadOnly))
        return Failure{file.fileName() + ": " + file.errorString()};
    auto story = parseStory(QString::fromUtf8(file.readAll()), file.fileName(), *site);
    if (!story)
        return Failure{story.error()};
    return Scenario{withNewPasswords(*site), std::move(*story)};
}

client::Account Scenario::account(const QString& user, const QString& server) const
{
    return {.server = server, .user = user, .password = site.user(user)->password, .pinned = fingerprint};
}

} // namespace wf::drill
