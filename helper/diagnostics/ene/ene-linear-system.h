// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_LINEAR_SYSTEM_H
#define ENE_LINEAR_SYSTEM_H

#include <cstddef>
#include <vector>

namespace ns3::ene
{

/// A small system of linear equations, factorised once by Gaussian elimination.
class LinearSystem
{
  public:
    /// @param rows of a square matrix that is not singular
    explicit LinearSystem(std::vector<std::vector<double>> rows);

    /// @return the vector whose product with the matrix is @p right
    std::vector<double> Solve(const std::vector<double>& right) const;

  private:
    std::vector<std::vector<double>> m_factors; //!< L below the diagonal, and U from it on
    std::vector<size_t> m_order;                //!< The equation that each row came from
};

} // namespace ns3::ene

#endif // ENE_LINEAR_SYSTEM_H
