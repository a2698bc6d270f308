add_executable(fushi-cli)
fushi_add_folders(fushi-cli cli cli/studies cli/studies/*)
target_link_libraries(fushi-cli PRIVATE fushi_widgets)
set_source_files_properties(cli/console.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON) # for windows.h's macros
fushi_precompile(fushi-cli <QtCore>)

# The window is a library, so that tests and the benchmark drive the very same one.
add_library(fushi_gui STATIC)
set_target_properties(fushi_gui PROPERTIES AUTOMOC ON)
fushi_add_folders(fushi_gui gui gui/annotate gui/files gui/studies gui/studies/*)
target_link_libraries(fushi_gui PUBLIC fushi_widgets PRIVATE Qt6::Svg)
fushi_precompile(fushi_gui <QtWidgets>)
file(GLOB manual CONFIGURE_DEPENDS ../docs/*.md ../docs/ja/*.md ../docs/images/*.png)
qt_add_resources(fushi_gui manual PREFIX / BASE .. FILES ${manual})
qt_add_resources(fushi_gui icon PREFIX / BASE ../resources FILES ../resources/fushi.svg)

add_executable(fushi WIN32 MACOSX_BUNDLE fushi_main.cpp)
target_link_libraries(fushi PRIVATE fushi_gui)

if(MSVC)
  target_sources(fushi PRIVATE ../packaging/utf-8.manifest)
  target_sources(fushi-cli PRIVATE ../packaging/utf-8.manifest)
endif()
