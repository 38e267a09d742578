// SPDX-License-Identifier: GPL-2.0-only

/**
 * @file
 * Twenty flats have a Wi-Fi network each, and every access point learns its channel, width and
 * power from what its own network delivers. The run writes a floor plan and a NetAnim trace.
 */

#include "ns3/ene-study.h"

using namespace ns3;

static void
Run(int argc, char** argv)
{
    ene::StudyOptions options;
    options.scenario = "residential";
    options.widths = "20,40";
    options.powers = "10,20";
    options.policy = "q-learning";
    options.slots = 12000; // ten minutes
    options.reference = "none";
    ene::ShowOptions show{"dense-wifi"};
    ene::Flags flags("ene-dense-wifi",
                     "Access points in a block of flats learn their channels, widths and powers.");
    options.AddRunTo(flags);
    flags.Add("link",
              "With statistical (auto), the fast model. With packet, ns-3's Wi-Fi",
              options.link);
    flags.Add("animation", "Write a NetAnim trace", show.animation);
    flags.Parse(argc, argv);
    ene::ShowRun(options, show);
}

int
main(int argc, char** argv)
{
    return ene::RunProgram(Run, argc, argv);
}
