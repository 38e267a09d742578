// SPDX-License-Identifier: GPL-2.0-only

/// \file Four stations learn to share two channels. Made to be copied.

#include "ns3/core-module.h"
#include "ns3/ene-module.h"
#include "ns3/mobility-module.h"

#include <iostream>

using namespace ns3;

static void
Run(int argc, char** argv)
{
    uint64_t slots = 1900000;
    std::string out = "results/ene-simple";
    ene::Flags flags("ene-simple", "Four stations learn to share two channels.");
    flags.Add("slots", "Slots to run", slots);
    flags.Add("out", "The folder for the logs", out);
    flags.Parse(argc, argv);

    NodeContainer gateway(1);
    NodeContainer stations(4);
    MobilityHelper mobility; // a row: the gateway, then a station every 15 m
    mobility.SetPositionAllocator("ns3::GridPositionAllocator", "DeltaX", DoubleValue(15));
    mobility.Install(NodeContainer(gateway, stations));

    ene::EneHelper helper;
    helper.SetChannels(2);
    helper.SetPolicy("ns3::ene::EnePolicy"); // or "signalling"
    helper.InstallDevices(gateway.Get(0), stations);
    helper.AssignStreams(0);
    helper.Survey(); // the true utilities, for the judge alone
    helper.Install(stations);
    helper.AssignStreams(0);
    helper.StopAfter(slots);
    helper.EnableLogging(out);
    const Ptr<ene::Judge> judge = helper.EnableJudge();

    Simulator::Run();
    Simulator::Destroy();
    std::cout << "final efficiency " << judge->GetFinal().efficiency << "; logs in " << out << "\n";
}

int
main(int argc, char** argv)
{
    return ene::RunProgram(Run, argc, argv);
}
