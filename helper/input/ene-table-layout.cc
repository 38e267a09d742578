// SPDX-License-Identifier: GPL-2.0-only

#include "ene-table-layout.h"

#include "ene-table-clues.h"

#include <algorithm>
#include <map>

namespace ns3::ene
{

namespace
{

/// Works out the layout of a table in its constructor.
class LayoutFinder : public Layout
{
  public:
    explicit LayoutFinder(Table table)
        : Layout{std::move(table)}
    {
        FindWidth();
        DropPreamble();
        RequireRectangle();
        if (rows.size() > 1 && (header.empty() || MayHeaderBeTitle()))
        {
            FindNumericHeader();
        }
        RequireNoSplitDecimals();
        SortColumns();
        RequireNoHiddenRow();
    }

  private:
    /// With spaces for delimiters, what was taken for the header may be a title above it.
    bool MayHeaderBeTitle() const
    {
        return delimiter == ' ' && m_width > 1 &&
               GetStem(header[m_width - 2]) != GetStem(header.back());
    }

    /// Finds the column of labels and those of values.
    void SortColumns()
    {
        size_t column = 0;
        for (; column + 1 < m_width && IsLabelColumn(column); ++column)
        {
            if (labelColumn)
            {
                NoteUnusedColumn(*labelColumn);
            }
            labelColumn = column;
        }
        valueColumns.push_back(column);
        for (++column; column < m_width; ++column)
        {
            if (header.empty() || !IsLaterLabelColumn(column))
            {
                valueColumns.push_back(column);
            }
            else if (!labelColumn)
            {
                labelColumn = column;
            }
        }
    }

    /// @return the cells of the rows from @p firstRow on, in the columns [first, end)
    Cells GetBlock(size_t firstRow, size_t first, size_t end) const
    {
        Cells cells;
        for (size_t row = firstRow; row < rows.size(); ++row)
        {
            for (size_t column = first; column < std::min(end, rows[row].cells.size()); ++column)
            {
                cells.push_back(&rows[row].cells[column]);
            }
        }
        return cells;
    }

    /// @return the cells of one column, in the rows from @p firstRow on that have it
    Cells GetBelow(size_t firstRow, size_t column) const
    {
        return GetBlock(firstRow, column, column + 1);
    }

    /// @return the cells of the top row, from this column on
    Cells GetTopRow(size_t first) const
    {
        Cells cells;
        for (size_t column = first; column < rows[0].cells.size(); ++column)
        {
            cells.push_back(&rows[0].cells[column]);
        }
        return cells;
    }

    std::string NameLine(size_t row) const
    {
        return "line " + std::to_string(rows[row].line);
    }

    /// Takes the commonest width of the rows with values, and of two such the larger.
    void FindWidth()
    {
        std::map<size_t, size_t> counts;
        size_t most = 0;
        for (const Row& row : rows)
        {
            const size_t width = row.cells.size();
            if (!row.HasValue())
            {
                continue;
            }
            const size_t count = ++counts[width];
            if (count > most || (count == most && width > m_width))
            {
                most = count;
                m_width = width;
            }
        }
    }

    /// @return whether the first row numbers the columns, and the index column's name is left out
    bool HasShortNumericHeader() const
    {
        const Cells names = GetTopRow(0);
        const Cells index = GetBelow(1, 0);
        return delimiter == ' ' && rows.size() > 1 && names.size() + 1 == m_width &&
               AreBareIntegers(names) && AreCounting(names) &&
               (AreText(index) || AreCounting(index));
    }

    /// @return whether a row with numbers in it is a title all the same, such as "Survey, 2024"
    bool IsTitle(size_t row) const
    {
        const auto& cells = rows[row].cells;
        if (cells[0].meantAsValue || cells[0].text.empty())
        {
            return false;
        }
        const bool words = cells.size() > 2 && !cells[1].meantAsValue && delimiter == ' ';
        const bool labelled = !rows.back().cells[0].meantAsValue;
        if (cells.size() == m_width)
        {
            const auto& last = rows.back().cells;
            if (row + 1 == rows.size())
            {
                return false;
            }
            const bool wordsAboveValues = words && last.size() > 1 && last[1].meantAsValue;
            return wordsAboveValues || (!labelled && !rows[row + 1].HasValue());
        }
        const auto isFull = [this](const Row& r) { return r.cells.size() == m_width; };
        const auto full = std::find_if(rows.begin() + row + 1, rows.end(), isFull);
        const bool aboveHeader =
            full != rows.end() && (!full->HasValue() || full->cells[0].IsUnnamed());
        const bool unlikeRows = !labelled && (cells.size() < m_width || delimiter == ' ');
        return words || aboveHeader || unlikeRows;
    }

    /// @return whether a line would be a row like the last, if any delimiter could part its cells
    bool IsRowInDisguise(const Row& row) const
    {
        std::string text = row.cells[0].text;
        std::replace_if(text.begin(), text.end(), [](char c) { return c == ';' || c == ','; }, ' ');
        const auto parts = SplitCells(text, ' ');
        const auto isNumber = [](const std::string& part) { return Cell(part).number; };
        const size_t labels = rows.back().cells[0].number ? 0 : 1;
        return parts.size() == m_width && m_width > 1 &&
               std::all_of(parts.begin() + labels, parts.end(), isNumber);
    }

    /// @return the last row above row @p first that has no values and is as wide as the table
    std::optional<size_t> FindNamesAbove(size_t first) const
    {
        std::optional<size_t> names;
        for (size_t row = 0; row < first; ++row)
        {
            const size_t width = rows[row].cells.size();
            const bool last = row + 1 == first;
            // R leaves out the name of the label column.
            const bool unnamed =
                last && width > 1 && width + 1 == m_width && AreText(GetBelow(first, 0));
            const bool wider = last && width > m_width && !rows[row].prose && delimiter != ' ';
            const At at{rows[first].line, rows[first].cells[0].at.column + m_width};
            Require(!wider, at, "the cell is missing, but not in the header");
            if ((width == m_width || unnamed) && !rows[row].HasValue())
            {
                names = row;
            }
        }
        return names;
    }

    /// Takes the titles and the header out of the rows.
    void DropPreamble()
    {
        size_t first = 0;
        while (first < rows.size() && (!rows[first].HasValue() || IsTitle(first)))
        {
            ++first;
        }
        Require(first < rows.size(), "there is no row of numbers");
        const std::optional<size_t> names = FindNamesAbove(first);
        for (size_t row = 0; row < first; ++row)
        {
            if (row == names)
            {
                header = rows[row].cells;
                continue;
            }
            const bool aboveHeader = names && row < *names;
            Require(aboveHeader || !IsRowInDisguise(rows[row]),
                    At{rows[row].line},
                    "this row has other delimiters than those below it");
            notes.push_back(NameLine(row) + " is taken as a title");
        }
        titles = notes.size();
        rows.erase(rows.begin(), rows.begin() + first);
        if (HasShortNumericHeader())
        {
            TakeFirstRowAsHeader();
        }
        if (!header.empty())
        {
            header.insert(header.begin(), m_width - header.size(), Cell(""));
        }
    }

    void RequireRectangle() const
    {
        for (const Row& row : rows)
        {
            const size_t width = row.cells.size();
            const At at{row.line, row.cells[0].at.column + std::min(width, m_width)};
            const char* fault =
                width < m_width ? "the cell is empty or missing" : "one cell too many";
            Require(width == m_width, at, fault, "; other rows have ", m_width, " cells");
        }
    }

    /// @return whether the top left cell is the name of a column of labels
    bool DoesCornerNameLabels() const
    {
        const Cell& corner = rows[0].cells[0];
        const Cells index = GetBelow(1, 0);
        if (AreWhole(index))
        {
            return true;
        }
        const bool numbered = corner.text.find_first_of("0123456789") != std::string::npos;
        const bool likeLabel = numbered || GetStem(corner) == GetStem(*index[0]);
        return AreText(index) &&
               (corner.IsUnnamed() || (ColumnName(corner.text).labels && !likeLabel));
    }

    /// A header may consist of numbers: pandas' column numbers, or channel numbers.
    void FindNumericHeader()
    {
        size_t first = 0;
        while (first < m_width && !rows[0].cells[first].meantAsValue)
        {
            ++first;
        }
        const Cells names = GetTopRow(first);
        const Cells below = GetBlock(1, first, m_width);
        const bool large =
            All(names, [](const Cell& cell) { return cell.unit.empty() && cell.number > 1; });
        if (names.empty() || CountKinds(names) < names.size() || !(AreWhole(names) || large))
        {
            return;
        }
        const bool integers = AreBareIntegers(names);
        const bool counting = integers && AreCounting(names);
        const bool outOfScale = AreFractions(below) && !AreFractions(names);
        if (first > 0 && DoesCornerNameLabels() && (counting || large || outOfScale))
        {
            TakeFirstRowAsHeader();
            return;
        }
        const bool likeChannels = counting || (large && integers && rows.size() > 2);
        if (outOfScale && names.size() > 1 && likeChannels)
        {
            notes.push_back(NameLine(0) + " is taken as channel numbers, not as a station");
            TakeFirstRowAsHeader();
            return;
        }
        const bool fromZero = counting && *names[0]->number == 0;
        const bool countsUp = fromZero || (counting && names.size() > 1);
        const bool rises = large && IsRising(names) && names.size() > 2;
        const bool inOtherStyle = first == 0 && integers && HaveDecimals(below);
        const bool standsOut = inOtherStyle && (countsUp || outOfScale || rises);
        const bool numbersColumns = fromZero && names.size() > 2;
        Require(!standsOut && !numbersColumns,
                NameLine(0) + " could be channel numbers or a station: head the table with "
                              "names such as ch0");
    }

    void TakeFirstRowAsHeader()
    {
        header = rows[0].cells;
        rows.erase(rows.begin());
    }

    /// "0,5" is one value with a decimal comma, or two.
    void RequireNoSplitDecimals() const
    {
        const size_t first = AreText(GetBelow(0, 0)) ? 1 : 0;
        const Cells values = GetBlock(0, first, m_width);
        bool split = delimiter == ',' && header.empty() && (m_width - first) % 2 == 0 &&
                     AreBareIntegers(values) && !AreFractions(values);
        for (size_t c = first; split && c < m_width; c += 2)
        {
            split = AreFractions(GetBelow(0, c));
        }
        const char* advice = "use decimal points, or add a header row";
        Require(!split, At{rows[0].line}, "the commas could be decimal commas: ", advice);
    }

    bool IsLabelColumn(size_t column)
    {
        const Cells cells = GetColumn(rows, column);
        const bool labelNext = column + 2 < m_width && AreText(GetBelow(0, column + 1));
        if (!header.empty())
        {
            const Cell& name = header[column];
            const bool likeNext = GetStem(name) == GetStem(header[column + 1]);
            const std::string lower = ToLower(name.text);
            const bool turned = lower == "channel" || lower == "channels" || lower == "ch";
            Require(likeNext || !turned, name, " heads the rows: transpose the table");
            if (name.IsUnnamed())
            {
                return true;
            }
            const bool namesChannel =
                likeNext || name.number || GetStem(name) == "ch" || GetStem(name) == "channel";
            if (namesChannel && !AreText(cells) && !labelNext)
            {
                return false;
            }
            if (ColumnName(name.text).labels)
            {
                const bool values = !AreWhole(cells) &&
                                    All(cells, [](const Cell& cell) { return cell.meantAsValue; });
                // With spaces for delimiters, a title such as "Link quality" looks like a header.
                const char* fault = " is a value, but the column's name suggests stations";
                Require(!values || delimiter == ' ', *cells[0], fault);
                return !values;
            }
        }
        return AreText(cells) || (AreWhole(cells) && labelNext) || IsNumbering(column);
    }

    /// Labels, an index or remarks to the right of a channel. Only a header can show them.
    bool IsLaterLabelColumn(size_t column)
    {
        const Cells cells = GetColumn(rows, column);
        const Cell& name = header[column];
        const bool words = All(cells, [](const Cell& cell) {
            return !cell.meantAsValue && cell.text.find_first_of("0123456789") != 0;
        });
        const bool likeChannel = GetStem(name) == GetStem(header[valueColumns[0]]);
        const bool stations = ColumnName(name.text).labels && (AreWhole(cells) || AreText(cells));
        const bool index = name.IsUnnamed() && AreCounting(cells);
        const bool remarks = words && AreText(cells);
        const bool labels = !likeChannel && (stations || index || remarks);
        if (labels)
        {
            NoteUnusedColumn(column);
        }
        return labels;
    }

    void NoteUnusedColumn(size_t column)
    {
        const std::string name = header.empty() ? "" : ", " + Quote(header[column].text) + ",";
        notes.push_back("column " + std::to_string(rows[0].cells[column].at.column) + name +
                        " is not taken as a channel");
    }

    /// A column of station numbers that no header names.
    bool IsNumbering(size_t column)
    {
        const Cells cells = GetColumn(rows, column);
        if (!AreWhole(cells) || CountKinds(cells) < cells.size() || cells.size() < 2)
        {
            return false;
        }
        const Cells others = GetBlock(0, column + 1, m_width);
        const bool counting = AreCounting(cells);
        const bool outOfScale = AreFractions(others) && !AreFractions(cells);
        if ((counting && outOfScale) || (column == 0 && CommentNamesStations()))
        {
            notes.push_back("column " + std::to_string(cells[0]->at.column) +
                            " is taken as station numbers, not as a channel");
            return true;
        }
        const bool otherStyle = AreBareIntegers(cells) && HaveDecimals(others);
        const bool otherName = !header.empty() && column + 2 < m_width &&
                               GetStem(header[column + 1]) == GetStem(header[column + 2]);
        const bool countsUp = counting && (cells.size() > 2 || otherStyle);
        const bool rises = otherStyle && cells.size() > 2 && IsRising(cells);
        Require(!outOfScale && !otherName && !countsUp && !rises,
                NameLine(0) + ", column " + std::to_string(cells[0]->at.column),
                " could be station numbers or a channel: head it \"station\", or head all channels "
                "ch0, ch1 and so on. If a row is a link or a time, see --columns");
        return false;
    }

    /// numpy writes its header as a comment.
    bool CommentNamesStations() const
    {
        return std::any_of(comments.begin(), comments.end(), [this](const Row& row) {
            const bool markStandsApart =
                row.cells.size() == m_width + 1 && row.cells[0].text == "#";
            const size_t first = markStandsApart ? 1 : 0;
            return row.line + 1 == rows[0].line && row.cells.size() == m_width + first &&
                   (ColumnName(row.cells[first].text).labels || row.cells[first].IsUnnamed());
        });
    }

    /// "#1,0.5,0.3" is a comment, or a station labelled "#1".
    void RequireNoHiddenRow() const
    {
        for (const Row& row : comments)
        {
            const bool likeRow = row.cells.size() == m_width && row.cells.back().number;
            if (!likeRow || valueColumns[0] == 0 || delimiter == ' ')
            {
                continue;
            }
            const std::string& label = row.cells[0].text;
            const bool hidden = label.size() > 1 && label[1] != ' ';
            const char* advice = "put a space after the mark, or quote the label";
            Require(!hidden, "line ", row.line, " could be a comment or a station: ", advice);
        }
    }

    size_t m_width{0};
};

} // namespace

Layout
FindLayout(Table table)
{
    return LayoutFinder(std::move(table));
}

} // namespace ns3::ene
