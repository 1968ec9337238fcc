wf_room(lists LAYER widgets
    SOURCES import_dialog.cpp list_store.cpp lists_dialog.cpp lists_fitting.cpp
    LINKS wf_desk wf_site wf_ui)
