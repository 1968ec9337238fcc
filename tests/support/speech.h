#pragma once

#include "voice/samples.h"

#include <string>

// A stand-in for speech, and a check that it arrived.
namespace wf::test {

// Each word is 240 ms of two vowels that the seed chooses, and 80 ms of silence part it from the next.
// The first and the last 20 ms of the phrase are loud.
struct Phrase {
    unsigned seed = 0;
    int words = 0;
    voice::Samples samples;
};

Phrase makePhrase(unsigned seed, int words = 4);

struct PhraseMatch {
    // For each word, from 0 to 1, how well its worst part matches in spectrum and in level.
    std::vector<double> words;
    // Where in the recording the phrase begins.
    std::chrono::milliseconds start{};

    bool heard(std::size_t word) const;
    int wordsHeard() const;
    // Every word is there, in order. It is false if 30 ms are cut from either end.
    bool whole() const;
    // For a failure's message.
    std::string describe() const;
};

// Finds the phrase anywhere in a 16 kHz recording of any loudness. The pauses between words may have changed length.
// AMR-WB from 12.65 kbit/s up keeps a phrase whole; its two lowest modes may not.
PhraseMatch matchPhrase(const Phrase& phrase, voice::SampleView recording);

} // namespace wf::test
