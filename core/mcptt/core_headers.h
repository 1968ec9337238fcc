#pragma once

#include <QStringView>

// What clients, servers and packaging/kamailio/kamailio.cfg tell each other (docs/deployment.md).
namespace wf::mcptt {

// A server's name, which lasts until it has forgotten its devices. To a client: the server that a message is from.
// From a client: the one server that a request is for.
inline constexpr QStringView serverHeader = u"Watchfloor-Server";
// The same name, in the route of a dialog.
inline constexpr QStringView serverParameter = u"server";
// To a client: all the servers. One that is not yet given groups has ";warming=PERCENT".
inline constexpr QStringView serversHeader = u"Watchfloor-Servers";
// In Supported: this client introduces itself to each new server.
inline constexpr QStringView serversOptionTag = u"watchfloor-servers";
// In a probe and its answer. The core changes it when it has given the server up.
inline constexpr QStringView termHeader = u"Watchfloor-Term";
// To a server: the group that a request was routed by. With ";lent", the core would like that group back.
inline constexpr QStringView groupHeader = u"Watchfloor-Group";

} // namespace wf::mcptt
