#pragma once

#include "device/choice.h"
#include "net/trace.h"
#include "wire/packet/media/codec.h"

#include <QString>

#include <memory>

namespace wf::device {
class Microphone;
class Speaker;
} // namespace wf::device

namespace wf::client {

// Who signs in, and where.
struct Account {
    QString server; // sips:HOST:PORT, or sip:HOST:PORT with ;transport=tcp if wanted
    QString user;   // sip:NAME@DOMAIN
    QString password;
    QString clientId; // urn:uuid:..., stable for an installation; empty makes one up
    // For sips:. With neither, the server's certificate must be signed by one of the system's roots.
    QString caFile;
    QString pinned; // a fingerprint, as net::fingerprintOf() writes it

    // All optional.
    QString secondServer; // tried by turns with the first while the link is down
    QString proxy;        // an outbound proxy: the one place that is connected to
    QString service;      // the participating function's address, if not sip:mcptt@DOMAIN
    QString accessToken;  // for service authorisation (TS 24.379 7.2)
};

// Empty if the text can be used as such; otherwise what is wrong with it.
QString serverProblem(const QString& server);
QString userProblem(const QString& user);
QString problemWith(const Account& account);

enum class Audio {
    Device, // the chosen microphone and speakers
    None,   // silence goes out, and what comes in is played to nobody
    Deaf,   // as None, but speech is not even decoded, and no burst is Heard: for simulated units
};

// TS 24.379 7.2: the service authorisation travels in the REGISTER, in a PUBLISH, or in both, which suits any server.
enum class Authorisation { Both, InRegister, ByPublish };

enum class AmrPacking { BandwidthEfficient, OctetAligned };

struct Options {
    Audio audio = Audio::Device;
    device::Choice devices;
    bool suppressNoise = false;
    bool keepSpeech = false; // event::Heard carries the samples
    bool multiplex = true;   // offer mc_floor_ssrc, so that all calls share their ports
    bool queueing = true;
    bool implicitRequest = true;
    bool grantInAnswer = true;              // offer mc_granted
    bool release13 = false;                 // the server is a Release 13 one
    wire::Codec codec = wire::Codec::AmrWb; // the one that we offer; any is accepted
    AmrPacking packing = AmrPacking::BandwidthEfficient;
    int amrMode = 8; // 0 (6.6 kbit/s) to 8 (23.85 kbit/s)
    Authorisation authorisation = Authorisation::Both;
    bool answersByItself = true;   // a private call that asks for that; otherwise only a forced one
    bool guardsMicrophone = false; // a console's: no ambient listening, and a duplex call always rings
    bool preEstablish = false;     // set a session up at sign-in, and make calls over it
    bool peerParameters = false;   // offer mc_granted_peer and mc_implicit_request_peer when listening
    bool meters = false;           // send event::Levels
    net::Tracer tracer;

    // Stand-ins for the devices of Audio::None. They are used on the media thread.
    std::shared_ptr<device::Microphone> microphone;
    std::shared_ptr<device::Speaker> speaker;
    std::shared_ptr<device::Speaker> unselectSpeaker;
};

} // namespace wf::client
