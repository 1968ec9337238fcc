#pragma once

#include "radio.h"

namespace wf::bench {

// Radios u0, u1 and so on, all on one set of threads. Each exercise returns when it is over and the floors are idle.
class Crowd {
public:
    // `account` has all but the user's name.
    Crowd(client::Account account, QString domain) : m_account(std::move(account)), m_domain(std::move(domain)) {}

    void signIn(std::size_t radios);
    // Radio i joins the group "ofSIZE-(i / SIZE)". The exercises below are on the groups joined last.
    void join(std::size_t size);
    // A press on every group at once, until the last member hears it.
    Duration call();
    void awaitEndOfCalls();
    // The members of the first group press by turns, and each lets go as soon as it is granted.
    std::vector<Duration> pressByTurns(int presses, Duration pause);
    // On every group, one member after another talks for one to three seconds. It must be the last exercise.
    std::vector<Duration> converse(Duration length, Duration pause);
    // While the first radio talks, the last leaves its group and joins it again, until it hears.
    std::vector<Duration> enterLate(int times);

    struct Burst {
        qint64 sent = 0;
        qint64 lost = 0; // by all listeners together
    };
    Burst talk(Duration length);
    // Since the last talk() began, or since every group of converse() had a talker.
    qint64 packetsHeard() const { return m_tallies.packetsHeard; }
    // Where the members of the first group take its speech.
    std::vector<quint16> listenersPorts();

private:
    void inTurn(std::size_t count, Tally& done, const std::function<void(std::size_t)>& start);
    void onEveryChannel(const std::function<void(client::Channel&)>& task);
    void onSignalling(const net::Task& task) { m_threads.signalling.call(task); }

    const client::Account m_account;
    const QString m_domain;
    Tallies m_tallies;
    net::Threads m_threads;
    std::vector<std::unique_ptr<Radio>> m_radios;
    std::size_t m_groupSize = 0;
};

} // namespace wf::bench
