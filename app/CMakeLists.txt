add_executable(fushi-cli)
fushi_add_folders(fushi-cli cli)
target_link_libraries(fushi-cli PRIVATE fushi_core)
fushi_precompile(fushi-cli <QtCore>)
