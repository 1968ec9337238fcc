wf_room(ui LAYER widgets
    SOURCES
        frame_pacer.cpp keychain.cpp main_window.cpp settings.cpp translations.cpp
        board/arrangement.cpp board/board.cpp board/page_dialogs.cpp board/page_tabs.cpp board/tile_delegate.cpp
        board/tile_drag.cpp board/tile_layout.cpp board/tile_view.cpp
        dialogs/address_dialog.cpp dialogs/clear_dialog.cpp dialogs/dialog.cpp dialogs/export_dialog.cpp
        dialogs/file_chooser.cpp dialogs/form.cpp dialogs/groups_dialog.cpp dialogs/keys_dialog.cpp
        dialogs/listen_dialog.cpp dialogs/profile_bar.cpp dialogs/retention_dialog.cpp dialogs/sign_in_window.cpp
        dialogs/trust_dialog.cpp
        forms/ics309.cpp forms/ics309_job.cpp
        input/actions.cpp input/commander.cpp input/focus.cpp input/hold_button.cpp input/keyboard.cpp input/menus.cpp
        models/activity_model.cpp models/direct_call.cpp models/entry_words.cpp models/floor_model.cpp models/group.cpp
        models/incident_model.cpp models/log_model.cpp models/rights.cpp models/situation.cpp models/situation_calls.cpp
        models/situation_journal.cpp models/situation_lists.cpp models/tile_model.cpp models/traffic.cpp
        models/unit_model.cpp models/wording.cpp
        panels/activity_panel.cpp panels/call_strip.cpp panels/emergency_banner.cpp panels/floor_list.cpp
        panels/found_list.cpp panels/group_panel.cpp panels/header.cpp panels/log_panel.cpp panels/notice_strip.cpp
        panels/recall_panel.cpp panels/talk_key.cpp panels/timeline.cpp panels/timeline_paint.cpp panels/tone_keys.cpp
        panels/unit_actions.cpp panels/unit_panel.cpp
        theme/controls.cpp theme/meter.cpp theme/paint.cpp theme/paint_cache.cpp theme/table.cpp theme/theme.cpp
    LINKS wf_desk wf_files Qt6::Widgets)
target_link_libraries(wf_ui PRIVATE Qt6::Svg Qt6Keychain::Qt6Keychain $<LINK_ONLY:wf_site>)
target_include_directories(wf_ui PUBLIC ${PROJECT_SOURCE_DIR})

file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(wf_ui icons PREFIX /icons BASE ${PROJECT_SOURCE_DIR}/resources/icons FILES ${icons})

# To add a language, copy the first three lines and the last of watchfloor_en.ts to watchfloor_LANGUAGE.ts,
# set its language, and build the target update_translations. English needs only its plurals.
set(english ${PROJECT_SOURCE_DIR}/translations/watchfloor_en.ts)
file(GLOB languages CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
qt_add_lrelease(wf_ui TS_FILES ${languages} QM_FILES_OUTPUT_VARIABLE compiled OPTIONS -silent)
qt_add_resources(wf_ui translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})

set(lupdate Qt6::lupdate -locations none -no-obsolete -I . -I core app core ui)
list(REMOVE_ITEM languages ${english})
add_custom_target(update_translations
    COMMAND ${lupdate} -pluralonly -ts ${english}
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR} VERBATIM)
if(languages)
    add_custom_command(TARGET update_translations POST_BUILD
        COMMAND ${lupdate} -ts ${languages}
        WORKING_DIRECTORY ${PROJECT_SOURCE_DIR} VERBATIM)
endif()
