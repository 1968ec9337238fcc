#include "wire/body/poc_settings.h"

#include "wire/body/xml.h"

namespace wf::wire {
namespace {

constexpr const char* settingsNamespace = "urn:oma:params:xml:ns:poc:poc-settings";
constexpr const char* mcsSettingsNamespace = "urn:3gpp:mcsSettings:1.0";
constexpr Vocabulary<AnswerMode, 2> answerModeWords{{"automatic", "manual"}};

} // namespace

Result<PocSettings, QString> parsePocSettings(const QByteArray& xml)
{
    const auto root = parseXml(xml, "poc-settings", settingsNamespace);
    if (!root)
        return Failure{root.error()};
    const XmlElement& entity = (*root)["entity"];
    if (!entity)
        return Failure{QStringLiteral("the poc-settings body has no entity")};

    XmlValues values;
    return values.result(PocSettings{
        .clientId = entity.attribute("id"),
        .answerMode = values.word("answer-mode", entity["am-settings"]["answer-mode"].text, answerModeWords),
        .userProfileIndex = values.number(entity["selected-user-profile-index"], std::numeric_limits<unsigned>::max()),
        .multiplexSupport = values.boolean(entity["multiplex-support"])});
}

QByteArray writePocSettings(const PocSettings& settings)
{
    XmlWriter xml("poc-settings", settingsNamespace);
    xml.attribute("xmlns:mcs", mcsSettingsNamespace);
    xml.open("entity");
    xml.attribute("id", settings.clientId);
    if (settings.answerMode) {
        xml.open("am-settings");
        xml.element("answer-mode", answerModeWords.word(settings.answerMode));
        xml.close();
    }
    if (settings.userProfileIndex) {
        xml.open("mcs:selected-user-profile-index");
        xml.element("mcs:user-profile-index", QString::number(*settings.userProfileIndex));
        xml.close();
    }
    xml.element("mcs:multiplex-support", xmlBoolean(settings.multiplexSupport));
    return xml.finish();
}

} // namespace wf::wire
