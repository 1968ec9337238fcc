wf_room(mcptt LAYER qt SOURCES bearer.cpp bodies.cpp headers.cpp media_keys.cpp media_terms.cpp refer.cpp warning.cpp
    LINKS wf_sip wf_wire_body)
