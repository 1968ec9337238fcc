#pragma once

#include <utility>
#include <variant>

namespace wf {

template <class Error>
struct Failure {
    Error error;
};

template <class Error>
Failure(Error) -> Failure<Error>;

// A value, or why there is none: the part of C++23's std::expected that we use.
template <class Value, class Error>
class [[nodiscard]] Result {
public:
    Result(Value value) : m_outcome(std::in_place_index<0>, std::move(value)) {}

    template <class Cause>
    Result(Failure<Cause> failure) : m_outcome(std::in_place_index<1>, std::move(failure.error))
    {}

    explicit operator bool() const { return m_outcome.index() == 0; }
    Value& operator*() { return std::get<0>(m_outcome); }
    const Value& operator*() const { return std::get<0>(m_outcome); }
    Value* operator->() { return &**this; }
    const Value* operator->() const { return &**this; }
    Value valueOr(Value otherwise) const { return *this ? **this : otherwise; }
    const Error& error() const { return std::get<1>(m_outcome); }

private:
    std::variant<Value, Error> m_outcome;
};

} // namespace wf
