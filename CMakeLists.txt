# SPDX-License-Identifier: GPL-2.0-only
# Builds ene as contrib/ene of an ns-3 source tree, or alone against an installed ns-3.

set(ENE_VERSION 1.3.0)
set(ENE_VERSION_SUFFIX "-dev") # -dev between releases

if(NOT COMMAND build_lib)
  cmake_minimum_required(VERSION 3.21)
  project(
    ene
    VERSION ${ENE_VERSION}
    DESCRIPTION "Distributed channel selection for ns-3"
    LANGUAGES CXX
  )
  include(cmake/standalone.cmake)
  return()
endif()

get_filename_component(ene_folder ${CMAKE_CURRENT_SOURCE_DIR} NAME)
if(NOT ene_folder STREQUAL "ene")
  message(FATAL_ERROR "ns-3 takes a module's name from its folder: rename ${CMAKE_CURRENT_SOURCE_DIR} to ene")
endif()

# ns-3 searches the text of this file for the modules that ene cannot do without, so the optional
# ones are named in cmake/sources.cmake only.
set(ene_required ${libspectrum} ${libpropagation} ${libantenna} ${libmobility} ${libnetwork} ${libcore})
include(cmake/contrib.cmake)
