<?xml version="1.0" encoding="UTF-8"?>
<!-- A client pre-establishes a session that asks for the floor, and calls a group over it (TS 24.379 8.2, 10.1.1.2.2). -->
<scenario name="client_refer_call">

  <!-- Nothing starts without the password. -->
  <send retrans="500" start_txn="t1"><![CDATA[
    INVITE sip:mcptt-session@example.org SIP/2.0
    Via: SIP/2.0/UDP [relay];branch=z9hG4bK-[pid]-1;rport
    Max-Forwards: 70
    From: <sip:e@example.org>;tag=[pid]
    To: <sip:mcptt-session@example.org>
    Call-ID: [call_id]
    CSeq: 1 INVITE
    Contact: <sip:e@[relay]>;+g.3gpp.mcptt;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt"
    Content-Length: 0
  ]]></send>
  <recv response="100" response_txn="t1" optional="true"/>
  <recv response="401" response_txn="t1" auth="true"/>
  <send ack_txn="t1"><![CDATA[
    ACK sip:mcptt-session@example.org SIP/2.0
    Via: SIP/2.0/UDP [relay];branch=z9hG4bK-[pid]-1;rport
    Max-Forwards: 70
    From: <sip:e@example.org>;tag=[pid]
    [last_To:]
    Call-ID: [call_id]
    CSeq: 1 ACK
    Content-Length: 0
  ]]></send>

  <send retrans="500" start_txn="t2"><![CDATA[
    INVITE sip:mcptt-session@example.org SIP/2.0
    Via: SIP/2.0/UDP [relay];branch=z9hG4bK-[pid]-2;rport
    Max-Forwards: 70
    From: <sip:e@example.org>;tag=[pid]
    To: <sip:mcptt-session@example.org>
    Call-ID: [call_id]
    CSeq: 2 INVITE
    Contact: <sip:e@[relay]>;+g.3gpp.mcptt;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt"
    Accept-Contact: *;+g.3gpp.mcptt;require;explicit
    Accept-Contact: *;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt";require;explicit
    P-Preferred-Service: urn:urn-7:3gpp-service.ims.icsi.mcptt
    Supported: timer
    Session-Expires: 1800
    [authentication]
    Content-Type: application/sdp
    Content-Length: [len]

    v=0
    o=- 1 1 IN IP4 127.0.0.1
    s=-
    c=IN IP4 127.0.0.1
    t=0 0
    m=audio [speech] RTP/AVP 96
    i=speech
    a=rtpmap:96 AMR-WB/16000/1
    a=fmtp:96 mode-change-capability=2;max-red=0
    a=ptime:20
    a=maxptime:240
    m=application [floor] udp MCPTT
    a=fmtp:MCPTT mc_queueing;mc_priority=2;mc_implicit_request
  ]]></send>
  <recv response="100" response_txn="t2" optional="true"/>
  <recv response="200" response_txn="t2" rrs="true">
    <action>
      <ereg search_in="body" regexp="a=rtpmap:[0-9]+ AMR-WB/16000" check_it="true" assign_to="seen"/>
      <ereg search_in="body" regexp="i=speech" check_it="true" assign_to="seen"/>
      <ereg search_in="body" regexp="m=application [1-9][0-9]* udp MCPTT" check_it="true" assign_to="seen"/>
      <ereg search_in="body" regexp="mc_granted" check_it_inverse="true" assign_to="seen"/>
      <ereg search_in="hdr" header="To:" start_line="true" regexp="tag=([^;]+)" check_it="true" assign_to="seen,remote"/>
    </action>
  </recv>
  <send ack_txn="t2"><![CDATA[
    ACK [next_url] SIP/2.0
    Via: SIP/2.0/UDP [relay];branch=z9hG4bK-[pid]-ack;rport
    Max-Forwards: 70
    From: <sip:e@example.org>;tag=[pid]
    To: <sip:mcptt-session@example.org>;tag=[$remote]
    Call-ID: [call_id]
    CSeq: 2 ACK
    Content-Length: 0
  ]]></send>

  <!-- Outside the dialog: SIPp takes what follows /// for the Call-ID of its own call. -->
  <send retrans="500" start_txn="t3"><![CDATA[
    REFER [next_url] SIP/2.0
    Via: SIP/2.0/UDP [relay];branch=z9hG4bK-[pid]-3;rport
    Max-Forwards: 70
    From: <sip:e@example.org>;tag=refer
    To: <[next_url]>
    Call-ID: refer///[call_id]
    CSeq: 3 REFER
    Contact: <sip:e@[relay]>;+g.3gpp.mcptt;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt"
    P-Preferred-Service: urn:urn-7:3gpp-service.ims.icsi.mcptt
    Refer-To: <cid:call@example.org>
    Refer-Sub: false
    Supported: norefersub
    Require: multiple-refer
    Target-Dialog: [call_id];local-tag=[pid];remote-tag=[$remote]
    [authentication]
    Content-ID: <call@example.org>
    Content-Type: application/resource-lists+xml
    Content-Length: [len]

    <resource-lists xmlns="urn:ietf:params:xml:ns:resource-lists"><list>
    <entry uri="sip:fire@example.org?Accept-Contact=%2A%3B%2Bg.3gpp.mcptt%3Brequire%3Bexplicit&amp;Accept-Contact=%2A%3B%2Bg.3gpp.icsi-ref%3D%22urn%253Aurn-7%253A3gpp-service.ims.icsi.mcptt%22%3Brequire%3Bexplicit&amp;Content-Type=application%2Fvnd.3gpp.mcptt-info%2Bxml&amp;body=%3Cmcpttinfo%20xmlns%3D%22urn%3A3gpp%3Ans%3AmcpttInfo%3A1.0%22%3E%3Cmcptt-Params%3E%3Csession-type%3Eprearranged%3C%2Fsession-type%3E%3C%2Fmcptt-Params%3E%3C%2Fmcpttinfo%3E"/>
    </list></resource-lists>
  ]]></send>
  <recv response="200" response_txn="t3">
    <action>
      <ereg search_in="hdr" header="Refer-Sub:" start_line="true" regexp="false" check_it="true" assign_to="seen"/>
    </action>
  </recv>
  <send retrans="500" start_txn="t4"><![CDATA[
    BYE [next_url] SIP/2.0
    Via: SIP/2.0/UDP [relay];branch=z9hG4bK-[pid]-4;rport
    Max-Forwards: 70
    From: <sip:e@example.org>;tag=[pid]
    To: <sip:mcptt-session@example.org>;tag=[$remote]
    Call-ID: [call_id]
    CSeq: 4 BYE
    Content-Length: 0
  ]]></send>
  <recv response="200" response_txn="t4"/>
  <Reference variables="seen"/>
</scenario>
