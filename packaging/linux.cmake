# The files of a Linux desktop, and the Debian package.
install(TARGETS fushi fushi-cli)
install(DIRECTORY ../docs/ DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/fushi)
install(FILES copyright ../CITATION.cff DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/fushi)
install(FILES org.fushi.Fushi.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES org.fushi.Fushi.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
install(FILES org.fushi.Fushi.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
install(FILES ../resources/fushi.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps
        RENAME org.fushi.Fushi.svg)

set(FUSHI_MAINTAINER "Fushi maintainers <maintainers@fushi.example>" CACHE STRING "Who answers for the package")
string(TIMESTAMP date "%a, %d %b %Y %H:%M:%S +0000" UTC)
configure_file(changelog.in changelog @ONLY)
configure_file(fushi.1.in fushi.1 @ONLY)
set(in_english ${CMAKE_COMMAND} -E env LANGUAGE=en LC_ALL=C.UTF-8 $<TARGET_FILE:fushi-cli>)
add_custom_command(OUTPUT fushi.1.gz fushi-cli.1.gz fushi-cli.bash changelog.gz
                   COMMAND ${in_english} --man > fushi-cli.1
                   COMMAND ${in_english} --completion > fushi-cli.bash
                   COMMAND gzip -9nfk fushi.1 fushi-cli.1 changelog
                   DEPENDS fushi-cli ${CMAKE_CURRENT_BINARY_DIR}/fushi.1 ${CMAKE_CURRENT_BINARY_DIR}/changelog)
add_custom_target(fushi-reference ALL DEPENDS fushi-cli.1.gz)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/fushi.1.gz ${CMAKE_CURRENT_BINARY_DIR}/fushi-cli.1.gz
        DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/fushi-cli.bash
        DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME fushi-cli)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/changelog.gz DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/fushi)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME fushi)
set(CPACK_PACKAGE_CONTACT ${FUSHI_MAINTAINER})
set(CPACK_PACKAGE_DESCRIPTION "Fushi lays spectrogram, pitch and power over a score. It models the ornaments
of nagauta, the melody of Noh, shout and the pull between chorus singers, sings
every edit in the singer's own voice, and runs listening tests.")
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE
    WORLD_READ WORLD_EXECUTE)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION sound)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded or started while running, which dpkg-shlibdeps cannot see.
set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "qt6-qpa-plugins, qt6-translations-l10n, ffmpeg, fonts-dejavu-core, fonts-noto-cjk, libasound2-plugins")
if(Qt6_VERSION VERSION_GREATER_EQUAL 6.7)
  string(APPEND CPACK_DEBIAN_PACKAGE_DEPENDS ", qt6-svg-plugins") # draws the window's icon
endif()
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-wayland, xdg-utils")
