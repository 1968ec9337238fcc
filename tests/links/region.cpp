#include "links/region.h"

namespace wf::test {
namespace {

// Where nothing listens, until the other has started.
QString nowhere(const QString& scheme)
{
    return "server = '" + scheme + ":127.0.0.1:1'";
}

QString reachOf(const Rig& rig)
{
    return "server = '" + rig.address() + '\'' +
           (rig.fingerprint().isEmpty() ? QString() : "\nfingerprint = '" + rig.fingerprint() + '\'');
}

QString partnered(QString site, const QString& domain, const QString& reach, const Terms& terms)
{
    site.replace("members = ['*']",
                 "members = [" + (terms.members.isEmpty() ? "'*', '*@" + domain + '\'' : terms.members) + ']');

    return site + "[[partner]]\ndomain = '" + domain + "'\npassword = 'shared'\n" + reach + '\n' + terms.partner + '\n';
}

} // namespace

QString citySite(const QString& listen, const QString& county, const Terms& terms)
{
    return partnered(siteText(terms.group, listen), "county.example", county, terms);
}

QString countySite(const QString& listen, const QString& city, const Terms& terms)
{
    QString site = siteText(terms.group, listen);
    site.replace("domain = 'example.org'", "domain = 'county.example'")
        .replace("'fire'", "'ems'")
        .replace("'Fire'", "'EMS'");
    return partnered(site, "example.org", city, terms);
}

Region::Region(const Terms& ofCity, const Terms& ofCounty, const QString& scheme)
    : listen(scheme + ":127.0.0.1:0"),
      city(citySite(listen, nowhere(scheme), ofCity)),
      county(countySite(listen, reachOf(city), ofCounty))
{
    setCity(ofCity);
}

void Region::setCity(const Terms& terms)
{
    city.reload(citySite(listen, reachOf(county), terms));
}

void Region::setCounty(const Terms& terms)
{
    county.reload(countySite(listen, reachOf(city), terms));
}

void Region::awaitLinks(Where where)
{
    eventually([this] { return isLinked(city) && isLinked(county); }, "the links", where);
}

bool isLinked(Rig& rig)
{
    return rig.server().statistics().links.begin()->second;
}

Unit& consoleOn(Rig& rig, const QString& id, const QString& group, Where where)
{
    Unit& console = rig.unit(id, {.seat = desk::Seat::Console});
    console.next<event::Joined>([&](const event::Joined& joined) { return joined.group == uri(group); }, where);
    return console;
}

void converse(Rig& rig, Unit& talker, const QString& name, const QString& group, const std::vector<Unit*>& listeners,
              Where where)
{
    static unsigned seed = 0;
    const Phrase phrase = makePhrase(1 + seed++ % 6, 2);
    talker.run("say " + rig.file(phrase) + ' ' + group, where);
    for (Unit* listener : listeners)
        listener->hears(name, phrase, where);
}

wire::Incident incidentOf(Unit& console, const QString& user, bool active, Where where)
{
    const auto fits = [&](const wire::Incident& incident) {
        return incident.user == uri(user) && incident.active == active;
    };
    const auto open = console
                          .next<event::Incidents>(
                              [&](const event::Incidents& all) { return std::ranges::any_of(all.open, fits); }, where)
                          .open;
    const auto found = std::ranges::find_if(open, fits);
    return found == open.end() ? wire::Incident{} : *found;
}

} // namespace wf::test
