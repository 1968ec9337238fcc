#include "ui/models/tile_model.h"

#include "ui/models/rights.h"
#include "ui/models/wording.h"
#include "ui/theme/controls.h"

namespace wf::ui {

QString Tile::describe() const
{
    return Wording::dotted({name, selected ? TileModel::tr("Selected") : QString(), status.word, patch,
                            marker ? TileModel::tr("Marker") : QString(), detail, footer.word,
                            listening.muted ? TileModel::tr("Muted") : QString()});
}

QString Tile::tip() const
{
    return plainTip(name + '\n' + Wording::dotted({status.word, patch, detail}));
}

TileModel::TileModel(const Situation& situation, QObject* parent) : RowModel(parent), m_situation(situation)
{
    connect(&situation, &Situation::groupsChanged, this, &TileModel::refresh);
    connect(&situation, &Situation::journalChanged, this, &TileModel::refresh);
    connect(&situation, &Situation::ticked, this, &TileModel::refresh);
    connect(&situation, &Situation::groupChanged, this, &TileModel::refreshOne);
    connect(&situation, &Situation::unheardChanged, this, [this](const QStringList& groups) {
        for (const QString& uri : groups)
            refreshOne(uri);
    });
    refresh();
}

void TileModel::refresh()
{
    std::vector<Tile> tiles;
    for (const Group& group : m_situation.groups()) {
        if (!group.isAllCall())
            tiles.push_back(tileFor(group));
    }
    setRows(tiles);
}

void TileModel::refreshOne(const QString& uri)
{
    if (const int row = rowOf(uri); row >= 0)
        setRow(row, tileFor(*m_situation.group(uri)));
}

Tile TileModel::tileFor(const Group& group) const
{
    const auto& replayed = m_situation.replaying().entry;
    Tile tile{.key = group.entry.uri,
              .name = group.entry.name,
              .condition = m_situation.conditionOf(group),
              .footer = footerFor(group),
              .turn = group.call.turn,
              .whyNotTalk = Rights(m_situation).whyNotTalk(group),
              .selected = m_situation.selection().contains(group.entry.uri),
              .offline = !group.joined,
              .listening = group.listening,
              .marker = group.marker,
              .replaying = replayed && replayed->group == group.entry.uri,
              .whyNotReplay = Rights(m_situation).whyNotRecall()};
    if (const event::Patch* patch = m_situation.patchOf(tile.key))
        tile.patch = Situation::patchName(*patch);
    if (group.joined) {
        describeFloor(group, tile);
    } else if (m_situation.link() == Link::Offline) {
        tile.status = {tr("Offline"), Glyph::Offline};
        tile.detail = m_situation.offlineReason();
    } else {
        tile.status = {tr("Not joined"), Glyph::Offline};
        tile.detail = tr("Right-click to join");
    }
    // The group's condition is always in words: below, when the user's own state needs the line.
    if (tile.condition)
        (group.joined && !group.ownStatus() ? tile.status : tile.footer) = *tile.condition;
    return tile;
}

void TileModel::describeFloor(const Group& group, Tile& tile) const
{
    const Call& call = group.call;
    const QDateTime now = m_situation.now();
    const int talkers = static_cast<int>(call.speakers.size());
    tile.quiet = talkers == 0 && !group.ownStatus();
    tile.detail = m_situation.talkerNames(group);
    if (talkers > 0) {
        tile.status = {talkers == 1 ? tr("Receiving") : tr("%n talker(s)", nullptr, talkers), Glyph::Speaker,
                       Ink::Receive};
        tile.time = Wording::stopwatch(std::ranges::min(call.speakers, {}, &Speaker::since).since, now);
        const event::Talker& first = call.speakers.front().talker;
        if (talkers == 1 && !first.user.isEmpty())
            tile.detail = Wording::dotted({tile.detail, Wording::nameIn(first.alias)});
    } else if (tile.quiet) {
        tile.status = {tr("Idle"), Glyph::Ring};
        tile.detail = group.lastTalker ? tr("Last: %1, %2")
                                             .arg(m_situation.talkerName(*group.lastTalker),
                                                  group.lastTalked.toLocalTime().toString("HH:mm"))
                                       : tr("Nothing heard yet");
    }
    tile.status = group.ownStatus().value_or(tile.status);
    if (call.turn == Turn::Transmitting) {
        tile.time = Wording::timeLeft(now, call.turnEnds);
    } else if (call.turn == Turn::Offered) {
        tile.detail = tr("Hold the bolt to talk");
    } else if (group.refusal) {
        tile.detail = group.refusal->reason;
        tile.time.clear();
    }
}

Status TileModel::footerFor(const Group& group) const
{
    if (group.listening.paused)
        return {tr("Paused"), Glyph::Muted, Ink::Wait};
    if (const int missed = m_situation.unheardOn(group.entry.uri); missed > 0)
        return {tr("%1 missed").arg(missed), Glyph::None, Ink::Wait};
    if (!group.floor.queue.empty())
        return {tr("Queue %1").arg(group.floor.queue.size()), Glyph::None, Ink::Wait};
    if (group.entry.receiveOnly)
        return {tr("Listen only")};
    return {group.listed ? tr("%n member(s)", nullptr, group.entry.members) : QString()};
}

} // namespace wf::ui
