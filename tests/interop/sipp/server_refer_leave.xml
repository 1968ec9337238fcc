<?xml version="1.0" encoding="UTF-8"?>
<!-- A client leaves the call of server_refer_call.xml and keeps its session (TS 24.379 6.2.4.2). -->
<scenario name="server_refer_leave">
  <recv request="REFER">
    <action>
      <ereg search_in="msg" regexp="^REFER sip:session3@" check_it="true" assign_to="seen"/>
      <ereg search_in="hdr" header="Refer-Sub:" start_line="true" regexp="false" check_it="true" assign_to="seen"/>
      <ereg search_in="msg" regexp="Supported: [a-z, -]*norefersub" check_it="true" assign_to="seen"/>
      <ereg search_in="hdr" header="Target-Dialog:" start_line="true" regexp="[^;]+;local-tag=[^;]+;remote-tag=far" check_it="true" assign_to="seen"/>
      <ereg search_in="hdr" header="Refer-To:" start_line="true" regexp="&lt;sip:call7@example.org;method=BYE&gt;" check_it="true" assign_to="seen"/>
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
