wf_room(hosting LAYER widgets
    SOURCES hosted_site.cpp hosting_fitting.cpp site_dialog.cpp site_form.cpp
    LINKS wf_desk wf_server wf_ui)
