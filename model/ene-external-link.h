// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_EXTERNAL_LINK_H
#define ENE_EXTERNAL_LINK_H

#include "ene-link.h"

#include <functional>

namespace ns3::ene
{

/// @addtogroup ene-links
/// @{

/**
 * A link over radios of your own. It tells you when to tune a station, and you tell it what each
 * station has delivered. It has no turns and no utilities, so it runs the policies that learn from
 * their reward alone, and with SetBusyTimeSource those that sense busy time. Make SlotDuration long
 * enough for several frames.
 */
class ExternalLink : public Link
{
  public:
    /// @return the type, with its attributes and trace sources
    static TypeId GetTypeId();

    /// Moves a station to a channel, or with NO_CHANNEL silences it. Stations begin silent.
    using Tuner = std::function<void(uint32_t station, int32_t channel)>;

    /**
     * @param stations the nodes that decide, one for each group of radios that moves together
     * @param bestThroughput the bit/s that a reward of 1 stands for: about the most that a station
     * can deliver, as policies expect rewards from 0 to 1
     */
    void Attach(const NodeContainer& stations,
                uint32_t channels,
                double bestThroughput,
                Tuner tuner);
    /// The same for radios whose choices are more than channels. The tuner gets an action's number.
    void Attach(const NodeContainer& stations,
                const std::vector<Action>& actions,
                double bestThroughput,
                Tuner tuner);
    /// Credits a station with what has arrived just now. Nothing counts while it is not running.
    void Deliver(uint32_t station, uint64_t bytes);
    /// Adds to the time for which a running station has sent. Results then have its airtime.
    void AddAirtime(uint32_t station, Time time);

    /// Gives the total time so far in which a station has heard others on a channel.
    using BusyTimeSource = std::function<Time(uint32_t station, uint32_t channel)>;
    /// Lets policies sense busy time. The link asks at the start and at the end of each hold.
    void SetBusyTimeSource(BusyTimeSource source);

    /// Has the animation show these nodes on the station's channel too.
    void AddFollowers(uint32_t station, const NodeContainer& nodes);

    double Measure(uint32_t station, uint64_t slots) override;
    double GetEarned(uint32_t station) const override;
    Time GetBusyTime(uint32_t station, uint32_t channel) override;
    std::optional<Time> GetAirtime(uint32_t station) const override;
    void Validate() const override;
    NodeContainer GetFollowers(uint32_t station) const override;

  protected:
    LinkTraits DeclareTraits() const override;
    /// Lets go of the tuner and the followers.
    void DoDispose() override;

  private:
    struct Station
    {
        uint64_t bytes{0};
        uint64_t latestSlot{0};
        uint64_t latestBytes{0}; //!< Those of that slot, which count when it has ended
        double measured{0};      //!< Its earnings at the last Measure
        uint64_t windowStart{0}; //!< The first of the slots over which its reward is checked
        uint64_t bytesBeforeWindow{0};
        std::optional<Time> airtime{};
        NodeContainer followers{};
    };

    void Retune(uint32_t station, int32_t from, int32_t to) override;
    /// Warns if the rewards of the station are far above 1.
    void CheckBestThroughput(Station& station, uint64_t slot) const;

    double m_bestThroughput{0};
    Tuner m_tuner;
    BusyTimeSource m_busyTime;
    std::vector<Station> m_stations;
};

/// @}

} // namespace ns3::ene

#endif // ENE_EXTERNAL_LINK_H
