#include "ui/models/wording.h"

#include <QUrl>

#include <cmath>

namespace wf::ui {

QString Wording::oneLine(const QString& text)
{
    constexpr qsizetype longest = 400;
    QString line = text.left(longest);
    for (QChar& letter : line) {
        const char16_t code = letter.unicode();
        const bool reorders = (code >= 0x202a && code <= 0x202e) || (code >= 0x2066 && code <= 0x2069);
        if (reorders || letter.category() == QChar::Other_Control)
            letter = ' ';
    }
    return line.simplified();
}

QString Wording::nameIn(const QString& uri)
{
    const QString address = uri.mid(uri.indexOf(':') + 1);
    const QString name = oneLine(QUrl::fromPercentEncoding(address.section('@', 0, 0).toUtf8()));
    return name.isEmpty() ? oneLine(uri) : name;
}

QString Wording::dotted(QStringList parts)
{
    parts.removeAll(QString());
    return parts.join(" · ");
}

QString Wording::dateFormat()
{
    return tr("yyyy-MM-dd", "how a date is written; keep the letters");
}

QString Wording::timeOfDay(const QDateTime& time)
{
    return time.toLocalTime().toString("HH:mm:ss");
}

QString Wording::stopwatch(const QDateTime& from, const QDateTime& to)
{
    const qint64 seconds = std::max<qint64>(from.msecsTo(to) / 1000, 0);
    return QString("%1:%2").arg(seconds / 60).arg(seconds % 60, 2, 10, QChar('0'));
}

QString Wording::timeLeft(const QDateTime& now, const QDateTime& end)
{
    return end.isValid() ? tr("%1 left").arg(stopwatch(now, end.addMSecs(999))) : QString();
}

QString Wording::ago(const QDateTime& then, const QDateTime& now)
{
    const qint64 seconds = std::max<qint64>(then.secsTo(now), 0);
    if (seconds < 60)
        return tr("%1 s ago").arg(seconds);
    if (seconds < 3600)
        return tr("%1 min ago").arg(seconds / 60);
    return tr("%1 h %2 min ago").arg(seconds / 3600).arg(seconds / 60 % 60);
}

QString Wording::place(std::optional<int> position)
{
    if (!position)
        return {};
    switch (*position) {
    case 1:
        return tr("you are next");
    case 2:
        return tr("you are 2nd");
    case 3:
        return tr("you are 3rd");
    default:
        return tr("you are no. %1").arg(*position);
    }
}

QString Wording::position(const std::optional<Position>& position)
{
    if (!position)
        return {};
    const auto degrees = [](double angle) { return QString::number(std::abs(angle), 'f', 4); };
    return (position->latitude < 0 ? tr("%1 S") : tr("%1 N")).arg(degrees(position->latitude)) + ", " +
           (position->longitude < 0 ? tr("%1 W") : tr("%1 E")).arg(degrees(position->longitude));
}

QString Wording::role(Role role)
{
    return role == Role::Supervisor ? tr("Supervisor") : role == Role::Dispatcher ? tr("Dispatcher") : tr("Radio");
}

} // namespace wf::ui
