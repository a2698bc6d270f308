# The numerical code, which does not know Qt.
add_library(fushi_engines STATIC)
fushi_add_folders(fushi_engines signal music pitch vocoder nagauta)
target_link_libraries(fushi_engines PRIVATE Eigen3::Eigen PkgConfig::FFTW PkgConfig::SOXR Threads::Threads)
