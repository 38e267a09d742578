# SPDX-License-Identifier: GPL-2.0-only
# Registers the tests with CTest. In an ns-3 source tree, test.py runs them instead.

include_directories(${ene_folders}) # tests may use the headers that are not public

list(TRANSFORM ene_tests PREPEND ${ene_root}/ OUTPUT_VARIABLE files)
add_executable(ene-test-runner test-runner.cc ${files})
target_link_libraries(ene-test-runner PRIVATE ene ${ene_test_libraries} ZLIB::ZLIB)
target_precompile_headers(ene-test-runner PRIVATE test-support.h)
set_target_properties(ene-test-runner PROPERTIES UNITY_BUILD_UNIQUE_ID ENE_FILE)
# The time goes into the library, not into the tests' own code.
target_compile_options(ene-test-runner PRIVATE -O0)

# test/ene-TOPIC-test.cc holds the suite ene-TOPIC.
foreach(file ${ene_tests})
  string(REGEX REPLACE "test/(.*)-test.cc" "\\1" suite ${file})
  add_test(NAME ${suite} COMMAND ene-test-runner --suite=${suite} --verbose)
endforeach()

# Each example runs as examples-to-run.py lists it.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS examples-to-run.py)
file(STRINGS examples-to-run.py lines REGEX "^ *\\(?\"ene-")
foreach(line ${lines})
  string(REGEX REPLACE "[^\"]*\"([^\"]*)\".*" "\\1" command "${line}")
  separate_arguments(command)
  list(GET command 0 name)
  if(TARGET ${name})
    add_test(NAME example-${name} COMMAND ${command})
  endif()
endforeach()

# After a change of attributes: build/test/ene-attribute-tables > doc/attribute-tables.inc
ene_add_program(ene-attribute-tables ../utils/ene-attribute-tables.cc)
add_test(NAME manual-tables COMMAND sh -c "\"$0\" | diff - \"$1\"" $<TARGET_FILE:ene-attribute-tables> ${ene_root}/doc/attribute-tables.inc)

if(ENE_EXAMPLES)
  file(GLOB scripts CONFIGURE_DEPENDS programs/*-test.sh)
  foreach(script ${scripts})
    get_filename_component(name ${script} NAME_WE)
    add_test(NAME programs-${name} COMMAND bash ${script} ${PROJECT_BINARY_DIR}/examples)
    set_tests_properties(programs-${name} PROPERTIES SKIP_RETURN_CODE 77)
  endforeach()

  # The Python package. Without the virtual environment that utils/test makes, these are skipped.
  ene_add_program(ene-python-partner python-partner.cc)
  file(GLOB files CONFIGURE_DEPENDS ${ene_root}/bindings/python/tests/test_*.py)
  foreach(file ${files})
    string(REGEX REPLACE ".*/test_(.*).py" "python-\\1" name ${file})
    add_test(NAME ${name} COMMAND sh -c "[ -x \"$0\" ] || exit 77; \"$0\" -q -p no:cacheprovider \"$1\"" ${PROJECT_BINARY_DIR}/python/bin/pytest ${file})
    set_tests_properties(
      ${name} PROPERTIES SKIP_RETURN_CODE 77 TIMEOUT 600
      ENVIRONMENT "ENE_PROGRAM=$<TARGET_FILE:ene-study>;ENE_PARTNER=$<TARGET_FILE:ene-python-partner>"
    )
  endforeach()
endif()
