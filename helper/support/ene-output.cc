// SPDX-License-Identifier: GPL-2.0-only

#include "ene-output.h"

#include "ene-text.h"

#include "ns3/ene-common.h"

#include <cmath>
#include <cstring>
#include <fcntl.h>
#include <filesystem>
#include <random>
#include <unistd.h>

namespace ns3::ene
{

namespace fs = std::filesystem;

namespace
{

/// @return a name beside @p path that no other process or machine is using
std::string
GetTemporaryName(const std::string& path)
{
    std::random_device entropy;
    return path + "." + std::to_string(entropy()) + std::to_string(entropy()) + ".tmp";
}

} // namespace

std::string
FormatCsvText(const std::string& text)
{
    const std::string plain(Trim(MakePrintable(text)));
    std::string guarded = (plain.find_first_of("=+-@") == 0 ? "'" : "") + plain;
    if (guarded.find_first_of(",;\"|#") == std::string::npos && !IsComment(guarded))
    {
        return guarded;
    }
    std::string quoted = "\"";
    for (char c : guarded)
    {
        quoted.append(c == '"' ? 2 : 1, c);
    }
    return quoted + "\"";
}

std::string
FormatCsvNumber(double value)
{
    char text[32];
    std::snprintf(text, sizeof text, "%.10g", value + 0.0);
    return std::isnan(value) ? "" : text;
}

std::string
FormatCsvNumbers(std::initializer_list<double> values)
{
    std::string text;
    for (double value : values)
    {
        text += "," + FormatCsvNumber(value);
    }
    return text;
}

void
WriteFileAtomically(const std::string& path, const std::string& content)
{
    const std::string temporary = GetTemporaryName(path);
    const int file = open(temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    bool good = file >= 0;
    for (size_t done = 0; good && done < content.size();)
    {
        const ssize_t count = write(file, content.data() + done, content.size() - done);
        good = count >= 0 || errno == EINTR;
        done += std::max<ssize_t>(count, 0);
    }
    good = good && fsync(file) == 0 && std::rename(temporary.c_str(), path.c_str()) == 0;
    const int cause = errno;
    if (file >= 0)
    {
        close(file);
    }
    if (!good)
    {
        std::remove(temporary.c_str());
        throw Error("cannot write ", MakePrintable(path), ": ", std::strerror(cause));
    }
}

void
MakeFolder(const std::string& path)
{
    Require(!path.empty(), "the name of the output folder is empty");
    std::error_code error;
    fs::create_directories(path, error);
    Require(!error, "cannot create the output folder ", MakePrintable(path), ": ", error.message());
    const std::string probe = GetTemporaryName(path + "/probe");
    const int file = open(probe.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (file < 0)
    {
        throw Error("cannot write in the output folder ",
                    MakePrintable(path),
                    ": ",
                    std::strerror(errno));
    }
    close(file);
    std::remove(probe.c_str());
}

std::string
MakeResultFolder(const std::optional<std::string>& out,
                 const std::string& name,
                 const std::vector<std::string>& results,
                 bool overwrite)
{
    std::error_code error;
    if (!out)
    {
        MakeFolder("results");
        for (uint32_t number = 1;; ++number)
        {
            std::string path = "results/" + name + "-" + std::to_string(number);
            if (fs::create_directory(path, error))
            {
                return path;
            }
            Require(!error || error == std::errc::file_exists,
                    "cannot create the output folder ",
                    path,
                    ": ",
                    error.message());
        }
    }
    MakeFolder(*out);
    for (const std::string& result : results)
    {
        const fs::path path = fs::path(*out) / result;
        if (fs::exists(path, error))
        {
            Require(overwrite,
                    "the folder ",
                    MakePrintable(*out),
                    " already holds results (",
                    result,
                    "): pass --overwrite to replace them, or another --out");
            fs::remove_all(path, error);
            Require(!error, "cannot delete ", MakePrintable(path.string()), ": ", error.message());
        }
    }
    return *out;
}

} // namespace ns3::ene
