// SPDX-License-Identifier: GPL-2.0-only

#include "ene-sweep.h"

#include "ene-study-flags.h"
#include "ene-text.h"

#include "ns3/log.h"

#include <algorithm>
#include <set>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneSweep");

namespace
{

/// @return an attribute's name without its type
std::string
Shorten(const std::string& name)
{
    const size_t split = name.rfind("::");
    return split == std::string::npos ? name : name.substr(split + 2);
}

Sweep::Axis
ReadAxis(const std::string& text)
{
    const size_t equals = text.find('=');
    Require(equals != std::string::npos,
            "--sweep: ",
            Quote(text),
            " is not of the form name=1,2,3");
    std::string name(Trim(text.substr(0, equals)));
    name.erase(0, name.find_first_not_of('-'));
    for (const StudyFlag& flag : GetStudyFlags())
    {
        Require(name != flag.name || flag.role != StudyFlag::NO_RESULT,
                "--sweep: ",
                name,
                " decides no result, and cannot be swept");
    }
    const auto values = SplitOutsideBrackets(text.substr(equals + 1), ',');
    std::set<std::string> seen;
    for (const std::string& value : values)
    {
        Require(!value.empty(), "--sweep: ", Quote(name), " has an empty value");
        Require(seen.insert(value).second,
                "--sweep: ",
                Quote(name),
                " has the value ",
                Quote(value),
                " twice");
    }
    return {name, values};
}

} // namespace

Sweep::Sweep(const std::optional<std::string>& text)
{
    if (!text)
    {
        return;
    }
    double points = 1;
    for (const std::string& part : SplitOutsideBrackets(*text, ';'))
    {
        if (part.empty() && !m_axes.empty())
        {
            continue;
        }
        const Axis axis = ReadAxis(part);
        Require(std::none_of(m_axes.begin(),
                             m_axes.end(),
                             [&axis](const Axis& a) { return a.name == axis.name; }),
                "--sweep has ",
                Quote(axis.name),
                " twice");
        m_axes.push_back(axis);
        points *= axis.values.size();
    }
    Require(points <= MAX_SWEEP_POINTS,
            "--sweep has ",
            FormatExactly(points),
            " points; the limit is ",
            MAX_SWEEP_POINTS);
    m_points = points;
}

const std::vector<Sweep::Axis>&
Sweep::GetAxes() const
{
    return m_axes;
}

size_t
Sweep::GetNPoints() const
{
    return m_points;
}

size_t
Sweep::GetStride(size_t axis) const
{
    size_t stride = 1;
    for (size_t later = axis + 1; later < m_axes.size(); ++later)
    {
        stride *= m_axes[later].values.size();
    }
    return stride;
}

std::vector<std::string>
Sweep::GetValues(size_t point) const
{
    std::vector<std::string> values(m_axes.size());
    for (size_t i = 0; i < m_axes.size(); ++i)
    {
        values[i] = m_axes[i].values[point / GetStride(i) % m_axes[i].values.size()];
    }
    return values;
}

std::string
Sweep::Describe(size_t point) const
{
    std::string text;
    const auto values = GetValues(point);
    for (size_t i = 0; i < values.size(); ++i)
    {
        text += (i > 0 ? " " : "") + Shorten(m_axes[i].name) + "=" + values[i];
    }
    return MakePrintable(text);
}

std::vector<std::string>
Sweep::GetFolders() const
{
    constexpr size_t LONGEST = 100;
    std::vector<std::string> folders;
    std::set<std::string> taken; // in lower case, which some file systems do not tell from upper
    for (size_t point = 0; !m_axes.empty() && point < m_points; ++point)
    {
        std::string name = Describe(point).substr(0, LONGEST);
        for (char& c : name)
        {
            if (c == ' ')
            {
                c = '_';
            }
            else if (!std::isalnum(static_cast<unsigned char>(c)) && c != '.')
            {
                c = '-';
            }
        }
        const bool isFree = taken.insert(ToLower(name)).second;
        folders.push_back(isFree ? name : name + "+" + std::to_string(point));
    }
    return folders;
}

StudyOptions
Sweep::Apply(size_t point, StudyOptions options) const
{
    Flags flags("", "");
    options.AddTo(flags);
    const auto values = GetValues(point);
    for (size_t i = 0; i < values.size(); ++i)
    {
        try
        {
            flags.Set(m_axes[i].name, values[i]);
        }
        catch (const Error& error)
        {
            throw Error("--sweep: ",
                        MakePrintable(m_axes[i].name + "=" + values[i]),
                        ": ",
                        error.what(),
                        values[i].find('=') < values[i].find('[')
                            ? "; separate names with ;, as in 'stations=4,8;slots=1e5,1e6'"
                            : "");
        }
    }
    NS_LOG_INFO("applies the point " << Describe(point));
    options.sweep.reset();
    return options;
}

void
Sweep::RequireEffect(const std::vector<Parameters>& parameters) const
{
    for (size_t i = 0; i < m_axes.size(); ++i)
    {
        const size_t stride = GetStride(i);
        bool matters = m_axes[i].values.size() == 1;
        for (size_t point = 0; point < m_points && !matters; ++point)
        {
            matters = point / stride % m_axes[i].values.size() > 0 &&
                      parameters[point] != parameters[point - stride];
        }
        Require(matters,
                "--sweep: ",
                MakePrintable(m_axes[i].name),
                " changes nothing, as this study does not use it or another setting overrides it");
    }
}

} // namespace ns3::ene
