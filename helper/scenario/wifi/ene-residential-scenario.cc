// SPDX-License-Identifier: GPL-2.0-only

#include "ene-dense-wifi-scenario.h"
#include "ene-read-mark.h"

#include "ns3/uinteger.h"

namespace ns3::ene
{

namespace
{

/// The TGax residential scenario: flats of 10 x 10 x 3 m, with one network anywhere in each.
class ResidentialScenario : public DenseWifiScenario
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId tid = AddToCatalogue(
            "residential",
            "A block of flats with an 802.11ax network in each, as in the TGax scenario",
            TypeId("ns3::ene::ResidentialScenario")
                .SetParent<DenseWifiScenario>()
                .SetGroupName("Ene")
                .AddConstructor<ResidentialScenario>()
                .AddAttribute("Columns",
                              "The flats along x.",
                              UintegerValue(10),
                              MakeUintegerAccessor(&ResidentialScenario::m_columns),
                              MakeUintegerChecker<uint32_t>(1, 1000))
                .AddAttribute("Rows",
                              "The flats along y.",
                              UintegerValue(2),
                              MakeUintegerAccessor(&ResidentialScenario::m_rows),
                              MakeUintegerChecker<uint32_t>(1, 1000))
                .AddAttribute("Floors",
                              "The floors of the block. TGax has five.",
                              UintegerValue(1),
                              MakeUintegerAccessor(&ResidentialScenario::m_floors),
                              MakeUintegerChecker<uint32_t>(1, 100)));
        return tid;
    }

  private:
    static constexpr double SIDE = 10;

    Building GetBuilding() const override
    {
        return {SIDE, 5, 5};
    }

    uint32_t CountPlots() const override
    {
        return m_columns * m_rows * m_floors;
    }

    Plot GetPlot(uint32_t network) const override
    {
        for (ReadMark& mark : s_sizeRead)
        {
            mark.Set();
        }
        const uint32_t column = network % m_columns;
        const uint32_t row = network / m_columns % m_rows;
        return {SIDE * column, SIDE * row, network / (m_columns * m_rows), SIDE, false};
    }

    static inline ReadMark s_sizeRead[] = {ReadMark("ns3::ene::ResidentialScenario::Columns"),
                                           ReadMark("ns3::ene::ResidentialScenario::Rows"),
                                           ReadMark("ns3::ene::ResidentialScenario::Floors")};

    uint32_t m_columns{0};
    uint32_t m_rows{0};
    uint32_t m_floors{0};
};

} // namespace

NS_OBJECT_ENSURE_REGISTERED(ResidentialScenario);

} // namespace ns3::ene
