// SPDX-License-Identifier: GPL-2.0-only

/// \file A policy of your own, compared with the built-in ones. Takes all of ene-study's flags.

#include "ns3/core-module.h"
#include "ns3/ene-module.h"

#include <iostream>

using namespace ns3;

/// Selfish Thompson sampling: draws each channel's mean from its posterior, and takes the best.
class ThompsonPolicy : public ene::AccessPolicy
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId tid = TypeId("ThompsonPolicy")
                                .SetParent<ene::AccessPolicy>()
                                .AddConstructor<ThompsonPolicy>();
        return tid;
    }

    void Reset(uint64_t /* slot */) override
    {
        m_sums.assign(GetNChannels(), 0);
        m_counts.assign(GetNChannels(), 1); // a standard normal prior
    }

    ene::Hold Decide(uint64_t /* slot */) override
    {
        std::vector<double> draws(GetNChannels());
        for (uint32_t m = 0; m < GetNChannels(); ++m)
        {
            draws[m] = m_sums[m] / m_counts[m] + m_normal->GetValue() / std::sqrt(m_counts[m]);
        }
        return {static_cast<int32_t>(ene::PickBest(draws, GetRandom())), 1};
    }

    void Observe(const ene::Hold& hold, double meanReward) override
    {
        m_sums[hold.channel] += meanReward * hold.slots;
        m_counts[hold.channel] += hold.slots;
    }

    int64_t AssignStreams(int64_t stream) override
    {
        m_normal->SetStream(stream);
        return 1 + AccessPolicy::AssignStreams(stream + 1);
    }

  private:
    std::vector<double> m_sums;
    std::vector<double> m_counts;
    Ptr<NormalRandomVariable> m_normal{CreateObject<NormalRandomVariable>()};
};

NS_OBJECT_ENSURE_REGISTERED(ThompsonPolicy);

static void
Run(int argc, char** argv)
{
    ene::StudyOptions options;
    options.policy = "ThompsonPolicy,signalling,ucb,random";
    options.slots = 100000;
    ene::Flags flags("ene-custom-policy", "Compares Thompson sampling with the built-in policies.");
    options.AddTo(flags);
    flags.Parse(argc, argv);
    ene::RunStudy(options, std::cout);
}

int
main(int argc, char** argv)
{
    return ene::RunProgram(Run, argc, argv);
}
