using static SchemaGen.Encodings.Tables.CharsetForm;

namespace SchemaGen.Encodings.Tables;

/// <summary>
/// The encodings that the framework lacks, names in a way that libxml2 and Java do not know, or maps differently from
/// both. It has one code page for a standard and its vendor's extension, which are two encodings here.
/// </summary>
internal static class Charsets
{
    // JIS X 0208 by its standard: wave dash, double bar, minus, cent, pound and not sign.
    private const string JisInEuc = "A1C1=301C A1C2=2016 A1DD=2212 A1F1=A2 A1F2=A3 A2CC=AC";
    private const string NecAndIbmInEuc = "ADA1-ADFE F9A1-FCFE";

    private static readonly Charset[] Alphabets =
    [
        new("ISO-8859-2", 28592, "ISO-Latin-2 latin-2"),
        new("ISO-8859-6", 28596, "ASMO-708 ISO-8859-6-E ISO-8859-6-I"),
        new("ISO-8859-7", 28597) { Corrections = "A1-A2=2018 A4=20AC A5=20AF AA=37A" },
        new("ISO-8859-8", 28598, "ISO-8859-8-E") { Corrections = "AF=AF FD-FE=200E" },
        new("ISO-8859-8-I", 38598, "ISO_8859-8-I") { Corrections = "AF=AF FD-FE=200E" },
        new("ISO-8859-10", 28591, "latin6 l6 iso-ir-157 csISOLatin6")
        {
            Corrections =
                "A1=104 A2=112 A3=122 A4=12A A5=128 A6=136 A8=13B A9=110 AA=160 AB=166 AC=17D AE=16A AF=14A "
                + "B1=105 B2=113 B3=123 B4=12B B5=129 B6=137 B8=13C B9=111 BA=161 BB=167 BC=17E BD=2015 BE=16B "
                + "BF=14B C0=100 C7=12E C8=10C CA=118 CC=116 D1=145 D2=14C D7=168 D9=172 E0=101 E7=12F E8=10D "
                + "EA=119 EC=117 F1=146 F2=14D F7=169 F9=173 FF=138",
        },
        new("ISO-8859-11", 874) { Corrections = "80-9F=80" },
        new("ISO-8859-13", 28603, "latin7 l7 iso-ir-179"),
        new("ISO-8859-14", 28591, "latin8 l8 iso-ir-199 iso-celtic")
        {
            Corrections =
                "A1=1E02 A2=1E03 A4=10A A5=10B A6=1E0A A8=1E80 AA=1E82 AB=1E0B AC=1EF2 AF=178 B0=1E1E B1=1E1F "
                + "B2=120 B3=121 B4=1E40 B5=1E41 B7=1E56 B8=1E81 B9=1E57 BA=1E83 BB=1E60 BC=1EF3 BD=1E84 BE=1E85 "
                + "BF=1E61 D0=174 D7=1E6A DE=176 F0=175 F7=1E6B FE=177",
        },
        new("ISO-8859-15", 28605, "latin-9 latin0 iso-ir-203"),
        new("ISO-8859-16", 28591, "latin10 l10 iso-ir-226")
        {
            Corrections =
                "A1=104 A2=105 A3=141 A4=20AC A5=201E A6=160 A8=161 AA=218 AC=179 AE=17A AF=17B B2=10C B3=142 "
                + "B4=17D B5=201D B8=17E B9=10D BA=219 BC=152 BD=153 BE=178 BF=17C C3=102 C5=106 D0=110 D1=143 "
                + "D5=150 D7=15A D8=170 DD=118 DE=21A E3=103 E5=107 F0=111 F1=144 F5=151 F7=15B F8=171 FD=119 "
                + "FE=21B",
        },
        new("TIS-620", 874, "TIS620") { ReadOnly = "80-A0" },
        new("KOI8-U", 21866, "KOI8U") { Corrections = "AE=255D BE=256C" },
        new("KOI8-RU", 21866) { Corrections = "93=201C 96=201D 97=2014 98=2116 99=2122 9B=BB 9C=AE 9D=AB 9F=A4" },
        new("NS_4551-1", 20108) { Corrections = "23=23 7E=203E" },
        new("SEN_850200_B", 20107) { Corrections = "40=40 5E=5E 60=60 7E=203E" },

        // iconv composes these marks with the letter before them.
        new("windows-1255", 1255) { ReadOnly = "CA", Disputed = "C4 C7-C9 CC CF D1 D2" },
        new("windows-1258", 1258) { Disputed = "CC D2 DE EC F2" },

        // DOS
        new("cp708", 708),
        new("IBM737", 737) { Disputed = "7F" },
        new("IBM775", 775, "csPC775Baltic"),
        new("IBM850", 850, "csPC850Multilingual"),
        new("IBM852", 852, "csPCp852"),
        new("IBM00858", 858) { Disputed = "7F" },
        new("IBM861", 861, "cp-is"),
        new("IBM862", 862, "DOS-862 csPC862LatinHebrew"),
        new("IBM864", 864) { Corrections = "25=66A" },
        new("IBM869", 869, "cp-gr"),

        // Mac OS
        new("MacRoman", 10000, "macintosh mac x-MacRoman") { Corrections = "BD=3A9" },
        new("MacCyrillic", 10007, "x-mac-cyrillic x-MacCyrillic") { Disputed = "A2 B6 FF" },
        new("x-MacCentralEurope", 10029, "x-mac-ce"),
        new("x-MacGreek", 10006, "x-mac-greek") { Disputed = "9C AF FF" },
        new("x-MacTurkish", 10081, "x-mac-turkish") { Disputed = "BD" },
        new("x-MacUkraine", 10017, "x-mac-ukrainian") { Disputed = "FF" },

        // EBCDIC
        new("IBM037", 37, "EBCDIC"),
        new("IBM278", 20278) { Disputed = "71 E0" },
        new("IBM285", 20285) { Disputed = "A1" },
        new("IBM420", 20420)
        {
            // Letters, where the framework has their presentation forms.
            Corrections =
                "42=651 46-47=621 49=623 52=624 55-56=626 58=628 62-63=629 65=62B 67=62C 69=62D 71=62E 73-77=62F "
                + "80=634 8B=635 8D=636 8F-90=637 9A=639 9E=63A AB=641 AD=642 AF=643 B1=644 BB=645 BD=646 BF=647 "
                + "CF=648 DA=649 DC=64A",
            ReadOnly = "E1",
        },
        new("IBM424", 20424) { Disputed = "78 8F B3 BC" },
        new("IBM870", 870) { Disputed = "B0" },
        new("IBM871", 20871) { Disputed = "4A C0" },
        new("cp875", 875) { Disputed = "6A 74 DD" },
        new("cp1025", 21025, "IBM1025"),
        new("IBM1026", 1026) { Disputed = "9D BC" },
        new("IBM1047", 1047, "IBM01047") { Disputed = "15 25" },
        new("IBM-THAI", 20838, "IBM838 IBMThai"),
    ];

    private static readonly Charset[] Japanese =
    [
        new("Shift_JIS", 932, "SJIS")
        {
            Form = DoubleByte,
            Corrections = "8160=301C 8161=2016 817C=2212 8191=A2 8192=A3 81CA=AC",
            ReadOnly = "8740-87FC ED40-EEFC FA40-FCFC",
            Disputed = "5C 7E 815C",
        },
        new("windows-31j", 932, "cp932 csWindows31J x-ms-cp932") { Form = DoubleByte, HasUserCodes = true },
        new("EUC-JP", 51932, "EUCJP EUC_JP")
        {
            Form = EucJp,
            Corrections = JisInEuc + " A237=FF5E A271=2116",
            ReadOnly = NecAndIbmInEuc,
            Disputed = "A1BD",
        },
        new("ISO-2022-JP", 51932, "csISO2022JP ISO2022JP")
        {
            Form = Iso2022Jp,
            Corrections = JisInEuc,
            ReadOnly = NecAndIbmInEuc + " 8EA1-8EDF",
            Disputed = "A1BD",
        },
        new("cp20932", 20932),
        new("cp50220", 51932) { Form = Iso2022Jp, ReadOnly = "8EA1-8EDF" },
        new("cp50221", 51932) { Form = Iso2022Jp },
        new("cp50222", 51932) { Form = Iso2022Jp },
    ];

    private static readonly Charset[] Chinese =
    [
        new("GB2312", 936, "EUC-CN EUCCN EUC_CN")
        {
            Form = DoubleByte,
            IsEuc = true,
            Corrections = "A1A4=30FB A1AA=2015",
            ReadOnly = "A2A1-A2B0 A6D9-A6FE A8BB-A8C4",
        },
        new("GBK", 936, "cp936") { Form = DoubleByte, HasUserCodes = true, Disputed = "80 A892" },
        new("GB18030", 54936, "GB18030-2022")
        {
            // The edition of 2022 exchanges these characters, and not codes, with each other.
            Corrections =
                "E78D=FE10 E78E=FE12 E78F=FE11 E790-E796=FE13 E7C7=1E3F E81E=9FB4 E826=9FB5 E82B-E82C=9FB6 "
                + "E832=9FB8 E843=9FB9 E854=9FBA E864=9FBB",
        },
        new("Big5", 950, "Big-5")
        {
            Form = DoubleByte,
            IsPartial = true,
            Disputed = "A145 A14E A15A A1C2 A1C3 A1C5 A1E3 A1F2 A1F3 A1FE A240-A242 A244 A246 A247 A3E1 F9D6-F9FE",
        },
        new("windows-950", 950, "cp950") { Form = DoubleByte, HasUserCodes = true },
        new("Big5-HKSCS", 950, "Big5HKSCS")
        {
            Form = DoubleByte,
            IsPartial = true,
            Corrections =
                "A145=2022 A14E=FF64 A1C2=203E A1E3=223C A1F2=2641 A1F3=2609 A241=FF0F A242=FF3C A244=A5 "
                + "A246-A247=A2 F9FE=FFED",
            Undefined = "A15A A1C3 A1C5 A1FE A240 A3E1",
        },
    ];

    private static readonly Charset[] Korean =
    [
        new("EUC-KR", 51949, "EUCKR EUC_KR") { Form = DoubleByte, Corrections = "A2E8=327E B4D3=B2D2" },
        new("KS_C_5601-1987", 949) { Form = DoubleByte, IsEuc = true, Corrections = "A2E8=327E", Disputed = "A2E8" },
        new("windows-949", 949, "cp949 UHC") { Form = DoubleByte, HasUserCodes = true },
        new("JOHAB", 1361)
        {
            Form = DoubleByte,

            // A letter by itself is a compatibility jamo, where the framework has a conjoining one.
            Corrections =
                "8444=3133 8446-8447=3135 844A-8450=313A 8454=3144 8461=314F 8481=3150 84A1=3151 84C1=3152 84E1=3153 "
                + "8541=3154 8561=3155 8581=3156 85A1=3157 85C1=3158 85E1=3159 8641=315A 8661=315B 8681=315C "
                + "86A1=315D 86C1=315E 86E1=315F 8741=3160 8761=3161 8781=3162 87A1=3163 8841=3131 8C41=3132 "
                + "9041=3134 9441=3137 9841=3138 9C41=3139 A041=3141 A441=3142 A841=3143 AC41=3145 B041=3146 "
                + "B441=3147 B841=3148 BC41=3149 C041=314A C441=314B C841=314C CC41=314D D041=314E DAD4-DAFE=3164",
            Undefined = "8442 8443 8445 8448 8449 8451 8453 8455-845D",
            Disputed = "5C",
        },
    ];

    private static readonly Dictionary<string, Charset> ByName = Alphabets
        .Concat(Japanese).Concat(Chinese).Concat(Korean)
        .SelectMany(charset => $"{charset.Name} {charset.Aliases}".Trim().Split(' ').Select(name => (charset, name)))
        .ToDictionary(entry => entry.name, entry => entry.charset, StringComparer.OrdinalIgnoreCase);

    public static IEnumerable<string> Names => ByName.Keys;

    public static Charset? Find(string name) => ByName.GetValueOrDefault(name);
}
