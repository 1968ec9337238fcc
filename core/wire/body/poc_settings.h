#pragma once

#include "base/result.h"

#include <QByteArray>
#include <QString>

#include <optional>

namespace wf::wire {

enum class AnswerMode { Automatic, Manual };

// One client's service settings (RFC 4354; TS 24.379 7.4).
struct PocSettings {
    QString clientId;
    std::optional<AnswerMode> answerMode;
    std::optional<unsigned> userProfileIndex;
    std::optional<bool> multiplexSupport;
    bool operator==(const PocSettings&) const = default;
};

// Reads the first entity.
Result<PocSettings, QString> parsePocSettings(const QByteArray& xml);
QByteArray writePocSettings(const PocSettings& settings);

} // namespace wf::wire
