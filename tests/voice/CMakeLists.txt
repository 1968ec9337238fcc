wf_tests(voice SOURCES codec_test.cpp echo_test.cpp leveller_test.cpp media_packet_test.cpp noise_test.cpp playout_test.cpp sound_test.cpp
    speech_test.cpp
    LINKS wf_voice wf_test_speech)
