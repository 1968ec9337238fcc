#include "body/refusal.h"
#include "support/runner.h"
#include "wire/body/location_info.h"
#include "wire/body/mcptt_info.h"
#include "wire/body/pidf.h"
#include "wire/body/poc_settings.h"

using namespace wf;
using namespace wf::wire;

namespace {

// Raw string literals confuse moc, so the documents here are written with apostrophes.
QByteArray document(const QByteArray& text)
{
    return QByteArray("<?xml version='1.0' encoding='UTF-8'?>" + text).replace('\'', '"');
}

QByteArray infoWith(const QByteArray& params)
{
    return document("<mcpttinfo xmlns='urn:3gpp:ns:mcpttInfo:1.0'><mcptt-Params>" + params +
                    "</mcptt-Params></mcpttinfo>");
}

QByteArray normal(const QByteArray& name, const QByteArray& wrapper, const QByteArray& text)
{
    return "<" + name + " type='Normal'><" + wrapper + ">" + text + "</" + wrapper + "></" + name + ">";
}

} // namespace

class XmlTest : public QObject {
    Q_OBJECT

private slots:
    void infoMatchesItsText()
    {
        const McpttInfo info{"token",      InfoSessionType::FirstToAnswer,
                             "sip:a",      "sip:b",
                             "sip:c",      "sip:d",
                             true,         true,
                             false,        false,
                             true,         "Fire",
                             "floor-idle", "sip:e",
                             "sip:f",      "urn:uuid:1",
                             true,         AmbientListeningType::LocalInit,
                             "why",        "ask",
                             "reply",      "sip:g",
                             "sip:h",      true,
                             "sip:i",      {"sip:j", "sip:k"}};
        const auto uri = [](const char* name, const char* text) { return normal(name, "mcpttURI", text); };
        const auto flag = [](const char* name, const char* text) { return normal(name, "mcpttBoolean", text); };
        const QByteArray text = infoWith(
            normal("mcptt-access-token", "mcpttString", "token") + "<session-type>first-to-answer</session-type>" +
            uri("mcptt-request-uri", "sip:a") + uri("mcptt-calling-user-id", "sip:b") +
            uri("mcptt-called-party-id", "sip:c") + uri("mcptt-calling-group-id", "sip:d") +
            "<required>true</required>" + flag("emergency-ind", "true") + flag("alert-ind", "false") +
            flag("imminentperil-ind", "false") +
            "<broadcast-ind>true</broadcast-ind><mc-org>Fire</mc-org><floor-state>floor-idle</floor-state>" +
            uri("associated-group-id", "sip:e") + uri("originated-by", "sip:f") +
            normal("mcptt-client-id", "mcpttString", "urn:uuid:1") + flag("alert-ind-rcvd", "true") +
            "<anyExt><ambient-listening-type>local-init</ambient-listening-type><release-reason>why</release-reason>"
            "<request-type>ask</request-type><response-type>reply</response-type>" +
            uri("functional-alias-URI", "sip:g") + uri("called-functional-alias-URI", "sip:h") +
            "<call-to-functional-alias-ind>true</call-to-functional-alias-ind>" +
            uri("location-of-functional-alias-URI", "sip:i") + uri("non-acknowledged-user", "sip:j") +
            uri("non-acknowledged-user", "sip:k") + "</anyExt>");
        QCOMPARE(writeMcpttInfo(info), text);
        QCOMPARE(*parseMcpttInfo(text), info);
        QCOMPARE(writeMcpttInfo({.emergency = false}), infoWith(flag("emergency-ind", "false")));
        QCOMPARE(*parseMcpttInfo(writeMcpttInfo({})), McpttInfo{});
    }

    void readsWhatPeersSend()
    {
        const McpttInfo expected{.sessionType = InfoSessionType::Chat, .requestUri = "sip:a", .emergency = true};
        for (const QByteArray& text :
             {infoWith("<emergency-ind>1</emergency-ind><new><x/></new><mcptt-request-uri>sip:a</mcptt-request-uri>"
                       "<session-type>\n chat </session-type><alert-ind/>"),
              "\r\n" +
                  document("<m:mcpttinfo "
                           "xmlns:m='urn:3gpp:ns:mcpttInfo:1.0'><m:mcptt-Params><m:session-type>chat</m:session-type>"
                           "<m:mcptt-request-uri>\n<m:mcpttURI> sip:a </m:mcpttURI>\n</m:mcptt-request-uri>"
                           "<m:emergency-ind>True</m:emergency-ind></m:mcptt-Params></m:mcpttinfo>\r\n"),
              QByteArray("<mcpttinfo><mcptt-Params><!-- none "
                         "--><session-type>chat</session-type><emergency-ind>true</emergency-ind>"
                         "<mcptt-request-uri><![CDATA[sip:a]]></mcptt-request-uri></mcptt-Params></mcpttinfo>")})
            QCOMPARE(*parseMcpttInfo(text), expected);
    }

    void textStaysText()
    {
        const QString odd = QString::fromUtf8("</mc-org>&amp; \"Brandkår\" 🚒 %1");
        const QString illegal = QString(QChar(1)) + QChar(0) + QChar(0xffff);
        QCOMPARE(parseMcpttInfo(writeMcpttInfo({.organisation = odd + illegal}))->organisation, odd);
        QCOMPARE(parsePidf(writePidf({.entity = odd + illegal}))->entity, odd);
        QVERIFY(parseMcpttInfo(writeMcpttInfo({.organisation = QString(QChar(0xd800))})));
    }

    void refusesBadXml()
    {
        VERIFY_REFUSED(parseMcpttInfo(""), "not well-formed");
        VERIFY_REFUSED(parseMcpttInfo("<mcpttinfo><mcptt-Params>"), "not well-formed");
        VERIFY_REFUSED(parseMcpttInfo("<mcpttinfo/><mcpttinfo/>"), "not well-formed");
        VERIFY_REFUSED(parseMcpttInfo("<presence/>"), "root element 'presence'");
        VERIFY_REFUSED(parseMcpttInfo("<mcpttinfo xmlns='urn:other'/>"), "namespace 'urn:other'");
        VERIFY_REFUSED(parseMcpttInfo("<!DOCTYPE mcpttinfo [<!ENTITY a 'b'>]><mcpttinfo>&a;</mcpttinfo>"),
                       "document type");
        VERIFY_REFUSED(parseMcpttInfo(infoWith("<mc-org>&a;</mc-org>")), "not well-formed");
        VERIFY_REFUSED(parseMcpttInfo(infoWith(QByteArray("<a>").repeated(30))), "nested too deeply");
        VERIFY_REFUSED(parseMcpttInfo(infoWith("<alert-ind>per\nhaps</alert-ind>")), "alert-ind is 'per?haps'");
        VERIFY_REFUSED(parseMcpttInfo(infoWith("<session-type>party</session-type>")),
                       "session-type has the unknown value");
        VERIFY_REFUSED(parseMcpttInfo(infoWith("<originated-by type='Encrypted'/>")), "originated-by is encrypted");
    }

    void settingsMatchTheirText()
    {
        const PocSettings settings{"urn:uuid:1", AnswerMode::Manual, 1, true};
        const QByteArray text = document(
            "<poc-settings xmlns='urn:oma:params:xml:ns:poc:poc-settings' xmlns:mcs='urn:3gpp:mcsSettings:1.0'>"
            "<entity id='urn:uuid:1'><am-settings><answer-mode>manual</answer-mode></am-settings>"
            "<mcs:selected-user-profile-index><mcs:user-profile-index>1</mcs:user-profile-index></"
            "mcs:selected-user-profile-index>"
            "<mcs:multiplex-support>true</mcs:multiplex-support></entity></poc-settings>");
        QCOMPARE(writePocSettings(settings), text);
        QCOMPARE(*parsePocSettings(text), settings);
        QCOMPARE(*parsePocSettings("<poc-settings><entity id='a'/></poc-settings>"), PocSettings{"a"});
        VERIFY_REFUSED(parsePocSettings("<poc-settings/>"), "no entity");
        VERIFY_REFUSED(parsePocSettings(QByteArray(text).replace("manual", "never")), "answer-mode");
    }

    void affiliationMatchesItsText()
    {
        const Presence presence{
            .entity = "sip:desk1",
            .tuples = {{.id = "c1",
                        .affiliations = {{"sip:fire"},
                                         {"sip:ems", AffiliationStatus::Affiliated, "", "2030-01-01T00:00:00Z"}}}},
            .publishId = "a41"};
        const QByteArray text = document("<presence xmlns='urn:ietf:params:xml:ns:pidf' "
                                         "xmlns:mcpttPI10='urn:3gpp:ns:mcpttPresInfo:1.0' entity='sip:desk1'>"
                                         "<tuple id='c1'><status><mcpttPI10:affiliation group='sip:fire'/>"
                                         "<mcpttPI10:affiliation group='sip:ems' status='affiliated' "
                                         "expires='2030-01-01T00:00:00Z'/></status></tuple>"
                                         "<mcpttPI10:p-id>a41</mcpttPI10:p-id></presence>");
        QCOMPARE(writePidf(presence), text);
        QCOMPARE(*parsePidf(text), presence);
        VERIFY_REFUSED(parsePidf(QByteArray(text).replace("\"affiliated", "\"maybe")), "'maybe'");
        VERIFY_REFUSED(parsePidf(QByteArray(text).replace("group=", "g=")), "names no group");
    }

    void aliasesAreToldApartByNamespace()
    {
        const Presence presence{
            PresenceKind::FunctionalAlias,
            "sip:desk1",
            {{.id = "c1", .aliases = {{"sip:chief", AliasStatus::TakeOverPossible}}, .takeOver = true}},
            "f1"};
        QCOMPARE(*parsePidf(writePidf(presence)), presence);
        QCOMPARE(
            *parsePidf("<presence xmlns:f='urn:3gpp:ns:mcpttPresInfoFA:1.0' xmlns:m='urn:3gpp:ns:mcpttPresInfo:1.0' "
                       "entity='sip:desk1'><tuple id='c1'><status><f:take-over/>"
                       "<f:functionalAlias functionalAliasID='sip:chief' status='take-over-possible'/></status></tuple>"
                       "<f:p-id-fa>f1</f:p-id-fa></presence>"),
            presence);
        for (const PresenceKind kind : {PresenceKind::Affiliation, PresenceKind::FunctionalAlias})
            QCOMPARE(parsePidf(writePidf({.kind = kind, .entity = "sip:desk1"}))->kind, kind);
    }

    void locationMatchesItsText()
    {
        const QByteArray text =
            document("<location-info xmlns='urn:3gpp:ns:mcpttLocationInfo:1.0'>"
                     "<Report ReportID='r1' "
                     "ReportType='Emergency'><TriggerId>t</TriggerId><CurrentLocation><CurrentCoordinate>" +
                     normal("longitude", "threebytes", "93206") + normal("latitude", "threebytes", "4473924") +
                     "</CurrentCoordinate></CurrentLocation></Report></location-info>");
        QCOMPARE(writeLocationReport({true, Position{48, 2}, "r1", {"t"}}), text);
        QCOMPARE(writeLocationReport(*parseLocationReport(text)), text);

        const auto south = parseLocationReport(writeLocationReport({.position = Position{-33.45, -70.66}}));
        QVERIFY(std::abs(south->position->latitude + 33.45) < 3e-5 &&
                std::abs(south->position->longitude + 70.66) < 3e-5);
        QCOMPARE(*parseLocationReport(writeLocationReport({})), LocationReport{});
        VERIFY_REFUSED(parseLocationReport(QByteArray(text).replace("93206", "16777216")), "longitude is '16777216'");
        VERIFY_REFUSED(parseLocationReport(QByteArray(text).replace("93206", "")), "both");
        VERIFY_REFUSED(parseLocationReport("<location-info><Request/></location-info>"), "'Request', not a Report");
    }
};

WF_SUITE(XmlTest)
#include "xml_test.moc"
