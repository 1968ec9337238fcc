wf_room(drill LAYER qt SOURCES actor.cpp answers.cpp cab.cpp demo.cpp director.cpp handset.cpp scenario.cpp
    stage.cpp story.cpp LINKS wf_desk wf_server)

set(demo ${PROJECT_SOURCE_DIR}/resources/demo)
file(GLOB voices CONFIGURE_DEPENDS ${demo}/voices/*.awb)
qt_add_resources(wf_drill demo PREFIX /demo BASE ${demo} FILES ${demo}/site.toml ${demo}/story.txt ${voices})
