// SPDX-License-Identifier: GPL-2.0-only

#include "ns3/ene-module.h"
#include "ns3/simulator.h"

#include <iostream>

using namespace ns3;

static void
Run(int /* argc */, char** /* argv */)
{
    const NodeContainer stations(2);
    ene::EneHelper helper;
    helper.InstallDevices(CreateObject<Node>(),
                          stations,
                          ene::UtilityMatrix({{1, 0.5}, {0.6, 0.9}}));
    helper.SetPolicy("signalling");
    helper.Install(stations);
    helper.AssignStreams(0);
    helper.StopAfter(100000);
    const Ptr<ene::Judge> judge = helper.EnableJudge();
    Simulator::Run();
    Simulator::Destroy();
    std::cout << "final efficiency " << judge->GetFinal().efficiency << "\n";
    ene::Require(judge->GetFinal().efficiency > 0.99, "the stations did not find their channels");
}

int
main(int argc, char** argv)
{
    return ene::RunProgram(Run, argc, argv);
}
