#include "benchmarks.h"
#include "voice/codec.h"
#include "voice/playout.h"

#include <QJsonDocument>
#include <QJsonObject>

#include <iostream>
#include <random>

namespace wf::bench {
namespace {

struct Network {
    int lossPercent = 0;
    std::chrono::milliseconds jitter{};
};

struct Totals {
    Duration delay{};
    int speechBlocks = 0;
    int concealedFrames = 0;
};

std::vector<wire::SpeechPayload> encoded(voice::SampleView speech, wire::Codec codec)
{
    const std::size_t size = voice::samplesIn(wire::factsOf(codec).packetTime);
    const auto encoder = voice::makeEncoder(codec);
    std::vector<wire::SpeechPayload> payloads;
    for (; speech.size() >= size; speech = speech.subspan(size))
        payloads.push_back(encoder->encode(speech.first(size)).value());
    return payloads;
}

// Each packet is lost or delayed by itself, so that packets overtake each other: harsher than a real queue.
void playThrough(const Network& network, const std::vector<wire::SpeechPayload>& payloads, std::mt19937& random,
                 Totals& totals)
{
    const wire::Codec codec = payloads.front().codec;
    const wire::CodecFacts facts = wire::factsOf(codec);
    std::uniform_int_distribution<Duration::rep> lateness(0, Duration(network.jitter).count());
    std::multimap<Instant, std::uint16_t> arrivals;
    for (std::size_t number = 0; number < payloads.size(); ++number) {
        const Instant sent = Instant() + static_cast<int>(number) * facts.packetTime;
        if (static_cast<int>(random() % 100) >= network.lossPercent)
            arrivals.emplace(sent + Duration(lateness(random)), static_cast<std::uint16_t>(number));
    }

    voice::Playout playout({.codec = codec});
    auto next = arrivals.begin();
    Duration decoded{};
    Duration delay{};
    for (Instant now = Instant() + static_cast<int>(random() % 10) * 1ms; !playout.done(); now += voice::blockTime) {
        for (; next != arrivals.end() && next->first <= now; ++next)
            playout.push(next->second, next->second * facts.ticksIn(facts.packetTime), payloads[next->second],
                         next->first);
        if (next == arrivals.end())
            playout.finish(now);
        const voice::Block block = playout.pull(now);
        // A frame is decoded as its first block is played.
        if (std::exchange(decoded, playout.duration()) != playout.duration())
            delay = now - Instant() - (decoded - facts.frameTime);
        if (!voice::isSilent(block)) {
            totals.delay += delay;
            ++totals.speechBlocks;
        }
    }
    totals.concealedFrames += playout.counts().concealed;
}

} // namespace

int sweepNetwork(voice::SampleView burst, int repeats)
{
    for (const wire::Codec codec : {wire::Codec::AmrWb, wire::Codec::Opus}) {
        const auto payloads = encoded(burst, codec);
        for (const int loss : {0, 1, 2, 5, 10}) {
            for (auto jitter = 0ms; jitter <= 100ms; jitter += 20ms) {
                std::mt19937 random(static_cast<unsigned>(loss + jitter.count()));
                Totals totals;
                for (int repeat = 0; repeat < repeats; ++repeat)
                    playThrough({loss, jitter}, payloads, random, totals);
                const QJsonObject point{{"codec", QString::fromLatin1(wire::factsOf(codec).name)},
                                        {"loss", loss},
                                        {"jitter", static_cast<int>(jitter.count())},
                                        {"delay", std::chrono::duration<double, std::milli>(totals.delay).count() / totals.speechBlocks},
                                        {"concealed", 100.0 * (totals.concealedFrames * voice::frameTime) /
                                                          (totals.speechBlocks * voice::blockTime)}};
                std::cout << QJsonDocument(point).toJson(QJsonDocument::Compact).toStdString() << '\n';
            }
        }
    }
    return 0;
}

} // namespace wf::bench
