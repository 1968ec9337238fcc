#include "floor/script.h"

#include <QTest>

namespace wf::test {

std::vector<std::string> Step::list(int index) const
{
    std::vector<std::string> items;
    for (const QString& item : m_words.value(index).split(',', Qt::SkipEmptyParts))
        items.push_back(item.toStdString());
    return items;
}

std::optional<int> Step::setting(const char* name) const
{
    for (const QString& word : m_words)
        if (word.startsWith(name + QString("=")))
            return word.section('=', 1).toInt();
    return std::nullopt;
}

wire::FloorIndicator Step::indicator() const
{
    wire::FloorIndicator indicator;
    for (const QString& word : m_words)
        if (word.size() == 1 && word[0].isUpper())
            indicator.bits |= 0x8000 >> (word[0].toLatin1() - 'A');
    return indicator;
}

PressKind Step::pressKind() const
{
    if (has("over"))
        return PressKind::TalkOver;
    return has("preempt") ? PressKind::Preempt : PressKind::Normal;
}

Urgency Step::urgency() const
{
    if (has("emergency"))
        return Urgency::Emergency;
    return has("peril") ? Urgency::ImminentPeril : Urgency::Normal;
}

QString ScriptRig::play(const QString& script)
{
    for (const QString& part : script.split('|')) {
        m_record.clear();
        for (const QString& text : part.split(';')) {
            const Step step(text);
            if (step.word(0).starts_with('+'))
                runFor(1ms * step.number(0));
            else if (!step.word(0).empty() && !perform(step))
                return "unknown step: " + text;
        }
    }
    return m_record.join("; ");
}

void ScriptRig::runFor(Duration time)
{
    const Instant end = m_now + time;
    while (expired(nextDeadline(), end)) {
        m_now = *nextDeadline();
        advance();
    }
    m_now = end;
}

void addScriptColumns()
{
    QTest::addColumn<QString>("script");
    QTest::addColumn<QString>("effects");
    QTest::addColumn<QString>("state");
}

void row(const char* name, const QString& script, const QString& effects, const QString& state)
{
    QTest::newRow(name) << script << effects << state;
}

} // namespace wf::test
