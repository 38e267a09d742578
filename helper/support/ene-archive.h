// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_ARCHIVE_H
#define ENE_ARCHIVE_H

#include "ns3/ene-utility-matrix.h"

#include <cstring>
#include <map>

namespace ns3::ene
{

/**
 * Carries values from a child process to its parent as bytes. The same call writes them in the one
 * and reads them in the other, so a struct needs only one function that lists its fields:
 *
 *     void Transfer(Archive& archive, Thing& thing) { archive(thing.name, thing.numbers); }
 *
 * Both processes run the same program, so the bytes need no format that lasts.
 */
class Archive
{
  public:
    /// Begins an empty archive to write to.
    Archive() = default;

    /// Reads what another archive has written.
    explicit Archive(std::string bytes)
        : m_bytes(std::move(bytes)),
          m_reading(true)
    {
    }

    /// Writes or reads each of these values.
    template <typename... T>
    void operator()(T&... values)
    {
        (Copy(values), ...);
    }

    /// @return what was written
    const std::string& GetBytes() const
    {
        return m_bytes;
    }

  private:
    template <typename T>
    void Copy(T& value)
    {
        if constexpr (!std::is_trivially_copyable_v<T>)
        {
            Transfer(*this, value);
        }
        else if (m_reading)
        {
            Require(m_read + sizeof value <= m_bytes.size(), "a child process sent half a result");
            std::memcpy(&value, &m_bytes[m_read], sizeof value);
            m_read += sizeof value;
        }
        else
        {
            m_bytes.append(reinterpret_cast<const char*>(&value), sizeof value);
        }
    }

    std::string m_bytes;
    bool m_reading{false};
    size_t m_read{0}; //!< How many bytes have been read
};

/// Transfers a string or a vector.
template <typename Sequence, typename = typename Sequence::allocator_type>
void
Transfer(Archive& archive, Sequence& items)
{
    size_t size = items.size();
    archive(size);
    items.resize(size);
    for (auto& item : items)
    {
        archive(item);
    }
}

/// Transfers a map by names.
template <typename Value>
void
Transfer(Archive& archive, std::map<std::string, Value>& items)
{
    std::vector<std::string> names;
    names.reserve(items.size());
    for (const auto& item : items)
    {
        names.push_back(item.first);
    }
    archive(names);
    for (const std::string& name : names)
    {
        archive(items[name]);
    }
}

/// Transfers the values of a matrix and its sharing rule, but not its labels.
inline void
Transfer(Archive& archive, UtilityMatrix& matrix)
{
    uint32_t stations = matrix.GetNStations();
    uint32_t channels = matrix.GetNChannels();
    SharingRule rule = matrix.GetSharingRule();
    archive(stations, channels, rule);
    if (matrix.IsEmpty() && stations > 0)
    {
        matrix = UtilityMatrix(stations, channels);
    }
    matrix.SetSharingRule(rule);
    for (uint32_t n = 0; n < stations; ++n)
    {
        for (uint32_t m = 0; m < channels; ++m)
        {
            double utility = matrix.Get(n, m);
            archive(utility);
            matrix.Set(n, m, utility);
        }
    }
}

} // namespace ns3::ene

#endif // ENE_ARCHIVE_H
