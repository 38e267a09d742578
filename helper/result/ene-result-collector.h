// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_RESULT_COLLECTOR_H
#define ENE_RESULT_COLLECTOR_H

#include "ene-result.h"

namespace ns3::ene
{

/// Watches a run with the diagnostics of its policies, and then makes its Result.
class ResultCollector : public SimpleRefCount<ResultCollector>
{
  public:
    /**
     * Call it before the run.
     * @param judge that of these networks
     * @param forReport whether the result needs what only the report of a single run shows
     */
    static Ptr<ResultCollector> Attach(Ptr<Judge> judge,
                                       const std::vector<Ptr<Link>>& links,
                                       bool forReport);

    /// Call it once, in or after Simulator::Destroy. @return the result
    Result Collect();

  private:
    ResultCollector() = default;
    void Begin();
    /// Adds what the links say of themselves. The whole run must have been measured.
    void DescribeNetworks(Result& result) const;

    Ptr<Judge> m_judge;
    std::vector<Ptr<Link>> m_links;
    bool m_forReport{false};
    std::string m_policies; //!< Those of the first network, as a heading
    std::map<std::string, std::unique_ptr<Diagnostic>> m_diagnostics; //!< By their tables
};

} // namespace ns3::ene

#endif // ENE_RESULT_COLLECTOR_H
