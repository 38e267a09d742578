// SPDX-License-Identifier: GPL-2.0-only

#include "ns3/test.h"

/// An installed ns-3 has the test runner's code, but not its program.
int
main(int argc, char** argv)
{
    return ns3::TestRunner::Run(argc, argv);
}
