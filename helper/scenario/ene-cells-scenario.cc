// SPDX-License-Identifier: GPL-2.0-only

#include "ene-scenario.h"
#include "ene-warning.h"

#include "ns3/double.h"
#include "ns3/uinteger.h"

namespace ns3::ene
{

namespace
{

/// Each cell is a network with the stations that are asked for. All share one spectrum channel.
class CellsScenario : public Scenario
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId tid = AddToCatalogue(
            "cells",
            "Gateways that interfere, each with --stations of its own",
            TypeId("ns3::ene::CellsScenario")
                .SetParent<Scenario>()
                .SetGroupName("Ene")
                .AddConstructor<CellsScenario>()
                .AddAttribute("Cells",
                              "How many gateways there are.",
                              UintegerValue(4),
                              MakeUintegerAccessor(&CellsScenario::m_cells),
                              MakeUintegerChecker<uint32_t>(1, 1000))
                .AddAttribute("Rows",
                              "They stand on a square grid of so many rows.",
                              UintegerValue(1),
                              MakeUintegerAccessor(&CellsScenario::m_rows),
                              MakeUintegerChecker<uint32_t>(1, 1000))
                .AddAttribute("Spacing",
                              "From one to the next, in metres.",
                              DoubleValue(35),
                              MakeDoubleAccessor(&CellsScenario::m_spacing),
                              MakeDoubleChecker<double>(1, 1e5))
                .AddAttribute("Nearest",
                              "The least distance of a station from its gateway, in metres.",
                              DoubleValue(5),
                              MakeDoubleAccessor(&CellsScenario::m_nearest),
                              MakeDoubleChecker<double>(0, 1e5))
                .AddAttribute("Farthest",
                              "The greatest.",
                              DoubleValue(15),
                              MakeDoubleAccessor(&CellsScenario::m_farthest),
                              MakeDoubleChecker<double>(1, 1e5)));
        return tid;
    }

    Defaults GetDefaults() const override
    {
        return {1, 2, 50000};
    }

    void Build(World& world) override
    {
        const uint32_t columns = (m_cells + m_rows - 1) / m_rows;
        if (const uint32_t rows = (m_cells + columns - 1) / columns; rows < m_rows)
        {
            Warn(m_cells,
                 " cells fill only ",
                 rows,
                 " of the ",
                 m_rows,
                 " Rows, as each row is filled before the next: choose Rows that divide Cells");
        }
        for (uint32_t cell = 0; cell < m_cells; ++cell)
        {
            const uint32_t row = cell / columns;
            // NetAnim's grid covers only positive coordinates.
            const Vector centre(m_farthest + m_spacing * (cell % columns),
                                m_farthest + m_spacing * row,
                                0);
            const Ptr<Node> gateway = World::MakeNode(centre);
            NodeContainer stations;
            for (uint32_t n = 0; n < world.GetNStations(); ++n)
            {
                stations.Add(World::MakeNode(centre + world.DrawPosition(m_nearest, m_farthest)));
            }
            world.InstallRadios(gateway, stations);
        }
    }

    uint64_t GetSampleSlots() const override
    {
        return 2000;
    }

  private:
    uint32_t m_cells{0};
    uint32_t m_rows{0};
    double m_spacing{0};
    double m_nearest{0};
    double m_farthest{0};
};

} // namespace

NS_OBJECT_ENSURE_REGISTERED(CellsScenario);

} // namespace ns3::ene
