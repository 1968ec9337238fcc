#pragma once

#include "ui/talk_keys/binding.h"

#include <QObject>

namespace wf::talk_keys {

// Where presses come from. It tells of bound inputs alone, except while one is being chosen, and never of auto-repeat.
class Source : public QObject {
    Q_OBJECT

public:
    void listen(const QList<Input>& bound, bool choosing);

    // Why a bound input of this source cannot be used, in a word or two; empty if it can, or if it is another's.
    virtual QString whyNot(const Input& input) const = 0;
    // What the operator could do to make more inputs work; empty if nothing.
    virtual QString advice() const = 0;

signals:
    void moved(const wf::talk_keys::Input& input, bool down);
    // Its release may have been missed, or may never come.
    void lost(const wf::talk_keys::Input& input);
    void offered(const wf::talk_keys::Input& input, const QString& name);
    void availabilityChanged();

protected:
    const QList<Input>& bound() const { return m_bound; }
    bool isChoosing() const { return m_choosing; }

    // Reads all that has happened so far.
    virtual void drain() = 0;
    // Follows a change of bound() or isChoosing().
    virtual void adjust() = 0;

private:
    QList<Input> m_bound;
    bool m_choosing = false;
};

} // namespace wf::talk_keys
