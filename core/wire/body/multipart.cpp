#include "wire/body/multipart.h"

#include <algorithm>

namespace wf::wire {
namespace {

constexpr int maxNesting = 3;
constexpr std::size_t maxParts = 32;

QByteArray bareType(const QByteArray& contentType)
{
    return contentType.split(';').first().trimmed().toLower();
}

// RFC 2046 5.1.1 allows neither a semicolon nor a quotation mark within a boundary.
QByteArray boundaryOf(const QByteArray& contentType)
{
    for (const QByteArray& parameter : contentType.split(';')) {
        const qsizetype equals = parameter.indexOf('=');
        if (equals > 0 && parameter.left(equals).trimmed().toLower() == "boundary")
            return parameter.mid(equals + 1).trimmed().replace('"', "");
    }
    return {};
}

struct Delimiter {
    qsizetype start = 0; // of the line break before it, which belongs to it
    qsizetype end = 0;
    bool closes = false;
};

std::optional<Delimiter> findDelimiter(const QByteArray& body, const QByteArray& marker, qsizetype from)
{
    for (qsizetype at = body.indexOf(marker, from); at >= 0; at = body.indexOf(marker, at + 1)) {
        if (at > 0 && body[at - 1] != '\n')
            continue;
        const qsizetype lineBreak = body.indexOf('\n', at);
        const qsizetype end = lineBreak < 0 ? body.size() : lineBreak + 1;
        const QByteArray rest = body.mid(at + marker.size(), end - at - marker.size()).trimmed();
        if (rest.isEmpty() || rest == "--") {
            const qsizetype start = at - (at > 1 && body[at - 2] == '\r' ? 2 : 1);
            return Delimiter{.start = std::max(start, from), .end = end, .closes = !rest.isEmpty()};
        }
    }
    return std::nullopt;
}

// The boundaries say where a part ends, so its own Content-Length is not needed.
Result<BodyPart, QString> readPart(const QByteArray& text)
{
    BodyPart part{.type = "text/plain"};
    bool inContentType = false;
    qsizetype at = 0;
    while (at < text.size()) {
        const qsizetype lineBreak = text.indexOf('\n', at);
        const qsizetype end = lineBreak < 0 ? text.size() : lineBreak + 1;
        const QByteArray line = text.mid(at, end - at);
        at = end;
        if (line == "\r\n" || line == "\n")
            break;
        if (line.startsWith(' ') || line.startsWith('\t')) {
            if (inContentType)
                part.type += ' ' + line.trimmed();
            continue;
        }
        const qsizetype colon = line.indexOf(':');
        if (colon < 0)
            return Failure{QStringLiteral("a part of the multipart body has a header line without a colon")};
        const QByteArray name = line.left(colon).trimmed().toLower();
        inContentType = name == "content-type" || name == "c";
        if (inContentType)
            part.type = line.mid(colon + 1).trimmed();
    }
    part.bytes = text.mid(at);
    return part;
}

// Returns why it failed, if it did.
std::optional<QString> collectParts(const BodyPart& whole, int nesting, BodyParts& parts)
{
    if (const QByteArray type = bareType(whole.type); !type.startsWith("multipart/")) {
        if (parts.size() == maxParts)
            return QStringLiteral("the multipart body has more than %1 parts").arg(maxParts);
        parts.push_back({type, whole.bytes});
        return std::nullopt;
    }
    if (nesting == maxNesting)
        return QStringLiteral("the multipart body is nested too deeply");
    const QByteArray boundary = boundaryOf(whole.type);
    if (boundary.isEmpty())
        return QStringLiteral("the multipart Content-Type names no boundary");

    const QByteArray marker = "--" + boundary;
    auto opening = findDelimiter(whole.bytes, marker, 0);
    if (!opening)
        return QStringLiteral("the multipart body does not contain its boundary");
    while (!opening->closes) {
        const auto next = findDelimiter(whole.bytes, marker, opening->end);
        if (!next)
            return QStringLiteral("the multipart body has no closing boundary");
        const auto part = readPart(whole.bytes.mid(opening->end, next->start - opening->end));
        if (!part)
            return part.error();
        if (auto error = collectParts(*part, nesting + 1, parts))
            return error;
        opening = next;
    }
    return std::nullopt;
}

} // namespace

Result<BodyParts, QString> splitBody(const QByteArray& contentType, const QByteArray& body)
{
    BodyParts parts;
    if (body.isEmpty())
        return parts;
    if (bareType(contentType).isEmpty())
        return Failure{QStringLiteral("the body has no Content-Type")};
    if (auto error = collectParts({contentType, body}, 0, parts))
        return Failure{std::move(*error)};
    return parts;
}

BodyPart joinBody(const BodyParts& parts)
{
    if (parts.size() < 2)
        return parts.empty() ? BodyPart{} : parts.front();

    QByteArray boundary = "watchfloor";
    const auto holdsBoundary = [&](const BodyPart& part) { return part.bytes.contains("--" + boundary); };
    for (int attempt = 1; std::ranges::any_of(parts, holdsBoundary); ++attempt)
        boundary = "watchfloor-" + QByteArray::number(attempt);

    BodyPart joined{.type = mediaType::multipartMixed + (";boundary=" + boundary)};
    for (const BodyPart& part : parts)
        joined.bytes +=
            "--" + boundary + "\r\nContent-Type: " + part.type.simplified() + "\r\n\r\n" + part.bytes + "\r\n";
    joined.bytes += "--" + boundary + "--\r\n";
    return joined;
}

const QByteArray* findPart(const BodyParts& parts, const char* type)
{
    const QByteArray wanted = bareType(type);
    const auto found = std::ranges::find_if(parts, [&](const BodyPart& part) { return bareType(part.type) == wanted; });
    return found == parts.end() ? nullptr : &found->bytes;
}

} // namespace wf::wire
