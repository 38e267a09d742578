// SPDX-License-Identifier: GPL-2.0-only

#include "ene-wifi-filter-guard.h"

#if ENE_NS3_MINOR == 39
#include "ns3/spectrum-transmit-filter.h"
#endif

namespace ns3::ene
{

#if ENE_NS3_MINOR == 39

namespace
{

/// Stands before the Wi-Fi filter, and decides for each receiver which filter comes next.
class Guard : public SpectrumTransmitFilter
{
  public:
    explicit Guard(Ptr<SpectrumTransmitFilter> wifi)
        : m_wifi(wifi)
    {
        SetNext(wifi);
    }

  private:
    bool DoFilter(Ptr<const SpectrumSignalParameters> /* params */,
                  Ptr<const SpectrumPhy> receiver) override
    {
        const bool wifi =
            receiver->GetInstanceTypeId().GetName() == "ns3::WifiSpectrumPhyInterface";
        SetNext(wifi ? m_wifi : ConstCast<SpectrumTransmitFilter>(m_wifi->GetNext()));
        return false;
    }

    Ptr<SpectrumTransmitFilter> m_wifi;
};

} // namespace

void
GuardAgainstWifiFilter(Ptr<SpectrumChannel> channel)
{
    Ptr<SpectrumTransmitFilter> before;
    auto filter = ConstCast<SpectrumTransmitFilter>(channel->GetSpectrumTransmitFilter());
    while (filter)
    {
        const bool isWifi = filter->GetInstanceTypeId().GetName() == "ns3::WifiBandwidthFilter";
        if (isWifi && !DynamicCast<Guard>(before))
        {
            const auto guard = CreateObject<Guard>(filter);
            if (before)
            {
                before->SetNext(guard);
            }
            else
            {
                channel->AddSpectrumTransmitFilter(guard);
            }
        }
        before = filter;
        filter = ConstCast<SpectrumTransmitFilter>(filter->GetNext());
    }
}

#else

void
GuardAgainstWifiFilter(Ptr<SpectrumChannel> /* channel */)
{
}

#endif

} // namespace ns3::ene
