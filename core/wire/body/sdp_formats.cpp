// The parameters of a=fmtp, for floor control and for speech.
#include "wire/body/sdp_words.h"

#include <QStringList>

#include <algorithm>
#include <map>

namespace wf::wire {
namespace {

using FormatParameters = std::map<QString, QString>;

// "a; B = 1" gives a with no value and b with 1. Blanks alone also separate parameters.
FormatParameters splitParameters(const QString& text)
{
    QString tidy = text.simplified().toLower();
    for (const QChar joiner : {u'=', u','})
        tidy.replace(u' ' + QString(joiner), joiner).replace(QString(joiner) + u' ', joiner);
    tidy.replace(u':', u';').replace(u' ', u';');

    FormatParameters parameters;
    for (const QString& parameter : tidy.split(u';', Qt::SkipEmptyParts))
        parameters.emplace(parameter.section(u'=', 0, 0), parameter.section(u'=', 1));
    return parameters;
}

bool switchedOn(const FormatParameters& parameters, const char* name)
{
    const auto found = parameters.find(QLatin1String(name));
    return found != parameters.end() && found->second != u"0";
}

std::optional<SpeechFormat> asUsable(const AudioFormat& format)
{
    if (!isUsablePayloadType(format.payloadType))
        return std::nullopt;
    const auto codec = codecNamed(format.encoding);
    if (!codec || format.clockRate != factsOf(*codec).clockRate || format.channels > factsOf(*codec).channels)
        return std::nullopt;
    SpeechFormat usable{*codec, format.payloadType};
    if (codec != Codec::AmrWb)
        return usable;

    const FormatParameters parameters = splitParameters(format.parameters);
    if (switchedOn(parameters, "crc") || switchedOn(parameters, "robust-sorting") ||
        parameters.contains("interleaving"))
        return std::nullopt;

    if (switchedOn(parameters, "octet-align"))
        usable.packing = AmrWbPacking::OctetAligned;
    if (const auto modes = parameters.find("mode-set"); modes != parameters.end()) {
        for (const QString& number : modes->second.split(u',', Qt::SkipEmptyParts)) {
            const auto mode = amrWbType(readUnsigned<unsigned>(number).value_or(15));
            if (!mode || !isSpeech(*mode))
                return std::nullopt;
            const auto place = std::ranges::lower_bound(usable.modeSet, *mode);
            if (place == usable.modeSet.end() || *place != *mode)
                usable.modeSet.insert(place, *mode);
        }
    }
    return usable;
}

} // namespace

// TS 24.380 12.1.2. Unknown parameters are ignored.
Result<FloorParameters, QString> parseFloorParameters(const QString& text)
{
    const FormatParameters found = splitParameters(text);
    FloorParameters parameters{.queueing = switchedOn(found, "mc_queueing") || switchedOn(found, "mc_queing"),
                               .granted = switchedOn(found, "mc_granted"),
                               .implicitRequest = switchedOn(found, "mc_implicit_request"),
                               .noFloorControl = switchedOn(found, "mc_no_floor_ctrl"),
                               .grantedPeer = switchedOn(found, "mc_granted_peer"),
                               .implicitRequestPeer = switchedOn(found, "mc_implicit_request_peer")};
    for (const auto& [name, value] : found) {
        if (name == u"mc_priority") {
            const auto priority = readUnsigned<FloorPriority>(value);
            if (!priority)
                return Failure{QStringLiteral("mc_priority is %1, not a number up to 255").arg(excerpt(value))};
            if (*priority > 0)
                parameters.priority = priority;
        } else if (name == u"mc_ssrc" || name == u"mc_floor_ssrc") {
            const auto ssrc = readUnsigned<std::uint32_t>(value);
            if (!ssrc)
                return Failure{QStringLiteral("%1 is %2, not a 32-bit number").arg(name, excerpt(value))};
            (name == u"mc_ssrc" ? parameters.ssrc : parameters.floorSsrc) = Ssrc{*ssrc};
        }
    }
    return parameters;
}

QString writeFloorParameters(const FloorParameters& parameters)
{
    QStringList words;
    const auto flag = [&](bool present, const char* name) {
        if (present)
            words << QLatin1String(name);
    };
    const auto source = [&](std::optional<Ssrc> ssrc, const char* name) {
        if (ssrc)
            words << QLatin1String(name) + u'=' + QString::number(static_cast<std::uint32_t>(*ssrc));
    };
    flag(parameters.queueing, "mc_queueing");
    if (parameters.priority.value_or(0) > 0)
        words << "mc_priority=" + QString::number(*parameters.priority);
    flag(parameters.granted, "mc_granted");
    flag(parameters.implicitRequest, "mc_implicit_request");
    flag(parameters.grantedPeer, "mc_granted_peer");
    flag(parameters.implicitRequestPeer, "mc_implicit_request_peer");
    source(parameters.ssrc, "mc_ssrc");
    flag(parameters.noFloorControl, "mc_no_floor_ctrl");
    source(parameters.floorSsrc, "mc_floor_ssrc");
    return words.join(u';');
}

std::optional<Codec> codecNamed(QStringView name)
{
    const auto* found = std::ranges::find_if(
        allCodecs, [&](Codec codec) { return name.compare(nameOf(codec), Qt::CaseInsensitive) == 0; });
    return found == allCodecs.end() ? std::nullopt : std::optional(*found);
}

QString nameOf(Codec codec)
{
    return QString::fromLatin1(factsOf(codec).name);
}

std::vector<SpeechFormat> usableFormats(const AudioMedia& audio)
{
    std::vector<SpeechFormat> formats;
    for (const AudioFormat& format : audio.formats) {
        if (auto usable = asUsable(format))
            formats.push_back(std::move(*usable));
    }
    return formats;
}

AudioFormat toAudioFormat(const SpeechFormat& format)
{
    const CodecFacts facts = factsOf(format.codec);
    AudioFormat described{format.payloadType, nameOf(format.codec), facts.clockRate, facts.channels};
    if (format.codec == Codec::Opus)
        described.parameters = "maxplaybackrate=16000;sprop-maxcapturerate=16000";
    if (format.codec != Codec::AmrWb)
        return described;

    QStringList modes;
    for (const AmrWbType mode : format.modeSet)
        modes << QString::number(static_cast<int>(mode));
    if (format.packing == AmrWbPacking::OctetAligned)
        described.parameters += "octet-align=1;";
    if (!modes.isEmpty())
        described.parameters += "mode-set=" + modes.join(u',') + u';';
    described.parameters += "mode-change-capability=2;max-red=0";
    return described;
}

} // namespace wf::wire
