# Compiler settings and the libraries that the rooms link.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_AUTOGEN_ORIGIN_DEPENDS OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
set(CMAKE_CXX_FLAGS_DEBUG "-g1 -D_GLIBCXX_ASSERTIONS")

find_program(CCACHE ccache)
if(CCACHE)
    # ccache refuses precompiled headers without this.
    set(CMAKE_CXX_COMPILER_LAUNCHER env CCACHE_DEPEND=1 CCACHE_COMPRESSLEVEL=1 CCACHE_SLOPPINESS=pch_defines,time_macros ${CCACHE})
endif()
find_program(MOLD mold)
if(MOLD)
    add_link_options(-fuse-ld=mold)
endif()
# Hardening, as in Debian's own packages. Fortifying needs the optimiser, and would hide faults from the sanitizers.
add_compile_options(-fstack-protector-strong -fstack-clash-protection
    "$<$<NOT:$<CONFIG:Debug>>:-U_FORTIFY_SOURCE;-D_FORTIFY_SOURCE=2>")
add_link_options(LINKER:-z,relro,-z,now)

option(WATCHFLOOR_WERROR "Treat compiler warnings in the source as errors" ON)
# Designated initialisers leave defaulted members out on purpose.
set(WATCHFLOOR_WARNINGS -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wold-style-cast -Wnon-virtual-dtor
    -Woverloaded-virtual -Wimplicit-fallthrough -Wno-missing-field-initializers -Wno-sign-conversion)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    # GCC 12 raises these inside std::string, std::optional and std::variant when it optimises.
    list(APPEND WATCHFLOOR_WARNINGS -Wno-restrict -Wno-maybe-uninitialized)
endif()
if(WATCHFLOOR_WERROR)
    list(APPEND WATCHFLOOR_WARNINGS -Werror)
endif()

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Network Sql Widgets Svg Test LinguistTools)
find_package(Qt6Keychain REQUIRED)
find_package(tomlplusplus REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(AmrWb REQUIRED IMPORTED_TARGET vo-amrwbenc opencore-amrwb)
pkg_check_modules(Crypto REQUIRED IMPORTED_TARGET libcrypto>=3 libsrtp2)
pkg_check_modules(Opus REQUIRED IMPORTED_TARGET opus)
pkg_check_modules(PortAudio REQUIRED IMPORTED_TARGET portaudio-2.0)
pkg_check_modules(SpeexDsp REQUIRED IMPORTED_TARGET speexdsp)
find_library(OSIP_PARSER osipparser2 REQUIRED)
find_library(MICROHTTPD microhttpd REQUIRED)
find_library(SONIC sonic REQUIRED)
