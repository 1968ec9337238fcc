#include "desk/command_line.h"

#include "desk/event_json.h"
#include "wire/dispatch/words.h"

#include <QCoreApplication>

namespace wf::desk {
namespace {

namespace c = command;

constexpr std::chrono::milliseconds usualWait = 30s;
constexpr double longestWaitSeconds = 7 * 24 * 3600;
constexpr double longestHushSeconds = 3600;

struct CommandLine {
    Q_DECLARE_TR_FUNCTIONS(CommandLine)
};

// The words after the verb. Options are taken from the end, so that what is left at the front is the group.
class Words {
public:
    explicit Words(QStringList words) : m_words(std::move(words)) {}

    bool fit() const { return m_good && m_words.isEmpty(); }
    bool takeLast(const char* word)
    {
        const bool found = !m_words.isEmpty() && m_words.last() == word;
        if (found)
            m_words.removeLast();
        return found;
    }
    bool take(const char* word) { return m_words.removeOne(word); }
    QString optional() { return m_words.isEmpty() ? QString() : m_words.takeFirst(); }
    QString required()
    {
        return check(optional(), [](const QString& word) { return !word.isEmpty(); });
    }
    QString requiredLast()
    {
        return check(m_words.isEmpty() ? QString() : m_words.takeLast(),
                     [](const QString& word) { return !word.isEmpty(); });
    }
    QStringList rest() { return std::exchange(m_words, {}); }
    bool onOrOff()
    {
        const bool on = takeLast("on");
        m_good = m_good && (on || takeLast("off"));
        return on;
    }
    PressKind pressKind()
    {
        return takeLast("preempt") ? PressKind::Preempt : takeLast("over") ? PressKind::TalkOver : PressKind::Normal;
    }
    double number(const QString& word, double least, double most)
    {
        bool ok = false;
        const double value = word.toDouble(&ok);
        return check(value, [&](double) { return ok && value >= least && value <= most; });
    }
    template <class Value, class Test>
    Value check(Value value, Test test)
    {
        const bool passes = test(value);
        m_good = m_good && passes;
        return passes ? value : Value{};
    }

private:
    QStringList m_words;
    bool m_good = true;
};

template <class Switch>
Line switchOnGroup(Words& words)
{
    const bool on = words.onOrOff();
    return Command(Switch{words.optional(), on});
}

template <class OnGroup>
Line onGroup(Words& words)
{
    return Command(OnGroup{words.optional()});
}

template <class Plain>
Line plain(Words&)
{
    return Command(Plain{});
}

Line parseWait(Words& words)
{
    const auto seconds = [&](const QString& word) {
        return std::chrono::milliseconds(std::llround(1000 * words.number(word, 0, longestWaitSeconds)));
    };
    const QString first = words.required();
    if (!eventNames().contains(first))
        return Wait{{}, seconds(first)};
    const QString limit = words.optional();
    return Wait{first, limit.isEmpty() ? usualWait : seconds(limit)};
}

Line parseCall(Words& words)
{
    c::Call call{.user = words.required()};
    call.commencement = words.take("auto")    ? Commencement::Automatic
                        : words.take("force") ? Commencement::Forced
                                              : Commencement::Manual;
    if (call.commencement == Commencement::Manual)
        words.take("manual");
    call.duplex = words.take("duplex");
    call.emergency = words.take("emergency");
    call.askFloor = !call.duplex && words.take("floor");
    return call;
}

struct Syntax {
    const char* usage;
    Line (*parse)(Words&);
};

// clang-format off
constexpr auto syntaxes = std::to_array<Syntax>({
    {"join GROUP", [](Words& w) -> Line { return c::Join{w.required()}; }},
    {"leave [GROUP]", onGroup<c::Leave>},
    {"select GROUP...", [](Words& w) -> Line { return c::Select{QStringList{w.required()} << w.rest()}; }},
    {"press [GROUP] [preempt|over]", [](Words& w) -> Line { const auto kind = w.pressKind(); return c::Press{w.optional(), kind}; }},
    {"release", plain<c::Release>},
    {"stop", plain<c::Stop>},
    {"say FILE [GROUP] [preempt|over]", [](Words& w) -> Line {
        const QString file = w.required();
        const auto kind = w.pressKind();
        return c::Say{file, w.optional(), kind};
    }},
    {"queue [GROUP]", onGroup<c::Queue>},
    {"position [GROUP]", onGroup<c::AskPosition>},
    {"emergency [GROUP] on|off", switchOnGroup<c::Emergency>},
    {"peril [GROUP] on|off", switchOnGroup<c::Peril>},
    {"alert [GROUP] on|off", switchOnGroup<c::Alert>},
    {"broadcast [GROUP]", onGroup<c::Broadcast>},
    {"allcall", plain<c::AllCall>},
    {"acknowledge [USER]", [](Words& w) -> Line { return c::Acknowledge{w.optional()}; }},
    {"clear USER real|false [NOTE...]", [](Words& w) -> Line {
        const QString user = w.required();
        const auto verdict = w.check(wire::fromWord<wire::Verdict>(w.required()), [](auto found) { return found.has_value(); });
        return c::Clear{user, verdict.value_or(wire::Verdict::Real), w.rest().join(' ')};
    }},
    {"cutoff [GROUP] USER", [](Words& w) -> Line { const QString user = w.requiredLast(); return c::Cutoff{w.optional(), user}; }},
    {"dequeue [GROUP [USER]]", [](Words& w) -> Line { return c::Dequeue{w.optional(), w.optional()}; }},
    {"alias ALIAS|off", [](Words& w) -> Line { return c::Alias{w.takeLast("off") ? QString() : w.required()}; }},
    {"privacy on|off", [](Words& w) -> Line { return c::Privacy{w.onOrOff()}; }},
    {"locate LATITUDE LONGITUDE|off", [](Words& w) -> Line {
        if (w.takeLast("off"))
            return c::Locate{};
        return c::Locate{Position{w.number(w.required(), -90, 90), w.number(w.required(), -180, 180)}};
    }},
    {"volume [GROUP] PERCENT", [](Words& w) -> Line {
        const double percent = w.number(w.requiredLast(), 0, 100);
        return c::Volume{w.optional(), static_cast<float>(percent / 100)};
    }},
    {"mute [GROUP] on|off", switchOnGroup<c::Mute>},
    {"hush SECONDS|off", [](Words& w) -> Line {
        return c::Hush{std::chrono::seconds(w.takeLast("off") ? 0 : std::lround(w.number(w.required(), 1, longestHushSeconds)))};
    }},
    {"neighbour USER on|off", [](Words& w) -> Line { return c::Neighbour{w.required(), w.onOrOff()}; }},
    {"denoise on|off", [](Words& w) -> Line { return c::Denoise{w.onOrOff()}; }},
    {"pause [GROUP] on|off", switchOnGroup<c::Pause>},
    {"call USER [auto|manual|force] [duplex] [emergency] [floor]", parseCall},
    {"adhoc USER...", [](Words& w) -> Line { return c::AdHoc{QStringList{w.required()} << w.rest()}; }},
    {"listen USER [local]", [](Words& w) -> Line { return c::Listen{w.required(), w.takeLast("local")}; }},
    {"answer", plain<c::Answer>},
    {"decline", plain<c::Decline>},
    {"hangup", plain<c::Hangup>},
    {"patch [GROUP...]", [](Words& w) -> Line { return c::Patch{w.rest()}; }},
    {"unpatch [GROUP]", onGroup<c::Unpatch>},
    {"assign USER GROUP on|off", [](Words& w) -> Line { return c::Assign{w.required(), w.required(), w.onOrOff()}; }},
    {"groups USER", [](Words& w) -> Line { return c::AskGroups{w.required()}; }},
    {"roster [GROUP]", onGroup<c::Roster>},
    {"designate on|off", [](Words& w) -> Line { return c::Designate{w.onOrOff()}; }},
    {"tone 1|2|3 [GROUP]", [](Words& w) -> Line {
        const auto number = w.check(QStringList{"1", "2", "3"}.indexOf(w.required()), [](auto index) { return index >= 0; });
        return c::Tone{static_cast<c::AlertTone>(number), w.optional()};
    }},
    {"marker [GROUP] on|off", switchOnGroup<c::Marker>},
    {"replay [GROUP]", [](Words& w) -> Line { return c::Replay{{}, w.optional()}; }},
    {"catchup", plain<c::CatchUp>},
    {"wait SECONDS|EVENT [SECONDS]", parseWait},
    {"quit", plain<c::Quit>},
});
// clang-format on

std::optional<QStringList> splitWords(const QString& text)
{
    QStringList words;
    bool inWord = false;
    QChar quote;
    for (const QChar letter : text) {
        if (!quote.isNull()) {
            if (letter == quote)
                quote = {};
            else
                words.last() += letter;
        } else if (letter.isSpace() || letter == QChar::ByteOrderMark) {
            inWord = false;
        } else if (std::exchange(inWord, true)) {
            words.last() += letter;
        } else if (letter == '#') {
            break;
        } else {
            // A quote counts only at the start of a word, so that "don't" in a note needs no care.
            const bool opens = letter == '"' || letter == '\'';
            quote = opens ? letter : QChar();
            words << (opens ? QString() : QString(letter));
        }
    }
    return quote.isNull() ? std::optional(words) : std::nullopt;
}

} // namespace

Result<Line, QString> parseLine(const QString& text)
{
    auto words = splitWords(text);
    if (!words)
        return Failure{CommandLine::tr("A quote is not closed in: %1").arg(text.trimmed())};
    if (words->isEmpty())
        return Line(Blank{});
    const QString verb = words->takeFirst().toLower();
    for (const Syntax& syntax : syntaxes) {
        if (QString(syntax.usage).section(' ', 0, 0) != verb)
            continue;
        Words arguments(*words);
        Line line = syntax.parse(arguments);
        if (!arguments.fit())
            return Failure{CommandLine::tr("Cannot understand \"%1\"; write: %2").arg(text.trimmed(), syntax.usage)};
        return line;
    }
    return Failure{CommandLine::tr("There is no command \"%1\"; --help lists them").arg(verb)};
}

QString commandUsages()
{
    QString text;
    for (const Syntax& syntax : syntaxes)
        text += QString("  ") + syntax.usage + '\n';
    return text;
}

} // namespace wf::desk
