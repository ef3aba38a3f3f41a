mcx_library(arguments USES mcx_base HIDES CLI11::CLI11)

mcx_library(language USES mcx_base)
file(GLOB catalogues CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
foreach(catalogue ${catalogues})
    cmake_path(GET catalogue STEM name)
    add_custom_command(OUTPUT ${name}.qm COMMAND ${LRELEASE} -silent ${catalogue} -qm ${name}.qm DEPENDS ${catalogue} VERBATIM)
    list(APPEND compiled ${CMAKE_CURRENT_BINARY_DIR}/${name}.qm)
endforeach()
qt_add_resources(mcx_language translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})

mcx_library(virtual-ue USES mcx_dm mcx_link mcx_arguments)
mcx_program(mcxconf-ue virtual-ue)

mcx_library(example USES mcx_provisioning mcx_virtual-ue)
mcx_data(mcx_example ${CMAKE_CURRENT_SOURCE_DIR}/example/workspace /example)

mcx_library(cli USES mcx_provisioning mcx_editing mcx_xcap mcx_example mcx_arguments mcx_language)
mcx_program(mcxconf cli)

# Writes the man pages, the completions and docs/command-line.md from the commands' own declarations.
add_executable(mcxconf-manual manual/main.cpp)
target_link_libraries(mcxconf-manual PRIVATE mcx_cli)
target_precompile_headers(mcxconf-manual REUSE_FROM mcx_precompiled)

mcx_library(gui OWN_HEADER USES mcx_provisioning mcx_editing mcx_xcap mcx_example mcx_language Qt6::Widgets Qt6::PrintSupport HIDES PkgConfig::qrencode)
target_precompile_headers(mcx_gui PRIVATE ${PROJECT_SOURCE_DIR}/cmake/Precompiled.h <QtConcurrentRun> <QtWidgets>)
# The window waits for its user, so it gains nothing from the compile time that more optimising takes.
target_compile_options(mcx_gui PRIVATE $<$<CONFIG:Release>:-O1>)
if(NOT MCX_LINT)
    set_target_properties(mcx_gui PROPERTIES AUTOMOC ON)
endif()
mcx_data(mcx_gui ${PROJECT_SOURCE_DIR}/packaging/icons /icons)
mcx_data(mcx_gui ${CMAKE_CURRENT_SOURCE_DIR}/gui/data /window)
mcx_data(mcx_gui ${PROJECT_SOURCE_DIR}/docs /docs)
mcx_program(mcxconf-gui gui)
