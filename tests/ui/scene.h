#pragma once

#include "desk/event.h"
#include "ui/main_window.h"

// A made-up site, told to a window as events.
namespace wf::test::scene {

QString uri(const QString& id);
QDateTime now();

// Nine groups on four pages, the all call, and twenty units. The user is dispatch1.
wire::Directory directory(Role role = Role::Supervisor);

event::Taken taken(const QString& group, const QStringList& users);
wire::FloorPlace place(const QString& user, Urgency urgency = Urgency::Normal);
wire::Incident incident(const QString& user, const QString& group, const QString& acknowledgedBy = {});

// A recorded burst of four seconds. Those of dispatch1 are the user's own.
journal::Entry burst(int id, int secondsAgo, const QString& group, const QString& user);
// Two minutes of traffic, the oldest first.
std::vector<journal::Entry> history();

// Signed in with every group joined, and the first selected.
void signIn(ui::MainWindow& window, const wire::Directory& site = directory());

// After signIn(): as many states at once as the window can show.
void playBusyShift(ui::MainWindow& window);

} // namespace wf::test::scene
