// SPDX-License-Identifier: GPL-2.0-only

#include "ene-input.h"
#include "test-files.h"

#include <zlib.h>

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-matrix-file");

namespace
{

std::string
ToUtf16(const std::string& ascii, bool bigEndian)
{
    std::string bytes;
    for (char c : ascii)
    {
        bytes += bigEndian ? std::string{0, c} : std::string{c, 0};
    }
    return bytes;
}

} // namespace

ENE_TEST(EveryFormGivesTheSameMatrix)
{
    const std::string clean = "1,0.25\n0.5,0\n0.125,0.75\n";
    for (const std::string& form : std::vector<std::string>{
             clean,
             "\xef\xbb\xbf" + clean,
             "\xff\xfe" + ToUtf16(clean, false),
             "\xfe\xff" + ToUtf16(clean, true),
             ToUtf16(clean, false),
             "1,0.25\r\n0.5,0\r\n0.125,0.75",
             "1,0.25\r0.5,0\r0.125,0.75\r",
             "1;0,25\n0,5;0\n0,125;0,75\n",
             "1;0.25;\n0.5;0;\n0.125;0.75;\n",
             "1\t0,25\n0,5\t0\n0,125\t0,75\n",
             "1 0,25\n0,5 0\n0,125 0,75\n",
             "  1      0.25\n  0.5 \t  0\n  0.125  0.75  \n",
             "1, 0.25\n0.5,\t0\n0.125, 0.75\n",
             "\"1\",\"0,25\"\n\"0,5\",\"0\"\n\"0,125\",\"0,75\"\n",
             "1.000000000000000000e+00 2.500000000000000000e-01\n5.0e-01 0.0e+00\n1.25E-01 +.75\n",
             "   1.0000e+00   2.5000e-01\n   5.0000e-01   0.0000e+00\n   1.25e-01   7.5e-01\n",
             "100%,25%\n50 %,0\n12.5%,75%\n",
             "a (%),b (%)\n100,25\n50,0\n12.5,75\n",
             "\n# a, 2, 3\n1,0.25 # near\n\n,\n% M\n0.5,0\n// C\n0.125,0.75\n\n",
             "ch0,ch1\n" + clean,
             "Link A,Link B\n" + clean,
             "2.4GHz,5GHz\n" + clean,
             "11,26\n" + clean,
             "Survey of 12 March\nch0,ch1\n" + clean,
             "Survey, floor 2, 2024\n\nch0,ch1\n" + clean,
             "Date:,2024\nch0,ch1\n" + clean,
             "My survey,\n" + clean,
             "Run 7\n" + clean,
             "Link quality\n1 0.25\n0.5 0\n0.125 0.75\n",
             "Survey of 12 March\nch0 ch1\n1 0.25\n0.5 0\n0.125 0.75\n",
             "sep=;\nA;B\n1;0,25\n0,5;0\n0,125;0,75\n",
             "a,1,0.25\nb,0.5,0\nNA,0.125,0.75\n",
             "Room 1,1,0.25\nRoom 2,0.5,0\n\"a,\"\"b\"\"\",0.125,0.75\n",
             "station,ch0,ch1\n1,1,0.25\n6,0.5,0\ngw-2,0.125,0.75\n",
             "Node ID,22,23\n7,1,0.25\n3,0.5,0\n9,0.125,0.75\n",
             "station,0,1\na,1,0.25\nb,0.5,0\nc,0.125,0.75\n",
             "K\374che;\"Kanal\n1\";Kanal 2\nB\xfcro;1;0,25\nb;0,5;0\nc;0,125;0,75\n",
             ",0,1\n0,1.0,0.25\n1,0.5,0.0\n2,0.125,0.75\n",
             "\t0\t1\n0\t1.0\t0.25\n1\t0.5\t0.0\n2\t0.125\t0.75\n",
             "       0     1\n0  1.000  0.25\n1  0.500  0.00\n2  0.125  0.75\n",
             "A title\n,ch0,ch1\n0,1.0,0.25\n1,0.5,0.0\n2,0.125,0.75\n",
             "Unnamed: 0,ch0,ch1\n0,1.0,0.25\n1,0.5,0.0\n2,0.125,0.75\n",
             ",station,ch0,ch1\n0,5,1.0,0.25\n1,6,0.5,0.0\n2,7,0.125,0.75\n",
             "0,1.0,0.25\n1,0.5,0.0\n2,0.125,0.75\n",
             "\"V1\" \"V2\"\n\"1\" 1 0.25\n\"2\" 0.5 0\n\"3\" 0.125 0.75\n",
             "# station,ch0,ch1\n5.0e0,1,0.25\n9.0e0,0.5,0\n7.0e0,0.125,0.75\n",
             ",,\n,1,0.25\n,0.5,0\n,0.125,0.75\n",
             "ch0,ch1,station\n1,0.25,6\n0.5,0,11\n0.125,0.75,16\n",
             "id,ch0,ch1,remark\n1,1,0.25,checked\n2,0.5,0,far\n3,0.125,0.75,new\n",
             "40,10\n20,0\n5,30\n",
             "40 Mb/s,10 Mb/s\n20 Mb/s,0\n5Mb/s,30 Mb/s\n"})
    {
        EXPECT_EQ(ReadBack(GetPath("m"), form) + " from " + form,
                  "1 0.25/0.5 0/0.125 0.75/ from " + form);
    }
}

ENE_TEST(SmallShapes)
{
    EXPECT_EQ(ReadBack(GetPath("m"), "0.5\n"), "0.5/");
    EXPECT_EQ(ReadBack(GetPath("m"), "0.3,0.7\n"), "0.3 0.7/");
    EXPECT_EQ(ReadBack(GetPath("m"), "ch0\n0.3\n0.7\n"), "0.3/0.7/");
    EXPECT_EQ(ReadBack(GetPath("m"), "0,1\n1,0\n"), "0 1/1 0/");
    EXPECT_EQ(ReadBack(GetPath("m"), "ch0,ch1\n0,0.5\n1,0.25\n"), "0 0.5/1 0.25/");
    EXPECT_EQ(ReadBack(GetPath("m"), ",0\n0,0.5\n"), "0.5/");
    EXPECT_EQ(ReadBack(GetPath("m"), "0,1,2\n0.1,0.2,0.3\n"), "0.1 0.2 0.3/");
}

ENE_TEST(FaultsAreRefusedByLineAndColumn)
{
    for (const auto& [text, message] : std::vector<std::pair<std::string, std::string>>{
             {"1,0.5\n0.5\n1,1\n", "line 2, column 2"},
             {"1,0.5\n0.5,1,1\n1,1\n", "line 2, column 3"},
             {"a,0.5\nb,1,1\nc,1,1\n", "line 1, column 3"},
             {"a,b,c\n1,1\n1,1\n", "line 2, column 3"},
             {"1,,0.5\n1,1,1\n", "line 1, column 2: the cell is empty"},
             {",0.5\n0.3,0.2\n", "line 1, column 1: the cell is empty"},
             {"1,1\n0.5,\n", "line 2, column 2"},
             {"# c\n1,1\n1,-0.5\n", "line 3, column 2: \"-0.5\" is negative"},
             {"nan,nan\n1,1\n", "line 1, column 1: \"nan\" is not finite"},
             {"1,1e999\n", "is not finite"},
             {"n/a,n/a\n1,1\n", "line 1, column 1"},
             {"#N/A,1\n1,1\n", "line 1, column 1"},
             {"abc,0.5\n0.5,0.5\n", "line 1, column 1"},
             {"1,1\n1,3abc\n", "line 2, column 2: \"3abc\" is not a number"},
             {"0.5;0,5\n1;1\n", "one decimal mark"},
             {"50%,20\n", "not in the unit"},
             {"1,\"0.5\n1,1\n", "line 1: a quote is never closed"},
             {"channel,a,b\n0,1,1\n1,0.2,0.2\n", "transpose"},
             {"a,1,1\nb,1,1\nTotal,2,2\n", "line 3"},
             {"", "no row of numbers"},
             {"PK\x03\x04", "save the table as CSV"}})
    {
        EXPECT_HAS(ReadBack(GetPath("m"), text), message);
    }
}

ENE_TEST(AmbiguityIsRefused)
{
    EXPECT_HAS(ReadBack(GetPath("m"), "0,5\n0,25\n"), "line 1: the commas could be");
    EXPECT_HAS(ReadBack(GetPath("m"), "0,1\n0.5,0.25\n"), "line 1 could be channel numbers");
    EXPECT_HAS(ReadBack(GetPath("m"), "0,54,6\n1,36,6\n2,24,6\n"),
               "line 1, column 1 could be station numbers");
    EXPECT_HAS(ReadBack(GetPath("m"), "6,0.5\n11,0.25\n"),
               "line 1, column 1 could be station numbers");
    EXPECT_HAS(ReadBack(GetPath("m"), "1,200\t900\n800\t700\n"), "thousands separator");
    EXPECT_HAS(ReadBack(GetPath("m"), "a,1,1\n#2,1,1\n"), "line 2 could be a comment or a station");
}

ENE_TEST(ShapeAndScaleAreTold)
{
    ReadBack(GetPath("m"), "54,6,12\n");
    EXPECT(
        ReadUtilities(GetPath("m")).notes ==
        std::vector<std::string>({"read 1 station x 3 channels",
                                  "a matrix: a row is a station, and a column a channel",
                                  "the values are utilities, divided by the largest value, 54"}));
}

ENE_TEST(WrittenMatricesReadBackExactly)
{
    const auto random = MakeRandom();
    const std::vector<std::string>
        labels{"=1+1", "a,\"b\"", "<&`x`>", "# 5", "7", "a;b", "%d", "-"};
    for (uint32_t i = 0; i < 100; ++i)
    {
        UtilityMatrix u = MakeUniform(1 + i % 8, 1 + i % 5, *random, i % 3 * 2);
        if (i % 2 == 1)
        {
            u.SetLabels({labels.begin(), labels.begin() + u.GetNStations()},
                        {labels.begin(), labels.begin() + u.GetNChannels()});
        }
        WriteUtilities(GetPath("m"), u);
        const UtilityMatrix back = ReadUtilities(GetPath("m")).utilities;
        NS_TEST_ASSERT_MSG_EQ(
            (back.GetNStations() == u.GetNStations() && back.GetNChannels() == u.GetNChannels()),
            true,
            "shape");
        for (uint32_t n = 0; n < u.GetNStations(); ++n)
        {
            EXPECT_EQ(back.GetStationLabel(n), u.GetStationLabel(n));
            EXPECT_EQ(back.Get(n, i % u.GetNChannels()), u.Get(n, i % u.GetNChannels()));
        }
    }
}

ENE_TEST(LimitsHold)
{
    std::string rows;
    std::string columns = "1";
    for (uint32_t i = 0; i < MAX_STATIONS; ++i)
    {
        rows += "1\n";
        columns += i < MAX_CHANNELS ? ",1" : "";
    }
    EXPECT_EQ(ReadBack(GetPath("m"), rows).size(), 2 * MAX_STATIONS);
    EXPECT_HAS(ReadBack(GetPath("m"), rows + "1\n"), "limit of 10000 stations");
    EXPECT_HAS(ReadBack(GetPath("m"), columns), "limit of 256 channels");
    std::filesystem::resize_file(GetPath("m"), MAX_INPUT_BYTES + 1);
    EXPECT_REFUSED(ReadUtilities(GetPath("m")), "limit of 256 MiB");
    EXPECT_REFUSED(ReadUtilities(GetPath("none")), "none: cannot be read");

    gzFile file = gzopen(GetPath("m.gz").c_str(), "wb");
    gzwrite(file, rows.data(), rows.size());
    gzclose(file);
    const std::string packed = ReadText(GetPath("m.gz"));
    EXPECT_EQ(DecodeInput(packed + packed), rows + rows);
    EXPECT_REFUSED(DecodeInput(packed, 1000), "decompressed");
    EXPECT_REFUSED(DecodeInput(packed.substr(0, packed.size() - 3)), "cut short");
}
