# The numerical code, which does not know Qt.
add_library(fushi_engines STATIC)
fushi_add_folders(fushi_engines signal music network separation pitch vocoder transcription alignment agreement
                  notation studies/*/*)
foreach(network singer separation vowels)
  set(weights ${PROJECT_SOURCE_DIR}/resources/singer/${network}.network)
  set(source ${CMAKE_CURRENT_BINARY_DIR}/networks_autogen/${network}.cpp)
  add_custom_command(OUTPUT ${source} DEPENDS ${weights} network/embed.cmake
    COMMAND ${CMAKE_COMMAND} -DNAME=${network}NetworkBytes -DINPUT=${weights} -DOUTPUT=${source}
            -P ${CMAKE_CURRENT_SOURCE_DIR}/network/embed.cmake)
  target_sources(fushi_engines PRIVATE ${source})
endforeach()
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  # Only here may a product and a sum be fused, which doubles the networks' speed.
  # Of the sanitizers, only the check of addresses watches this loop: the others made tests 3 to 7 times slower.
  set_source_files_properties(network/matrix_product.cpp PROPERTIES
                              COMPILE_OPTIONS "-ffp-contract=fast;-O3;-fno-sanitize=thread,undefined")
endif()
target_link_libraries(fushi_engines PRIVATE Boost::headers Eigen3::Eigen Library::ebur128 Library::fftw Library::soxr Threads::Threads)

add_library(fushi_core STATIC)
set_target_properties(fushi_core PROPERTIES AUTOMOC ON)
fushi_add_folders(fushi_core files files/* project playback reports formats formats/* studies studies/*)
target_link_libraries(fushi_core
  PUBLIC fushi_engines Qt6::Core Library::sndfile
  PRIVATE Library::portaudio Library::uchardet Library::zip BZip2::BZip2 Library::mpg123
          Library::xlsxwriter Library::httplib Library::qrencode Qt6::Network Iconv::Iconv)
# The server library's header brings in the system's, whose macros must not reach the other sources.
set_source_files_properties(studies/listening/guarded_server.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
if(httplib_VERSION AND httplib_VERSION VERSION_LESS 0.19)
  set_property(SOURCE studies/listening/guarded_server.cpp PROPERTY COMPILE_DEFINITIONS FUSHI_HTTPLIB_READS_ANY_HEAD)
endif()
file(GLOB site CONFIGURE_DEPENDS ../resources/listening/page.* ../resources/listening/*.js)
qt_add_resources(fushi_core site PREFIX / BASE ../resources FILES ${site})
fushi_precompile(fushi_core <QtCore>)
qt_add_resources(fushi_core phones PREFIX / BASE ../resources FILES ../resources/phones/japanese-singing.hmm)
qt_add_lrelease(fushi_core TS_FILES ../translations/fushi_en.ts ../translations/fushi_ja.ts
                QM_FILES_OUTPUT_VARIABLE translations)
qt_add_resources(fushi_core translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${translations})
