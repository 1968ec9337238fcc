wf_room(sip LAYER qt
    SOURCES client_transactions.cpp codes.cpp connection.cpp datagram_socket.cpp dialog.cpp dialog_usage.cpp
        digest.cpp digest_verifier.cpp endpoint.cpp exchange.cpp flow.cpp gate.cpp grammar.cpp invite_usage.cpp
        invite_usage_requests.cpp message.cpp notifier.cpp outgoing_request.cpp params.cpp parser.cpp
        server_transactions.cpp session.cpp session_timer.cpp socket_network.cpp stack.cpp stream_framer.cpp
        subscriber.cpp tls.cpp transaction.cpp uri.cpp wire.cpp
        guard.cpp guard_core.cpp guess_limit.cpp
    LINKS wf_net Qt6::Network)
target_link_libraries(wf_sip PRIVATE ${OSIP_PARSER})
