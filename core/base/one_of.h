#pragma once

#include <array>
#include <memory>

namespace wf {

namespace detail {

template <class Result, class Visitor, class Type>
Result visitAs(Visitor& visitor, const void* value)
{
    return visitor(*static_cast<const Type*>(value));
}

} // namespace detail

// An immutable variant, for commands and events. With fifty alternatives std::variant doubles the time that a file
// takes to compile; this one is also cheap to hand to several threads.
template <class First, class... Rest>
class OneOf {
    static constexpr std::size_t count = 1 + sizeof...(Rest);

    template <class Type>
    static constexpr std::size_t indexOf = [] {
        constexpr std::array<bool, count> matches{std::is_same_v<Type, First>, std::is_same_v<Type, Rest>...};
        std::size_t index = 0;
        while (index < count && !matches[index])
            ++index;
        return index;
    }();

public:
    // The same alternatives, and more.
    template <class... More>
    using With = OneOf<First, Rest..., More...>;

    OneOf() : OneOf(First{}) {}

    template <class Type>
        requires(indexOf<Type> < count)
    OneOf(Type value)
        : m_index(indexOf<Type>), m_value(static_cast<const void*>(new Type(std::move(value))), &destroy<Type>)
    {}

    template <class Type>
        requires(indexOf<Type> < count)
    bool is() const
    {
        return m_index == indexOf<Type>;
    }

    // Null if it is another.
    template <class Type>
    const Type* as() const
    {
        return is<Type>() ? static_cast<const Type*>(m_value.get()) : nullptr;
    }

    template <class Visitor>
    auto visit(Visitor visitor) const
    {
        using Result = std::invoke_result_t<Visitor&, const First&>;
        constexpr std::array<Result (*)(Visitor&, const void*), count> handlers{
            detail::visitAs<Result, Visitor, First>, detail::visitAs<Result, Visitor, Rest>...};
        return handlers[m_index](visitor, m_value.get());
    }

private:
    template <class Type>
    static void destroy(const void* value)
    {
        delete static_cast<const Type*>(value);
    }

    std::size_t m_index;
    std::shared_ptr<const void> m_value;
};

} // namespace wf
