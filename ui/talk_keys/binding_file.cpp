#include "ui/talk_keys/binding_file.h"

#include "files/whole_file.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <span>

namespace wf::talk_keys {
namespace {

constexpr int bindingFormat = 1;
// In the order of their enums.
constexpr std::array kindWords{"key", "button", "pedal"};
constexpr std::array modeWords{"hold", "toggle"};

template <class Enum>
std::optional<Enum> fromWord(std::span<const char* const> words, const QJsonValue& value)
{
    for (std::size_t i = 0; i < words.size(); ++i) {
        if (value.toString() == words[i])
            return static_cast<Enum>(i);
    }
    return {};
}

std::optional<Binding> bindingFrom(const QJsonObject& object)
{
    const auto kind = fromWord<Input::Kind>(kindWords, object["kind"]);
    const auto mode = fromWord<Mode>(modeWords, object["mode"]);
    const int code = object["code"].toInt();
    const QString device = object["device"].toString();
    const QString name = object["name"].toString();
    if (!kind || !mode || code <= 0 || name.isEmpty() || device.isEmpty() == (kind == Input::Kind::Pedal))
        return {};
    return Binding{{*kind, code, device}, name, *mode};
}

} // namespace

BindingFile::BindingFile(const QString& dataFolder) : m_path(QDir(dataFolder).absoluteFilePath("talk-keys.json")) {}

Result<Bindings, QString> BindingFile::read() const
{
    QFile file(m_path);
    if (!file.exists())
        return Bindings();
    if (!file.open(QIODevice::ReadOnly))
        return Failure{tr("%1 cannot be read: %2").arg(m_path, file.errorString())};
    const QJsonObject root = QJsonDocument::fromJson(file.readAll()).object();
    if (root["format"].toInt() > bindingFormat)
        return Failure{tr("%1 is from a newer Watchfloor, so it is left as it is").arg(m_path)};
    const Failure<QString> damaged{tr("%1 is damaged; mend or remove it to save talk keys").arg(m_path)};
    if (root["format"].toInt() != bindingFormat || !root["bindings"].isArray())
        return damaged;
    Bindings bindings;
    for (const auto& value : root["bindings"].toArray()) {
        const auto binding = bindingFrom(value.toObject());
        if (!binding || std::ranges::count(bindings, binding->input, &Binding::input) > 0)
            return damaged;
        bindings << *binding;
    }
    return bindings;
}

QString BindingFile::write(const Bindings& bindings) const
{
    // Checked each time, since a newer console may share the folder.
    if (const auto present = read(); !present)
        return present.error();
    QJsonArray list;
    for (const Binding& binding : bindings) {
        list << QJsonObject{{"kind", kindWords.at(static_cast<std::size_t>(binding.input.kind))},
                            {"code", binding.input.code},
                            {"device", binding.input.device},
                            {"name", binding.name},
                            {"mode", modeWords.at(static_cast<std::size_t>(binding.mode))}};
    }
    const QByteArray text = QJsonDocument(QJsonObject{{"format", bindingFormat}, {"bindings", list}}).toJson();
    QDir().mkpath(QFileInfo(m_path).path());
    const auto error = files::writeWhole(m_path, text, files::Access::Usual);
    return error ? tr("%1 cannot be written: %2").arg(m_path, error->reason) : QString();
}

} // namespace wf::talk_keys
