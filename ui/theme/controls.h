#pragma once

#include "ui/theme/paint.h"

#include <QBoxLayout>
#include <QLabel>
#include <QListView>
#include <QPushButton>

// Small widgets in the theme's look. None of them reads markup or mnemonics in its text.
namespace wf::ui {

// Makes text safe for a tooltip, which would otherwise guess at markup.
QString plainTip(const QString& text);
// The same for a menu, where & and tab mean something.
QString plainMenuText(QString text);

// The object's name is for tests, the spoken one for screen readers.
void identify(QWidget* widget, const QString& objectName, const QString& spokenName);

// Shows or hides, and never lets the focus pass to a text field, where Space does not talk.
void reveal(QWidget* widget, bool visible);

// Margins and spacing are zoomed.
QBoxLayout* makeRow(QWidget* parent, int spacing, QMargins margins = {});
QBoxLayout* makeColumn(QWidget* parent, int spacing, QMargins margins = {});

// One line that shortens itself to fit, or several if it wraps.
class Label : public QLabel {
public:
    Label(const QString& text, const QFont& font, Ink ink = Ink::Text);

    void setStatus(const Status& status);
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    Glyph m_shape = Glyph::None;
    Ink m_ink;
};

// The small capitals above a list.
Label* makeHeading(const QString& text);

struct Look {
    Ink text = Ink::Text;
    Ink fill = Ink::Card;
    Ink edge = Ink::Line;
    bool operator==(const Look&) const = default;
};

constexpr Look outlined(Ink ink)
{
    return {ink, Ink::Card, ink};
}

constexpr Look filled(Ink ink)
{
    return ink == Ink::Wait ? Look{Ink::OnAmber, Ink::Amber, Ink::Amber} : Look{Ink::OnSignal, ink, ink};
}

// A click leaves the focus where it is. Enter presses it, since Space talks.
class Button : public QPushButton {
public:
    Button(const QString& objectName, const QString& text, Look look = {});

    void setLook(Look look, Glyph shape = Glyph::None);
    // Disabled with the reason as its tooltip; or, with no reason, enabled with the hint.
    void setRefusal(const QString& reason, const QString& hint = {});
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return sizeHint(); }

protected:
    void paintEvent(QPaintEvent* event) override;
    // What a button acts on may change after one press: a second must not acknowledge an emergency unseen.
    void mouseDoubleClickEvent(QMouseEvent*) override {}
    void keyPressEvent(QKeyEvent* event) override;
    // Returns the ink for what is written on it.
    Ink paintFace(QPainter& painter, int radius, int edgeWidth);
    // A toggle shows what the server has confirmed, not what was clicked.
    void nextCheckState() override {}

private:
    Look m_look;
    Glyph m_shape = Glyph::None;
};

// A rounded surface.
class Panel : public QWidget {
public:
    void setSurface(Ink fill, Ink edge);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Ink m_fill = Ink::Panel;
    Ink m_edge = Ink::Panel;
};

// A list whose delegate does the painting, and which says something when it is empty.
class List : public QListView {
public:
    List(const QString& objectName, const QString& spokenName);

    void setPlaceholder(const QString& text);
    void keyboardSearch(const QString&) override {}

protected:
    void dataChanged(const QModelIndex& first, const QModelIndex& last, const QList<int>& roles) override;
    void paintEvent(QPaintEvent* event) override;

private:
    QString m_placeholder;
};

} // namespace wf::ui
