// SPDX-License-Identifier: GPL-2.0-only

#include "ene-running-mean.h"

#include "ns3/double.h"
#include "ns3/ene-access-policy.h"
#include "ns3/integer.h"
#include "ns3/log.h"
#include "ns3/uinteger.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EnePatiencePolicy");

namespace
{

/**
 * A war of attrition for every channel but one, on which the losers wait. The manual has it as
 * pseudocode, in the same words. All times are counted in blocks of BlockSlots slots, also in
 * a RunningMean.
 */
class PatiencePolicy : public AccessPolicy
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId tid = AddToCatalogue(
            "patience",
            "From rewards alone: the station with most to gain outlasts its rivals",
            TypeId("ns3::ene::PatiencePolicy")
                .SetParent<AccessPolicy>()
                .SetGroupName("Ene")
                .AddConstructor<PatiencePolicy>()
                .AddAttribute(
                    "BlockSlots",
                    "It decides at most once in so many slots. All stations should agree.",
                    UintegerValue(8),
                    MakeUintegerAccessor(&PatiencePolicy::m_blockSlots),
                    MakeUintegerChecker<uint32_t>(1))
                .AddAttribute("Patience",
                              "Multiplies the time for which a station bears company on a channel. "
                              "All stations should agree.",
                              DoubleValue(17),
                              MakeDoubleAccessor(&PatiencePolicy::m_patience),
                              MakeDoubleChecker<double>(1e-6, 1e12))
                .AddAttribute("SharedChannel",
                              "The channel on which stations wait, or -1 for the last one. All "
                              "stations must agree.",
                              IntegerValue(-1),
                              MakeIntegerAccessor(&PatiencePolicy::m_sharedChannel),
                              MakeIntegerChecker<int32_t>(-1)));
        return tid;
    }

    void Validate(uint32_t channels) const override
    {
        AccessPolicy::Validate(channels);
        Require(m_sharedChannel < static_cast<int32_t>(channels),
                "the SharedChannel of patience is ",
                m_sharedChannel,
                ", but the last channel is ",
                channels - 1);
    }

    Hold Decide(uint64_t /* slot */) override
    {
        const int32_t previous = m_channel;
        if (m_visit.look.slots == 0 && m_visit.rise.slots == 0) // no test is under way
        {
            m_channel = ChooseChannel();
        }
        m_retuning = 0;
        if (m_channel != previous)
        {
            m_visit = Visit();
            m_visit.vigil = m_records[m_channel].visitsToVigil == 1;
            m_retuning = previous != NO_CHANNEL ? GetSwitchingDelay() : 0;
        }
        if (m_channel != m_shared && m_visit.blocks > m_visit.pauseAt)
        {
            // Stations that have only ever shared this channel would all think that they are alone.
            m_visit.pauseAt = m_visit.blocks * GetRandom().GetValue(2, 4);
            return {NO_CHANNEL, m_blockSlots};
        }
        const auto blocks = static_cast<uint64_t>(m_channel == m_shared ? GetWait() : 1);
        return {m_channel, m_retuning + blocks * m_blockSlots};
    }

    void Observe(const Hold& hold, double meanReward) override
    {
        if (hold.channel == NO_CHANNEL)
        {
            return;
        }
        const auto slots = static_cast<double>(hold.slots - m_retuning);
        const double reward = meanReward * static_cast<double>(hold.slots) / slots;
        const double blocks = slots / m_blockSlots;
        Record& record = m_records[m_channel];
        m_age += blocks;
        record.played += blocks;
        m_visit.blocks += blocks;
        if (m_channel == m_shared)
        {
            record.Refine(reward, blocks);
            return;
        }
        MeasureNoise(reward);
        m_visit.look.Add(reward, 1);
        if (m_differences >= FEWEST_DIFFERENCES)
        {
            Interpret(record, reward);
        }
    }

  private:
    static constexpr double MEMORY = 200;           //!< The most blocks that a mean rests on
    static constexpr double FEWEST_DIFFERENCES = 8; //!< Before the noise counts as known
    static constexpr double SHORTEST_BAN = 10;
    static constexpr double LONG_STAY = 400; //!< Longer than a contest lasts

    /// What the station knows of one channel.
    struct Record
    {
        double level{0};          //!< The reward when alone; on the shared channel, the plain mean
        double weight{0};         //!< How many blocks the level rests on
        double played{0};         //!< All blocks on this channel
        double ban{SHORTEST_BAN}; //!< The mean length of the next ban
        double opensAt{0};        //!< The age at which the latest ban ends
        int visitsToVigil{0};     //!< Counts down from the loss of a channel that it held

        void Refine(double mean, double blocks)
        {
            weight = std::max(blocks, std::min(weight + blocks, MEMORY));
            level += (mean - level) * blocks / weight;
        }
    };

    /// What has happened since the station came to its channel.
    struct Visit
    {
        double blocks{0};
        double lastReward{0};
        double pauseAt{LONG_STAY}; //!< After so many blocks it is silent for one
        double alone{0};           //!< Blocks without company, since the level was last replaced
        double borne{0};           //!< Blocks of company, which those without it soon cancel
        bool vigil{false};         //!< Whether it stays longer than any rival would
        RunningMean company;       //!< The latest blocks with company, in a row
        RunningMean look;          //!< The blocks that may yet prove to have had company
        RunningMean rise;          //!< The blocks that may yet prove the level too low
    };

    void Reset(uint64_t /* slot */) override
    {
        m_shared = m_sharedChannel >= 0 ? m_sharedChannel : GetNChannels() - 1;
        m_records.assign(GetNChannels(), Record());
        m_indices.resize(GetNChannels());
        for (Record& record : m_records)
        {
            record.opensAt = GetRandom().GetValue(0, 2 * SHORTEST_BAN);
        }
        m_records[m_shared].opensAt = 0;
        m_channel = NO_CHANNEL;
        m_visit = Visit();
        m_age = 0;
        m_noise = 0;
        m_differences = 0;
    }

    /// @return the standard error of a level
    double GetError(const Record& record) const
    {
        return record.weight > 0 ? m_noise / std::sqrt(record.weight) : 0;
    }

    /// @return a reward that the station is sure it can earn somewhere
    double GetScale() const
    {
        double scale = 0;
        for (const Record& record : m_records)
        {
            scale = std::max(scale, record.level - 2 * GetError(record));
        }
        return scale;
    }

    /// @return the channel with the largest upper confidence bound, of those that are not banned
    int32_t ChooseChannel()
    {
        const double bonus = 1.2 * (m_noise + 0.6 * GetScale()) * std::sqrt(std::log(m_age + 2));
        for (size_t m = 0; m < m_records.size(); ++m)
        {
            const Record& record = m_records[m];
            const double index =
                record.played > 0 ? record.level + bonus / std::sqrt(record.played) : HUGE_VAL;
            m_indices[m] = record.opensAt <= m_age ? index : -HUGE_VAL;
        }
        NS_LOG_LOGIC(GetLogName() << " has the indices " << ShowNumbers(m_indices));
        return static_cast<int32_t>(PickBest(m_indices, GetRandom()));
    }

    /// @return the next hold on the shared channel. It doubles, but ends when a ban does.
    double GetWait() const
    {
        double wait = std::clamp(m_visit.blocks, 1.0, 128.0);
        for (const Record& record : m_records)
        {
            if (record.opensAt > m_age)
            {
                wait = std::min(wait, std::ceil(record.opensAt - m_age));
            }
        }
        return wait;
    }

    /// Differences of successive blocks show the noise, and are hardly moved by rivals.
    void MeasureNoise(double reward)
    {
        if (m_visit.blocks > 1)
        {
            constexpr double TO_DEVIATION = 0.886; // sqrt(pi) / 2, for normal noise
            const double deviation = TO_DEVIATION * std::abs(reward - m_visit.lastReward);
            m_differences = std::min(m_differences + 1, MEMORY);
            m_noise += (deviation - m_noise) / m_differences;
        }
        m_visit.lastReward = reward;
    }

    /// @return a factor that grows slowly with age. Later contests are rarer, and may be finer.
    double GetMaturity() const
    {
        return std::pow(m_age + 20, 0.25);
    }

    /// @return the level up to which a channel is not worth a contest
    double GetFaint() const
    {
        // The more channels look poor, the likelier it is that they are poor for all stations.
        const double unit = m_noise / GetMaturity();
        const double audible = 11 * unit / std::sqrt(GetNChannels());
        return std::clamp(0.7 * GetScale(), audible, 40 * unit);
    }

    /// @return by how much this channel's level exceeds that of the best other one that is open
    double GetGain(const Record& record) const
    {
        double elsewhere = 0;
        for (const Record& other : m_records)
        {
            if (&other != &record && other.opensAt <= m_age)
            {
                elsewhere = std::max(elsewhere, other.level);
            }
        }
        return std::max(0.0, record.level - elsewhere);
    }

    /// Runs the two sequential tests, for a rise and for company, and acts on their verdicts.
    void Interpret(Record& record, double reward)
    {
        const double faint = GetFaint();
        const double signal = std::max({record.level, faint, std::numeric_limits<double>::min()});
        const double blur = m_noise / signal;
        const double proof = 7 * m_noise * blur * (1 + 2 * blur);

        RunningMean& rise = m_visit.rise;
        rise.Add(reward, 1);
        const double excess = rise.sum - rise.slots * 1.25 * signal;
        if (excess <= 0 || record.weight == 0)
        {
            rise = RunningMean();
        }
        else if (excess > proof)
        {
            // A mean that has passed the test is too high, by about its standard error.
            Relearn(record, rise.Get() - m_noise / std::sqrt(rise.slots), rise.slots);
            return;
        }

        const RunningMean& look = m_visit.look;
        const double least = 0.83 * (record.level - 1.5 * GetError(record));
        const double shortfall = look.slots * least - look.sum;
        if (shortfall <= 0 || record.level <= faint)
        {
            AcceptLook(record, faint);
        }
        else if (shortfall >= proof)
        {
            BearCompany(record);
        }
        else if (shortfall * blur * blur >= 3.5 * record.level)
        {
            // A weak station that asked for the whole proof would outstay a stronger one. But these
            // blocks may be mere bad luck, and a level that left them out would be too high.
            record.Refine(look.Get(), look.slots);
            BearCompany(record);
        }
    }

    /// The look showed no company, or the level is too faint to tell.
    void AcceptLook(Record& record, double faint)
    {
        const RunningMean look = std::exchange(m_visit.look, RunningMean());
        record.Refine(look.Get(), look.slots);
        if (record.level > faint)
        {
            // One lucky block must not begin a contest anew, nor end a vigil.
            m_visit.alone += look.slots;
            m_visit.borne = std::max(0.0, m_visit.borne - 15 * look.slots);
            m_visit.vigil = m_visit.vigil && m_visit.alone < 25;
            m_visit.company = RunningMean();
        }
        else if (m_visit.rise.slots == 0)
        {
            Leave(record);
        }
    }

    /// The look showed company. The station leaves when its patience is used up.
    void BearCompany(Record& record)
    {
        const RunningMean look = std::exchange(m_visit.look, RunningMean());
        RunningMean& company = m_visit.company;
        company.Add(look.Get(), look.slots);
        m_visit.borne += look.slots;
        const double borne = m_visit.borne / (m_patience * GetMaturity());
        const double gain = GetGain(record);
        // The power keeps weak challengers brief. The lower line keeps small gains in their order,
        // and the upper one keeps rewards above 1 from filling the run with contests.
        const double bid = std::clamp(std::pow(gain, 4), 0.1 * gain, 2 * gain);
        if (!m_visit.vigil && borne > std::log1p(bid))
        {
            Leave(record);
        }
        else if (m_visit.vigil && borne > 1) // a rival with a gain of 1 leaves at ln 2
        {
            Relearn(record, company.Get(), company.slots);
        }
    }

    /// Replaces a level that has proved wrong.
    void Relearn(Record& record, double level, double blocks)
    {
        NS_LOG_INFO(GetLogName() << " finds the level " << level << " on channel " << m_channel);
        record.weight = 0;
        record.Refine(level, blocks);
        m_visit.look = m_visit.rise = m_visit.company = RunningMean();
        m_visit.alone = m_visit.borne = 0;
        m_visit.vigil = false;
    }

    /// Bans the channel: briefly if the station has held it, and otherwise for longer each time.
    void Leave(Record& record)
    {
        const double ban = std::max(SHORTEST_BAN, record.ban * std::exp(-m_visit.alone / 20));
        NS_LOG_INFO(GetLogName() << " gives up channel " << m_channel << " for about " << ban
                                 << " blocks");
        record.opensAt = m_age + ban * GetRandom().GetValue(0.5, 1.5);
        record.ban = 2 * ban;
        const bool held = m_visit.blocks > LONG_STAY;
        record.visitsToVigil = held ? 4 : std::max(record.visitsToVigil - 1, 0);
        m_visit = Visit();
    }

    uint32_t m_blockSlots{1};
    double m_patience{0};
    int32_t m_sharedChannel{-1}; //!< As the attribute has it

    int32_t m_shared{0};
    std::vector<Record> m_records;
    std::vector<double> m_indices;
    int32_t m_channel{NO_CHANNEL};
    uint32_t m_retuning{0}; //!< The slots of this hold that go into changing channel
    Visit m_visit;
    double m_age{0};         //!< The blocks since the station started
    double m_noise{0};       //!< The standard deviation of one block's mean reward
    double m_differences{0}; //!< How many of them the noise rests on
};

} // namespace

NS_OBJECT_ENSURE_REGISTERED(PatiencePolicy);

} // namespace ns3::ene
