wf_room(signalling LAYER widgets SOURCES signalling_fitting.cpp LINKS wf_desk wf_ui)
