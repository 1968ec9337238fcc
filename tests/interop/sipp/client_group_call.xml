<?xml version="1.0" encoding="UTF-8"?>
<!-- A client makes a prearranged group call, is granted the floor in the answer, and leaves (TS 24.379 10.1.1). -->
<scenario name="client_group_call">

  <!-- Nothing starts without the password. -->
  <send retrans="500" start_txn="t1"><![CDATA[
    INVITE sip:mcptt@example.org SIP/2.0
    Via: SIP/2.0/UDP [relay];branch=z9hG4bK-[pid]-1;rport
    Max-Forwards: 70
    From: <sip:e@example.org>;tag=[pid]
    To: <sip:mcptt@example.org>
    Call-ID: [call_id]
    CSeq: 1 INVITE
    Contact: <sip:e@[relay]>;+g.3gpp.mcptt;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt"
    Content-Length: 0
  ]]></send>
  <recv response="100" response_txn="t1" optional="true"/>
  <recv response="401" response_txn="t1" auth="true"/>
  <send ack_txn="t1"><![CDATA[
    ACK sip:mcptt@example.org SIP/2.0
    Via: SIP/2.0/UDP [relay];branch=z9hG4bK-[pid]-1;rport
    Max-Forwards: 70
    From: <sip:e@example.org>;tag=[pid]
    [last_To:]
    Call-ID: [call_id]
    CSeq: 1 ACK
    Content-Length: 0
  ]]></send>

  <send retrans="500" start_txn="t2"><![CDATA[
    INVITE sip:mcptt@example.org SIP/2.0
    Via: SIP/2.0/UDP [relay];branch=z9hG4bK-[pid]-2;rport
    Max-Forwards: 70
    From: <sip:e@example.org>;tag=[pid]
    To: <sip:mcptt@example.org>
    Call-ID: [call_id]
    CSeq: 2 INVITE
    Contact: <sip:e@[relay]>;+g.3gpp.mcptt;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt"
    Accept-Contact: *;+g.3gpp.mcptt;require;explicit
    Accept-Contact: *;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt";require;explicit
    P-Preferred-Service: urn:urn-7:3gpp-service.ims.icsi.mcptt
    Supported: timer
    Session-Expires: 1800
    [authentication]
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
    a=fmtp:MCPTT mc_queueing;mc_priority=2;mc_granted;mc_implicit_request

    --part
    Content-Type: application/vnd.3gpp.mcptt-info+xml

    <mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0"><mcptt-Params>
    <session-type>prearranged</session-type>
    <mcptt-request-uri type="Normal"><mcpttURI>sip:fire@example.org</mcpttURI></mcptt-request-uri>
    <mcptt-client-id type="Normal"><mcpttString>urn:uuid:00000000-0000-4000-8000-00000000000e</mcpttString></mcptt-client-id>
    </mcptt-Params></mcpttinfo>

    --part--
  ]]></send>
  <recv response="100" response_txn="t2" optional="true"/>
  <recv response="200" response_txn="t2" rrs="true">
    <action>
      <ereg search_in="hdr" header="Contact:" start_line="true" regexp=";[+]g.3gpp.mcptt(;|$)" check_it="true" assign_to="seen"/>
      <ereg search_in="hdr" header="Contact:" start_line="true" regexp="icsi-ref=&quot;urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt&quot;" check_it="true" assign_to="seen"/>
      <ereg search_in="hdr" header="Contact:" start_line="true" regexp=";isfocus" check_it="true" assign_to="seen"/>
      <ereg search_in="hdr" header="Require:" start_line="true" regexp="timer" check_it="true" assign_to="seen"/>
      <ereg search_in="hdr" header="Session-Expires:" start_line="true" regexp="[0-9]+;refresher=uac" check_it="true" assign_to="seen"/>
      <ereg search_in="msg" regexp="Supported: [a-z, -]*tdialog" check_it="true" assign_to="seen"/>
      <ereg search_in="msg" regexp="Supported: [a-z, -]*norefersub" check_it="true" assign_to="seen"/>
      <ereg search_in="hdr" header="P-Asserted-Identity:" start_line="true" regexp="sip:" check_it="true" assign_to="seen"/>
      <ereg search_in="body" regexp="a=rtpmap:[0-9]+ AMR-WB/16000" check_it="true" assign_to="seen"/>
      <ereg search_in="body" regexp="i=speech" check_it="true" assign_to="seen"/>
      <ereg search_in="body" regexp="m=application [1-9][0-9]* udp MCPTT" check_it="true" assign_to="seen"/>
      <ereg search_in="body" regexp="mc_queueing" check_it="true" assign_to="seen"/>
      <ereg search_in="body" regexp="mc_priority=2[^0-9]" check_it="true" assign_to="seen"/>
      <ereg search_in="body" regexp="mc_granted" check_it="true" assign_to="seen"/>
      <ereg search_in="body" regexp="mc_implicit_request" check_it="true" assign_to="seen"/>
      <ereg search_in="body" regexp="mc_floor_ssrc" check_it_inverse="true" assign_to="seen"/>
    </action>
  </recv>
  <send ack_txn="t2"><![CDATA[
    ACK [next_url] SIP/2.0
    Via: SIP/2.0/UDP [relay];branch=z9hG4bK-[pid]-ack;rport
    Max-Forwards: 70
    From: <sip:e@example.org>;tag=[pid]
    [last_To:]
    Call-ID: [call_id]
    CSeq: 2 ACK
    Content-Length: 0
  ]]></send>
  <send retrans="500" start_txn="t3"><![CDATA[
    BYE [next_url] SIP/2.0
    Via: SIP/2.0/UDP [relay];branch=z9hG4bK-[pid]-3;rport
    Max-Forwards: 70
    From: <sip:e@example.org>;tag=[pid]
    To: <sip:mcptt@example.org>[peer_tag_param]
    Call-ID: [call_id]
    CSeq: 3 BYE
    Content-Length: 0
  ]]></send>
  <recv response="200" response_txn="t3"/>
  <Reference variables="seen"/>
</scenario>
