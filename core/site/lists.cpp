#include "site/lists.h"

#include "site/text_file.h"

#include <QDir>
#include <QJsonArray>
#include <QLockFile>

namespace wf::site {
namespace {

constexpr int listFormat = 1;

} // namespace

ListChange Lists::add(const ListEntry& entry)
{
    const qsizetype index = m_indexOf.value(entry.address, -1);
    if (index < 0) {
        m_indexOf.insert(entry.address, m_entries.size());
        m_entries << entry;
        return ListChange::Added;
    }
    ListEntry& known = m_entries[index];
    const ListEntry before = std::exchange(known, entry);
    if (known.name.isEmpty())
        known.name = before.name;
    if (known.page.isEmpty() && known.kind == ListKind::Group)
        known.page = before.page;
    return known == before ? ListChange::Unchanged : ListChange::Updated;
}

void Lists::remove(const QStringList& addresses)
{
    const QSet<QString> unwanted(addresses.begin(), addresses.end());
    const Lists before = std::exchange(*this, {});
    for (const ListEntry& entry : before.entries()) {
        if (!unwanted.contains(entry.address))
            add(entry);
    }
}

Lists Lists::inDomain(const QString& domain) const
{
    Lists lists;
    for (ListEntry entry : m_entries) {
        if (entry.isBare() && !domain.isEmpty())
            entry.address = "sip:" + entry.address + '@' + domain;
        lists.add(entry);
    }
    return lists;
}

Result<Lists, QString> ListFile::read() const
{
    const auto root = TextFile::readStored(path(), listFormat);
    if (!root)
        return Failure{root.error()};
    if (!root->isEmpty() && !root->value("entries").isArray())
        return Failure{TextFile::damaged(path())};
    Lists lists;
    for (const auto& value : root->value("entries").toArray()) {
        const QJsonObject entry = value.toObject();
        const QString kind = entry["kind"].toString();
        if ((kind != "unit" && kind != "group") || entry["address"].toString().isEmpty())
            return Failure{TextFile::damaged(path())};
        lists.add({kind == "group" ? ListKind::Group : ListKind::Unit, entry["address"].toString(),
                   entry["name"].toString(), entry["page"].toString()});
    }
    return lists.inDomain(m_domain);
}

QString ListFile::change(const std::function<void(Lists&)>& edit) const
{
    QDir().mkpath(m_folder);
    QLockFile lock(path() + ".lock");
    if (!lock.tryLock(std::chrono::seconds(10)))
        return (lock.error() == QLockFile::LockFailedError ? tr("%1 is in use by another program; try again")
                                                           : tr("%1 cannot be written"))
            .arg(path());
    auto lists = read();
    if (!lists)
        return lists.error();
    edit(*lists);
    QJsonArray entries;
    for (const ListEntry& entry : lists->entries()) {
        entries << QJsonObject{{"kind", entry.kind == ListKind::Group ? "group" : "unit"},
                               {"address", entry.address},
                               {"name", entry.name},
                               {"page", entry.page}};
    }
    return TextFile::store(path(), listFormat, {{"entries", entries}});
}

} // namespace wf::site
