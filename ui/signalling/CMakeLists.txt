wf_room(signalling LAYER widgets
    SOURCES ladder_model.cpp ladder_view.cpp message_view.cpp quality_model.cpp quality_panel.cpp
        signalling_fitting.cpp signalling_panel.cpp
    LINKS wf_desk wf_trace wf_ui)
