#pragma once

#include "base/result.h"
#include "client/account.h"

#include <QCommandLineParser>

// The arguments that tell the console and the radio how to reach a server, and whom to trust there.
namespace wf::app {

void addReachOptions(QCommandLineParser& parser);

// The account with those arguments and WATCHFLOOR_ACCESS_TOKEN filled in. It needs the application object.
Result<client::Account, QString> readReach(const QCommandLineParser& parser, client::Account account = {});

QCommandLineOption codecOption();
// Ends the program if there is no such codec.
wire::Codec readCodec(const QCommandLineParser& parser);

} // namespace wf::app
