#pragma once

#include "floor/trace.h"

#include <QStringList>

// A table row is a script such as "press; granted | release". Steps are separated by ';'. Those before the '|' set
// the scene, and the row states all that the rest cause. "+500" lets 500 ms pass.
namespace wf::test {

// One step: words, and settings such as "ssrc=7".
class Step {
public:
    explicit Step(const QString& text) : m_words(text.split(' ', Qt::SkipEmptyParts)) {}

    std::string word(int index) const { return m_words.value(index).toStdString(); }
    int number(int index) const { return m_words.value(index).toInt(); }
    std::vector<std::string> list(int index) const;
    bool has(const char* word) const { return m_words.contains(word); }
    std::optional<int> setting(const char* name) const;
    // From words of one capital letter.
    wire::FloorIndicator indicator() const;
    PressKind pressKind() const;
    Urgency urgency() const;

private:
    QStringList m_words;
};

// Steps a real machine from deadline to deadline and records its effects.
class ScriptRig {
public:
    virtual ~ScriptRig() = default;

    QString play(const QString& script);

protected:
    // False for a step that it does not know.
    virtual bool perform(const Step& step) = 0;
    virtual Deadline nextDeadline() const = 0;
    virtual void advance() = 0;

    Instant now() const { return m_now; }
    void record(const std::string& effect) { m_record << QString::fromStdString(effect); }
    void runFor(Duration time);

private:
    Instant m_now;
    QStringList m_record;
};

// Starts a table with the columns "script", "effects" and "state".
void addScriptColumns();
void row(const char* name, const QString& script, const QString& effects, const QString& state);

} // namespace wf::test
