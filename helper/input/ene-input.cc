// SPDX-License-Identifier: GPL-2.0-only

#include "ene-input.h"

#include "ene-text.h"

#include <algorithm>
#include <boost/algorithm/string/replace.hpp>
#include <boost/locale/encoding_utf.hpp>
#include <cstring>
#include <iconv.h>
#include <memory>
#include <zlib.h>

namespace ns3::ene
{

namespace
{

constexpr size_t MAX_LINE_BYTES = 1 << 16;
constexpr size_t CHUNK = 1 << 16;

void
RequireSize(size_t size, size_t limit, const char* state)
{
    Require(size <= limit, "the file", state, " is larger than the limit of ", limit >> 20, " MiB");
}

std::string
Gunzip(std::string& bytes, size_t limit)
{
    z_stream stream{};
    Require(inflateInit2(&stream, 16 + MAX_WBITS) == Z_OK, "zlib cannot start");
    const std::unique_ptr<z_stream, int (*)(z_stream*)> guard(&stream, inflateEnd);
    stream.next_in = reinterpret_cast<Bytef*>(bytes.data());
    stream.avail_in = bytes.size();
    std::string text;
    std::vector<char> chunk(CHUNK);
    int status = Z_OK;
    while (status != Z_STREAM_END || stream.avail_in > 0)
    {
        if (status == Z_STREAM_END)
        {
            inflateReset(&stream); // concatenated gzip files are one gzip file
        }
        stream.next_out = reinterpret_cast<Bytef*>(chunk.data());
        stream.avail_out = CHUNK;
        status = inflate(&stream, Z_NO_FLUSH);
        Require(status == Z_OK || status == Z_STREAM_END, "the gzip data is damaged or cut short");
        RequireSize(text.size() + CHUNK - stream.avail_out, limit, ", decompressed,");
        text.append(chunk.data(), CHUNK - stream.avail_out);
    }
    return text;
}

std::string
ToUtf8(std::string& bytes, const std::string& encoding)
{
    // After a slash, iconv could be told to drop what it cannot read.
    const bool plain = !encoding.empty() && encoding.find('/') == std::string::npos;
    iconv_t converter = iconv_open("UTF-8", plain ? encoding.c_str() : "no such encoding");
    const bool known = reinterpret_cast<intptr_t>(converter) != -1;
    Require(known, "--encoding: ", Quote(encoding), " is not among those that iconv -l lists");
    const std::shared_ptr<void> guard(converter, iconv_close);
    std::string text;
    std::vector<char> chunk(CHUNK);
    char* in = bytes.data();
    size_t left = bytes.size();
    bool finished = false;
    while (!finished)
    {
        finished =
            left == 0; // The call after the last byte gives what the converter has held back.
        char* out = chunk.data();
        size_t room = CHUNK;
        const size_t result = iconv(converter, finished ? nullptr : &in, &left, &out, &room);
        const bool damaged = result == SIZE_MAX && errno != E2BIG;
        text.append(chunk.data(), out);
        if (damaged)
        {
            const size_t breaks = std::count(text.begin(), text.end(), '\n');
            throw Error(At{breaks + 1},
                        "the text is damaged, or is not in ",
                        encoding,
                        "; see --encoding");
        }
    }
    return text;
}

/// @return UTF-16BE or UTF-16LE, if the text begins with a byte order mark or with a letter of
/// which one byte is 0
std::optional<std::string>
RecogniseUtf16(std::string_view bytes)
{
    if (bytes.size() < 2)
    {
        return std::nullopt;
    }
    if (StartsWith(bytes, "\xfe\xff") || (bytes[0] == 0 && bytes[1] != 0))
    {
        return "UTF-16BE";
    }
    if (StartsWith(bytes, "\xff\xfe") || (bytes[0] != 0 && bytes[1] == 0))
    {
        return "UTF-16LE";
    }
    return std::nullopt;
}

/// The typographic characters of word processors, and the plain ones that they stand for.
constexpr const char* PLAIN_CHARACTERS[][2] = {{"\uFEFF", ""},
                                               {"\u200B", ""},
                                               {"\uFFFE", ""},
                                               {"\uFFFF", ""},
                                               {"\x1a", ""},
                                               {"\u00A0", " "},
                                               {"\u202F", " "},
                                               {"\u2212", "-"}};

/// @param open the place of an opening quote. @return that of its closing one, or npos
size_t
FindClosingQuote(std::string_view text, size_t open)
{
    size_t quote = text.find('"', open + 1);
    while (quote != std::string_view::npos && text.substr(quote + 1, 1) == "\"")
    {
        quote = text.find('"', quote + 2);
    }
    return quote;
}

} // namespace

std::string
ReadFile(const std::string& path)
{
    const std::unique_ptr<FILE, int (*)(FILE*)> file(std::fopen(path.c_str(), "rb"), std::fclose);
    std::string bytes;
    std::vector<char> chunk(CHUNK);
    while (file && !std::feof(file.get()) && !std::ferror(file.get()))
    {
        const size_t count = std::fread(chunk.data(), 1, CHUNK, file.get());
        RequireSize(bytes.size() + count, MAX_INPUT_BYTES, "");
        bytes.append(chunk.data(), count);
    }
    Require(file && !std::ferror(file.get()), "cannot be read: ", std::strerror(errno));
    return bytes;
}

std::string
DecodeInput(std::string bytes,
            size_t limit,
            const std::optional<std::string>& encoding,
            std::string* note)
{
    RequireSize(bytes.size(), limit, "");
    if (StartsWith(bytes, "\x1f\x8b"))
    {
        bytes = Gunzip(bytes, limit);
    }
    Require(!StartsWith(bytes, "PK\x03\x04") && !StartsWith(bytes, "\xd0\xcf\x11\xe0"),
            "this is a spreadsheet or an archive: save the table as CSV");
    if (const auto known = encoding ? encoding : RecogniseUtf16(bytes))
    {
        bytes = ToUtf8(bytes, *known);
    }
    Require(bytes.find('\0') == std::string::npos, "this is not text, or it needs --encoding");
    if (boost::locale::conv::utf_to_utf<char>(bytes) != bytes) // This skips what is not UTF-8.
    {
        constexpr std::string_view BYTE_ORDER_MARK = "\uFEFF";
        if (StartsWith(bytes, BYTE_ORDER_MARK))
        {
            bytes.erase(0, BYTE_ORDER_MARK.size());
        }
        bytes = ToUtf8(bytes, "ISO-8859-1");
        if (note)
        {
            *note = "warning: the file is not UTF-8, so its labels are read as Latin-1; if they "
                    "are garbled, give --encoding, such as CP1251, GBK, CP932 or CP949";
        }
    }
    for (const auto& [typographic, plain] : PLAIN_CHARACTERS)
    {
        boost::replace_all(bytes, typographic, plain);
    }
    return bytes;
}

std::ostream&
operator<<(std::ostream& out, const At& at)
{
    out << "line " << at.line;
    if (at.column > 0)
    {
        out << ", column " << at.column;
    }
    return out << ": ";
}

LineReader::LineReader(std::string_view text)
    : m_rest(text)
{
}

size_t
LineReader::PassLine()
{
    constexpr size_t COMMENT_MARK_BYTES = 16; // enough to tell a comment from a cell such as #N/A
    const std::string_view window = m_rest.substr(0, MAX_LINE_BYTES + 1);
    const bool comment = IsComment(window.substr(0, COMMENT_MARK_BYTES));
    size_t end = 0;
    for (; end < window.size() && window[end] != '\n' && window[end] != '\r'; ++end)
    {
        const bool opensQuote =
            window[end] == '"' && (end == 0 || std::strchr(",;\t|", window[end - 1]));
        if (opensQuote && !comment)
        {
            const size_t close = FindClosingQuote(window, end);
            Require(close != std::string_view::npos, At{m_number}, "a quote is never closed");
            const auto breaks = std::count(window.begin() + end, window.begin() + close, '\n');
            // Two stray quotes must not swallow the rows between them.
            const bool endsCell =
                close + 1 == window.size() || std::strchr(",;\t|\r\n", window[close + 1]);
            Require(breaks == 0 || endsCell, At{m_number}, "a quote is not closed on its line");
            m_number += breaks;
            end = close;
        }
    }
    return end;
}

bool
LineReader::Next(Line& line)
{
    while (!m_rest.empty())
    {
        ++m_number;
        line.number = m_number;
        const size_t end = PassLine();
        Require(end <= MAX_LINE_BYTES, At{line.number}, "it is longer than the limit of 64 KiB");
        line.text = m_rest.substr(0, end);
        const size_t ending = m_rest.substr(end, 2) == "\r\n" ? 2 : 1;
        m_rest.remove_prefix(std::min(m_rest.size(), end + ending));
        // A spreadsheet saves a blank row as its delimiters.
        if (line.text.find_first_not_of(" \t,;|\"") != std::string_view::npos)
        {
            return true;
        }
    }
    return false;
}

bool
LineReader::NextRow(Line& line)
{
    bool found = Next(line);
    while (found && IsComment(line.text))
    {
        found = Next(line);
    }
    return found;
}

std::vector<std::string>
SplitCells(std::string_view line, char delimiter)
{
    const std::string_view ends = delimiter == ' ' ? " \t" : std::string_view(&delimiter, 1);
    const std::string_view blanks = delimiter == '\t' ? " " : " \t";
    if (delimiter == ' ')
    {
        line = Trim(line);
    }
    std::vector<std::string> cells;
    size_t start = 0;
    while (start <= line.size() && cells.size() <= MAX_CELLS)
    {
        start = std::min(line.find_first_not_of(blanks, start), line.size());
        const size_t close =
            line.substr(start, 1) == "\"" ? FindClosingQuote(line, start) : std::string_view::npos;
        const bool quoted = close != std::string_view::npos;
        const size_t end = std::min(line.find_first_of(ends, quoted ? close : start), line.size());
        const bool whollyQuoted = quoted && Trim(line.substr(close + 1, end - close - 1)).empty();
        if (whollyQuoted)
        {
            cells.emplace_back(Trim(line.substr(start + 1, close - start - 1)));
            boost::replace_all(cells.back(), "\"\"", "\"");
        }
        else
        {
            cells.emplace_back(Trim(line.substr(start, end - start)));
        }
        start = end + 1;
    }
    return cells;
}

} // namespace ns3::ene
