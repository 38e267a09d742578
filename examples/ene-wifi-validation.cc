// SPDX-License-Identifier: GPL-2.0-only

/**
 * @file
 * Checks the fast model of Wi-Fi against ns-3's. Both run the same layouts, in which every network
 * holds one random action, and the plot has a mark for each network. It takes a study's flags.
 */

#include "ns3/csv-reader.h"
#include "ns3/ene-module.h"

#include <algorithm>
#include <iomanip>
#include <iostream>

using namespace ns3;

/// Holds one random action for good. A station draws the same one on both links.
class RandomPlanPolicy : public ene::AccessPolicy
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId tid = ene::AddToCatalogue("random-plan",
                                                "Holds one random action for the whole run",
                                                TypeId("RandomPlanPolicy")
                                                    .SetParent<ene::AccessPolicy>()
                                                    .AddConstructor<RandomPlanPolicy>());
        return tid;
    }

    void Reset(uint64_t /* slot */) override
    {
    }

    ene::Hold Decide(uint64_t /* slot */) override
    {
        return {static_cast<int32_t>(ene::PickAny(GetNChannels(), GetRandom())), ene::FOREVER};
    }

    void Observe(const ene::Hold& /* hold */, double /* meanReward */) override
    {
    }
};

NS_OBJECT_ENSURE_REGISTERED(RandomPlanPolicy);

/// @return a column of the table in this result file, with NaN for its empty cells
static std::vector<double>
ReadColumn(const std::string& path, const std::string& name)
{
    CsvReader table(path);
    table.FetchNextRow();
    size_t column = 0;
    for (std::string heading; table.GetValue(column, heading) && heading != name;)
    {
        ++column;
    }
    std::vector<double> values;
    while (table.FetchNextRow())
    {
        double value = 0;
        if (!table.IsBlankRow())
        {
            values.push_back(table.GetValue(column, value) ? value : NAN);
        }
    }
    return values;
}

/// @return a point for each row that has this figure on both links: x on ns-3's, y on the fast one
static std::vector<ene::PlotPoint>
Pair(const std::string& folder, const std::string& file, const std::string& figure)
{
    const std::vector<double> packet = ReadColumn(folder + "/packet/" + file, figure);
    const std::vector<double> fast = ReadColumn(folder + "/statistical/" + file, figure);
    std::vector<ene::PlotPoint> points;
    for (size_t row = 0; row < packet.size(); ++row)
    {
        if (!std::isnan(packet[row] + fast.at(row)))
        {
            points.push_back({packet[row], fast[row]});
        }
    }
    return points;
}

/// Prints how far the networks' figures differ. @return their plot
static ene::PlotPanel
Compare(const std::vector<ene::PlotPoint>& points,
        const std::string& title,
        const std::string& unit)
{
    double sum = 0;
    double error = 0;
    double largest = 0;
    std::vector<double> shares;
    for (const ene::PlotPoint& point : points)
    {
        sum += point.x;
        error += std::abs(point.y - point.x);
        largest = std::max({largest, point.x, point.y});
        shares.push_back(point.x == point.y ? 0 : std::abs(point.y / point.x - 1));
    }
    std::sort(shares.begin(), shares.end());
    std::cout << title << " of " << points.size() << " networks: mean " << sum / points.size()
              << " " << unit << " on ns-3; mean error " << 100 * error / sum
              << "% of that; median error " << 100 * shares[shares.size() / 2]
              << "% of a network's own\n";
    return {title + " of each network",
            "ns-3's Wi-Fi, " + unit,
            "fast model, " + unit,
            {{"", points, ene::PlotCurve::MARKS},
             {"", {{0, 0}, {largest, largest}}, ene::PlotCurve::LEVEL}}};
}

static void
Run(int argc, char** argv)
{
    ene::StudyOptions options;
    options.widths = "20,40,80";
    options.powers = "5,10,15,20";
    options.policy = "random-plan";
    options.slots = 60;
    options.trials = 4;
    options.reference = "none";
    ene::Flags flags("ene-wifi-validation",
                     "The fast model of Wi-Fi against ns-3's own, by default on ten flats.");
    options.AddTo(flags);
    flags.Parse(argc, argv);
    options.scenario = options.scenario.value_or("residential[Columns=5]");
    ene::Require(options.link == "auto" && !options.sweep && !options.slice,
                 "this runs both links in full, and takes no --link, --sweep or --slice");

    const std::string folder = ene::MakeResultFolder(options.out, "wifi-validation", {}, true);
    for (const char* link : {"statistical", "packet"})
    {
        options.link = link;
        options.out = folder + "/" + link;
        ene::RunStudy(options, std::cout);
        std::cout << "\n";
    }

    std::cout << std::fixed << std::setprecision(1);
    std::vector<ene::PlotPanel> panels{
        Compare(Pair(folder, "stations.csv", "throughput_mbps"), "Goodput", "Mb/s")};
    if (const auto delays = Pair(folder, "stations.csv", "delay_mean_ms"); !delays.empty())
    {
        panels.push_back(Compare(delays, "Mean delay", "ms"));
    }
    double least = HUGE_VAL;
    double most = 0;
    for (const ene::PlotPoint& total : Pair(folder, "trials.csv", "total_mbps"))
    {
        least = std::min(least, total.y / total.x);
        most = std::max(most, total.y / total.x);
    }
    std::cout << std::setprecision(3) << "The total of a layout is from " << least << " to " << most
              << " times ns-3's.\nThe plot is in " << folder << "\n";
    ene::WritePlot(folder + "/validation", panels, options.plots);
}

int
main(int argc, char** argv)
{
    return ene::RunProgram(Run, argc, argv);
}
