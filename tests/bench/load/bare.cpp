// What the kernel alone costs, on loopback. Each prints a JSON array.
//   bench_bare round-trips COUNT PAUSE_MS     the milliseconds of each UDP round trip to a second process
//   bench_bare fan-out PACKETS BYTES PORT...  the CPU seconds of sending a packet to every port each 20 ms
#include <array>
#include <chrono>
#include <cstdio>
#include <ctime>
#include <span>
#include <string>
#include <thread>
#include <vector>

#include <netinet/in.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

using namespace std::chrono_literals;
using std::chrono::steady_clock;

namespace {

sockaddr_in loopback(int port)
{
    return {.sin_family = AF_INET,
            .sin_port = htons(static_cast<std::uint16_t>(port)),
            .sin_addr = {htonl(INADDR_LOOPBACK)}};
}

void require(bool done, const char* what)
{
    if (!done) {
        std::perror(what);
        std::exit(1);
    }
}

struct BoundSocket {
    BoundSocket()
    {
        socklen_t size = sizeof address;
        const timeval patience{.tv_sec = 5};
        require(::bind(descriptor, name(), size) == 0 && ::getsockname(descriptor, name(), &size) == 0 &&
                    ::setsockopt(descriptor, SOL_SOCKET, SO_RCVTIMEO, &patience, sizeof patience) == 0,
                "bind");
    }
    sockaddr* name() { return reinterpret_cast<sockaddr*>(&address); }
    void connectTo(BoundSocket& other) const
    {
        require(::connect(descriptor, other.name(), sizeof address) == 0, "connect");
    }

    const int descriptor = ::socket(AF_INET, SOCK_DGRAM, 0);
    sockaddr_in address = loopback(0);
};

void roundTrips(int count, std::chrono::milliseconds pause)
{
    BoundSocket here;
    BoundSocket there;
    here.connectTo(there);
    there.connectTo(here);
    std::array<char, 32> packet{};
    const auto send = [&](const BoundSocket& by) {
        require(::send(by.descriptor, &packet, sizeof packet, 0) > 0, "send");
    };
    const auto take = [&](const BoundSocket& by) {
        require(::recv(by.descriptor, &packet, sizeof packet, 0) > 0, "recv");
    };
    if (::fork() == 0) {
        for (int i = 0; i < count; ++i) {
            take(there);
            send(there);
        }
        return;
    }
    for (int i = 0; i < count; ++i) {
        std::this_thread::sleep_for(pause);
        const auto sent = steady_clock::now();
        send(here);
        take(here);
        const std::chrono::duration<double, std::milli> took = steady_clock::now() - sent;
        std::printf("%c%f", i == 0 ? '[' : ',', took.count());
    }
    std::puts("]");
    ::wait(nullptr);
}

void fanOut(int packets, std::size_t bytes, std::span<const std::string> ports)
{
    const BoundSocket sender;
    std::vector<std::uint8_t> packet(bytes);
    packet.front() = 0x80; // RTP
    iovec payload{packet.data(), packet.size()};
    std::vector<sockaddr_in> addresses;
    addresses.reserve(ports.size());
    std::vector<mmsghdr> messages;
    for (const std::string& port : ports)
        messages.push_back({{&addresses.emplace_back(loopback(std::stoi(port))), sizeof(sockaddr_in), &payload, 1}});

    const std::clock_t before = std::clock();
    auto due = steady_clock::now();
    for (int i = 0; i < packets; ++i) {
        std::this_thread::sleep_until(due += 20ms);
        for (std::span rest(messages); !rest.empty();) {
            const int sent = ::sendmmsg(sender.descriptor, rest.data(), static_cast<unsigned>(rest.size()), 0);
            require(sent > 0, "sendmmsg");
            rest = rest.subspan(static_cast<std::size_t>(sent));
        }
    }
    std::printf("[%f]\n", static_cast<double>(std::clock() - before) / CLOCKS_PER_SEC);
}

} // namespace

int main(int argc, char** argv)
{
    const std::vector<std::string> words(argv, argv + argc);
    if (argc == 4 && words[1] == "round-trips")
        roundTrips(std::stoi(words[2]), std::chrono::milliseconds(std::stoi(words[3])));
    else if (argc > 4 && words[1] == "fan-out")
        fanOut(std::stoi(words[2]), std::stoul(words[3]), std::span(words).subspan(4));
    else
        return 2;
}
