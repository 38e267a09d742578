# SPDX-License-Identifier: GPL-2.0-only
# What there is to build. The includer defines ene_module_target(MODULE OUT), which gives an ns-3
# module's target, or nothing if that module is not available.

set(ene_root ${CMAKE_CURRENT_SOURCE_DIR})
set(ene_headers
    model/ene-catalogue.h
    model/ene-channel-access-application.h
    model/ene-common.h
    model/ene-demand.h
    model/ene-ethernet-like-device.h
    model/ene-external-link.h
    model/ene-link.h
    model/ene-link-traits.h
    model/ene-senses.h
    model/ene-setting.h
    model/ene-slot-clock.h
    model/ene-statistical-link.h
    model/ene-tgax-loss-model.h
    model/policy/ene-access-policy.h
    model/policy/ene-informed-policy.h
    model/policy/baselines/ene-baseline-policies.h
    model/policy/baselines/ene-oracle-policy.h
    model/policy/baselines/ene-random-policy.h
    model/policy/baselines/ene-slotwise-policy.h
    model/policy/baselines/ene-ucb-policy.h
    model/policy/ene/ene-policy.h
    model/policy/signalling/ene-signalling-policy.h
    model/tdma/ene-shadowing-model.h
    model/tdma/ene-tdma-link.h
    model/tdma/ene-tdma-net-device.h
    model/tdma/ene-tdma-phy.h
    model/tdma/ene-turn-scheduler.h
    model/welfare/ene-metrics.h
    model/welfare/ene-optimum.h
    model/welfare/ene-utility-matrix.h
    model/welfare/ene-utility-record.h
    helper/flags/ene-flags.h
    helper/ene-helper.h
    helper/diagnostics/ene/ene-theorem.h
    helper/evaluate/ene-judge.h
    helper/evaluate/ene-reference-model.h
    helper/measure/ene-meter.h
    helper/support/ene-progress-bar.h
    helper/support/ene-output.h
    helper/support/ene-column.h
    helper/support/ene-utility-writer.h
    helper/result/ene-figure.h
    helper/diagnostics/ene-diagnostic.h
    helper/output/ene-plot.h
    helper/input/ene-utility-file.h
    helper/scenario/ene-scenario.h
    helper/study/ene-arena.h
    helper/study/ene-study.h
)
include(cmake/files.cmake)

# The parts of the library. Each sees the headers of its own folders and of the parts that it uses.
set(ene_parts model support input helper study python)
set(ene_model_uses "")
set(ene_support_uses model)
set(ene_input_uses model support)
set(ene_helper_uses model support)
set(ene_study_uses model support input helper)
set(ene_python_uses model support input helper study)

set(ene_folders "")
foreach(part ${ene_parts})
  list(TRANSFORM ene_${part}_sources REPLACE "/[^/]*$" "" OUTPUT_VARIABLE ene_${part}_folders)
  list(REMOVE_DUPLICATES ene_${part}_folders)
  list(APPEND ene_folders ${ene_${part}_folders})
endforeach()
list(TRANSFORM ene_folders PREPEND ${ene_root}/)

# Leaves out the sources whose paths match, as they need a module that is not available.
macro(ene_leave_out pattern)
  foreach(part ${ene_parts})
    list(FILTER ene_${part}_sources EXCLUDE REGEX "${pattern}")
  endforeach()
endmacro()

# The optional modules that a test or an example needs.
set(ene_ip internet applications point-to-point flow-monitor)
set(ene_needs_ene-animation-test netanim)
set(ene_needs_ene-config-store-test config-store)
set(ene_needs_ene-ip-test ${ene_ip} bridge internet-apps traffic-control)
set(ene_needs_ene-ip-meter-test internet applications flow-monitor)
set(ene_needs_ene-flow-meter-test wifi internet applications flow-monitor)
set(ene_needs_ene-ip-waiting-test internet applications)
set(ene_needs_ene-wifi-test wifi)
set(ene_needs_ene-bss-test wifi)
set(ene_needs_ene-bss-busy-time-test wifi)
set(ene_needs_ene-bss-medium-test wifi)
set(ene_needs_ene-bss-switch-test wifi)
set(ene_needs_ene-bss-ip-test wifi internet applications bridge csma)
set(ene_needs_ene-wifi-scenario-test wifi)
set(ene_needs_ene-wifi-attributes-test wifi)
set(ene_needs_ene-wifi-rates-test wifi)
set(ene_needs_ene-fast-wifi-test wifi)
set(ene_needs_ene-fast-wifi-parts-test wifi)
set(ene_needs_ene-dense-wifi-test wifi)
set(ene_needs_ene-floor-plan-test wifi netanim)
set(ene_needs_ene-own-radios lr-wpan)
set(ene_needs_ene-wifi-channel-selection wifi)
set(ene_needs_ene-dense-wifi wifi)
set(ene_needs_ene-wifi-validation wifi)
set(ene_needs_ene-goodput internet applications)
set(ene_needs_ene-ip-traffic ${ene_ip})
set(ene_needs_ene-wifi-coexistence wifi)
set(ene_needs_ene-wifi-script wifi internet applications)

# Sets OUT to the targets that NAME needs, or to NOTFOUND if one is not available.
function(ene_find_needs name out)
  set(targets "")
  foreach(module IN LISTS ene_needs_${name})
    ene_module_target(${module} target)
    if(NOT target)
      message(STATUS "ene: leaving out ${name}, which needs ns-3's ${module} module")
      set(${out} NOTFOUND PARENT_SCOPE)
      return()
    endif()
    list(APPEND targets ${target})
  endforeach()
  set(${out} "${targets}" PARENT_SCOPE)
endfunction()

ene_module_target(netanim ene_netanim)
if(ene_netanim)
  list(APPEND ene_headers helper/output/ene-animation.h)
  set_source_files_properties(helper/study/ene-show.cc PROPERTIES COMPILE_DEFINITIONS ENE_HAVE_NETANIM)
else()
  ene_leave_out("/ene-animation")
endif()

ene_module_target(wifi ene_wifi)
if(ene_wifi)
  list(APPEND ene_headers model/wifi/ene-wifi-settings.h helper/wifi/ene-bss-helper.h helper/wifi/ene-fast-wifi-helper.h)
else()
  ene_leave_out("/wifi/")
endif()

ene_module_target(internet ene_internet)
if(ene_internet)
  ene_module_target(traffic-control target)
  list(APPEND ene_internet ${target})
  set_source_files_properties(helper/measure/ene-recorder.cc PROPERTIES COMPILE_DEFINITIONS ENE_HAVE_INTERNET)
else()
  ene_leave_out("/ene-ip-probe")
endif()

set(ene_tests "")
set(ene_test_libraries "")
file(GLOB ene_test_files RELATIVE ${ene_root} CONFIGURE_DEPENDS test/ene-*-test.cc)
foreach(file ${ene_test_files})
  get_filename_component(name ${file} NAME_WE)
  ene_find_needs(${name} needs)
  if(NOT needs STREQUAL "NOTFOUND")
    list(APPEND ene_tests ${file})
    list(APPEND ene_test_libraries ${needs})
  endif()
endforeach()

set_source_files_properties(
  helper/study/results/ene-result-store.cc
  PROPERTIES COMPILE_DEFINITIONS "ENE_VERSION=\"${ENE_VERSION}${ENE_VERSION_SUFFIX}\";ENE_NS3_VERSION=\"${ene_ns3_version}\""
)

# These follow the spectrum channel or the Wi-Fi MAC of each release. One without a number is the newest.
set(ene_ns3_minor 999)
if(ene_ns3_version MATCHES "^3\\.([0-9]+)")
  set(ene_ns3_minor ${CMAKE_MATCH_1})
endif()
set_source_files_properties(
  model/tdma/ene-air-monitor.cc model/tdma/ene-wifi-filter-guard.cc model/wifi/ene-bss-radio.cc
  PROPERTIES COMPILE_DEFINITIONS ENE_NS3_MINOR=${ene_ns3_minor}
)
