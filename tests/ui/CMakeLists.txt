# The other suites' precompiled header has Qt Test without its widget functions, so these have their own.
wf_precompile(widget_tests HEADERS ${WATCHFLOOR_QT_HEADERS} <QApplication> <QListView> <QPushButton> <QTest>
    LINKS Qt6::Network Qt6::Test Qt6::Widgets)

add_library(wf_test_console STATIC console_rig.cpp live_console.cpp scene.cpp)
target_link_libraries(wf_test_console PUBLIC wf_ui wf_test_rig)
target_precompile_headers(wf_test_console REUSE_FROM wf_pch_widget_tests)

wf_tests(ui
    SOURCES
        board_test.cpp calls_test.cpp controls_test.cpp export_test.cpp keys_test.cpp live_journal_test.cpp
        live_test.cpp models_test.cpp pace_test.cpp reach_test.cpp recall_test.cpp scenario_test.cpp
        screenshots_test.cpp sign_in_test.cpp tones_test.cpp
    LINKS wf_demo wf_drill wf_test_console)
set_target_properties(test_ui PROPERTIES PRECOMPILE_HEADERS_REUSE_FROM wf_pch_widget_tests)
