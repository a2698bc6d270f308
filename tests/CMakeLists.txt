find_package(Qt6 REQUIRED COMPONENTS Test)

add_library(test_support STATIC support/accompanied_song.cpp support/browser.cpp support/listening_fixtures.cpp
                                support/loopback_http.cpp support/test_signals.cpp support/window_driver.cpp)
target_link_libraries(test_support PUBLIC fushi_gui Qt6::Network Qt6::Test)
target_compile_definitions(test_support PUBLIC FUSHI_SAMPLES="${CMAKE_CURRENT_SOURCE_DIR}/samples"
                                               FUSHI_CLI="$<TARGET_FILE:fushi-cli>"
                                               FUSHI_SOURCE="${PROJECT_SOURCE_DIR}"
                                               FUSHI_LUPDATE="$<TARGET_FILE:Qt6::lupdate>")

# One program holds every test class, which saves linking. CTest runs each class by itself.
fushi_find_folders(test_folders core/* core/studies/* app/* app/*/studies source)
add_executable(fushi-tests support/test_main.cpp)
set_target_properties(fushi-tests PROPERTIES AUTOMOC ON RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
fushi_add_folders(fushi-tests ${test_folders})
target_link_libraries(fushi-tests PRIVATE test_support Eigen3::Eigen Library::zip)
fushi_precompile(fushi-tests <QTest>)
add_dependencies(fushi-tests fushi-cli)

foreach(folder IN LISTS test_folders)
  file(GLOB files ${folder}/*_test.cpp)
  foreach(file IN LISTS files)
    file(STRINGS ${file} registration REGEX "^FUSHI_TEST\\(")
    string(REGEX REPLACE "FUSHI_TEST\\((.*)\\)" "\\1" class "${registration}")
    add_test(NAME ${class} COMMAND fushi-tests ${class})
  endforeach()
endforeach()
# ALSA loads and unloads its plugins, whose libraries keep what they allocated as they started.
set_tests_properties(RecordCliTest PROPERTIES ENVIRONMENT ASAN_OPTIONS=detect_leaks=0)

add_executable(fushi-benchmark)
fushi_add_folders(fushi-benchmark benchmark)
target_link_libraries(fushi-benchmark PRIVATE test_support)
add_dependencies(fushi-benchmark fushi-cli)

# With a folder of data it measures real recordings too; see docs/accuracy.md.
add_executable(fushi-evaluation)
fushi_add_folders(fushi-evaluation evaluation)
target_link_libraries(fushi-evaluation PRIVATE test_support Eigen3::Eigen)
add_dependencies(fushi-evaluation fushi-cli)
add_test(NAME SyntheticAccuracy COMMAND fushi-evaluation)

add_executable(fushi-screenshots screenshots/screenshots.cpp)
target_link_libraries(fushi-screenshots PRIVATE test_support)

# Without libFuzzer the entry is still compiled, so that it cannot rot.
if(FUSHI_FUZZ)
  add_executable(fushi-fuzz fuzz/fuzz_readers.cpp support/listening_fixtures.cpp support/test_signals.cpp)
  target_link_options(fushi-fuzz PRIVATE -fsanitize=fuzzer)
else()
  add_library(fushi-fuzz OBJECT fuzz/fuzz_readers.cpp)
endif()
target_link_libraries(fushi-fuzz PRIVATE fushi_core Library::zip)
target_compile_definitions(fushi-fuzz PRIVATE FUSHI_SAMPLES="${CMAKE_CURRENT_SOURCE_DIR}/samples")
