wf_room(desk LAYER qt
    SOURCES board.cpp command_line.cpp control_socket.cpp desk.cpp desk_calls.cpp desk_commands.cpp event_json.cpp
        desk_journal.cpp desk_sound.cpp desk_tones.cpp logbook.cpp recall.cpp scribe.cpp
        script.cpp sounder.cpp station.cpp transmitter.cpp watch.cpp
    LINKS wf_client wf_files wf_journal)
