// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_METER_H
#define ENE_METER_H

#include "ns3/ene-link.h"

#include <cmath>

namespace ns3::ene
{

/// @addtogroup ene-results
/// @{

class Recorder;

/**
 * What became of some packets in a span of slots. Sizes include all headers above the link's own,
 * such as IP's and UDP's. What was offered and neither delivered nor dropped is still queued.
 */
struct TrafficFigures
{
    double offered{NAN};   //!< The offered load in bit/s
    double goodput{NAN};   //!< What was delivered, in bit/s
    double loss{NAN};      //!< The bytes dropped, as a share of those offered
    double delayMean{NAN}; //!< Of the delivered packets, in seconds since they were offered
    /// The 95th percentile, to within 0.4%.
    /// NaN unless each end of the span is marked or the run's own.
    double delayP95{NAN};
    int64_t offeredBytes{0};     //!< The bytes that were offered
    int64_t deliveredBytes{0};   //!< Those that were delivered
    int64_t droppedBytes{0};     //!< Those that were dropped
    int64_t deliveredPackets{0}; //!< The packets that were delivered
};

/// The traffic of one station, or of all.
struct Traffic
{
    TrafficFigures both;     //!< Both directions together
    TrafficFigures uplink;   //!< To the gateway or the access point
    TrafficFigures downlink; //!< From it
};

/// What the stations really did in a span of slots. A span in which nothing ran has zeros.
struct Measurement
{
    uint64_t start{0};          //!< The first slot
    uint64_t end{0};            //!< The slot after the last
    double welfare{0};          //!< The sum of the shares
    double throughput{0};       //!< The same in bit/s; NaN on a link whose rewards have no unit
    std::vector<double> shares; //!< Each station's reward per slot of the span
    std::vector<double> throughputs; //!< The same in bit/s, or NaN
    std::vector<uint64_t> slotsRun;  //!< By each station
    double geomean{0};               //!< Over the stations that ran, of the reward per slot run
    double jain{1};                  //!< Jain's index of the same
    double switchRate{0};            //!< Moves to another channel, per station and slot run
    uint64_t longestWait{0};         //!< Slots without a turn or, if the link has none, idle
    Allocation allocation; //!< The channel that each station used most; NO_CHANNEL if none
    Traffic traffic{};     //!< The packets of all stations; NaN if there have been none
    std::vector<Traffic> stationTraffic{}; //!< Those of each; empty if there have been none
    /// The share of the stations' transmissions that collided; NaN if stations take turns
    double collisionRate{NAN};
};

/// Says what a network delivered. It needs no truth and no horizon, and works on every link.
class Meter : public SimpleRefCount<Meter>
{
  public:
    /// Measures from slot 0, or from now if that has passed. Can be asked after Simulator::Destroy.
    static Ptr<Meter> Attach(Ptr<Link> link);
    /// For the judge, which shares its recorder.
    explicit Meter(Ptr<Recorder> recorder);
    ~Meter();

    /// Lets a span begin or end at this slot, which must not have passed.
    void Mark(uint64_t slot);
    /// @return the first slot that has not been measured yet, and marks it
    uint64_t MarkNow();

    /// @param start, end each a marked slot, or an end of the run or of a span of the series
    Measurement GetSpan(uint64_t start, uint64_t end);
    /// Up to now. Without a horizon, the run ends when its last station stops.
    Measurement GetWholeRun();
    /// @return the run so far, in equal spans but for the last;
    /// up to 200 fill the horizon or the run
    std::vector<Measurement> GetSeries();

  private:
    Ptr<Recorder> m_recorder;
};

/// @}

} // namespace ns3::ene

#endif // ENE_METER_H
