#pragma once

#include <QHash>
#include <QString>

#include <list>
#include <utility>

namespace wf::site {

// Users or groups, in order and by URI. An entry keeps its address for as long as the roll lasts.
template <class Entry>
class Roll {
public:
    Roll() = default;
    // Of those listed only.
    Roll(const Roll& other)
    {
        for (const Entry& entry : other.m_listed)
            add(entry);
    }
    Roll(Roll&&) noexcept = default;
    Roll& operator=(Roll other) noexcept
    {
        m_listed.swap(other.m_listed);
        m_retired.swap(other.m_retired);
        m_byUri.swap(other.m_byUri);
        return *this;
    }
    ~Roll() = default;

    const std::list<Entry>& listed() const { return m_listed; }
    const Entry* find(const QString& uri) const
    {
        const Entry* entry = findEvenIfRetired(uri);
        return entry && !entry->retired ? entry : nullptr;
    }
    const Entry* findEvenIfRetired(const QString& uri) const
    {
        const auto found = m_byUri.find(uri);
        return found == m_byUri.end() ? nullptr : &**found;
    }

    // One that was retired comes back at its old address.
    void add(Entry entry)
    {
        if (const auto known = m_byUri.constFind(entry.uri); known != m_byUri.cend()) {
            m_listed.splice(m_listed.end(), (*known)->retired ? m_retired : m_listed, *known);
            m_listed.back() = std::move(entry);
        } else {
            const auto place = m_listed.insert(m_listed.end(), std::move(entry));
            m_byUri.insert(place->uri, place);
        }
    }
    void retireAll()
    {
        for (Entry& entry : m_listed)
            entry.retired = true;
        m_retired.splice(m_retired.end(), m_listed);
    }

private:
    std::list<Entry> m_listed;
    std::list<Entry> m_retired;
    QHash<QString, typename std::list<Entry>::iterator> m_byUri;
};

} // namespace wf::site
