// SPDX-License-Identifier: GPL-2.0-only

#include "ene-positions.h"
#include "test-files.h"

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-encoding");

ENE_TEST(LabelsAreReadInTheEncodingThatIsNamed)
{
    for (const auto& [encoding, bytes, label] :
         std::vector<std::array<std::string, 3>>{{"CP1251", "\xf3\xe7\xe5\xeb", "узел"},
                                                 {"GBK", "\xbd\xda\xb5\xe3", "节点"},
                                                 {"CP932", "\x95\x5c\x83\x7c", "表ポ"},
                                                 {"CP949", "\xb3\xeb\xb5\xe5", "노드"}})
    {
        const std::string text = "node,ch,pdr\n" + bytes + ",1,0.5\n";
        EXPECT_EQ(ReadBack(GetPath("t"), text), "0.5/");
        EXPECT_HAS(ReadNotes(GetPath("t")), "give --encoding");
        const UtilityFile file = ReadUtilities(GetPath("t"), WithFlags("--encoding=" + encoding));
        EXPECT_EQ(file.utilities.GetStationLabel(0), label);
        EXPECT_EQ(file.notes.size(), 3);
        const std::string places = "node,x,y\nmast,0,0\n" + bytes + ",3,4\n";
        EXPECT_EQ(ParsePositions(places, {"mast", encoding}).nodes.at(1).name, label);
        EXPECT_HAS(ParsePositions(places, {"mast"}).notes.back(), "give --encoding");
    }
}

ENE_TEST(TextOfManyChunksIsConvertedWhole)
{
    std::string text = "node,ch,pdr\n";
    for (int i = 0; i < 10000; ++i)
    {
        text += i < 5000 ? "\xbd\xda\xb5\xe3,1,1\n" : "\xbd\xda\xb5\xe3,1,0\n";
    }
    EXPECT_EQ(ReadBack(GetPath("t"), text, WithFlags("--encoding=GBK")), "0.5/");
}

ENE_TEST(WrongEncodingsAreRefused)
{
    const std::string text = "node,ch,pdr\na,1,1\n\xff,1,1\n";
    EXPECT_HAS(ReadBack(GetPath("t"), text, WithFlags("--encoding=UTF-8")),
               "line 3: the text is damaged, or is not in UTF-8");
    for (const char* flag : {"--encoding=runes", "--encoding=UTF-8//IGNORE"})
    {
        EXPECT_HAS(ReadBack(GetPath("t"), text, WithFlags(flag)), "iconv -l");
    }
    EXPECT_HAS(
        ReadBack(GetPath("t"), "\xf3\xe7\xe5\xeb,ch,pdr\na,1,1\n", WithColumns("station=узел")),
        "give --encoding");
}
