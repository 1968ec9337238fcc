#include "net/srtp_ciphers.h"

#include <openssl/core_names.h>
#include <openssl/evp.h>
#include <srtp2/auth.h>
#include <srtp2/cipher.h>

#include <algorithm>
#include <array>
#include <memory>

namespace wf::net {
namespace {

using AesBlock = std::array<std::uint8_t, 16>;

srtp_err_status_t outcome(bool done, srtp_err_status_t failure = srtp_err_status_cipher_fail)
{
    return done ? srtp_err_status_ok : failure;
}

// One key of either mode. libsrtp holds `handle`, and hands us back its `state`.
struct Aes {
    ~Aes() { OPENSSL_cleanse(salt.data(), salt.size()); }

    srtp_cipher_t handle{};
    int tagSize = 0;
    AesBlock salt{}; // of the counter mode
    std::unique_ptr<EVP_CIPHER_CTX, void (*)(EVP_CIPHER_CTX*)> context{EVP_CIPHER_CTX_new(), EVP_CIPHER_CTX_free};

    static Aes& of(void* state) { return *static_cast<Aes*>(state); }

    static srtp_err_status_t make(srtp_cipher_t** made, const srtp_cipher_type_t& type, const EVP_CIPHER* mode,
                                  int keySize, int tagSize)
    {
        auto aes = std::make_unique<Aes>();
        aes->handle = {&type, aes.get(), keySize, static_cast<int>(type.id)};
        aes->tagSize = tagSize;
        if (!mode || !aes->context || EVP_EncryptInit_ex2(aes->context.get(), mode, nullptr, nullptr, nullptr) != 1)
            return srtp_err_status_alloc_fail;
        *made = &aes.release()->handle;
        return srtp_err_status_ok;
    }

    static srtp_err_status_t destroy(srtp_cipher_t* handle)
    {
        delete &of(handle->state);
        return srtp_err_status_ok;
    }

    static srtp_err_status_t setKey(void* state, const std::uint8_t* key)
    {
        return outcome(EVP_EncryptInit_ex2(of(state).context.get(), nullptr, key, nullptr, nullptr) == 1);
    }

    // NOLINTNEXTLINE(readability-non-const-parameter): libsrtp's signature
    static srtp_err_status_t apply(void* state, std::uint8_t* bytes, unsigned* size)
    {
        int written = 0;
        return outcome(*size == 0 ||
                       EVP_CipherUpdate(of(state).context.get(), bytes, &written, bytes, static_cast<int>(*size)) == 1);
    }
};

// RFC 3711 4.1.1. It also derives the session keys of both suites.
struct CounterMode {
    static const srtp_cipher_type_t type;

    static srtp_err_status_t make(srtp_cipher_t** made, int keySize, int /*tagSize*/)
    {
        static const EVP_CIPHER* const mode = EVP_CIPHER_fetch(nullptr, "AES-128-CTR", nullptr);
        return keySize == SRTP_AES_ICM_128_KEY_LEN_WSALT ? Aes::make(made, type, mode, keySize, 0)
                                                         : srtp_err_status_bad_param;
    }

    static srtp_err_status_t setKey(void* state, const std::uint8_t* key)
    {
        std::copy_n(key + SRTP_AES_128_KEY_LEN, SRTP_SALT_LEN, Aes::of(state).salt.begin());
        return Aes::setKey(state, key);
    }

    static srtp_err_status_t begin(void* state, std::uint8_t* index, srtp_cipher_direction_t /*direction*/)
    {
        const Aes& aes = Aes::of(state);
        AesBlock counter{};
        std::transform(aes.salt.begin(), aes.salt.end(), index, counter.begin(), std::bit_xor<>());
        return outcome(EVP_EncryptInit_ex2(aes.context.get(), nullptr, nullptr, counter.data(), nullptr) == 1);
    }
};

// RFC 7714.
struct GaloisMode {
    static const srtp_cipher_type_t type;

    static srtp_err_status_t make(srtp_cipher_t** made, int keySize, int tagSize)
    {
        static const EVP_CIPHER* const mode = EVP_CIPHER_fetch(nullptr, "AES-128-GCM", nullptr);
        return keySize == SRTP_AES_GCM_128_KEY_LEN_WSALT && (tagSize == 8 || tagSize == 16)
                   ? Aes::make(made, type, mode, keySize, tagSize)
                   : srtp_err_status_bad_param;
    }

    static srtp_err_status_t begin(void* state, std::uint8_t* nonce, srtp_cipher_direction_t direction)
    {
        return outcome(EVP_CipherInit_ex2(Aes::of(state).context.get(), nullptr, nullptr, nonce,
                                          direction == srtp_direction_encrypt ? 1 : 0, nullptr) == 1);
    }

    static srtp_err_status_t cover(void* state, const std::uint8_t* header, std::uint32_t size)
    {
        int written = 0;
        return outcome(size == 0 || EVP_CipherUpdate(Aes::of(state).context.get(), nullptr, &written, header,
                                                     static_cast<int>(size)) == 1);
    }

    static bool finish(const Aes& aes)
    {
        AesBlock nothing{};
        int written = 0;
        return EVP_CipherFinal_ex(aes.context.get(), nothing.data(), &written) == 1;
    }

    static srtp_err_status_t takeTag(void* state, std::uint8_t* tag, std::uint32_t* size)
    {
        const Aes& aes = Aes::of(state);
        *size = static_cast<std::uint32_t>(aes.tagSize);
        return outcome(finish(aes) &&
                       EVP_CIPHER_CTX_ctrl(aes.context.get(), EVP_CTRL_AEAD_GET_TAG, aes.tagSize, tag) == 1);
    }

    // The tag ends the bytes.
    static srtp_err_status_t decrypt(void* state, std::uint8_t* bytes, unsigned* size)
    {
        const Aes& aes = Aes::of(state);
        if (*size < static_cast<unsigned>(aes.tagSize))
            return srtp_err_status_auth_fail;
        *size -= static_cast<unsigned>(aes.tagSize);
        return outcome(EVP_CIPHER_CTX_ctrl(aes.context.get(), EVP_CTRL_AEAD_SET_TAG, aes.tagSize, bytes + *size) == 1 &&
                           Aes::apply(state, bytes, size) == srtp_err_status_ok && finish(aes),
                       srtp_err_status_auth_fail);
    }
};

// RFC 3711 4.2.1.
struct HmacSha1 {
    static const srtp_auth_type_t type;
    static constexpr int digestSize = 20;

    srtp_auth_t handle{};
    std::unique_ptr<EVP_MAC_CTX, void (*)(EVP_MAC_CTX*)> context{nullptr, EVP_MAC_CTX_free};

    static EVP_MAC_CTX* contextOf(void* state) { return static_cast<HmacSha1*>(state)->context.get(); }

    static srtp_err_status_t make(srtp_auth_t** made, int keySize, int tagSize)
    {
        static EVP_MAC* const hmac = EVP_MAC_fetch(nullptr, "HMAC", nullptr);
        if (tagSize > digestSize)
            return srtp_err_status_bad_param;
        auto mac = std::make_unique<HmacSha1>();
        mac->handle = {.type = &type, .state = mac.get(), .out_len = tagSize, .key_len = keySize};
        mac->context.reset(hmac ? EVP_MAC_CTX_new(hmac) : nullptr);
        if (!mac->context)
            return srtp_err_status_alloc_fail;
        *made = &mac.release()->handle;
        return srtp_err_status_ok;
    }

    static srtp_err_status_t destroy(srtp_auth_t* handle)
    {
        delete static_cast<HmacSha1*>(handle->state);
        return srtp_err_status_ok;
    }

    static srtp_err_status_t setKey(void* state, const std::uint8_t* key, int size)
    {
        std::string digest = "SHA1";
        const std::array settings{OSSL_PARAM_construct_utf8_string(OSSL_MAC_PARAM_DIGEST, digest.data(), 0),
                                  OSSL_PARAM_construct_end()};
        return outcome(EVP_MAC_init(contextOf(state), key, static_cast<std::size_t>(size), settings.data()) == 1,
                       srtp_err_status_auth_fail);
    }

    static srtp_err_status_t begin(void* state)
    {
        return outcome(EVP_MAC_init(contextOf(state), nullptr, 0, nullptr) == 1, srtp_err_status_auth_fail);
    }

    static srtp_err_status_t cover(void* state, const std::uint8_t* bytes, int size)
    {
        return outcome(EVP_MAC_update(contextOf(state), bytes, static_cast<std::size_t>(size)) == 1,
                       srtp_err_status_auth_fail);
    }

    static srtp_err_status_t finish(void* state, const std::uint8_t* bytes, int size, int tagSize, std::uint8_t* tag)
    {
        std::array<std::uint8_t, digestSize> digest{};
        std::size_t written = 0;
        if (tagSize > digestSize || cover(state, bytes, size) != srtp_err_status_ok ||
            EVP_MAC_final(contextOf(state), digest.data(), &written, digest.size()) != 1)
            return srtp_err_status_auth_fail;
        std::copy_n(digest.begin(), tagSize, tag);
        return srtp_err_status_ok;
    }
};

// libsrtp wants each to bring a known answer of its own. Here key, nonce and text are all zeros.
std::array<std::uint8_t, SRTP_AES_ICM_128_KEY_LEN_WSALT> zeros{};
constexpr AesBlock counterOfZeros{0x66, 0xe9, 0x4b, 0xd4, 0xef, 0x8a, 0x2c, 0x3b,
                                  0x88, 0x4c, 0xfa, 0x59, 0xca, 0x34, 0x2b, 0x2e};
constexpr std::array<std::uint8_t, 32> galoisOfZeros{0x03, 0x88, 0xda, 0xce, 0x60, 0xb6, 0xa3, 0x92, 0xf3, 0x28, 0xc2,
                                                     0xb9, 0x71, 0xb2, 0xfe, 0x78, 0xab, 0x6e, 0x47, 0xd4, 0x2c, 0xec,
                                                     0x13, 0xbd, 0xf5, 0x3a, 0x67, 0xb2, 0x12, 0x57, 0xbd, 0xdf};
constexpr std::array<std::uint8_t, 10> hmacOfZeros{0xc6, 0x9c, 0x13, 0xe0, 0x05, 0xae, 0x8e, 0xc6, 0x28, 0xec};

const srtp_cipher_test_case_t counterAnswer{.key_length_octets = SRTP_AES_ICM_128_KEY_LEN_WSALT,
                                            .key = zeros.data(),
                                            .idx = zeros.data(),
                                            .plaintext_length_octets = sizeof(AesBlock),
                                            .plaintext = zeros.data(),
                                            .ciphertext_length_octets = counterOfZeros.size(),
                                            .ciphertext = counterOfZeros.data()};
const srtp_cipher_test_case_t galoisAnswer{.key_length_octets = SRTP_AES_GCM_128_KEY_LEN_WSALT,
                                           .key = zeros.data(),
                                           .idx = zeros.data(),
                                           .plaintext_length_octets = sizeof(AesBlock),
                                           .plaintext = zeros.data(),
                                           .ciphertext_length_octets = galoisOfZeros.size(),
                                           .ciphertext = galoisOfZeros.data(),
                                           .aad = zeros.data(),
                                           .tag_length_octets = sizeof(AesBlock)};
const srtp_auth_test_case_t hmacAnswer{.key_length_octets = HmacSha1::digestSize,
                                       .key = zeros.data(),
                                       .data_length_octets = sizeof(AesBlock),
                                       .data = zeros.data(),
                                       .tag_length_octets = hmacOfZeros.size(),
                                       .tag = hmacOfZeros.data()};

const srtp_cipher_type_t CounterMode::type{.alloc = make,
                                           .dealloc = Aes::destroy,
                                           .init = setKey,
                                           .encrypt = Aes::apply,
                                           .decrypt = Aes::apply,
                                           .set_iv = begin,
                                           .description = "AES-128-CTR of OpenSSL",
                                           .test_data = &counterAnswer,
                                           .id = SRTP_AES_ICM_128};
const srtp_cipher_type_t GaloisMode::type{.alloc = make,
                                          .dealloc = Aes::destroy,
                                          .init = Aes::setKey,
                                          .set_aad = cover,
                                          .encrypt = Aes::apply,
                                          .decrypt = decrypt,
                                          .set_iv = begin,
                                          .get_tag = takeTag,
                                          .description = "AES-128-GCM of OpenSSL",
                                          .test_data = &galoisAnswer,
                                          .id = SRTP_AES_GCM_128};
const srtp_auth_type_t HmacSha1::type{.alloc = make,
                                      .dealloc = destroy,
                                      .init = setKey,
                                      .compute = finish,
                                      .update = cover,
                                      .start = begin,
                                      .description = "HMAC-SHA1 of OpenSSL",
                                      .test_data = &hmacAnswer,
                                      .id = SRTP_HMAC_SHA1};

} // namespace

bool replaceSrtpCiphers()
{
    return srtp_replace_cipher_type(&CounterMode::type, SRTP_AES_ICM_128) == srtp_err_status_ok &&
           srtp_replace_cipher_type(&GaloisMode::type, SRTP_AES_GCM_128) == srtp_err_status_ok &&
           srtp_replace_auth_type(&HmacSha1::type, SRTP_HMAC_SHA1) == srtp_err_status_ok;
}

} // namespace wf::net
