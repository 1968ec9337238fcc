#pragma once

#include "client/account.h"

#include <QObject>

#include <functional>

// Passwords in the desktop's keychain, filed by server and user. Nothing here waits, and nothing falls back to a file.
namespace wf::ui::keychain {

// Calls back once from the event loop, unless `context` has gone. The password is empty if none is stored,
// if there is no keychain, or if the keychain takes more than a few seconds.
void read(const client::Account& account, QObject* context, std::function<void(const QString& password)> done);

void write(const client::Account& account);
void forget(const client::Account& account);

} // namespace wf::ui::keychain
