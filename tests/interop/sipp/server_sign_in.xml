<?xml version="1.0" encoding="UTF-8"?>
<!-- A server signs a client in. It takes four calls: REGISTER, two of PUBLISH, and SUBSCRIBE (TS 24.379 7.3, 9.2.2). -->
<scenario name="server_sign_in">
  <recv request="PUBLISH" optional="true" next="publish">
    <action>
      <ereg search_in="hdr" header="P-Preferred-Service:" start_line="true" regexp="urn:urn-7:3gpp-service.ims.icsi.mcptt" check_it="true" assign_to="seen"/>
      <ereg search_in="hdr" header="Expires:" start_line="true" regexp="4294967295" check_it="true" assign_to="seen"/>
      <ereg search_in="body" regexp="&lt;mcptt-request-uri type=&quot;Normal&quot;&gt;&lt;mcpttURI&gt;sip:a@example.org&lt;" check_it="true" assign_to="seen"/>
      <ereg search_in="msg" regexp="Event: poc-settings.*&lt;entity id=&quot;urn:uuid:00000000-0000-4000-8000-00000000000a&quot;.*&lt;answer-mode&gt;automatic&lt;|Event: presence.*&lt;tuple id=&quot;urn:uuid:00000000-0000-4000-8000-00000000000a&quot;.*affiliation group=&quot;sip:fire@example.org&quot;.*p-id&gt;" check_it="true" assign_to="seen"/>
    </action>
  </recv>
  <recv request="SUBSCRIBE" optional="true" next="subscribe" rrs="true">
    <action>
      <ereg search_in="hdr" header="P-Preferred-Service:" start_line="true" regexp="urn:urn-7:3gpp-service.ims.icsi.mcptt" check_it="true" assign_to="seen"/>
      <ereg search_in="hdr" header="Event:" start_line="true" regexp="presence" check_it="true" assign_to="seen"/>
      <ereg search_in="hdr" header="Accept:" start_line="true" regexp="application/pidf[+]xml" check_it="true" assign_to="seen"/>
      <ereg search_in="hdr" header="Expires:" start_line="true" regexp="4294967295" check_it="true" assign_to="seen"/>
      <ereg search_in="body" regexp="&lt;mcptt-request-uri type=&quot;Normal&quot;&gt;&lt;mcpttURI&gt;sip:a@example.org&lt;" check_it="true" assign_to="seen"/>
      <ereg search_in="hdr" header="From:" start_line="true" regexp="&lt;.*" check_it="true" assign_to="subscriber"/>
    </action>
  </recv>
  <recv request="REGISTER">
    <action>
      <ereg search_in="msg" regexp="^REGISTER sip:example.org " check_it="true" assign_to="seen"/>
      <ereg search_in="hdr" header="Contact:" start_line="true" regexp=";[+]g.3gpp.mcptt(;|$)" check_it="true" assign_to="seen"/>
      <ereg search_in="hdr" header="Contact:" start_line="true" regexp="icsi-ref=&quot;urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt&quot;" check_it="true" assign_to="seen"/>
    </action>
  </recv>
  <send><![CDATA[
    SIP/2.0 401 Unauthorized
    [last_Via:]
    [last_From:]
    [last_To:];tag=far
    [last_Call-ID:]
    [last_CSeq:]
    WWW-Authenticate: Digest realm="example.org", nonce="5f1d7c20", algorithm=MD5, qop="auth"
    Content-Length: 0
  ]]></send>
  <recv request="REGISTER">
    <action>
      <ereg search_in="body" regexp="&lt;mcptt-client-id type=&quot;Normal&quot;&gt;&lt;mcpttString&gt;urn:uuid:00000000-0000-4000-8000-00000000000a&lt;" check_it="true" assign_to="seen"/>
      <verifyauth assign_to="genuine" username="a" password="secret"/>
    </action>
  </recv>
  <nop test="genuine" next="register"/>
  <send next="end"><![CDATA[
    SIP/2.0 403 Forbidden
    [last_Via:]
    [last_From:]
    [last_To:];tag=far
    [last_Call-ID:]
    [last_CSeq:]
    Content-Length: 0
  ]]></send>
  <label id="register"/>
  <send next="end"><![CDATA[
    SIP/2.0 200 OK
    [last_Via:]
    [last_From:]
    [last_To:];tag=far
    [last_Call-ID:]
    [last_CSeq:]
    [last_Contact:];expires=60
    Content-Length: 0
  ]]></send>

  <label id="publish"/>
  <send next="end"><![CDATA[
    SIP/2.0 200 OK
    [last_Via:]
    [last_From:]
    [last_To:];tag=far
    [last_Call-ID:]
    [last_CSeq:]
    SIP-ETag: e[call_number]
    Expires: 4294967295
    Content-Length: 0
  ]]></send>

  <label id="subscribe"/>
  <send><![CDATA[
    SIP/2.0 200 OK
    [last_Via:]
    [last_From:]
    [last_To:];tag=far
    [last_Call-ID:]
    [last_CSeq:]
    Contact: <sip:mcptt@[relay]>
    Expires: 4294967295
    Content-Length: 0
  ]]></send>
  <send retrans="500" start_txn="t1"><![CDATA[
    NOTIFY [next_url] SIP/2.0
    Via: SIP/2.0/UDP [relay];branch=z9hG4bK-[pid]-1;rport
    Max-Forwards: 70
    From: <sip:mcptt@example.org>;tag=far
    To: [$subscriber]
    Call-ID: [call_id]
    CSeq: 1 NOTIFY
    Contact: <sip:mcptt@[relay]>
    Event: presence
    Subscription-State: active;expires=4294967295
    Content-Type: application/pidf+xml
    Content-Length: [len]

    <presence xmlns="urn:ietf:params:xml:ns:pidf" xmlns:m="urn:3gpp:ns:mcpttPresInfo:1.0" entity="sip:a@example.org">
    <tuple id="urn:uuid:00000000-0000-4000-8000-00000000000a"><status>
    <m:affiliation group="sip:fire@example.org" status="affiliated"/>
    </status></tuple>
    </presence>
  ]]></send>
  <recv response="200" response_txn="t1"/>
  <label id="end"/>
  <nop/>
  <Reference variables="seen"/>
</scenario>
