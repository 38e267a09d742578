// SPDX-License-Identifier: GPL-2.0-only

#include "ene-input.h"
#include "ene-parsers.h"
#include "test-support.h"

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-dialects");

namespace
{

/// A way to write tables, drawn at random.
class Dialect
{
  public:
    explicit Dialect(UniformRandomVariable& random)
        : m_random(random),
          m_delimiter(Pick({",", ";", "\t", " ", "|", ", "})),
          m_end(Pick({"\n", "\r\n", "\r"})),
          m_prefix(Pick({"", "", "sta", "n"})),
          m_firstStation(Toss()   ? 0
                         : Toss() ? 1
                                  : 5),
          m_firstChannel(Toss()   ? 11
                         : Toss() ? 0
                                  : 2405),
          m_decimalComma(m_delimiter[0] != ',' && Toss() && Toss()),
          m_quoted(Toss() && Toss()),
          m_top(Pick({"", "", "\xef\xbb\xbf", "# a comment" + m_end, "A title" + m_end + m_end}))
    {
    }

    std::string WriteWide(const UtilityMatrix& u, bool header)
    {
        const bool labels = Toss();
        const std::string channel = Pick({"ch", "channel_", ""});
        std::vector<std::vector<std::string>> rows(
            header ? 1 : 0,
            labels ? std::vector{Pick({"station", "node", "id"})} : std::vector<std::string>());
        for (uint32_t m = 0; header && m < u.GetNChannels(); ++m)
        {
            // Bare, a lone 0 is as good a utility as a channel.
            rows[0].push_back((u.GetNChannels() == 1 ? "ch" : channel) +
                              std::to_string(m_firstChannel + m));
        }
        for (uint32_t n = 0; n < u.GetNStations(); ++n)
        {
            rows.push_back(labels ? std::vector{Name(n)} : std::vector<std::string>());
            for (uint32_t m = 0; m < u.GetNChannels(); ++m)
            {
                rows.back().push_back(Format(u.Get(n, m)));
            }
        }
        return Join(rows);
    }

    std::string WriteLong(const UtilityMatrix& u, bool header)
    {
        std::vector<std::vector<std::string>> rows;
        // Without a header, a table of channel 0 alone is a matrix with a dead channel.
        const uint32_t firstChannel = u.GetNChannels() == 1 && !header ? 11 : m_firstChannel;
        const uint32_t links = u.GetNStations() * u.GetNChannels();
        for (uint32_t i = 0, samples = 1 + PickAny(3, m_random); i < samples * links; ++i)
        {
            const uint32_t n = i % links / u.GetNChannels();
            const uint32_t m = i % u.GetNChannels();
            rows.push_back({Name(n),
                            std::to_string(firstChannel + m),
                            Format(u.Get(n, m)),
                            std::to_string(i)});
        }
        if (Toss())
        {
            Shuffle(rows);
        }
        const bool known = Toss() || Toss();
        rows.insert(rows.begin(),
                    header ? 1 : 0,
                    {known ? Pick({"station", "Node", "src"}) : "who",
                     known ? Pick({"channel", "FREQ"}) : Pick({"where", "ch"}),
                     Pick({"pdr", "value", "x"}),
                     Pick({"time", "seq"})});
        std::vector<size_t> order =
            Toss() ? std::vector<size_t>{0, 1, 2} : std::vector<size_t>{0, 1, 2, 3};
        Shuffle(order);
        for (auto& row : rows)
        {
            const auto cells = std::exchange(row, {});
            std::transform(order.begin(), order.end(), std::back_inserter(row), [&cells](size_t c) {
                return cells[c];
            });
        }
        return Join(rows);
    }

  private:
    bool Toss()
    {
        return PickAny(2, m_random) == 0;
    }

    std::string Pick(const std::vector<std::string>& choices)
    {
        return choices[PickAny(choices.size(), m_random)];
    }

    template <typename T>
    void Shuffle(std::vector<T>& items)
    {
        for (size_t i = 1; i < items.size(); ++i)
        {
            std::swap(items[i], items[PickAny(i + 1, m_random)]);
        }
    }

    std::string Name(uint32_t station) const
    {
        return m_prefix + std::to_string(m_firstStation + station);
    }

    std::string Format(double value) const
    {
        std::string text = std::to_string(value);
        text[1] = m_decimalComma ? ',' : '.';
        return text;
    }

    std::string Join(const std::vector<std::vector<std::string>>& rows) const
    {
        std::string text = m_top;
        for (const auto& row : rows)
        {
            for (size_t c = 0; c < row.size(); ++c)
            {
                text += (c > 0 ? m_delimiter : "") + (m_quoted ? "\"" + row[c] + "\"" : row[c]);
            }
            text += m_end;
        }
        return text;
    }

    UniformRandomVariable& m_random;
    const std::string m_delimiter;
    const std::string m_end;
    const std::string m_prefix;
    const uint32_t m_firstStation;
    const uint32_t m_firstChannel;
    const bool m_decimalComma;
    const bool m_quoted;
    const std::string m_top;
};

} // namespace

ENE_TEST(EveryTableReadsBackEqualOrIsRefused)
{
    constexpr uint32_t ROUNDS = 1000;
    const auto random = MakeRandom();
    std::array<uint32_t, 4> accepted{};
    for (uint32_t i = 0; i < 4 * ROUNDS; ++i)
    {
        const UtilityMatrix u =
            MakeUniform(2 + PickAny(4, *random), 1 + PickAny(4, *random), *random, 65);
        Dialect dialect(*random);
        const bool header = i % 2 == 0;
        const std::string text =
            i % 4 < 2 ? dialect.WriteWide(u, header) : dialect.WriteLong(u, header);
        std::optional<UtilityMatrix> read;
        GetRefusal([&] { read = ParseUtilities(DecodeInput(text), {}, nullptr).utilities; });
        NS_TEST_EXPECT_MSG_EQ((!read || *read == u), true, "misread:\n" << text);
        accepted[i % 4] += read ? 1 : 0;
    }
    // A reader that refused everything would pass so far.
    EXPECT_GE(accepted[0], 0.9 * ROUNDS);
    EXPECT_GE(accepted[1], 0.7 * ROUNDS);
    EXPECT_GE(accepted[2], 0.5 * ROUNDS);
}
