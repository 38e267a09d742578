// SPDX-License-Identifier: GPL-2.0-only

/// \file Plots every policy's final efficiency against the number of stations.

#include "ns3/ene-module.h"

#include <iostream>

using namespace ns3;

static void
Run(int argc, char** argv)
{
    ene::StudyOptions options;
    options.policy = "signalling,ene,ucb,random,oracle";
    options.scenario = "uniform";
    options.channels = 4;
    options.slots = 1900000;
    uint32_t most = 32;
    ene::Flags flags("ene-scaling", "Plots final efficiency against the number of stations.");
    flags.Add("stations", "N doubles from 2 up to this", most);
    flags.Add("channels", "M", options.channels);
    flags.Add("slots", "Slots in a trial", options.slots);
    flags.Add("trials", "Trials for each N", options.trials);
    flags.Add("out", "The result folder; auto is a new one under results/", options.out);
    flags.Add("overwrite", "Replace the results in the folder", options.overwrite);
    flags.Parse(argc, argv);
    ene::Require(most >= 2 && most <= ene::MAX_STATIONS,
                 "--stations must be 2 to ",
                 ene::MAX_STATIONS);
    const std::string out = ene::MakeResultFolder(options.out,
                                                  "scaling",
                                                  {"scaling.png", "scaling.plt"},
                                                  options.overwrite);

    ene::PlotPanel panel{"Uniform utilities, with 95% intervals", "stations", "final efficiency"};
    for (uint32_t stations = 2; stations <= most; stations *= 2)
    {
        options.stations = stations;
        options.out = out + "/stations-" + std::to_string(stations);
        const auto results = ene::RunStudy(options, std::cout);
        panel.curves.resize(results.size());
        for (size_t i = 0; i < results.size(); ++i)
        {
            const ene::MeanInterval last = results[i].figures.at("efficiency_final");
            panel.curves[i].title = results[i].policy;
            panel.curves[i].points.push_back(
                {static_cast<double>(stations), last.mean, last.low, last.high});
        }
        if (!results[0].exact)
        {
            panel.marks.emplace_back(stations, "optimum not exact");
        }
    }
    ene::WritePlot(out + "/scaling", {panel});
    std::cout << "the plot is " << out << "/scaling.png\n";
}

int
main(int argc, char** argv)
{
    return ene::RunProgram(Run, argc, argv);
}
