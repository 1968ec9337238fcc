#include "trace/mask.h"

#include "wire/packet/app_packet.h"

#include <QRegularExpression>

namespace wf::trace {
namespace {

constexpr char star = '*';
constexpr std::uint8_t keyMessageField = 192;

// The first capture of `secret` is masked, but for what `harmless` finds in it. So what is malformed stays hidden.
struct Rule {
    QRegularExpression secret;
    QRegularExpression harmless;
    char cover = star;
};

Rule makeRule(const char* secret, const char* harmless = R"([\r\n]++)")
{
    constexpr auto options = QRegularExpression::CaseInsensitiveOption | QRegularExpression::MultilineOption |
                             QRegularExpression::DotMatchesEverythingOption;
    return {QRegularExpression(secret, options), QRegularExpression(harmless, options)};
}

// Wireshark takes a message for malformed if a key in it is not base64.
Rule keyRule(const char* secret)
{
    Rule rule = makeRule(secret);
    rule.cover = 'X';
    return rule;
}

const Rule& passwordRule()
{
    static const Rule rule = makeRule(R"((?:sips?:|://)[^\x00-\x20:@<>"\[]*+:([^\x00-\x20@<>"]++)@)");
    return rule;
}

const std::vector<Rule>& sipRules()
{
    static const std::vector<Rule> rules{
        makeRule(R"((?:Authorization|Authentication-Info)[ \t]*+[:=]((?:[^\n]++|\n[ \t])*+))",
                 R"(\A\s*+(?:Digest|Bearer|Basic)(?=\s)|[\s,"]|(?<![^\s,])(?:(?:response|rspauth)\s*+=|)"
                 R"((?:username|realm|c?nonce|nextnonce|uri|algorithm|qop|nc|opaque)\s*+=\s*+)"
                 R"((?:"[^"\r\n]*+"(?![^\s,])|[^\s,"]++)))"),
        makeRule(R"(^[\w-]{0,60}?(?:token|secret|password|api-?key|cookie)[\w-]*+[ \t]*+:((?:[^\n]++|\n[ \t])*+))",
                 R"(\s++)"),
        makeRule(R"((?:token|password)=("[^"\r\n]*+|[^\s;,&<>"]++))", "\""),
        makeRule(R"(<(?:[\w.-]++:)?[\w-]{0,20}?access-token(?:\s[^<>]*+)?(?<!/)>)"
                 R"(((?:[^<]++|<(?!/(?:[\w.-]++:)?[\w-]{0,20}?access-token))*+))",
                 R"(</?[\w:.-]++(?:\s[^<>]*+)?>|\s++)"),
        keyRule(R"(inline:([^\s|;<"]++))"),
        keyRule(R"(^(?:k=(?:clear|base64):|a=key-mgmt:\S++ )([^\r\n]++))"),
        passwordRule(),
    };
    return rules;
}

// Text to be searched, and where each of its characters begins in the message.
struct Reading {
    QString text;
    std::vector<qsizetype> origins; // one more than the characters; empty if nothing has moved

    qsizetype origin(qsizetype at) const { return origins.empty() ? at : origins[static_cast<std::size_t>(at)]; }
};

// A REFER carries a whole INVITE, with its SDP and its XML, escaped in a URI.
Reading unescaped(const Reading& escaped)
{
    static const QRegularExpression escape("%([0-9A-Fa-f]{2})|&(lt|gt|quot|amp);");
    static const QHash<QString, char16_t> entities{{"lt", u'<'}, {"gt", u'>'}, {"quot", u'"'}, {"amp", u'&'}};
    Reading plain;
    qsizetype at = 0;
    const auto copyUntil = [&](qsizetype end) {
        plain.text += QStringView(escaped.text).sliced(at, end - at);
        for (; at < end; ++at)
            plain.origins.push_back(escaped.origin(at));
    };
    for (const QRegularExpressionMatch& match : escape.globalMatch(escaped.text)) {
        copyUntil(match.capturedStart());
        plain.text += match.hasCaptured(1) ? QChar(match.capturedView(1).toUShort(nullptr, 16))
                                           : QChar(entities.value(match.captured(2)));
        plain.origins.push_back(escaped.origin(at));
        at = match.capturedEnd();
    }
    if (at == 0)
        return {};
    copyUntil(escaped.text.size());
    plain.origins.push_back(escaped.origin(at));
    return plain;
}

void applyRule(const Rule& rule, const Reading& reading, QByteArray& bytes)
{
    const auto cover = [&](qsizetype from, qsizetype to) {
        std::fill(bytes.begin() + reading.origin(from), bytes.begin() + reading.origin(to), rule.cover);
    };
    for (const QRegularExpressionMatch& match : rule.secret.globalMatch(reading.text)) {
        const qsizetype start = match.capturedStart(1);
        const QString secret = match.captured(1);
        qsizetype at = start;
        for (const QRegularExpressionMatch& kept : rule.harmless.globalMatch(secret)) {
            cover(at, start + kept.capturedStart());
            at = start + kept.capturedEnd();
        }
        cover(at, match.capturedEnd(1));
    }
}

} // namespace

QByteArray maskSip(QByteArray message)
{
    constexpr int deepestEscape = 3;
    Reading reading{QString::fromLatin1(message)};
    for (int depth = 0; depth <= deepestEscape && !reading.text.isEmpty(); ++depth) {
        for (const Rule& rule : sipRules())
            applyRule(rule, reading, message);
        reading = unescaped(reading);
    }
    return message;
}

QByteArray maskFloor(QByteArray datagram)
{
    const QByteArray original = datagram;
    const ByteView octets(reinterpret_cast<const std::uint8_t*>(original.constData()),
                          static_cast<std::size_t>(original.size()));
    for (const wire::AppPacket& packet : wire::splitAppPackets(octets).packets) {
        for (const wire::AppField& field : packet.fields) {
            if (packet.header.name == wire::AppName::Mcpc && field.id == keyMessageField)
                std::fill_n(datagram.begin() + (field.value.data() - octets.data()), field.value.size(), star);
        }
    }
    applyRule(passwordRule(), {QString::fromLatin1(original)}, datagram);
    return datagram;
}

} // namespace wf::trace
