// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_UNUSED_SETTINGS_H
#define ENE_UNUSED_SETTINGS_H

#include "ene-study-plan.h"

namespace ns3::ene
{

/**
 * Finds the settings that some runs have no use for. It predicts nothing: the runs record what they
 * have used, in memory that their processes share with this one. An attribute counts as used if an
 * object of a run has had the user's value and, if it has a ReadMark, that has been set. A setting
 * that any run has used gets no warning, as it may be meant for only one point of a sweep.
 *
 * Only one may exist at a time.
 */
class UnusedSettings
{
  public:
    UnusedSettings();
    ~UnusedSettings();
    UnusedSettings(const UnusedSettings&) = delete;
    UnusedSettings& operator=(const UnusedSettings&) = delete;

    /// Watches the settings of this plan. Call it before its runs, while its defaults are in force.
    void Watch(const StudyPlan& plan);
    /// Warns of the flags that no policy of any plan takes, which is known before anything runs.
    void WarnOfFlags() const;
    /// Call it when all runs have ended. Warns of the other settings that none has used, once.
    void WarnOfAttributes();

    /**
     * Records what this process has used. It does nothing unless some settings are watched.
     * @param objects the scenario, the traffic model, the links and the policies of its run
     */
    static void Record(const std::vector<Ptr<const Object>>& objects);

  private:
    /// One value that the user has given to one setting.
    struct Given
    {
        bool WasUsed(const std::vector<Ptr<const Object>>& objects) const;

        std::string name;           //!< The full name of an attribute, or that of a Setting
        std::optional<TypeId> type; //!< That which declares the attribute
        TypeId::AttributeInformation attribute; //!< Its declaration
        std::string value;                      //!< As ns-3 writes it
        std::string warning; //!< The same for all values that the setting has been given
    };

    void Add(const Given& given);
    void WatchDefaults();
    /// Watches the attributes that are given in place. @param kind such as "scenario"
    void WatchInPlace(const Choice& choice, const std::string& kind);

    std::vector<Given> m_given;
    std::optional<std::set<std::string>> m_unusedFlags; //!< The warnings that all plans have
    bool* m_shared; //!< Whether it has warned, and then whether each of m_given was used
};

} // namespace ns3::ene

#endif // ENE_UNUSED_SETTINGS_H
