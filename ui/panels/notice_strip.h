#pragma once

#include "ui/models/situation.h"

#include <QWidget>

namespace wf::ui {

class Button;
class Commander;
class Label;

// Faulty sound devices and a faulty journal for as long as they are faulty, and the last error for a while.
class NoticeStrip : public QWidget {
    Q_OBJECT

public:
    NoticeStrip(const Situation& situation, Commander& commander);

    void setCannedPhrase(const QString& file);
    void showSound(const event::Sound& sound);
    void showError(const event::Error& error);

private:
    Label* addNotice(const QString& objectName, Button* button);
    void setNotice(Label* label, const QString& text, Glyph shape);
    void offerPhrase();

    const Situation& m_situation;
    QString m_phrase;
    event::Sound m_problems;
    QDateTime m_errorUntil;
    Button* m_say;
    Label* m_sound = nullptr;
    Label* m_journal = nullptr;
    Label* m_error = nullptr;
};

} // namespace wf::ui
