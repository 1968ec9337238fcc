#pragma once

#include <QByteArray>
#include <QString>

#include <optional>

// Keys for SRTP in a session description: a=crypto (RFC 4568).
namespace wf::wire {

// In our order of preference.
enum class SrtpSuite {
    AesGcm, // AEAD_AES_128_GCM, RFC 7714
    AesCm,  // AES_CM_128_HMAC_SHA1_80, RFC 3711
};

// Of the master key and its salt together.
constexpr qsizetype keySizeOf(SrtpSuite suite)
{
    return suite == SrtpSuite::AesGcm ? 28 : 30;
}

// The key that the writer of the description sends with.
struct SdesKey {
    std::uint32_t tag = 1;
    SrtpSuite suite = SrtpSuite::AesGcm;
    QByteArray key;
    bool operator==(const SdesKey&) const = default;
};

// The text after "a=crypto:". None for another suite, an MKI, or a session parameter that would weaken the protection.
std::optional<SdesKey> parseSdesKey(const QString& text);
QString writeSdesKey(const SdesKey& key);

} // namespace wf::wire
