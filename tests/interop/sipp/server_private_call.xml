<?xml version="1.0" encoding="UTF-8"?>
<!-- A server brings a private call that rings, and ends it (TS 24.379 11.1.1). -->
<scenario name="server_private_call">
  <send retrans="500" start_txn="t1"><![CDATA[
    INVITE [contact] SIP/2.0
    Via: SIP/2.0/UDP [relay];branch=z9hG4bK-[pid]-1;rport
    Max-Forwards: 70
    From: <sip:mcptt@example.org>;tag=[pid]
    To: <sip:a@example.org>
    Call-ID: [call_id]
    CSeq: 1 INVITE
    Contact: <sip:call7@[relay]>;+g.3gpp.mcptt;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt";isfocus
    Accept-Contact: *;+g.3gpp.mcptt;require;explicit
    Accept-Contact: *;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt";require;explicit
    P-Asserted-Service: urn:urn-7:3gpp-service.ims.icsi.mcptt
    P-Asserted-Identity: <sip:mcptt@example.org>
    Supported: timer, tdialog, norefersub
    Session-Expires: 1800
    Answer-Mode: Manual
    Content-Type: multipart/mixed;boundary=part
    Content-Length: [len]

    --part
    Content-Type: application/sdp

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
    a=fmtp:MCPTT mc_priority=3

    --part
    Content-Type: application/vnd.3gpp.mcptt-info+xml

    <mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0"><mcptt-Params>
    <session-type>private</session-type>
    <mcptt-request-uri type="Normal"><mcpttURI>sip:a@example.org</mcpttURI></mcptt-request-uri>
    <mcptt-calling-user-id type="Normal"><mcpttURI>sip:e@example.org</mcpttURI></mcptt-calling-user-id>
    </mcptt-Params></mcpttinfo>

    --part--
  ]]></send>
  <recv response="100" response_txn="t1" optional="true"/>
  <recv response="180" response_txn="t1" optional="true"/>
  <recv response="200" response_txn="t1" rrs="true">
    <action>
      <ereg search_in="hdr" header="Contact:" start_line="true" regexp=";[+]g.3gpp.mcptt(;|$)" check_it="true" assign_to="seen"/>
      <ereg search_in="hdr" header="Contact:" start_line="true" regexp="icsi-ref=&quot;urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt&quot;" check_it="true" assign_to="seen"/>
      <ereg search_in="hdr" header="Require:" start_line="true" regexp="timer" check_it="true" assign_to="seen"/>
      <ereg search_in="hdr" header="Session-Expires:" start_line="true" regexp="refresher=uas" check_it="true" assign_to="seen"/>
      <ereg search_in="body" regexp="a=rtpmap:[0-9]+ AMR-WB/16000" check_it="true" assign_to="seen"/>
      <ereg search_in="body" regexp="i=speech" check_it="true" assign_to="seen"/>
      <ereg search_in="body" regexp="m=application [1-9][0-9]* udp MCPTT" check_it="true" assign_to="seen"/>
      <ereg search_in="body" regexp="mc_priority=3[^0-9]" check_it="true" assign_to="seen"/>
      <ereg search_in="body" regexp="mc_queueing|mc_floor_ssrc|mc_granted|mc_implicit_request" check_it_inverse="true" assign_to="seen"/>
    </action>
  </recv>
  <send ack_txn="t1"><![CDATA[
    ACK [next_url] SIP/2.0
    Via: SIP/2.0/UDP [relay];branch=z9hG4bK-[pid]-ack;rport
    Max-Forwards: 70
    From: <sip:mcptt@example.org>;tag=[pid]
    [last_To:]
    Call-ID: [call_id]
    CSeq: 1 ACK
    Content-Length: 0
  ]]></send>
  <send retrans="500" start_txn="t2"><![CDATA[
    BYE [next_url] SIP/2.0
    Via: SIP/2.0/UDP [relay];branch=z9hG4bK-[pid]-2;rport
    Max-Forwards: 70
    From: <sip:mcptt@example.org>;tag=[pid]
    To: <sip:a@example.org>[peer_tag_param]
    Call-ID: [call_id]
    CSeq: 2 BYE
    Content-Length: 0
  ]]></send>
  <recv response="200" response_txn="t2"/>
  <Reference variables="seen"/>
</scenario>
