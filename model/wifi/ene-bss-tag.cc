// SPDX-License-Identifier: GPL-2.0-only

#include "ene-bss-tag.h"

namespace ns3::ene
{

NS_OBJECT_ENSURE_REGISTERED(BssTag);

TypeId
BssTag::GetTypeId()
{
    static TypeId tid =
        TypeId("ns3::ene::BssTag").SetParent<Tag>().SetGroupName("Ene").AddConstructor<BssTag>();
    return tid;
}

TypeId
BssTag::GetInstanceTypeId() const
{
    return GetTypeId();
}

uint32_t
BssTag::GetSerializedSize() const
{
    return sizeof(uint32_t) + sizeof(uint8_t) + sizeof(uint64_t); // as Serialize writes them
}

void
BssTag::Serialize(TagBuffer buffer) const
{
    buffer.WriteU32(serial);
    buffer.WriteU8(group);
    buffer.WriteU64(queuedAt.GetTimeStep());
}

void
BssTag::Deserialize(TagBuffer buffer)
{
    serial = buffer.ReadU32();
    group = buffer.ReadU8() != 0;
    queuedAt = TimeStep(buffer.ReadU64());
}

void
BssTag::Print(std::ostream& out) const
{
    out << "serial=" << serial << " group=" << group << " queuedAt=" << queuedAt;
}

} // namespace ns3::ene
