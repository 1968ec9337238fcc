#include "ui/board/arrangement.h"

#include "ui/models/situation.h"
#include "ui/models/wording.h"

#include <QJsonArray>
#include <QSet>

namespace wf::ui {
namespace {

// The one that is now at `position` among those shown, if that is not `moved` itself.
std::optional<QString> displacedBy(const QString& moved, const QStringList& shown, int position)
{
    if (!shown.contains(moved))
        return std::nullopt;
    const QString& other = shown[std::clamp<qsizetype>(position, 0, shown.size() - 1)];
    return other == moved ? std::nullopt : std::optional(other);
}

QStringList namesIn(const QJsonValue& array)
{
    QStringList names = array.toVariant().toStringList();
    names.removeAll(QString());
    names.removeDuplicates();
    return names;
}

} // namespace

Arrangement::Arrangement(const Situation& situation, QObject* parent) : QObject(parent), m_situation(situation)
{
    connect(&situation, &Situation::groupsChanged, this, &Arrangement::followSite);
    followSite();
}

QStringList Arrangement::present() const
{
    QStringList groups;
    for (const Group& group : m_situation.groups()) {
        if (!group.isAllCall())
            groups << group.entry.uri;
    }
    return groups;
}

QStringList Arrangement::pages() const
{
    QSet<QString> groups;
    QSet<QString> sitePages;
    for (const QString& group : present()) {
        groups << group;
        sitePages << m_sitePageOf.value(group);
    }
    QStringList names;
    for (const Page& page : m_pages) {
        if (page.own || std::ranges::any_of(page.groups, [&](auto& group) { return groups.contains(group); }) ||
            std::ranges::any_of(page.sitePages, [&](auto& name) { return sitePages.contains(name); }))
            names << page.name;
    }
    return names;
}

QStringList Arrangement::groupsOn(const QString& page) const
{
    const QStringList here = present();
    const auto found = std::ranges::find(m_pages, page, &Page::name);
    QStringList groups = found == m_pages.end() ? m_all + here : found->groups;
    groups.removeDuplicates();
    groups.removeIf([known = QSet(here.begin(), here.end())](const QString& group) { return !known.contains(group); });
    return groups;
}

QString Arrangement::pageOf(const QString& group) const
{
    const auto found = std::ranges::find_if(m_pages, [&](const Page& page) { return page.groups.contains(group); });
    return found == m_pages.end() ? QString() : found->name;
}

Arrangement::Page* Arrangement::pageCalled(const QString& name)
{
    const auto found = std::ranges::find(m_pages, name, &Page::name);
    return found == m_pages.end() ? nullptr : &*found;
}

Arrangement::Page* Arrangement::homeOf(const QString& sitePage)
{
    const auto found = std::ranges::find_if(m_pages, [&](auto& page) { return page.sitePages.contains(sitePage); });
    return found == m_pages.end() ? nullptr : &*found;
}

// Groups may be joined before the directory tells their order.
void Arrangement::followSite()
{
    if (m_situation.directory() || m_situation.directoryRefused())
        adoptGroups();
    emit changed();
}

void Arrangement::adoptGroups()
{
    for (const Group& group : m_situation.groups()) {
        const QString& uri = group.entry.uri;
        const QString& sitePage = group.entry.page;
        if (group.isAllCall())
            continue;
        if (!m_sitePageOf.contains(uri))
            m_all << uri;
        QString& known = m_sitePageOf[uri];
        if (sitePage.isEmpty() || !std::exchange(known, sitePage).isEmpty() || !pageOf(uri).isEmpty())
            continue;
        Page* home = homeOf(sitePage);
        if (!home) {
            home = pageCalled(sitePage) ? pageCalled(sitePage) : &m_pages.emplace_back(Page{sitePage});
            home->sitePages << sitePage;
        }
        home->groups << uri;
    }
}

void Arrangement::setLocked(bool locked)
{
    if (std::exchange(m_locked, locked) == locked)
        return;
    emit changed();
    emit edited();
}

QString Arrangement::whyNotEdit() const
{
    return m_locked ? tr("The board is locked. Press “Arrange” first.") : QString();
}

QString Arrangement::whyNotReset() const
{
    return m_own ? whyNotEdit() : tr("The board is as the site arranged it");
}

QString Arrangement::whyNotName(const QString& name, const QString& present) const
{
    QStringList taken = pages() << tr("All");
    taken.removeOne(present);
    if (name.isEmpty())
        return tr("Give the page a name");
    return taken.contains(name, Qt::CaseInsensitive) ? tr("Another page has this name") : whyNotEdit();
}

bool Arrangement::beginEdit()
{
    if (!m_locked)
        adoptGroups();
    return !m_locked;
}

void Arrangement::endEdit()
{
    m_own = true;
    emit changed();
    emit edited();
}

void Arrangement::moveTile(const QString& group, const QString& page, int position)
{
    const auto other = displacedBy(group, groupsOn(page), position);
    if (!other || !beginEdit())
        return;
    QStringList& groups = pageCalled(page) ? pageCalled(page)->groups : m_all;
    groups.move(groups.indexOf(group), groups.indexOf(*other));
    endEdit();
}

void Arrangement::sendTile(const QString& group, const QString& page)
{
    if (!pageCalled(page) || pageOf(group) == page || !present().contains(group) || !beginEdit())
        return;
    for (Page& each : m_pages)
        each.groups.removeOne(group);
    pageCalled(page)->groups << group;
    endEdit();
}

void Arrangement::movePage(const QString& page, int position)
{
    const auto other = displacedBy(page, pages(), position);
    if (!other || !beginEdit())
        return;
    const auto to = pageCalled(*other) - m_pages.data();
    const Page moved = *pageCalled(page);
    std::erase_if(m_pages, [&](const Page& each) { return each.name == page; });
    m_pages.insert(m_pages.begin() + to, moved);
    endEdit();
}

void Arrangement::addPage(const QString& name)
{
    if (!whyNotName(name, {}).isEmpty() || !beginEdit())
        return;
    (pageCalled(name) ? *pageCalled(name) : m_pages.emplace_back(Page{name})).own = true;
    endEdit();
}

void Arrangement::renamePage(const QString& page, const QString& name)
{
    if (name == page || !pageCalled(page) || !whyNotName(name, page).isEmpty() || !beginEdit())
        return;
    // A page of that name may be away for now.
    if (const Page* away = pageCalled(name)) {
        pageCalled(page)->groups << away->groups;
        pageCalled(page)->sitePages << away->sitePages;
        std::erase_if(m_pages, [&](const Page& each) { return each.name == name; });
    }
    pageCalled(page)->own = true;
    pageCalled(page)->name = name;
    emit renamed(page, name);
    endEdit();
}

void Arrangement::removePage(const QString& page)
{
    if (!pageCalled(page) || !beginEdit())
        return;
    const Page removed = *pageCalled(page);
    std::erase_if(m_pages, [&](const Page& each) { return each.name == page; });
    Page* heir = pageCalled(pages().value(0));
    if (heir)
        heir->sitePages << removed.sitePages;
    for (const QString& group : removed.groups) {
        if (Page* home = homeOf(m_sitePageOf.value(group)); home || heir)
            (home ? home : heir)->groups << group;
    }
    endEdit();
}

void Arrangement::forgetAll()
{
    m_all.clear();
    m_sitePageOf.clear();
    m_pages.clear();
    m_own = false;
}

void Arrangement::reset()
{
    if (m_locked)
        return;
    forgetAll();
    followSite();
    emit edited();
}

QJsonObject Arrangement::save() const
{
    if (!m_own)
        return {{"locked", m_locked}};
    QJsonArray groups;
    for (const QString& group : m_all)
        groups << QJsonObject{{"uri", group}, {"sitePage", m_sitePageOf.value(group)}};
    QJsonArray saved;
    for (const Page& page : m_pages) {
        saved << QJsonObject{{"name", page.name},
                             {"sitePages", QJsonArray::fromStringList(page.sitePages)},
                             {"groups", QJsonArray::fromStringList(page.groups)},
                             {"own", page.own}};
    }
    return {{"locked", m_locked}, {"groups", groups}, {"pages", saved}};
}

void Arrangement::restore(const QJsonObject& saved)
{
    forgetAll();
    m_locked = saved["locked"].toBool(true);
    m_own = saved.contains("groups");
    for (const QJsonValue group : saved["groups"].toArray()) {
        m_all << group["uri"].toString();
        m_sitePageOf.insert(m_all.last(), group["sitePage"].toString());
    }
    m_all.removeDuplicates();
    for (const QJsonValue entry : saved["pages"].toArray()) {
        Page page{Wording::oneLine(entry["name"].toString()), namesIn(entry["sitePages"]), namesIn(entry["groups"]),
                  entry["own"].toBool()};
        page.groups.removeIf([this](const QString& group) { return !pageOf(group).isEmpty(); });
        if (!page.name.isEmpty() && !pageCalled(page.name))
            m_pages.push_back(page);
    }
    followSite();
}

} // namespace wf::ui
