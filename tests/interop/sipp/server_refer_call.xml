<?xml version="1.0" encoding="UTF-8"?>
<!-- A server takes a group call by REFER, over the session of server_session.xml (TS 24.379 10.1.1.2.2). -->
<scenario name="server_refer_call">
  <recv request="REFER">
    <action>
      <ereg search_in="msg" regexp="^REFER sip:session3@" check_it="true" assign_to="seen"/>
      <ereg search_in="hdr" header="Refer-Sub:" start_line="true" regexp="false" check_it="true" assign_to="seen"/>
      <ereg search_in="msg" regexp="Supported: [a-z, -]*norefersub" check_it="true" assign_to="seen"/>
      <ereg search_in="hdr" header="Target-Dialog:" start_line="true" regexp="[^;]+;local-tag=[^;]+;remote-tag=far" check_it="true" assign_to="seen"/>
      <ereg search_in="hdr" header="P-Preferred-Service:" start_line="true" regexp="urn:urn-7:3gpp-service.ims.icsi.mcptt" check_it="true" assign_to="seen"/>
      <ereg search_in="hdr" header="Require:" start_line="true" regexp="multiple-refer" check_it="true" assign_to="seen"/>
      <ereg search_in="hdr" header="Refer-To:" start_line="true" regexp="&lt;cid:[^&gt;]+&gt;" check_it="true" assign_to="seen"/>
      <ereg search_in="hdr" header="Content-ID:" start_line="true" regexp="&lt;.+&gt;" check_it="true" assign_to="seen"/>
      <ereg search_in="hdr" header="Content-Type:" start_line="true" regexp="application/resource-lists[+]xml" check_it="true" assign_to="seen"/>
      <ereg search_in="body" regexp="&lt;entry uri=&quot;sip:fire@example.org[?]" check_it="true" assign_to="seen"/>
      <ereg search_in="body" regexp="Accept-Contact=[^&amp;]*g.3gpp.mcptt" check_it="true" assign_to="seen"/>
      <ereg search_in="body" regexp="&amp;amp;body=[^&amp;]*session-type%3Eprearranged" check_it="true" assign_to="seen"/>
      <ereg search_in="body" regexp="&amp;amp;body=[^&amp;]*mc_implicit_request" check_it="true" assign_to="seen"/>
    </action>
  </recv>
  <send><![CDATA[
    SIP/2.0 200 OK
    [last_Via:]
    [last_From:]
    [last_To:];tag=far
    [last_Call-ID:]
    [last_CSeq:]
    Refer-Sub: false
    Content-Length: 0
  ]]></send>
  <Reference variables="seen"/>
</scenario>
