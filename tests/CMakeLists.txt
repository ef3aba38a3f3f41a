find_package(Qt6 REQUIRED COMPONENTS Test Xml)
find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(benchmark REQUIRED)
pkg_check_modules(openobex REQUIRED IMPORTED_TARGET openobex)
include(GoogleTest)

add_subdirectory(fuzz)


# Test code is quicker to compile than to optimise.
add_compile_options(-O0)
mcx_library(support OWN_HEADER USES mcx_cli GTest::gmock rapidcheck)
target_compile_definitions(mcx_support PUBLIC MCX_SOURCE_DIR="${PROJECT_SOURCE_DIR}" MCX_BIN_DIR="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
target_precompile_headers(mcx_support PRIVATE ${PROJECT_SOURCE_DIR}/cmake/Precompiled.h <gmock/gmock.h>)

# mcx_tests(NAME FOLDER...): one test program. Suites named Reference... need ../shared, and carry that label.
function(mcx_tests name)
    list(TRANSFORM ARGN APPEND /*.cpp OUTPUT_VARIABLE patterns)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${patterns})
    add_executable(${name} ${sources})
    target_link_libraries(${name} PRIVATE mcx_support)
    add_dependencies(${name} mcxconf mcxconf-ue)
    set(common DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 120 NO_PRETTY_VALUES)
    # Windows on one display share its focus and clipboard, so their tests take turns.
    if(name STREQUAL window-tests)
        set(turns PROPERTIES RESOURCE_LOCK display)
    endif()
    gtest_discover_tests(${name} ${common} TEST_FILTER "-*Reference*" ${turns})
    gtest_discover_tests(${name} ${common} TEST_FILTER "*Reference*" PROPERTIES LABELS reference)
endfunction()

mcx_tests(window-tests app/gui)
target_link_libraries(window-tests PRIVATE mcx_gui Qt6::Test)
target_precompile_headers(window-tests PRIVATE ${PROJECT_SOURCE_DIR}/cmake/Precompiled.h <gmock/gmock.h> <QtWidgets> <QTest>)

file(GLOB benchmarks CONFIGURE_DEPENDS bench/*.cpp)
add_executable(benchmarks EXCLUDE_FROM_ALL ${benchmarks} app/gui/Screen.cpp)
target_link_libraries(benchmarks PRIVATE mcx_support mcx_gui Qt6::Test benchmark::benchmark XercesC::XercesC)
add_dependencies(benchmarks mcxconf)

mcx_tests(core-tests core app/cli app/virtual-ue docs)
add_library(failing-sync MODULE shims/FailingSync.cpp)
add_library(dying-rename MODULE shims/DyingRename.cpp)
set_target_properties(failing-sync dying-rename PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${CMAKE_RUNTIME_OUTPUT_DIRECTORY})
add_dependencies(core-tests failing-sync dying-rename)
target_sources(core-tests PRIVATE support/main.cpp)
target_link_libraries(core-tests PRIVATE PkgConfig::openobex Qt6::Xml OpenSSL::SSL)
target_precompile_headers(core-tests REUSE_FROM mcx_support)
