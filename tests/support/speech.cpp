#include "support/speech.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>
#include <random>

namespace wf::test {
namespace {

constexpr std::size_t perMillisecond = voice::sampleRate / 1000;
constexpr std::size_t vowelSamples = 120 * perMillisecond;
constexpr std::size_t wordSamples = 2 * vowelSamples;
constexpr std::size_t wordSpacing = wordSamples + 80 * perMillisecond;
constexpr double fullTurn = 2 * std::numbers::pi;

// Every vowel is a few harmonics of 125 Hz, so that 8 ms hold a whole number of periods of each.
constexpr std::size_t pitchPeriod = 128;
constexpr std::size_t lowestHarmonic = 2;
constexpr std::size_t harmonics = 24;

// The spectrum is taken over 16 ms, every 4 ms.
constexpr std::size_t sliceSamples = 2 * pitchPeriod;
constexpr std::size_t sliceStep = pitchPeriod / 2;
constexpr std::size_t slicesInWord = (wordSamples - sliceSamples) / sliceStep + 1;

constexpr double goodEnough = 0.65;

// The strength of each harmonic.
using Slice = std::array<float, harmonics>;

// Three formants, each a strong harmonic between two weaker ones.
void appendVowel(voice::Samples& samples, std::mt19937& random)
{
    std::array<double, pitchPeriod> period{};
    for (std::size_t band = 0; band < 3; ++band) {
        const std::size_t centre = lowestHarmonic + band * 8 + 1 + random() % 6;
        for (std::size_t harmonic = centre - 1; harmonic <= centre + 1; ++harmonic) {
            const double phase = static_cast<double>(random() % 360) / 360;
            for (std::size_t i = 0; i < pitchPeriod; ++i)
                period[i] += (harmonic == centre ? 3600 : 700) *
                             std::sin(fullTurn * (static_cast<double>(harmonic * i) / pitchPeriod + phase));
        }
    }
    for (std::size_t i = 0; i < vowelSamples; ++i) {
        const double edge =
            std::min(1.0, static_cast<double>(std::min(i + 1, vowelSamples - i)) / (2 * perMillisecond));
        samples.push_back(static_cast<voice::Sample>(period[i % pitchPeriod] * edge));
    }
}

std::vector<Slice> slicesOf(voice::SampleView samples)
{
    std::array<float, pitchPeriod> sine{};
    for (std::size_t i = 0; i < pitchPeriod; ++i)
        sine[i] = static_cast<float>(std::sin(fullTurn * static_cast<double>(i) / pitchPeriod));

    std::vector<Slice> slices;
    for (std::size_t start = 0; start + sliceSamples <= samples.size(); start += sliceStep) {
        std::array<float, pitchPeriod> folded{};
        for (std::size_t i = 0; i < sliceSamples; ++i)
            folded[i % pitchPeriod] += static_cast<float>(samples[start + i]);
        Slice& slice = slices.emplace_back();
        for (std::size_t band = 0; band < harmonics; ++band) {
            float real = 0;
            float imaginary = 0;
            for (std::size_t i = 0; i < pitchPeriod; ++i) {
                const std::size_t angle = i * (band + lowestHarmonic);
                real += folded[i] * sine[(angle + pitchPeriod / 4) % pitchPeriod];
                imaginary += folded[i] * sine[angle % pitchPeriod];
            }
            slice[band] = std::hypot(real, imaginary);
        }
    }
    return slices;
}

double dot(const Slice& a, const Slice& b)
{
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.F);
}

// The worst 28 ms of the word decide: their likeness in spectrum, reduced where they are far quieter than the rest.
double scoreWord(std::span<const Slice> word, std::span<const Slice> heard)
{
    std::array<double, slicesInWord> likeness{};
    std::array<double, slicesInWord> gain{};
    for (std::size_t i = 0; i < slicesInWord; ++i) {
        const double shared = dot(word[i], heard[i]);
        const double power = dot(word[i], word[i]);
        likeness[i] = shared * shared / (power * dot(heard[i], heard[i]) + 1);
        gain[i] = shared / power;
    }
    const double usualGain = std::accumulate(gain.begin(), gain.end(), 1e-9) / slicesInWord;
    constexpr std::size_t run = 4;
    double worst = 1;
    for (std::size_t start = 0; start + run <= slicesInWord; ++start) {
        double sum = 0;
        for (std::size_t i = start; i < start + run; ++i)
            sum += likeness[i] * std::min(1.0, 2 * gain[i] / usualGain);
        worst = std::min(worst, sum / run);
    }
    return worst;
}

} // namespace

Phrase makePhrase(unsigned seed, int words)
{
    Phrase phrase{.seed = seed, .words = words};
    std::mt19937 random(seed);
    for (int word = 0; word < words; ++word) {
        phrase.samples.resize(word * wordSpacing);
        appendVowel(phrase.samples, random);
        appendVowel(phrase.samples, random);
    }
    return phrase;
}

PhraseMatch matchPhrase(const Phrase& phrase, voice::SampleView recording)
{
    // With silence around it, a word that is cut short can still be laid where it belongs.
    voice::Samples padded(recording.size() + 2 * wordSamples);
    std::ranges::copy(recording, padded.begin() + wordSamples);
    const std::vector<Slice> heard = slicesOf(padded);
    const std::size_t places = heard.size() - slicesInWord + 1;

    // The best way to lay the words so far in order, with the last of them at or before each place.
    struct Laying {
        double total = 0;
        PhraseMatch match;
    };
    std::vector<Laying> before(places);
    for (int index = 0; index < phrase.words; ++index) {
        const auto word = slicesOf(voice::SampleView(phrase.samples).subspan(index * wordSpacing, wordSamples));
        std::vector<Laying> best(places);
        for (std::size_t place = 0; place < places; ++place) {
            const double score = scoreWord(word, std::span(heard).subspan(place));
            const bool fits = index == 0 || place >= slicesInWord;
            const Laying& earlier = before[place - std::min(place, slicesInWord)];
            const double total = earlier.total + (fits ? score : 0);
            if (place > 0 && total <= best[place - 1].total) {
                best[place] = best[place - 1];
                continue;
            }
            best[place] = {total, earlier.match};
            best[place].match.words.push_back(fits ? score : 0);
            if (index == 0)
                best[place].match.start =
                    std::chrono::milliseconds((static_cast<int>(place * sliceStep) - static_cast<int>(wordSamples)) /
                                              static_cast<int>(perMillisecond));
        }
        before = std::move(best);
    }
    return before.back().match;
}

bool PhraseMatch::heard(std::size_t word) const
{
    return word < words.size() && words[word] >= goodEnough;
}

int PhraseMatch::wordsHeard() const
{
    return static_cast<int>(std::ranges::count_if(words, [](double score) { return score >= goodEnough; }));
}

bool PhraseMatch::whole() const
{
    return !words.empty() && wordsHeard() == std::ssize(words);
}

std::string PhraseMatch::describe() const
{
    const auto percent = [](double score) { return std::to_string(std::lround(100 * score)) + "%"; };
    std::string text = "from " + std::to_string(start.count()) + " ms the words match by";
    for (const double score : words)
        text += " " + percent(score);
    return text + "; each needs " + percent(goodEnough);
}

} // namespace wf::test
