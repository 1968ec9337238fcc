#include "ui/models/group.h"

#include "ui/models/wording.h"

namespace wf::ui {

void Group::take(const std::vector<event::Talker>& talkers, const QDateTime& now)
{
    if (!call.speakers.empty()) {
        lastTalker = call.speakers.back().talker;
        lastTalked = now;
    }
    std::vector<Speaker> speakers;
    for (const event::Talker& talker : talkers) {
        const auto known = std::ranges::find(call.speakers, talker.user, [](auto& one) { return one.talker.user; });
        speakers.push_back(known == call.speakers.end() ? Speaker{talker, now}
                                                        : Speaker{talker, known->since, known->level});
    }
    call.speakers = std::move(speakers);
}

void Group::grant(const event::Granted& granted, const QDateTime& now)
{
    // When the floor passes straight to the user, no event says that the talker before has stopped.
    if (call.turn != Turn::Transmitting && listed && entry.maxTalkers == 1 && !granted.talkingOver)
        take({}, now);
    setTurn(Turn::Transmitting, now);
    call.turnEnds = granted.limit > 0s ? now.addSecs(granted.limit.count()) : QDateTime();
    call.talkingOver = granted.talkingOver;
}

void Group::setTurn(Turn turn, const QDateTime& now)
{
    if (turn != Turn::None)
        refusal.reset();
    if (turn == call.turn)
        return;
    call.turn = turn;
    call.turnSince = now;
    call.place.reset();
    call.microphone = 0;
}

void Group::refuse(const QString& word, const QString& reason, const QDateTime& now)
{
    constexpr auto shownFor = 5s;
    setTurn(Turn::None, now);
    refusal = {word, Wording::oneLine(reason), now.addSecs(shownFor.count())};
}

void Group::endCall()
{
    joined = false;
    call = {};
}

std::optional<Status> Group::ownStatus() const
{
    switch (call.turn) {
    case Turn::Transmitting:
        return Status{call.talkingOver ? tr("Talking over") : tr("Transmitting"), Glyph::Microphone, Ink::Transmit};
    case Turn::Offered:
        return Status{tr("Your turn"), Glyph::Bolt, Ink::Wait};
    case Turn::Requesting:
        return Status{tr("Requesting"), Glyph::Waiting, Ink::Wait};
    case Turn::Queued:
        return Status{Wording::dotted({tr("Queued"), Wording::place(call.place)}), Glyph::Waiting, Ink::Wait};
    case Turn::None:
        break;
    }
    if (refusal)
        return Status{refusal->word, Glyph::Refused, Ink::Wait};
    return std::nullopt;
}

QString Group::wordFor(wire::RevokeCause cause)
{
    switch (cause) {
    case wire::RevokeCause::Preempted:
        return tr("Pre-empted");
    case wire::RevokeCause::BurstTooLong:
        return tr("Time is up");
    case wire::RevokeCause::ByAnotherClient:
        return tr("Cut off");
    default:
        return tr("Floor lost");
    }
}

} // namespace wf::ui
