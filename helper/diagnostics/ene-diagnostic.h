// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_DIAGNOSTIC_H
#define ENE_DIAGNOSTIC_H

#include "ns3/ene-access-policy.h"
#include "ns3/ene-column.h"
#include "ns3/ene-judge.h"
#include "ns3/ene-plot.h"

#include <functional>
#include <memory>

namespace ns3::ene
{

/// @addtogroup ene-results
/// @{

/// What an animation shows of the stations' inner state, beside their channels.
class StationBadges
{
  public:
    virtual ~StationBadges() = default;

    /// What is shown of one station.
    struct Badge
    {
        std::string phase{};  //!< In place of the name of its phase, unless it is empty
        std::string remark{}; //!< After that
        bool pale{false};     //!< Whether its colour is paler than its channel's
    };

    /// @return what to show of this station now
    virtual Badge GetBadge(uint32_t station, const StationState& state) const = 0;
};

/**
 * Watches the stations that run one kind of policy, and adds a table to the results of single runs
 * and of studies. It only listens, so the policies learn nothing from it. Each run in which some
 * station has that policy gets a new object. AddDiagnostic registers one.
 */
class Diagnostic
{
  public:
    virtual ~Diagnostic() = default;

    /// A station that runs the policy.
    struct Watched
    {
        uint32_t network;         //!< The place of its link among all
        uint32_t station;         //!< Its number on that link
        Ptr<AccessPolicy> policy; //!< It is of the registered type, or derives from that
    };

    /// The run that is watched.
    struct Scene
    {
        std::vector<Ptr<Link>> links;  //!< Its networks
        std::vector<Watched> stations; //!< Those that run the policy
        Ptr<Judge> judge{};            //!< That of all networks; null in an animation
        bool explained{false};         //!< Whether Explain will be called
    };

    /// How the report of a single run names and scales things.
    struct Legend
    {
        std::vector<std::string> stations; //!< Their names, through all networks
        std::vector<std::string> actions;  //!< Their names
        std::string throughput;            //!< The label of an axis of rewards
        double scale;                      //!< Turns a reward into the unit of that axis
        double randomEfficiency;           //!< That of random allocation, or NaN
    };

    /// What to change for the next run. The report turns it into a command that can be pasted.
    struct Advice
    {
        std::string policy{};                          //!< As --policy takes it; empty if it stays
        uint64_t slots{0};                             //!< The length of the run; 0 if it stays
        std::map<std::string, std::string> defaults{}; //!< Of attributes, by their full names
    };

    /// What a diagnostic adds to the report of a single run.
    struct Explanation
    {
        std::vector<PlotPanel> picture{}; //!< It is drawn beside the table, under the same name
        std::string text{};               //!< It is printed below the report
        std::optional<Advice> advice{};   //!< What that text advises, if anything
    };

    /// @return the columns of its table
    virtual std::vector<ColumnInfo> GetColumns() const = 0;
    /// Is called when the run begins: the time to connect to trace sources.
    virtual void Begin(const Scene& scene) = 0;
    /// Is called once, after the run. @return the rows of its table
    virtual std::vector<std::vector<CsvCell>> Finish() = 0;
    /// Is called after Finish, for a single run whose table has rows. @return by default nothing
    virtual Explanation Explain(const Legend& legend);

    /// Has an animation paint the stations soon. It does that only so often between milestones.
    using Repaint = std::function<void(bool milestone)>;
    /// Is called in place of all the others, for an animation of one network. @return by default
    /// null
    virtual std::unique_ptr<StationBadges> MakeBadges(const Scene& scene, Repaint repaint);

    /// What AddDiagnostic calls.
    static void Register(const std::string& table,
                         TypeId policy,
                         std::function<std::unique_ptr<Diagnostic>()> create);
};

/// A static variable of this type registers the diagnostic T.
template <typename T>
struct AddDiagnostic
{
    /// @param table the name of its file, without .csv @param policy the type that it watches
    AddDiagnostic(const std::string& table, TypeId policy)
    {
        Diagnostic::Register(table, policy, [] { return std::make_unique<T>(); });
    }
};

/// @}

} // namespace ns3::ene

#endif // ENE_DIAGNOSTIC_H
