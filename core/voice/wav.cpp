#include "voice/sound_file.h"

#include "voice/resampler.h"

#include <algorithm>
#include <bit>
#include <cmath>

namespace wf::voice {
namespace {

enum class WavEncoding : std::uint16_t { Pcm = 1, Float = 3, Extensible = 0xfffe };

constexpr std::uint64_t lowestWavRate = 1000;
constexpr std::uint64_t highestWavRate = 768'000;

struct WavFormat {
    WavEncoding encoding = WavEncoding::Pcm;
    std::size_t channels = 0;
    int rate = 0;
    std::size_t sampleBytes = 0;
};

struct WavChunks {
    std::optional<ByteView> format;
    std::optional<ByteView> data;
};

std::uint64_t littleEndian(ByteView bytes, std::size_t at, std::size_t size)
{
    std::uint64_t value = 0;
    for (std::size_t i = size; i-- > 0;)
        value = value << 8 | bytes[at + i];
    return value;
}

bool hasTag(ByteView bytes, std::size_t at, std::string_view tag)
{
    return bytes.size() >= at + tag.size() && std::ranges::equal(bytes.subspan(at, tag.size()), tag);
}

// A program that writes to a pipe cannot go back to fill in the sizes, and leaves them huge or zero.
WavChunks findChunks(ByteView file)
{
    const bool sizesKnown = littleEndian(file, 4, 4) + 8 == file.size();
    WavChunks chunks;
    for (std::size_t at = 12; at + 8 <= file.size() && !(chunks.format && chunks.data);) {
        const ByteView rest = file.subspan(at + 8);
        const std::size_t size = std::min<std::size_t>(littleEndian(file, at + 4, 4), rest.size());
        if (hasTag(file, at, "fmt "))
            chunks.format = rest.first(size);
        else if (hasTag(file, at, "data"))
            chunks.data = size == 0 && !sizesKnown ? rest : rest.first(size);
        at += 8 + size + size % 2;
    }
    return chunks;
}

Result<WavFormat, std::string> readWavFormat(ByteView chunk)
{
    const bool extensible =
        chunk.size() >= 2 && static_cast<WavEncoding>(littleEndian(chunk, 0, 2)) == WavEncoding::Extensible;
    if (chunk.size() < (extensible ? 26U : 16U))
        return Failure{"its format chunk is cut short"};
    const std::uint64_t code = littleEndian(chunk, extensible ? 24 : 0, 2);
    const std::uint64_t rate = littleEndian(chunk, 4, 4);
    const std::uint64_t bits = littleEndian(chunk, 14, 2);
    const WavFormat format{.encoding = static_cast<WavEncoding>(code),
                           .channels = littleEndian(chunk, 2, 2),
                           .rate = static_cast<int>(rate),
                           .sampleBytes = (bits + 7) / 8};

    if (format.encoding != WavEncoding::Pcm && format.encoding != WavEncoding::Float)
        return Failure{"its encoding (" + std::to_string(code) + ") is neither PCM nor floating point"};
    if (format.encoding == WavEncoding::Pcm ? bits == 0 || bits > 32 : bits != 32 && bits != 64)
        return Failure{"samples of " + std::to_string(bits) + " bits are not supported"};
    if (format.channels == 0)
        return Failure{"it has no channels"};
    if (rate < lowestWavRate || rate > highestWavRate)
        return Failure{"its sample rate of " + std::to_string(rate) + " Hz is not between 1 and 768 kHz"};
    if (littleEndian(chunk, 12, 2) != format.channels * format.sampleBytes)
        return Failure{"its block size does not match its channels and sample size"};
    return format;
}

// From -1 to 1.
double readWavSample(ByteView data, std::size_t at, const WavFormat& format)
{
    const std::uint64_t raw = littleEndian(data, at, format.sampleBytes);
    if (format.encoding == WavEncoding::Float) {
        const double value = format.sampleBytes == 8 ? std::bit_cast<double>(raw)
                                                     : std::bit_cast<float>(static_cast<std::uint32_t>(raw));
        return std::isnan(value) ? 0 : std::clamp(value, -1.0, 1.0);
    }
    if (format.sampleBytes == 1)
        return (static_cast<double>(raw) - 128) / 128;
    return static_cast<std::int32_t>(raw << (32 - 8 * format.sampleBytes)) / 2147483648.0;
}

} // namespace

Result<Samples, std::string> readWav(ByteView file)
{
    if (!hasTag(file, 0, "RIFF") || !hasTag(file, 8, "WAVE"))
        return Failure{"it is not a WAV file"};
    const WavChunks chunks = findChunks(file);
    if (!chunks.format)
        return Failure{"it has no format chunk"};
    const auto format = readWavFormat(*chunks.format);
    if (!format)
        return Failure{format.error()};
    if (!chunks.data)
        return Failure{"it has no data chunk"};

    Samples mono(chunks.data->size() / (format->channels * format->sampleBytes));
    if (mono.empty())
        return Failure{"it holds no sound"};
    if (std::ssize(mono) > longestSound.count() * format->rate)
        return Failure{soundTooLong};
    std::size_t at = 0;
    for (Sample& sample : mono) {
        double sum = 0;
        for (std::size_t channel = 0; channel < format->channels; ++channel, at += format->sampleBytes)
            sum += readWavSample(*chunks.data, at, *format);
        sample = saturate(static_cast<float>(sum * 32768 / static_cast<double>(format->channels)));
    }
    return resample(mono, format->rate, sampleRate);
}

Bytes writeWav(SampleView samples)
{
    Bytes file;
    file.reserve(44 + samples.size_bytes());
    const auto tag = [&](std::string_view text) { std::ranges::copy(text, std::back_inserter(file)); };
    const auto number = [&](std::size_t value, int size) {
        for (int i = 0; i < size; ++i)
            file.push_back(static_cast<std::uint8_t>(value >> 8 * i));
    };
    tag("RIFF");
    number(36 + samples.size_bytes(), 4);
    tag("WAVEfmt ");
    number(16, 4);
    number(static_cast<std::size_t>(WavEncoding::Pcm), 2);
    number(1, 2); // channels
    number(sampleRate, 4);
    number(sampleRate * sizeof(Sample), 4);
    number(sizeof(Sample), 2);
    number(16, 2); // bits
    tag("data");
    number(samples.size_bytes(), 4);
    for (const Sample sample : samples)
        number(static_cast<std::uint16_t>(sample), 2);
    return file;
}

} // namespace wf::voice
