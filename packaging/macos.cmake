# The bundle, with fushi-cli inside it, and the disk image.
set_target_properties(fushi PROPERTIES MACOSX_BUNDLE_INFO_PLIST ${CMAKE_CURRENT_SOURCE_DIR}/macos/Info.plist.in
                                       MACOSX_BUNDLE_BUNDLE_VERSION ${PROJECT_VERSION})
set_target_properties(fushi fushi-cli PROPERTIES INSTALL_RPATH @executable_path/../Frameworks)
install(TARGETS fushi BUNDLE DESTINATION .)
install(TARGETS fushi-cli RUNTIME DESTINATION fushi.app/Contents/MacOS)
install(FILES copyright ../LICENSE ../CITATION.cff DESTINATION fushi.app/Contents/Resources)
install(FILES macos/InfoPlist-ja.strings DESTINATION fushi.app/Contents/Resources/ja.lproj RENAME InfoPlist.strings)
fushi_deploy_qt()
# A Mac with Apple's processor runs only what is signed, if only by nobody.
install(CODE [[execute_process(COMMAND codesign --force --deep --sign - "$ENV{DESTDIR}${CMAKE_INSTALL_PREFIX}/fushi.app"
                               COMMAND_ERROR_IS_FATAL ANY)]])

set(CPACK_GENERATOR DragNDrop)
set(CPACK_DMG_VOLUME_NAME Fushi)
