#include "ui/models/floor_model.h"

#include "ui/models/rights.h"
#include "ui/models/wording.h"
#include "ui/theme/controls.h"

namespace wf::ui {
namespace {

const wire::FloorPlace* placeOf(const std::vector<wire::FloorPlace>& places, const QString& user)
{
    const auto place = std::ranges::find(places, user, &wire::FloorPlace::user);
    return place == places.end() ? nullptr : &*place;
}

} // namespace

QString Contender::describe() const
{
    return Wording::dotted({place, name, flag.word, detail, position, time});
}

QString Contender::tip() const
{
    return plainTip(Wording::dotted({name, flag.word, detail, position}));
}

FloorModel::FloorModel(const Situation& situation, Side side, QObject* parent)
    : RowModel(parent), m_situation(situation), m_side(side)
{
    const auto refreshIfShown = [this](const QString& uri) {
        if (uri == m_group)
            refresh();
    };
    connect(&situation, &Situation::groupsChanged, this, &FloorModel::refresh);
    connect(&situation, &Situation::ticked, this, &FloorModel::refresh);
    connect(&situation, &Situation::groupChanged, this, refreshIfShown);
    if (side == Side::Talkers)
        connect(&situation, &Situation::levelsChanged, this, &FloorModel::refresh);
}

void FloorModel::setGroup(const QString& uri)
{
    if (std::exchange(m_group, uri) == uri)
        return;
    setRows({});
    refresh();
}

void FloorModel::refresh()
{
    if (const Group* group = m_situation.group(m_group))
        setRows(m_side == Side::Talkers ? talkersOf(*group) : queueOf(*group));
    else
        setRows({});
}

// Floor control says who talks. The dispatcher's picture trails it, so it only adds priority and urgency.
std::vector<Contender> FloorModel::talkersOf(const Group& group) const
{
    std::vector<Speaker> speakers = group.call.speakers;
    if (group.call.turn == Turn::Transmitting) {
        speakers.push_back({{m_situation.user(), m_situation.alias(), std::nullopt, group.call.talkingOver},
                            group.call.turnSince,
                            group.call.microphone});
    }
    std::vector<Contender> talkers;
    talkers.reserve(speakers.size());
    for (const Speaker& speaker : speakers)
        talkers.push_back(contenderFor(group, speaker, placeOf(group.floor.talkers, speaker.talker.user)));
    return talkers;
}

std::vector<Contender> FloorModel::queueOf(const Group& group) const
{
    std::vector<Contender> queue;
    for (const wire::FloorPlace& place : group.floor.queue) {
        queue.push_back(contenderFor(group, {{place.user}, place.since}, &place));
        queue.back().place = QString::number(queue.size());
    }
    // A user who asked for privacy is already there, without a name.
    const bool unnamed = m_situation.privacy() && placeOf(group.floor.queue, {});
    if (group.call.turn == Turn::Queued && !unnamed && !placeOf(group.floor.queue, m_situation.user())) {
        queue.push_back(contenderFor(group, {{m_situation.user()}, group.call.turnSince}, nullptr));
        queue.back().place = group.call.place ? QString::number(*group.call.place) : QString("?");
    }
    return queue;
}

QString FloorModel::whyNotOverrule(const Group& group, const wire::FloorPlace& place) const
{
    const Rights rights(m_situation);
    if (!group.joined)
        return rights.whyNotUse(group);
    if (group.isDirectCall() && place.user != m_situation.user())
        return tr("Only a group's talker can be cut off");
    return m_side == Side::Talkers ? rights.whyNotCutOff(place) : rights.whyNotRemove(place);
}

Contender FloorModel::contenderFor(const Group& group, const Speaker& speaker, const wire::FloorPlace* place) const
{
    const event::Talker& talker = speaker.talker;
    Contender contender{.key = talker.user,
                        .name = m_situation.talkerName(talker),
                        .detail = Wording::dotted({talker.user.isEmpty() ? QString() : Wording::nameIn(talker.alias),
                                                   place ? tr("priority %1").arg(place->priority) : QString()}),
                        .position = Wording::position(talker.position),
                        .time = Wording::stopwatch(speaker.since, m_situation.now()),
                        .level = speaker.level,
                        .self = talker.user == m_situation.user(),
                        .whyNotOverrule = whyNotOverrule(group, place ? *place : wire::FloorPlace{talker.user})};
    if (place && place->urgency == Urgency::Emergency)
        contender.flag = {tr("Emergency"), Glyph::Emergency, Ink::Transmit};
    else if (place && place->urgency == Urgency::ImminentPeril)
        contender.flag = {tr("Peril"), Glyph::Peril, Ink::Peril};
    else if (talker.talkingOver)
        contender.flag = {tr("Talking over"), Glyph::Bolt, Ink::Wait};
    return contender;
}

} // namespace wf::ui
