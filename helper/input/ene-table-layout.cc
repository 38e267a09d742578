// SPDX-License-Identifier: GPL-2.0-only

#include "ene-table-layout.h"

#include "ene-table-clues.h"

#include <algorithm>
#include <map>

namespace ns3::ene
{

namespace
{

class LayoutFinder : public Layout
{
  public:
    explicit LayoutFinder(Table table)
        : Layout{std::move(table)}
    {
        FindWidth();
        DropPreamble();
        RequireRectangle();
        // With spaces for delimiters, what was taken for the header may be a title above it.
        const bool unsure =
            header.empty() || (delimiter == ' ' && m_width > 1 &&
                               GetStem(header[m_width - 2]) != GetStem(header.back()));
        if (unsure && rows.size() > 1)
        {
            FindNumericHeader();
        }
        RequireNoSplitDecimals();
        for (size_t column = 0; column < m_width; ++column)
        {
            const bool leading = valueColumns.empty();
            if (leading ? column + 1 < m_width && IsLabelColumn(column)
                        : !header.empty() && IsLaterLabelColumn(column))
            {
                if (leading && labelColumn)
                {
                    NoteUnusedColumn(*labelColumn);
                }
                labelColumn = leading ? column : labelColumn.value_or(column);
            }
            else
            {
                valueColumns.push_back(column);
            }
        }
        RequireNoHiddenRow();
    }

  private:
    /// @return the cells of the rows from @p row on, in the columns from @p first to before @p end
    Cells Get(size_t row, size_t first, size_t end, size_t rowCount = SIZE_MAX) const
    {
        Cells cells;
        for (size_t r = row; r < rows.size() && r - row < rowCount; ++r)
        {
            for (size_t c = first; c < std::min(end, rows[r].cells.size()); ++c)
            {
                cells.push_back(&rows[r].cells[c]);
            }
        }
        return cells;
    }

    std::string NameLine(size_t row) const
    {
        return "line " + std::to_string(rows[row].line);
    }

    void FindWidth()
    {
        std::map<size_t, size_t> counts;
        size_t most = 0;
        for (const Row& row : rows)
        {
            const size_t width = row.cells.size();
            if (row.HasValue() && std::pair(++counts[width], width) > std::pair(most, m_width))
            {
                most = counts[width];
                m_width = width;
            }
        }
    }

    /// @return whether the first row numbers the columns, and the index column's name is left out
    bool HasShortNumericHeader() const
    {
        const Cells names = Get(0, 0, SIZE_MAX, 1);
        const Cells index = Get(1, 0, 1);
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
            return row + 1 < rows.size() && ((words && last.size() > 1 && last[1].meantAsValue) ||
                                             (!labelled && !rows[row + 1].HasValue()));
        }
        const auto isFull = [this](const Row& r) { return r.cells.size() == m_width; };
        const auto full = std::find_if(rows.begin() + row + 1, rows.end(), isFull);
        const bool aboveHeader =
            full != rows.end() && (!full->HasValue() || full->cells[0].IsUnnamed());
        return words || aboveHeader || (!labelled && cells.size() < m_width) ||
               (!labelled && delimiter == ' ');
    }

    /// @return whether a line would be a row like the last, if any delimiter could part its cells
    bool IsRowInDisguise(const Row& row) const
    {
        std::string text = row.cells[0].text;
        std::replace_if(text.begin(), text.end(), [](char c) { return c == ';' || c == ','; }, ' ');
        const auto parts = SplitCells(text, ' ');
        const auto isNumber = [](const std::string& part) { return Cell(part).number; };
        return parts.size() == m_width && m_width > 1 &&
               std::all_of(parts.begin() + !rows.back().cells[0].number, parts.end(), isNumber);
    }

    void DropPreamble()
    {
        size_t first = 0;
        while (first < rows.size() && (!rows[first].HasValue() || IsTitle(first)))
        {
            ++first;
        }
        Require(first < rows.size(), "there is no row of numbers");
        size_t names = first; // The last row without values that has as many cells as the others
        for (size_t r = 0; r < first; ++r)
        {
            const size_t width = rows[r].cells.size();
            const bool last = r + 1 == first;
            // R leaves out the name of the label column.
            const bool unnamed =
                last && width > 1 && width + 1 == m_width && AreText(Get(first, 0, 1));
            const bool wider = last && width > m_width && !rows[r].prose && delimiter != ' ';
            const At at{rows[first].line, rows[first].cells[0].at.column + m_width};
            Require(!wider, at, "the cell is missing, but not in the header");
            names = (width == m_width || unnamed) && !rows[r].HasValue() ? r : names;
        }
        for (size_t r = 0; r < first; ++r)
        {
            const bool lost = (names == first || names < r) && IsRowInDisguise(rows[r]);
            Require(!lost, At{rows[r].line}, "this row has other delimiters than those below it");
            AddToList(notes, r == names ? "" : NameLine(r) + " is taken as a title");
        }
        titles = notes.size();
        header = names < first ? rows[names].cells : header;
        rows.erase(rows.begin(), rows.begin() + first);
        if (HasShortNumericHeader())
        {
            TakeFirstRowAsHeader();
        }
        header.insert(header.begin(), header.empty() ? 0 : m_width - header.size(), Cell(""));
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

    /// A header may consist of numbers: pandas' column numbers, or channel numbers.
    void FindNumericHeader()
    {
        size_t first = 0;
        while (first < m_width && !rows[0].cells[first].meantAsValue)
        {
            ++first;
        }
        const Cells names = Get(0, first, m_width, 1);
        const Cells below = Get(1, first, m_width);
        const Cells index = Get(1, 0, 1);
        const bool large =
            All(names, [](const Cell& cell) { return cell.unit.empty() && cell.number > 1; });
        if (names.empty() || CountKinds(names) < names.size() || !(AreWhole(names) || large))
        {
            return;
        }
        const Cell& corner = rows[0].cells[0];
        const bool cornerNamesLabels =
            first > 0 && (AreWhole(index) || AreText(index)) &&
            (corner.IsUnnamed() || AreWhole(index) ||
             (ColumnName(corner.text).labels && GetStem(corner) != GetStem(*index[0]) &&
              corner.text.find_first_of("0123456789") == std::string::npos));
        const bool counting = AreBareIntegers(names) && AreCounting(names);
        const bool outOfScale = AreFractions(below) && !AreFractions(names);
        if (cornerNamesLabels && (counting || large || outOfScale))
        {
            TakeFirstRowAsHeader();
        }
        else if (outOfScale && names.size() > 1 &&
                 (counting || (large && AreBareIntegers(names) && rows.size() > 2)))
        {
            notes.push_back(NameLine(0) + " is taken as channel numbers, not as a station");
            TakeFirstRowAsHeader();
        }
        else
        {
            const bool fromZero = counting && *names[0]->number == 0;
            const bool inOtherStyle = HaveDecimals(below) && AreBareIntegers(names) &&
                                      (fromZero || (names.size() > 1 && counting) || outOfScale ||
                                       (large && IsRising(names) && names.size() > 2));
            Require(!(inOtherStyle && first == 0) && !(fromZero && names.size() > 2),
                    NameLine(0) + " could be channel numbers or a station: head the table with "
                                  "names such as ch0");
        }
    }

    void TakeFirstRowAsHeader()
    {
        header = rows[0].cells;
        rows.erase(rows.begin());
    }

    /// "0,5" is one value with a decimal comma, or two.
    void RequireNoSplitDecimals() const
    {
        const size_t first = AreText(Get(0, 0, 1)) ? 1 : 0;
        const Cells values = Get(0, first, m_width);
        bool split = delimiter == ',' && header.empty() && (m_width - first) % 2 == 0 &&
                     AreBareIntegers(values) && !AreFractions(values);
        for (size_t c = first; split && c < m_width; c += 2)
        {
            split = AreFractions(Get(0, c, c + 1));
        }
        const char* advice = "use decimal points, or add a header row";
        Require(!split, At{rows[0].line}, "the commas could be decimal commas: ", advice);
    }

    bool IsLabelColumn(size_t column)
    {
        const Cells cells = GetColumn(rows, column);
        const bool labelNext = column + 2 < m_width && AreText(Get(0, column + 1, column + 2));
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
            if (!AreText(cells) && !labelNext &&
                (likeNext || name.number || GetStem(name) == "ch" || GetStem(name) == "channel"))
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
        const bool labels =
            GetStem(name) != GetStem(header[valueColumns[0]]) &&
            ((ColumnName(name.text).labels && (AreWhole(cells) || AreText(cells))) ||
             (name.IsUnnamed() && AreCounting(cells)) || (words && AreText(cells)));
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
        const Cells others = Get(0, column + 1, m_width);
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
        Require(!outOfScale && !otherName && !(counting && (cells.size() > 2 || otherStyle)) &&
                    !(otherStyle && cells.size() > 2 && IsRising(cells)),
                NameLine(0) + ", column " + std::to_string(cells[0]->at.column),
                " could be station numbers or a channel: head it \"station\", or head all channels "
                "ch0, ch1 and so on. If a row is a link or a time, see --columns");
        return false;
    }

    /// numpy writes its header as a comment.
    bool CommentNamesStations() const
    {
        return std::any_of(comments.begin(), comments.end(), [this](const Row& row) {
            const size_t first = row.cells.size() == m_width + 1 && row.cells[0].text == "#";
            return row.line + 1 == rows[0].line && row.cells.size() == m_width + first &&
                   (ColumnName(row.cells[first].text).labels || row.cells[first].IsUnnamed());
        });
    }

    /// "#1,0.5,0.3" is a comment, or a station labelled "#1".
    void RequireNoHiddenRow() const
    {
        for (const Row& row : comments)
        {
            const bool hidden = valueColumns[0] > 0 && delimiter != ' ' &&
                                row.cells.size() == m_width && row.cells.back().number &&
                                row.cells[0].text.size() > 1 && row.cells[0].text[1] != ' ';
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
