// bench_decode STREAMS SECONDS: decodes the AMR-WB frames of its input, as that many streams at the pace of speech, and
// does nothing else. Prints the CPU seconds that a frame took.
#include <opencore-amrwb/dec_if.h>

#include <array>
#include <chrono>
#include <cstdio>
#include <ctime>
#include <iostream>
#include <iterator>
#include <string>
#include <thread>
#include <vector>

int main(int argc, char** argv)
{
    using namespace std::chrono_literals;
    // By frame type, with the header byte (RFC 4867 5.3).
    constexpr std::array<std::size_t, 16> sizes{18, 24, 33, 37, 41, 47, 51, 59, 61, 6, 1, 1, 1, 1, 1, 1};
    std::vector<unsigned char> input(std::istreambuf_iterator<char>(std::cin), {});
    std::vector<std::size_t> starts;
    for (std::size_t at = 0; at < input.size(); at += sizes[(input[at] >> 3) & 15])
        starts.push_back(at);
    if (argc != 3 || starts.empty())
        return 2;
    input.resize(input.size() + sizes[8]);

    std::vector<void*> decoders(std::stoul(argv[1]));
    for (void*& decoder : decoders)
        decoder = D_IF_init();
    const std::size_t rounds = 50 * std::stoul(argv[2]);
    std::array<short, 320> speech{};
    const auto began = std::chrono::steady_clock::now();
    const std::clock_t before = std::clock();
    for (std::size_t round = 0; round < rounds; ++round) {
        std::this_thread::sleep_until(began + round * 20ms);
        for (std::size_t stream = 0; stream < decoders.size(); ++stream) {
            const std::size_t frame = (stream * starts.size() / decoders.size() + round) % starts.size();
            D_IF_decode(decoders[stream], &input[starts[frame]], speech.data(), 0);
        }
    }
    const double seconds = static_cast<double>(std::clock() - before) / CLOCKS_PER_SEC;
    std::printf("%g\n", seconds / static_cast<double>(rounds * decoders.size()));
    for (void* decoder : decoders)
        D_IF_exit(decoder);
}
