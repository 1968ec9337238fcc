#pragma once

#include "ui/models/situation.h"

#include <map>

namespace wf::ui {

class Commander;

// A burst as the timeline draws it.
struct Burst {
    enum class Stage { Live, Ended, Logged };
    journal::Entry entry; // made up here until the burst is logged
    Stage stage = Stage::Logged;
    std::chrono::milliseconds from{}; // since the epoch
    std::chrono::milliseconds to{};
};

// The bursts of the last day: those under way, and as many of the journal's as have been asked for.
class Traffic : public QObject {
    Q_OBJECT

public:
    static constexpr std::chrono::milliseconds reach = std::chrono::hours(24);

    Traffic(const Situation& situation, Commander& commander);

    std::chrono::milliseconds now() const;
    // Fetches the history from this time on, unless it is here already.
    void need(std::chrono::milliseconds from);
    // Those that reach into this time, in no order. A live one has no end yet.
    std::vector<const Burst*> between(std::chrono::milliseconds from, std::chrono::milliseconds to) const;
    bool isLive() const;
    // The user's own burst or an emergency's is under way.
    bool isPressing() const { return m_pressing > 0; }

signals:
    void changed();
    // With changed(), when such a burst has begun or ended.
    void pressingChanged();

private:
    void fetch();
    void ask();
    void takePage(const event::Found& found);
    void keep(const journal::Entry& entry);
    void takeLogged(const journal::Entry& entry);
    void followFloors();
    void followFloor(const QString& uri);
    void follow(const std::vector<const Group*>& groups, const std::function<bool(const Burst&)>& isTheirs);
    void forgetOld();

    const Situation& m_situation;
    Commander& m_commander;
    std::map<journal::EntryId, Burst> m_logged;
    std::vector<Burst> m_unlogged;
    std::ptrdiff_t m_pressing = 0;
    std::optional<std::chrono::milliseconds> m_needed;
    journal::Query m_query; // the last; all that began since its `from` is here, or on its way
    std::optional<quint64> m_awaited;
};

} // namespace wf::ui
