#include "ui/live_console.h"

namespace wf::test {

void connectWindow(ui::MainWindow& window, Unit& unit)
{
    window.setClock(QDateTime::currentDateTimeUtc);
    // What came while the window was opening. No event loop may turn before the window hears the rest.
    for (const desk::Event& event : unit.pending())
        window.apply(event);
    desk::Station& station = unit.station();
    QObject::connect(&station, &desk::Station::happened, &window, &ui::MainWindow::apply);
    QObject::connect(&window, &ui::MainWindow::commanded, &station,
                     [&station](const desk::Command& command) { station.submit(command); });
}

LiveConsole::LiveConsole(const QString& keys, const QString& id)
    : rig(siteText(keys)),
      a(rig.radio("a")),
      b(rig.radio("b")),
      self(rig.unit(id, {.seat = desk::Seat::Console})),
      ui(std::nullopt, uri(id))
{
    connectWindow(ui.window, self);
    self.next<event::Joined>();
    shows("Idle");
    shows("Unit B · Available", "units");
}

void LiveConsole::shows(const QString& words, const QString& view, Where where) const
{
    if (!eventually([&] { return ui.rowsOf(view).join('\n').contains(words, Qt::CaseInsensitive); }, words, where))
        qWarning() << ui.rowsOf(view);
}

void LiveConsole::hold(const QString& key, Where where) const
{
    eventually([&] { return ui.find(key)->isEnabled() && ui.find(key)->isVisible(); }, key, where);
    QTest::mousePress(ui.find(key), Qt::LeftButton, {}, QPoint(8, 8));
}

void LiveConsole::letGo(const QString& key) const
{
    QTest::mouseRelease(ui.find(key), Qt::LeftButton, {}, QPoint(8, 8));
}

void LiveConsole::click(const QString& key, Where where) const
{
    hold(key, where);
    letGo(key);
}

void LiveConsole::clickRow(const char* name, int row) const
{
    QCoreApplication::processEvents();
    ui.clickRow(name, row);
}

void LiveConsole::reads(const QString& name, const QString& words, Where where) const
{
    if (!eventually([&] { return ui.textOf(name).contains(words); }, words, where))
        qWarning() << ui.textOf(name) << ui.rowsOf("activity");
}

void LiveConsole::chooseOnTile(const QString& choice) const
{
    ui.openTileMenu("fire");
    ConsoleRig::choose(choice);
}

void LiveConsole::choose(const QString& button, const QString& choice) const
{
    click(button);
    ConsoleRig::choose(choice);
}

Phrase LiveConsole::speak()
{
    Phrase phrase = makePhrase(3, 2);
    self.mouth->prepare(phrase.samples);
    hold("talk");
    reads("talk", "Transmitting");
    eventually([&] { return self.mouth->hasSpoken(); });
    letGo("talk");
    return phrase;
}

} // namespace wf::test
