#pragma once

#include "radio.h"

namespace wf::bench {

// Radios u0, u1 and so on, which share their threads. Each exercise returns when it is over and the floors are idle.
class Crowd {
public:
    // `account` has all but the user's name.
    Crowd(client::Account account, QString domain) : m_account(std::move(account)), m_domain(std::move(domain)) {}

    // With `apart`, each radio whose number it divides is on a second set of threads: a talker does not wait for the
    // other radios in life.
    void signIn(std::size_t radios, std::size_t apart);
    // Radio i joins the group "ofSIZE-(i / SIZE)". The exercises below are on the groups joined last.
    void join(std::size_t size);
    // The first member of each group talks until all its members hear. Gives the longest that this took.
    Duration call();
    void awaitEndOfCalls();
    // The members of the first group press by turns, and each lets go as soon as it is granted.
    std::vector<Duration> pressByTurns(int presses, Duration pause);
    // The first member of every group talks for one to three seconds, again and again. Those apart have the right of
    // way over the other radios from then on.
    std::vector<Duration> converse(Duration length, Duration pause);
    // While the first radio talks, the last leaves its group and joins it again, until it hears.
    std::vector<Duration> enterLate(int times);

    void talk(Duration length);

    struct Packets {
        qint64 sent = 0;
        qint64 lost = 0; // by all listeners together
    };
    // Of the last talk() or converse().
    Packets countPackets();
    // Where the members of the first group take its speech.
    std::vector<quint16> listenersPorts();

private:
    void inTurn(std::size_t count, Tally& done, const std::function<void(std::size_t)>& start);
    void endBurst();
    void onEveryChannel(const std::function<void(client::Channel&)>& task);
    net::Threads& threadsOf(std::size_t radio) { return m_apart != 0 && radio % m_apart == 0 ? m_talkers : m_threads; }
    void on(std::size_t radio, const std::function<void(Radio&)>& task);

    const client::Account m_account;
    const QString m_domain;
    Tallies m_tallies;
    net::Threads m_threads;
    net::Threads m_talkers;
    std::size_t m_apart = 0;
    std::vector<std::unique_ptr<Radio>> m_radios;
    std::size_t m_groupSize = 0;
};

} // namespace wf::bench
