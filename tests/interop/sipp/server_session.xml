<?xml version="1.0" encoding="UTF-8"?>
<!-- A server accepts a pre-established session (TS 24.379 8.2). -->
<scenario name="server_session">
  <recv request="INVITE">
    <action>
      <ereg search_in="msg" regexp="^INVITE sip:mcptt-session@example.org " check_it="true" assign_to="seen"/>
      <ereg search_in="hdr" header="Contact:" start_line="true" regexp=";[+]g.3gpp.mcptt(;|$)" check_it="true" assign_to="seen"/>
      <ereg search_in="hdr" header="Contact:" start_line="true" regexp="icsi-ref=&quot;urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt&quot;" check_it="true" assign_to="seen"/>
      <ereg search_in="msg" regexp="Accept-Contact: [*];[+]g.3gpp.mcptt;require;explicit" check_it="true" assign_to="seen"/>
      <ereg search_in="msg" regexp="Accept-Contact: [*];[+]g.3gpp.icsi-ref=[^;]*mcptt&quot;;require;explicit" check_it="true" assign_to="seen"/>
      <ereg search_in="hdr" header="P-Preferred-Service:" start_line="true" regexp="urn:urn-7:3gpp-service.ims.icsi.mcptt" check_it="true" assign_to="seen"/>
      <ereg search_in="msg" regexp="Supported: [a-z, -]*timer" check_it="true" assign_to="seen"/>
      <ereg search_in="body" regexp="a=rtpmap:[0-9]+ AMR-WB/16000" check_it="true" assign_to="seen"/>
      <ereg search_in="body" regexp="i=speech" check_it="true" assign_to="seen"/>
      <ereg search_in="body" regexp="m=application [1-9][0-9]* udp MCPTT" check_it="true" assign_to="seen"/>
      <ereg search_in="body" regexp="mc_implicit_request" check_it_inverse="true" assign_to="seen"/>
    </action>
  </recv>
  <send retrans="500"><![CDATA[
    SIP/2.0 200 OK
    [last_Via:]
    [last_From:]
    [last_To:];tag=far
    [last_Call-ID:]
    [last_CSeq:]
    Contact: <sip:session3@[relay]>;+g.3gpp.mcptt;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt"
    Require: timer
    Session-Expires: 1800;refresher=uac
    Supported: tdialog, norefersub
    P-Asserted-Identity: <sip:mcptt@example.org>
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
    a=fmtp:MCPTT mc_queueing;mc_priority=3
  ]]></send>
  <recv request="ACK"/>
  <Reference variables="seen"/>
</scenario>
