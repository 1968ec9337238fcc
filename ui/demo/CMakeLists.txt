wf_room(demo LAYER widgets SOURCES captions.cpp demo_fitting.cpp LINKS wf_drill wf_ui)
