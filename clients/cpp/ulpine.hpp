// Writes the script of any C++ template, by passing a number type through it. It needs C++17, and
// no library.
//
//     ulpine::Script script;
//     auto x = script.input<double>("x");
//     script.define("y", [&] { return polynomial(x); });
//     std::cout << script.text("{ x in [0, 1] -> y - y_ideal in ? }");
//
// The script means IEEE 754's operations, to nearest, with no contraction or excess precision.
#pragma once

#include <cmath>
#include <limits>
#include <locale>
#include <map>
#include <memory>
#include <optional>
#include <sstream>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace ulpine
{
namespace detail
{

// In `shape`, each % stands for the next operand.
struct Node {
    std::string shape;
    std::vector<std::shared_ptr<const Node>> operands;
    const char *rounding;
};
using Term = std::shared_ptr<const Node>;

inline Term term(std::string shape, std::vector<Term> operands = {}, const char *rounding = nullptr)
{
    return std::make_shared<const Node>(Node{std::move(shape), std::move(operands), rounding});
}

inline Term literal(double value)
{
    if (!std::isfinite(value))
        throw std::domain_error("ulpine: a script has no infinity or NaN");
    std::ostringstream text;
    text.imbue(std::locale::classic());
    text << (value < 0 ? "(-" : "") << std::hexfloat << std::fabs(value) << (value < 0 ? ")" : "");
    return term(text.str());
}

// The comparisons of one run. It repeats the answers of the last run, up to the one that changes.
struct Path {
    std::vector<bool> answers;
    std::vector<Term> conditions;
};
inline thread_local Path *current_path = nullptr;

inline bool ask(Term condition)
{
    constexpr std::size_t most_comparisons = 1000;
    Path *path = current_path;
    if (!path)
        throw std::logic_error("ulpine: inputs are compared only within Script::define");
    if (path->conditions.size() == most_comparisons)
        throw std::length_error("ulpine: a loop needs a fixed number of rounds");
    if (path->conditions.size() == path->answers.size())
        path->answers.push_back(true);
    path->conditions.push_back(std::move(condition));
    return path->answers[path->conditions.size() - 1];
}

} // namespace detail

// Stands for a float or a double.
template <class T> class Number
{
    static_assert(std::is_same_v<T, float> || std::is_same_v<T, double>);

  public:
    static constexpr const char *rounding = std::is_same_v<T, float> ? "binary32" : "binary64";

    Number() : Number(T{})
    {
    }
    template <class U, class = std::enable_if_t<std::is_arithmetic_v<U>>>
    Number(U value) : Number(detail::literal(static_cast<T>(value)), static_cast<T>(value))
    {
    }
    template <class U>
    Number(const Number<U> &other)
        : Number(sizeof(U) > sizeof(T) ? detail::term("%", {other.term}, rounding) : other.term,
                 std::optional<T>(other.constant))
    {
    }
    Number(detail::Term given, std::optional<T> value) : term(std::move(given)), constant(value)
    {
    }

    detail::Term term;
    std::optional<T> constant; // its value, if no input bears on it
};

namespace detail
{

template <class T> struct Plain {
    using Type = T;
};
template <class T> struct Plain<Number<T>> {
    using Type = T;
};
template <class T> constexpr bool is_number = !std::is_same_v<T, typename Plain<T>::Type>;

// The type of an operation, by C++'s own conversions, if an operand is a Number.
template <class... Ts>
using Common = std::enable_if_t<(is_number<Ts> || ...) &&
                                    (std::is_arithmetic_v<typename Plain<Ts>::Type> && ...),
                                Number<std::common_type_t<typename Plain<Ts>::Type...>>>;

template <class N, class Function, class... Ns>
N apply(const char *shape, const char *rounding, Function function, const Ns &...operands)
{
    N result(term(shape, {operands.term...}, rounding), std::nullopt);
    if ((operands.constant && ...))
        result.constant = function(*operands.constant...);
    return result;
}

} // namespace detail

#define ULPINE_OPERATOR(sign)                                                                      \
    template <class A, class B, class N = detail::Common<A, B>>                                    \
    N operator sign(const A &a, const B &b)                                                        \
    {                                                                                              \
        return detail::apply<N>(                                                                   \
            "% " #sign " %", N::rounding, [](auto u, auto v) { return u sign v; }, N(a), N(b));    \
    }                                                                                              \
    template <class T, class B> Number<T> &operator sign##=(Number<T> &a, const B &b)              \
    {                                                                                              \
        return a = a sign b;                                                                       \
    }
#define ULPINE_COMPARISON(sign, spelling)                                                          \
    template <class A, class B, class N = detail::Common<A, B>>                                    \
    bool operator sign(const A &a, const B &b)                                                     \
    {                                                                                              \
        N u(a), v(b);                                                                              \
        return u.constant && v.constant                                                            \
                   ? *u.constant sign * v.constant                                                 \
                   : detail::ask(detail::term("% " spelling " %", {u.term, v.term}));              \
    }
ULPINE_OPERATOR(+)
ULPINE_OPERATOR(-)
ULPINE_OPERATOR(*)
ULPINE_OPERATOR(/)
ULPINE_COMPARISON(<, "<")
ULPINE_COMPARISON(<=, "<=")
ULPINE_COMPARISON(>, ">")
ULPINE_COMPARISON(>=, ">=")
ULPINE_COMPARISON(==, "=")
ULPINE_COMPARISON(!=, "<>")
#undef ULPINE_OPERATOR
#undef ULPINE_COMPARISON

template <class T> Number<T> operator-(const Number<T> &a)
{
    return detail::apply<Number<T>>(
        "-%", nullptr, [](T u) { return -u; }, a);
}

template <class T> Number<T> abs(const Number<T> &a)
{
    return detail::apply<Number<T>>(
        "|%|", nullptr, [](T u) { return std::fabs(u); }, a);
}

template <class T> Number<T> fabs(const Number<T> &a)
{
    return abs(a);
}

template <class T> Number<T> sqrt(const Number<T> &a)
{
    return detail::apply<Number<T>>(
        "sqrt(%)", a.rounding, [](T u) { return std::sqrt(u); }, a);
}

template <class T> Number<T> fma(const Number<T> &a, const Number<T> &b, const Number<T> &c)
{
    return detail::apply<Number<T>>(
        "% * % + %", a.rounding, [](T u, T v, T w) { return std::fma(u, v, w); }, a, b, c);
}

// The names t1, t2, ... are its own, and so is each input's name with an underscore.
class Script
{
  public:
    template <class T> Number<T> input(const std::string &name)
    {
        lines += name + " = " + Number<T>::rounding + "(" + name + "_);\n";
        return {detail::term(name), std::nullopt};
    }

    // Defines `name` as what the function returns, a Number or a plain number, and `name_ideal` as
    // the same without roundings. The function is called once for each path through its
    // comparisons.
    template <class Function> void define(const std::string &name, Function function)
    {
        detail::Path path;
        std::size_t paths = 0;
        detail::Term whole = explore(function, path, 0, run(function, path), paths);
        for (bool is_ideal : {false, true}) {
            std::string own = is_ideal ? name + "_ideal" : name,
                        value = name_of(whole, is_ideal, own);
            if (value != own)
                lines += own + " = " + value + ";\n";
        }
    }

    // The definitions so far, and then the formula and any hints.
    std::string text(const std::string &formula) const
    {
        return lines + formula + "\n";
    }

  private:
    std::string lines = "@binary32 = float<ieee_32,ne>;\n@binary64 = float<ieee_64,ne>;\n";
    std::map<std::pair<detail::Term, bool>, std::string> term_names;
    std::map<std::string, std::string> text_names;

    template <class Function> static detail::Term run(Function &function, detail::Path &path)
    {
        struct Restore {
            detail::Path *outer;
            ~Restore()
            {
                detail::current_path = outer;
            }
        } restore{std::exchange(detail::current_path, &path)};
        path.conditions.clear();
        auto value = function();
        if constexpr (detail::is_number<decltype(value)>) {
            return value.term;
        } else {
            static_assert(sizeof value <= 4 || std::is_same_v<decltype(value), double>,
                          "a double must hold the result exactly");
            return detail::literal(static_cast<double>(value));
        }
    }

    // The selection among all paths that share the first `depth` answers of the one just run.
    template <class Function>
    static detail::Term explore(Function &function, detail::Path &path, std::size_t depth,
                                detail::Term value, std::size_t &paths)
    {
        constexpr std::size_t most_paths = 4000;
        if (depth >= path.conditions.size())
            return value;
        if (++paths == most_paths)
            throw std::length_error("ulpine: the function has too many paths");
        detail::Term condition = path.conditions[depth];
        detail::Term then = explore(function, path, depth + 1, value, paths);
        path.answers.resize(depth);
        path.answers.push_back(false);
        detail::Term otherwise = explore(function, path, depth + 1, run(function, path), paths);
        std::vector<detail::Term> operands = condition->operands;
        operands.insert(operands.end(), {then, otherwise});
        return detail::term("if(" + condition->shape + ", %, %)", operands);
    }

    // Defines the term unless that has been done, under the name wanted if there is one.
    std::string name_of(const detail::Term &term, bool is_ideal, const std::string &wanted = "")
    {
        if (term->operands.empty())
            return term->shape;
        std::string &name = term_names[{term, is_ideal}];
        if (!name.empty())
            return name;
        std::string text;
        auto operand = term->operands.begin();
        for (char character : term->shape)
            text += character == '%' ? name_of(*operand++, is_ideal) : std::string(1, character);
        if (is_ideal && term->shape == "%")
            return name = text;
        if (!is_ideal && term->rounding)
            text = term->rounding + ("(" + text + ")");
        auto [entry, is_new] = text_names.emplace(
            text, wanted.empty() ? "t" + std::to_string(text_names.size() + 1) : wanted);
        if (is_new)
            lines += entry->second + " = " + text + ";\n";
        return name = entry->second;
    }
};

} // namespace ulpine

template <class T> class std::numeric_limits<ulpine::Number<T>> : public std::numeric_limits<T>
{
};
