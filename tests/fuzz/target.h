#pragma once

#include "base/bytes.h"

#include <QByteArrayList>
#include <QString>

#include <stdexcept>
#include <vector>

// What ./dev fuzz and the replay test both run. An input's first byte chooses a reader, which is given the rest.
namespace wf::fuzz {

struct Reader {
    char key; // never change one: the inputs in kept/ begin with it
    void (*read)(const QByteArray&);
    QByteArrayList seeds;
};

struct Target {
    QString name;
    std::vector<Reader> (*readers)();
};

std::vector<Reader> bodyReaders();
std::vector<Reader> commandReaders();
std::vector<Reader> controlReaders();
std::vector<Reader> fileReaders();
std::vector<Reader> mediaReaders();
std::vector<Reader> sipReaders();

const std::vector<Target>& targets();
// With their keys.
QByteArrayList seedsOf(const std::vector<Reader>& readers);
// The words in the seeds, and numbers at the edges of their types: what a mutation may put in.
QByteArrayList wordsOf(const std::vector<Reader>& readers);
void feed(const std::vector<Reader>& readers, const QByteArray& input);

// A fault that is no crash.
class BrokenPromise : public std::logic_error {
public:
    using std::logic_error::logic_error;
};

void expect(bool kept, const char* promise);

// With no room after them, unlike a QByteArray's, so that AddressSanitizer sees a read of one too many.
Bytes exactBytes(const QByteArray& bytes);
QByteArray arrayOf(ByteView bytes);

// For a writer that leaves out what its format cannot carry: once it has, nothing more may be lost.
template <class Parse, class Write, class Input>
void expectRoundTrip(Parse parse, Write write, const Input& input)
{
    const auto first = parse(input);
    if (!first)
        return;
    const auto second = parse(write(*first));
    expect(static_cast<bool>(second), "what we write can be read");
    const auto third = parse(write(*second));
    expect(third && *third == *second, "what we write reads back the same");
}

} // namespace wf::fuzz
