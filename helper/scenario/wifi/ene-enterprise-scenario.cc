// SPDX-License-Identifier: GPL-2.0-only

#include "ene-dense-wifi-scenario.h"
#include "ene-read-mark.h"

#include "ns3/uinteger.h"

namespace ns3::ene
{

namespace
{

/// The TGax enterprise scenario: offices of 20 x 20 m, with an access point in the middle of each
/// quarter. Its clients are anywhere in that quarter.
class EnterpriseScenario : public DenseWifiScenario
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId tid = AddToCatalogue(
            "enterprise",
            "A floor of offices with four 802.11ax networks in each, as in the TGax scenario",
            TypeId("ns3::ene::EnterpriseScenario")
                .SetParent<DenseWifiScenario>()
                .SetGroupName("Ene")
                .AddConstructor<EnterpriseScenario>()
                .AddAttribute("Columns",
                              "The offices along x.",
                              UintegerValue(4),
                              MakeUintegerAccessor(&EnterpriseScenario::m_columns),
                              MakeUintegerChecker<uint32_t>(1, 1000))
                .AddAttribute("Rows",
                              "The offices along y.",
                              UintegerValue(2),
                              MakeUintegerAccessor(&EnterpriseScenario::m_rows),
                              MakeUintegerChecker<uint32_t>(1, 1000)));
        return tid;
    }

  private:
    static constexpr double SIDE = 20;

    Building GetBuilding() const override
    {
        return {SIDE, 10, 7};
    }

    uint32_t CountPlots() const override
    {
        return 4 * m_columns * m_rows;
    }

    Plot GetPlot(uint32_t network) const override
    {
        for (ReadMark& mark : s_sizeRead)
        {
            mark.Set();
        }
        const uint32_t column = network % (2 * m_columns);
        const uint32_t row = network / (2 * m_columns);
        return {SIDE / 2 * column, SIDE / 2 * row, 0, SIDE / 2, true};
    }

    static inline ReadMark s_sizeRead[] = {ReadMark("ns3::ene::EnterpriseScenario::Columns"),
                                           ReadMark("ns3::ene::EnterpriseScenario::Rows")};

    uint32_t m_columns{0};
    uint32_t m_rows{0};
};

} // namespace

NS_OBJECT_ENSURE_REGISTERED(EnterpriseScenario);

} // namespace ns3::ene
