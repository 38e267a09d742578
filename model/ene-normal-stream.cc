// SPDX-License-Identifier: GPL-2.0-only

#include "ene-normal-stream.h"

#include <cmath>

namespace ns3::ene
{

void
NormalStream::Restart(int64_t stream)
{
    SetStream(stream);
    m_quick.reset();
    m_next = m_values.size();
}

void
NormalStream::Refill()
{
    if (!m_quick)
    {
        m_quick = QuickRng::Continue(*Peek());
    }
    // Marsaglia's polar method: points in a square, of which those in the circle are kept.
    const bool antithetic = IsAntithetic();
    const auto draw = [&] {
        const double uniform = m_quick ? m_quick->RandU01() : Peek()->RandU01();
        return 2 * (antithetic ? 1 - uniform : uniform) - 1;
    };
    const auto getSquare = [this](size_t i) {
        return m_values[i] * m_values[i] + m_values[i + 1] * m_values[i + 1];
    };
    size_t kept = 0;
    while (kept < m_values.size())
    {
        m_values[kept] = draw();
        m_values[kept + 1] = draw();
        // This is a product because a branch on a random outcome is often mispredicted.
        const bool inCircle = getSquare(kept) <= 1;
        kept += 2 * static_cast<size_t>(inCircle);
    }
    for (size_t i = 0; i < m_values.size(); i += 2)
    {
        const double square = getSquare(i);
        const double scale = std::sqrt(-2 * std::log(square) / square);
        m_values[i] *= scale;
        m_values[i + 1] *= scale;
    }
    m_next = 0;
}

} // namespace ns3::ene
