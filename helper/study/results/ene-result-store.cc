// SPDX-License-Identifier: GPL-2.0-only

#include "ene-result-store.h"

#include "ene-gnuplot.h"
#include "ene-input.h"
#include "ene-json-text.h"
#include "ene-released-columns.h"
#include "ene-study-flags.h"
#include "ene-text.h"

#include "ns3/ene-output.h"

#define BOOST_BIND_GLOBAL_PLACEHOLDERS // or Boost 1.74 warns about its own headers
#include "ns3/log.h"

#include <boost/crc.hpp>
#include <boost/property_tree/json_parser.hpp>
#include <boost/version.hpp>
#include <filesystem>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneResultStore");

namespace
{

constexpr const char* TRIAL_FOLDER = "finished-trials";

std::vector<std::string>
ListResultFiles()
{
    std::vector<std::string> files{"run.json",
                                   TRIAL_FOLDER,
                                   "report.txt",
                                   "summary.csv",
                                   "comparisons.csv",
                                   "true-utilities.csv",
                                   "actions.csv",
                                   "sweep.csv"};
    for (const auto& table : DescribeTrialRecord())
    {
        files.push_back(table.first + ".csv");
    }
    return AddPlotFiles(files,
                        {"efficiency", "regret", "throughput", "fairness", "stations", "sweep"});
}

Parameters
GetVersions(const std::string& build)
{
    return {{"ene", ENE_VERSION},
            {"ns-3", ENE_NS3_VERSION},
            {"boost", BOOST_LIB_VERSION},
            {"compiler", __VERSION__},
            {"build", build}};
}

Parameters
FromJson(const boost::property_tree::ptree& object)
{
    Parameters parameters;
    for (const auto& [name, value] : object)
    {
        parameters[name] = value.data();
    }
    return parameters;
}

/// @return the word with which the lines of this table begin in the file of a trial
std::string
GetKeyword(const std::string& table)
{
    const std::map<std::string, std::string> released{{"trials", "row"},
                                                      {"series", "point"},
                                                      {"cells", "cell"},
                                                      {"stations", "station"},
                                                      {"epochs", "epoch"},
                                                      {DRAWN_STATIONS, "drawn"}};
    const auto found = released.find(table);
    return found != released.end() ? found->second : table + ".csv";
}

/// @return the row in the last cells of a line. Older formats have more cells before some rows
std::vector<CsvCell>
ParseRow(const std::string& line, const std::vector<ColumnInfo>& columns)
{
    const std::vector<std::string> texts = SplitCells(line, ',');
    Require(texts.size() >= columns.size(), "a stored trial lacks some of its columns");
    std::vector<CsvCell> cells(columns.size());
    for (size_t i = 0; i < cells.size(); ++i)
    {
        cells[i].text = texts[texts.size() - columns.size() + i];
        cells[i].isText = columns[i].type == ColumnInfo::TEXT;
    }
    return cells;
}

/// @return the columns that the trials of an older format have stored
RecordLayout
GetReleasedLayout(int format)
{
    RecordLayout layout;
    for (const auto& [table, columns] : DescribeTrialRecord())
    {
        // A table begins with its released columns.
        const size_t count = ListReleasedColumns(table, format).size();
        if (count > 0)
        {
            layout[table].assign(columns.begin(), columns.begin() + count);
        }
    }
    return layout;
}

/// @return the columns that run.json lists
RecordLayout
ReadLayout(const boost::property_tree::ptree& tables)
{
    RecordLayout layout;
    for (const auto& [table, columns] : tables)
    {
        if (table != DRAWN_STATIONS)
        {
            RequireResultName(table); // as it will name a file
        }
        for (const auto& [name, type] : columns)
        {
            RequireResultName(name);
            layout[table].push_back({name, "", "", ReadColumnType(type.data())});
        }
    }
    Require(layout.count("trials") > 0, "it does not list the columns of trials.csv");
    return layout;
}

} // namespace

ResultStore::ResultStore(std::string folder, Parameters parameters, Parameters versions)
    : m_folder(std::move(folder)),
      m_parameters(std::move(parameters)),
      m_versions(std::move(versions)),
      m_layout(DescribeTrialRecord())
{
}

ResultStore
ResultStore::Begin(const StudyOptions& options,
                   const Parameters& parameters,
                   const std::string& build,
                   const std::vector<std::string>& reading,
                   const std::vector<std::string>& folders)
{
    namespace fs = std::filesystem;
    std::vector<std::string> results = ListResultFiles();
    results.insert(results.end(), folders.begin(), folders.end());
    const bool joining = options.resume || options.slice;
    std::error_code error;
    // The slices of a job array start together. Each writes run.json before anything else, so a
    // folder with other results in it has one, unless those are not a study's.
    const bool occupied =
        options.out && std::any_of(results.begin(), results.end(), [&](const std::string& name) {
            return fs::exists(fs::path(*options.out) / name, error);
        });
    if (occupied && !options.overwrite)
    {
        Require(joining,
                "the folder ",
                MakePrintable(*options.out),
                " already holds results: pass --resume to finish them, --overwrite to replace "
                "them, or another --out");
        ResultStore store = Open(*options.out);
        store.RequireSame(MakeStorable(parameters), GetVersions(build));
        Require(FormatLayout(store.m_layout) == FormatLayout(DescribeTrialRecord()),
                "the study in ",
                MakePrintable(store.m_folder),
                " was begun with other figures or diagnostics than this program has: finish it "
                "with that program, or run it anew with --overwrite");
        store.m_otherBuild = store.m_versions["build"] != build;
        NS_LOG_INFO("goes on with the study in " << store.m_folder);
        store.MakeTrialFolder();
        return store;
    }
    const auto replaced = options.overwrite ? results : std::vector<std::string>();
    ResultStore store(MakeResultFolder(options.out, "study", replaced, true),
                      MakeStorable(parameters),
                      GetVersions(build));
    store.WriteDescription(options, reading);
    store.MakeTrialFolder();
    return store;
}

ResultStore
ResultStore::Open(const std::string& folder)
{
    const std::string path = folder + "/run.json";
    try
    {
        const std::string json = ReadFile(path);
        constexpr int DEEPEST = 100; // or Boost's parser might overflow the stack
        Require(GetNesting(json) < DEEPEST, "not a study");
        std::istringstream text(json);
        boost::property_tree::ptree tree;
        boost::property_tree::read_json(text, tree);
        const int format = tree.get<int>("format_version");
        Require(format >= 1 && format <= RESULT_FORMAT,
                "format version ",
                format,
                " is not known to this release");
        ResultStore store(folder,
                          FromJson(tree.get_child("parameters")),
                          FromJson(tree.get_child("versions")));
        store.m_layout = format <= LAST_LISTED_FORMAT ? GetReleasedLayout(format)
                                                      : ReadLayout(tree.get_child("columns"));
        store.m_sealsLayout = format > LAST_LISTED_FORMAT;
        store.GetNTrials();
        return store;
    }
    catch (const std::runtime_error& error)
    {
        throw Error(MakePrintable(path), ": ", error.what());
    }
}

void
ResultStore::RequireSame(const Parameters& parameters, const Parameters& versions) const
{
    // Another release may draw other numbers, and a study must not mix them.
    for (const char* name : {"ene", "ns-3"})
    {
        const std::string then = m_versions.count(name) > 0 ? m_versions.at(name) : "";
        Require(then == versions.at(name),
                "the study in ",
                MakePrintable(m_folder),
                " was run with ",
                name,
                " ",
                Quote(then),
                ", and this is ",
                Quote(versions.at(name)),
                ": finish it with that release. --merge opens a finished one");
    }
    std::string differences;
    const auto compare = [&differences](const std::string& name, Parameters then, Parameters now) {
        if (then[name] != now[name])
        {
            differences +=
                "\n  " + name + " was " + Quote(then[name]) + ", is now " + Quote(now[name]);
        }
    };
    Parameters names = parameters;
    names.insert(m_parameters.begin(), m_parameters.end());
    for (const auto& entry : names)
    {
        compare(entry.first, m_parameters, parameters);
    }
    Require(differences.empty(),
            "the study in ",
            MakePrintable(m_folder),
            " has different parameters:",
            differences);
}

void
ResultStore::WriteDescription(const StudyOptions& options,
                              const std::vector<std::string>& reading) const
{
    const Parameters source = DescribeSource(options);
    std::string lines;
    for (const std::string& line : reading)
    {
        AddToList(lines, ",", "\n    " + ToJson(line));
    }
    WriteFileAtomically(m_folder + "/run.json",
                        "{\n  \"format_version\": " + std::to_string(RESULT_FORMAT) +
                            ",\n  \"versions\": " + ToJson(m_versions, false) +
                            ",\n  \"source\": " + ToJson(source, false) + ",\n  \"reading\": [" +
                            lines + (lines.empty() ? "]" : "\n  ]") +
                            ",\n  \"parameters\": " + ToJson(m_parameters, true) +
                            ",\n  \"columns\": " + FormatLayout(m_layout) + "\n}\n");
}

void
ResultStore::MakeTrialFolder() const
{
    if (!IsSweep())
    {
        MakeFolder(m_folder + "/" + TRIAL_FOLDER);
    }
}

std::string
ResultStore::GetBuildWarning() const
{
    return m_otherBuild
               ? "the program was recompiled or a policy changed after this study began, so its "
                 "trials may mix old and new code: run it anew with --overwrite"
               : "";
}

RecordLayout
ResultStore::GetLayout() const
{
    RecordLayout layout = m_layout;
    for (const auto& [table, columns] : DescribeTrialRecord())
    {
        std::vector<ColumnInfo>& known = layout[table];
        for (const ColumnInfo& column : columns)
        {
            const auto isSame = [&column](const ColumnInfo& other) {
                return other.name == column.name;
            };
            if (std::none_of(known.begin(), known.end(), isSame))
            {
                known.push_back(column);
            }
        }
    }
    return layout;
}

bool
ResultStore::IsSweep() const
{
    return HasParameter("sweep");
}

bool
ResultStore::HasParameter(const std::string& name) const
{
    return m_parameters.count(name) > 0;
}

const std::string&
ResultStore::GetFolder() const
{
    return m_folder;
}

const std::string&
ResultStore::GetParameter(const std::string& name) const
{
    Require(HasParameter(name), "run.json lacks the parameter ", name);
    return m_parameters.at(name);
}

uint32_t
ResultStore::GetNTrials() const
{
    const auto trials = ParseCount(GetParameter("trials"));
    Require(trials && *trials >= 1 && *trials <= MAX_TRIALS,
            "run.json has no valid number of trials");
    return *trials;
}

std::string
ResultStore::GetTrialPath(uint32_t trial) const
{
    return m_folder + "/" + TRIAL_FOLDER + "/" + std::to_string(trial) + ".txt";
}

// Covers the parameters too, so that a trial of another study is never taken for one of this.
std::string
ResultStore::GetSeal(uint32_t trial, const std::string& body) const
{
    std::string sealed = std::to_string(trial) + "\n" + body;
    for (const auto& [name, value] : m_parameters)
    {
        sealed.append(name).append("=").append(value).append("\n");
    }
    if (m_sealsLayout)
    {
        sealed += FormatLayout(m_layout);
    }
    boost::crc_32_type crc;
    crc.process_bytes(sealed.data(), sealed.size());
    return "seal " + std::to_string(crc.checksum()) + "\n";
}

void
ResultStore::Store(uint32_t trial, const TrialRecord& record) const
{
    std::string body;
    const auto append = [&body](const std::string& name, const CsvTable& table) {
        const std::string keyword = GetKeyword(name);
        for (size_t row = 0; row < table.GetNRows(); ++row)
        {
            body.append(keyword).append(" ").append(table.FormatRow(row));
        }
    };
    for (const Tables& tables : record)
    {
        append("trials", tables.at("trials")); // whose one row begins the lines of a policy
        for (const auto& [name, table] : tables)
        {
            if (name != "trials")
            {
                append(name, table);
            }
        }
    }
    WriteFileAtomically(GetTrialPath(trial), body + GetSeal(trial, body));
}

std::optional<TrialRecord>
ResultStore::Load(uint32_t trial) const
{
    std::ostringstream content;
    content << std::ifstream(GetTrialPath(trial)).rdbuf();
    const std::string text = content.str();
    const size_t seal = text.rfind("seal ");
    if (!StartsWith(text, "row ") || seal == std::string::npos ||
        text.substr(seal) != GetSeal(trial, text.substr(0, seal)))
    {
        NS_LOG_LOGIC("trial " << trial << " is missing or damaged");
        return std::nullopt;
    }
    std::map<std::string, std::string> tableOfKeyword;
    for (const auto& table : m_layout)
    {
        tableOfKeyword[GetKeyword(table.first)] = table.first;
    }
    TrialRecord record;
    for (const std::string& line : SplitList(text.substr(0, seal), '\n'))
    {
        const size_t space = line.find(' ');
        const auto found = tableOfKeyword.find(line.substr(0, space));
        if (found == tableOfKeyword.end())
        {
            Require(line.empty(), "run.json does not list all tables of the trial ", trial);
            continue;
        }
        const std::string& name = found->second;
        if (name == "trials")
        {
            record.emplace_back();
        }
        const std::vector<ColumnInfo>& columns = m_layout.at(name);
        CsvTable& table = record.back().try_emplace(name, columns).first->second;
        table.AddRow(ParseRow(space == std::string::npos ? "" : line.substr(space + 1), columns));
    }
    return record;
}

} // namespace ns3::ene
