<?xml version="1.0" encoding="UTF-8"?>
<!-- A server takes a prearranged group call, and grants the floor in its answer (TS 24.379 10.1.1). -->
<scenario name="server_group_call">
  <recv request="INVITE">
    <action>
      <ereg search_in="msg" regexp="^INVITE sip:mcptt@example.org " check_it="true" assign_to="seen"/>
      <ereg search_in="hdr" header="Contact:" start_line="true" regexp=";[+]g.3gpp.mcptt(;|$)" check_it="true" assign_to="seen"/>
      <ereg search_in="hdr" header="Contact:" start_line="true" regexp="icsi-ref=&quot;urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt&quot;" check_it="true" assign_to="seen"/>
      <ereg search_in="msg" regexp="Accept-Contact: [*];[+]g.3gpp.mcptt;require;explicit" check_it="true" assign_to="seen"/>
      <ereg search_in="msg" regexp="Accept-Contact: [*];[+]g.3gpp.icsi-ref=[^;]*mcptt&quot;;require;explicit" check_it="true" assign_to="seen"/>
      <ereg search_in="hdr" header="P-Preferred-Service:" start_line="true" regexp="urn:urn-7:3gpp-service.ims.icsi.mcptt" check_it="true" assign_to="seen"/>
      <ereg search_in="msg" regexp="Supported: [a-z, -]*timer" check_it="true" assign_to="seen"/>
      <ereg search_in="body" regexp="a=rtpmap:[0-9]+ AMR-WB/16000" check_it="true" assign_to="seen"/>
      <ereg search_in="body" regexp="i=speech" check_it="true" assign_to="seen"/>
      <ereg search_in="body" regexp="m=application [1-9][0-9]* udp MCPTT" check_it="true" assign_to="seen"/>
      <ereg search_in="body" regexp="mc_implicit_request" check_it="true" assign_to="seen"/>
      <ereg search_in="body" regexp="mc_granted" check_it="true" assign_to="seen"/>
      <ereg search_in="body" regexp="_peer|mcptt-calling-user-id" check_it_inverse="true" assign_to="seen"/>
      <ereg search_in="body" regexp="&lt;session-type&gt;prearranged&lt;" check_it="true" assign_to="seen"/>
      <ereg search_in="body" regexp="&lt;mcptt-request-uri type=&quot;Normal&quot;&gt;&lt;mcpttURI&gt;sip:fire@example.org&lt;" check_it="true" assign_to="seen"/>
      <ereg search_in="body" regexp="urn:uuid:00000000-0000-4000-8000-00000000000a" check_it="true" assign_to="seen"/>
    </action>
  </recv>
  <send retrans="500"><![CDATA[
    SIP/2.0 200 OK
    [last_Via:]
    [last_From:]
    [last_To:];tag=far
    [last_Call-ID:]
    [last_CSeq:]
    Contact: <sip:call7@[relay]>;+g.3gpp.mcptt;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt";isfocus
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
    a=fmtp:MCPTT mc_queueing;mc_priority=3;mc_granted;mc_implicit_request
  ]]></send>
  <recv request="ACK">
    <action>
      <ereg search_in="msg" regexp="^ACK sip:call7@" check_it="true" assign_to="seen"/>
    </action>
  </recv>
  <recv request="BYE">
    <action>
      <ereg search_in="msg" regexp="^BYE sip:call7@" check_it="true" assign_to="seen"/>
      <ereg search_in="hdr" header="To:" start_line="true" regexp="tag=far" check_it="true" assign_to="seen"/>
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
