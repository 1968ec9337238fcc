#include "ui/models/entry_words.h"

#include "ui/models/wording.h"

namespace wf::ui {

bool EntryWords::isBurst(const journal::Entry& entry)
{
    return entry.kind == journal::EntryKind::Heard || entry.kind == journal::EntryKind::Sent;
}

bool EntryWords::isUnheard(const journal::Entry& entry)
{
    return entry.missed != journal::Missed::No && !entry.replayed;
}

QString EntryWords::kind(journal::EntryKind kind)
{
    switch (kind) {
    case journal::EntryKind::Heard:
        return tr("Received");
    case journal::EntryKind::Sent:
        return tr("Transmitted");
    case journal::EntryKind::Refused:
        return tr("Refused");
    case journal::EntryKind::Emergency:
        return tr("Emergency");
    case journal::EntryKind::Override:
        return tr("Override");
    case journal::EntryKind::Call:
        return tr("Call");
    case journal::EntryKind::Link:
        return tr("Link");
    }
    return {};
}

QString EntryWords::who(const journal::Entry& entry)
{
    if (!entry.userName.isEmpty())
        return Wording::oneLine(entry.userName);
    return entry.user.isEmpty() && isBurst(entry) ? tr("Name withheld") : Wording::nameIn(entry.user);
}

QString EntryWords::where(const journal::Entry& entry)
{
    if (!entry.groupName.isEmpty())
        return Wording::oneLine(entry.groupName);
    return entry.group.isEmpty() && isBurst(entry) ? tr("Call") : Wording::nameIn(entry.group);
}

QString EntryWords::length(const journal::Entry& entry)
{
    return entry.length > 0ms ? tr("%1 s").arg(std::chrono::duration<double>(entry.length).count(), 0, 'f', 1)
                              : QString();
}

QString EntryWords::outcome(const journal::Entry& entry)
{
    const QString by = Wording::oneLine(entry.by);
    switch (entry.outcome) {
    case journal::Outcome::Complete:
        break;
    case journal::Outcome::Preempted:
        return by.isEmpty() ? tr("Pre-empted") : tr("Pre-empted by %1").arg(by);
    case journal::Outcome::CutOff:
        return by.isEmpty() ? tr("Cut off") : tr("Cut off by %1").arg(by);
    case journal::Outcome::TimedOut:
        return tr("Talked too long");
    case journal::Outcome::Lost:
        return tr("Floor lost");
    case journal::Outcome::Interrupted:
        return tr("Interrupted: the console stopped");
    }
    return {};
}

QString EntryWords::missed(const journal::Entry& entry)
{
    if (entry.replayed)
        return {};
    switch (entry.missed) {
    case journal::Missed::No:
        break;
    case journal::Missed::Muted:
        return tr("Unheard: muted");
    case journal::Missed::Overlapped:
        return tr("Unheard: under other speech");
    case journal::Missed::Transmitting:
        return tr("Unheard: you were transmitting");
    case journal::Missed::NoSpeaker:
        return tr("Unheard: no speaker");
    }
    return {};
}

QString EntryWords::message(const journal::Entry& entry)
{
    const QString text = Wording::oneLine(entry.text);
    if (!isBurst(entry))
        return text.isEmpty() ? kind(entry.kind) : text;
    const QString urgency = entry.urgency == Urgency::Emergency       ? tr("Emergency")
                            : entry.urgency == Urgency::ImminentPeril ? tr("Imminent peril")
                                                                      : QString();
    // The text may tell of the outcome in the same words.
    const QString ending = outcome(entry);
    return Wording::dotted(
        {kind(entry.kind), urgency, ending, ending.contains(text, Qt::CaseInsensitive) ? QString() : text});
}

Status EntryWords::what(const journal::Entry& entry)
{
    const QString words = Wording::dotted({message(entry), missed(entry)});
    if (entry.kind == journal::EntryKind::Emergency || (isBurst(entry) && entry.urgency == Urgency::Emergency))
        return {words, Glyph::Emergency, Ink::AlarmText};
    if (isUnheard(entry))
        return {words, Glyph::Muted, Ink::Wait};
    if (entry.kind == journal::EntryKind::Refused || entry.outcome != journal::Outcome::Complete)
        return {words, Glyph::Refused, Ink::Wait};
    if (isBurst(entry))
        return {words, entry.kind == journal::EntryKind::Sent ? Glyph::Microphone : Glyph::Speaker, Ink::Text};
    return {words, entry.kind == journal::EntryKind::Call ? Glyph::Person : Glyph::Ring, Ink::Dim};
}

QString EntryWords::tip(const journal::Entry& entry)
{
    return Wording::dotted({who(entry), where(entry), Wording::timeOfDay(entry.start), length(entry)}) + '\n' +
           Wording::dotted({what(entry).word, isBurst(entry) && !entry.recorded ? tr("No recording") : QString()});
}

} // namespace wf::ui
