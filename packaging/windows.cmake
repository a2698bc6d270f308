# The installer. vcpkg puts the other libraries beside the programs.
install(TARGETS fushi fushi-cli)
install(FILES copyright ../LICENSE ../CITATION.cff DESTINATION .)
fushi_deploy_qt()
include(InstallRequiredSystemLibraries)

set(CPACK_GENERATOR NSIS)
set(CPACK_PACKAGE_INSTALL_DIRECTORY Fushi)
set(CPACK_PACKAGE_EXECUTABLES fushi Fushi)
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_NSIS_ENABLE_UNINSTALL_BEFORE_INSTALL ON)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_NSIS_EXTRA_INSTALL_COMMANDS [[
  WriteRegStr SHCTX "Software\Classes\.fushi" "" "Fushi.Project"
  WriteRegStr SHCTX "Software\Classes\Fushi.Project\shell\open\command" "" '"$INSTDIR\bin\fushi.exe" "%1"'
]])
set(CPACK_NSIS_EXTRA_UNINSTALL_COMMANDS [[
  DeleteRegKey SHCTX "Software\Classes\.fushi"
  DeleteRegKey SHCTX "Software\Classes\Fushi.Project"
]])
