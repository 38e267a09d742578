// SPDX-License-Identifier: GPL-2.0-only

#include "ene-linear-system.h"

#include <cmath>
#include <numeric>
#include <utility>

namespace ns3::ene
{

LinearSystem::LinearSystem(std::vector<std::vector<double>> rows)
    : m_factors(std::move(rows)),
      m_order(m_factors.size())
{
    const size_t size = m_factors.size();
    std::iota(m_order.begin(), m_order.end(), 0);
    for (size_t k = 0; k < size; ++k)
    {
        size_t largest = k;
        for (size_t i = k + 1; i < size; ++i)
        {
            if (std::abs(m_factors[i][k]) > std::abs(m_factors[largest][k]))
            {
                largest = i;
            }
        }
        std::swap(m_factors[k], m_factors[largest]);
        std::swap(m_order[k], m_order[largest]);

        const double* pivotRow = m_factors[k].data();
        for (size_t i = k + 1; i < size; ++i)
        {
            double* row = m_factors[i].data();
            const double factor = row[k] / pivotRow[k];
            row[k] = factor;
            for (size_t j = k + 1; j < size; ++j)
            {
                row[j] -= factor * pivotRow[j];
            }
        }
    }
}

std::vector<double>
LinearSystem::Solve(const std::vector<double>& right) const
{
    const size_t size = m_factors.size();
    std::vector<double> solution(size);
    for (size_t i = 0; i < size; ++i)
    {
        solution[i] = right[m_order[i]];
        for (size_t j = 0; j < i; ++j)
        {
            solution[i] -= m_factors[i][j] * solution[j];
        }
    }
    for (size_t i = size; i-- > 0;)
    {
        for (size_t j = i + 1; j < size; ++j)
        {
            solution[i] -= m_factors[i][j] * solution[j];
        }
        solution[i] /= m_factors[i][i];
    }
    return solution;
}

} // namespace ns3::ene
