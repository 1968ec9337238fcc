#pragma once

#include "ui/input/hold_button.h"
#include "ui/models/situation.h"

#include <QMap>

namespace wf::ui {

// The big key. Its text() names where it transmits, or tells how the press is going.
class TalkKey : public HoldButton {
    Q_OBJECT

public:
    TalkKey(const Situation& situation, Commander& commander);

    // The smaller line.
    const QString& hint() const { return m_hint; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void refresh();
    bool showOwnTurn();
    void showCall();
    void followPress();
    QString othersThan(Turn turn) const;
    QString hintFor(const Group& group) const;
    void present(const QString& title, const QString& hint, Look look, Glyph shape);
    static QString namesOf(const std::vector<const Group*>& groups);

    const Situation& m_situation;
    QString m_hint;
    QMap<QString, QString> m_asked; // the groups of this press, each with the word for its refusal if it had one
    Glyph m_sign = Glyph::None;
};

} // namespace wf::ui
