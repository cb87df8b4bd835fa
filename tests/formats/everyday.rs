//! Lists as people type and export them: quantities, units, local numbers and other programs' tables.

use harmonic_stretch::ErrorKind;
use test_case::test_case;

use crate::assert_refused;
use crate::items::{parse, read};

#[test_case("part,size,quantity\nbeam,900,2\nleg,450,1", "" => "beam=900 beam=900 leg=450"; "a quantity column")]
#[test_case("ID,W,COPIES\n0,900,2\n1,450,1", "" => "900 900 450"; "copies beside an id")]
#[test_case("Part;Qty.;Length\nbeam;2;900 mm\nleg;1;450 mm", "" => "beam=900 beam=900 leg=450"; "a count before the size")]
#[test_case("length\tNo. of copies\n900\t2\n450\t\n7\t0", "" => "900 900 450"; "blank is one and zero is none")]
#[test_case(r#"{"items": [{"size": 900, "count": 2}, {"size": 450}]}"#, "" => "900 900 450"; "a count key")]
#[test_case("2x 900\n1x 450", "" => "900 900 450"; "the count first")]
#[test_case("900 x2, 450", "" => "900 900 450"; "the count last")]
#[test_case("0.4 × 3 1/3 2*25%", "" => "0.4 0.4 0.4 1/3 0.25 0.25"; "only one side is whole")]
#[test_case("1 x 0,5\n2 x 0,25\n3 x 0,1", "" => "0.5 0.25 0.25 0.1 0.1 0.1"; "counts that look like row numbers")]
#[test_case("2 x 900 mm\n450mm x 1", "" => "900 900 450"; "a unit marks the size")]
#[test_case("beam 2x 900\nleg 1x 450", "" => "beam=900 beam=900 leg=450"; "a column of multipliers")]
#[test_case("beam 900 x 2\nleg 450 x 1", "column=column 2" => "beam=900 beam=900 leg=450"; "a sign between two columns")]
#[test_case("length,Qty Required\n900,2\n450,1", "" => "900 900 450"; "a longer header")]
#[test_case("900x2\n450x1", "countFirst=false" => "900 900 450"; "an answered order")]
#[test_case("size,qty\n900,2\n450,3", "quantities=false" => "900 450"; "turned off")]
#[test_case("host,cpu_count\na,4\nb,8", "" => "a=4 b=8"; "a count of something else is a size")]
#[test_case("name,demand\na,4\nb,8", "column=demand" => "a=4 b=8"; "a count column chosen as the size")]
fn quantities_repeat_their_rows(input: &str, options: &str) -> String {
    read(input, options)
}

#[test_case("pod,memory\napi,768Mi\nlog,1Gi" => "api=768 log=1024"; "binary bytes")]
#[test_case("pod,replicas,memory\napi,3,768Mi\nlog,2,1Gi" => "api=768 log=1024"; "replicas are not sizes")]
#[test_case("1.5 GB\n300 MB\n1 GB" => "1500 300 1000"; "decimal bytes after a space")]
#[test_case("1 MiB, 1MB, 500kB" => "1048.576 1000 500"; "both kinds of bytes")]
#[test_case("1,5 GB; 300 MB" => "1500 300"; "with a decimal comma")]
#[test_case("pod,cpu\napi,250m\nlog,2\ndb,0.5" => "api=0.25 log=2 db=0.5"; "millicores and cores")]
#[test_case("name,size,unit\na,2,GB\nb,300,MB" => "a=2000 b=300"; "a unit column")]
#[test_case("a 2 GB\nb 300 MB" => "a=2000 b=300"; "names and spaces")]
#[test_case("name,Size (GB)\na,2\nb,500 MB" => "a=2000 b=500"; "a unit in the header")]
#[test_case("Ding;Menge\na;12 Stück\nb;3 Stück" => "a=12 b=3"; "any one unit throughout")]
#[test_case("link,rate\na,12 MB/s\nb,3 MB/s" => "a=12 b=3"; "a rate")]
#[test_case("900 mm\n450 MM" => "900 450"; "a unit in capitals")]
#[test_case("0.1 S\n0.4 M\n0.5 L" => "S=0.1 M=0.4 L=0.5"; "letters that are names")]
#[test_case(r#"{"capacity": "2Gi", "sizes": ["512Mi", "25%"]}"# => "0.5 0.5 of 2"; "the unit of the capacity")]
fn units_are_read_and_converted(input: &str) -> String {
    read(input, "")
}

#[test_case("17 1/2\n40\n8 3/4", "capacity=96" => "17.5 40 8.75 of 96"; "mixed numbers in a column")]
#[test_case("17 1/2\", 40\", 8-3/4\"", "" => "17.5 40 8.75"; "mixed numbers between commas")]
#[test_case("name,size\na,17 1/2\nb,40", "" => "a=17.5 b=40"; "mixed numbers in cells")]
#[test_case("17½\n8 ¾\n⅓", "" => "17.5 8.75 1/3"; "fraction characters")]
#[test_case("name,size\na,1.125\nb,650", "capacity=6000" => "a=1.125 b=650 of 6000"; "a point between commas")]
#[test_case("1 1/2 1/3", "" => "1 0.5 1/3"; "fractions on one line")]
#[test_case("1 1/2\n1 1/4", "capacity=1" => "1 0.5 1 0.25 of 1"; "fractions that fit only apart")]
#[test_case("name,size\na,0.75\nb,\"2,400.5\"", "" => "a=0.75 b=2400.5"; "both marks")]
#[test_case("name;size\na;2.400,5\nb;1.300", "" => "a=2400.5 b=1300"; "both marks the other way")]
#[test_case("name;size\na;1 300\nb;2'400\nc;1\u{a0}100,5", "" => "a=1300 b=2400 c=1100.5"; "spaces and apostrophes")]
#[test_case("1 000\n2 400\n650", "" => "1000 2400 650"; "a group of zeros")]
#[test_case("1,000,000\n2,400", "" => "1000000 2400"; "millions")]
#[test_case("1 300\n2 400\n3 100", "split=false" => "1300 2400 3100"; "answered as one")]
#[test_case("1 300\n650", "split=true" => "1 300 650"; "answered as two")]
#[test_case("a;1.300\nb;650", "decimal=," => "a=1300 b=650"; "answered as thousands")]
#[test_case("a;1.300\nb;650", "decimal=." => "a=1.3 b=650"; "answered as decimals")]
#[test_case("10,20", "decimal=," => "10.2"; "answered as a decimal comma")]
#[test_case("1.125 2.375", "capacity=10" => "1.125 2.375 of 10"; "thousands would not fit")]
#[test_case("[1.125, 650]", "capacity=6000" => "1.125 650 of 6000"; "a JSON number is never in doubt")]
#[test_case("1 864\n2 628\n3 506", "capacity=1000" => "864 628 506 of 1000"; "numbered rows")]
#[test_case("1 3/4\n2 1/4\n3 1/3", "capacity=1" => "0.75 0.25 1/3 of 1"; "numbered fractions")]
#[test_case(&"500 ".repeat(15), "capacity=1000" => "500 ".repeat(15) + "of 1000"; "a long line of hundreds")]
#[test_case("50 100", "" => "50 100"; "two ordinary sizes")]
#[test_case("０．４　１／３、２５％", "" => "0.4 1/3 0.25"; "full width")]
#[test_case("name,size\n棚１,０．４", "" => "棚１=0.4"; "full width stays in names")]
fn numbers_are_read_where_they_have_one_reading(input: &str, options: &str) -> String {
    read(input, options)
}

#[test_case(" host | size \n------+------\n a    |   35\n b    |   65\n(2 rows)\n" => "a=35 b=65"; "psql")]
#[test_case(" host | size\n------+-----\n      |   35\n b    |   65\n c    |    5" => "35 b=65 c=5"; "psql with a null")]
#[test_case("+---+----+\n| h | gb |\n+---+----+\n| a | 35 |\n| b | 65 |\n+---+----+\n2 rows in set (0.01 sec)" => "a=35 b=65"; "MySQL")]
#[test_case("| size |\n|-----:|\n| 35 |\n| 65 |" => "35 65"; "one column of Markdown")]
#[test_case(r#"{"a": 35, "capacity": 100, "events": 65}"# => "a=35 events=65 of 100"; "from name to size")]
#[test_case(r#"{"a": {"size": 35, "qty": 2}}"# => "a=35 a=35"; "from name to record")]
#[test_case("{\"name\": \"a\", \"size\": 35}\n{\"name\": \"b\", \"size\": 65}" => "a=35 b=65"; "JSON Lines")]
#[test_case(r#"{"items": [{"name": "events", "size": 35}]}"# => "events=35"; "an item named events")]
#[test_case("name,size\n#ops,35\n# old,1\n//srv/home,65" => "#ops=35 //srv/home=65"; "names like comments")]
#[test_case("name,size\n#2nd,35\n#5,6\n//10.1.1.7/home,65" => "#2nd=35 #5=6 //10.1.1.7/home=65"; "such names with digits")]
#[test_case("0.1,0.2\n#0.3,0.4" => "0.1 0.2"; "sizes in a comment")]
#[test_case("[eu] a,35\nb,65" => "[eu] a=35 b=65"; "a name in brackets")]
#[test_case("[1] a,35\n[2] b,65" => "[1] a=35 [2] b=65"; "a number in brackets")]
fn other_programs_tables_are_read(input: &str) -> String {
    read(input, "")
}

#[test_case(
    b"name;size\n\xd1\xea\xeb\xe0\xe4 \xed\xe0 \xf1\xe5\xe2\xe5\xf0\xe5;0,5",
    "Склад на севере",
    "windows-1251"
)]
#[test_case(
    b"\xc3\xfb\xb3\xc6,\xb4\xf3\xd0\xa1\n\xce\xc4\xbc\xfe\xb7\xfe\xce\xf1\xc6\xf7,0.5",
    "文件服务器",
    "GBK"
)]
#[test_case(b"name,size\nGr\xf6\xdfe \xe0 c\xf4t\xe9,0.5", "Größe à côté", "windows-1252")]
#[test_case(b"name,size\nNo\xc3\xabl,0.5\nAndr\xe9,0.5", "Noël", "bad byte on line 3")]
fn a_note_names_the_encoding(bytes: &[u8], name: &str, note: &str) {
    let list = parse(bytes, "").expect(name);
    assert_eq!(list.items[0].name.as_deref(), Some(name));
    assert!(list.notes.join(" ").contains(note), "{:?}", list.notes);
}

#[test_case("api 35\n45\n55", "Line 1 was skipped as a title: \"api 35\""; "a title that may be an item")]
#[test_case("Part;Length\na;900 mm", "are in mm"; "one unit")]
#[test_case("300 MB\n2 GB", "1 GB is 1000 MB"; "a conversion")]
#[test_case("pod,replicas,memory\napi,3,768Mi", "Not read: \"replicas\""; "an unread column")]
#[test_case(
    r#"{"sizes": [1], "a": 1, "b": 1, "c": 1, "d": 1, "e": 1, "f": 1, "g": 1, "h": 1, "i": 1, "j": 1,
        "k": 1, "l": 1, "m": 1, "n": 1}"#,
    "\"k\" and 3 more."; "more unread keys than are listed"
)]
#[test_case(r#"{"sizes": [1], "names": ["a"]}"#, "Not read: \"names\""; "an unread key")]
#[test_case("17 1/2\n40", "17 1/2 was read as 17.5"; "a mixed number")]
#[test_case("name,size\n#ops,35", "Line 2 starts like a comment"; "a row like a comment")]
#[test_case(r#"[{"size": 0.4, "size": 0.9}]"#, "has \"size\" twice"; "a repeated key")]
#[test_case(r#"{"capacity": 900, "items": [{"size (%)": 40}]}"#, "set the capacity to 100"; "percent in a header")]
#[test_case(r#"[{"name": "a", "size": 0.4}, ["b", 0.3]]"#, "read in the order \"name\" and \"size\""; "a list among records")]
#[test_case("2\na\n9 1 1\n5\nb\n9 2 1\n5", "cut off after this instance"; "a later instance")]
fn a_note_tells_what_was_assumed(input: &str, note: &str) {
    let notes = parse(input, "").expect(note).notes.join(" ");
    assert!(notes.contains(note), "{notes}");
}

#[test_case("1 300\n2 400\n650", "", "1300 with the option split: false and 1 and 300 with the option split: true"; "spaces")]
#[test_case("1 300\n2 400\n3 100", "", "\"1 300\" is ambiguous"; "spaces that look like row numbers")]
#[test_case(&("7\n".repeat(300) + "1 300"), "", "line 301: \"1 300\" is ambiguous"; "spaces past the sample")]
#[test_case("1 3/4\n2 1/4\n3 1/3", "", "\"1 3/4\" is ambiguous"; "mixed numbers that look like row numbers")]
#[test_case("{}", "", "holds no sizes"; "an empty object")]
#[test_case("17 1/2", "capacity=96", "17.5 with the option split: false"; "one mixed number")]
#[test_case("name;size\na;1.300\nb;650", "", "1.3 with the option decimal: \".\" and 1300 with the option decimal: \",\""; "points")]
#[test_case("1.300\n2.400", "capacity=6000", "\"1.300\" is ambiguous"; "points in large bins")]
#[test_case("1,300,500\n2,400", "", "\"1,300,500\" is ambiguous"; "commas")]
#[test_case("900x2", "", "2 of size 900 with the option countFirst: false"; "which is the count")]
#[test_case("name,replicas\na,3", "", "with the option column"; "only a count column")]
#[test_case("900 mm\n2 m\n450 mm", "", "line 2: \"m\" cannot be mixed with \"mm\""; "lengths")]
#[test_case("2 GB\n3 GB\n300", "", "no unit cannot be mixed with \"GB\""; "a missing unit")]
#[test_case("2m\n3\n4", "", "\"m\" cannot be mixed with no unit"; "metres are not millicores")]
#[test_case("300 MB\n300 MB\n2 kg", "", "\"kg\" cannot be mixed with \"MB\""; "bytes and weights")]
#[test_case("512Mb\n2Gb", "", "\"Gb\" cannot be mixed with \"Mb\""; "bits")]
#[test_case("100 Mbps\n100 MBps", "", "\"MBps\" cannot be mixed with \"Mbps\""; "bits and bytes a second")]
#[test_case("100 Mb/s\n100 Mb/s\n100 MB/s", "", "line 3"; "the same with a slash")]
#[test_case("5 mg\n5 Mg", "", "\"Mg\" cannot be mixed with \"mg\""; "milli and mega")]
#[test_case("½3", "", "is not a number"; "digits after a fraction character")]
#[test_case("size,qty\n9,1.5", "", "the quantity \"1.5\" is not"; "a fractional quantity")]
#[test_case("size;qty\n9;1.000", "", "the quantity \"1.000\" is not"; "a quantity with a separator")]
#[test_case(r#"{"sizes": [9], "demand": [2]}"#, "", "\"demand\" is a list of its own"; "parallel lists")]
#[test_case(r#"[{"size": 0.4, "name": "a"}, ["b", 0.3]]"#, "", "item 2: a list among records is read in the order \"size\" and \"name\": "; "a list after records")]
#[test_case(r#"[["b", 0.3], {"size": 0.4, "name": "a"}]"#, "", "item 1: a list among records"; "a list before records")]
fn what_has_no_one_reading_is_refused(input: &str, options: &str, cause: &str) {
    assert_refused(parse(input, options), ErrorKind::Invalid, cause);
}

#[test]
fn a_python_dict_is_told_about_double_quotes() {
    assert_refused(parse("{'sizes': [35, 65]}", ""), ErrorKind::Damaged, "double quotes");
}

#[test]
fn a_benchmark_that_is_cut_off_is_called_cut_off() {
    let falling: String = (60..80).rev().map(|size| format!("{size}\n")).collect();
    for input in ["4\n90\n45 2\n20 3", "4\n90\n45 2\n20", &format!("50\n100\n{falling}")] {
        assert_refused(parse(input, ""), ErrorKind::CutOff, "cut off: it announces");
        assert!(read(input, "split=true").starts_with(&input[..1]), "{input}");
    }
    assert_eq!(parse(format!("81\n80\n{falling}"), "").map(|list| list.items.len()), Ok(22));
}

#[test_case("size,qty\n1,1500000\n1,1500000")]
#[test_case("99999999999999999999999x 0.5")]
fn too_many_copies_are_refused(input: &str) {
    assert_refused(parse(input, ""), ErrorKind::TooLarge, "too many items");
}

#[test_case(r#"{"size": 1}"#, r#"{"size": 2, "quantity": 2}"# => "2 2"; "a quantity")]
#[test_case(r#"{"size": 1}"#, r#"{"name": "db", "size": 2}"# => "db=2"; "a name")]
#[test_case("1", r#"{"count": 2, "size": 3}"# => "3 3"; "a record after bare sizes")]
fn a_json_key_is_read_wherever_it_first_appears(usual: &str, last: &str) -> String {
    let items = read(format!("[{}{last}]", format!("{usual},").repeat(300)), "");
    items.strip_prefix(&"1 ".repeat(300)).expect(&items).into()
}

#[test_case("2 GB, ")]
#[test_case("2 GB; ")]
#[test_case("2 GB ")]
#[test_case("1 x 0.25, ")]
#[test_case("1 x 0.25 ")]
#[test_case("1 / 3 ")]
fn a_very_long_line_is_not_cut_inside_an_entry(entry: &str) {
    // The spaces move the cut to each place in the entry.
    for spaces in 0..entry.len() {
        let list = parse(" ".repeat(spaces) + &entry.repeat(14_000), "");
        assert_eq!(list.map(|list| list.items.len()), Ok(14_000), "{spaces} spaces");
    }
}

#[test]
fn a_benchmark_that_starts_near_the_end_of_the_sampled_lines_does_not_panic() {
    for titles in 190..210 {
        for body in ["5\n100\n40 2\n30", "100 5 2\n40 2\n30", "2\na\n9 1 1\n5"] {
            assert_ne!(read("title\n".repeat(titles) + body, ""), "");
        }
    }
}
