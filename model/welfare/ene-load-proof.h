// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_LOAD_PROOF_H
#define ENE_LOAD_PROOF_H

#include "ene-load-search.h"

#include <queue>

namespace ns3::ene
{

/**
 * Proves a LoadSearch's record, or beats it, by branch and bound over load vectors.
 *
 * The bound is a Lagrangian relaxation. Every station has a price, and each channel buys whichever
 * stations pay it best, whether or not another channel buys them too; only the loads must add up to
 * N. Whatever the prices, the channels' profits and all prices together are at least the score of
 * any allocation. Raising the price of a station that is bought twice lowers that sum.
 */
class LoadProof
{
  public:
    /// A bound this near to the record counts as equal to it.
    static constexpr double ROUNDING = 1e-12;

    /// @param search one that has run, without pins
    /// @param effort the fraction of the usual work to spend at most
    LoadProof(const UtilityMatrix& utilities,
              LoadSearch::Goal goal,
              LoadSearch& search,
              double effort);

    /// @return a score that no allocation exceeds; HUGE_VAL if the effort is too small to begin
    double Run();

  private:
    /// The load vectors that take one of these loads from each channel.
    struct Branch
    {
        double bound;
        std::vector<std::vector<uint32_t>> loads; //!< Rising
        std::vector<double> prices;

        bool operator<(const Branch& other) const
        {
            return bound < other.bound;
        }
    };

    /// The best that the channels can do at some prices.
    struct Purchase
    {
        double bound;
        LoadSearch::Loads loads;
    };

    bool IsBeaten(double bound) const;
    /// Lowers the branch's bound, and splits it unless that rules it out.
    void Explore(Branch branch, uint32_t steps);
    /// Takes Polyak's step towards the record, along the excess demand and the last direction.
    void MovePrices(const Purchase& purchase,
                    double pace,
                    std::vector<double>& direction,
                    std::vector<double>& prices);
    /// Also drops from the branch each load that these prices rule out.
    Purchase Relax(Branch& branch, const std::vector<double>& prices);
    /// Leaves the @p load stations that the channel buys first in m_offers. @return its profit
    double Buy(uint32_t channel, uint32_t load, const std::vector<double>& prices);
    /// Parts the branch at the channel whose load varied most among the purchases.
    void Split(Branch branch, const std::vector<Purchase>& purchases);

    const UtilityMatrix& m_utilities;
    const double m_sign;
    LoadSearch& m_search;
    const uint32_t m_stations;
    const uint32_t m_channels;
    std::priority_queue<Branch> m_open;
    std::vector<std::pair<double, uint32_t>> m_offers; //!< A profit, and its station
    const double m_maxEffort;
    double m_effort{0};
};

} // namespace ns3::ene

#endif // ENE_LOAD_PROOF_H
