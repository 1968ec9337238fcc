<?xml version="1.0" encoding="UTF-8"?>
<!-- A client with no group document tries a group as a chat, and is told that it is prearranged (TS 24.379 4.4). -->
<scenario name="server_not_a_chat">
  <recv request="INVITE">
    <action>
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
      <ereg search_in="body" regexp="&lt;session-type&gt;chat&lt;" check_it="true" assign_to="seen"/>
      <ereg search_in="body" regexp="&lt;mcptt-request-uri type=&quot;Normal&quot;&gt;&lt;mcpttURI&gt;sip:fire@example.org&lt;" check_it="true" assign_to="seen"/>
    </action>
  </recv>
  <send retrans="500"><![CDATA[
    SIP/2.0 404 Not Found
    [last_Via:]
    [last_From:]
    [last_To:];tag=far
    [last_Call-ID:]
    [last_CSeq:]
    Warning: 399 example.org "117 this is a prearranged group"
    Content-Length: 0
  ]]></send>
  <recv request="ACK"/>
  <Reference variables="seen"/>
</scenario>
