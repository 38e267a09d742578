# SPDX-License-Identifier: GPL-2.0-only
# The build as contrib/ene of an ns-3 source tree.

find_path(ENE_BOOST_INCLUDE_DIR boost/math/distributions/students_t.hpp)
find_package(ZLIB QUIET)
find_package(Iconv QUIET)
if(NOT ENE_BOOST_INCLUDE_DIR OR NOT ZLIB_FOUND OR NOT Iconv_FOUND)
  message(FATAL_ERROR "ene needs the Boost headers, zlib and iconv (on Debian: libboost-dev zlib1g-dev)")
endif()
include_directories(SYSTEM ${ENE_BOOST_INCLUDE_DIR} ${ZLIB_INCLUDE_DIRS} ${Iconv_INCLUDE_DIRS})

function(ene_module_target module out)
  set(${out} "" PARENT_SCOPE)
  if(module IN_LIST ns3-all-enabled-modules)
    set(${out} ${lib${module}} PARENT_SCOPE)
  endif()
endfunction()

set(ene_ns3_version ${NS3_VER})
include(cmake/sources.cmake)

function(ene_add_example name)
  build_lib_example(NAME ${name} SOURCE_FILES ${name}.cc LIBRARIES_TO_LINK ${libene} ${ARGN})
endfunction()

# ns-3 never rewrites the stubs that forward to public headers, so drop those of headers that moved.
file(GLOB ene_stubs ${CMAKE_HEADER_OUTPUT_DIRECTORY}/ene-*.h)
foreach(stub ${ene_stubs})
  file(STRINGS ${stub} line LIMIT_COUNT 1)
  if(line MATCHES "^#include \"(/.*)\"$")
    if(NOT EXISTS "${CMAKE_MATCH_1}")
      file(REMOVE ${stub})
    endif()
  endif()
endforeach()

set(ene_sources "")
foreach(part ${ene_parts})
  list(APPEND ene_sources ${ene_${part}_sources})
endforeach()

build_lib(
  LIBNAME ene
  SOURCE_FILES ${ene_sources}
  HEADER_FILES ${ene_headers}
  LIBRARIES_TO_LINK ${ene_required} ${ene_netanim} ${ene_wifi} ${ene_internet} ${ZLIB_LIBRARIES} ${Iconv_LIBRARIES} ${CMAKE_DL_LIBS}
  TEST_SOURCES ${ene_tests}
)
# ns-3 makes one target of a module, so here all parts see all headers.
foreach(target ${libene} ${libene-obj} ${testene})
  if(TARGET ${target})
    target_include_directories(${target} PRIVATE ${ene_folders})
  endif()
endforeach()
if(ene_test_libraries AND DEFINED testene AND TARGET "${testene}")
  set_property(TARGET ${testene} APPEND PROPERTY LINK_LIBRARIES ${ene_test_libraries})
endif()

option(ENE_JOIN_FILES "Compile ene's library and its tests as one file each, for a quick first build" OFF)
# Each joined file needs a name of its own for its log component, g_log, or for its suite.
foreach(target ${libene} ${libene-obj} ${testene})
  if(ENE_JOIN_FILES AND TARGET ${target})
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0 UNITY_BUILD_UNIQUE_ID g_log)
  endif()
endforeach()
if(ENE_JOIN_FILES AND TARGET "${testene}")
  set_target_properties(${testene} PROPERTIES UNITY_BUILD_UNIQUE_ID ENE_FILE)
endif()
