# The examples are synthesised, and the phone model, translations and manual are built into the programs.
include(GNUInstallDirs)
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "workbench for the study of singing")

# Installs Qt's libraries and plugins with the window's program.
function(fushi_deploy_qt)
  qt_generate_deploy_app_script(TARGET fushi OUTPUT_SCRIPT script NO_UNSUPPORTED_PLATFORM_ERROR)
  install(SCRIPT ${script})
endfunction()

if(APPLE)
  include(macos.cmake)
elseif(WIN32)
  include(windows.cmake)
else()
  include(linux.cmake)
endif()
include(CPack)
