add_library(wf_base INTERFACE)
target_include_directories(wf_base INTERFACE ${PROJECT_SOURCE_DIR}/core)
