wf_benchmark(bench_voice SOURCES first_word.cpp main.cpp network.cpp sound_loop.cpp LINKS wf_journal wf_test_rig ${PortAudio_LIBRARIES})
