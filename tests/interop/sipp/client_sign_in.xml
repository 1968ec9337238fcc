<?xml version="1.0" encoding="UTF-8"?>
<!-- A client registers, is authorised and affiliates (TS 24.379 7.2 and 9.2.1). -->
<scenario name="client_sign_in">
  <send retrans="500" start_txn="t1"><![CDATA[
    REGISTER sip:example.org SIP/2.0
    Via: SIP/2.0/UDP [relay];branch=z9hG4bK-[pid]-1;rport
    Max-Forwards: 70
    From: <sip:e@example.org>;tag=[pid]
    To: <sip:e@example.org>
    Call-ID: [call_id]
    CSeq: 1 REGISTER
    Contact: <sip:e@[relay]>;+g.3gpp.mcptt;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt"
    Expires: 600
    Content-Length: 0
  ]]></send>
  <recv response="401" response_txn="t1" auth="true">
    <action>
      <ereg search_in="hdr" header="WWW-Authenticate:" start_line="true" regexp="Digest .*realm=&quot;example.org&quot;" check_it="true" assign_to="seen"/>
    </action>
  </recv>
  <send retrans="500" start_txn="t2"><![CDATA[
    REGISTER sip:example.org SIP/2.0
    Via: SIP/2.0/UDP [relay];branch=z9hG4bK-[pid]-2;rport
    Max-Forwards: 70
    From: <sip:e@example.org>;tag=[pid]
    To: <sip:e@example.org>
    Call-ID: [call_id]
    CSeq: 2 REGISTER
    Contact: <sip:e@[relay]>;+g.3gpp.mcptt;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt"
    Expires: 600
    [authentication]
    Content-Length: 0
  ]]></send>
  <recv response="200" response_txn="t2">
    <action>
      <ereg search_in="hdr" header="Contact:" start_line="true" regexp="&lt;sip:e@.*expires=[1-9]" check_it="true" assign_to="seen"/>
    </action>
  </recv>

  <!-- Service authorisation. -->
  <send retrans="500" start_txn="t3"><![CDATA[
    PUBLISH sip:mcptt@example.org SIP/2.0
    Via: SIP/2.0/UDP [relay];branch=z9hG4bK-[pid]-3;rport
    Max-Forwards: 70
    From: <sip:e@example.org>;tag=[pid]
    To: <sip:mcptt@example.org>
    Call-ID: [call_id]
    CSeq: 3 PUBLISH
    P-Preferred-Service: urn:urn-7:3gpp-service.ims.icsi.mcptt
    Event: poc-settings
    Expires: 4294967295
    [authentication]
    Content-Type: multipart/mixed;boundary=part
    Content-Length: [len]

    --part
    Content-Type: application/vnd.3gpp.mcptt-info+xml

    <mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0"><mcptt-Params>
    <mcptt-client-id type="Normal"><mcpttString>urn:uuid:00000000-0000-4000-8000-00000000000e</mcpttString></mcptt-client-id>
    </mcptt-Params></mcpttinfo>

    --part
    Content-Type: application/poc-settings+xml

    <poc-settings xmlns="urn:oma:params:xml:ns:poc:poc-settings">
    <entity id="urn:uuid:00000000-0000-4000-8000-00000000000e">
    <am-settings><answer-mode>automatic</answer-mode></am-settings>
    </entity>
    </poc-settings>

    --part--
  ]]></send>
  <recv response="200" response_txn="t3">
    <action>
      <ereg search_in="hdr" header="SIP-ETag:" start_line="true" regexp="[^ ]" check_it="true" assign_to="seen"/>
    </action>
  </recv>

  <!-- Affiliation, and a fetch of its outcome. A NOTIFY that overtakes the 200 is ignored, and comes again. -->
  <send retrans="500" start_txn="t4"><![CDATA[
    PUBLISH sip:mcptt@example.org SIP/2.0
    Via: SIP/2.0/UDP [relay];branch=z9hG4bK-[pid]-4;rport
    Max-Forwards: 70
    From: <sip:e@example.org>;tag=[pid]
    To: <sip:mcptt@example.org>
    Call-ID: [call_id]
    CSeq: 4 PUBLISH
    P-Preferred-Service: urn:urn-7:3gpp-service.ims.icsi.mcptt
    Event: presence
    Expires: 4294967295
    [authentication]
    Content-Type: multipart/mixed;boundary=part
    Content-Length: [len]

    --part
    Content-Type: application/vnd.3gpp.mcptt-info+xml

    <mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0"><mcptt-Params>
    <mcptt-request-uri type="Normal"><mcpttURI>sip:e@example.org</mcpttURI></mcptt-request-uri>
    </mcptt-Params></mcpttinfo>

    --part
    Content-Type: application/pidf+xml

    <presence xmlns="urn:ietf:params:xml:ns:pidf" xmlns:m="urn:3gpp:ns:mcpttPresInfo:1.0" entity="sip:e@example.org">
    <tuple id="urn:uuid:00000000-0000-4000-8000-00000000000e"><status>
    <m:affiliation group="sip:fire@example.org"/>
    </status></tuple>
    <m:p-id>p1</m:p-id>
    </presence>

    --part--
  ]]></send>
  <recv response="200" response_txn="t4"/>
  <send retrans="500" start_txn="t5"><![CDATA[
    SUBSCRIBE sip:mcptt@example.org SIP/2.0
    Via: SIP/2.0/UDP [relay];branch=z9hG4bK-[pid]-5;rport
    Max-Forwards: 70
    From: <sip:e@example.org>;tag=[pid]
    To: <sip:mcptt@example.org>
    Call-ID: [call_id]
    CSeq: 5 SUBSCRIBE
    Contact: <sip:e@[relay]>;+g.3gpp.mcptt;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt"
    P-Preferred-Service: urn:urn-7:3gpp-service.ims.icsi.mcptt
    Event: presence
    Accept: application/pidf+xml
    Expires: 0
    [authentication]
    Content-Type: application/vnd.3gpp.mcptt-info+xml
    Content-Length: [len]

    <mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0"><mcptt-Params>
    <mcptt-request-uri type="Normal"><mcpttURI>sip:e@example.org</mcpttURI></mcptt-request-uri>
    </mcptt-Params></mcpttinfo>
  ]]></send>
  <recv response="200" response_txn="t5"/>
  <recv request="NOTIFY">
    <action>
      <ereg search_in="hdr" header="Event:" start_line="true" regexp="presence" check_it="true" assign_to="seen"/>
      <ereg search_in="hdr" header="Subscription-State:" start_line="true" regexp="terminated" check_it="true" assign_to="seen"/>
      <ereg search_in="body" regexp="tuple id=&quot;urn:uuid:00000000-0000-4000-8000-00000000000e&quot;" check_it="true" assign_to="seen"/>
      <ereg search_in="body" regexp="affiliation [^&gt;]*group=&quot;sip:fire@example.org&quot;" check_it="true" assign_to="seen"/>
      <ereg search_in="body" regexp="affiliation [^&gt;]*status=&quot;affiliated&quot;" check_it="true" assign_to="seen"/>
    </action>
  </recv>
  <send><![CDATA[
    SIP/2.0 200 OK
    [last_Via:]
    [last_From:]
    [last_To:]
    [last_Call-ID:]
    [last_CSeq:]
    Content-Length: 0
  ]]></send>
  <Reference variables="seen"/>
</scenario>
