#pragma once

#include "net/trace.h"

#include <vector>

namespace wf::trace {

struct Field {
    QString name;
    QString value;
};

// A message in words. The names of messages and fields, and their values, are the standards' and are not translated.
struct Description {
    QString title;   // "Floor Granted", "INVITE", "200 OK"
    QString summary; // what tells it from others of its kind
    QString meaning; // a sentence or two, with the clause that defines it
    bool trouble = false;
    std::vector<Field> fields; // of a floor message, in the order sent
};

// Takes any bytes. The text in it comes from the network.
Description describe(const net::Traced& message);

} // namespace wf::trace
