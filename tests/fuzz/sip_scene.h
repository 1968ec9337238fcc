#pragma once

#include <QByteArrayList>

// A real Endpoint on a simulated network, whose peer does what a script says. A script's steps are parted by form
// feeds, and each begins with a letter:
//     d BYTES    a datagram
//     s BYTES    a datagram, signed with the right password
//     o BYTES    a datagram from another address
//     t BYTES    more of a TCP stream
//     x          that connection closes
//     w SECONDS  time passes
//     a, r, h    the endpoint's own user answers, renews (a re-INVITE, NOTIFY or SUBSCRIBE) or hangs up
// A peer must repeat what the endpoint chose at random. In BYTES, $Echo stands for the Via, From, Call-ID and CSeq of
// its last request, $Call for that Call-ID alone, $Tag for its last tag and $Nonce for its last challenge's.
namespace wf::fuzz {

// Behind a Guard, it takes calls, subscriptions and any other request.
void playServer(const QByteArray& script);
// It registers, calls or subscribes before the script begins.
void playRegistrant(const QByteArray& script);
void playCaller(const QByteArray& script);
void playSubscriber(const QByteArray& script);

// Whole requests and responses.
QByteArrayList sampleMessages();

} // namespace wf::fuzz
