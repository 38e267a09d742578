// SPDX-License-Identifier: GPL-2.0-only

#include "ene-python-policy.h"

#include "ene-python-peer.h"
#include "ene-text.h"

#include "ns3/ene-access-policy.h"
#include "ns3/string.h"

#include <cmath>
#include <unistd.h>
#include <utility>

namespace ns3::ene
{

namespace
{

std::map<TypeId, PolicyDeclaration> g_pythonPolicies;

/// Stands in for a Python object. Calls wait until an answer is needed, and then travel together.
class PythonPolicy : public AccessPolicy
{
  public:
    Senses GetSenses() const override
    {
        return g_pythonPolicies.at(GetInstanceTypeId()).senses;
    }

    Hold Decide(uint64_t slot) override
    {
        if (m_askedFor != slot)
        {
            AskForDecision(slot);
        }
        if (!m_answer)
        {
            SendCalls();
        }
        m_askedFor = FOREVER;
        m_holdStart = slot;
        const Hold hold = *m_answer;
        m_answer.reset();
        return hold;
    }

    void Observe(const Hold& hold, double meanReward) override
    {
        AddCall(OBSERVE,
                {static_cast<double>(hold.channel),
                 meanReward,
                 m_senses.turns ? GetTurns() : NAN,
                 m_senses.collisions ? GetCollisions() : NAN,
                 m_senses.sample ? GetSample() : NAN});
        if (m_senses.busyTime)
        {
            std::vector<double>& calls = GetPending().calls;
            calls.insert(calls.end(), GetBusyShares().begin(), GetBusyShares().end());
        }
        // All stations observe before any decides, so one message can ask for all their decisions.
        // A station that counts turns cannot join in, as it is told of its queue only then.
        const uint64_t next = m_holdStart + hold.slots;
        if (next >= GetHorizon())
        {
            SendCalls();
        }
        else if (!m_senses.turns)
        {
            AskForDecision(next);
        }
    }

    std::map<std::string, std::string> settings; //!< The values of its attributes

  private:
    enum Method
    {
        RESET,
        OBSERVE,
        DECIDE
    };

    /// What all objects of this process have not yet sent. A process runs one policy.
    struct Pending
    {
        std::vector<double> calls;
        std::vector<PythonPolicy*> deciders; //!< Those whose calls want an answer, in order
        uint32_t objects{0};                 //!< How many have been given a number
    };

    static Pending& GetPending()
    {
        static Pending pending;
        return pending;
    }

    void Reset(uint64_t /* slot */) override
    {
        if (GetPending().objects == 0)
        {
            SendName();
        }
        if (!m_number)
        {
            m_number = GetPending().objects;
            ++GetPending().objects;
        }
        m_senses = GetSenses();
        m_askedFor = FOREVER;
        const double seed = std::floor(GetRandom().GetValue(0, 0x1p53));
        AddCall(RESET,
                {static_cast<double>(GetNChannels()),
                 seed,
                 static_cast<double>(GetSwitchingDelay()),
                 static_cast<double>(GetHorizon()),
                 m_senses.stations ? static_cast<double>(GetStationCount()) : NAN});
    }

    void SendName() const
    {
        PipeMessage message{PipeMessage::POLICY, {}, {GetShortName(GetInstanceTypeId())}};
        for (uint32_t m = 0; m < GetNChannels(); ++m)
        {
            const auto [channel, width, power] = GetAction(m);
            message.numbers.insert(message.numbers.end(), {channel + 0.0, width, power});
        }
        for (const auto& [name, value] : settings)
        {
            message.words.insert(message.words.end(), {name, value});
        }
        PythonPeer::Get()->Send(message);
    }

    void AddCall(Method method, std::initializer_list<double> arguments) const
    {
        std::vector<double>& calls = GetPending().calls;
        calls.insert(calls.end(), {static_cast<double>(method), static_cast<double>(*m_number)});
        calls.insert(calls.end(), arguments);
    }

    void AskForDecision(uint64_t slot)
    {
        AddCall(DECIDE, {static_cast<double>(slot), GetDemand() ? GetDemand()->queued : NAN});
        GetPending().deciders.push_back(this);
        m_askedFor = slot;
        m_answer.reset();
    }

    static void SendCalls()
    {
        // The ticket would expose an answer that was meant for a killed trial on the same pipe.
        static const uint32_t ticket = getpid();
        const auto deciders = std::exchange(GetPending().deciders, {});
        auto calls = std::exchange(GetPending().calls, {});
        const PythonPeer& peer = *PythonPeer::Get();
        peer.Send({PipeMessage::CALLS, std::move(calls), {}, ticket});
        const std::optional<PipeMessage> answer = peer.Receive();
        Require(answer && answer->ticket == ticket, "the Python package has not answered");
        const std::vector<int64_t> holds = ReadActions(*answer, 2 * deciders.size());
        for (size_t i = 0; i < deciders.size(); ++i)
        {
            deciders[i]->m_answer = {static_cast<int32_t>(holds[2 * i]),
                                     static_cast<uint64_t>(holds[2 * i + 1])};
        }
    }

    Senses m_senses;
    std::optional<uint32_t> m_number; //!< By which Python knows it
    uint64_t m_holdStart{0};
    uint64_t m_askedFor{FOREVER}; //!< The slot of a decision that has been asked for and not used
    std::optional<Hold> m_answer; //!< That decision, once it has come
};

/// Keeps the value of an attribute among the settings of a PythonPolicy.
class SettingAccessor : public AttributeAccessor
{
  public:
    explicit SettingAccessor(std::string name)
        : m_name(std::move(name))
    {
    }

    bool Set(ObjectBase* object, const AttributeValue& value) const override
    {
        dynamic_cast<PythonPolicy&>(*object).settings[m_name] =
            dynamic_cast<const StringValue&>(value).Get();
        return true;
    }

    bool Get(const ObjectBase* object, AttributeValue& value) const override
    {
        dynamic_cast<StringValue&>(value).Set(
            dynamic_cast<const PythonPolicy&>(*object).settings.at(m_name));
        return true;
    }

    bool HasGetter() const override
    {
        return true;
    }

    bool HasSetter() const override
    {
        return true;
    }

  private:
    std::string m_name;
};

} // namespace

void
DeclarePolicy(const PolicyDeclaration& declaration)
{
    TypeId type;
    Require(!TypeId::LookupByNameFailSafe(declaration.name, &type),
            "the program already has a type named ",
            Quote(declaration.name),
            ": give the Python policy another name");
    type = TypeId(declaration.name).SetParent<AccessPolicy>().AddConstructor<PythonPolicy>();
    for (const auto& [name, value] : declaration.settings)
    {
        type.AddAttribute(name,
                          "A keyword argument of the Python class.",
                          StringValue(value),
                          Create<SettingAccessor>(name),
                          MakeStringChecker());
    }
    const TypeId listed = AddToCatalogue(declaration.name, "Written in Python", type);
    g_pythonPolicies[listed] = declaration;
}

std::string
GetSourceChecksum(TypeId type)
{
    const auto found = g_pythonPolicies.find(type);
    return found != g_pythonPolicies.end() ? found->second.checksum : "";
}

} // namespace ns3::ene
