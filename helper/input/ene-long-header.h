// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_LONG_HEADER_H
#define ENE_LONG_HEADER_H

#include "ene-column-names.h"
#include "ene-refusal.h"
#include "ene-table.h"

#include <map>

namespace ns3::ene
{

/**
 * The role of each column in a table of samples. A long table has a column of channels and one of
 * values. A time-by-channel table has no column of channels, and one of values for each channel.
 */
class LongHeader
{
  public:
    /// Gives each column the role that --columns or else its name suggests.
    LongHeader(std::string_view line, char delimiter, InputOptions options);

    /**
     * Leaves @p reader before the first row. Titles and comments may come first.
     * @return nothing if the text is no table of samples with the columns that the options name
     */
    static std::optional<LongHeader> Find(LineReader& reader, const InputOptions& options);
    /// @return the error of a text that is no matrix, with the roles that its columns might have
    static Refusal Suggest(std::string_view text, const InputOptions& options, const Error& error);

    /// Refuses a table that has no column, or several, for a role. @param timed if it needs a time
    void Settle(bool timed);
    /// @return the columns that have this role
    std::vector<size_t> GetAll(Role role) const;
    /// @return the first of them
    std::optional<size_t> Get(Role role) const;
    /// @return an unused column that counts the packets sent, unless --columns has that role
    std::optional<size_t> GetIgnoredSent() const;
    /// @return the refusal of values that may have to be divided by that column
    Refusal AskAboutCounts(size_t sent) const;
    /// @return the name of a column in quotes, or its number if it has none
    std::string Show(size_t column) const;
    /// @return each role with its columns
    std::string Describe() const;
    /// @return the cells of a row, which may lack unused ones at its end unless it must be @p whole
    std::vector<Cell> Split(const Line& line, bool whole) const;

    char delimiter;                  //!< Between the cells of a row
    bool commented{false};           //!< The header is written as a comment
    std::vector<ColumnName> columns; //!< With numbers for names if the table has no header

  private:
    /// @return the line as a header, if it can be one with this delimiter and this @p next line
    static std::optional<LongHeader> TryLine(const Line& line,
                                             const Line& next,
                                             bool rowFollows,
                                             char delimiter,
                                             const InputOptions& options);
    /// Leaves each role to the columns whose names suit it best, unless --columns gives it away.
    void KeepBestNames();
    /// Gives out the roles that --columns names.
    void GrantWishes();
    /// @return whether --columns has this role, with a column or without
    bool IsWished(Role role) const;
    /// Has numbers stand for the names, where the table has no header.
    void NumberColumns();
    /// Refuses the table if it cannot do without this role, which no column has.
    void RequireDispensable(Role role, bool timed) const;
    /// Refuses the table if several columns have this role, and one must be chosen.
    void RequireNoRival(Role role, bool timed) const;
    /// @return the remedies that read it as a long table and as a time-by-channel table
    std::vector<Remedy> SuggestLayouts() const;
    bool IsLong() const;
    /// Without another value, takes the packets received over the packets sent.
    void SettleCounts();
    /// @return the spare columns that count these packets
    std::vector<size_t> GetCounts(Counted counted) const;
    /// @return for each two spare columns, the remedy that divides one by the other
    std::vector<Remedy> SuggestRatios() const;
    bool TakeAsTimeByChannel(const Row& row);
    std::vector<size_t> GetSpare() const;
    /// @return the remedy, with this role given to this column, or to none
    Remedy Assign(Role role, std::optional<size_t> column, Remedy remedy) const;

    InputOptions m_options;
    std::map<Role, std::string> m_wishes; //!< The name or number in --columns; empty for no column
    bool m_grantsWishes{true};            //!< It has all the columns that --columns names
    bool m_lineIsRow{false}; //!< The table has no header, and this was made from its first row
};

} // namespace ns3::ene

#endif // ENE_LONG_HEADER_H
