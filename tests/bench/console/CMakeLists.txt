wf_benchmark(bench_journal SOURCES journal_main.cpp LINKS wf_desk wf_ui)
set_target_properties(bench_journal PROPERTIES PRECOMPILE_HEADERS_REUSE_FROM wf_pch_widgets)
wf_benchmark(bench_decode SOURCES decode_main.cpp LINKS PkgConfig::AmrWb)
