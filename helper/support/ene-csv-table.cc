// SPDX-License-Identifier: GPL-2.0-only

#include "ene-csv-table.h"

#include "ene-output.h"
#include "ene-text.h"

namespace ns3::ene
{

CsvTable::CsvTable(size_t rows)
    : m_rows(rows)
{
}

CsvTable::CsvTable(const std::vector<ColumnInfo>& columns)
    : m_columns(columns)
{
}

void
CsvTable::AddColumn(const ColumnInfo& column, const std::function<CsvCell(size_t)>& getCell)
{
    m_columns.push_back({column.name, "", "", column.type});
    for (size_t row = 0; row < m_rows.size(); ++row)
    {
        m_rows[row].push_back(getCell(row));
    }
}

void
CsvTable::Add(const std::string& name, const std::function<CsvCell(size_t)>& getCell)
{
    AddColumn({name}, getCell);
}

void
CsvTable::Add(const CsvTable& other)
{
    for (size_t i = 0; i < other.m_columns.size(); ++i)
    {
        AddColumn(other.m_columns[i], [&](size_t row) { return other.m_rows.at(row)[i]; });
    }
}

void
CsvTable::AddRow(const std::vector<CsvCell>& cells)
{
    Require(cells.size() == m_columns.size(),
            "a row has ",
            cells.size(),
            " cells, but its table has ",
            m_columns.size(),
            " columns");
    m_rows.push_back(cells);
}

void
CsvTable::AddRows(const CsvTable& other)
{
    const size_t first = m_rows.size();
    m_rows.resize(first + other.m_rows.size(), std::vector<CsvCell>(m_columns.size()));
    for (size_t i = 0; i < m_columns.size(); ++i)
    {
        const std::optional<size_t> theirs = other.Find(m_columns[i].name);
        for (size_t row = 0; theirs && row < other.m_rows.size(); ++row)
        {
            m_rows[first + row][i] = other.m_rows[row][*theirs];
        }
    }
}

void
CsvTable::Set(size_t row, const std::string& column, const CsvCell& cell)
{
    m_rows.at(row).at(Find(column).value()) = cell;
}

std::optional<size_t>
CsvTable::Find(const std::string& column) const
{
    for (size_t i = 0; i < m_columns.size(); ++i)
    {
        if (m_columns[i].name == column)
        {
            return i;
        }
    }
    return std::nullopt;
}

size_t
CsvTable::GetNRows() const
{
    return m_rows.size();
}

const std::vector<ColumnInfo>&
CsvTable::GetColumns() const
{
    return m_columns;
}

const std::string&
CsvTable::Get(size_t row, const std::string& column) const
{
    static const std::string nothing;
    const std::optional<size_t> i = Find(column);
    return i ? m_rows.at(row)[*i].text : nothing;
}

double
CsvTable::GetNumber(size_t row, const std::string& column) const
{
    return ParseNumber(Get(row, column)).value_or(NAN);
}

std::string
CsvTable::FormatRow(size_t row) const
{
    std::string line;
    for (const CsvCell& cell : m_rows.at(row))
    {
        line += cell.Format();
        line += &cell == &m_rows[row].back() ? '\n' : ',';
    }
    return line;
}

std::string
CsvTable::GetText() const
{
    std::string text;
    for (const ColumnInfo& column : m_columns)
    {
        text += FormatCsvText(column.name);
        text += &column == &m_columns.back() ? '\n' : ',';
    }
    for (size_t row = 0; row < m_rows.size(); ++row)
    {
        text += FormatRow(row);
    }
    return text;
}

void
CsvTable::Write(const std::string& path) const
{
    WriteFileAtomically(path, GetText());
}

static void
Transfer(Archive& archive, ColumnInfo& column)
{
    archive(column.name, column.type);
}

static void
Transfer(Archive& archive, CsvCell& cell)
{
    archive(cell.text, cell.isText);
}

void
Transfer(Archive& archive, CsvTable& table)
{
    archive(table.m_columns, table.m_rows);
}

} // namespace ns3::ene
