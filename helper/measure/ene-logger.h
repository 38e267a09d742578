// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_LOGGER_H
#define ENE_LOGGER_H

#include "ns3/ene-access-policy.h"
#include "ns3/ene-link.h"

#include <fstream>
#include <functional>
#include <set>

namespace ns3::ene
{

/// Writes throughput.csv and estimates.csv for one network, and closes them in Simulator::Destroy.
class Logger : public SimpleRefCount<Logger>, private SlotClock::Client
{
  public:
    /**
     * @param slotsPerRow within a phase, channel changes closer than this share a row
     * @param leastRows if the horizon is too near for so many such rows, rows also end at even
     * steps
     * @param onBegin is called before the logs of an earlier run are replaced
     */
    static void Attach(Ptr<Link> link,
                       const std::string& folder,
                       uint64_t slotsPerRow,
                       uint64_t leastRows,
                       std::function<void()> onBegin);

  private:
    struct Station
    {
        StationState state;
        uint64_t rowStart{0};
        double earnedAtStart{0};
        uint64_t since{0};
        std::vector<uint64_t> slotsOn; //!< In this row, for each channel
    };

    Logger(Ptr<Link> link, const std::string& folder, uint64_t slotsPerRow);
    /// Replaces the files of an earlier run. This waits for the first row, so that a run which is
    /// refused leaves them alone.
    void BeginFiles();
    void OnState(uint64_t slot, uint32_t station, const StationState& state);
    void EndHold(uint64_t slot) override;
    /// @return the slot at which all rows end next, if there is one
    uint64_t BeginHold(uint64_t slot) override;
    void FollowPolicies(uint32_t station);
    static void OnEstimate(Logger* logger,
                           uint32_t station,
                           uint32_t epoch,
                           uint32_t stations,
                           const std::vector<double>& utilities);
    void Count(uint64_t slot, uint32_t station);
    void EndRow(uint64_t slot, uint32_t station);
    std::string Identify(uint32_t station) const;
    void RequireWritten();
    void Close();

    Ptr<Link> m_link;
    std::string m_folder;
    uint64_t m_slotsPerRow;
    uint64_t m_leastRows{0};
    uint32_t m_running{0}; //!< The number of stations that are running
    std::vector<Station> m_stations;
    std::vector<uint32_t> m_nodeIds;
    std::set<Ptr<AccessPolicy>> m_followed;
    std::ofstream m_throughput;
    std::ofstream m_estimates;
    std::function<void()> m_onBegin;
    bool m_begun{false};
};

} // namespace ns3::ene

#endif // ENE_LOGGER_H
