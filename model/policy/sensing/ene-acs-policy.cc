// SPDX-License-Identifier: GPL-2.0-only

#include "ene-scanning-policy.h"

#include "ns3/log.h"
#include "ns3/uinteger.h"

#include <algorithm>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneAcsPolicy");

namespace
{

/**
 * The automatic channel selection of hostapd, which most routers run. An access point scans before
 * it sends anything, takes the channel that was least busy, and stays there for good. Of equal ones
 * it takes the lowest. Access points start in the order of their numbers, each when the one before
 * has chosen, since all would make the same choice if they scanned together.
 */
class AcsPolicy : public ScanningPolicy
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId tid = AddToCatalogue(
            "acs",
            "Takes the least busy channel once, at start-up, as hostapd does",
            TypeId("ns3::ene::AcsPolicy")
                .SetParent<ScanningPolicy>()
                .SetGroupName("Ene")
                .AddConstructor<AcsPolicy>()
                .AddAttribute("ScanSlots",
                              "The length of its scan, which stands for hostapd's five. The next "
                              "station starts so much later.",
                              UintegerValue(5),
                              MakeUintegerAccessor(&AcsPolicy::m_scanSlots),
                              MakeUintegerChecker<uint32_t>(1)));
        return tid;
    }

    Senses GetSenses() const override
    {
        return Senses::FromNames("busy-time stations");
    }

    std::string GetWarning(uint32_t stations,
                           uint32_t /* channels */,
                           uint64_t slots) const override
    {
        const uint64_t startUp = uint64_t{stations} * m_scanSlots;
        if (startUp <= slots / 10)
        {
            return "";
        }
        return "under acs, the last station starts only at slot " + std::to_string(startUp) +
               ", which lowers the figures of the whole run: run for at least " +
               std::to_string(10 * startUp) + " slots, or lower its ScanSlots";
    }

    void Reset(uint64_t slot) override
    {
        m_candidates = ListCandidates();
        m_scanStart = std::max(slot, GetFirstSlot() + uint64_t{GetStationNumber()} * m_scanSlots);
        m_channel = NO_CHANNEL;
    }

    Hold Decide(uint64_t slot) override
    {
        m_scanning = m_channel == NO_CHANNEL && slot >= m_scanStart;
        if (m_channel != NO_CHANNEL)
        {
            return {m_channel, FOREVER};
        }
        return {NO_CHANNEL, m_scanning ? m_scanSlots : m_scanStart - slot};
    }

    void Observe(const Hold& /* hold */, double /* meanReward */) override
    {
        if (!m_scanning)
        {
            return;
        }
        const std::vector<double>& busy = GetBusyShares();
        m_channel =
            *std::min_element(m_candidates.begin(),
                              m_candidates.end(),
                              [&busy](uint32_t a, uint32_t b) { return busy[a] < busy[b]; });
        NS_LOG_INFO(GetLogName() << " takes " << m_channel << " by the busy shares "
                                 << ShowNumbers(busy));
    }

  private:
    uint32_t m_scanSlots{0};
    std::vector<uint32_t> m_candidates;
    uint64_t m_scanStart{0};
    bool m_scanning{false};
    int32_t m_channel{NO_CHANNEL};
};

} // namespace

NS_OBJECT_ENSURE_REGISTERED(AcsPolicy);

} // namespace ns3::ene
