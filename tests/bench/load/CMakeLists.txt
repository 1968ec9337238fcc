wf_benchmark(bench_load SOURCES crowd.cpp encode_once.cpp main.cpp radio.cpp tally.cpp LINKS wf_client wf_test_speech)
target_link_options(bench_load PRIVATE -Wl,--wrap=E_IF_encode)
wf_benchmark(bench_bare SOURCES bare.cpp)
